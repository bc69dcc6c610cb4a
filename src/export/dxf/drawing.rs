//! A drawing of rectangles, lines and texts in DXF 2007, which is the first version in UTF-8.

use std::mem;

use super::layer::Layer;
use super::sections;
use super::writer::{Handle, Writer, put};
use crate::model::Unit;

/// The most bytes of text in one group. A longer text takes several.
const CHUNK_BYTES: usize = 240;

#[derive(Default)]
pub struct Drawing {
    out: Writer,
    /// The lower left and the upper right corner of all that is drawn so far.
    extent: Option<[[f64; 2]; 2]>,
}

impl Drawing {
    pub fn rectangle(&mut self, layer: Layer, [[left, top], [right, bottom]]: [[f64; 2]; 2]) {
        self.begin("LWPOLYLINE", layer, "AcDbPolyline");
        // It has four vertices, and is closed.
        put!(self.out, 90 => 4, 70 => 1);
        for corner in [[left, bottom], [right, bottom], [right, top], [left, top]] {
            self.point(10, corner);
        }
    }

    pub fn line(&mut self, layer: Layer, [start, end]: [[f64; 2]; 2]) {
        self.begin("LINE", layer, "AcDbLine");
        self.point(10, start);
        self.point(11, end);
    }

    /// Writes a text that is centred on `middle`.
    pub fn text(&mut self, layer: Layer, middle: [f64; 2], height: f64, text: &str) {
        const MIDDLE_CENTRE: u8 = 5;
        self.begin("MTEXT", layer, "AcDbMText");
        self.point(10, middle);
        put!(self.out, 40 => height, 71 => MIDDLE_CENTRE);
        // The last chunk has code 1, and any before it have code 3.
        let mut chunk = String::new();
        for letter in escaped_letters(text) {
            if chunk.len() + letter.len() > CHUNK_BYTES {
                self.out.put(3, mem::take(&mut chunk));
            }
            chunk += &letter;
        }
        self.out.put(1, chunk);
    }

    /// Returns the whole file.
    pub fn finish(self, unit: Unit) -> String {
        let mut out = self.out;
        let extent = self.extent.unwrap_or([[0.0; 2], [1.0; 2]]);
        let entities = mem::take(&mut out.text);
        out.section("CLASSES", sections::classes);
        out.section("TABLES", |out| sections::tables(out, extent));
        out.section("BLOCKS", sections::blocks);
        out.section("ENTITIES", |out| out.text += &entities);
        out.section("OBJECTS", sections::objects);
        out.put(0, "EOF");

        // The header comes first but is written last, because it names the next free handle.
        let body = mem::take(&mut out.text);
        let next_handle = out.new_handle();
        out.section("HEADER", |out| sections::header(out, unit, next_handle));
        out.text + &body
    }

    fn begin(&mut self, kind: &str, layer: Layer, class: &str) {
        self.out
            .begin_entity(kind, Handle::MODEL_SPACE, layer, class);
    }

    /// Writes a point, without the stray digits that arithmetic leaves. `code` is that of its x.
    fn point(&mut self, code: u16, point: [f64; 2]) {
        let [x, y] = point.map(|number| (number * 1e9).round() / 1e9);
        self.out.put(code, x);
        self.out.put(code + 10, y);
        let [[left, bottom], [right, top]] = self.extent.unwrap_or([point; 2]);
        self.extent = Some([[left.min(x), bottom.min(y)], [right.max(x), top.max(y)]]);
    }
}

/// Escapes whatever a reader would take for formatting, or for the end of the value. The letters
/// stay apart, so that no escape is split between two chunks.
fn escaped_letters(text: &str) -> Vec<String> {
    let mut letters = Vec::new();
    let mut previous = ' ';
    for letter in text.chars().filter(|&letter| letter != '\r') {
        letters.push(match letter {
            '\n' => "\\P".to_owned(),
            '\\' | '{' | '}' => format!("\\{letter}"),
            '^' => "^ ".to_owned(),
            // `%%d` is a degree sign and `%<` starts a field, unless empty braces come between.
            '%' | '<' if previous == '%' => format!("{{}}{letter}"),
            _ if letter.is_control() => " ".to_owned(),
            _ => letter.to_string(),
        });
        previous = letter;
    }
    letters
}
