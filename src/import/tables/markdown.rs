//! Markdown: tables drawn with bars, the headings above them, and emphasis inside their cells.
//!
//! People's tables seldom keep to the specification, and are often indented or fenced. So lines are
//! told apart here, and the library reads only what is inside a cell.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::{Allowance, COLUMNS, Layout, Row, RowKind, Table, cell};
use crate::messages::Message;
use crate::model::Entry;

/// What divides the cells, in Markdown and in the boxes that programs print.
const BARS: [char; 4] = ['|', '│', '┃', '║'];
/// Markup is not looked for in a text with more bytes.
const LONGEST_MARKED_UP: usize = 1_000;

/// Returns `None` if the text has no table.
pub fn read(text: &str) -> Result<Option<Table>, Message> {
    let barred = || {
        text.lines()
            .map(str::trim)
            .filter(|line| line.contains(BARS))
    };
    let is_framed = |line: &&str| line.starts_with(BARS) && line.ends_with(BARS);
    if !barred().any(is_rule) && barred().filter(is_framed).nth(1).is_none() {
        return Ok(None);
    }
    let mut table = Table::new(Layout::Grid);
    let mut allowance = Allowance::default();
    let mut lines = text.lines().map(str::trim).zip(1..).peekable();
    let mut is_in_table = false;
    while let Some((line, number)) = lines.next() {
        if is_rule(line) {
            continue;
        }
        let is_above_rule = lines.peek().is_some_and(|(next, _)| is_rule(next));
        let was_in_table = is_in_table;
        is_in_table =
            line.contains(BARS) && (was_in_table || is_above_rule || line.starts_with(BARS));
        let row = match is_in_table {
            true if is_above_rule && !was_in_table => Row::header(number, cells(line)),
            true => Row::new(number, cells(line)),
            false => text_row(number, line),
        };
        allowance.add(&mut table, row)?;
    }
    Ok(Some(table))
}

/// A line outside any table, as a heading or as plain text.
pub fn text_row(number: usize, line: &str) -> Row {
    let line = line.trim();
    let title = line.trim_start_matches('#');
    let hashes = line.len() - title.len();
    let is_bold = line.starts_with("**")
        && line.trim_end_matches(':').ends_with("**")
        && line.matches("**").count() == 2;
    let (kind, text) = match hashes {
        1..=6 if title.starts_with(' ') => (RowKind::Heading(hashes as u8), title),
        _ if is_bold && !line.contains(['x', '×', '@']) => {
            (RowKind::Heading(RowKind::LOWEST_HEADING), line)
        }
        _ => (RowKind::Text, without_bullet(line)),
    };
    Row {
        kind,
        ..Row::new(number, vec![cell(&plain(text))])
    }
}

fn without_bullet(line: &str) -> &str {
    let bullets = [
        "- [ ] ", "- [x] ", "* [ ] ", "- ", "* ", "+ ", "> ", "• ", "・",
    ];
    bullets
        .iter()
        .find_map(|bullet| line.strip_prefix(bullet))
        .unwrap_or(line)
}

/// Whether it is a line such as `|---|:-:|` or `+===+`.
fn is_rule(line: &str) -> bool {
    let is_box_drawing = |letter: char| ('─'..='╿').contains(&letter);
    let has_joint = line.contains(['|', '+']) || line.contains(is_box_drawing);
    has_joint
        && line.contains(['-', '=', '─', '━', '═'])
        && !line.contains("| - |")
        && line
            .chars()
            .all(|letter| "|+-=: ".contains(letter) || is_box_drawing(letter))
}

fn cells(line: &str) -> Vec<Entry> {
    let line = line.replace("\\|", "¦");
    let inner = line.strip_prefix(BARS).unwrap_or(&line);
    let inner = inner.strip_suffix(BARS).unwrap_or(inner);
    let texts = inner.split(BARS).take(COLUMNS);
    texts
        .map(|text| cell(&plain(text).replace('¦', "|")))
        .collect()
}

/// The text without its markup. What is struck out is left out.
fn plain(text: &str) -> String {
    if text.len() > LONGEST_MARKED_UP || !text.contains(['*', '_', '`', '[', '<', '&', '\\', '~']) {
        return text.to_owned();
    }
    // The letter in front keeps a cell such as `1. Side` from being read as a list.
    let source = format!("a {}", with_times_signs(text.trim()));
    let mut options = Options::empty();
    options.set(Options::ENABLE_STRIKETHROUGH, text.contains("~~"));
    let mut plain = String::new();
    let mut is_struck = false;
    for event in Parser::new_ext(&source, options) {
        match event {
            Event::Start(Tag::Strikethrough) => is_struck = true,
            Event::End(TagEnd::Strikethrough) => is_struck = false,
            Event::Text(text) | Event::Code(text) if !is_struck => plain.push_str(&text),
            Event::InlineHtml(_) => plain.push(' '),
            _ => {}
        }
    }
    plain.strip_prefix('a').unwrap_or(&plain).replace("**", "")
}

/// The stars of `720*560*18` are no emphasis.
fn with_times_signs(text: &str) -> String {
    let mut letters: Vec<char> = text.chars().collect();
    for at in 1..letters.len().saturating_sub(1) {
        if letters[at] == '*' && letters[at - 1].is_alphanumeric() && letters[at + 1].is_numeric() {
            letters[at] = '×';
        }
    }
    letters.into_iter().collect()
}
