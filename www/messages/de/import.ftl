### Machine-made translation of en/import.ftl.

## Cut lists that cannot be read

not-a-list = Diese Zuschnittliste kann Kerfwise nicht lesen. Es liest CSV, TSV, XLSX, XLS, ODS, getippte Zeilen und eigene Projektdateien.
markup-file = Das ist eine Webseite oder XML, auch wenn die Datei anders heißt. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als XLSX oder CSV.
damaged-workbook = Diese Arbeitsmappe ist beschädigt, hat ein Passwort oder ist kein XLSX, XLS oder ODS. Speichern Sie sie erneut als XLSX oder CSV.
unpacks-too-large = Entpackt überschreitet die Datei die Grenze von { $limit } MB.
unknown-sheet = Es gibt kein Blatt „{ $sheet }“. Die Arbeitsmappe enthält: { $names }.
unknown-label = „{ $label }“ ist keine Zeichenkodierung. Versuchen Sie windows-1252, windows-1250 oder shift_jis.
open-quote = Zeile { $row }: Eine Zelle beginnt mit ", das nicht geschlossen wird, und reicht so in die nächsten Zeilen. Schließen oder entfernen Sie es.
nothing-read = Es wurde keine Zeile mit einem Maß gefunden.
question-decimal = Zeile { $row }: Hat „{ $text }“ ein Tausenderzeichen oder drei Nachkommastellen?
question-pair = Zeile { $row }: Ist „{ $text }“ Länge und Anzahl oder Länge und Breite?

## How a cut list was read

meaning-unused = Nicht verwendet
meaning-inches = Zoll-Anteil der Länge
meaning-size = Länge × Breite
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
skipped-formula = Eine Formel darin wurde ohne ihren Wert gespeichert. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie erneut.
skipped-slipped = Ihre Zellen passen nicht zur Kopfzeile. Fehlt eine Zelle, oder steht ein Komma nicht in Anführungszeichen?
hidden-sheet = Das ausgeblendete Blatt „{ $sheet }“ wurde nicht gelesen.
sheet-left-out = Das Blatt „{ $sheet }“ wird ausgelassen.
note-lines = Das sind getippte Zeilen. Prüfen Sie, wie die Zahlen zugeordnet wurden.
note-no-header = Es wurde keine Kopfzeile erkannt, daher sind die Spalten aus ihren Zellen erraten.
note-no-quantity = Keine Spalte nennt eine Anzahl, daher ist jede Zeile ein Teil.
note-no-length = Keine Spalte wurde als Länge erkannt.
note-rival = Spalte { $number }, „{ $column }“, wird nicht verwendet, da eine frühere dieselbe Bedeutung hat. Ist sie die richtige oder eine zweite Liste?
note-maybe-material = „{ $column }“ wird nicht verwendet. Falls es das Material ist, geben Sie das an, sonst teilen sich die Zeilen das Rohmaterial.
note-filled-down = Wo „{ $column }“ leer ist, gilt der Wert der Zeile darüber.
note-tiny = Alle Teile wären winzig. Sind die Maße in Zoll, Zentimetern oder Metern?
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
file-types = Oder eine Datei: CSV, TSV, XLSX, XLS, ODS, Text oder ein gesichertes Projekt.
choose-file = Datei wählen
choose-other-file = Andere Datei
reading = Wird gelesen…
clerk-failed = Das hat nicht geklappt. Die Datei ist vielleicht beschädigt oder zu groß, oder ein Teil von Kerfwise wurde nicht geladen: Prüfen Sie die Verbindung und laden Sie die Seite neu.
name-columns = Geben Sie unten an, welche Spalte die Länge ist.
answer-thousands = Tausender: { $number }
answer-decimals = Nachkommastellen: { $number }
answer-quantity = Länge und Anzahl
answer-width = Länge und Breite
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
