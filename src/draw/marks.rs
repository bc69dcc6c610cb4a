//! The letter and the colour by which a part is known everywhere, and the line of each band.

/// The number of colours that `www/styles/diagram.css` defines.
const COLOURS: usize = 12;

/// Returns a part's mark: A to Z, then AA, AB and so on.
pub fn mark(part: usize) -> String {
    let letter = char::from(b'A' + (part % 26) as u8);
    match part / 26 {
        0 => letter.to_string(),
        rest => format!("{}{letter}", mark(rest - 1)),
    }
}

/// Returns the CSS class that gives a part its colour.
pub fn colour_class(part: usize) -> String {
    format!("colour-{}", part % COLOURS)
}

/// Returns the CSS classes that give a band its line: solid, dashed, dotted or dash-dotted.
pub fn band_class(band: usize) -> String {
    format!("band band-{}", band % 4)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_count_like_spreadsheet_columns() {
        assert_eq!(
            [0, 25, 26, 27, 701, 702].map(mark),
            ["A", "Z", "AA", "AB", "ZZ", "AAA"]
        );
    }
}
