//! A label for each piece and kept offcut, in the order in which they come off the saw.

use qrcode::bits::Bits;
use qrcode::{Color, EcLevel, QrCode, Version};

use super::label_sheets::{LABEL_SHEETS, LabelOptions, MOST_LABELS};
use crate::draw::{LotView, Yield, band_class, mark};
use crate::export::markup::{Markup, element, text_element};
use crate::messages::say;
use crate::model::{Banding, Edge, Pattern, Rectangle};

/// Longer names would make the code too fine to scan on the smallest label.
const CODED_BYTES: usize = 50;
const UTF_8: u32 = 26;

pub fn document(views: &[LotView], options: LabelOptions) -> Markup {
    let sheet = &LABEL_SHEETS[options.sheet.min(LABEL_SHEETS.len() - 1)];
    let (on_page, mut to_skip) = (sheet.columns * sheet.rows, options.printed);
    let mut labels = vec![element("div", []); options.used.min(on_page - 1)];
    let most = labels.len() + MOST_LABELS;
    for (view, index, pattern) in views.iter().flat_map(|view| {
        view.plan
            .patterns
            .iter()
            .enumerate()
            .map(move |(index, pattern)| (view, index, pattern))
    }) {
        let results = results(view, pattern);
        let (each, room) = (results.len() as u64, most - labels.len());
        let wanted = to_skip.min(each * pattern.count)..each * pattern.count;
        to_skip -= wanted.start;
        labels.extend(
            wanted
                .take(room)
                .map(|place| label(view, index, results[(place % each) as usize])),
        );
    }
    let [width, height] = sheet.size;
    // A content security policy may forbid `style`, so the script that prints sets it from this.
    let page = format!(
        "section class=\"labels {}\" data-style=\"--columns: {}; --rows: {}; --width: {width}mm; --height: {height}mm; --gap: {}mm\"",
        sheet.paper, sheet.columns, sheet.rows, sheet.gap
    );
    labels
        .chunks(on_page)
        .map(|labels| element(&page, labels.iter().cloned()))
        .collect()
}

fn results(view: &LotView, pattern: &Pattern) -> Vec<Yield> {
    let strokes = view.strokes(pattern);
    if strokes.is_empty() {
        let parts = pattern.pieces.iter().map(|piece| Yield::Part(piece.part));
        return parts
            .chain(view.offcuts_of(pattern).map(Yield::Offcut))
            .collect();
    }
    let sides = strokes
        .into_iter()
        .flat_map(|stroke| [stroke.gives, stroke.leaves]);
    sides
        .filter(|side| matches!(side, Yield::Part(_) | Yield::Offcut(_)))
        .collect()
}

/// What a label says of its piece or offcut.
#[derive(Default)]
struct Contents {
    mark: String,
    name: String,
    size: String,
    reference: String,
    note: String,
    banding: Banding,
    /// The banding in words, and the finished size.
    edge_texts: Vec<String>,
}

impl Contents {
    fn of_part(view: &LotView, index: usize) -> Self {
        let part = &view.lot.parts[index];
        let mut edge_texts = view.banding_text(index);
        if let Some(finished) = view.finished_text(index) {
            edge_texts.push(finished.replace(' ', "\u{a0}"));
        }
        Self {
            mark: mark(index),
            name: part.name.clone(),
            size: view.with_unit(&view.part_size(index)),
            reference: part.reference.clone(),
            note: part.note.clone(),
            banding: part.banding,
            edge_texts,
        }
    }

    fn of_offcut(view: &LotView, offcut: Rectangle) -> Self {
        Self {
            name: say!(view.locale, "offcut"),
            size: view.with_unit(&view.size_text(offcut.size())),
            ..Self::default()
        }
    }
}

fn label(view: &LotView, pattern: usize, result: Yield) -> Markup {
    let contents = match result {
        Yield::Part(index) => Contents::of_part(view, index),
        Yield::Offcut(offcut) => Contents::of_offcut(view, offcut),
        Yield::Panel(_) | Yield::Rest | Yield::Waste => return Markup::default(),
    };
    let Contents {
        mark,
        name,
        size,
        reference,
        ..
    } = &contents;
    let material = view.title();
    let mut place = view.pattern_title(pattern).0;
    if !mark.is_empty() {
        place += &format!(" · {mark}");
    }

    let mut coded = Vec::from([name, size, &material, &place].map(|text| shortened(text)));
    // A size may break only after its multiplication sign.
    let unbroken_size = size
        .replace(" × ", "×")
        .replace(' ', "\u{a0}")
        .replace('×', "\u{a0}× ");
    let mut words = vec![
        text_element("strong", if name.is_empty() { mark } else { name }),
        text_element("b", &unbroken_size),
    ];
    if !reference.is_empty() {
        coded.push(shortened(reference));
        words.push(text_element("span class=\"place\"", reference));
    }
    words.extend([
        text_element("span", &material),
        text_element("span class=\"place\"", &place),
        text_element("small", &contents.edge_texts.join(" · ")),
    ]);
    if !contents.note.is_empty() {
        words.push(text_element("small", &contents.note));
    }

    let code = code(coded.join("\n").trim_start());
    let pictures = code.into_iter().chain(edges(contents.banding));
    let is_crowded = !contents.note.is_empty() && !contents.edge_texts.is_empty();
    let class = if is_crowded { "label crowded" } else { "label" };
    element(
        &format!("div class=\"{class}\""),
        [
            element("div", words),
            element("div class=\"codes\"", pictures),
        ],
    )
}

fn shortened(text: &str) -> &str {
    (0..=CODED_BYTES.min(text.len()))
        .rev()
        .find_map(|end| text.get(..end))
        .unwrap_or_default()
}

/// The part, lying with its length from left to right.
fn edges(banding: Banding) -> Option<Markup> {
    let line = |(edge, band): (Edge, usize)| {
        let path = ["M2 2H38", "M2 18H38", "M2 2V18", "M38 2V18"][edge as usize];
        element(
            &format!("path class=\"{}\" d=\"{path}\"", band_class(band)),
            [],
        )
    };
    let outline = element("rect x=\"2\" y=\"2\" width=\"36\" height=\"16\"", []);
    banding.edges().next().map(|_| {
        element(
            "svg class=\"edges\" viewBox=\"0 0 40 20\"",
            [outline].into_iter().chain(banding.edges().map(line)),
        )
    })
}

/// It says that it is UTF-8, as scanners would otherwise guess.
fn code(text: &str) -> Option<Markup> {
    let code = (1..=40).find_map(|version| {
        let mut bits = Bits::new(Version::Normal(version));
        bits.push_eci_designator(UTF_8)
            .and_then(|()| bits.push_byte_data(text.as_bytes()))
            .ok()?;
        bits.push_terminator(EcLevel::L)
            .and_then(|()| QrCode::with_bits(bits, EcLevel::L))
            .ok()
    })?;
    let (width, mut path) = (code.width(), String::new());
    for (y, row) in code.to_colors().chunks(width).enumerate() {
        let mut x = 0;
        for run in row.chunk_by(PartialEq::eq) {
            if run[0] == Color::Dark {
                path += &format!("M{x} {y}h{0}v1h-{0}z", run.len());
            }
            x += run.len();
        }
    }
    Some(element(
        &format!("svg class=\"code\" viewBox=\"0 0 {width} {width}\""),
        [element(&format!("path d=\"{path}\""), [])],
    ))
}
