/* REXX - apply a table of string changes to every line of a library */
members = 4600
rules = 'PROD.=TEST. SYSDA=VIO DB2P=DB2T CLASS=A=X /u/prod=/u/test',
        'LOADLIB=LINKLIB OPER=DEV &DAY=MONDAY'
model.1 = "//STEPLIB  DD DSN=PROD.#.LOADLIB,DISP=SHR"
model.2 = "//SORTWK#  DD UNIT=SYSDA,SPACE=(CYL,(#,5))"
model.3 = "  DSN SYSTEM(DB2P) RUN PLAN(P#) LIB('PROD.DB2P.LOADLIB')"
model.4 = "  REPRO IDS(PROD.K#.&DAY) ODS(PROD.K#.&DAY.COPY)"
model.5 = "//* notify OPER if step # fails, OPER will page support"
model.6 = "  cp /u/prod/in/f#.txt /u/prod/out/f#.txt"
model.7 = "  SORT FIELDS=(1,#,CH,A)"

hits = 0; touched = 0; toolong = 0; sig = 0
do m = 1 to members
  do i = 1 to 25
    k = (m + i * 3) // 7 + 1
    line.i = replace(model.k, '#', (m * i) // 97)
  end
  line.0 = 25
  do i = 1 to line.0
    new = line.i
    todo = rules
    do until todo = ''
      parse var todo from '=' to todo
      new = replace(new, from, to)
    end
    if new == line.i then iterate
    touched = touched + 1
    if length(new) > 56 then toolong = toolong + 1
    sig = (sig * 13 + compare(new, line.i) + length(new)) // 7654321
    line.i = new
  end
end
say hits 'changes in' touched 'lines;' toolong 'too long; signature' sig
exit 0

replace: procedure expose hits
  parse arg string, old, new
  p = pos(old, string)
  do while p > 0
    string = substr(string, 1, p - 1) || new || substr(string, p + length(old))
    hits = hits + 1
    p = pos(old, string, p + length(new))
  end
  return string
