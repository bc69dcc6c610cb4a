//! The material that a name or a heading mentions.

use super::pairs::BOARD_THICKNESSES;
use super::tokens::{Token, tokenise};
use crate::import::numbers::amount;
use crate::import::words::materials::{
    BOARD, HARDWARE, PART_NAMES, PROFILE, has_product, is_extrusion_code, names_material,
};
use crate::import::words::tokens;

/// No board is thicker, no plank either, and no section is wider, in millimetres.
const THICKEST_BOARD: f64 = 40.0;
const THICKEST: f64 = 80.0;
pub const WIDEST_SECTION: f64 = 300.0;
/// A phrase with more words is a sentence.
const LONGEST_PHRASE: usize = 9;

/// The words of a bar's name that say what it is cut from: `2x4` of `2x4 stud`, and `2040 profile`
/// of `2040 profile for the gantry`. A name with no section in it gives nothing.
pub fn section_in(name: &str) -> String {
    if !name.contains(char::is_numeric) {
        return String::new();
    }
    let is_profile = PROFILE.occur_within(name);
    let mut words = Vec::new();
    let mut has_section = false;
    let mut follows_profile = false;
    for token in tokenise(name) {
        let (Token::Chain { text, .. } | Token::Word(text)) = &token else {
            continue;
        };
        let is_profile_word = PROFILE.occur_within(text);
        let is_numbered = text.contains(char::is_numeric);
        let is_section = has_product(text) && token.reach() <= WIDEST_SECTION
            || text.starts_with(['Ø', '⌀'])
            || is_extrusion_code(text)
            || is_profile
                && is_numbered
                && (is_profile_word || follows_profile || is_thickness(&token));
        has_section |= is_section;
        follows_profile = is_profile_word;
        if is_section || is_profile_word || names_material(text) {
            words.push(text.clone());
        }
    }
    if has_section {
        words.join(" ")
    } else {
        String::new()
    }
}

/// Whether a text has a product in it that is small enough to be a section, as `2x4 pine` has.
pub fn has_section(text: &str) -> bool {
    let is_section = |token: &Token| token.amounts().len() > 1 && token.reach() <= WIDEST_SECTION;
    has_product(text) && tokenise(text).iter().any(is_section)
}

/// The phrases of a heading that name a material, a thickness or a section: `19 mm Spanplatte` of
/// `Zuschnittliste (19 mm Spanplatte)`.
pub fn in_heading(heading: &str) -> Option<String> {
    let phrases: Vec<&str> = phrases(heading)
        .filter(|phrase| is_material(phrase))
        .collect();
    (!phrases.is_empty()).then(|| phrases.join(" "))
}

/// The board that a panel's name or remark mentions, as in `Back (6 mm plywood)`. In a
/// short name a thickness is enough, but a remark may as well give that of a hole or a groove.
pub fn board_in(text: &str, is_name: bool) -> Option<String> {
    if !text.contains(char::is_numeric) {
        return None;
    }
    let tokens = tokenise(&text.replace(['(', ')'], " "));
    // Right after the name of a board, a small number is its thickness even with no unit.
    let is_after_board =
        |at: usize| at > 0 && BOARD.has(tokens[at - 1].text()) && tokens[at].count().is_some();
    let is_thin = |&at: &usize| {
        (is_thickness(&tokens[at]) || is_after_board(at)) && tokens[at].reach() <= THICKEST_BOARD
    };
    (0..tokens.len()).filter(is_thin).find_map(|at| {
        let near = &tokens[at.saturating_sub(2)..tokens.len().min(at + 4)];
        let materials: Vec<&str> = near
            .iter()
            .map(Token::text)
            .filter(|word| names_material(word))
            .collect();
        let is_board = materials.iter().any(|word| BOARD.occur_within(word));
        let is_sure = is_board || is_name && (tokens.len() <= 4 || !materials.is_empty());
        is_sure.then(|| {
            format!("{} {}", materials.join(" "), tokens[at].text())
                .trim()
                .to_owned()
        })
    })
}

/// The thicknesses of boards that a sentence mentions, in millimetres.
pub fn thicknesses_in(sentence: &str) -> Vec<f64> {
    let tokens = tokenise(&sentence.replace(['(', ')'], " "));
    let thicknesses = tokens
        .iter()
        .filter(|token| is_thickness(token))
        .map(Token::reach);
    thicknesses
        .filter(|thickness| BOARD_THICKNESSES.contains(thickness))
        .collect()
}

fn phrases(heading: &str) -> impl Iterator<Item = &str> {
    let outer = heading.split([
        '(', ')', '（', '）', '[', ']', '—', '–', '·', ':', '：', ';', '|',
    ]);
    let inner = outer
        .flat_map(|phrase| phrase.split(", "))
        .flat_map(|phrase| phrase.split(" - "))
        .flat_map(|phrase| phrase.split("--"));
    inner.map(|phrase| phrase.trim_matches([' ', '-', '=', '*', '#', '.']))
}

fn is_material(phrase: &str) -> bool {
    if tokens(phrase).count() > LONGEST_PHRASE || HARDWARE.occur_within(phrase) {
        return false;
    }
    let tokens = tokenise(phrase);
    let products = || tokens.iter().filter(|token| has_product(token.text()));
    // With more words, a thickness is as likely that of a hole or a gap.
    let has_thickness =
        tokens.iter().any(is_thickness) && (tokens.len() <= 3 || names_material(phrase));
    let has_size = has_thickness || products().any(|product| product.reach() <= WIDEST_SECTION);
    let is_named = names_material(phrase) || PROFILE.occur_within(phrase);
    // `Oak shelf` is a part, and `2440 x 1220` is the size of the stock.
    has_size || is_named && !PART_NAMES.occur_within(phrase)
}

fn is_thickness(token: &Token) -> bool {
    let Token::Chain { amounts, .. } = token else {
        return false;
    };
    let [size] = &amounts[..] else { return false };
    amount(size).is_some_and(|size| !size.is_bare && size.number <= THICKEST)
}
