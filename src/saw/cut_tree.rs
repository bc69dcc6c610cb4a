//! Works out the cuts of a pattern that gives only the positions of its pieces.
//!
//! A plan that was made elsewhere may list no cuts. It still has to be sawn, and the sawing paid
//! for.

use std::borrow::Cow;

use crate::model::{
    Axis, Cut, Direction, FirstCut, Kind, Length, Lot, Pair, Pattern, Rectangle, Region, Unit,
};

/// Returns a pattern's cuts in sawing order: those that it lists, or else those that the positions
/// of its pieces call for. The pattern must have passed the checker.
pub fn cuts<'a>(lot: &Lot, unit: Unit, pattern: &'a Pattern) -> Cow<'a, [Cut]> {
    if !pattern.cuts.is_empty() {
        return Cow::Borrowed(&pattern.cuts);
    }
    let first_axes: &[Axis] = match (lot.kind, lot.first_cut) {
        (Kind::Linear, _) | (_, FirstCut::Cross) => &[Axis::X],
        (_, FirstCut::Rip) => &[Axis::Y],
        (_, FirstCut::Any) => &[Axis::Y, Axis::X],
    };
    let stages = |cuts: &[Cut]| cuts.iter().map(|cut| cut.stage).max();
    let simplest = first_axes
        .iter()
        .map(|&axis| cuts_from_positions(lot, unit, pattern, axis))
        .min_by_key(|cuts| (stages(cuts), cuts.len()));
    Cow::Owned(simplest.unwrap_or_default())
}

/// Each stage makes every cut that it can, because that takes the fewest stages.
fn cuts_from_positions(lot: &Lot, unit: Unit, pattern: &Pattern, first_axis: Axis) -> Vec<Cut> {
    let pieces = pattern
        .pieces
        .iter()
        .map(|piece| piece.rectangle(lot.parts[piece.part].size, unit));
    let offcuts = pattern.offcuts.iter().map(|offcut| offcut.rectangle(unit));
    let mut saw = Saw {
        lot,
        unit,
        cuts: Vec::new(),
    };
    let mut waiting = vec![Panel {
        outline: saw.trim(pattern),
        contents: pieces.chain(offcuts).collect(),
        axis: first_axis,
        stage: 1,
    }];
    while let Some(panel) = waiting.pop() {
        if panel.contents == [panel.outline] {
            continue;
        }
        let is_first_stage = panel.stage == 1;
        let cuts_before = saw.cuts.len();
        let strips = saw.divide(panel);
        // Only the first stage may have nothing to cut. The checker refuses a pattern that gets
        // stuck later.
        if is_first_stage || saw.cuts.len() > cuts_before {
            waiting.extend(strips.into_iter().rev());
        }
    }
    saw.cuts
}

/// A rectangle of the stock that is to be divided along `axis`.
struct Panel {
    outline: Rectangle,
    /// The pieces and offcuts that lie in the panel.
    contents: Vec<Rectangle>,
    axis: Axis,
    stage: u64,
}

/// Records the cuts as they are made.
struct Saw<'a> {
    lot: &'a Lot,
    unit: Unit,
    cuts: Vec<Cut>,
}

impl Saw<'_> {
    /// Takes off the trims, the long edges first, and returns what is left.
    fn trim(&mut self, pattern: &Pattern) -> Rectangle {
        let stock = &self.lot.stock[pattern.stock];
        let usable = self.lot.usable(stock);
        let mut rest = Rectangle::new(Pair::default(), stock.size);
        for axis in [Axis::Y, Axis::X] {
            self.cut_before(&mut rest, axis, usable.start[axis], 0);
            self.cut_after(rest, axis, usable.end[axis], 0);
            rest.end[axis] = usable.end[axis];
        }
        rest
    }

    /// Cuts a panel wherever the blade can pass between its contents, and returns the strips.
    fn divide(&mut self, mut panel: Panel) -> Vec<Panel> {
        let axis = panel.axis;
        let kerf = self.lot.kerf;
        panel.contents.sort_by_key(|content| content.start[axis]);
        let mut strips: Vec<Panel> = Vec::new();
        for content in panel.contents {
            match strips.last_mut() {
                Some(strip) if content.start[axis] < strip.outline.end[axis] + kerf => {
                    strip.outline.end[axis] = strip.outline.end[axis].max(content.end[axis]);
                    strip.contents.push(content);
                }
                _ => strips.push(Panel {
                    outline: Rectangle {
                        start: panel.outline.start.with(axis, content.start[axis]),
                        end: panel.outline.end.with(axis, content.end[axis]),
                    },
                    contents: vec![content],
                    axis: axis.other(),
                    stage: panel.stage + 1,
                }),
            }
        }
        let mut rest = panel.outline;
        for Panel { outline, .. } in &strips {
            self.cut_before(&mut rest, axis, outline.start[axis], panel.stage);
            self.cut_after(rest, axis, outline.end[axis], panel.stage);
            rest.start[axis] = outline.end[axis] + kerf;
        }
        strips
    }

    /// Takes off whatever `panel` has before `edge`.
    fn cut_before(&mut self, panel: &mut Rectangle, axis: Axis, edge: Length, stage: u64) {
        if panel.start[axis] < edge {
            self.cut(*panel, axis, edge - self.lot.kerf, stage);
            panel.start[axis] = edge;
        }
    }

    /// Cuts `panel` in two at `edge`, unless it ends there.
    fn cut_after(&mut self, panel: Rectangle, axis: Axis, edge: Length, stage: u64) {
        if edge < panel.end[axis] {
            self.cut(panel, axis, edge, stage);
        }
    }

    fn cut(&mut self, panel: Rectangle, axis: Axis, at: Length, stage: u64) {
        let Self { lot, unit, .. } = *self;
        self.cuts.push(Cut {
            direction: Direction::dividing(axis),
            stage,
            at: unit.number(at),
            panel: Region::new(panel, lot.kind, unit),
        });
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::check::check;
    use crate::model::{Job, Plan};

    /// The checker replays the cuts on its own saw, and wants every piece and offcut to come off
    /// it.
    fn check_worked_out_cuts(job: &Job, positions: &Plan) {
        check(job, positions).unwrap();
        let mut plan = positions.clone();
        for (lot, lot_plan) in job.lots.iter().zip(&mut plan.lots) {
            for pattern in &mut lot_plan.patterns {
                pattern.cuts = cuts(lot, job.unit, pattern).into_owned();
                assert!(!pattern.cuts.is_empty());
            }
        }
        check(job, &plan).unwrap();
    }

    #[test]
    fn the_cuts_of_our_own_plans_are_found_again_from_their_positions() {
        for seed in 0..24_u64 {
            let size = |row: u64, step: u64| 90 + (seed + 3) * (row + 2) * step % 700;
            let parts: Vec<_> = (0..7)
                .map(|row| json!({"length": size(row, 131), "width": size(row, 47), "quantity": 1 + row % 3}))
                .collect();
            let first_cut = ["any", "rip", "cross"][seed as usize % 3];
            let lot = json!({"kind": "sheet", "kerf": seed % 4, "firstCut": first_cut, "minOffcut": 150,
                "trim": {"left": seed % 2 * 10, "bottom": seed % 5},
                "stock": [{"length": 2000, "width": 1000}], "parts": parts});
            let job = Job::from_json(json!({"lots": [lot]}).to_string()).unwrap();
            let options = crate::Options {
                effort: Some(1_000),
                seed,
                ..crate::Options::default()
            };
            let mut plan = crate::solve(&job, &options).unwrap();
            for pattern in &mut plan.lots[0].patterns {
                pattern.cuts.clear();
            }
            check_worked_out_cuts(&job, &plan);
        }
    }

    #[test]
    fn the_cuts_of_a_bar_are_found_around_slivers_and_gaps() {
        let job = r#"{"lots": [{"kind": "linear", "kerf": 4, "trim": {"start": 10}, "prices": {"cut": 0.5},
            "stock": [{"length": 3000, "cost": 10}], "parts": [{"length": 500, "quantity": 3}]}]}"#;
        // The second piece leaves less than a blade to spare, and the third leaves a gap.
        let plan = r#"{"version": 1, "unit": "mm", "lots": [
            {"status": "feasible", "cost": 10, "bound": 0, "yield": 0.5, "patterns": [{"stock": 0, "count": 1,
                "pieces": [{"part": 0, "x": 10}, {"part": 0, "x": 515}, {"part": 0, "x": 1123}]}]}]}"#;
        let job = Job::from_json(job).unwrap();
        let plan = Plan::from_json(plan).unwrap();
        check_worked_out_cuts(&job, &plan);

        let lot = &job.lots[0];
        assert_eq!(cuts(lot, job.unit, &plan.lots[0].patterns[0]).len(), 6);
    }
}
