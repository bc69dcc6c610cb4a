### Machine-made translation of en/workshop.ftl.

## The page: the plan

plan = Schnittplan
plan-waiting = Der Plan folgt, sobald der Auftrag ausgefüllt ist.
plan-needs-stock = Wählen Sie das Rohmaterial, dann folgt der Plan.
plan-blocked =
    { $count ->
        [one] Eine Eingabe muss geprüft werden, bevor dieser Auftrag geplant werden kann.
       *[other] { $count } Eingaben müssen geprüft werden, bevor dieser Auftrag geplant werden kann.
    }
plan-outdated = Der Plan unten gehört zu einem früheren Stand des Auftrags.
plan-reads-decimals = Dieser Plan liest „{ $text }“ als Zahl mit Nachkommastellen. Waren Tausender gemeint?
go-to-plan = Zum Plan
show-fault = Anzeigen
searching = Suche läuft…
searching-better = Suche nach einem besseren Plan…
finished = Suche beendet.
stopped = Gestoppt. Das ist der beste gefundene Plan.
stopped-early = Gestoppt, bevor ein Plan gefunden wurde.
stop = Stopp
search-again = Erneut suchen
worker-replaced = Ein Suchprozess ist ausgefallen und wurde ersetzt. Der bisher beste Plan bleibt erhalten.
workers-failed = Die Suche konnte nicht fortgesetzt werden. Ihr Auftrag bleibt erhalten. Laden Sie die Seite neu.
check-failed = Der Plan hat die Prüfung nicht bestanden und wird nicht angezeigt. Das ist ein Fehler in Kerfwise. Versuchen Sie unter „Erweitert“ ein anderes Verfahren.
shopping-list = Einkaufsliste
plan-kept = Dieser Plan bleibt so, wie er gedruckt, exportiert, bestellt oder an die Säge gebracht wurde.
plan-anew = Neu planen
plan-released = Der beibehaltene Plan ist verworfen. Ein neuer passt vielleicht nicht zu dem, was gedruckt oder geschnitten wurde.
plan-half-cut = Sie haben mit dem Zuschnitt nach einem anderen Plan begonnen, und der Auftrag wurde seitdem geändert.
back-to-kept = Zurück zu diesem Plan
ticks-replaced = Dieser Plan ersetzt den, nach dem Sie den Zuschnitt begonnen hatten.
zoom-help = Zeichnung. Plus und Minus zoomen, 0 zeigt alles, die Pfeiltasten verschieben sie.
zoom-in = Vergrößern
zoom-out = Verkleinern
zoom-fit = Alles zeigen
book-offcuts = Bestand aktualisieren
offcuts-need-names = Benennen Sie jedes Material, dann können seine Reststücke in Ihren gespeicherten Bestand.
offcuts-need-own-names = Zwei verschiedene Materialien heißen „{ $name }“. Geben Sie jedem einen eigenen Namen, dann können ihre Reststücke in Ihren gespeicherten Bestand.
offcuts-offer =
    { $added ->
        [0] Buchen Sie nach dem Zuschnitt die verbrauchten Lagerstücke aus Ihren gespeicherten Materialien aus.
       *[other] { $taken ->
            [0] Buchen Sie nach dem Zuschnitt diese Reststücke als Lagerbestand in Ihre gespeicherten Materialien ein.
           *[other] Buchen Sie nach dem Zuschnitt diese Reststücke in Ihre gespeicherten Materialien ein und die verbrauchten Lagerstücke aus.
        }
    }
offcuts-booked = Ihr gespeicherter Bestand ist für dieses Projekt aktualisiert: Zugang { $added }, Abgang { $taken }.
offcuts-booked-earlier = Ihr gespeicherter Bestand wurde für einen früheren Plan dieses Projekts aktualisiert. Machen Sie das rückgängig, um ihn für diesen zu aktualisieren.
offcuts-used-since =
    { $count ->
        [one] Das lässt sich nicht rückgängig machen: Eines der Reststücke ist nicht mehr in Ihrem gespeicherten Bestand.
       *[other] Das lässt sich nicht rückgängig machen: { $count } der Reststücke sind nicht mehr in Ihrem gespeicherten Bestand.
    }
owned-missing =
    { $count ->
        [one] Ein Lagerstück, das dieser Plan verwendet, war nicht in Ihrem gespeicherten Bestand und konnte nicht ausgebucht werden.
       *[other] { $count } Lagerstücke, die dieser Plan verwendet, waren nicht in Ihrem gespeicherten Bestand und konnten nicht ausgebucht werden.
    }

## The page: at the saw, on paper and as files

workshop = Schritt für Schritt sägen
workshop-progress = { $finished } von { $all } geschnitten
step-place =
    Schritt { $step } von { $steps }{ $copies ->
        [1] {""}
       *[other] {" "}· Nummer { $copy } von { $copies }
    }
step-done = Erledigt
step-back = Zurück
next-pattern = Nächstes Schnittbild
pattern-finished = Dieses Schnittbild ist fertig.
plan-finished = Alles ist zugeschnitten.
tick-pattern =
    { $count ->
        [one] Ganzes Schnittbild abhaken
       *[other] Alle { $count } abhaken, etwa beim Paketschnitt
    }
output = Druck, Etiketten und Dateien
print-text = Einkaufsliste und Summen, dann jedes Schnittbild. Für ein PDF wählen Sie PDF als Drucker.
with-steps = Mit Schnittfolge
print-plan = Plan drucken
nothing-to-print = Für den jetzigen Stand des Auftrags gibt es keinen Plan.
labels = Etiketten
labels-text = Eines je Teil und Reststück, insgesamt { $count }, in Schnittreihenfolge. Drucken Sie mit 100 % und ohne Ränder.
labels-many = Es werden jeweils { $most } Etiketten gedruckt.
labels-first = Ab Etikett
labels-used = Schon verbraucht
label-sheet = Etikettenbogen
print-labels = Etiketten drucken
labels-sent = Die Etiketten wurden an den Druckdialog übergeben.
files = Dateien
file-xlsx = Listen und Schnitte, für die Tabellenkalkulation
file-csv = Einkaufsliste, Teile und Reststücke
csv-for-excel = CSV für Excel
file-plain-csv = Dasselbe mit Kommas, für Programme
file-dxf = Originalgröße, für CAD und CAM
file-svg = Die Schnittbilder als Grafik
file-json = Der Plan, für Programme
file-text = Der Plan, für eine Nachricht
plan-file-name = { $job } Schnittplan.{ $ending }
exporting = In Arbeit…
exported = { $name } wurde heruntergeladen.
