/* REXX - Reflow help text to several widths and count its key words */
inlines = 42000
vocab = 'the data set is allocated to a volume and must be catalogued before',
  'any job can read it when space runs out operator should migrate older',
  'members of library or request more storage from support'
noise = 'THE IS TO A AND BE IT OF OR ANY CAN FROM'
x = 5
do i = 1 to inlines
  line.i = ''
  if i // 9 = 0 then iterate
  do 6 + i // 7
    x = (x * 211 + 1663) // 7875
    line.i = line.i word(vocab, x % 3 // words(vocab) + 1)
  end
  if i // 3 = 2 then line.i = line.i'.'
end

freq. = 0; keys = ''
do i = 1 to inlines
  parse upper value translate(line.i, ' ', '.') with text
  do while text <> ''
    parse var text w text
    if wordpos(w, noise) > 0 then iterate
    if freq.w = 0 then keys = keys w
    freq.w = freq.w + 1
  end
end
say words(keys) 'key words; VOLUME' freq.volume 'times, LIBRARY' freq.library

do width = 40 to 72 by 8
  outs = 0; check = 0; buf = ''; capital = 1
  do i = 1 to inlines
    if line.i = '' then do; call flush 0; capital = 1; end
    do j = 1 to words(line.i)
      w = word(line.i, j)
      if capital then w = translate(left(w, 1))substr(w, 2)
      capital = right(w, 1) = '.'
      if length(buf) + length(w) >= width then call flush 1
      if buf = '' then buf = w; else buf = buf w
    end
  end
  call flush 0
  say 'Width' width':' outs 'lines, check' check
end
exit

flush:
  if buf = '' then return
  gaps = words(buf) - 1
  if arg(1) & gaps > 0 then do g = 0 while length(buf) < width
    buf = insert(' ', buf, wordindex(buf, g // gaps + 2) - 1)
  end
  outs = outs + 1; out.outs = buf
  check = (check * 7 + lastpos(' ', buf)) // 888887
  buf = ''
  return
