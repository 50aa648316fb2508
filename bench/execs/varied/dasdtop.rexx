/* REXX - Read a catalog listing, heapsort by size, rank the owners */
dsns = 75000
hlqs = 'PAYROLL LEDGER CLAIMS BILLING STORES ARCHIVE DEVTEAM AUDIT SYSPROG TREASURY'
l = 0; v = 321
do i = 1 to dsns
  v = v * 170 // 30323
  l = l + 1; list.l = 'NONVSAM -------' word(hlqs, v // 10 + 1)'.G'v // 77'.D'i
  l = l + 1; list.l = '     VOLSER'right('WRK'right(v // 48, 3, 0), 18, '-')'     DEVTYPE------3390'
  l = l + 1; list.l = '     TRACKS'right(v % 3 + 1, 18, '-')'     EXTENTS'right(v // 16 + 1, 10, '-')
end
n = 0; owned. = 0; frag = 0
do i = 1 to l
  if word(list.i, 1) = 'NONVSAM' then dsn = word(list.i, 3)
  else do
    parse value translate(list.i, ' ', '-') with key val . ext .
    if key \= 'TRACKS' then iterate
    n = n + 1; tab.n = val dsn
    parse var dsn hlq '.'
    owned.hlq = owned.hlq + val
    if ext > 12 then frag = frag + 1
  end
end

do i = n % 2 to 1 by -1
  call sift i, n
end
do i = n to 2 by -1
  swap = tab.1; tab.1 = tab.i; tab.i = swap
  call sift 1, i - 1
end
check = 0
do i = 1 to n
  check = (check * 11 + word(tab.i, 1) + length(tab.i)) // 4999999
end

do until sorted              /* few owners, so a bubble sort will do */
  sorted = 1
  do i = 1 to words(hlqs) - 1
    a = word(hlqs, i); b = word(hlqs, i + 1)
    if owned.a >= owned.b then iterate
    hlqs = space(subword(hlqs, 1, i - 1) b a subword(hlqs, i + 2))
    sorted = 0
  end
end
say 'Owners:' hlqs
say 'Largest:' tab.n ' fragmented:' frag ' check:' check
exit 0

sift: procedure expose tab.
  parse arg root, last
  item = tab.root
  do while root * 2 <= last
    kid = root * 2; other = kid + 1
    if other <= last then
      if word(tab.other, 1) > word(tab.kid, 1) then kid = other
    if word(item, 1) >= word(tab.kid, 1) then leave
    tab.root = tab.kid; root = kid
  end
  tab.root = item
  return
