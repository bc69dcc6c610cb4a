//! Turns any bytes into a small job and its options, with sizes that often fit exactly and now and
//! then are extreme.

use std::num::NonZeroUsize;

use crate::model::{Entry, FirstCut, JobFile, Kind, LotFile, PartFile, StockFile, TrimFile, Unit};
use crate::solve::{Method, Options};

/// Makes choices from the fuzzer's bytes. Once they run out, it reads zeros.
struct Choices<'a>(std::slice::Iter<'a, u8>);

impl Choices<'_> {
    fn byte(&mut self) -> usize {
        self.0.next().copied().unwrap_or_default().into()
    }

    fn pick<T: Copy>(&mut self, values: &[T]) -> T {
        values[self.byte() % values.len()]
    }

    fn number(&mut self, values: &[Option<f64>]) -> Entry {
        self.pick(values).map_or(Entry::Blank, Entry::Number)
    }

    fn length(&mut self, least: f64, scale: f64) -> Entry {
        Entry::Number(
            (least + self.byte() as f64 + self.pick(&[0.0, 0.0, 0.0, 0.5, 1e-6, -1e-6])) * scale,
        )
    }
}

pub fn from_bytes(bytes: &[u8]) -> (JobFile, Options) {
    let choices = &mut Choices(bytes.iter());
    let mut options = Options {
        method: choices.pick(&[&[Method::Auto; 8], Method::ALL].concat()),
        effort: Some(choices.pick(&[0, 100, 500, 500, 3_000])),
        seed: choices.byte() as u64,
        threads: Some(NonZeroUsize::MIN),
        fewer_patterns: choices.pick(&[None, None, Some(0.0), Some(100.0)]),
        ..Options::default()
    };
    options.ga.population = 8;
    options.mpga.population = 1;
    (
        JobFile {
            unit: choices.pick(&Unit::ALL),
            lots: vec![lot(choices)],
            ..JobFile::default()
        },
        options,
    )
}

fn lot(choices: &mut Choices) -> LotFile {
    let is_sheet = choices.pick(&[false, true]);
    let is_priced = choices.pick(&[false, true]);
    let scale = choices.pick(&[1.0, 1.0, 10.0, 1.0 / 64.0, 1e-6, 2_500.0]);
    let allowance = |choices: &mut Choices, applies: bool| {
        let number = choices.pick(&[0.0, 0.0, 1.0, 3.0, 0.3, 20.0, 300.0]);
        if applies {
            Entry::Number(number * scale)
        } else {
            Entry::Blank
        }
    };
    let width = |choices: &mut Choices, least| {
        if is_sheet {
            choices.length(least, scale)
        } else {
            Entry::Blank
        }
    };
    let stock = |choices: &mut Choices| StockFile {
        length: choices.length(100.0, scale),
        width: width(choices, 50.0),
        quantity: choices.number(&[None, None, Some(1.0), Some(3.0), Some(1e9)]),
        cost: if is_priced {
            choices.number(&[1.0, 2.5, 3.0, 7.0, 0.0, 1e-12, 1e12].map(Some))
        } else {
            Entry::Blank
        },
        owned: choices.pick(&[false, false, true]),
        ..StockFile::default()
    };
    let part = |choices: &mut Choices| PartFile {
        length: choices.length(10.0, scale),
        width: width(choices, 10.0),
        quantity: choices.number(&[1.0, 1.0, 2.0, 3.0, 7.0, 40.0, 1e4, 1e9].map(Some)),
        rotate: choices.pick(&[None, Some(false)]),
        enabled: (choices.byte() == 255).then_some(false),
        ..PartFile::default()
    };
    let [start, end, left, right, top, bottom] = [false, false, true, true, true, true]
        .map(|of_sheet| allowance(choices, of_sheet == is_sheet));
    LotFile {
        kind: if is_sheet { Kind::Sheet } else { Kind::Linear },
        kerf: allowance(choices, true),
        trim: TrimFile {
            start,
            end,
            left,
            right,
            top,
            bottom,
        },
        min_offcut: allowance(choices, true),
        max_stages: if is_sheet {
            choices.number(&[None, Some(1.0), Some(2.0), Some(3.0), Some(1e9)])
        } else {
            Entry::Blank
        },
        first_cut: if is_sheet {
            choices.pick(&[FirstCut::Any, FirstCut::Rip, FirstCut::Cross])
        } else {
            FirstCut::Any
        },
        stock: (0..=choices.byte() % 4).map(|_| stock(choices)).collect(),
        parts: (0..=choices.byte() % 12).map(|_| part(choices)).collect(),
        ..LotFile::default()
    }
}
