/* REXX - Run print requests through the data stack, a slice at a time */
shifts = 1800
done = 0; clock = 0; waited = 0; rushed = 0; sheets. = 0
shift = 0

nextshift:
  shift = shift + 1
  if shift > shifts then signal finish
  do r = 1 to 300
    user = 'TSO'right((r * 17 + shift) // 60, 3, '0')
    pages = (r * r + shift * 7) // 230 + 1
    form = word('STD STD WIDE LABEL', r // 4 + 1)
    if r // 25 = 0 then push user form pages clock 'rush'
    else queue user form pages clock
  end

nextreq:
  if queued() = 0 then signal nextshift
  pull user form pages since flag
  if flag = 'RUSH' then do
    slice = pages
    rushed = rushed + 1
  end
  else slice = min(pages, 40)
  clock = clock + slice
  if form <> 'STD' then clock = clock + 2
  sheets.form = sheets.form + slice
  if pages > slice then do
    queue user form pages - slice since
    signal nextreq
  end
  done = done + 1
  waited = (waited + clock - since) // 10000019
  signal nextreq

finish:
  say done 'requests,' rushed 'rushed, clock' clock', wait check' waited
  say 'Standard' sheets.std 'wide' sheets.wide 'labels' sheets.label
  exit 0
