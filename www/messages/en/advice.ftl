## Advice on the stock length

advice-order = Order { $lengths }
advice-instead = If you ordered { $lengths }
advice-keep = Keep your present length
advice-keep-why = The best length in the range would save you nothing.
advice-nothing = Nothing to order
advice-nothing-why = The stock that you own cuts every part.
advice-proven = No length in the range takes less
advice-unproven = The best found
advice-material = Material
advice-present = The present stock takes { $material }.
advice-totals = It costs { $total } in all. The present stock takes { $material } and costs { $present }.
advice-others = The next best lengths:
square-metres = { $number } m²
square-feet = { $number } ft²
metres = { $number } m
feet = { $number } ft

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
adviser-owned = From your own stock, use { $list }.
adviser-afresh = With a fixed effort or another method under Advanced, the new length is planned afresh, and that plan may take more.
adviser-over-one = That is { $percent }% less than the best single length takes.
adviser-at-end = This is an end of the range. If other lengths are to be had, try a wider one.
adviser-priced = Money is at the price of the first bought stock, in proportion to the material.
adviser-present-short = The present stock cannot cut this lot, so there is nothing to compare with.
adviser-adopt =
    { $count ->
        [one] Use this length
       *[other] Use these lengths
    }
