//! Chooses the fullest text that fits a piece in a diagram. All sizes are in pixels.

pub const FONT_SIZE: f64 = 12.0;
pub const LINE_HEIGHT: f64 = 14.0;
/// This must match the small type of `www/styles/diagram.css`.
const SMALL_FONT_SIZE: f64 = 9.0;
const PADDING: f64 = 3.0;

/// The text that is written in a piece or an offcut.
#[derive(Clone, Debug, PartialEq)]
pub struct Lettering {
    pub lines: Vec<String>,
    /// Whether it reads from bottom to top.
    pub is_turned: bool,
    pub font_size: f64,
}

impl Lettering {
    /// Returns the first of `choices` that fits a box. It is turned only if it must be.
    pub fn fitting(
        choices: impl IntoIterator<Item = Vec<String>>,
        width: f64,
        height: f64,
    ) -> Option<Self> {
        for lines in choices {
            let widest = lines
                .iter()
                .map(|line| text_width(line))
                .fold(0.0, f64::max);
            let along = widest + PADDING;
            let across = LINE_HEIGHT * lines.len() as f64 - (LINE_HEIGHT - FONT_SIZE);
            let fits_level = along <= width && across <= height;
            let fits_turned = along <= height && across <= width;
            if fits_level || fits_turned {
                return Some(Self {
                    lines,
                    is_turned: !fits_level,
                    font_size: FONT_SIZE,
                });
            }
        }
        None
    }

    /// Makes a last try for a thin piece: its mark alone, in small type.
    pub fn small(mark: String, width: f64, height: f64) -> Option<Self> {
        // It needs a little room above and below, or it would run into the lines around it.
        let zoom = FONT_SIZE / (SMALL_FONT_SIZE + 1.0);
        let lettering = Self::fitting([vec![mark]], width * zoom, height * zoom)?;
        Some(Self {
            font_size: SMALL_FONT_SIZE,
            ..lettering
        })
    }
}

/// Estimates the width of a text. It errs on the wide side, as no font is at hand to measure.
pub fn text_width(text: &str) -> f64 {
    let ems = text.chars().map(|character| match character {
        ' ' | '.' | ',' | 'i' | 'l' | '\'' => 0.33,
        'M' | 'W' | 'm' | 'w' => 0.95,
        'A'..='Z' => 0.74,
        // The full-width scripts of East Asia begin here.
        '\u{1100}'.. => 1.05,
        _ => 0.63,
    });
    ems.sum::<f64>() * FONT_SIZE
}
