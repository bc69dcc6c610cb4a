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
