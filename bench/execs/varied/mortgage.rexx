/* REXX - Amortise a book of loans and validate their account numbers */
NUMERIC DIGITS 20
loans = 5600
income. = 0
valid = 0; months = 0
DO loan = 1 TO loans
   account = '4471' || RIGHT(loan * 104729, 12, '0')
   IF Luhn(account) THEN valid = valid + 1
   balance = 40000 + loan * 1375 // 260000
   rate    = (3 + loan // 33 * 0.125) / 1200
   term    = 12 * (10 + loan // 5 * 5)
   growth  = (1 + rate) ** term
   payment = FORMAT(balance * rate * growth / (growth - 1), , 2)
   rate    = TRUNC(rate + 0.000000005, 8)
   DO month = 1 TO term WHILE balance > 0
      interest = FORMAT(balance * rate, , 2)
      capital  = payment - interest
      IF loan // 6 = 0 & month // 12 = 0 THEN capital = capital + 1000
      IF capital > balance | month = term THEN capital = balance
      balance = balance - capital
      year = (month + 11) % 12
      income.year = income.year + interest
      months = months + 1
   END month
END loan
total = 0
DO year = 1 TO 30
   total = total + income.year
   IF year // 10 = 0 THEN SAY 'To year' year FORMAT(total, 12, 2)
END year
SAY months 'payments;' valid 'valid account numbers'
EXIT 0

Luhn: PROCEDURE
   number = REVERSE(ARG(1))
   sum = 0
   DO i = 1 TO LENGTH(number)
      d = SUBSTR(number, i, 1)
      IF i // 2 = 0 THEN d = d * 2
      IF d > 9 THEN d = d - 9
      sum = sum + d
   END i
   RETURN sum // 10 = 0
