/* REXX - Critical path and failure impact in a batch job network */
jobCount = 8500
succ. = ''; waits. = 0; start. = 0; via. = ''
do j = 1 to jobCount
  job = jobName(j)
  mins.job = j * 37 // 55 + 1
  do k = 1 to 1 + j // 3
    p = j - 1 - (j * k * 13 + k) // 47
    if p < 1 then iterate
    pred = jobName(p)
    if wordpos(job, succ.pred) > 0 then iterate
    succ.pred = succ.pred job
    waits.job = waits.job + 1
  end
end

ready = ''; latest = 0
do j = 1 to jobCount
  job = jobName(j)
  if waits.job = 0 then ready = ready job
end
do while ready \= ''
  parse var ready job ready
  finish = start.job + mins.job
  if finish > latest then do; latest = finish; lastJob = job; end
  do s = 1 to words(succ.job)
    next = word(succ.job, s)
    if finish > start.next then do; start.next = finish; via.next = job; end
    waits.next = waits.next - 1
    if waits.next = 0 then ready = ready next
  end
end
path = ''
do while lastJob \= ''
  path = lastJob path
  lastJob = via.lastJob
end
say 'Critical path:' words(path) 'jobs,' latest 'minutes, from' word(path, 1)
lost = 0
do j = 1 to jobCount by 20
  lost = lost + impact(jobName(j))
end
say 'Minutes held up over all trial failures:' lost
exit

impact: procedure expose succ. mins.
  hit. = 0; top = 1; todo.1 = arg(1); total = 0
  do while top > 0
    job = todo.top; top = top - 1
    total = total + mins.job
    list = succ.job
    do while list \= ''
      parse var list next list
      if hit.next then iterate
      hit.next = 1; top = top + 1; todo.top = next
    end
  end
  return total

jobName: return 'PB'right(arg(1), 5, '0')
