### Machine-made translation of en.ftl.

## Files that cannot be read

not-json = Das ist keine JSON-Datei.
malformed-json = { $detail }
unknown-encoding = Die Datei ist nicht in UTF-8 oder UTF-16. Speichern Sie sie erneut als UTF-8.
unknown-version = Das ist Version { $version } des Formats, und dieses Kerfwise liest Version { $known }.
file-too-large = Die Datei überschreitet die Grenze von { $limit } MB.
file-unreadable = Die Datei konnte nicht gelesen werden.
too-many-lots = Das Projekt überschreitet die Grenze von { $limit } Gruppen.
too-many-part-rows = Das Projekt überschreitet die Grenze von { $limit } Zeilen mit Teilen.
too-many-stock-rows = Die Gruppe überschreitet die Grenze von { $limit } Zeilen Rohmaterial.
too-many-bands = Die Gruppe überschreitet die Grenze von { $limit } Umleimern.
more-faults = … und { $count } weitere.

## Bad values

no-lots = Fügen Sie mindestens eine Gruppe hinzu.
no-stock = Fügen Sie das Rohmaterial hinzu.
no-parts = Fügen Sie die Teile für den Zuschnitt hinzu.
size-missing = Geben Sie ein Maß ein.
not-a-length = „{ $text }“ ist keine Länge. Möglich sind etwa 720 oder 2,4 m oder 23 5/8 oder 8' 3".
not-a-number = „{ $text }“ ist keine Zahl.
ambiguous-comma = „{ $text }“ ist zweideutig. Schreiben Sie { $thousands } oder { $decimal }.
negative = Der Wert darf nicht negativ sein.
zero = Der Wert muss größer als 0 sein.
not-whole = Der Wert muss eine ganze Zahl sein.
too-long = Das überschreitet die Grenze von 1 km.
too-large = Das überschreitet die Grenze von { $limit }.
out-of-range = Der Wert muss zwischen { $least } und { $most } liegen.
not-a-choice = Erlaubt ist einer dieser Werte: { $choices }.
sheets-only = Das gibt es nur bei Platten.
bars-only = Das gibt es nur bei Stangen. Platten haben left, right, top und bottom.
not-a-currency = Das muss ein Code aus drei Buchstaben sein, etwa EUR.
price-missing = Anderes Rohmaterial dieser Gruppe hat einen Preis. Geben Sie auch hier einen an, oder kreuzen Sie „Lager“ an.
unknown-band = Die Gruppe hat { $count } Umleimer, gezählt wird ab 0.
banded-away = Die Umleimer sind so dick wie dieses Maß, es bleibt nichts zu schneiden.
trimmed-away = Die Besäumung nimmt { $trims } { $unit } weg, davon bleibt nichts übrig.
too-many-pieces-per-stock = Eine Stange oder Platte ergäbe mehr als die erlaubten { $limit } Teile. Stimmt die Einheit?
too-many-pieces-for-method = { $method } schafft höchstens { $limit } Teile je Gruppe, und diese hat { $pieces }. Verwenden Sie auto.
range-reversed = Der Bereich von { $min } bis { $max } ist verkehrt herum. Die kürzeste Länge, in die jedes Teil passt, ist { $shortest }.
range-too-short = Das ist zu kurz für das längste Teil ({ $part }). Die kürzeste mögliche Länge ist { $shortest }.
range-between-steps = Kein Vielfaches von { $step } im Bereich reicht für jedes Teil. Die kürzeste mögliche Länge ist { $shortest }.
too-wide-for-any-length = { $part } passt in keine Länge: Das Rohmaterial ist nach dem Besäumen { $width } breit.
strips-need-cross-cuts = strips braucht Querschnitte, und eine einzige Stufe Längsschnitte hat keine. Verwenden Sie auto.

## A supplier's catalogue

needs-own-name = Hier ist ein eindeutiger Name nötig.
parts-in-catalogue = Ein Material im Katalog hat keine Teile.
material-missing = Wählen Sie ein Material für diese Teile.
not-offered = „{ $name }“ ist nicht im Angebot. Wählen Sie ein Material für diese Teile.
band-not-offered = Der Umleimer „{ $name }“ wird zu diesem Material nicht angeboten. Wählen Sie einen Ersatz.
material-twice = Zwei Gruppen haben dasselbe Material und würden denselben Bestand verplanen.
not-as-offered = Das weicht vom Katalog ab.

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

## The plan

bars =
    { $count ->
        [one] { $count } Stange
       *[other] { $count } Stangen
    }
sheets =
    { $count ->
        [one] { $count } Platte
       *[other] { $count } Platten
    }
buy = { $stock } kaufen
buy-both = { $bars } und { $sheets } kaufen
buy-nothing = Nichts zu kaufen
stock-short = Das Material reicht nicht
nothing-cut = Kein Zuschnitt möglich
percent = { $number } %
list = { $others } und { $last }
figure-cost = Kosten
figure-cost-partial = Kosten, soweit bekannt
figure-yield = Ausbeute
figure-yield-bars = Ausbeute Stangen
figure-yield-sheets = Ausbeute Platten
figure-pieces = Teile
figure-patterns = Schnittbilder
figure-cuts = Schnitte
figure-trims = Besäumschnitte
verdict-proven = Nachweislich optimal
verdict-cheapest-stock = Nachweislich geringste Materialkosten
verdict-most-cut = Kein Plan schneidet mehr Länge oder Fläche
verdict-within = Höchstens { $percent } % vom Optimum entfernt
verdict-unknown = Bester gefundener Plan
shortfall =
    { $count ->
        [one] { $count } Teil kann nicht zugeschnitten werden
       *[other] { $count } Teile können nicht zugeschnitten werden
    }
lot-number = Gruppe { $number }
lot-subtitle = Ausbeute { $percent } % · { $verdict }
owned-stock = auf Lager
pattern-number = Schnittbild { $number }
pattern-of = { $count } { $stock }
pattern-of-owned = { $count } { $stock }, auf Lager
diagram-of =
    { $count ->
        [one] { $stock }, zugeschnitten in { $count } Teil
       *[other] { $stock }, zugeschnitten in { $count } Teile
    }
key-copies = { $text } ({ $count }×)
piece-at = { $part } bei x { $x }, y { $y }
piece-turned-at = { $part } bei x { $x }, y { $y }, gedreht
offcut = Reststück
offcuts = Reststücke
grain = Maserung
top = oben
bottom = unten
left = links
right = rechts
all-edges = alle Kanten
finished-size = Fertigmaß { $size }
charge-band = Umleimer · { $band }
charge-cuts = Schnitte, mit Besäumung
charge-cut-length = Schnittlänge, mit Besäumung
unplaced = { $part }: { $count } nicht zugeschnitten. { $reason }
reason-ran-out = Das Rohmaterial reicht nicht.
reason-fits-no-stock = Es passt in kein Rohmaterial.
reason-size = Es passt in kein Rohmaterial: Das größte ergibt { $usable }.
reason-trim = Es passt in kein Rohmaterial: Die Besäumung lässt { $usable } übrig.
reason-grain = In Richtung der Maserung passt es in kein Rohmaterial. Gedreht würde es in { $usable } passen.

## Cut steps

steps-of = { $pattern }: Schnittfolge
step-take-stock = { $count } { $stock } nehmen.
step-take-panel = Abschnitt { $number } ({ $size }) nehmen.
step-no-cut = Kein Schnitt nötig.
step-trim =
    { $count ->
        [one] Kante { $edges } um { $size } besäumen.
        [4] Alle vier Kanten um { $size } besäumen.
       *[other] Kanten { $edges } um { $size } besäumen.
    }
step-trim-ends = An beiden Enden { $size } kappen.
step-trim-start = Am Anfang { $size } kappen.
step-trim-end = Am Ende { $size } kappen.
step-cut =
    { $count ->
        [one] Auf { $size } ablängen.
       *[other] Auf { $size } ablängen, { $count }-mal.
    }
step-rip =
    { $count ->
        [one] Längsschnitt bei { $size }.
       *[other] Längsschnitt bei { $size }, { $count }-mal.
    }
step-cross =
    { $count ->
        [one] Querschnitt bei { $size }.
       *[other] Querschnitt bei { $size }, { $count }-mal.
    }
step-gives = Ergibt { $list }.
step-leaves = Übrig bleibt { $what }.
step-panel = Abschnitt { $number }
step-panels = die Abschnitte { $first } bis { $last }
step-offcut = ein Reststück von { $size }

## Tables

column-item = Artikel
column-pattern = Schnittbild
column-cut = Schnitt
column-mark = Pos.
column-sizes = Maße
column-x = x
column-y = y
column-rotated = Gedreht
column-take = Nehmen
column-action = Arbeitsgang
column-fence = Anschlag
column-gives = Ergibt
column-leaves = Übrig
column-per = Gemessen in
xlsx-failed = Der Plan passt nicht in eine Arbeitsmappe, verwenden Sie CSV. { $cause }

## Advice on the stock length

advice-order = { $lengths } bestellen
advice-proven = Keine Länge im Bereich braucht weniger
advice-unproven = Bestes gefundenes Ergebnis
advice-material = Material
advice-others = Die nächstbesten Längen:
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

## The command

unknown-format = Diese Dateiart kann Kerfwise nicht schreiben. Die Formate sind text, json, svg, csv, dxf und xlsx. Für ein PDF drucken Sie von der Webseite aus.
table-needs-csv = --table gilt nur für CSV. Eine Arbeitsmappe enthält alle Tabellen.
xlsx-needs-file = Eine Arbeitsmappe lässt sich nicht im Terminal anzeigen. Geben Sie mit -o eine Datei an.
settle-decimal = Geben Sie das Dezimalzeichen mit --decimal point oder --decimal comma an.
settle-columns = Geben Sie die Spalten mit --column an, etwa --column 3=length.
settle-pair = Legen Sie es mit --kind linear oder --kind sheet fest.
skipped-line = { $place } übersprungen („{ $text }“): { $reason }
note-encoding = Der Text nennt seine Zeichenkodierung nicht und wurde als { $encoding } gelesen. Falls Namen falsch aussehen, verwenden Sie --encoding.
note-needs-stock = Für einige Teile hat das Projekt noch kein Rohmaterial. Ergänzen Sie es im Projekt, oder verwenden Sie --stock.
note-needs-kerf = Das Projekt hat noch keine Schnittfuge. Ergänzen Sie sie im Projekt, oder verwenden Sie --kerf.
check-passed = Der Plan ist für das Projekt korrekt.
check-passed-partial = Der Plan ist für das Projekt korrekt, lässt aber Teile aus.

## The page: toolbar and first screen

product = Kerfwise
new = Neu
jobs = Projekte
import = Import
share = Teilen
save = Sichern
print = Drucken
undo = Zurück
redo = Vor
take-back = Rückgängig
changed-since = Das lässt sich nicht mehr rückgängig machen, da es inzwischen erneut geändert wurde.
dismiss = Ausblenden
default-file-name = Projekt
welcome-title = Was möchten Sie zuschneiden?
welcome-text = Geben Sie Ihre Teile und das erhältliche Rohmaterial ein. Kerfwise sagt Ihnen, was Sie kaufen und wie Sie es zuschneiden.
welcome-private = Alles läuft auf diesem Gerät. Ihr Auftrag verlässt es nie.
start-bars = Stangen und Kantholz
start-bars-text = Längen aus Holz oder Metall schneiden.
start-sheets = Platten und Tafeln
start-sheets-text = Rechtecke aus Platten oder Glas schneiden.
examples = Oder ein Beispiel ansehen
example-house = Das Bauholz eines Hauses
example-house-text = 125 Balken in sieben Gruppen
example-panels = Ein Möbelauftrag
example-panels-text = 66 Plattenteile in acht Größen
start-import = Zuschnittliste einfügen oder importieren
start-typing = Oder selbst eintippen
drop-hint = Aus einer Tabelle, einem CAD-Export oder einer Nachricht. Sie können die Datei überall ablegen.
recent-jobs = Ihre Projekte
all-jobs = Alle { $count } Projekte
the-link = Der Link
damaged-link = Er ist beschädigt oder abgeschnitten. Lassen Sie ihn sich erneut schicken, oder das Projekt als Datei.
one-file-at-a-time = Dateien werden einzeln gelesen. Diese ist { $name }.
open-failed = { $name } konnte nicht geöffnet werden. { $cause }
pasted-text = Der eingefügte Text
unknown-example = Die Beispiele heißen „house“ und „panels“.
language = Sprache
machine-made = Diese Übersetzung ist maschinell erstellt.
update-ready = Eine neue Version von Kerfwise ist bereit. Ihre Projekte bleiben, wie sie sind.
update-now = Jetzt aktualisieren
load-failed = Der Planer konnte nicht geladen werden. Prüfen Sie die Verbindung.
catalogue-failed = Der Katalog des Shops konnte nicht gelesen werden.
try-again = Erneut versuchen

## The planner on a supplier's page

welcome-shop = Geben Sie Ihre Teile ein und sehen Sie, was Sie brauchen, was es kostet und wie es zugeschnitten wird.
start-material = Oder ein Material wählen und Teile eintippen
choose = Wählen…
add-material = Material hinzufügen
from-catalogue = Aus dem Katalog
banding-hint = Umleimer finden Sie im Menü ⋯ eines Teils.
sizes-finished = Geben Sie Fertigmaße ein: Die Dicke der Umleimer wird für Sie abgezogen.
sizes-as-cut = Die Teile werden auf die eingegebenen Maße geschnitten, die Umleimer kommen hinzu.
submit = In den Warenkorb
form-needs-plan = Stellen Sie erst die Zuschnittliste fertig: Jedes Teil muss im Plan sein.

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

## The page: the order

order = Auftrag
job-name = Projektname
job-name-hint = Unbenanntes Projekt
unit = Einheit
currency = Währung
converted = Die Maße wurden umgerechnet. Waren sie von Anfang an in { $unit } gemeint?
keep-numbers = Zahlen beibehalten
lot-name = Material
lot-name-hint = Material, z. B. Eiche 18 mm
kind = Art des Rohmaterials
kind-linear = Stangen
kind-sheet = Platten
remove-lot = { $lot } entfernen
add-bars = Stangen hinzufügen
add-sheets = Platten hinzufügen
parts = Teile
stock = Rohmaterial
cutting = Zuschnitt
column-name = Name
column-length = Länge
column-width = Breite
column-thickness = Dicke
column-quantity = Anz.
column-cost = Preis
column-rotate = Drehen
column-owned = Lager
part-cell = { $column }, Teil { $row }
stock-cell = { $column }, Rohmaterial { $row }
band-cell = { $column }, Umleimer { $row }
sort-by = Nach { $column } sortieren
more = Mehr
remove = Entfernen
duplicate = Duplizieren
switch-off = Deaktivieren
switch-on = Aktivieren
choose-stock = Gängiges und gespeichertes Rohmaterial
ask-stock = Woraus schneiden Sie diese Teile?
common-sizes = Gängige Maße
metric = Metrisch
imperial = Zollmaße
stock-for-all =
    { $count ->
        [one] Das Maß auch der anderen Gruppe ohne Rohmaterial hinzufügen
       *[other] Das Maß auch den { $count } anderen Gruppen ohne Rohmaterial hinzufügen
    }
my-materials = Ihre Materialien
name-material = Benennen Sie das Material, dann können Sie es mit Rohmaterial, Schnittfuge, Besäumung und Preisen speichern.
save-material = In Ihren Materialien speichern
update-material = Gespeichertes Material aktualisieren
material-saved = „{ $name }“ ist mit Rohmaterial, Schnittfuge, Besäumung und Preisen gespeichert.
owned-changed = Sein Lagerbestand ist jetzt der dieser Gruppe: Zugang { $added }, Abgang { $taken }.
owned-gone =
    { $count ->
        [one] Ein Lagerstück hier fehlt in Ihrem gespeicherten Bestand dieses Materials. Ist es verbraucht oder noch nicht gespeichert?
       *[other] { $count } Lagerstücke hier fehlen in Ihrem gespeicherten Bestand dieses Materials. Sind sie verbraucht oder noch nicht gespeichert?
    }
add-row-hint = Neu…
unlimited = frei
kerf = Schnittfuge
min-offcut = Reststück ab
cut-price = Preis je Schnitt
cut-length-price = Schnittpreis/{ $per }
price-per = Preis/{ $per }
max-stages = Max. Schnittstufen
trim-start = Anschnitt Anfang
trim-end = Anschnitt Ende
trim-left = Besäumung links
trim-right = Besäumung rechts
trim-top = Besäumung oben
trim-bottom = Besäumung unten
banding = Umleimer
banding-text = Umleimer. Die Kanten oben und unten verlaufen entlang der Länge des Teils.
subtract-banding = Maße sind Fertigmaße: Dicke der Umleimer abziehen
band-number = Umleimer { $number }
no-band = Keiner
new-band = Neuer Umleimer
edge-top = Kante oben
edge-bottom = Kante unten
edge-left = Kante links
edge-right = Kante rechts
first-cut = Erster Schnitt
first-cut-any = Beliebig
first-cut-rip = Längs
first-cut-cross = Quer
advanced = Erweitert
method = Verfahren
method-auto = Automatisch (empfohlen)
method-ffd = First Fit absteigend (Stangen)
method-bfd = Best Fit absteigend (Stangen)
method-rffd = Überarbeitetes First Fit (Stangen)
method-r-rffd = Rekursives überarbeitetes First Fit (Stangen)
method-ga = Genetischer Algorithmus (Stangen)
method-enumerate = Exakte Enumeration (Stangen)
method-mpga = Mehrphasiger genetischer Algorithmus (Platten)
time = Max. Sekunden
seed = Startwert
effort = Aufwand
fewer-patterns = Aufpreis für weniger Schnittbilder: % über den geringsten Kosten
fewer-patterns-hint = Keiner
compare = Verfahren vergleichen
compare-lot = Gruppe für den Vergleich
compare-stock = Rohmaterial, { $unit }
compare-area = Rohmaterial, { $unit }²
compare-time = Zeit
compare-seconds = { $seconds } s
compare-waiting = Wartet
compare-failed = Es ergab keinen Plan.
effort-text = Mit einem Aufwand statt einer Zeit ergeben derselbe Auftrag und Startwert immer denselben Plan.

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
file-dxf = Originalgröße, für CAD und CAM
file-svg = Die Schnittbilder als Grafik
file-json = Der Plan, für Programme
file-text = Der Plan, für eine Nachricht
plan-file-name = { $job } Schnittplan.{ $ending }
exporting = In Arbeit…
exported = { $name } wurde heruntergeladen.

## The page: the best stock length

advise = Beste Bestelllänge finden
adviser-title = Die beste Länge für { $lot }
close = Schließen
adviser-min = Von, { $unit }
adviser-max = Bis, { $unit }
adviser-step = Schrittweite, { $unit }
adviser-sizes = Max. Anzahl Längen
advise-method-auto = Automatisch
advise-method-strips = Ausgeglichene Streifen
advise-method-search = Bisektion über die Fläche
adviser-needs-lot = Füllen Sie zuerst diese Gruppe aus: ihre Teile und eine Zeile Rohmaterial.
adviser-chart = Materialverbrauch nach Rohlänge. Das Minimum: { $best }.
adviser-axis = Rohlänge, { $unit }
adviser-legend-tried = Geprüft
adviser-legend-best = Beste
adviser-legend-present = Jetziges Rohmaterial
adviser-point = Angezeigter Plan
adviser-not-best = Braucht { $percent } % mehr als die beste Länge
adviser-stock = Zu kaufen
adviser-saves = Ersparnis
adviser-takes-more = Mehrverbrauch
adviser-saves-money = Kostenersparnis
adviser-costs-more = Mehrkosten
adviser-difference = { $amount } ({ $percent } %)
adviser-same = Mit dem jetzigen Rohmaterial ist der Verbrauch gleich.
adviser-purchases = Kaufen Sie { $list }.
adviser-owned = Die Empfehlung geht davon aus, dass alles gekauft wird. Daher zählen die Lagerstücke des jetzigen Plans hier als gekauft.
adviser-over-one = Das sind { $percent } % weniger als mit der besten einzelnen Länge.
adviser-at-end = Das liegt am Rand des Bereichs. Falls andere Längen erhältlich sind, versuchen Sie einen größeren.
adviser-priced = Die Beträge beruhen auf dem Preis des ersten gekauften Rohmaterials, anteilig zur Materialmenge.
adviser-present-short = Aus dem jetzigen Rohmaterial lässt sich diese Gruppe nicht zuschneiden, daher gibt es keinen Vergleich.
adviser-adopt =
    { $count ->
        [one] Diese Länge verwenden
       *[other] Diese Längen verwenden
    }
