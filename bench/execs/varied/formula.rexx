/* REXX - evaluate pricing formulas by recursive descent */
numeric digits 15
cases = 15000
rule.1 = 'BASE = QTY * PRICE'
rule.2 = 'DISC = BASE * (QTY / 10 + 2) / 100'
rule.3 = 'SHIP = 4.5 + WEIGHT * QTY * 0.12'
rule.4 = 'TAX = (BASE - DISC + SHIP) * 0.175'
rule.5 = 'DUE = -DISC + BASE + (SHIP + TAX)'
var. = 0; sum = 0
do n = 1 to cases
  var.QTY = n // 40 + 1
  var.PRICE = (n * 83 // 5000 + 99) / 100
  var.WEIGHT = n // 13 + 0.5
  do r = 1 to 5
    parse var rule.r target '=' src
    target = strip(target)
    call scan
    var.target = format(expr(), , 2)
  end
  sum = sum + var.DUE
end
say cases 'orders priced, total due' sum
exit

scan: procedure expose src tok
  src = strip(src, 'L')
  len = verify(src' ', '+-*/() ', 'M') - 1
  if len = 0 then len = 1
  tok = left(src, len)
  src = substr(src, len + 1)
  return

expr: procedure expose src tok var.
  v = term()
  do while tok == '+' | tok == '-'
    op = tok; call scan
    if op == '+' then v = v + term(); else v = v - term()
  end
  return v

term: procedure expose src tok var.
  v = factor()
  do while tok == '*' | tok == '/'
    op = tok; call scan
    if op == '*' then v = v * factor(); else v = v / factor()
  end
  return v

factor: procedure expose src tok var.
  t = tok; call scan
  select
    when t == '-' then return -factor()
    when t == '(' then do; v = expr(); call scan; return v; end
    when datatype(t, 'N') then return t
    otherwise return var.t
  end
