## Cut lists that cannot be read

not-a-list = This is not a cut list that Kerfwise reads. It reads CSV, TSV, XLSX, XLS, ODS, Markdown, HTML, typed lines and its own job files.
uncalculated = Row { $row }: the formulas in this workbook were never calculated, so their sizes and quantities are unknown. Open it in a spreadsheet, and save it again.
damaged-workbook = This workbook is damaged, has a password, or is not XLSX, XLS or ODS. Save it again as XLSX or CSV.
unpacks-too-large = Unpacked, this is past the limit of { $limit } MB.
unknown-sheet = There is no sheet “{ $sheet }”. The workbook has: { $names }.
unknown-label = “{ $label }” is not an encoding. Try windows-1252, windows-1250 or shift_jis.
open-quote = Row { $row }: a cell starts with " and has no closing one, so it runs on into the next rows. Close it, or take it out.
nothing-read = No row with a size was found.
question-decimal = Row { $row }: is “{ $text }” in the thousands, or has it three decimals?
question-pair = Row { $row }: is “{ $text }” a length and a quantity, or a length and a width?
question-column = What is in column { $number } ({ $examples })? The list can be read in two ways.
question-unit = The list names no unit, and its longest size is { $longest }. Which unit is it in?
question-stock = Are the rows from row { $row } parts to cut, or stock to cut them from?
question-repeat = The list from row { $row } has mostly the same sizes as the one before it. Does it repeat those parts, or add more?
question-table = The table from row { $row } has sizes, but its header does not say so. Are its rows parts to cut?
question-vertical = Row { $row }: does a vertical grain run along the length, or along the width?
question-assembly = “{ $name }” is made { $count } times. Are the quantities below it for one, or for all of them?
settle-with = Say which with { $options }.

## How a cut list was read

meaning-unused = Not used
meaning-inches = Inches of the length
meaning-size = Size, as 720 × 560
meaning-long-edges = Long edges banded
meaning-short-edges = Short edges banded
guessed = guessed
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
skipped-outside = It is outside the tables.
skipped-assembly = It has no size, and names the assembly that the rows below belong to.
skipped-aside = It stands under “{ $heading }”, and so is not a part to cut.
skipped-hardware = It is hardware.
skipped-priced = It has a price, so it is something to buy.
skipped-leftover = It is an offcut that this plan leaves.
skipped-error = A cell holds the spreadsheet's error { $text }.
skipped-several = It has several sizes in one cell. Give each part a row of its own.
skipped-slipped = Its cells do not line up with the header. Is a cell missing, or a comma not in quotes?
hidden-sheet = The hidden sheet “{ $sheet }” was not read.
sheet-left-out = The sheet “{ $sheet }” is left out.
list-left-out = The table from row { $row } is left out, as it does not look like parts to cut.
note-faults =
    { $count ->
        [one] { $count } row could not be read, and is missing from the job.
       *[other] { $count } rows could not be read, and are missing from the job.
    }
note-repeated = The table from row { $row } has the same parts as those before it, so they are counted once.
note-guessed = Some columns were guessed from their cells, as their headers do not say what they are.
note-boxes = The three sizes come in any order, so the longest is the length and the least is the thickness.
note-prose-thicknesses = Row { $row } names several thicknesses, but the parts do not say which is theirs. They will share stock unless you move them apart.
note-unit-shown = The list names no unit, but its sizes look like { $unit }.
note-lines = These are typed lines. Check which number became what.
note-no-header = No header was recognised, so the columns were guessed from their cells.
note-no-quantity = No column gives a quantity, so each row is one piece.
note-no-length = No column was recognised as the length.
note-maybe-material = “{ $column }” is not used. If it is the material, say so, or its rows will share stock.
note-filled-down = Where “{ $column }” is empty, it is taken from the row above.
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
file-types = Or a file: CSV, TSV, XLSX, XLS, ODS, Markdown, HTML, text, or a saved job.
choose-file = Choose a file
choose-other-file = Another file
reading = Reading…
clerk-failed = This could not be done. The file may be damaged or too large, or a part of Kerfwise did not load: check the connection, and reload the page.
name-columns = Say below which column is the length.
answer-thousands = Thousands: { $number }
answer-decimals = Decimals: { $number }
answer-quantity = Length and quantity
answer-width = Length and width
answer-unit = Sizes in { $unit }
answer-along-length = Along the length
answer-along-width = Along the width
answer-each = For one: multiply them
answer-total = For all: keep them
answer-more =
    { $count ->
        [one] and { $count } more material
       *[other] and { $count } more materials
    }
import-materials =
    { $count ->
        [one] { $count } material
       *[other] { $count } materials
    }
keep-all = Keep all
keep-none = Keep none
keep-material = Import { $name }
material-name-of = Name for { $name }
merge-label = Merge { $name } into another material
merge-none = Merge…
merge-apart = Keep apart
merge-into = Into { $name }
more-notices =
    { $count ->
        [one] { $count } more notice
       *[other] { $count } more notices
    }
choices-remembered = Your choices for the last file with these headers are applied.
choices-forget = Forget them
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
