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

## Backups

storage-expires = Your jobs and materials are stored only in this browser, which may delete them after seven days without a visit. Keep a backup file. Kerfwise is spared once it is on your Home Screen or Dock: add it from the browser's Share menu, and restore the backup there.
storage-evictable = Your jobs and materials are stored only in this browser, which may delete them when the disk is nearly full or a private window is closed. Keep a backup file, and make a new one under Jobs from time to time.
backup = Backup
backup-text = One file holds all your jobs, plans, ticks, materials, offcuts and settings. Restoring it adds to what is here, and loses nothing.
back-up = Back up everything
restore-backup = Restore a backup
backup-file = Kerfwise backup { $date }
backup-may-be-partial = This backup holds what this tab knows. Jobs that the browser's storage has not handed over are missing, so keep your earlier backups.
backup-restored = Restored from the backup: { $list }.
restored-jobs =
    { $count ->
        [one] { $count } job
       *[other] { $count } jobs
    }
restored-materials =
    { $count ->
        [one] { $count } material
       *[other] { $count } materials
    }
restored-settings = your settings
backup-has-nothing-new = Everything in this backup is here already.
both-versions-kept =
    { $count ->
        [one] One differed from the version here. Both are kept, and the earlier has its date in its name.
       *[other] { $count } differed from the versions here. All are kept, and the earlier ones have their dates in their names.
    }
version-of = { $name } (as of { $date })
settings-not-restored = This browser would not store the settings.
damaged-backup = The backup is damaged or cut short, so nothing was restored ({ $detail }).
backup-not-here = It is a backup, which can be restored only on Kerfwise's own page.
backup-needs-storage = A backup cannot be restored until the browser's storage answers again. Reload the page first.
