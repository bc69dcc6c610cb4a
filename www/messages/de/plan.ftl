### Machine-made translation of en/plan.ftl.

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
column-table = Tabelle
term-buy = kaufen
term-banding = Umleimer
term-cutting = Zuschnitt
term-not-cut = nicht geschnitten
term-yes = ja
term-no = nein
term-stock = Rohmaterial
term-rest = Rest
term-offcut = Reststück
term-waste = Abfall
term-part = Teil { $mark }
term-panel = Abschnitt { $number }
term-rip = Längsschnitt
term-cross = Querschnitt
term-trim-top = oben besäumen
term-trim-bottom = unten besäumen
term-trim-left = links besäumen
term-trim-right = rechts besäumen
term-trim-start = Anfang kappen
term-trim-end = Ende kappen
xlsx-failed = Der Plan passt nicht in eine Arbeitsmappe, verwenden Sie CSV. { $cause }
