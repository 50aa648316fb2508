/* REXX - Summarise job starts, ends and abends from a system log */
lines = 340000
apps = 'PAY GLX INV ORD BKP DBU'
s = 77
do n = 1 to lines
  s = (s * 421 + 54773) // 259200
  t = n * 864 % (lines % 100 + 1)
  stamp = right(t % 3600, 2, 0)':'right(t // 3600 % 60, 2, 0)':'right(t // 60, 2, 0)
  job = word(apps, s % 11 // 6 + 1) || right(s % 97 // 40, 3, '0')'P'
  kind = s % 13 // 20
  select
    when kind < 6 then text = '$HASP373' left(job, 8) 'STARTED - INIT' s // 9 + 1 '- CLASS A'
    when kind < 12 then text = '$HASP395' left(job, 8) 'ENDED - RC='right(s % 7 // 3 * 4, 4, 0)
    when kind = 12 then text = 'IEF450I' job 'STEP010 - ABEND=S'word('0C4 0C7 B37 806', s % 5 // 4 + 1) 'U0000'
    when kind < 16 then text = 'IEF234E K 0A'right(s // 90, 2, 0)',T'right(s // 9999, 5, 0)',PVT,'job
    otherwise text = 'ICH70001I BATCHID  LAST ACCESS AT' stamp
  end
  line.n = 'N 4000000 SYSA 24117' stamp 'JOB'right(s // 99999, 5, 0) '00000090 ' text
end
line.0 = lines

began. = ''; abends. = 0; busy. = 0; seen. = 0
codes = ''; elapsed = 0; runs = 0; warned = 0; tapes = 0
do n = 1 to line.0
  parse var line.n 11 sys 15 . hh ':' mm ':' ss jobid . msgid rest
  now = hh * 3600 + mm * 60 + ss
  busy.hh = busy.hh + 1
  seen.msgid = seen.msgid + 1
  select
    when msgid = '$HASP373' then do
      job = word(rest, 1)
      began.job = now
    end
    when msgid = '$HASP395' then do
      parse var rest job . 'RC=' cc .
      if cc > 0 then warned = warned + 1
      if began.job = '' then iterate
      elapsed = elapsed + now - began.job
      runs = runs + 1
      began.job = ''
    end
    when pos('ABEND=', rest) > 0 then do
      parse var rest 'ABEND=' code .
      if wordpos(code, codes) = 0 then codes = codes code
      abends.code = abends.code + 1
    end
    when left(msgid, 6) = 'IEF234' then tapes = tapes + 1
    otherwise nop
  end
end
do i = 1 to words(codes)
  code = word(codes, i)
  say 'Abend' code right(abends.code, 7)
end
say runs 'runs,' elapsed 'seconds,' warned 'warnings,' tapes 'tapes,' busy.12 'at noon,' seen.ICH70001I 'logons'
