//! One line as it is typed in a message: `4 x 720 x 560 sides`, `2400 x 6` or `3 @ 23 5/8"`.

use super::material::{self, WIDEST_SECTION};
use super::remarks::{self, Remarked};
use super::size::{share_units, written};
use super::tokens::{Token, tokenise};
use super::{pairs, tidy};
use crate::import::numbers::{amount, amount_or_zero};
use crate::import::words::Words;
use crate::import::words::cells::{PIECES, SETTINGS, TIMES};
use crate::import::words::materials::{PROFILE, is_extrusion_code, names_material};
use crate::model::{Entry, Kind};

/// A line with more bytes is prose.
const LONGEST_LINE: usize = 500;
/// So is a line with no quantity and more words than this, beside one number or beside a product.
const MOST_WORDS_BESIDE_NUMBER: usize = 3;
const MOST_WORDS_BESIDE_PRODUCT: usize = 9;
/// Beside words, a smaller number is not a length in millimetres.
const SURELY_A_LENGTH: f64 = 100.0;
const CURRENCY_SIGNS: [char; 7] = ['$', '€', '£', '¥', '￥', '₽', '₹'];

#[derive(Default)]
pub struct Line {
    pub name: String,
    pub material: String,
    pub quantity: Entry,
    /// The quantity may still be among these, until [`Self::take_quantity`] has been called.
    pub sizes: Vec<Entry>,
    pub note: String,
    pub price: Entry,
}

impl Line {
    /// Returns `None` for a heading, a comment or a sentence.
    pub fn parse(text: &str) -> Option<Self> {
        if text.len() > LONGEST_LINE
            || text.starts_with(['#', '/'])
            || text.ends_with([':', '：'])
            || has_range(text)
            || is_setting(text)
        {
            return None;
        }
        let (text, price) = without_price(&tidy::respell(text));
        let Remarked { main, remark } = remarks::split(&text);
        // The size itself may stand in the brackets, as in `2 sides (720 x 560)`.
        let opened = || Self::of_tokens(tokenise(&format!("{main} {remark}")));
        let outside = Self::of_tokens(tokenise(&main));
        let line = match outside {
            Some(line) if line.is_part() => Self {
                note: remark,
                ..line
            },
            _ if !is_size_alone(&remark) => return None,
            _ => opened().filter(Self::is_part)?,
        };
        Some(Self { price, ..line })
    }

    fn of_tokens(mut tokens: Vec<Token>) -> Option<Self> {
        let mut line = Self {
            quantity: take_marked_quantity(&mut tokens).unwrap_or_default(),
            ..Self::default()
        };
        join_spaced_amounts(&mut tokens);
        let marked = (1..tokens.len())
            .find(|&at| tokens[at - 1] == Token::At && !tokens[at].amounts().is_empty());
        let at = marked.or_else(|| place_of_size(&tokens))?;
        line.sizes = std::mem::replace(&mut tokens[at], Token::Gap)
            .amounts()
            .to_vec();

        // A bare number at the start, or beside the sizes, is a quantity. In `Shelf 2 720x560` it
        // is part of the name.
        let beside = [
            Some(0),
            marked.and_then(|at| at.checked_sub(2)),
            Some(at + 1).filter(|&next| next + 1 == tokens.len()),
        ];
        for index in beside.into_iter().flatten() {
            if line.quantity.is_blank()
                && let Some(count) = tokens[index].count()
            {
                line.quantity = count;
                tokens[index] = Token::Gap;
            }
        }
        // In `2400 @ 3`, the length comes first.
        if let [size] = &mut line.sizes[..]
            && pairs::count(size).is_some_and(|count| written(&line.quantity) > 20.0 * count)
        {
            std::mem::swap(size, &mut line.quantity);
        }
        // A second size that is no section leaves it open which one is to be cut.
        let is_second_size =
            |token: &Token| token.count().is_none() && token.reach() > WIDEST_SECTION;
        if marked.is_none() && tokens.iter().any(is_second_size) {
            return None;
        }
        line.take_name_and_material(&tokens);
        Some(line)
    }

    /// `Cabinet 2`, `18 mm MDF` and `2x2" oak` are headings, and not parts of those sizes.
    fn is_part(&self) -> bool {
        let words = self.name.split_whitespace().count();
        let longest = self.sizes.iter().map(amount_or_zero).fold(0.0, f64::max);
        let is_worded = words > 0 || !self.material.is_empty();
        let is_counted = !self.quantity.is_blank();
        match &self.sizes[..] {
            [_, _, _, _, _, ..] => false,
            // In `4 x shelves 2`, nothing says that the number is a length.
            [size] if is_counted => words == 0 || size.names_unit() || longest > 12.0,
            _ if is_counted => true,
            [_] => words <= MOST_WORDS_BESIDE_NUMBER && (!is_worded || longest >= SURELY_A_LENGTH),
            _ => words <= MOST_WORDS_BESIDE_PRODUCT,
        }
    }

    /// Whether it may as well be a heading that names the section of the bars below it, as
    /// `2x2" oak` does.
    pub fn may_be_section(&self) -> bool {
        let is_small = |side: &Entry| {
            written(side) <= 12.0 || amount(side).is_some_and(|side| side.number <= 200.0)
        };
        self.quantity.is_blank() && self.sizes.len() > 1 && self.sizes.iter().all(is_small)
    }

    /// A section, a thickness and the names of materials make the material. The other words are the
    /// name.
    fn take_name_and_material(&mut self, tokens: &[Token]) {
        let mut name = Vec::new();
        let mut material = Vec::new();
        for token in tokens {
            let text = token.text();
            let is_material = match token {
                Token::Chain { .. } => token.count().is_none(),
                Token::Word(_) => {
                    names_material(text) || is_extrusion_code(text) || text.starts_with(['Ø', '⌀'])
                }
                Token::At | Token::Gap => continue,
            };
            if is_material {
                material.push(text);
            } else if text != "x" {
                name.push(text);
            }
        }
        self.name = name.join(" ");
        self.material = material.join(" ");
        let whole = Vec::from_iter(tokens.iter().map(Token::text)).join(" ");
        if PROFILE.occur_within(&self.name) {
            let section = material::section_in(&whole);
            if !section.is_empty() {
                self.material = section;
            }
        }
    }

    /// The place of the number that is most like a quantity, among two.
    fn smaller(&self) -> usize {
        let size = |index: usize| pairs::count(&self.sizes[index]).unwrap_or(f64::INFINITY);
        usize::from(size(1) <= size(0))
    }

    /// Returns `None` where the line alone does not tell.
    pub fn kind(&self) -> Option<Kind> {
        match self.sizes.len() {
            1 => Some(Kind::Linear),
            2 if self.quantity.is_blank() => {
                pairs::kind(&self.sizes[self.smaller()], &self.sizes[1 - self.smaller()])
            }
            _ => Some(Kind::Sheet),
        }
    }

    /// Takes the quantity out of the sizes, and leaves those as length, width and thickness.
    pub fn take_quantity(&mut self, kind: Option<Kind>, ends_in_thickness: bool) {
        let number = |index: usize| written(&self.sizes[index]);
        let is_count = |index: usize| pairs::count(&self.sizes[index]).is_some();
        let place = match self.sizes.len() {
            _ if !self.quantity.is_blank() => None,
            2 => (kind == Some(Kind::Linear)).then(|| self.smaller()),
            3 if is_count(0) && (number(0) <= number(2) || 2.0 * number(0) < number(1)) => Some(0),
            3 => (!ends_in_thickness).then_some(2),
            4 if is_count(0) && number(0) < number(1) => Some(0),
            4 => Some(3),
            _ => None,
        };
        if let Some(place) = place.filter(|&place| is_count(place)) {
            self.quantity = self.sizes.remove(place);
        }
        share_units(&mut self.sizes);
        // In `18 x 720 x 560` and `2 x 4 x 96`, the thickness comes first.
        if let [first, second, third] = &self.sizes[..]
            && amount_or_zero(first) < amount_or_zero(second).min(amount_or_zero(third))
        {
            self.sizes.rotate_left(1);
        }
    }
}

/// How many times a heading such as `Drawer (x3)` says that its assembly is made.
pub fn copies_in(heading: &str) -> Option<f64> {
    // A number alone in brackets is more often a reference than a quantity, so the brackets are
    // opened.
    let mut tokens = tokenise(&heading.replace(['(', ')', '（', '）'], " "));
    pairs::count(&take_marked_quantity(&mut tokens)?)
}

/// Whether a remark is a size and little else. That of `(bottom, 6" up)` is not the part's.
fn is_size_alone(remark: &str) -> bool {
    let tokens = tokenise(remark);
    let is_product = |token: &Token| token.amounts().len() > 1;
    let is_other_word = |token: &Token| matches!(token, Token::Word(word) if !names_material(word) && !PIECES.has(word));
    !tokens.is_empty() && (tokens.iter().any(is_product) || !tokens.iter().any(is_other_word))
}

/// Whether a line is like `Kerf = 3 mm` or `Overall: 1500 x 700`, whose sizes are no part's.
pub fn is_setting(text: &str) -> bool {
    let label = text.split_once([':', '=']).map(|(label, _)| label);
    label.is_some_and(|label| SETTINGS.occur_in(label) && !label.contains(char::is_numeric))
}

/// Whether a line begins like `5-6x`, which leaves its quantity open.
fn has_range(text: &str) -> bool {
    let is_digits =
        |text: &str| !text.is_empty() && text.chars().all(|letter| letter.is_ascii_digit());
    let first = text
        .split([' ', 'x', '×'])
        .next()
        .and_then(|first| first.split_once(['-', '–']));
    let is_counted = text
        .split(' ')
        .next()
        .is_some_and(|word| word.trim_end_matches('-').ends_with(['x', '×']));
    is_counted && first.is_some_and(|(least, most)| is_digits(least) && is_digits(most))
}

/// The last product is the size, unless a longer number stands beside it, as in `45x95 2400`.
fn place_of_size(tokens: &[Token]) -> Option<usize> {
    let last_product = tokens.iter().rposition(|token| token.amounts().len() > 1);
    if last_product.is_some_and(|at| tokens[at].amounts().len() > 2) {
        return last_product;
    }
    let chains = (0..tokens.len()).filter(|&at| !tokens[at].amounts().is_empty());
    chains.max_by(|&one, &other| tokens[one].reach().total_cmp(&tokens[other].reach()))
}

/// Takes the first price out of a line, and all that follows it.
fn without_price(text: &str) -> (String, Entry) {
    let Some(at) = text.find(CURRENCY_SIGNS) else {
        return (text.to_owned(), Entry::Blank);
    };
    let is_number = |letter: char| letter.is_ascii_digit() || ".,".contains(letter);
    let after = text[at..].trim_start_matches(CURRENCY_SIGNS).trim_start();
    let following = &after[..after
        .find(|letter| !is_number(letter))
        .unwrap_or(after.len())];
    let mut before = text[..at].trim_end();
    let mut price = following;
    if following.is_empty() {
        let shorter = before.trim_end_matches(is_number);
        price = &before[shorter.len()..];
        before = shorter;
    }
    (
        before.trim_end_matches([' ', '@']).to_owned(),
        Entry::typed(price.to_owned()),
    )
}

/// In a line with no `x` or `@`, `720 560 4` is a chain too.
fn join_spaced_amounts(tokens: &mut Vec<Token>) {
    let is_plain = |token: &Token| matches!(token, Token::Word(_)) || token.amounts().len() == 1;
    if !tokens.iter().all(is_plain) {
        return;
    }
    tokens.dedup_by(|next, token| match (token, next) {
        (
            Token::Chain { amounts, text },
            Token::Chain {
                amounts: more,
                text: rest,
            },
        ) => {
            amounts.append(more);
            *text = format!("{text} {rest}");
            true
        }
        _ => false,
    });
}

/// Takes out `4 pcs`, `qty 4`, `4x`, `x4` or `(4)`.
fn take_marked_quantity(tokens: &mut Vec<Token>) -> Option<Entry> {
    let is_word =
        |at: usize, words: &Words| matches!(&tokens[at], Token::Word(word) if words.has(word));
    let starts = || 0..tokens.len().saturating_sub(1);
    let counted = |at: usize| tokens[at].count().is_some() && is_word(at + 1, &PIECES);
    let leading = |at: usize| is_word(at, &TIMES) && tokens[at + 1].count().is_some();
    // In `4 x shelf x 720`, the number that opens the line is the quantity.
    let surest = starts().find(|&at| {
        counted(at) && (at == 0 && tokens[0].reach() < SURELY_A_LENGTH || !is_word(at + 1, &TIMES))
    });
    let (start, number) = match (surest, starts().find(|&at| leading(at))) {
        (Some(at), _) => (at, at),
        (None, Some(at)) => (at, at + 1),
        (None, None) => starts().find(|&at| counted(at)).map(|at| (at, at))?,
    };
    let count = tokens[number].count();
    tokens.drain(start..start + 2);
    count
}
