/* REXX - Convert a quoted CSV customer file to fixed-width records */
signal on novalue
numeric digits 12
rows = 75000
firms = 'Acme Baxter Crown Delta Empire Fulton Globe'
towns = 'Leeds Dayton Perth Calgary Dublin'
do r = 1 to rows
  firm = word(firms, r // 7 + 1)
  if r // 3 = 0 then firm = '"'firm', Sons & Co"'
  else if r // 11 = 0 then firm = '"The ""'firm'"" Group"'
  owed = r * 73 // 9000 || '.' || right(r // 100, 2, '0')
  if r // 53 = 0 then owed = 'n/a'
  line.r = r + 10000','firm','r // 400 'High St,'word(towns, r // 5 + 1)',' ||,
           r // 12 + 1'/'r // 28 + 1'/'2000 + r // 24','owed
end

rejected = 0; balance = 0; check = 0; kept = 0
do r = 1 to rows
  call split line.r
  if field.0 \= 6 | \datatype(field.6, 'N') then do
    rejected = rejected + 1
    iterate r
  end
  parse var field.5 month '/' day '/' year
  kept = kept + 1
  out.kept = right(field.1, 8, '0') || left(translate(field.2), 24) ||,
    left(field.3, 16) || left(field.4, 10) ||,
    year || right(month, 2, '0') || right(day, 2, '0') || format(field.6, 7, 2)
  balance = balance + field.6
  check = (check * 31 + length(space(out.kept)) + substr(out.kept, 59, 8)) // 9999991
end r
say out.kept
say kept 'loaded,' rejected 'rejected, balance' balance', check' check
exit 0

split: procedure expose field.
  parse arg text
  count = 0; item = ''; quoted = 0
  do i = 1 to length(text)
    ch = substr(text, i, 1)
    select
      when ch == '"' & quoted & substr(text, i + 1, 1) == '"' then do
        item = item || ch
        i = i + 1
      end
      when ch == '"' then quoted = \quoted
      when ch == ',' & \quoted then do
        count = count + 1; field.count = item; item = ''
      end
      otherwise item = item || ch
    end
  end
  count = count + 1; field.count = item; field.0 = count
  return

novalue: say 'No value for' condition('D') 'in line' sigl; exit 16
