/* REXX - find likely duplicate names: Soundex, merge sort, edit distance */
people = 30000
heads = 'SM SCH BR JOHN PETER MAC W H K L GR T D FR N'
tails = 'ITH YTHE MIDT OWN AUN SON SEN ILLER ALKER ARRIS EEN AYLOR AVIES'
ends = 'S E ER MAN LEY TON'
g = 99
do p = 1 to people
  g = (g * 1093 + 18257) // 86436
  who = word(heads, g // 15 + 1)word(tails, g % 15 // 13 + 1)word(ends, g % 195 // 8 + 1)
  a.p = soundex(who) left(who, 16)
end
run = 1
do while run < people
  do lo = 1 to people by run * 2
    mid = min(lo + run, people + 1); hi = min(lo + run * 2, people + 1)
    i = lo; j = mid
    do k = lo to hi - 1
      if i < mid & (j >= hi | a.i <<= a.j) then do; b.k = a.i; i = i + 1; end
      else do; b.k = a.j; j = j + 1; end
    end
  end
  do k = 1 to people; a.k = b.k; end
  run = run * 2
end
same = 0; near = 0; apart = 0
do p = 2 to people
  q = p - 1
  parse value a.q a.p with key1 name1 key2 name2 .
  if key1 \== key2 then iterate
  d = distance(name1, name2)
  if d = 0 then same = same + 1
  else if d <= 2 then near = near + 1
  apart = apart + d * (p // 9 + 1)
end
say same 'identical,' near 'near misses, check' apart', last' space(a.people)
exit

soundex: procedure           /* each sound group is coded as a letter */
  arg name
  coded = translate(name, 'ABCDABCAACCLMMABCRCDABACAC', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ')
  key = left(name, 1)
  do i = 2 to length(name) until length(key) = 4
    c = substr(coded, i, 1)
    if c \= 'A' & c \= substr(coded, i - 1, 1) then key = key || c
  end
  return left(key, 4, 'A')

distance: procedure
  arg s, t
  m = length(s); n = length(t)
  do j = 0 to n; d.0.j = j; end
  do i = 1 to m
    d.i.0 = i; up = i - 1
    do j = 1 to n
      back = j - 1
      cost = substr(s, i, 1) \== substr(t, j, 1)
      d.i.j = min(d.up.j + 1, d.i.back + 1, d.up.back + cost)
    end
  end
  return d.m.n
