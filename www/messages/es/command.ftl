### Machine-made translation of en/command.ftl.

## The command

unknown-format = Kerfwise no puede escribir ese tipo de archivo. Sus formatos son text, json, svg, csv, dxf y xlsx. Para PDF, imprima desde la página.
table-needs-csv = --table es solo para CSV. Un libro contiene todas las tablas.
semicolons-need-csv = --semicolons es solo para CSV.
xlsx-needs-file = Un libro no se puede mostrar en un terminal. Indique un archivo con -o.
settle-columns = Indique las columnas con --column, como en --column 3=length.
skipped-line = { $place } omitida («{ $text }»): { $reason }
note-encoding = El texto no indica su codificación y se ha leído como { $encoding }. Si los nombres se ven mal, use --encoding.
note-needs-stock = El trabajo aún no tiene stock para algunas piezas. Añádalo al trabajo o use --stock.
note-needs-kerf = El trabajo aún no tiene ancho de corte. Añádalo al trabajo o use --kerf.
check-passed = El plan es correcto para el trabajo.
check-passed-partial = El plan es correcto para el trabajo, pero deja piezas fuera.
