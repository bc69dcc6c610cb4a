//! The banding of a row: a cell for each edge, a count for the long and the short ones, or one code
//! for all.

use crate::import::lists::rows::Picked;
use crate::import::numbers::count_in;
use crate::import::words::cells::yes_or_no;
use crate::import::words::edges::{self, ALL_ROUND, LONG, SHORT};
use crate::import::words::{key, tokens};
use crate::import::{Meaning, Reading, Severity};
use crate::messages::message;
use crate::model::{BandFile, Edge, Entry, Unit};

/// Whether each edge is banded, in the order of [`Edge::ALL`]. The first two are the long ones.
type Edges = [bool; 4];
const FIRST_LONG: usize = 0;
const FIRST_SHORT: usize = 2;

/// Returns the bands in the order of [`Edge::ALL`]. An edge that is only ticked gets the tape that
/// the row names, or else one with no name.
pub fn read(row: &Picked, unit: Unit, reading: &mut Reading) -> [Option<BandFile>; 4] {
    let text = row.text(Meaning::Banding);
    let has_edge_columns = row.list.columns.iter().any(|column| {
        matches!(
            column.meaning,
            Meaning::Band(_) | Meaning::LongEdges | Meaning::ShortEdges
        )
    });
    let coded = edges(&text);
    let tape = if coded.is_none() {
        band(&text, unit).unwrap_or_default()
    } else {
        BandFile::default()
    };
    if coded.is_none() && !has_edge_columns {
        reading.notify(Severity::Loss, message!("note-banding", text = text));
    }
    let mut bands = coded
        .unwrap_or_default()
        .map(|is_banded| is_banded.then(|| tape.clone()));
    for (meaning, first) in [
        (Meaning::LongEdges, FIRST_LONG),
        (Meaning::ShortEdges, FIRST_SHORT),
    ] {
        let cell = row.cell(meaning);
        match count_in(cell) {
            Some(count @ ..=2.0) => {
                bands[first..][..count.max(0.0) as usize].fill(Some(tape.clone()))
            }
            _ if band(&cell.to_string(), unit).is_none() => {}
            _ => reading.notify(
                Severity::Loss,
                message!("note-banding", text = cell.to_string()),
            ),
        }
    }
    for edge in Edge::ALL {
        if let Some(own) = band(&row.text(Meaning::Band(edge)), unit) {
            bands[edge as usize] = Some(if own.name.is_empty() && own.thickness.is_blank() {
                tape.clone()
            } else {
                own
            });
        }
    }
    bands
}

/// Whether a text is a code for the banded edges, such as `2L 1W`.
pub fn is_code(text: &str) -> bool {
    !text.starts_with(|first: char| first.is_ascii_alphabetic())
        && code(text).is_some_and(|edges| edges.contains(&true))
}

/// OpenCutList writes `Oak (1 mm x 20 mm)`, with the thickness first.
fn band(text: &str, unit: Unit) -> Option<BandFile> {
    if let Some(is_banded) = if text.is_empty() {
        Some(false)
    } else {
        yes_or_no(text)
    } {
        return is_banded.then(BandFile::default);
    }
    let sized = || {
        let (name, size) = text.strip_suffix(')')?.rsplit_once('(')?;
        let thickness = Entry::Text(size.split_once(" x ")?.0.to_owned());
        thickness.side(unit).ok()?;
        Some((name.trim(), thickness.converted(unit, unit)))
    };
    let (name, thickness) = sized().unwrap_or((text, Entry::Blank));
    Some(BandFile {
        name: name.to_owned(),
        thickness,
        ..BandFile::default()
    })
}

/// Returns `None` for a text that does not say which edges it means.
fn edges(text: &str) -> Option<Edges> {
    if !text.contains(char::is_alphanumeric) || yes_or_no(text) == Some(false) {
        Some([false; 4])
    } else if ALL_ROUND.has(text)
        || tokens(text)
            .next()
            .is_some_and(|first| first != "4" && ALL_ROUND.has(first))
    {
        Some([true; 4])
    } else {
        code(text).or_else(|| named_edges(text))
    }
}

/// `2W-1L` and `1 long, 2 short` count the edges, `L1 L2 W1` names them, and `LLW` has a letter for
/// each.
fn code(text: &str) -> Option<Edges> {
    let side = |word: &str| {
        let sides = [(&LONG, FIRST_LONG), (&SHORT, FIRST_SHORT)];
        sides
            .into_iter()
            .find(|(words, _)| words.has(word))
            .map(|(_, first)| first)
    };
    let mut signs: Vec<String> = Vec::new();
    for word in tokens(text).map(key).filter(|word| {
        !edges::EDGE.has_key(word) && !["and", "und", "y", "et"].contains(&word.as_str())
    }) {
        match side(&word) {
            Some(_) => signs.push(word),
            None => signs.extend(word.chars().map(String::from)),
        }
    }
    let number = |sign: Option<&String>| sign?.parse::<usize>().ok().filter(|&number| number <= 2);
    let counts_first = number(signs.first()).is_some();
    let mut edges = [false; 4];
    let mut rest = &signs[..];
    while !rest.is_empty() {
        rest = match (number(rest.first()), number(rest.get(1))) {
            (Some(count), _) => {
                edges[side(rest.get(1)?)?..][..count].fill(true);
                &rest[2..]
            }
            (None, Some(which @ 1..)) if !counts_first => {
                edges[side(&rest[0])? + which - 1] = true;
                &rest[2..]
            }
            (None, _) => {
                let pair = &mut edges[side(&rest[0])?..][..2];
                *pair.iter_mut().find(|is_banded| !**is_banded)? = true;
                &rest[1..]
            }
        };
    }
    Some(edges).filter(|_| !signs.is_empty())
}

/// `front, left, right`. Beside a front or a back, which are the long edges, a top and a bottom are
/// short ones.
fn named_edges(text: &str) -> Option<Edges> {
    let has_front = tokens(text).any(|word| edges::front_or_back(word).is_some());
    let mut banded = [false; 4];
    for word in tokens(text) {
        let edge = match edges::side(word) {
            Some(Edge::Top) if has_front => Some(Edge::Left),
            Some(Edge::Bottom) if has_front => Some(Edge::Right),
            side => side.or_else(|| edges::front_or_back(word)),
        };
        if let Some(edge) = edge {
            banded[edge as usize] = true;
        }
    }
    Some(banded).filter(|banded| banded.contains(&true))
}
