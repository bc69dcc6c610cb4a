//! What a cut list leaves open, and the answers that would settle it.

use serde::{Deserialize, Serialize};

use super::{Choices, Decimal, Group, Meaning, Quantities, Reading, Role, Side};
use crate::messages::{Locale, Message, say};
use crate::model::{Kind, Unit};

/// A doubt between readings of which none is clearly ahead.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub text: Message,
    pub answers: Vec<Answer>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub choice: Choice,
    /// What the list would give with this choice, so that the user can compare the readings.
    pub groups: Vec<Group>,
}

/// One thing that a user may say about a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Choice {
    /// The decimal mark, with the doubtful number as the list writes it.
    Decimal {
        mark: Decimal,
        number: String,
    },
    /// Whether `1200 x 50` is fifty bars or one panel.
    Pairs(Kind),
    Unit(Unit),
    /// The meanings of some columns of a list.
    Columns {
        list: usize,
        columns: Vec<(usize, Meaning)>,
    },
    Role {
        list: usize,
        role: Role,
    },
    /// The side that a grain called "vertical" runs along.
    Vertical(Side),
    Quantities(Quantities),
}

impl Question {
    pub fn new(text: Message, choices: impl IntoIterator<Item = Choice>) -> Self {
        let answer = |choice| Answer {
            choice,
            groups: Vec::new(),
        };
        Self {
            text,
            answers: choices.into_iter().map(answer).collect(),
        }
    }
}

impl Choice {
    pub fn apply(&self, choices: &mut Choices) {
        match *self {
            Self::Decimal { mark, .. } => choices.decimal = Some(mark),
            Self::Pairs(kind) => choices.pairs = Some(kind),
            Self::Unit(unit) => choices.unit = Some(unit),
            Self::Columns { list, ref columns } => {
                for &(column, meaning) in columns {
                    choices.lists.entry(list).or_default().set(column, meaning);
                }
            }
            Self::Role { list, role } => choices.lists.entry(list).or_default().role = Some(role),
            Self::Vertical(side) => choices.vertical = Some(side),
            Self::Quantities(quantities) => choices.quantities = Some(quantities),
        }
    }

    /// The choice in a few words, as on its button.
    pub fn label(&self, reading: &Reading, locale: &Locale) -> String {
        match self {
            Self::Decimal { mark, number } => decimal_label(*mark, number, locale),
            Self::Pairs(Kind::Linear) => say!(locale, "answer-quantity"),
            Self::Pairs(Kind::Sheet) => say!(locale, "answer-width"),
            Self::Unit(unit) => say!(locale, "answer-unit", unit = unit.symbol()),
            Self::Columns { list, columns } => {
                let column = |&(index, meaning): &(usize, Meaning)| {
                    let title = reading.lists[*list].column_title(index, locale);
                    format!("{title} → {}", locale.text(&meaning.title()))
                };
                Vec::from_iter(columns.iter().map(column)).join(", ")
            }
            Self::Role { role, .. } => locale.text(&role.title()),
            Self::Vertical(Side::Length) => say!(locale, "answer-along-length"),
            Self::Vertical(Side::Width) => say!(locale, "answer-along-width"),
            Self::Quantities(Quantities::Each) => say!(locale, "answer-each"),
            Self::Quantities(Quantities::Total) => say!(locale, "answer-total"),
        }
    }
}

fn decimal_label(mark: Decimal, number: &str, locale: &Locale) -> String {
    if number.contains(',') == (mark == Decimal::Comma) {
        let decimals = number.replace(',', ".");
        let shortest = decimals.trim_end_matches('0').trim_end_matches('.');
        say!(locale, "answer-decimals", number = locale.figure(shortest))
    } else {
        say!(
            locale,
            "answer-thousands",
            number = number.replace([',', '.'], "")
        )
    }
}
