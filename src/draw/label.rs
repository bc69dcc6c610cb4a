//! Chooses the fullest text that fits a piece.

pub const FONT_SIZE: f64 = 12.0;
pub const LINE_HEIGHT: f64 = 14.0;
/// As `www/styles/diagram.css` has it.
const SMALL_FONT_SIZE: f64 = 9.0;
const PADDING: f64 = 3.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub lines: Vec<String>,
    /// Whether it reads from bottom to top.
    pub is_turned: bool,
    pub font_size: f64,
}

impl Label {
    /// The first of `choices` that fits a box, lying down if it can.
    pub fn fitting(
        choices: impl IntoIterator<Item = Vec<String>>,
        width: f64,
        height: f64,
    ) -> Option<Self> {
        choices.into_iter().find_map(|lines| {
            let along = lines
                .iter()
                .map(|line| text_width(line))
                .fold(0.0, f64::max)
                + PADDING;
            let across = LINE_HEIGHT * lines.len() as f64 - 2.0;
            let lies = along <= width && across <= height;
            (lies || along <= height && across <= width).then_some(Self {
                lines,
                is_turned: !lies,
                font_size: FONT_SIZE,
            })
        })
    }

    /// A last try for a thin piece: its mark alone, in small type.
    pub fn small(mark: String, width: f64, height: f64) -> Option<Self> {
        // It needs a little room above and below, or it would run into the lines around it.
        let zoom = FONT_SIZE / (SMALL_FONT_SIZE + 1.0);
        Self::fitting([vec![mark]], width * zoom, height * zoom).map(|label| Self {
            font_size: SMALL_FONT_SIZE,
            ..label
        })
    }
}

/// A generous estimate, as no font is at hand to measure.
pub fn text_width(text: &str) -> f64 {
    let ems = text.chars().map(|character| match character {
        ' ' | '.' | ',' | 'i' | 'l' | '\'' => 0.33,
        'M' | 'W' | 'm' | 'w' => 0.95,
        'A'..='Z' => 0.74,
        '\u{1100}'.. => 1.05,
        _ => 0.63,
    });
    ems.sum::<f64>() * FONT_SIZE
}
