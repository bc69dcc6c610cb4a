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
plan-reads-decimals = This plan reads “{ $text }” as a number with decimals. Was it meant in the thousands?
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
offcuts-need-own-names = Two different materials are called “{ $name }”. Give each a name of its own, and their offcuts can go into your saved stock.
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
csv-for-excel = CSV for Excel
file-plain-csv = The same with commas, for programs
file-dxf = True size, for CAD and CAM
file-svg = The diagrams as a picture
file-json = The plan, for programs
file-text = The plan, for a message
plan-file-name = { $job } plan.{ $ending }
exporting = Working…
exported = { $name } is downloaded.
