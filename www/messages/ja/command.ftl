### Machine-made translation of en/command.ftl.

## The command

unknown-format = Kerfwiseはこの種類のファイルを書き出せません。対応形式はtext、json、svg、csv、dxf、xlsxです。PDFはページから印刷してください。
table-needs-csv = --table はCSV専用です。ブックにはすべての表が入ります。
semicolons-need-csv = --semicolons はCSV専用です。
xlsx-needs-file = ブックはターミナルに表示できません。-o でファイルを指定してください。
settle-columns = --column 3=length のように、--column で列を指定してください。
skipped-line = { $place }をスキップしました（「{ $text }」）：{ $reason }
note-encoding = 文字コードの指定がないため、{ $encoding }として読み込みました。名前が文字化けする場合は --encoding を使ってください。
note-needs-stock = 一部の部材にまだ原材がありません。案件に追加するか、--stock を使ってください。
note-needs-kerf = 刃厚がまだありません。案件に追加するか、--kerf を使ってください。
check-passed = 木取りは案件に合っています。
check-passed-partial = 木取りは案件に合っていますが、含まれない部材があります。
