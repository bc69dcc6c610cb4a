## What the scripts say while the planner loads, or cannot

update-ready = A new version of Kerfwise is ready. Your jobs stay as they are.
update-now = Update now
load-failed = The planner could not be loaded. Check the connection.
catalogue-failed = The shop's catalogue could not be read.
try-again = Try again
