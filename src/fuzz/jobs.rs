//! Any bytes as a small job and its options, with sizes that often fit exactly and now and then are extreme.

use std::num::NonZeroUsize;

use crate::model::{Entry, FirstCut, JobFile, Kind, LotFile, PartFile, StockFile, TrimFile, Unit};
use crate::solve::{Method, Options};

/// Zeros follow the last byte.
struct Dice<'a>(std::slice::Iter<'a, u8>);

impl Dice<'_> {
    fn byte(&mut self) -> usize {
        self.0.next().copied().unwrap_or_default().into()
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.byte() % choices.len()]
    }

    fn number(&mut self, choices: &[Option<f64>]) -> Entry {
        self.pick(choices).map_or(Entry::Blank, Entry::Number)
    }

    fn length(&mut self, least: f64, scale: f64) -> Entry {
        Entry::Number(
            (least + self.byte() as f64 + self.pick(&[0.0, 0.0, 0.0, 0.5, 1e-6, -1e-6])) * scale,
        )
    }
}

pub fn from_bytes(bytes: &[u8]) -> (JobFile, Options) {
    let dice = &mut Dice(bytes.iter());
    let mut options = Options {
        method: dice.pick(&[&[Method::Auto; 8], Method::ALL].concat()),
        effort: Some(dice.pick(&[0, 100, 500, 500, 3_000])),
        seed: dice.byte() as u64,
        threads: Some(NonZeroUsize::MIN),
        fewer_patterns: dice.pick(&[None, None, Some(0.0), Some(100.0)]),
        ..Options::default()
    };
    (options.ga.population, options.mpga.population) = (8, 1);
    (
        JobFile {
            unit: dice.pick(&Unit::ALL),
            lots: vec![lot(dice)],
            ..JobFile::default()
        },
        options,
    )
}

fn lot(dice: &mut Dice) -> LotFile {
    let (is_sheet, is_priced) = (dice.pick(&[false, true]), dice.pick(&[false, true]));
    let scale = dice.pick(&[1.0, 1.0, 10.0, 1.0 / 64.0, 1e-6, 2_500.0]);
    let allowance = |dice: &mut Dice, applies: bool| {
        let number = dice.pick(&[0.0, 0.0, 1.0, 3.0, 0.3, 20.0, 300.0]);
        if applies {
            Entry::Number(number * scale)
        } else {
            Entry::Blank
        }
    };
    let width = |dice: &mut Dice, least| {
        if is_sheet {
            dice.length(least, scale)
        } else {
            Entry::Blank
        }
    };
    let stock = |dice: &mut Dice| StockFile {
        length: dice.length(100.0, scale),
        width: width(dice, 50.0),
        quantity: dice.number(&[None, None, Some(1.0), Some(3.0), Some(1e9)]),
        cost: if is_priced {
            dice.number(&[1.0, 2.5, 3.0, 7.0, 0.0, 1e-12, 1e12].map(Some))
        } else {
            Entry::Blank
        },
        owned: dice.pick(&[false, false, true]),
        ..StockFile::default()
    };
    let part = |dice: &mut Dice| PartFile {
        length: dice.length(10.0, scale),
        width: width(dice, 10.0),
        quantity: dice.number(&[1.0, 1.0, 2.0, 3.0, 7.0, 40.0, 1e4, 1e9].map(Some)),
        rotate: dice.pick(&[None, Some(false)]),
        enabled: (dice.byte() == 255).then_some(false),
        ..PartFile::default()
    };
    let [start, end, left, right, top, bottom] = [false, false, true, true, true, true]
        .map(|of_sheet| allowance(dice, of_sheet == is_sheet));
    LotFile {
        kind: if is_sheet { Kind::Sheet } else { Kind::Linear },
        kerf: allowance(dice, true),
        trim: TrimFile {
            start,
            end,
            left,
            right,
            top,
            bottom,
        },
        min_offcut: allowance(dice, true),
        max_stages: if is_sheet {
            dice.number(&[None, Some(1.0), Some(2.0), Some(3.0), Some(1e9)])
        } else {
            Entry::Blank
        },
        first_cut: if is_sheet {
            dice.pick(&[FirstCut::Any, FirstCut::Rip, FirstCut::Cross])
        } else {
            FirstCut::Any
        },
        stock: (0..=dice.byte() % 4).map(|_| stock(dice)).collect(),
        parts: (0..=dice.byte() % 12).map(|_| part(dice)).collect(),
        ..LotFile::default()
    }
}
