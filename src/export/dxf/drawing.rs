//! As much of DXF 2007 as a plan needs. That version is the first in UTF-8, and demands all these tables.

use std::fmt::{Display, Write};

use crate::model::Unit;

/// The most bytes of text in one value.
const CHUNK: usize = 240;
/// The handles of what others refer to. All further ones count on from the last.
const MODEL_SPACE: u32 = 1;
const PAPER_SPACE: u32 = 2;
const ROOT: u32 = 3;
const GROUPS: u32 = 4;
const PLOT_STYLES: u32 = 5;
const PLOT_STYLE: u32 = 6;

#[derive(Clone, Copy)]
pub enum Layer {
    Board,
    Part,
    Offcut,
    Cut,
}

/// In the order of [`Layer`], each with its colour.
const LAYERS: [(&str, u8); 5] = [
    ("BOARD", 7),
    ("PART", 5),
    ("OFFCUT", 3),
    ("CUT", 1),
    ("0", 7),
];

/// The kinds of object in the drawing that are not built into AutoCAD, each with its C++ class. AutoCAD wants a CLASS
/// record for every such kind.
const CLASSES: [(&str, &str); 2] = [
    ("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
    ("ACDBPLACEHOLDER", "AcDbPlaceHolder"),
];

#[derive(Default)]
pub struct Drawing {
    text: String,
    handles: u32,
    extent: Option<[[f64; 2]; 2]>,
}

/// Writes pairs of group code and value.
macro_rules! put {
    ($drawing:expr $(, $code:literal => $value:expr)+ $(,)?) => {{ $($drawing.put($code, $value);)+ }};
}

struct Handle(u32);

impl Display for Handle {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{:X}", self.0)
    }
}

impl Drawing {
    fn put(&mut self, code: u16, value: impl Display) {
        // A string takes any write.
        _ = write!(self.text, "{code:>3}\r\n{value}\r\n");
    }

    fn handle(&mut self) -> u32 {
        self.handles += 1;
        PLOT_STYLE + self.handles
    }

    fn entity(&mut self, kind: &str, owner: u32, layer: &str, class: &str) {
        let handle = Handle(self.handle());
        put!(self, 0 => kind, 5 => handle, 330 => Handle(owner), 100 => "AcDbEntity", 8 => layer, 100 => class);
    }

    fn point(&mut self, code: u16, point: [f64; 2]) {
        let [x, y] = point.map(|number| (number * 1e9).round() / 1e9);
        self.put(code, x);
        self.put(code + 10, y);
        let [least, most] = self.extent.unwrap_or([point; 2]);
        self.extent = Some([
            [least[0].min(x), least[1].min(y)],
            [most[0].max(x), most[1].max(y)],
        ]);
    }

    pub fn rectangle(&mut self, layer: Layer, [[left, top], [right, bottom]]: [[f64; 2]; 2]) {
        self.entity(
            "LWPOLYLINE",
            MODEL_SPACE,
            LAYERS[layer as usize].0,
            "AcDbPolyline",
        );
        put!(self, 90 => 4, 70 => 1);
        [[left, bottom], [right, bottom], [right, top], [left, top]]
            .into_iter()
            .for_each(|corner| self.point(10, corner));
    }

    pub fn line(&mut self, layer: Layer, [start, end]: [[f64; 2]; 2]) {
        self.entity("LINE", MODEL_SPACE, LAYERS[layer as usize].0, "AcDbLine");
        self.point(10, start);
        self.point(11, end);
    }

    /// Centred on `middle`.
    pub fn text(&mut self, layer: Layer, middle: [f64; 2], height: f64, text: &str) {
        self.entity("MTEXT", MODEL_SPACE, LAYERS[layer as usize].0, "AcDbMText");
        self.point(10, middle);
        put!(self, 40 => height, 71 => 5);
        let mut chunk = String::new();
        for piece in escaped(text) {
            if chunk.len() + piece.len() > CHUNK {
                self.put(3, std::mem::take(&mut chunk));
            }
            chunk += &piece;
        }
        self.put(1, chunk);
    }

    pub fn finish(mut self, unit: Unit) -> String {
        let entities = std::mem::take(&mut self.text);
        self.section("CLASSES", Self::classes);
        self.section("TABLES", Self::tables);
        self.section("BLOCKS", Self::blocks);
        self.section("ENTITIES", |drawing| drawing.text += &entities);
        self.section("OBJECTS", Self::objects);
        self.put(0, "EOF");
        // The header comes first, but names the next free handle.
        let (body, next) = (std::mem::take(&mut self.text), Handle(self.handle()));
        let code = match unit {
            Unit::Inch => 1,
            Unit::Millimetre => 4,
            Unit::Centimetre => 5,
            Unit::Metre => 6,
        };
        self.section("HEADER", |drawing| {
            put!(drawing, 9 => "$ACADVER", 1 => "AC1021", 9 => "$DWGCODEPAGE", 3 => "ANSI_1252", 9 => "$HANDSEED", 5 => next);
            put!(drawing, 9 => "$INSUNITS", 70 => code, 9 => "$MEASUREMENT", 70 => u8::from(unit != Unit::Inch));
        });
        self.text + &body
    }

    fn section(&mut self, name: &str, contents: impl FnOnce(&mut Self)) {
        put!(self, 0 => "SECTION", 2 => name);
        contents(self);
        self.put(0, "ENDSEC");
    }

    fn classes(&mut self) {
        for (kind, class) in CLASSES {
            put!(self, 0 => "CLASS", 1 => kind, 2 => class, 3 => "ObjectDBX Classes");
            // It has no proxy flags and one instance, was never a proxy, and is no entity.
            put!(self, 90 => 0, 91 => 1, 280 => 0, 281 => 0);
        }
    }

    /// `fields` writes what the record at an index has beyond its name.
    fn table(
        &mut self,
        kind: &str,
        class: &str,
        names: &[&str],
        fields: impl Fn(&mut Self, usize),
    ) {
        let table = self.handle();
        put!(self, 0 => "TABLE", 2 => kind, 5 => Handle(table), 330 => 0, 100 => "AcDbSymbolTable", 70 => names.len());
        if kind == "DIMSTYLE" {
            self.put(100, "AcDbDimStyleTable");
        }
        for (index, name) in names.iter().enumerate() {
            let handle = if kind == "BLOCK_RECORD" {
                MODEL_SPACE + index as u32
            } else {
                self.handle()
            };
            self.put(0, kind);
            // In a dimension style, group code 5 names a block, so the handle has another.
            self.put(if kind == "DIMSTYLE" { 105 } else { 5 }, Handle(handle));
            put!(self, 330 => Handle(table), 100 => "AcDbSymbolTableRecord");
            put!(self, 100 => format!("AcDb{class}TableRecord"), 2 => name, 70 => 0);
            fields(self, index);
        }
        self.put(0, "ENDTAB");
    }

    fn tables(&mut self) {
        // The view that it opens with shows all of it.
        let [[left, bottom], [right, top]] = self.extent.unwrap_or([[0.0; 2], [1.0; 2]]);
        self.table("VPORT", "Viewport", &["*Active"], |drawing, _| {
            put!(drawing, 10 => 0, 20 => 0, 11 => 1, 21 => 1, 12 => left.midpoint(right), 22 => bottom.midpoint(top));
            put!(drawing, 40 => 1.1 * (top - bottom).max(right - left), 41 => 1);
        });
        self.table(
            "LTYPE",
            "Linetype",
            &["ByBlock", "ByLayer", "Continuous"],
            |drawing, _| put!(drawing, 3 => "", 72 => 65, 73 => 0, 40 => 0),
        );
        self.table("LAYER", "Layer", &LAYERS.map(|(name, _)| name), |drawing, index| {
            put!(drawing, 62 => LAYERS[index].1, 6 => "Continuous", 370 => -3, 390 => Handle(PLOT_STYLE));
        });
        self.table(
            "STYLE",
            "TextStyle",
            &["Standard"],
            |drawing, _| put!(drawing, 40 => 0, 41 => 1, 50 => 0, 71 => 0, 42 => 1, 3 => "arial.ttf", 4 => ""),
        );
        self.table("VIEW", "View", &[], |_, _| {});
        self.table("UCS", "UCS", &[], |_, _| {});
        self.table("APPID", "RegApp", &["ACAD"], |_, _| {});
        self.table("DIMSTYLE", "DimStyle", &["Standard"], |_, _| {});
        self.table(
            "BLOCK_RECORD",
            "Block",
            &["*Model_Space", "*Paper_Space"],
            |_, _| {},
        );
    }

    fn blocks(&mut self) {
        for (name, record) in [("*Model_Space", MODEL_SPACE), ("*Paper_Space", PAPER_SPACE)] {
            self.entity("BLOCK", record, "0", "AcDbBlockBegin");
            put!(self, 2 => name, 70 => 0, 10 => 0, 20 => 0, 30 => 0, 3 => name, 1 => "");
            self.entity("ENDBLK", record, "0", "AcDbBlockEnd");
        }
    }

    fn objects(&mut self) {
        put!(self, 0 => "DICTIONARY", 5 => Handle(ROOT), 330 => 0, 100 => "AcDbDictionary");
        put!(self, 3 => "ACAD_GROUP", 350 => Handle(GROUPS), 3 => "ACAD_PLOTSTYLENAME", 350 => Handle(PLOT_STYLES));
        put!(self, 0 => "DICTIONARY", 5 => Handle(GROUPS), 330 => Handle(ROOT), 100 => "AcDbDictionary");
        put!(self, 0 => "ACDBDICTIONARYWDFLT", 5 => Handle(PLOT_STYLES), 330 => Handle(ROOT), 100 => "AcDbDictionary");
        put!(self, 3 => "Normal", 350 => Handle(PLOT_STYLE), 100 => "AcDbDictionaryWithDefault", 340 => Handle(PLOT_STYLE));
        put!(self, 0 => "ACDBPLACEHOLDER", 5 => Handle(PLOT_STYLE), 330 => Handle(PLOT_STYLES));
    }
}

/// Letter by letter, with nothing left that a reader would take for formatting or for the end of the value.
fn escaped(text: &str) -> impl Iterator<Item = String> {
    let mut previous = ' ';
    text.chars()
        .filter(|&letter| letter != '\r')
        .map(move |letter| {
            match (std::mem::replace(&mut previous, letter), letter) {
                (_, '\n') => "\\P".to_owned(),
                (_, '\\' | '{' | '}') => format!("\\{letter}"),
                (_, '^') => "^ ".to_owned(),
                // `%%d` is a degree sign and `%<` starts a field, unless an empty group comes between.
                ('%', '%' | '<') => format!("{{}}{letter}"),
                _ if letter.is_control() => " ".to_owned(),
                _ => letter.to_string(),
            }
        })
}
