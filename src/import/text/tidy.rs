//! Brings typed text into the few shapes that are parsed.

use crate::import::words::materials::{TIMES_SIGNS, has_product, is_extrusion_code};
use crate::import::words::titles::{PARTS, STOCK};

const NUMBERS: [&str; 12] = [
    "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve",
];
/// What people write to say which side a number is. The sizes themselves tell that well enough.
const SIDE_LABELS: [&str; 19] = [
    "(L)", "(W)", "(H)", "(D)", "(T)", "(B)", " long", " wide", " thick", " deep", " high",
    " tall", " blank", " rough", " lang", " breit", " dick", " hoch", " tief",
];

/// `Stock: 2440 x 1220` is a heading and a row, and `720 x 560, 600 x 300` is two rows.
pub fn split(line: &str) -> Vec<&str> {
    let (heading, rest) = match line.split_once([':', '=']) {
        Some((label, rest)) if STOCK.has(label) || PARTS.has(label) => (Some(label), rest),
        _ => (None, line),
    };
    let mut rows: Vec<&str> = rest.split(", ").flat_map(|row| row.split("; ")).collect();
    // In `Stock = 3000, kerf = 3`, the second is no size of the first.
    let are_rows = rows.iter().all(|row| has_product(row) || row.contains('@'))
        || heading.is_some() && rest.contains('=');
    if !are_rows || rest.contains('(') {
        rows = vec![rest];
    }
    heading.into_iter().chain(rows).collect()
}

/// Respells `two`, `1m20`, `x 1 200`, `560W`, `W560×H720`, `t12` and `L=700`.
pub fn respell(line: &str) -> String {
    let letters: Vec<char> = without_side_labels(
        &with_plain_quantity(&with_marked_length(&with_plain_extrusions(line)))
            .replace("->", "→")
            .replace('⁄', "/"),
    )
    .chars()
    .collect();
    // Every digit has the shape `0`, every times sign `x`, and the ends of the line are spaces.
    let shape = |at: Option<usize>| match at.and_then(|at| letters.get(at)) {
        None => ' ',
        Some(letter) if letter.is_ascii_digit() => '0',
        Some(letter) if TIMES_SIGNS.contains(letter) => 'x',
        Some(&letter) => letter,
    };
    let is_label = |pair: &[char]| "LWHDTB".contains(pair[0]) && pair[1].is_ascii_digit();
    let has_leading_labels = letters.windows(2).filter(|pair| is_label(pair)).count() > 1;
    let mut plain = String::new();
    let mut metres_end = None;
    for (at, &letter) in letters.iter().enumerate() {
        let before = [4, 3, 2, 1].map(|back| shape(at.checked_sub(back)));
        let after = [1, 2, 3, 4].map(|on| shape(Some(at + on)));
        match (before, letter, after) {
            ([.., '0'], 'm', ['0', '0', next, _]) if next != '0' => {
                plain.push('.');
                metres_end = Some(at + 2);
            }
            ([_, 'x', ' ', '0'], ' ', ['0', '0', '0', ' ' | 'm']) => {}
            (
                [.., '0' | '"'] | [.., '0' | '"' | 'm', ' '],
                'L' | 'W' | 'H' | 'D' | 'T',
                [' ' | 'x', ..],
            ) if after[1] != '=' => {}
            ([.., ' ' | 'x' | '('], 'L' | 'W' | 'H' | 'D' | 'T' | 'B', ['0', ..])
                if has_leading_labels => {}
            ([.., ' ' | 'x'], 't', ['0', ..]) => {}
            ([.., ' ' | ',' | '('], 'L' | 'l', ['=', ..] | [' ', '=', ..]) => plain.push('@'),
            _ => plain.push(letter),
        }
        if metres_end == Some(at) {
            plain.push('m');
        }
    }
    plain
}

/// Spells out a quantity that opens the line, as `two` and `4x` do.
fn with_plain_quantity(line: &str) -> String {
    let (first, rest) = line.split_once(' ').unwrap_or((line, ""));
    if let Some(count) = first
        .strip_suffix(TIMES_SIGNS)
        .and_then(|count| count.parse::<u8>().ok())
        .filter(|&count| count < 100)
    {
        return format!("{count} pcs {rest}");
    }
    match NUMBERS
        .iter()
        .position(|word| word.eq_ignore_ascii_case(first))
    {
        Some(index) => format!("{} pcs {rest}", index + 1),
        None => line.to_owned(),
    }
}

/// Suppliers of extrusions put the section and the length into the order code, as in
/// `HFSB5-2020-250`.
fn with_plain_extrusions(line: &str) -> String {
    let plain = |word: &str| match word.split('-').collect::<Vec<_>>()[..] {
        [series, section, length, ..]
            if series.starts_with(char::is_alphabetic)
                && is_extrusion_code(section)
                && length.parse::<u16>().is_ok() =>
        {
            format!("{section} profile {length}mm")
        }
        _ => word.to_owned(),
    };
    Vec::from_iter(line.split(' ').map(plain)).join(" ")
}

/// In `2020 extrusion, 400 long`, the word says which number is the length.
fn with_marked_length(line: &str) -> String {
    let Some((before, after)) = line
        .split_once(" long")
        .filter(|_| !has_product(line) && !line.contains(" x "))
    else {
        return line.to_owned();
    };
    let number = before.rsplit(' ').next().unwrap_or_default();
    let start = &before[..before.len() - number.len()];
    let is_length = number.parse::<f64>().is_ok_and(|number| number > 20.0) && !start.is_empty();
    if is_length && !after.starts_with(char::is_alphabetic) {
        format!("{start}@ {number}{after}")
    } else {
        line.to_owned()
    }
}

/// Takes out a label that follows a size, but not the same word in a name such as `long rail`.
fn without_side_labels(line: &str) -> String {
    let mut plain = line.to_owned();
    for label in SIDE_LABELS.into_iter().filter(|label| line.contains(label)) {
        let mut pieces = plain.split(label);
        let mut kept = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let follows_size = kept
                .trim_end()
                .ends_with(|last: char| last.is_numeric() || "\"m”″".contains(last));
            let goes_on = piece.trim_start().starts_with(TIMES_SIGNS)
                || piece.trim_start().starts_with("by ");
            if !(follows_size && (goes_on || piece.trim().is_empty())) {
                kept.push_str(label);
            }
            kept.push_str(piece);
        }
        plain = kept;
    }
    plain
}
