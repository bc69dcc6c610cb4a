## What the scripts say while the planner loads, or cannot

update-ready = A new version of Kerfwise is ready. Your jobs stay as they are.
update-now = Update now
load-failed = The planner could not be loaded. Check the connection.
catalogue-failed = The shop's catalogue could not be read.
try-again = Try again
loading = Loading the planner…
browser-too-old = This browser cannot run the planner. It needs Chrome or Edge { $chrome }, Firefox { $firefox }, Safari or iOS { $safari }, or a later version, with WebAssembly turned on.
superseded = The planner has been updated. Reload the page to use it.
reload = Reload the page
withdrawn = This site no longer offers Kerfwise, so this page will not open again. Save the jobs that you want to keep before you close it.
