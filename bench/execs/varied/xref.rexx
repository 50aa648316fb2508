/* REXX - Cross-reference the data names in a COBOL source listing */
srclines = 240000
pre = 'WS IN OUT CUST ACCT TRAN HOLD PREV'
mid = 'TOTAL NAME DATE CODE RATE FLAG COUNT KEY AMOUNT'
suf = 'A B C OLD NEW MAX MIN'
reserved = 'MOVE TO ADD GIVING IF THEN GREATER THAN PERFORM UNTIL COMPUTE',
           'ROUNDED ZERO SPACES DISPLAY'
z = 19
do l = 1 to srclines
  select
    when l // 9 = 0 then s = '*  CHANGED UNDER REQUEST' l
    when l // 4 = 0 then s = '    MOVE' dataname() 'TO' dataname()'.'
    when l // 4 = 1 then s = '    ADD 1 TO' dataname()
    when l // 4 = 2 then s = '    IF' dataname() 'GREATER THAN ZERO'
    otherwise s = '    COMPUTE' dataname() '= ('dataname() '* 12).'
  end
  src.l = right(l, 6, 0) || s
end

refs. = ''; changed. = 0; syms = 0
do l = 1 to srclines
  if substr(src.l, 7, 1) = '*' then iterate
  code = translate(substr(src.l, 8, 65), '', '.()=*')
  before = ''
  do w = 1 to words(code)
    tok = word(code, w)
    if wordpos(tok, reserved) = 0 & datatype(tok) <> 'NUM' then do
      if refs.tok == '' then do
        syms = syms + 1
        sym.syms = tok
      end
      refs.tok = refs.tok l
      if before = 'TO' | before = 'COMPUTE' then changed.tok = changed.tok + 1
    end
    before = tok
  end
end

most = 0; printed = 0; sum = 0
do k = 1 to syms
  tok = sym.k
  if words(refs.tok) > most then parse value words(refs.tok) tok with most busiest
  do w = 1 to words(refs.tok) by 10
    row = left(tok, 20) subword(refs.tok, w, 10)
    printed = printed + 1
    sum = (sum * 5 + length(row) + changed.tok) // 1000003
  end
end
say syms 'names,' printed 'report lines, busiest' busiest '('most'), sum' sum
exit

dataname:
  z = z * 172 // 30307
  return word(pre, z // 8 + 1)'-'word(mid, z % 8 // 9 + 1)'-'word(suf, z % 72 // 7 + 1)
