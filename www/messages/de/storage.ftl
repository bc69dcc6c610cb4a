### Machine-made translation of en/storage.ftl.

## The page: stored jobs and links

jobs-text = Projekte werden beim Tippen in diesem Browser gespeichert. Um eines woanders abzulegen, öffnen Sie es und wählen Sie „Sichern“.
no-jobs = Noch keine Projekte. Jedes wird beim Tippen hier gespeichert.
rename-job = { $name } umbenennen
copy-job = { $name } kopieren
delete = { $name } löschen
copy-of = { $name } (Kopie)
deleted = „{ $name }“ wurde gelöscht.
changed-in-two-tabs = Das wurde auch in einem anderen Tab geändert. Beide Fassungen bleiben erhalten: Diese ist jetzt eine Kopie.
storage-blocked = Dieser Browser lässt Kerfwise nichts speichern, daher bleiben Ihre Projekte nur bis zum Schließen der Seite. Wählen Sie „Sichern“, um eines als Datei zu behalten.
storage-full = Der Speicher dieses Browsers ist voll, daher sind Ihre letzten Änderungen nicht gespeichert. Wählen Sie „Sichern“, um sie als Datei zu behalten, oder löschen Sie alte Projekte.
share-title = Dieses Projekt teilen
share-text = Der Link enthält das ganze Projekt im jetzigen Stand, nichts wird hochgeladen. Wer ihn öffnet, erhält eine eigene Kopie.
share-plan = Mit genau diesem Plan, etwa für ein Tablet an der Säge
share-link = Link
share-long = Der Link hat { $count } Zeichen, und manche Mail- und Chatprogramme schneiden lange Links ab. Eine Datei ist sicherer.
copy-link = Kopieren
copied = Kopiert.
copy-failed = Der Browser hat das Kopieren verweigert. Markieren Sie den Link und kopieren Sie ihn selbst.

## Kept plans and their ticks

plan-refused = Ein mit diesem Projekt gespeicherter Plan hat die Prüfung durch Kerfwise nicht bestanden und wird nicht angezeigt. Ein neuer Plan passt vielleicht nicht zu dem, was gedruckt oder geschnitten wurde. Der frühere bleibt gespeichert, bis Sie ihn löschen.
refusal-reason = Was die Prüfung ergab (englisch)
save-refused-plan = Als Datei sichern
delete-refused-plan = Löschen
refused-plan-file = { $job } früherer Plan
refused-plan-deleted = Der frühere Plan wurde gelöscht.
step-partly-done = Schon geschnitten: { $made } von diesen { $all }.

## A lost connection to the database

storage-lost = Der Speicher dieses Browsers antwortet nicht mehr, daher lassen sich Ihre Projekte gerade weder speichern noch lesen. Kerfwise versucht es weiter, und meist hilft es, die Seite neu zu laden.
reload-page = Seite neu laden
reload-would-lose = Ihre letzten Änderungen gingen beim Neuladen verloren. Sichern Sie sie zuerst als Datei, und laden Sie die Seite dann im Browser neu.

## Backups

storage-expires = Ihre Projekte und Materialien liegen nur in diesem Browser, der sie nach sieben Tagen ohne Besuch löschen kann. Bewahren Sie ein Backup auf. Auf dem Home-Bildschirm oder im Dock bleibt Kerfwise verschont: Fügen Sie es über das Teilen-Menü des Browsers hinzu, und stellen Sie das Backup dort wieder her.
storage-evictable = Ihre Projekte und Materialien liegen nur in diesem Browser, der sie löschen kann, wenn der Datenträger fast voll ist oder ein privates Fenster geschlossen wird. Bewahren Sie ein Backup auf, und erstellen Sie unter „Projekte“ ab und zu ein neues.
backup = Backup
backup-text = Eine Datei enthält alle Ihre Projekte, Pläne, abgehakten Schritte, Materialien, Reststücke und Einstellungen. Das Wiederherstellen ergänzt, was hier ist, und nichts geht verloren.
back-up = Backup erstellen
restore-backup = Backup wiederherstellen
backup-file = Kerfwise-Backup { $date }
backup-may-be-partial = Dieses Backup enthält, was dieser Tab kennt. Projekte, die der Speicher des Browsers nicht herausgegeben hat, fehlen. Behalten Sie daher Ihre früheren Backups.
backup-restored = Aus dem Backup wiederhergestellt: { $list }.
restored-jobs =
    { $count ->
        [one] { $count } Projekt
       *[other] { $count } Projekte
    }
restored-materials =
    { $count ->
        [one] { $count } Material
       *[other] { $count } Materialien
    }
restored-settings = Ihre Einstellungen
backup-has-nothing-new = Alles aus diesem Backup ist schon hier.
both-versions-kept =
    { $count ->
        [one] Eines wich von der Fassung hier ab. Beide bleiben erhalten, und die frühere trägt ihr Datum im Namen.
       *[other] { $count } wichen von den Fassungen hier ab. Alle bleiben erhalten, und die früheren tragen ihr Datum im Namen.
    }
version-of = { $name } (Stand { $date })
settings-not-restored = Dieser Browser hat die Einstellungen nicht gespeichert.
damaged-backup = Das Backup ist beschädigt oder unvollständig, daher wurde nichts wiederhergestellt ({ $detail }).
backup-not-here = Das ist ein Backup, das sich nur auf der eigenen Seite von Kerfwise wiederherstellen lässt.
backup-needs-storage = Ein Backup lässt sich erst wiederherstellen, wenn der Speicher des Browsers wieder antwortet. Laden Sie zuerst die Seite neu.
