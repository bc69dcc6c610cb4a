### Machine-made translation of en/loading.ftl.

## What the scripts say while the planner loads, or cannot

update-ready = Eine neue Version von Kerfwise ist bereit. Ihre Projekte bleiben, wie sie sind.
update-now = Jetzt aktualisieren
load-failed = Der Planer konnte nicht geladen werden. Prüfen Sie die Verbindung.
catalogue-failed = Der Katalog des Shops konnte nicht gelesen werden.
try-again = Erneut versuchen
loading = Der Planer wird geladen…
browser-too-old = Dieser Browser kann den Planer nicht ausführen. Nötig ist Chrome oder Edge { $chrome }, Firefox { $firefox }, Safari oder iOS { $safari } oder eine neuere Version, mit eingeschaltetem WebAssembly.
superseded = Der Planer wurde aktualisiert. Laden Sie die Seite neu, um ihn zu verwenden.
reload = Seite neu laden
withdrawn = Diese Website bietet Kerfwise nicht mehr an, daher lässt sich diese Seite nicht wieder öffnen. Speichern Sie vor dem Schließen die Projekte, die Sie behalten möchten.
