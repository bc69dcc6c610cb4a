//! The steps that the first release counted in its ticks.
//!
//! This repeats that release's order and grouping on purpose, and shares nothing with `draw`. It
//! says what a stored count means, so it must stay as it is when the steps that are shown change.

use super::progress::PatternId;
use super::sequence::{Sequence, cuts_by_panel};
use crate::model::{Cut, Direction, Job, Length, Pair, Plan, Rectangle, Unit};

/// Cuts that followed one another on the panel in hand were one step if they had the same setting.
#[derive(Clone, Copy, PartialEq)]
struct Setting {
    fence: Length,
    /// Trims of one width were one step whichever way they ran, so they have no direction here.
    direction: Option<Direction>,
}

/// What one cut does to its panel.
struct Pass {
    setting: Setting,
    taken_off: Rectangle,
    rest: Rectangle,
}

pub fn counted_steps(job: &Job, plan: &Plan, PatternId { lot, pattern }: PatternId) -> Sequence {
    let pattern = &plan.lots[lot].patterns[pattern];
    let lot = &job.lots[lot];
    let stock = &lot.stock[pattern.stock];
    let mut uncut = cuts_by_panel(&pattern.cuts, job.unit);
    let mut steps: Vec<Vec<usize>> = Vec::new();

    // The panel in hand was cut through first. What came off it was taken up afterwards, in that
    // order.
    let mut waiting = vec![Rectangle::new(Pair::default(), stock.size)];
    while let Some(mut in_hand) = waiting.pop() {
        let mut put_aside = Vec::new();
        let mut last_setting = None;
        while let Some(index) = uncut.remove(&in_hand) {
            let cut = &pattern.cuts[index];
            let pass = Pass::new(cut, lot.kerf, lot.usable(stock), job.unit);
            match steps.last_mut() {
                Some(step) if last_setting == Some(pass.setting) => step.push(index),
                _ => steps.push(vec![index]),
            }
            last_setting = Some(pass.setting);
            put_aside.push(pass.taken_off);

            let goes_on =
                |&next: &usize| cut.stage == 0 || pattern.cuts[next].direction == cut.direction;
            if !uncut.get(&pass.rest).is_some_and(goes_on) {
                put_aside.push(pass.rest);
                break;
            }
            in_hand = pass.rest;
        }
        waiting.extend(put_aside.into_iter().rev());
    }
    if steps.is_empty() {
        steps.push(Vec::new());
    }
    Sequence(steps)
}

impl Pass {
    fn new(cut: &Cut, kerf: Length, usable: Rectangle, unit: Unit) -> Self {
        let panel = cut.panel.rectangle(unit);
        let axis = cut.direction.divides();
        let at = unit.length(cut.at);
        let near = Rectangle {
            end: panel.end.with(axis, at),
            ..panel
        };
        let far = Rectangle {
            start: panel.start.with(axis, at + kerf),
            ..panel
        };
        let is_trim = cut.stage == 0;
        let pass = |fence, taken_off, rest| Self {
            setting: Setting {
                fence,
                direction: (!is_trim).then_some(cut.direction),
            },
            taken_off,
            rest,
        };
        if !is_trim {
            pass(at - panel.start[axis], near, far)
        } else if far.start[axis] == usable.start[axis] {
            pass(far.start[axis] - panel.start[axis], near, far)
        } else {
            pass(panel.end[axis] - at, far, near)
        }
    }
}
