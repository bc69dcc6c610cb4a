### Machine-made translation of en/command.ftl.

## The command

unknown-format = Diese Dateiart kann Kerfwise nicht schreiben. Die Formate sind text, json, svg, csv, dxf und xlsx. Für ein PDF drucken Sie von der Webseite aus.
table-needs-csv = --table gilt nur für CSV. Eine Arbeitsmappe enthält alle Tabellen.
semicolons-need-csv = --semicolons gilt nur für CSV.
xlsx-needs-file = Eine Arbeitsmappe lässt sich nicht im Terminal anzeigen. Geben Sie mit -o eine Datei an.
settle-columns = Geben Sie die Spalten mit --column an, etwa --column 3=length.
skipped-line = { $place } übersprungen („{ $text }“): { $reason }
note-encoding = Der Text nennt seine Zeichenkodierung nicht und wurde als { $encoding } gelesen. Falls Namen falsch aussehen, verwenden Sie --encoding.
note-needs-stock = Für einige Teile hat das Projekt noch kein Rohmaterial. Ergänzen Sie es im Projekt, oder verwenden Sie --stock.
note-needs-kerf = Das Projekt hat noch keine Schnittfuge. Ergänzen Sie sie im Projekt, oder verwenden Sie --kerf.
check-passed = Der Plan ist für das Projekt korrekt.
check-passed-partial = Der Plan ist für das Projekt korrekt, lässt aber Teile aus.
