//! Works out the cuts of a pattern that gives only the positions of its pieces.
//!
//! A plan that was made elsewhere may list no cuts. It still has to be sawn, and the sawing paid for.

use std::borrow::Cow;

use super::LotView;
use crate::model::{
    Axis, Cut, Direction, FirstCut, Kind, Length, Pair, Pattern, Rectangle, Region,
};

impl LotView<'_> {
    /// A pattern's cuts in sawing order: those that it lists, or else those that its positions call for.
    pub fn cuts<'p>(&self, pattern: &'p Pattern) -> Cow<'p, [Cut]> {
        if !pattern.cuts.is_empty() {
            return Cow::Borrowed(&pattern.cuts);
        }
        let first_axes: &[Axis] = match (self.lot.kind, self.lot.first_cut) {
            (Kind::Linear, _) | (_, FirstCut::Cross) => &[Axis::X],
            (_, FirstCut::Rip) => &[Axis::Y],
            (_, FirstCut::Any) => &[Axis::Y, Axis::X],
        };
        let trees = first_axes.iter().map(|&axis| self.cut_tree(pattern, axis));
        let stages = |cuts: &[Cut]| cuts.iter().map(|cut| cut.stage).max();
        let simplest = trees.min_by_key(|cuts| (stages(cuts), cuts.len()));
        Cow::Owned(simplest.unwrap_or_default())
    }

    /// Each stage makes every cut that it can, which takes the fewest stages.
    fn cut_tree(&self, pattern: &Pattern, first_axis: Axis) -> Vec<Cut> {
        let pieces = pattern.pieces.iter().map(|piece| self.place(piece));
        let offcuts = pattern
            .offcuts
            .iter()
            .map(|offcut| offcut.rectangle(self.unit));
        let mut saw = Saw {
            view: self,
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
            let (stage, cuts_before) = (panel.stage, saw.cuts.len());
            let strips = saw.divide(panel);
            // Only the first stage may have nothing to cut. The checker refuses a pattern that gets stuck later.
            if stage == 1 || saw.cuts.len() > cuts_before {
                waiting.extend(strips.into_iter().rev());
            }
        }
        saw.cuts
    }
}

/// A piece of the stock that is to be divided along `axis`.
struct Panel {
    outline: Rectangle,
    /// The pieces and offcuts in it.
    contents: Vec<Rectangle>,
    axis: Axis,
    stage: u64,
}

struct Saw<'a> {
    view: &'a LotView<'a>,
    cuts: Vec<Cut>,
}

impl Saw<'_> {
    /// Takes off the trims, the long edges first, and returns what is left.
    fn trim(&mut self, pattern: &Pattern) -> Rectangle {
        let stock = &self.view.lot.stock[pattern.stock];
        let usable = self.view.lot.usable(stock);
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
        let (axis, kerf) = (panel.axis, self.view.lot.kerf);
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
            self.cut(*panel, axis, edge - self.view.lot.kerf, stage);
            panel.start[axis] = edge;
        }
    }

    /// Parts `panel` at `edge`, unless it ends there.
    fn cut_after(&mut self, panel: Rectangle, axis: Axis, edge: Length, stage: u64) {
        if edge < panel.end[axis] {
            self.cut(panel, axis, edge, stage);
        }
    }

    fn cut(&mut self, panel: Rectangle, axis: Axis, at: Length, stage: u64) {
        let LotView { lot, unit, .. } = *self.view;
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
    use crate::messages::Locale;
    use crate::model::{Job, Plan};

    /// The checker replays the cuts on its own saw, and wants every piece and offcut to come off it.
    fn check_worked_out_cuts(job: &Job, positions: &Plan) {
        check(job, positions).unwrap();
        let (locale, mut plan) = (Locale::english(), positions.clone());
        for (view, lot) in LotView::all(job, positions, &locale)
            .iter()
            .zip(&mut plan.lots)
        {
            for pattern in &mut lot.patterns {
                pattern.cuts = view.cuts(pattern).into_owned();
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
    fn a_bar_with_positions_only_has_steps_and_a_charge_for_its_cuts() {
        let job = r#"{"lots": [{"kind": "linear", "kerf": 4, "trim": {"start": 10}, "prices": {"cut": 0.5},
            "stock": [{"length": 3000, "cost": 10}], "parts": [{"length": 500, "quantity": 3}]}]}"#;
        // The second piece leaves less than a blade to spare, and the third leaves a gap.
        let plan = r#"{"version": 1, "unit": "mm", "lots": [
            {"status": "feasible", "cost": 10, "bound": 0, "yield": 0.5, "patterns": [{"stock": 0, "count": 1,
                "pieces": [{"part": 0, "x": 10}, {"part": 0, "x": 515}, {"part": 0, "x": 1123}]}]}]}"#;
        let (job, plan) = (Job::from_json(job).unwrap(), Plan::from_json(plan).unwrap());
        check_worked_out_cuts(&job, &plan);

        let locale = Locale::english();
        let view = LotView::one(&job, &plan, 0, &locale);
        let steps = view.steps(&view.plan.patterns[0]);
        assert_eq!(
            Vec::from_iter(steps.iter().map(|step| &step.action)),
            [
                "Trim 10 mm off the start.",
                "Cut 500 mm.",
                "Trim 1 mm off the start.",
                "Cut 500 mm.",
                "Cut 100 mm.",
                "Cut 500 mm."
            ]
        );
        assert_eq!(view.charges()[1].cost, Some(3.0));
    }
}
