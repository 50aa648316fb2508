/* REXX - Work out invoice due dates in working days and age the debt */
numeric digits 12
invoices = 56000
holidays = '0101 0501 0704 1111 1225 1226'
mdays = '31 28 31 30 31 30 31 31 30 31 30 31'
asof = dayno(20240630)
aged. = 0; check = 0
do inv = 1 to invoices
  raised = 2022 + inv // 3 || right(inv * 7 // 11 + 1, 2, 0) || right(inv // 28 + 1, 2, 0)
  due = raised
  dow = dayno(raised) // 7
  togo = word('3 5 10 20', inv // 4 + 1)
  do while togo > 0
    due = nextday(due)
    dow = (dow + 1) // 7
    if dow < 5 & wordpos(right(due, 4), holidays) = 0 then togo = togo - 1
  end
  late = asof - dayno(due)
  select
    when late <= 0  then b = 'CURRENT'
    when late <= 30 then b = 'MONTH'
    when late <= 90 then b = 'QUARTER'
    otherwise            b = 'OLDER'
  end
  aged.b = aged.b + inv // 500 + 0.95
  check = (check * 3 + due) // 999331
end
say 'Current' aged.current ' 1-30' aged.month ' 31-90' aged.quarter ' older' aged.older
say 'Last due' translate('78/56/1234', due, '12345678') 'check' check
exit

/* Days since 1 January 0001, which was a Monday */
dayno: procedure expose mdays
  parse arg y 5 m 7 d
  p = y - 1
  days = p * 365 + p % 4 - p % 100 + p % 400 + d - 1
  do i = 1 to m - 1
    days = days + word(mdays, i)
  end
  return days + (m > 2 & leap(y))

nextday: procedure expose mdays
  parse arg y 5 m 7 d
  last = word(mdays, m)
  if m = 2 then last = last + leap(y)
  if d < last then return y || m || right(d + 1, 2, 0)
  if m < 12 then return y || right(m + 1, 2, 0)'01'
  return y + 1'0101'

leap: return arg(1) // 4 = 0 & (arg(1) // 100 \= 0 | arg(1) // 400 = 0)
