### Machine-made translation of en/command.ftl.

## The command

unknown-format = Kerfwise ne peut pas écrire ce type de fichier. Ses formats sont text, json, svg, csv, dxf et xlsx. Pour un PDF, imprimez depuis la page.
table-needs-csv = --table ne sert que pour le CSV. Un classeur contient tous les tableaux.
semicolons-need-csv = --semicolons ne vaut que pour le CSV.
xlsx-needs-file = Un classeur ne peut pas s’afficher dans un terminal. Indiquez un fichier avec -o.
settle-columns = Indiquez les colonnes avec --column, par exemple --column 3=length.
skipped-line = { $place } ignorée (« { $text } ») : { $reason }
note-encoding = Le texte n’indique pas son encodage et a été lu en { $encoding }. Si les noms semblent faux, utilisez --encoding.
note-needs-stock = Le projet n’a pas encore de stock pour certaines pièces. Ajoutez-le au projet, ou utilisez --stock.
note-needs-kerf = Le projet n’a pas encore de trait de scie. Ajoutez-le au projet, ou utilisez --kerf.
check-passed = Le plan est conforme au projet.
check-passed-partial = Le plan est conforme au projet, mais omet des pièces.
