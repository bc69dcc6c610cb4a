//! Common stock sizes and a common blade, so that the user need not type them.

use crate::model::{Entry, Kind, LotFile, StockFile, Unit};

const METRIC_SHEETS: [(u32, u32); 8] = [
    (2440, 1220),
    (2500, 1250),
    (2800, 2070),
    (3050, 1220),
    (2750, 1830),
    (3000, 1500),
    (1525, 1525),
    (1820, 910),
];
const IMPERIAL_SHEETS: [(u32, u32); 6] =
    [(96, 48), (97, 49), (120, 48), (60, 60), (48, 48), (48, 24)];
const METRIC_BARS: [u32; 9] = [2400, 3000, 3600, 4000, 4200, 4800, 5000, 6000, 12000];
const IMPERIAL_FEET: [u32; 7] = [6, 8, 10, 12, 16, 20, 24];

/// The common stock sizes of a `system`, which is millimetres or inches, each with its label.
/// The rows are for a job in `unit`.
pub fn common_stock(kind: Kind, system: Unit, unit: Unit) -> Vec<(String, StockFile)> {
    let side = |number: u32| Entry::Number(number.into()).converted(system, unit);
    let sheet = |&(length, width): &(u32, u32)| {
        let row = StockFile {
            length: side(length),
            width: side(width),
            ..StockFile::default()
        };
        (format!("{length} × {width} {}", system.symbol()), row)
    };
    let bar = |label: String, length: u32| {
        let row = StockFile {
            length: side(length),
            ..StockFile::default()
        };
        (label, row)
    };
    match (kind, system) {
        (Kind::Sheet, Unit::Inch) => IMPERIAL_SHEETS.iter().map(sheet).collect(),
        (Kind::Sheet, _) => METRIC_SHEETS.iter().map(sheet).collect(),
        (Kind::Linear, Unit::Inch) => IMPERIAL_FEET
            .map(|feet| bar(format!("{feet} ft"), 12 * feet))
            .into(),
        (Kind::Linear, _) => METRIC_BARS
            .map(|length| bar(format!("{length} mm"), length))
            .into(),
    }
}

/// Every lot starts with a common blade, since a forgotten kerf makes every plan wrong.
pub fn set_usual_rules(lot: &mut LotFile, unit: Unit) {
    let is_sheet = lot.kind == Kind::Sheet;
    let millimetres = |number| Entry::Number(number).converted(Unit::Millimetre, unit);
    if unit == Unit::Inch {
        lot.kerf = Entry::Text("1/8".to_owned());
        lot.min_offcut = Entry::Number(if is_sheet { 8.0 } else { 12.0 });
    } else {
        lot.kerf = millimetres(3.0);
        lot.min_offcut = millimetres(if is_sheet { 200.0 } else { 300.0 });
    }
}
