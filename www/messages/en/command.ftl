## The command

unknown-format = Kerfwise cannot write that kind of file. Its formats are text, json, svg, csv, dxf and xlsx. For PDF, print from the page.
table-needs-csv = --table is for CSV only. A workbook has all the tables.
semicolons-need-csv = --semicolons is for CSV only.
xlsx-needs-file = A workbook cannot be shown on a terminal. Name a file with -o.
settle-columns = Name the columns with --column, as in --column 3=length.
skipped-line = { $place } skipped (“{ $text }”): { $reason }
note-encoding = The text does not name its encoding, and was read as { $encoding }. If names look wrong, use --encoding.
note-needs-stock = The job has no stock for some parts yet. Add it to the job, or use --stock.
note-needs-kerf = The job has no kerf yet. Add it to the job, or use --kerf.
check-passed = The plan is right for the job.
check-passed-partial = The plan is right for the job, but leaves parts out.
