//! A label for each piece and listed offcut, in the order in which they come off the saw.

use super::label_sheets::{LABEL_SHEETS, LabelOptions, LabelSheet, MOST_LABELS};
use super::qr_code::qr_code;
use crate::draw::{CutSide, LotView, band_class, mark};
use crate::export::markup::{Markup, element, text_element};
use crate::messages::say;
use crate::model::{Banding, Edge, Pattern, Rectangle};

/// The most bytes of one line in the QR code. More would make it too fine to scan on the smallest
/// label.
const CODED_BYTES: usize = 50;

pub fn document(views: &[LotView], options: LabelOptions) -> Markup {
    let sheet = &LABEL_SHEETS[options.sheet.min(LABEL_SHEETS.len() - 1)];
    let per_page = sheet.columns * sheet.rows;
    let blanks = options.used.min(per_page - 1);
    let mut labels = vec![element("div", []); blanks];
    let mut to_skip = options.printed;
    for view in views {
        for (index, pattern) in view.plan.patterns.iter().enumerate() {
            let sides = labelled_sides(view, pattern);
            let per_copy = sides.len() as u64;
            let count = per_copy * pattern.count;
            let skipped = to_skip.min(count);
            to_skip -= skipped;
            let room = blanks + MOST_LABELS - labels.len();
            for number in (skipped..count).take(room) {
                labels.push(label(view, index, sides[(number % per_copy) as usize]));
            }
        }
    }
    labels
        .chunks(per_page)
        .map(|labels| page(sheet, labels))
        .collect()
}

fn page(sheet: &LabelSheet, labels: &[Markup]) -> Markup {
    let LabelSheet {
        paper,
        columns,
        rows,
        gap,
        ..
    } = sheet;
    let [width, height] = sheet.size;
    let grid = format!("--columns: {columns}; --rows: {rows}");
    let sizes = format!("--width: {width}mm; --height: {height}mm; --gap: {gap}mm");
    // A content security policy may forbid `style`, so the script that prints sets it from this.
    let tag = format!(r#"section class="labels {paper}" data-style="{grid}; {sizes}""#);
    element(&tag, labels.iter().cloned())
}

/// Returns the pieces and offcuts of one bar or sheet, in the order in which they are cut.
fn labelled_sides(view: &LotView, pattern: &Pattern) -> Vec<CutSide> {
    let passes = view.passes(pattern);
    if passes.is_empty() {
        let parts = pattern.pieces.iter().map(|piece| CutSide::Part(piece.part));
        let offcuts = view.listed_offcuts(pattern).map(CutSide::Offcut);
        return parts.chain(offcuts).collect();
    }
    passes
        .into_iter()
        .flat_map(|pass| [pass.gives, pass.leaves])
        .filter(|side| matches!(side, CutSide::Part(_) | CutSide::Offcut(_)))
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

fn label(view: &LotView, pattern: usize, side: CutSide) -> Markup {
    let contents = match side {
        CutSide::Part(index) => Contents::of_part(view, index),
        CutSide::Offcut(offcut) => Contents::of_offcut(view, offcut),
        CutSide::Panel(_) | CutSide::Rest | CutSide::Waste => return Markup::default(),
    };
    let Contents {
        mark,
        name,
        size,
        reference,
        ..
    } = &contents;
    let material = view.title();
    let mut place = view.pattern_title(pattern).number;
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

    let mut pictures = Vec::new();
    pictures.extend(qr_code(coded.join("\n").trim_start()));
    pictures.extend(banding_picture(contents.banding));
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

/// Cuts a text to [`CODED_BYTES`], but not in the middle of a letter.
fn shortened(text: &str) -> &str {
    let mut end = CODED_BYTES.min(text.len());
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    &text[..end]
}

/// Shows which edges are banded, if any are. The part lies with its length from left to right.
fn banding_picture(banding: Banding) -> Option<Markup> {
    if banding.edges().count() == 0 {
        return None;
    }
    let mut shapes = vec![element(r#"rect x="2" y="2" width="36" height="16""#, [])];
    for (edge, band) in banding.edges() {
        let path = match edge {
            Edge::Top => "M2 2H38",
            Edge::Bottom => "M2 18H38",
            Edge::Left => "M2 2V18",
            Edge::Right => "M38 2V18",
        };
        let tag = format!(r#"path class="{}" d="{path}""#, band_class(band));
        shapes.push(element(&tag, []));
    }
    Some(element(r#"svg class="edges" viewBox="0 0 40 20""#, shapes))
}
