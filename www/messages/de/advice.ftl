### Machine-made translation of en/advice.ftl.

## Advice on the stock length

advice-order = { $lengths } bestellen
advice-instead = Bei Bestellung von { $lengths }
advice-keep = Bisherige Länge beibehalten
advice-keep-why = Die beste Länge im Bereich würde nichts sparen.
advice-nothing = Nichts zu bestellen
advice-nothing-why = Der eigene Bestand reicht für alle Teile.
advice-proven = Keine Länge im Bereich braucht weniger
advice-unproven = Bestes gefundenes Ergebnis
advice-material = Material
advice-present = Das jetzige Rohmaterial braucht { $material }.
advice-totals = Das kostet insgesamt { $total }. Das jetzige Rohmaterial braucht { $material } und kostet { $present }.
advice-others = Die nächstbesten Längen:
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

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
adviser-owned = Aus dem eigenen Bestand: { $list }.
adviser-afresh = Mit festem Aufwand oder einem anderen Verfahren wird die neue Länge von vorn geplant, und dieser Plan kann mehr verbrauchen.
adviser-over-one = Das sind { $percent } % weniger als mit der besten einzelnen Länge.
adviser-at-end = Das liegt am Rand des Bereichs. Falls andere Längen erhältlich sind, versuchen Sie einen größeren.
adviser-priced = Die Beträge beruhen auf dem Preis des ersten gekauften Rohmaterials, anteilig zur Materialmenge.
adviser-present-short = Aus dem jetzigen Rohmaterial lässt sich diese Gruppe nicht zuschneiden, daher gibt es keinen Vergleich.
adviser-adopt =
    { $count ->
        [one] Diese Länge verwenden
       *[other] Diese Längen verwenden
    }
