//! What a table's cell holds.

use crate::draw::mark;
use crate::messages::{Locale, Message, message};
use crate::model::{Direction, Edge};

#[derive(Clone)]
pub enum Cell {
    Blank,
    Number(f64),
    /// The user's own words, or a symbol that is the same in every language.
    Text(String),
    Term(Term),
}

/// One of the tables' own words. Programs read its key, and people read it in their language.
#[derive(Clone, Copy)]
pub enum Term {
    Buy,
    Owned,
    Banding,
    Cutting,
    NotCut,
    Yes,
    No,
    Stock,
    Rest,
    Offcut,
    Waste,
    /// The part with this index.
    Part(usize),
    /// The panel with this number.
    Panel(usize),
    Cut(Direction),
    Trim(Edge),
    TrimStart,
    TrimEnd,
}

impl Term {
    /// The keys are a released format, and must not change.
    pub fn key(self) -> String {
        self.names().0
    }

    pub fn text(self, locale: &Locale) -> String {
        locale.text(&self.names().1)
    }

    fn names(self) -> (String, Message) {
        let (key, message) = match self {
            Self::Buy => ("buy", message!("term-buy")),
            Self::Owned => ("owned", message!("owned-stock")),
            Self::Banding => ("banding", message!("term-banding")),
            Self::Cutting => ("cutting", message!("term-cutting")),
            Self::NotCut => ("not cut", message!("term-not-cut")),
            Self::Yes => ("yes", message!("term-yes")),
            Self::No => ("no", message!("term-no")),
            Self::Stock => ("stock", message!("term-stock")),
            Self::Rest => ("rest", message!("term-rest")),
            Self::Offcut => ("offcut", message!("term-offcut")),
            Self::Waste => ("waste", message!("term-waste")),
            Self::Part(index) => {
                let mark = mark(index);
                return (format!("part {mark}"), message!("term-part", mark = mark));
            }
            Self::Panel(number) => {
                let words = message!("term-panel", number = number);
                return (format!("panel {number}"), words);
            }
            Self::Cut(Direction::Rip) => ("rip", message!("term-rip")),
            Self::Cut(Direction::Cross) => ("cross", message!("term-cross")),
            Self::Trim(Edge::Top) => ("trim top", message!("term-trim-top")),
            Self::Trim(Edge::Bottom) => ("trim bottom", message!("term-trim-bottom")),
            Self::Trim(Edge::Left) => ("trim left", message!("term-trim-left")),
            Self::Trim(Edge::Right) => ("trim right", message!("term-trim-right")),
            Self::TrimStart => ("trim start", message!("term-trim-start")),
            Self::TrimEnd => ("trim end", message!("term-trim-end")),
        };
        (key.to_owned(), message)
    }
}
