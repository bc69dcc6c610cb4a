//! The QR code on a label, as SVG.

use qrcode::bits::Bits;
use qrcode::{Color, EcLevel, QrCode, Version};

use crate::export::markup::{Markup, element};

/// The number by which a QR code declares its text to be UTF-8. Scanners would otherwise guess.
const UTF_8: u32 = 26;
/// The versions of a QR code are its sizes.
const LARGEST_VERSION: i16 = 40;

/// Draws the smallest code that holds `text`, if any does.
pub fn qr_code(text: &str) -> Option<Markup> {
    let code = (1..=LARGEST_VERSION).find_map(|version| encode(text, version))?;
    let width = code.width();
    let mut path = String::new();
    for (y, row) in code.to_colors().chunks(width).enumerate() {
        let mut x = 0;
        for run in row.chunk_by(PartialEq::eq) {
            if run[0] == Color::Dark {
                path += &format!("M{x} {y}h{0}v1h-{0}z", run.len());
            }
            x += run.len();
        }
    }
    let path = element(&format!(r#"path d="{path}""#), []);
    let svg = format!(r#"svg class="code" viewBox="0 0 {width} {width}""#);
    Some(element(&svg, [path]))
}

/// Returns `None` if the text is too long for this version.
fn encode(text: &str, version: i16) -> Option<QrCode> {
    let mut bits = Bits::new(Version::Normal(version));
    bits.push_eci_designator(UTF_8).ok()?;
    bits.push_byte_data(text.as_bytes()).ok()?;
    bits.push_terminator(EcLevel::L).ok()?;
    QrCode::with_bits(bits, EcLevel::L).ok()
}
