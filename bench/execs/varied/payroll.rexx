/* REXX - Weekly payroll with overtime, tax bands and year-to-date totals */
Numeric Digits 14
Staff = 5400
Do E = 1 To Staff
  Emp.E.Rate = 11.25 + (E * 37 // 2900) / 100
  Emp.E.Allow = E // 4
  Emp.E.Plan = Word('NONE BASIC FAMILY', E * 7 // 3 + 1)
End
Band.1 = '0 0.10'; Band.2 = '220 0.12'; Band.3 = '860 0.22'; Band.4 = '1830 0.24'
Band.0 = 4
Ytd. = 0
TotGross = 0; TotTax = 0; TotNet = 0
Do Week = 1 To 52
  Do E = 1 To Staff
    Hours = 32 + ((E * 13 + Week * 29) // 72) * 0.25
    If Hours > 40 Then
      Gross = Cents(Emp.E.Rate * (40 + (Hours - 40) * 1.5))
    Else
      Gross = Cents(Emp.E.Rate * Hours)
    Pension = Cents(Gross * 0.045)
    Tax = IncomeTax(Max(0, Gross - Pension - Emp.E.Allow * 82.70))
    Social = Cents(Min(Gross, Max(0, 68000 - Ytd.E)) * 0.062)
    Select
      When Emp.E.Plan = 'BASIC' Then Medical = 18.50
      When Emp.E.Plan = 'FAMILY' Then Medical = 47.25
      Otherwise Medical = 0
    End
    Ytd.E = Ytd.E + Gross
    TotGross = TotGross + Gross
    TotTax = TotTax + Tax + Social
    TotNet = TotNet + Gross - Pension - Tax - Social - Medical
  End
End
Say 'Gross' Format(TotGross, 11, 2)
Say 'Tax  ' Format(TotTax, 11, 2)
Say 'Net  ' Format(TotNet, 11, 2)
Exit

IncomeTax: Procedure Expose Band.
  Parse Arg Taxable
  Due = 0
  Do B = Band.0 To 1 By -1
    Parse Var Band.B Floor Pct
    If Taxable > Floor Then Do
      Due = Due + (Taxable - Floor) * Pct
      Taxable = Floor
    End
  End
  Return Cents(Due)

Cents: Return Trunc(Arg(1) + 0.005, 2)
