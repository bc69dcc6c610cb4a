### Machine-made translation of en/order.ftl.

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
column-reference = Referenz
column-note = Notiz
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
reference-hint = Auftrag, Schrank oder Position
note-hint = Steht auf dem Etikett
optional = optional
thousands-or-decimals = Hat „{ $text }“ ein Tausenderzeichen oder drei Nachkommastellen?
as-thousands = Tausender: { $number }
as-decimals = Nachkommastellen: { $number }
answer-is-for-all =
    { $count ->
        [2] für beide Zahlen
       *[other] für alle { $count } Zahlen dieser Art
    }
size-below-kerf = { $size } ist weniger als die Schnittfuge. Stimmen Zahl und Einheit?
size-far-smaller = { $size } ist viel kleiner als die anderen Maße. Stimmen Zahl und Einheit?
size-far-larger = { $size } ist viel größer als die anderen Maße. Stimmen Zahl und Einheit?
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
