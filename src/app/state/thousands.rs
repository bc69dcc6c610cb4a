//! Numbers such as `1,250` and `12.000`, whose one mark may group thousands or start three
//! decimals.
//!
//! A job reads `12.000` as twelve and refuses `1,250`. That stays so. The table asks about both,
//! and the answer writes the number anew in a way that has only one reading.

use super::{Column, Table};
use crate::model::{Entry, Length, LotFile, Unit, to_plain};

/// Hardly any part or stock is longer than 20 m, so `23.625` alone raises no question. The importer
/// has the same limit.
const USUAL_LENGTH: Length = Length(20_000_000_000);
/// Nothing is longer than 100 m, so `720.000` has decimals whatever stands beside it.
const POSSIBLE_LENGTH: Length = Length(100_000_000_000);
/// The same as [`USUAL_LENGTH`], for quantities and prices.
const USUAL_AMOUNT: u32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Point,
    Comma,
}

impl Mark {
    fn of(character: char) -> Option<Self> {
        match character {
            '.' => Some(Self::Point),
            ',' => Some(Self::Comma),
            _ => None,
        }
    }

    fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    Thousands,
    Decimals,
}

/// A cell whose number can be read in two ways.
#[derive(Clone, Debug, PartialEq)]
pub struct Ambiguity {
    pub mark: Mark,
    /// Whether it raises the question by itself. If not, it only shares the answer of those that
    /// do.
    pub raises_question: bool,
    pub text: String,
    thousands: String,
    decimals: String,
}

/// What the marks in a cell say.
enum Evidence {
    DecimalMark(Mark),
    Ambiguous(Ambiguity),
}

impl Ambiguity {
    pub fn of(cell: &Entry, column: Column, unit: Unit) -> Option<Self> {
        // Most cells are whole numbers, and a long table is searched at every keystroke.
        if matches!(cell, Entry::Number(number) if number.fract() == 0.0) {
            return None;
        }
        match evidence(&cell.to_string(), column, unit)? {
            Evidence::Ambiguous(ambiguity) => Some(ambiguity),
            Evidence::DecimalMark(_) => None,
        }
    }

    /// The cell's text under this answer.
    pub fn spelling(&self, answer: Answer) -> &str {
        match answer {
            Answer::Thousands => &self.thousands,
            Answer::Decimals => &self.decimals,
        }
    }
}

fn evidence(text: &str, column: Column, unit: Unit) -> Option<Evidence> {
    if column.is_text() {
        return None;
    }
    let has_wide_digits = text.contains(|letter| ('０'..='９').contains(&letter));
    let plain = if has_wide_digits {
        &to_plain(text)
    } else {
        text
    };
    let is_digit = |letter: char| letter.is_ascii_digit();
    let start = plain.find(is_digit)?;
    let end = plain.rfind(is_digit)? + 1;
    // A unit or a currency may stand around the number.
    let prefix = &plain[..start];
    let number = &plain[start..end];
    let suffix = &plain[end..];

    let (whole, fraction) = number.rsplit_once(['.', ','])?;
    let mark_letter = number[whole.len()..].chars().next()?;
    let mark = Mark::of(mark_letter)?;
    if whole.contains(mark_letter) {
        return Some(Evidence::DecimalMark(mark.other()));
    }
    let may_be_grouped = fraction.len() == 3 && whole.len() <= 3 && !whole.starts_with('0');
    let as_thousands = format!("{whole}{fraction}").parse::<u32>().ok();
    let Some(amount) = as_thousands.filter(|_| may_be_grouped) else {
        return Some(Evidence::DecimalMark(mark));
    };

    let thousands = format!("{prefix}{amount}{suffix}");
    let raises_question = match (mark, column) {
        (Mark::Comma, _) => true,
        (Mark::Point, Column::Quantity | Column::Cost) => amount < USUAL_AMOUNT,
        (Mark::Point, Column::Length | Column::Width) => {
            match Entry::Text(thousands.clone()).side(unit) {
                Ok(length) if length < POSSIBLE_LENGTH => length < USUAL_LENGTH,
                _ => return Some(Evidence::DecimalMark(mark)),
            }
        }
        (Mark::Point, _) => return Some(Evidence::DecimalMark(mark)),
    };
    let decimals = match fraction.trim_end_matches('0') {
        "" => whole.to_owned(),
        // A fourth decimal keeps the question from coming back.
        digits if digits.len() == 3 && amount < USUAL_AMOUNT => format!("{whole}.{digits}0"),
        digits => format!("{whole}.{digits}"),
    };
    Some(Evidence::Ambiguous(Ambiguity {
        mark,
        raises_question,
        text: text.trim().to_owned(),
        thousands,
        decimals: format!("{prefix}{decimals}{suffix}"),
    }))
}

/// An ambiguous cell, and where it is in its table.
pub struct AmbiguousCell {
    pub row: usize,
    pub column: Column,
    pub ambiguity: Ambiguity,
}

/// The cells that a table asks about, in reading order.
pub fn open_questions(lot: &LotFile, table: Table, unit: Unit) -> Vec<AmbiguousCell> {
    let rows = table.of(lot);
    let mut cells = Vec::new();
    for row in (0..rows.count()).filter(|&row| rows.is_enabled(row)) {
        for &column in table
            .columns(lot.kind)
            .iter()
            .filter(|column| !column.is_text())
        {
            if let Some(ambiguity) = Ambiguity::of(&rows.entry(row, column), column, unit) {
                cells.push(AmbiguousCell {
                    row,
                    column,
                    ambiguity,
                });
            }
        }
    }
    // Every ambiguous comma raises the question, so only the points may be left without one.
    let asks_about_points = cells
        .iter()
        .any(|cell| cell.ambiguity.mark == Mark::Point && cell.ambiguity.raises_question);
    cells.retain(|cell| cell.ambiguity.mark == Mark::Comma || asks_about_points);
    cells
}

/// Writes anew every cell of the table that is asked about for this mark.
pub fn answer(lot: &mut LotFile, table: Table, unit: Unit, mark: Mark, answer: Answer) {
    for cell in open_questions(lot, table, unit) {
        if cell.ambiguity.mark == mark {
            let text = cell.ambiguity.spelling(answer).to_owned();
            table.of_mut(lot).type_in(cell.row, cell.column, text);
        }
    }
}

/// Settles the ambiguous cells of a pasted block, if its other numbers agree on the decimal mark.
pub fn settle_by_neighbours(rows: &mut [Vec<String>], columns: &[Column], unit: Unit) {
    let mut shown_marks = Vec::new();
    let mut ambiguous = Vec::new();
    for (cell, &column) in rows.iter_mut().flat_map(|row| row.iter_mut().zip(columns)) {
        match evidence(cell, column, unit) {
            Some(Evidence::DecimalMark(mark)) if !shown_marks.contains(&mark) => {
                shown_marks.push(mark)
            }
            Some(Evidence::Ambiguous(ambiguity)) => ambiguous.push((cell, ambiguity)),
            _ => {}
        }
    }
    let [decimal_mark] = shown_marks[..] else {
        return;
    };
    for (cell, ambiguity) in ambiguous {
        let answer = if ambiguity.mark == decimal_mark {
            Answer::Decimals
        } else {
            Answer::Thousands
        };
        *cell = ambiguity.spelling(answer).to_owned();
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;
    use crate::model::Kind;

    fn bars(lengths: &[Value]) -> LotFile {
        let parts: Vec<Value> = lengths
            .iter()
            .map(|length| json!({"length": length}))
            .collect();
        serde_json::from_value(json!({"kind": "linear", "parts": parts})).unwrap()
    }

    fn asked_rows(lot: &LotFile, unit: Unit) -> Vec<usize> {
        let cells = open_questions(lot, Table::Parts, unit);
        cells.iter().map(|cell| cell.row).collect()
    }

    #[test]
    fn a_number_is_asked_about_where_both_readings_could_be_meant() {
        let is_asked = |text: &str, unit| !asked_rows(&bars(&[json!(text)]), unit).is_empty();
        for text in [
            "12.000",
            "1,250",
            "1.593",
            "2.400 mm",
            "720,000",
            "１２.０００",
        ] {
            assert!(is_asked(text, Unit::Millimetre), "{text}");
        }
        for text in [
            "12", "12.5", "0.125", "23.625", "720.000", "1.250 m", "1,250.5", "1.2500", ".",
        ] {
            assert!(!is_asked(text, Unit::Millimetre), "{text}");
        }
        assert!(is_asked("1.250", Unit::Centimetre));
        assert!(!is_asked("1.250", Unit::Inch) && !is_asked("1.250", Unit::Metre));
    }

    #[test]
    fn one_answer_settles_every_cell_with_that_mark_for_good() {
        let answered = |given| {
            let mut lot = bars(&[
                json!("12.000"),
                json!(1.593),
                json!("24.000 mm"),
                json!(600.075),
                json!("1,250"),
            ]);
            assert_eq!(asked_rows(&lot, Unit::Millimetre), [0, 1, 2, 4]);
            answer(&mut lot, Table::Parts, Unit::Millimetre, Mark::Point, given);
            assert_eq!(asked_rows(&lot, Unit::Millimetre), [4]);
            Vec::from_iter(lot.parts.iter().map(|part| part.length.to_string()))
        };
        assert_eq!(
            answered(Answer::Thousands),
            ["12000", "1593", "24000 mm", "600.075", "1,250"]
        );
        assert_eq!(
            answered(Answer::Decimals),
            ["12", "1.5930", "24 mm", "600.075", "1,250"]
        );
    }

    #[test]
    fn other_pasted_numbers_show_the_decimal_mark() {
        let settled = |cells: [&str; 4]| {
            let mut rows = [Vec::from(cells.map(str::to_owned))];
            settle_by_neighbours(
                &mut rows,
                Table::Parts.columns(Kind::Sheet),
                Unit::Millimetre,
            );
            rows[0].join(" ")
        };
        assert_eq!(
            settled(["1.250", "1.250", "563,5", "2"]),
            "1.250 1250 563,5 2"
        );
        assert_eq!(settled(["A", "1,250", "563.5", "2"]), "A 1250 563.5 2");
        assert_eq!(
            settled(["A", "720.000", "12.000", "2.000"]),
            "A 720.000 12 2"
        );
        assert_eq!(
            settled(["No. 1.5", "12.000", "300", "2"]),
            "No. 1.5 12.000 300 2"
        );
        assert_eq!(settled(["A", "1.5", "2,5", "1.000"]), "A 1.5 2,5 1.000");
    }

    #[test]
    fn a_job_that_holds_three_decimals_keeps_its_meaning() {
        let job = r#"{"lots": [{"kind": "linear", "stock": [{"length": 100}], "parts": [{"length": "12.000"}]}]}"#;
        let job = crate::model::Job::from_json(job).unwrap();
        assert_eq!(
            job.lots[0].parts[0].size.0[0],
            Unit::Millimetre.length(12.0)
        );
    }
}
