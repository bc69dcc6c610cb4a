//! A label for each piece and kept offcut, in the order in which they come off the saw.

use qrcode::bits::Bits;
use qrcode::{Color, EcLevel, QrCode, Version};

use super::label_sheets::{LABEL_SHEETS, LabelOptions, MOST_LABELS};
use crate::draw::{LotView, Yield, band_class, mark};
use crate::export::markup::{Markup, element, text_element};
use crate::messages::say;
use crate::model::{Banding, Edge, Pattern};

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
    if pattern.cuts.is_empty() {
        let parts = pattern.pieces.iter().map(|piece| Yield::Part(piece.part));
        return parts
            .chain(view.offcuts_of(pattern).map(Yield::Offcut))
            .collect();
    }
    let sides = view
        .strokes(pattern)
        .into_iter()
        .flat_map(|stroke| [stroke.gives, stroke.leaves]);
    sides
        .filter(|side| matches!(side, Yield::Part(_) | Yield::Offcut(_)))
        .collect()
}

fn label(view: &LotView, pattern: usize, result: Yield) -> Markup {
    let (mark, name, size, banding, bands) = match result {
        Yield::Part(index) => {
            let (part, mut bands) = (&view.lot.parts[index], view.banding_text(index));
            bands.extend(
                view.finished_text(index)
                    .map(|text| text.replace(' ', "\u{a0}")),
            );
            (
                mark(index),
                part.name.clone(),
                view.with_unit(&view.part_size(index)),
                part.banding,
                bands,
            )
        }
        Yield::Offcut(offcut) => {
            let size = view.with_unit(&view.size_text(offcut.size()));
            (
                String::new(),
                say!(view.locale, "offcut"),
                size,
                Banding::default(),
                Vec::new(),
            )
        }
        Yield::Panel(_) | Yield::Rest | Yield::Waste => return Markup::default(),
    };
    let (material, pattern) = (view.title(), view.pattern_title(pattern).0);
    let place = if mark.is_empty() {
        pattern
    } else {
        format!("{pattern} · {mark}")
    };
    let coded = [&name, &size, &material, &place]
        .map(|text| shortened(text))
        .join("\n");
    let words = [
        text_element("strong", if name.is_empty() { &mark } else { &name }),
        text_element(
            "b",
            &size
                .replace(" × ", "×")
                .replace(' ', "\u{a0}")
                .replace('×', "\u{a0}× "),
        ),
        text_element("span", &material),
        text_element("span class=\"place\"", &place),
        text_element("small", &bands.join(" · ")),
    ];
    element(
        "div class=\"label\"",
        [
            element("div", words),
            element(
                "div class=\"codes\"",
                code(coded.trim_start()).into_iter().chain(edges(banding)),
            ),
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
