## The page: stored jobs and links

jobs-text = Jobs are kept in this browser as you type. To keep one elsewhere, open it and choose Save.
no-jobs = No jobs yet. Each is kept here as you type it.
rename-job = Rename { $name }
copy-job = Copy { $name }
delete = Delete { $name }
copy-of = { $name } (copy)
deleted = “{ $name }” is deleted.
changed-in-two-tabs = This was changed in another tab too. Both versions are kept: this one is now a copy.
storage-blocked = This browser does not let Kerfwise store anything, so your jobs last only until you close the page. Choose Save to keep one as a file.
storage-full = This browser's storage is full, so your latest changes are not stored. Choose Save to keep them as a file, or delete old jobs.
share-title = Share this job
share-text = The link holds the whole job as it is now, and nothing is uploaded. Whoever opens it gets a copy of their own.
share-plan = With this very plan, as for a tablet at the saw
share-link = Link
share-long = The link has { $count } characters, and some mail and chat programs cut long ones short. A saved file is safer.
copy-link = Copy
copied = Copied.
copy-failed = The browser would not copy it. Select the link and copy it yourself.

## Kept plans and their ticks

plan-refused = A plan that was kept with this job failed Kerfwise's checks, so it is not shown. A new plan may not match what was printed or cut. The earlier one stays stored until you delete it.
refusal-reason = What the check found
save-refused-plan = Save it as a file
delete-refused-plan = Delete it
refused-plan-file = { $job } earlier plan
refused-plan-deleted = The earlier plan is deleted.
step-partly-done = Already cut: { $made } of these { $all }.

## A lost connection to the database

storage-lost = This browser's storage has stopped answering, so your jobs cannot be stored or read for now. Kerfwise keeps trying, and reloading the page usually cures it.
reload-page = Reload the page
reload-would-lose = Your latest changes would not outlast a reload. Keep them as a file first, and then reload in your browser.
