### Every string that a user sees, in Fluent (projectfluent.org). The other languages are translated from this one.

## Files that cannot be read

not-json = This is not a JSON file.
malformed-json = { $detail }
unknown-encoding = The file is not in UTF-8 or UTF-16. Save it again as UTF-8.
unknown-version = This is version { $version } of the format, and this Kerfwise reads version { $known }.
file-too-large = The file is past the limit of { $limit } MB.
file-unreadable = The file could not be read.
too-many-lots = The job is past the limit of { $limit } lots.
too-many-part-rows = The job is past the limit of { $limit } part rows.
too-many-stock-rows = The lot is past the limit of { $limit } stock rows.
too-many-bands = The lot is past the limit of { $limit } bands.
more-faults = …and { $count } more.

## Bad values

no-lots = Add at least one lot.
no-stock = Add the stock to cut from.
no-parts = Add the parts to cut.
size-missing = Enter a size.
not-a-length = “{ $text }” is not a length. Try 720, 2.4 m, 23 5/8 or 8' 3".
not-a-number = “{ $text }” is not a number.
ambiguous-comma = “{ $text }” could mean two things. Write { $thousands } or { $decimal }.
negative = This cannot be negative.
zero = This must be more than 0.
not-whole = This must be a whole number.
too-long = This is past the limit of 1 km.
too-large = This is past the limit of { $limit }.
out-of-range = This must be from { $least } to { $most }.
not-a-choice = This must be one of: { $choices }.
sheets-only = Only a lot of sheets has this.
bars-only = Only a lot of bars has this. Sheets have left, right, top and bottom.
not-a-currency = This must be a code of three letters, such as EUR.
price-missing = Other stock in this lot has a price. Give this one too, or mark it as owned.
unknown-band = The lot has { $count } bands, and they are counted from 0.
banded-away = The banding is as thick as this, which leaves nothing to cut.
trimmed-away = The trims take { $trims } { $unit }, which leaves nothing of this.
too-many-pieces-per-stock = One bar or sheet would hold more than the limit of { $limit } pieces. Is the unit right?
too-many-pieces-for-method = { $method } takes at most { $limit } pieces in a lot, and this one has { $pieces }. Use auto.
range-reversed = The range from { $min } to { $max } is reversed. The shortest length that holds every part is { $shortest }.
range-too-short = This is too short for the longest part ({ $part }). The shortest length that would do is { $shortest }.
range-between-steps = No multiple of { $step } in the range holds every part. The shortest length that would do is { $shortest }.
too-wide-for-any-length = No length would hold { $part }: the stock is { $width } wide after its trims.
strips-need-cross-cuts = strips needs cross cuts, and one stage of rips has none. Use auto.

## A supplier's catalogue

needs-own-name = This needs a name that no other has.
parts-in-catalogue = A material in a catalogue has no parts.
material-missing = Choose a material for these parts.
not-offered = “{ $name }” is not on offer. Choose a material for these parts.
band-not-offered = The edge banding “{ $name }” is not on offer with this material. Choose what to use instead.
material-twice = Two lots are of one material, and would count on the same stock.
not-as-offered = This is not as in the catalogue.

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

## The plan

bars =
    { $count ->
        [one] { $count } bar
       *[other] { $count } bars
    }
sheets =
    { $count ->
        [one] { $count } sheet
       *[other] { $count } sheets
    }
buy = Buy { $stock }
buy-both = Buy { $bars } and { $sheets }
buy-nothing = Nothing to buy
stock-short = The stock is not enough
nothing-cut = Nothing can be cut
percent = { $number }%
list = { $others } and { $last }
figure-cost = Cost
figure-cost-partial = Cost of what is priced
figure-yield = Yield
figure-yield-bars = Yield of bars
figure-yield-sheets = Yield of sheets
figure-pieces = Pieces
figure-patterns = Patterns
figure-cuts = Cuts
figure-trims = Trim cuts
verdict-proven = Proven best
verdict-cheapest-stock = Proven least cost of stock
verdict-most-cut = No plan cuts more length or area
verdict-within = Within { $percent }% of the best possible
verdict-unknown = The best found
shortfall =
    { $count ->
        [one] { $count } piece cannot be cut
       *[other] { $count } pieces cannot be cut
    }
lot-number = Lot { $number }
lot-subtitle = Yield { $percent }% · { $verdict }
owned-stock = owned
pattern-number = Pattern { $number }
pattern-of = { $count } of { $stock }
pattern-of-owned = { $count } of { $stock }, owned
diagram-of =
    { $count ->
        [one] { $stock }, cut into { $count } piece
       *[other] { $stock }, cut into { $count } pieces
    }
key-copies = { $text } ({ $count }×)
piece-at = { $part } at x { $x }, y { $y }
piece-turned-at = { $part } at x { $x }, y { $y }, turned
offcut = Offcut
offcuts = Offcuts
grain = Grain
top = top
bottom = bottom
left = left
right = right
all-edges = all edges
finished-size = finished { $size }
charge-band = Banding · { $band }
charge-cuts = Cuts, with trims
charge-cut-length = Cut length, with trims
unplaced = { $part }: { $count } not cut. { $reason }
reason-ran-out = The stock ran out.
reason-fits-no-stock = It fits no stock.
reason-size = It fits no stock: the largest gives { $usable }.
reason-trim = It fits no stock: the trims leave { $usable }.
reason-grain = It fits no stock along the grain. It would fit { $usable } if it could turn.

## Cut steps

steps-of = { $pattern }: cut steps
step-take-stock = Take { $count } of { $stock }.
step-take-panel = Take panel { $number } ({ $size }).
step-no-cut = It needs no cut.
step-trim =
    { $count ->
        [one] Trim { $size } off the { $edges } edge.
        [4] Trim { $size } off all four edges.
       *[other] Trim { $size } off the { $edges } edges.
    }
step-trim-ends = Trim { $size } off both ends.
step-trim-start = Trim { $size } off the start.
step-trim-end = Trim { $size } off the end.
step-cut =
    { $count ->
        [one] Cut { $size }.
       *[other] Cut { $size }, { $count } times.
    }
step-rip =
    { $count ->
        [one] Rip at { $size }.
       *[other] Rip at { $size }, { $count } times.
    }
step-cross =
    { $count ->
        [one] Cross-cut at { $size }.
       *[other] Cross-cut at { $size }, { $count } times.
    }
step-gives = Gives { $list }.
step-leaves = Leaves { $what }.
step-panel = panel { $number }
step-panels = panels { $first } to { $last }
step-offcut = an offcut of { $size }

## Tables

column-item = Item
column-pattern = Pattern
column-cut = Cut
column-mark = Mark
column-sizes = Sizes
column-x = x
column-y = y
column-rotated = Turned
column-take = Take
column-action = Action
column-fence = Fence
column-gives = Gives
column-leaves = Leaves
column-per = Measured in
xlsx-failed = The plan does not fit a workbook, so use CSV. { $cause }

## Advice on the stock length

advice-order = Order { $lengths }
advice-proven = No length in the range takes less
advice-unproven = The best found
advice-material = Material
advice-others = The next best lengths:
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

## The command

unknown-format = Kerfwise cannot write that kind of file. Its formats are text, json, svg, csv, dxf and xlsx. For PDF, print from the page.
table-needs-csv = --table is for CSV only. A workbook has all the tables.
xlsx-needs-file = A workbook cannot be shown on a terminal. Name a file with -o.
settle-decimal = Name the decimal mark with --decimal point or --decimal comma.
settle-columns = Name the columns with --column, as in --column 3=length.
settle-pair = Say which with --kind linear or --kind sheet.
skipped-line = { $place } skipped (“{ $text }”): { $reason }
note-encoding = The text does not name its encoding, and was read as { $encoding }. If names look wrong, use --encoding.
note-needs-stock = The job has no stock for some parts yet. Add it to the job, or use --stock.
note-needs-kerf = The job has no kerf yet. Add it to the job, or use --kerf.
check-passed = The plan is right for the job.
check-passed-partial = The plan is right for the job, but leaves parts out.

## The page: toolbar and first screen

product = Kerfwise
new = New
jobs = Jobs
import = Import
share = Share
save = Save
print = Print
undo = Undo
redo = Redo
take-back = Undo that
changed-since = That cannot be undone any more, as it has been changed again since.
dismiss = Dismiss
default-file-name = job
welcome-title = What do you need to cut?
welcome-text = List your parts and the stock to be had. Kerfwise says what to buy and how to cut it.
welcome-private = It all runs on this device. Your order never leaves it.
start-bars = Bars and timber
start-bars-text = Cut lengths from timber or metal.
start-sheets = Sheets and panels
start-sheets-text = Cut rectangles from board or glass.
examples = Or see an example
example-house = The timber of a house
example-house-text = 125 beams in seven lots
example-panels = A furniture order
example-panels-text = 66 panels in eight sizes
start-import = Paste or import a cut list
start-typing = Or type one in
drop-hint = From a spreadsheet, a CAD export or a message. You can drop the file anywhere.
recent-jobs = Your jobs
all-jobs = All { $count } jobs
the-link = The link
damaged-link = It is damaged or cut short. Ask for it again, or for the job as a file.
one-file-at-a-time = Files are read one at a time. This one is { $name }.
open-failed = { $name } could not be opened. { $cause }
pasted-text = The pasted text
unknown-example = The examples are “house” and “panels”.
language = Language
machine-made = This translation is machine-made.
update-ready = A new version of Kerfwise is ready. Your jobs stay as they are.
update-now = Update now
load-failed = The planner could not be loaded. Check the connection.
catalogue-failed = The shop's catalogue could not be read.
try-again = Try again

## The planner on a supplier's page

welcome-shop = List your parts, and see what to buy, what it costs and how it is cut.
start-material = Or choose a material, and type your parts
choose = Choose…
add-material = Add a material
from-catalogue = From the catalogue
banding-hint = For edge banding, open a part's ⋯ menu.
sizes-finished = Enter finished sizes: the banding's thickness is taken off for you.
sizes-as-cut = Parts are cut to the sizes that you enter, and the banding adds to them.
submit = Add to cart
form-needs-plan = Finish the cut list first: every part must be in the plan.

## The page: stored jobs and links

jobs-text = Jobs are kept in this browser as you type. To keep one elsewhere, open it and choose Save.
no-jobs = No jobs yet. Each is kept here as you type it.
rename-job = Rename { $name }
copy-job = Copy { $name }
delete = Delete { $name }
copy-of = { $name } (copy)
deleted = “{ $name }” is deleted.
changed-in-two-tabs = This was changed in another tab too. Both versions are kept: this one is now a copy.
storage-blocked = This browser does not let Kerfwise store anything, so your jobs last only until you close the page. Choose Save to keep one as a file.
storage-full = This browser's storage is full, so your latest changes are not stored. Choose Save to keep them as a file, or delete old jobs.
share-title = Share this job
share-text = The link holds the whole job as it is now, and nothing is uploaded. Whoever opens it gets a copy of their own.
share-plan = With this very plan, as for a tablet at the saw
share-link = Link
share-long = The link has { $count } characters, and some mail and chat programs cut long ones short. A saved file is safer.
copy-link = Copy
copied = Copied.
copy-failed = The browser would not copy it. Select the link and copy it yourself.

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

## The page: the order

order = Order
job-name = Job name
job-name-hint = Untitled job
unit = Unit
currency = Currency
converted = The sizes were converted. Were they meant as { $unit } all along?
keep-numbers = Keep the numbers
lot-name = Material
lot-name-hint = Material, such as Oak 18 mm
kind = Kind of stock
kind-linear = Bars
kind-sheet = Sheets
remove-lot = Remove { $lot }
add-bars = Add bars
add-sheets = Add sheets
parts = Parts
stock = Stock
cutting = Cutting
column-name = Name
column-length = Length
column-width = Width
column-thickness = Thickness
column-quantity = Qty
column-cost = Price
column-rotate = May turn
column-owned = Owned
part-cell = { $column }, part { $row }
stock-cell = { $column }, stock { $row }
band-cell = { $column }, band { $row }
sort-by = Sort by { $column }
more = More
remove = Remove
duplicate = Duplicate
switch-off = Switch off
switch-on = Switch on
choose-stock = Common and saved stock
ask-stock = What will you cut these from?
common-sizes = Common sizes
metric = Metric
imperial = Imperial
stock-for-all =
    { $count ->
        [one] Add the size to the other lot with no stock too
       *[other] Add the size to the { $count } other lots with no stock too
    }
my-materials = Your materials
name-material = Name the material, and you can save it with its stock, kerf, trims and prices.
save-material = Save as one of your materials
update-material = Update your saved material
material-saved = “{ $name }” is saved with its stock, kerf, trims and prices.
owned-changed = Its owned stock is now this lot's: { $added } in, { $taken } out.
owned-gone =
    { $count ->
        [one] One owned piece here is not in your saved stock of this material. Is it used, or not saved yet?
       *[other] { $count } owned pieces here are not in your saved stock of this material. Are they used, or not saved yet?
    }
add-row-hint = Add…
unlimited = any
kerf = Kerf
min-offcut = Least offcut
cut-price = Price of a cut
cut-length-price = Price per { $per } cut
price-per = Price/{ $per }
max-stages = Stages at most
trim-start = Trim start
trim-end = Trim end
trim-left = Trim left
trim-right = Trim right
trim-top = Trim top
trim-bottom = Trim bottom
banding = Edge banding
banding-text = Edge banding. The top and bottom edges run along the part's length.
subtract-banding = Sizes are finished sizes: take the banding's thickness off
band-number = Band { $number }
no-band = None
new-band = A new band
edge-top = Top edge
edge-bottom = Bottom edge
edge-left = Left edge
edge-right = Right edge
first-cut = First cut
first-cut-any = Either
first-cut-rip = Rip
first-cut-cross = Cross
advanced = Advanced
method = Method
method-auto = Automatic (recommended)
method-ffd = First fit decreasing (bars)
method-bfd = Best fit decreasing (bars)
method-rffd = Revised first fit (bars)
method-r-rffd = Recursive revised first fit (bars)
method-ga = Genetic algorithm (bars)
method-enumerate = Exact enumeration (bars)
method-mpga = Multi-phase genetic algorithm (sheets)
time = Seconds at most
seed = Seed
effort = Effort
fewer-patterns = Pay for fewer patterns: % over the least cost
fewer-patterns-hint = Nothing
compare = Compare methods
compare-lot = Lot to compare on
compare-stock = Stock, { $unit }
compare-area = Stock, { $unit }²
compare-time = Time
compare-seconds = { $seconds } s
compare-waiting = Waiting
compare-failed = It gave no plan.
effort-text = With an effort in place of a time, the same order and seed always give the same plan.

## The page: the plan

plan = Plan
plan-waiting = The plan follows as soon as the order is filled in.
plan-needs-stock = Choose the stock to cut from, and the plan follows.
plan-blocked =
    { $count ->
        [one] One entry needs a look before this order can be planned.
       *[other] { $count } entries need a look before this order can be planned.
    }
plan-outdated = The plan below is for an earlier order.
go-to-plan = See the plan
show-fault = Show me
searching = Searching…
searching-better = Looking for a better plan…
finished = Search finished.
stopped = Stopped. This is the best plan found.
stopped-early = Stopped before a plan was found.
stop = Stop
search-again = Search again
worker-replaced = A search worker stopped and was replaced. The best plan so far is kept.
workers-failed = The search could not be kept running. Your order is safe. Reload the page.
check-failed = The plan failed its check, so it is not shown. This is a fault in Kerfwise. Try another method under Advanced.
shopping-list = Shopping list
plan-kept = This plan is kept as it was printed, exported, ordered or taken to the saw.
plan-anew = Plan anew
plan-released = The kept plan is let go. A new one may not match what was printed or cut.
plan-half-cut = You have begun to cut another plan, and the order has changed since.
back-to-kept = Go back to it
ticks-replaced = This plan has taken the place of the one that you had begun to cut.
zoom-help = Diagram. Plus and minus zoom, 0 shows all, and the arrow keys move it.
zoom-in = Zoom in
zoom-out = Zoom out
zoom-fit = Show all
book-offcuts = Update your stock
offcuts-need-names = Name each material, and its offcuts can go into your saved stock.
offcuts-offer =
    { $added ->
        [0] Once it is cut, take the owned stock that it uses out of your saved materials.
       *[other] { $taken ->
            [0] Once it is cut, put these offcuts into your saved materials as owned stock.
           *[other] Once it is cut, put these offcuts into your saved materials, and take out the owned stock that it uses.
        }
    }
offcuts-booked = Your saved stock is updated for this job: { $added } in, { $taken } out.
offcuts-booked-earlier = Your saved stock was updated for an earlier plan of this job. Undo that to update it for this one.
offcuts-used-since =
    { $count ->
        [one] That cannot be undone: one of its offcuts is no longer in your saved stock.
       *[other] That cannot be undone: { $count } of its offcuts are no longer in your saved stock.
    }
owned-missing =
    { $count ->
        [one] One owned piece that this plan uses was not in your saved stock, so it could not be taken out.
       *[other] { $count } owned pieces that this plan uses were not in your saved stock, so they could not be taken out.
    }

## The page: at the saw, on paper and as files

workshop = Cut step by step
workshop-progress = { $finished } of { $all } cut
step-place =
    Step { $step } of { $steps }{ $copies ->
        [1] {""}
       *[other] {" "}· number { $copy } of { $copies }
    }
step-done = Done
step-back = Back
next-pattern = Next pattern
pattern-finished = This pattern is cut.
plan-finished = Everything is cut.
tick-pattern =
    { $count ->
        [one] Tick off the whole pattern
       *[other] Tick off all { $count }, as when cut in a stack
    }
output = Print, labels and files
print-text = The shopping list and totals, then each pattern. For a PDF, choose that as the printer.
with-steps = With the cut steps
print-plan = Print the plan
nothing-to-print = There is no plan for the order as it stands.
labels = Labels
labels-text = One for each piece and offcut, { $count } in all, in cutting order. Print at 100% with no margins.
labels-many = { $most } labels are printed at a time.
labels-first = Start at label
labels-used = Already used
label-sheet = Label sheet
print-labels = Print labels
labels-sent = The labels have gone to the print dialog.
files = Files
file-xlsx = Lists and cuts, for a spreadsheet
file-csv = Shopping list, pieces and offcuts
file-dxf = True size, for CAD and CAM
file-svg = The diagrams as a picture
file-json = The plan, for programs
file-text = The plan, for a message
plan-file-name = { $job } plan.{ $ending }
exporting = Working…
exported = { $name } is downloaded.

## The page: the best stock length

advise = Find the best length to order
adviser-title = The best length for { $lot }
close = Close
adviser-min = From, { $unit }
adviser-max = To, { $unit }
adviser-step = In steps of, { $unit }
adviser-sizes = Lengths at most
advise-method-auto = Automatic
advise-method-strips = Balanced strips
advise-method-search = Bisection on area
adviser-needs-lot = Fill in this lot first: its parts, and one row of stock.
adviser-chart = Material against stock length. The least is { $best }.
adviser-axis = Stock length, { $unit }
adviser-legend-tried = Tried
adviser-legend-best = Best
adviser-legend-present = Present stock
adviser-point = Plan shown
adviser-not-best = Takes { $percent }% more than the best
adviser-stock = To buy
adviser-saves = Saves
adviser-takes-more = Takes more
adviser-saves-money = Saves in money
adviser-costs-more = Costs more
adviser-difference = { $amount } ({ $percent }%)
adviser-same = The present stock takes just as much.
adviser-purchases = Buy { $list }.
adviser-owned = Advice is for buying everything, so the owned stock of the present plan counts here as bought.
adviser-over-one = That is { $percent }% less than the best single length takes.
adviser-at-end = This is an end of the range. If other lengths are to be had, try a wider one.
adviser-priced = Money is at the price of the first bought stock, in proportion to the material.
adviser-present-short = The present stock cannot cut this lot, so there is nothing to compare with.
adviser-adopt =
    { $count ->
        [one] Use this length
       *[other] Use these lengths
    }
