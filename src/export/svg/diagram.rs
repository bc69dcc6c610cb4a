//! One pattern's diagram as an `<svg>` element, which `www/styles/diagram.css` styles.

use crate::draw::{
    Diagram, FONT_SIZE, LINE_HEIGHT, Point, Role, Shape, band_class, colour_class, text_width,
};
use crate::export::markup::escape;
use crate::model::Pair;

/// The margin that keeps the stock's outline inside the picture.
const BORDER: f64 = 1.0;
/// How far a text's baseline lies below its middle, as a share of the font's size.
const BASELINE_DROP: f64 = 0.35;
/// An arrow with a head at each end, drawn from its left end.
const ARROW_PATH: &str = "h44m-4 -3l4 3l-4 3m-36 -6l-4 3l4 3";

/// Writes a diagram of the lot with index `lot`. Its pieces carry `data-part="LOT-PART"`, by which
/// the page lights them. `name` must tell it from the lot's other diagrams in the document.
pub fn diagram(diagram: &Diagram, lot: usize, name: &str) -> String {
    let hatch_id = format!("hatch-{lot}-{name}");
    let width = diagram.width + 2.0 * BORDER;
    let height = diagram.height + 2.0 * BORDER;
    let description = escape(&diagram.description);
    let size = format!(r#"width="{width:.1}" height="{height:.1}""#);
    let view_box = format!("-{BORDER} -{BORDER} {width:.1} {height:.1}");

    let mut markup = format!(
        r#"<svg class="diagram" role="img" aria-label="{description}" {size} viewBox="{view_box}">"#
    );
    markup += &hatch(&hatch_id);
    for each in &diagram.shapes {
        markup += &shape(each, lot, &hatch_id);
    }
    markup += &callouts(diagram);
    markup += &focus(diagram);
    markup += &grain_arrow(diagram);
    markup + "</svg>"
}

/// Defines the hatching of waste.
fn hatch(id: &str) -> String {
    let tile =
        r#"width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)""#;
    format!(r#"<pattern id="{id}" {tile}><path class="hatch" d="M3 0V6"/></pattern>"#)
}

fn shape(shape: &Shape, lot: usize, hatch_id: &str) -> String {
    let attributes = match shape.role {
        Role::Stock => format!(r#"class="stock" fill="url(#{hatch_id})""#),
        Role::Offcut => r#"class="offcut""#.to_owned(),
        Role::Part(part) => {
            let colour = colour_class(part);
            format!(r#"class="piece {colour}" data-part="{lot}-{part}""#)
        }
    };
    let Pair([x, y]) = shape.corner;
    let Pair([width, height]) = shape.size;
    let mut markup = format!(
        r#"<g {attributes}><rect x="{x:.2}" y="{y:.2}" width="{width:.2}" height="{height:.2}"/>"#
    );
    for band in &shape.bands {
        let class = band_class(band.band);
        markup += &format!(r#"<path class="{class}" d="{}"/>"#, line(band.ends));
    }
    markup += &lettering(shape);
    markup + "</g>"
}

fn lettering(shape: &Shape) -> String {
    let Some(lettering) = &shape.lettering else {
        return String::new();
    };
    let Pair([x, y]) = shape.middle();
    let mut attributes = String::new();
    if lettering.is_turned {
        attributes += &format!(r#" transform="rotate(-90 {x:.1} {y:.1})""#);
    }
    if lettering.font_size < FONT_SIZE {
        attributes += r#" class="small""#;
    }
    let rise = LINE_HEIGHT * (lettering.lines.len() - 1) as f64 / 2.0;
    let first_baseline = y + lettering.font_size * BASELINE_DROP - rise;
    let mut markup = String::new();
    for (index, text) in lettering.lines.iter().enumerate() {
        let baseline = first_baseline + LINE_HEIGHT * index as f64;
        let text = escape(text);
        markup += &format!(r#"<text x="{x:.1}" y="{baseline:.1}"{attributes}>{text}</text>"#);
    }
    markup
}

/// Writes the path of a straight line.
fn line([Pair([x, y]), Pair([end_x, end_y])]: [Point; 2]) -> String {
    format!("M{x:.1} {y:.1}L{end_x:.1} {end_y:.1}")
}

fn callouts(diagram: &Diagram) -> String {
    let mut markup = String::new();
    for callout in &diagram.callouts {
        let Pair([piece_x, piece_y]) = callout.piece;
        let Pair([x, top]) = callout.place;
        let baseline = top + FONT_SIZE;
        markup += r#"<g class="callout">"#;
        markup += &format!(r#"<path d="{}"/>"#, line([callout.piece, callout.place]));
        markup += &format!(r#"<circle cx="{piece_x:.1}" cy="{piece_y:.1}" r="1.2"/>"#);
        markup += &format!(
            r#"<text x="{x:.1}" y="{baseline:.1}">{}</text>"#,
            callout.mark
        );
        markup += "</g>";
    }
    markup
}

/// Veils all but the panel in hand, and shows where the blade runs.
fn focus(diagram: &Diagram) -> String {
    let Some(focus) = &diagram.focus else {
        return String::new();
    };
    let Pair([stock_width, stock_height]) = diagram.shapes[0].size;
    let Pair([x, y]) = focus.corner;
    let Pair([width, height]) = focus.size;
    let stock = format!("M0 0H{stock_width:.1}V{stock_height:.1}H0z");
    let panel = format!("M{x:.1} {y:.1}h{width:.1}v{height:.1}h-{width:.1}z");
    let cuts: String = focus.cuts.iter().copied().map(line).collect();
    [
        format!(r#"<path class="veil" d="{stock}{panel}"/>"#),
        format!(r#"<path class="in-hand" d="{panel}"/>"#),
        format!(r#"<path class="blade" d="{cuts}"/>"#),
    ]
    .concat()
}

fn grain_arrow(diagram: &Diagram) -> String {
    let Some(word) = &diagram.grain else {
        return String::new();
    };
    let x = text_width(word) + 6.0;
    let y = diagram.height - FONT_SIZE / 2.0;
    let baseline = y + FONT_SIZE * BASELINE_DROP;
    let text = format!(r#"<text y="{baseline:.1}">{}</text>"#, escape(word));
    format!(r#"<g class="grain">{text}<path d="M{x:.1} {y:.1}{ARROW_PATH}"/></g>"#)
}
