//! Remarks beside a size, as in `27" (rough)` or `4 x 720 legs (cut 2 at an angle)`.

use crate::import::numbers::{count_in, is_amount};
use crate::import::words::cells::PIECES;
use crate::model::Entry;

/// A text in two: what stands outside brackets, and what stands inside.
pub struct Remarked {
    pub main: String,
    pub remark: String,
}

/// Takes the bracketed remarks out of a text. A quantity such as `(4)` or `(x2)` is no remark, and
/// stays.
pub fn split(text: &str) -> Remarked {
    let mut main = String::new();
    let mut remarks = Vec::new();
    let mut rest = text;
    while let Some((before, opened)) = rest.split_once(['(', '（', '[']) {
        let (inside, after) = opened.split_once([')', '）', ']']).unwrap_or((opened, ""));
        main.push_str(before);
        match count_in(&Entry::Text(inside.trim().to_owned())) {
            Some(count) => main.push_str(&format!(" ({count}) ")),
            None => {
                main.push(' ');
                remarks.push(inside.trim());
            }
        }
        rest = after;
    }
    main.push_str(rest);
    Remarked {
        main: main.trim().to_owned(),
        remark: remarks.join("; "),
    }
}

/// A cell that should hold one number, without the words that follow the number. Those are returned
/// too.
///
/// A cell with a second number outside brackets, such as `600 or 650`, is left as it is, and so is
/// reported.
pub fn bare(cell: &Entry) -> (Entry, String) {
    let Entry::Text(text) = cell else {
        return (cell.clone(), String::new());
    };
    if is_amount(cell) || !text.contains(char::is_numeric) {
        return (cell.clone(), String::new());
    }
    let Remarked { main, remark } = split(text);
    let words: Vec<&str> = main.split_whitespace().collect();
    // The number has at most four words, as in `1' 11 5/8 in`, and may follow one such as `ca.`.
    let start = usize::from(words.first().is_some_and(|first| is_approximation(first)));
    for end in (start + 1..=words.len().min(start + 4)).rev() {
        let number = Entry::Text(
            words[start..end]
                .join(" ")
                .trim_end_matches(['*', ',', ';'])
                .to_owned(),
        );
        let after = words[end..].join(" ");
        let is_count = words
            .get(end)
            .is_some_and(|word| PIECES.has(word) && *word != "each");
        if is_amount(&number) && !after.contains(char::is_numeric) && !is_count {
            return (number, format!("{after} {remark}").trim().to_owned());
        }
    }
    (cell.clone(), String::new())
}

fn is_approximation(word: &str) -> bool {
    let word = word.trim_end_matches('.').to_lowercase();
    ["ca", "approx", "about", "env", "aprox", "~", "≈", "ок"].contains(&word.as_str())
}
