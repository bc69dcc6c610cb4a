## Cut lists that cannot be read

not-a-list = This is not a cut list that Kerfwise reads. It reads CSV, TSV, XLSX, XLS, ODS, typed lines and its own job files.
markup-file = This is a web page or XML, whatever its name says. Open it in a spreadsheet, and save it as XLSX or CSV.
damaged-workbook = This workbook is damaged, has a password, or is not XLSX, XLS or ODS. Save it again as XLSX or CSV.
unpacks-too-large = Unpacked, this is past the limit of { $limit } MB.
unknown-sheet = There is no sheet “{ $sheet }”. The workbook has: { $names }.
unknown-label = “{ $label }” is not an encoding. Try windows-1252, windows-1250 or shift_jis.
open-quote = Row { $row }: a cell starts with " and has no closing one, so it runs on into the next rows. Close it, or take it out.
nothing-read = No row with a size was found.
question-decimal = Row { $row }: is “{ $text }” in the thousands, or has it three decimals?
question-pair = Row { $row }: is “{ $text }” a length and a quantity, or a length and a width?

## How a cut list was read

meaning-unused = Not used
meaning-inches = Inches of the length
meaning-size = Length × width
meaning-quantity = Quantity
meaning-type = Type
meaning-enabled = Switched on
no-material = No material
pieces =
    { $count ->
        [one] { $count } piece
       *[other] { $count } pieces
    }
stock-rows =
    { $count ->
        [one] { $count } row of stock
       *[other] { $count } rows of stock
    }
row-number = Row { $row }
sheet-row-number = { $sheet }, row { $row }
skipped-title = It is above the header.
skipped-heading = It is a heading, and says what the rows below are.
skipped-unit = It gives the unit.
skipped-material = It is a heading, taken as the material of the rows below.
skipped-comment = It is a comment.
skipped-total = It is a total.
skipped-type = “{ $kind }” is not sawn from stock.
skipped-disabled = It is switched off.
skipped-none = Its quantity is 0.
skipped-no-size = It has no size.
skipped-no-length = It has no length.
skipped-no-width = It has no width, and its material is cut from sheets.
skipped-quantity = “{ $text }” is not a quantity.
skipped-date = A size is the date { $text }. Spreadsheets make dates of fractions such as 3/4: type it as 0.75, or as text.
skipped-formula = A formula in it was saved without its value. Open the file in a spreadsheet, and save it again.
skipped-slipped = Its cells do not line up with the header. Is a cell missing, or a comma not in quotes?
hidden-sheet = The hidden sheet “{ $sheet }” was not read.
sheet-left-out = The sheet “{ $sheet }” is left out.
note-lines = These are typed lines. Check which number became what.
note-no-header = No header was recognised, so the columns were guessed from their cells.
note-no-quantity = No column gives a quantity, so each row is one piece.
note-no-length = No column was recognised as the length.
note-rival = Column { $number }, “{ $column }”, is not used, as an earlier one has that meaning. Is it the right one, or a second list?
note-maybe-material = “{ $column }” is not used. If it is the material, say so, or its rows will share stock.
note-filled-down = Where “{ $column }” is empty, it is taken from the row above.
note-tiny = Every part would be tiny. Are the sizes in inches, centimetres or metres?
note-blank-quantity =
    { $count ->
        [one] { $count } row has no quantity, and is one piece.
       *[other] { $count } rows have no quantity, and are one piece each.
    }
note-unit-assumed = The list names no unit, so { $unit } is assumed.
note-banding = The banding “{ $text }” was not understood, and is left off. Write it as 2L 1W.
stock-for-no-lot =
    { $count ->
        [one] { $count } row of stock is left out: no lot of its kind is called “{ $material }”.
       *[other] { $count } rows of stock are left out: no lot of their kind is called “{ $material }”.
    }
stock-for-many-lots = Stock with a quantity is left out, as it does not say which of several lots it is for. Give it the lot's material.

## The page: importing

import-title = Import a cut list
paste-label = Cut list
paste-hint =
    Paste rows from a spreadsheet, or type lines such as
    4 x 720 x 560 sides
    2400 x 6
    3 @ 23 5/8"
file-types = Or a file: CSV, TSV, XLSX, XLS, ODS, text, or a saved job.
choose-file = Choose a file
choose-other-file = Another file
reading = Reading…
clerk-failed = This could not be done. The file may be damaged or too large, or a part of Kerfwise did not load: check the connection, and reload the page.
name-columns = Say below which column is the length.
answer-thousands = Thousands: { $number }
answer-decimals = Decimals: { $number }
answer-quantity = Length and quantity
answer-width = Length and width
encoding = Encoding
decimal-mark = Decimal mark
decimal-point = Point
decimal-comma = Comma
columns = Columns
column-number = Column { $number }
rows-are = What the rows are
leave-out = Leave out
skipped-rows =
    { $count ->
        [one] { $count } row is skipped
       *[other] { $count } rows are skipped
    }
skipped-faults = { $count } could not be read
import-now = Import
import-add = Add to this job
import-as-new = As a new job
