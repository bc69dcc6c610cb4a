//! SVG markup: one diagram for the page, and a whole plan as a file. All text goes through [`escape`].

mod document;

pub use document::document;

use super::markup::escape;
use crate::draw::{
    Area, Diagram, FONT_SIZE, LINE_HEIGHT, Point, Role, band_class, colour_class, text_width,
};
use crate::model::Pair;

/// Keeps the outline inside the picture.
const BORDER: f64 = 1.0;

/// An `<svg>` element, styled by `www/styles/diagram.css`. Its pieces carry `data-part="LOT-PART"`. `name` tells it
/// from the lot's other diagrams in the document.
pub fn diagram(diagram: &Diagram, lot: usize, name: &str) -> String {
    let hatch = format!("hatch-{lot}-{name}");
    let (width, height) = (diagram.width + 2.0 * BORDER, diagram.height + 2.0 * BORDER);
    let mut markup = format!(
        r#"<svg class="diagram" role="img" aria-label="{}" width="{width:.1}" height="{height:.1}" viewBox="-{BORDER} -{BORDER} {width:.1} {height:.1}">"#,
        escape(&diagram.description)
    );
    markup += &format!(
        r#"<pattern id="{hatch}" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path class="hatch" d="M3 0V6"/></pattern>"#
    );
    for area in &diagram.areas {
        let attributes = match area.role {
            Role::Stock => format!(r#"class="stock" fill="url(#{hatch})""#),
            Role::Offcut => r#"class="offcut""#.to_owned(),
            Role::Part(part) => format!(
                r#"class="piece {}" data-part="{lot}-{part}""#,
                colour_class(part)
            ),
        };
        let (Pair([x, y]), Pair([width, height])) = (area.corner, area.size);
        markup += &format!(
            r#"<g {attributes}><rect x="{x:.2}" y="{y:.2}" width="{width:.2}" height="{height:.2}"/>"#
        );
        for &(band, ends) in &area.bands {
            markup += &format!(r#"<path class="{}" d="{}"/>"#, band_class(band), line(ends));
        }
        markup += &label(area);
        markup += "</g>";
    }
    markup += &callouts(diagram);
    markup += &focus(diagram).unwrap_or_default();
    if let Some(word) = &diagram.grain {
        let (y, start) = (diagram.height - FONT_SIZE / 2.0, text_width(word) + 6.0);
        markup += &format!(
            r#"<g class="grain"><text y="{:.1}">{}</text><path d="M{start:.1} {y:.1}h44m-4 -3l4 3l-4 3m-36 -6l-4 3l4 3"/></g>"#,
            y + FONT_SIZE * 0.35,
            escape(word)
        );
    }
    markup + "</svg>"
}

fn label(area: &Area) -> String {
    let Some(label) = &area.label else {
        return String::new();
    };
    let Pair([x, y]) = area.middle();
    let turn = if label.is_turned {
        format!(r#" transform="rotate(-90 {x:.1} {y:.1})""#)
    } else {
        String::new()
    };
    let class = if label.font_size < FONT_SIZE {
        r#" class="small""#
    } else {
        ""
    };
    let first_baseline =
        y + label.font_size * 0.35 - LINE_HEIGHT * (label.lines.len() - 1) as f64 / 2.0;
    let text = |(index, line): (usize, &String)| {
        let baseline = first_baseline + LINE_HEIGHT * index as f64;
        format!(
            r#"<text x="{x:.1}" y="{baseline:.1}"{turn}{class}>{}</text>"#,
            escape(line)
        )
    };
    label.lines.iter().enumerate().map(text).collect()
}

fn line([Pair([x, y]), Pair([end_x, end_y])]: [Point; 2]) -> String {
    format!("M{x:.1} {y:.1}L{end_x:.1} {end_y:.1}")
}

fn callouts(diagram: &Diagram) -> String {
    let mut markup = String::new();
    for callout in &diagram.callouts {
        let (Pair([x, y]), Pair([piece_x, piece_y])) = (callout.place, callout.piece);
        markup += &format!(
            r#"<g class="callout"><path d="{}"/><circle cx="{piece_x:.1}" cy="{piece_y:.1}" r="1.2"/><text x="{x:.1}" y="{:.1}">{}</text></g>"#,
            line([callout.piece, callout.place]),
            y + FONT_SIZE,
            callout.mark
        );
    }
    markup
}

/// Veils all but the panel in hand.
fn focus(diagram: &Diagram) -> Option<String> {
    let (focus, Pair([stock_width, stock_height])) =
        (diagram.focus.as_ref()?, diagram.areas[0].size);
    let (Pair([x, y]), Pair([width, height])) = (focus.corner, focus.size);
    let panel = format!("M{x:.1} {y:.1}h{width:.1}v{height:.1}h-{width:.1}z");
    let cuts: String = focus.cuts.iter().copied().map(line).collect();
    Some(format!(
        r#"<path class="veil" d="M0 0H{stock_width:.1}V{stock_height:.1}H0z{panel}"/><path class="in-hand" d="{panel}"/><path class="blade" d="{cuts}"/>"#
    ))
}
