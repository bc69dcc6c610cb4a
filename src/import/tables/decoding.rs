//! From bytes to text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use crate::import::words::{headers, tokens};
use crate::messages::{Message, message};
use crate::model::decode_unicode;

/// The detector is slow, and sure long before this.
const DETECTED_BYTES: usize = 100_000;
const HEADER_BYTES: usize = 2_000;
/// The code pages of the languages whose headers are known, the commonest last.
const CODE_PAGES: [&Encoding; 10] = [
    encoding_rs::MACINTOSH,
    encoding_rs::WINDOWS_1255,
    encoding_rs::EUC_KR,
    encoding_rs::BIG5,
    encoding_rs::GBK,
    encoding_rs::SHIFT_JIS,
    encoding_rs::WINDOWS_1254,
    encoding_rs::WINDOWS_1251,
    encoding_rs::WINDOWS_1250,
    WINDOWS_1252,
];

/// Also returns the name of the encoding, unless the text is plainly Unicode.
pub fn decode(bytes: &[u8], label: Option<&str>) -> Result<(String, Option<String>), Message> {
    let in_code_page = |encoding: &'static Encoding| {
        (
            encoding.decode(bytes).0.into_owned(),
            Some(encoding.name().to_owned()),
        )
    };
    let (text, encoding) = match (label, decode_unicode(bytes)) {
        (Some(label), _) => in_code_page(
            Encoding::for_label(label.as_bytes())
                .ok_or_else(|| message!("unknown-label", label = label))?,
        ),
        (None, Some(text)) if !text.contains('\0') => (text.into_owned(), None),
        (None, _) => match unmarked_utf16(bytes) {
            Some(text) => (text, None),
            None => in_code_page(guess(bytes)),
        },
    };
    let start = text.trim_start();
    if start.starts_with("%PDF") || text.contains('\0') {
        Err(message!("not-a-list"))
    } else {
        Ok((text, encoding))
    }
}

/// With no byte-order mark and a first letter that is not Latin, only the digits and separators
/// show it.
fn unmarked_utf16(bytes: &[u8]) -> Option<String> {
    let zeros = |start: usize| {
        bytes
            .iter()
            .skip(start)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let encoding = if zeros(1) > zeros(0) {
        encoding_rs::UTF_16LE
    } else {
        encoding_rs::UTF_16BE
    };
    let is_likely = 8 * zeros(0).max(zeros(1)) > bytes.len();
    is_likely
        .then(|| encoding.decode_without_bom_handling_and_without_replacement(bytes))?
        .map(Into::into)
}

/// A list has few letters to go by, so the detector gives way to a code page in which more of the
/// header makes sense.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let letters = bytes.utf8_chunks().map(|chunk| {
        chunk
            .valid()
            .chars()
            .filter(|letter| !letter.is_ascii())
            .count()
    });
    // One stray byte does not make a code page of UTF-8.
    if letters.sum::<usize>()
        > 2 * bytes
            .utf8_chunks()
            .filter(|chunk| !chunk.invalid().is_empty())
            .count()
    {
        return UTF_8;
    }
    let first = bytes
        .iter()
        .position(|byte| !byte.is_ascii())
        .unwrap_or(0)
        .saturating_sub(HEADER_BYTES);
    let sample = &bytes[first..bytes.len().min(first + DETECTED_BYTES)];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, first + sample.len() == bytes.len());
    let known_words = |encoding: &&'static Encoding| {
        let text = encoding.decode(&bytes[..bytes.len().min(HEADER_BYTES)]).0;
        tokens(&text)
            .filter(|word| {
                !word.is_ascii()
                    && word.len() > 2
                    && headers::recognise(word).is_some_and(|claim| !claim.is_partial)
            })
            .count()
    };
    // Of equals, the last is taken.
    let detected = detector.guess(None, Utf8Detection::Deny);
    let mut candidates = Vec::from(CODE_PAGES);
    candidates.push(detected);
    candidates
        .into_iter()
        .max_by_key(known_words)
        .unwrap_or(WINDOWS_1252)
}
