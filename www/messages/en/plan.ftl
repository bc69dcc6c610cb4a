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
column-table = Table
term-buy = buy
term-banding = banding
term-cutting = cutting
term-not-cut = not cut
term-yes = yes
term-no = no
term-stock = stock
term-rest = rest
term-offcut = offcut
term-waste = waste
term-part = part { $mark }
term-panel = panel { $number }
term-rip = rip
term-cross = cross
term-trim-top = trim top
term-trim-bottom = trim bottom
term-trim-left = trim left
term-trim-right = trim right
term-trim-start = trim start
term-trim-end = trim end
xlsx-failed = The plan does not fit a workbook, so use CSV. { $cause }
