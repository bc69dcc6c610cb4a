### Machine-made translation of en/import.ftl.

## Cut lists that cannot be read

not-a-list = Diese Zuschnittliste kann Kerfwise nicht lesen. Es liest CSV, TSV, XLSX, XLS, ODS, Markdown, HTML, getippte Zeilen und eigene Projektdateien.
uncalculated = Zeile { $row }: Die Formeln dieser Arbeitsmappe wurden nie berechnet, Maße und Stückzahlen sind daher unbekannt. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie erneut.
damaged-workbook = Diese Arbeitsmappe ist beschädigt, hat ein Passwort oder ist kein XLSX, XLS oder ODS. Speichern Sie sie erneut als XLSX oder CSV.
unpacks-too-large = Entpackt überschreitet die Datei die Grenze von { $limit } MB.
unknown-sheet = Es gibt kein Blatt „{ $sheet }“. Die Arbeitsmappe enthält: { $names }.
unknown-label = „{ $label }“ ist keine Zeichenkodierung. Versuchen Sie windows-1252, windows-1250 oder shift_jis.
open-quote = Zeile { $row }: Eine Zelle beginnt mit ", das nicht geschlossen wird, und reicht so in die nächsten Zeilen. Schließen oder entfernen Sie es.
nothing-read = Es wurde keine Zeile mit einem Maß gefunden.
question-decimal = Zeile { $row }: Hat „{ $text }“ ein Tausenderzeichen oder drei Nachkommastellen?
question-pair = Zeile { $row }: Ist „{ $text }“ Länge und Anzahl oder Länge und Breite?
question-column = Was steht in Spalte { $number } ({ $examples })? Die Liste lässt sich auf zwei Arten lesen.
question-unit = Die Liste nennt keine Einheit, ihr größtes Maß ist { $longest }. Welche Einheit gilt?
question-stock = Sind die Zeilen ab Zeile { $row } Teile für den Zuschnitt oder das Rohmaterial dafür?
question-repeat = Die Liste ab Zeile { $row } hat fast dieselben Maße wie die vorige. Wiederholt sie diese Teile oder kommen sie hinzu?
question-table = Die Tabelle ab Zeile { $row } enthält Maße, ihre Überschrift sagt das aber nicht. Sind ihre Zeilen Teile für den Zuschnitt?
question-vertical = Zeile { $row }: Läuft eine senkrechte Maserung entlang der Länge oder der Breite?
question-assembly = „{ $name }“ wird { $count }-mal gebaut. Gelten die Stückzahlen darunter für eines oder für alle?
settle-with = Wählen Sie mit { $options }.

## How a cut list was read

meaning-unused = Nicht verwendet
meaning-inches = Zoll-Anteil der Länge
meaning-size = Maß, wie 720 × 560
meaning-long-edges = Anzahl Längskanten
meaning-short-edges = Anzahl Querkanten
guessed = geraten
meaning-quantity = Anzahl
meaning-type = Typ
meaning-enabled = Aktiv
no-material = Kein Material
pieces =
    { $count ->
        [one] { $count } Teil
       *[other] { $count } Teile
    }
stock-rows =
    { $count ->
        [one] { $count } Zeile Rohmaterial
       *[other] { $count } Zeilen Rohmaterial
    }
row-number = Zeile { $row }
sheet-row-number = { $sheet }, Zeile { $row }
skipped-title = Sie steht über der Kopfzeile.
skipped-heading = Sie ist eine Überschrift und sagt, was die Zeilen darunter sind.
skipped-unit = Sie nennt die Einheit.
skipped-material = Sie ist eine Überschrift und gilt als Material der Zeilen darunter.
skipped-comment = Sie ist ein Kommentar.
skipped-total = Sie ist eine Summe.
skipped-type = „{ $kind }“ wird nicht zugeschnitten.
skipped-disabled = Sie ist deaktiviert.
skipped-none = Ihre Anzahl ist 0.
skipped-no-size = Sie hat kein Maß.
skipped-no-length = Sie hat keine Länge.
skipped-no-width = Sie hat keine Breite, und ihr Material wird aus Platten geschnitten.
skipped-quantity = „{ $text }“ ist keine Anzahl.
skipped-date = Ein Maß ist das Datum { $text }. Tabellenkalkulationen machen aus Brüchen wie 3/4 ein Datum: Geben Sie es als 0,75 oder als Text ein.
skipped-outside = Sie steht außerhalb der Tabellen.
skipped-assembly = Sie hat kein Maß und nennt die Baugruppe der Zeilen darunter.
skipped-aside = Sie steht unter „{ $heading }“ und ist daher kein Teil für den Zuschnitt.
skipped-hardware = Es ist ein Beschlag oder Verbindungsmittel.
skipped-priced = Sie hat einen Preis, ist also ein Einkauf.
skipped-leftover = Es ist ein Reststück, das dieser Plan übrig lässt.
skipped-error = Eine Zelle enthält den Tabellenfehler { $text }.
skipped-several = Sie hat mehrere Maße in einer Zelle. Geben Sie jedem Teil eine eigene Zeile.
skipped-slipped = Ihre Zellen passen nicht zur Kopfzeile. Fehlt eine Zelle, oder steht ein Komma nicht in Anführungszeichen?
hidden-sheet = Das ausgeblendete Blatt „{ $sheet }“ wurde nicht gelesen.
sheet-left-out = Das Blatt „{ $sheet }“ wird ausgelassen.
list-left-out = Die Tabelle ab Zeile { $row } wird ausgelassen, da sie nicht nach Teilen für den Zuschnitt aussieht.
note-faults =
    { $count ->
        [one] { $count } Zeile war nicht lesbar und fehlt im Projekt.
       *[other] { $count } Zeilen waren nicht lesbar und fehlen im Projekt.
    }
note-repeated = Die Tabelle ab Zeile { $row } hat dieselben Teile wie die vorigen, sie zählen daher nur einmal.
note-guessed = Einige Spalten wurden aus ihren Zellen erraten, da ihre Überschriften nicht sagen, was sie sind.
note-boxes = Die drei Maße stehen in beliebiger Reihenfolge: Das größte ist die Länge, das kleinste die Dicke.
note-prose-thicknesses = Zeile { $row } nennt mehrere Dicken, aber die Teile sagen nicht, welche für sie gilt. Sie teilen sich das Rohmaterial, sofern Sie sie nicht trennen.
note-unit-shown = Die Liste nennt keine Einheit, aber ihre Maße sehen nach { $unit } aus.
note-lines = Das sind getippte Zeilen. Prüfen Sie, wie die Zahlen zugeordnet wurden.
note-no-header = Es wurde keine Kopfzeile erkannt, daher sind die Spalten aus ihren Zellen erraten.
note-no-quantity = Keine Spalte nennt eine Anzahl, daher ist jede Zeile ein Teil.
note-no-length = Keine Spalte wurde als Länge erkannt.
note-maybe-material = „{ $column }“ wird nicht verwendet. Falls es das Material ist, geben Sie das an, sonst teilen sich die Zeilen das Rohmaterial.
note-filled-down = Wo „{ $column }“ leer ist, gilt der Wert der Zeile darüber.
note-blank-quantity =
    { $count ->
        [one] { $count } Zeile hat keine Anzahl und zählt als ein Teil.
       *[other] { $count } Zeilen haben keine Anzahl und zählen je als ein Teil.
    }
note-unit-assumed = Die Liste nennt keine Einheit, daher wird { $unit } angenommen.
note-banding = Die Kantenangabe „{ $text }“ wurde nicht verstanden und entfällt. Schreiben Sie sie wie 2L 1W.
stock-for-no-lot =
    { $count ->
        [one] { $count } Zeile Rohmaterial wird ausgelassen: Keine Gruppe dieser Art heißt „{ $material }“.
       *[other] { $count } Zeilen Rohmaterial werden ausgelassen: Keine Gruppe dieser Art heißt „{ $material }“.
    }
stock-for-many-lots = Rohmaterial mit Anzahl wird ausgelassen, da unklar ist, zu welcher Gruppe es gehört. Geben Sie dazu das Material der Gruppe an.

## The page: importing

import-title = Zuschnittliste importieren
paste-label = Zuschnittliste
paste-hint =
    Fügen Sie Zeilen aus einer Tabelle ein, oder tippen Sie Zeilen wie
    4 x 720 x 560 Seiten
    2400 x 6
    3 @ 23 5/8"
file-types = Oder eine Datei: CSV, TSV, XLSX, XLS, ODS, Markdown, HTML, Text oder ein gespeichertes Projekt.
choose-file = Datei wählen
choose-other-file = Andere Datei
reading = Wird gelesen…
clerk-failed = Das hat nicht geklappt. Die Datei ist vielleicht beschädigt oder zu groß, oder ein Teil von Kerfwise wurde nicht geladen: Prüfen Sie die Verbindung und laden Sie die Seite neu.
name-columns = Geben Sie unten an, welche Spalte die Länge ist.
answer-thousands = Tausender: { $number }
answer-decimals = Nachkommastellen: { $number }
answer-quantity = Länge und Anzahl
answer-width = Länge und Breite
answer-unit = Maße in { $unit }
answer-along-length = Entlang der Länge
answer-along-width = Entlang der Breite
answer-each = Für eines: multiplizieren
answer-total = Für alle: so lassen
answer-more =
    { $count ->
        [one] und { $count } weiteres Material
       *[other] und { $count } weitere Materialien
    }
import-materials =
    { $count ->
        [one] { $count } Material
       *[other] { $count } Materialien
    }
keep-all = Alle übernehmen
keep-none = Keines übernehmen
keep-material = { $name } importieren
material-name-of = Name für { $name }
merge-label = { $name } mit einem anderen Material zusammenführen
merge-none = Zusammenführen…
merge-apart = Getrennt lassen
merge-into = Zu { $name }
more-notices =
    { $count ->
        [one] { $count } weiterer Hinweis
       *[other] { $count } weitere Hinweise
    }
choices-remembered = Ihre Auswahl für die letzte Datei mit diesen Überschriften wurde übernommen.
choices-forget = Verwerfen
encoding = Zeichenkodierung
decimal-mark = Dezimalzeichen
decimal-point = Punkt
decimal-comma = Komma
columns = Spalten
column-number = Spalte { $number }
rows-are = Inhalt der Zeilen
leave-out = Auslassen
skipped-rows =
    { $count ->
        [one] { $count } Zeile wird übersprungen
       *[other] { $count } Zeilen werden übersprungen
    }
skipped-faults = { $count } nicht lesbar
import-now = Importieren
import-add = Zu diesem Projekt hinzufügen
import-as-new = Als neues Projekt
