### Machine-made translation of en/faults.ftl.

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
