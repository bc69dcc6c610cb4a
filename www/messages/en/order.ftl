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
column-reference = Reference
column-note = Note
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
reference-hint = Order, cabinet or position
note-hint = Printed on its label
optional = optional
thousands-or-decimals = Is “{ $text }” in the thousands, or has it three decimals?
as-thousands = Thousands: { $number }
as-decimals = Decimals: { $number }
answer-is-for-all =
    { $count ->
        [2] for both numbers
       *[other] for all { $count } such numbers
    }
size-below-kerf = { $size } is less than the kerf. Are the number and its unit right?
size-far-smaller = { $size } is far smaller than the other sizes. Are the number and its unit right?
size-far-larger = { $size } is far larger than the other sizes. Are the number and its unit right?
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
