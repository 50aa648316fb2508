/* REXX - Shell sort a staff directory by name, then look people up */
count = 50000
syl = 'AN BER CAR DO EL FITZ GAR HOL IN JO KEN LA MOR NEL O PER RI SON TON WELL'
given = 'ALICE BRIAN CLARE DAVID ELLEN FRANK GRACE HENRY IRENE JAMES KAREN'
seed = 4711
do i = 1 to count
  surname = ''
  do 2 + pick(2)
    surname = surname || word(syl, pick(20))
  end
  name.i = left(surname, 18) word(given, pick(11))
  ext.i = 1000 + pick(8999)
  asked.i = name.i
end
name.0 = count

gap = 1
do while gap < name.0 % 3
  gap = gap * 3 + 1
end
do while gap > 0
  do i = gap + 1 to name.0
    holdname = name.i
    holdext = ext.i
    j = i
    do while j > gap
      k = j - gap
      if name.k <= holdname then leave
      name.j = name.k
      ext.j = ext.k
      j = k
    end
    name.j = holdname
    ext.j = holdext
  end
  gap = gap % 3
end

total = 0
do i = 1 to count
  at = lookup(asked.i)
  total = (total * 7 + at + ext.at) // 999983
end
say 'First:' name.1 ' Last:' name.count
say 'Entries' count 'check' total
exit 0

lookup: procedure expose name.
  parse arg wanted
  lo = 1; hi = name.0
  do while lo <= hi
    mid = (lo + hi) % 2
    if name.mid = wanted then return mid
    if name.mid < wanted then lo = mid + 1
    else hi = mid - 1
  end
  return 0

pick: seed = (seed * 1366 + 150889) // 714025
  return seed % 7 // arg(1) + 1
