//! The sections that DXF 2007 demands around a drawing's entities.
//!
//! They hold the least that a reader accepts. A plan affects only the unit and the opening view.

use super::layer::Layer;
use super::writer::{Handle, Writer, put};
use crate::model::Unit;

/// The two blocks that every drawing has, each with the handle of its record.
const SPACES: [(&str, Handle); 2] = [
    ("*Model_Space", Handle::MODEL_SPACE),
    ("*Paper_Space", Handle::PAPER_SPACE),
];

pub fn header(out: &mut Writer, unit: Unit, next_handle: Handle) {
    let unit_code = match unit {
        Unit::Inch => 1,
        Unit::Millimetre => 4,
        Unit::Centimetre => 5,
        Unit::Metre => 6,
    };
    let is_metric = unit != Unit::Inch;
    put!(out, 9 => "$ACADVER", 1 => "AC1021");
    put!(out, 9 => "$DWGCODEPAGE", 3 => "ANSI_1252");
    put!(out, 9 => "$HANDSEED", 5 => next_handle);
    put!(out, 9 => "$INSUNITS", 70 => unit_code);
    put!(out, 9 => "$MEASUREMENT", 70 => u8::from(is_metric));
}

/// AutoCAD wants a record of every kind of object in the drawing that is not built into it.
pub fn classes(out: &mut Writer) {
    let mut class = |kind: &str, class: &str| {
        put!(out, 0 => "CLASS", 1 => kind, 2 => class, 3 => "ObjectDBX Classes");
        // It has no proxy flags and one instance, was never a proxy, and is no entity.
        put!(out, 90 => 0, 91 => 1, 280 => 0, 281 => 0);
    };
    class("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault");
    class("ACDBPLACEHOLDER", "AcDbPlaceHolder");
}

/// Writes the symbol tables. The drawing opens with a view of everything between the two corners.
pub fn tables(out: &mut Writer, [[left, bottom], [right, top]]: [[f64; 2]; 2]) {
    table(out, "VPORT", "Viewport", &["*Active"], |out, _| {
        // The viewport fills the window. Its centre, its height and its aspect ratio follow.
        put!(out, 10 => 0, 20 => 0, 11 => 1, 21 => 1);
        put!(out, 12 => left.midpoint(right), 22 => bottom.midpoint(top));
        put!(out, 40 => 1.1 * (top - bottom).max(right - left), 41 => 1);
    });
    let line_types = ["ByBlock", "ByLayer", "Continuous"];
    table(out, "LTYPE", "Linetype", &line_types, |out, _| {
        // None of them has dashes.
        put!(out, 3 => "", 72 => 65, 73 => 0, 40 => 0);
    });
    let layers = Layer::ALL.map(Layer::name);
    table(out, "LAYER", "Layer", &layers, |out, index| {
        // A line weight of -3 is the reader's default.
        put!(out, 62 => Layer::ALL[index].colour(), 6 => "Continuous");
        put!(out, 370 => -3, 390 => Handle::PLOT_STYLE);
    });
    table(out, "STYLE", "TextStyle", &["Standard"], |out, _| {
        // The text is upright Arial, of no fixed height.
        put!(out, 40 => 0, 41 => 1, 50 => 0, 71 => 0, 42 => 1, 3 => "arial.ttf", 4 => "");
    });
    table(out, "VIEW", "View", &[], |_, _| {});
    table(out, "UCS", "UCS", &[], |_, _| {});
    table(out, "APPID", "RegApp", &["ACAD"], |_, _| {});
    table(out, "DIMSTYLE", "DimStyle", &["Standard"], |_, _| {});
    let spaces = SPACES.map(|(name, _)| name);
    table(out, "BLOCK_RECORD", "Block", &spaces, |_, _| {});
}

/// Writes a table with a record for each name. `fields` writes the rest of the record at an index.
fn table(
    out: &mut Writer,
    kind: &str,
    class: &str,
    names: &[&str],
    fields: impl Fn(&mut Writer, usize),
) {
    let table = out.new_handle();
    put!(out, 0 => "TABLE", 2 => kind, 5 => table, 330 => 0);
    put!(out, 100 => "AcDbSymbolTable", 70 => names.len());
    if kind == "DIMSTYLE" {
        out.put(100, "AcDbDimStyleTable");
    }
    // In a dimension style, group code 5 names a block, so the handle has another.
    let handle_code = if kind == "DIMSTYLE" { 105 } else { 5 };
    for (index, name) in names.iter().enumerate() {
        let handle = if kind == "BLOCK_RECORD" {
            SPACES[index].1
        } else {
            out.new_handle()
        };
        out.put(0, kind);
        out.put(handle_code, handle);
        put!(out, 330 => table, 100 => "AcDbSymbolTableRecord");
        put!(out, 100 => format!("AcDb{class}TableRecord"), 2 => name, 70 => 0);
        fields(out, index);
    }
    out.put(0, "ENDTAB");
}

pub fn blocks(out: &mut Writer) {
    for (name, record) in SPACES {
        out.begin_entity("BLOCK", record, Layer::Default, "AcDbBlockBegin");
        put!(out, 2 => name, 70 => 0, 10 => 0, 20 => 0, 30 => 0, 3 => name, 1 => "");
        out.begin_entity("ENDBLK", record, Layer::Default, "AcDbBlockEnd");
    }
}

/// Writes the root dictionary, with no groups and with the one plot style that the layers name.
pub fn objects(out: &mut Writer) {
    put!(out, 0 => "DICTIONARY", 5 => Handle::ROOT, 330 => 0, 100 => "AcDbDictionary");
    put!(out, 3 => "ACAD_GROUP", 350 => Handle::GROUPS);
    put!(out, 3 => "ACAD_PLOTSTYLENAME", 350 => Handle::PLOT_STYLES);

    put!(out, 0 => "DICTIONARY", 5 => Handle::GROUPS, 330 => Handle::ROOT);
    put!(out, 100 => "AcDbDictionary");

    put!(out, 0 => "ACDBDICTIONARYWDFLT", 5 => Handle::PLOT_STYLES, 330 => Handle::ROOT);
    put!(out, 100 => "AcDbDictionary", 3 => "Normal", 350 => Handle::PLOT_STYLE);
    put!(out, 100 => "AcDbDictionaryWithDefault", 340 => Handle::PLOT_STYLE);

    put!(out, 0 => "ACDBPLACEHOLDER", 5 => Handle::PLOT_STYLE, 330 => Handle::PLOT_STYLES);
}
