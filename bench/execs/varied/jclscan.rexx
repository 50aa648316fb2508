/* REXX - check JCL: join continuations, list programs and data set use */
jobs = 12000
pgms = 'IEFBR14 SORT IDCAMS IEBGENER IKJEFT01 ADRDSSU'
n = 0
do j = 1 to jobs
  call card '//J'right(j,7,0) "JOB (ACCT"j//50"),'NIGHT RUN',CLASS=A,MSGCLASS=X"
  do s = 1 to 2 + j//4
    call card '//* step' s 'of job' j
    call card '//STEP'right(s*10,3,0) ' EXEC PGM='word(pgms,(j+s*s)//6+1)',REGION=4M'
    call card '//SYSPRINT DD SYSOUT=*'
    call card '//INFILE   DD DSN=PROD.APP'j*s//61'.MASTER,DISP=SHR'
    call card '//OUTFILE  DD DSN=PROD.APP'j//61'.WORK's'(+1),'
    call card '//            DISP=(NEW,CATLG,DELETE),UNIT=SYSDA,'
    call card '//            SPACE=(CYL,('j//40+1','s'),RLSE),DCB=(RECFM=FB,LRECL=80)'
  end
end
used. = 0; calls. = 0; names = 0; cyls = 0; news = 0; more = 0
do i = 1 to n
  text = left(jcl.i,71)
  if left(text,3) == '//*' then iterate
  if more then parms = parms || word(substr(text,3),1)
  else do
    parse var text 3 label op parms
    parms = strip(parms)
  end
  more = right(parms,1) = ','
  if more then iterate
  if op = 'EXEC' then do
    pgm = keyword('PGM',parms)
    calls.pgm = calls.pgm + 1
  end
  if op <> 'DD' then iterate
  parse value keyword('DSN',parms) with dsn '('
  if dsn = '' then iterate
  if used.dsn = 0 then names = names + 1
  used.dsn = used.dsn + 1
  if abbrev(strip(keyword('DISP',parms),'L','('),'NEW') then do
    parse value keyword('SPACE',parms) with '(' unit ',(' pri ',' sec ')'
    cyls = cyls + pri + 15*sec; news = news + 1
  end
end
do while pgms <> ''
  parse var pgms pgm pgms
  say left(pgm,8) right(calls.pgm,6)
end
say n 'cards,' names 'data sets,' news 'allocations,' cyls 'cylinders'
exit
card: n = n + 1; jcl.n = left(arg(1),72)right(n*10,8,0); return
keyword: procedure
  parse arg key,ops
  p = pos(','key'=',','ops)
  if p = 0 then return ''
  p = p + length(key) + 1; depth = 0
  do q = p to length(ops)
    c = substr(ops,q,1)
    if c = '(' then depth = depth + 1
    else if c = ')' then depth = depth - 1
    else if c = ',' & depth = 0 then leave
  end
  return substr(ops,p,q-p)
