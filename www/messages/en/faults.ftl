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
