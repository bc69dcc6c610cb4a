//! Brings typed lines into the few shapes that are parsed.

use crate::import::words::cells::{PARTS, STOCK, is_section};

const NUMBERS: [&str; 12] = [
    "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve",
];

/// `Stock: 2440 x 1220` is a heading and a row, and `720 x 560, 600 x 300` two rows.
pub fn split(line: &str) -> Vec<&str> {
    let (heading, rest) = match line.split_once(':') {
        Some((label, rest)) if STOCK.has(label) || PARTS.has(label) => (Some(label), rest),
        _ => (None, line),
    };
    let rows: Vec<&str> = rest.split(", ").flat_map(|row| row.split("; ")).collect();
    let are_rows = rows.iter().all(|row| is_section(row) || row.contains('@'));
    heading
        .into_iter()
        .chain(if are_rows { rows } else { vec![rest] })
        .collect()
}

/// Respells `two`, `(x2)`, `1m20`, `x 1 200`, `560W` and `t12`.
pub fn respell(line: &str) -> String {
    let (first, rest) = line.split_once(' ').unwrap_or((line, ""));
    let number = NUMBERS
        .iter()
        .position(|word| word.eq_ignore_ascii_case(first));
    let letters: Vec<char> = number
        .map_or(line.to_owned(), |number| format!("{} x {rest}", number + 1))
        .chars()
        .collect();
    // Digits are `0` and the ends of the line are spaces.
    let shape = |at: Option<usize>| {
        at.and_then(|at| letters.get(at)).map_or(' ', |&letter| {
            if letter.is_ascii_digit() { '0' } else { letter }
        })
    };
    let mut plain = String::new();
    let mut metres_end = None;
    for (at, &letter) in letters.iter().enumerate() {
        let before = [4, 3, 2, 1].map(|back| shape(at.checked_sub(back)));
        match (before, letter, [1, 2, 3, 4].map(|on| shape(Some(at + on)))) {
            ([.., '0'], 'm', ['0', '0', next, _]) if next != '0' => {
                plain.push('.');
                metres_end = Some(at + 2);
            }
            ([_, 'x' | '×', ' ', '0'], ' ', ['0', '0', '0', ' ' | 'm']) => {}
            ([.., '0' | '"'], 'L' | 'W' | 'H' | 'D' | 'T', [' ' | 'x' | '×', ..]) => {}
            ([.., ' '], 't', ['0', ..]) => {}
            ([.., '('], 'x' | '×', ['0', ..]) | ([.., '0'], 'x' | '×', [')', ..]) => {}
            _ => plain.push(letter),
        }
        plain.extend((metres_end == Some(at)).then_some('m'));
    }
    plain
}
