### Machine-made translation of en/loading.ftl.

## What the scripts say while the planner loads, or cannot

update-ready = Eine neue Version von Kerfwise ist bereit. Ihre Projekte bleiben, wie sie sind.
update-now = Jetzt aktualisieren
load-failed = Der Planer konnte nicht geladen werden. Prüfen Sie die Verbindung.
catalogue-failed = Der Katalog des Shops konnte nicht gelesen werden.
try-again = Erneut versuchen
