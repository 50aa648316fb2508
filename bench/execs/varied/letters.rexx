/* REXX - Expand a skeleton into reminder letters and print them */
customers = 95000
skel.1 = 'Account &ACCT                              Ref &REF'
skel.2 = 'Dear &TITLE &SURNAME,'
skel.3 = 'Our records show &AMOUNT unpaid for &DAYS days at our &CITY office.'
skel.4 = ')SEL DAYS > 60'
skel.5 = 'Unless we receive &AMOUNT this week, account &ACCT will be closed.'
skel.6 = ')ENDSEL'
skel.7 = ')SEL DAYS <= 60'
skel.8 = 'If you have already paid, &TITLE &SURNAME, please ignore this note.'
skel.9 = ')ENDSEL'
skel.10 = 'Yours sincerely, Credit Control (&CITY)'
skel.0 = 10
namechars = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
written = 0; size = 0
Do c = 1 To customers
  acct = Right(c * 977 // 1000000, 6, '0')
  title = Word('Mr Mrs Ms Dr', c // 4 + 1)
  surname = Word('Adams Brennan Chopra Dubois Evans Fischer Garcia', c // 7 + 1)
  city = Word('Boston Denver Omaha Tulsa Reno', c // 5 + 1)
  amount = '$'Format(c * 53 // 90000 / 100 + 10, , 2)
  days = c * 11 // 120 + 1
  ref = Translate(Left(surname, 3))'/'Reverse(acct)
  wanted = 1
  Do s = 1 To skel.0
    Parse Var skel.s verb test
    Select
      When verb = ')SEL' Then Interpret 'wanted =' test
      When verb = ')ENDSEL' Then wanted = 1
      When wanted Then Do
        text = Expand(skel.s)
        If city = 'Denver' Then Say text   /* the others print their own */
        written = written + 1
        size = (size * 3 + Length(text)) // 1000003
      End
      Otherwise Nop
    End
  End s
End c
Say written 'lines written, check' size
Exit 0

Expand:
  rest = Arg(1); built = ''
  Do While Pos('&', rest) > 0
    Parse Var rest front '&' rest
    stop = Verify(rest' ', namechars)
    built = built || front || Value(Left(rest, stop - 1))
    rest = Substr(rest, stop)
  End
  Return built || rest
