//! The passes of a pattern as instructions for a person at a saw.

use super::lot_view::LotView;
use super::passes::{CutSide, Pass, Workpiece};
use crate::messages::say;
use crate::model::{Direction, Edge, Kind, Pattern};

/// The passes that are made at one setting of the fence, with their words.
pub struct Step {
    /// This is empty where the stock is the part as it stands.
    pub passes: Vec<Pass>,
    /// Says what to pick up. It is `None` where the work goes on with what is in hand.
    pub take: Option<String>,
    /// Says what to do, such as `Rip at 400 mm.`
    pub action: String,
    /// Says what comes of it, such as `Gives A Side (3×). Leaves an offcut of 600 × 300.`
    pub outcome: String,
}

impl LotView<'_> {
    /// Returns the steps of a pattern. There is always at least one, so that it can be ticked off.
    pub fn steps(&self, pattern: &Pattern) -> Vec<Step> {
        let passes = self.passes(pattern);
        if passes.is_empty() {
            return vec![self.step_without_cuts(pattern)];
        }
        passes
            .chunk_by(is_repeat)
            .map(|passes| self.step(pattern, passes))
            .collect()
    }

    fn step_without_cuts(&self, pattern: &Pattern) -> Step {
        let parts: Vec<CutSide> = pattern
            .pieces
            .iter()
            .map(|piece| CutSide::Part(piece.part))
            .collect();
        Step {
            passes: Vec::new(),
            take: Some(self.take_stock(pattern)),
            action: say!(self.locale, "step-no-cut"),
            outcome: self.outcome(parts, CutSide::Waste),
        }
    }

    fn step(&self, pattern: &Pattern, passes: &[Pass]) -> Step {
        let first = passes[0];
        let last = passes[passes.len() - 1];
        let take = match first.take {
            Workpiece::Stock => Some(self.take_stock(pattern)),
            Workpiece::Panel(number) => {
                let size = self.size_text(first.panel.size());
                Some(say!(
                    self.locale,
                    "step-take-panel",
                    number = number,
                    size = size
                ))
            }
            Workpiece::Rest => None,
        };
        let gives = passes.iter().map(|pass| pass.gives).collect();
        Step {
            passes: passes.to_vec(),
            take,
            action: self.action(passes),
            outcome: self.outcome(gives, last.leaves),
        }
    }

    fn take_stock(&self, pattern: &Pattern) -> String {
        let count = self.stock_count(1);
        let stock = self.stock_title(pattern.stock);
        say!(self.locale, "step-take-stock", count = count, stock = stock)
    }

    fn action(&self, passes: &[Pass]) -> String {
        let locale = self.locale;
        let first = passes[0];
        let count = passes.len();
        let size = locale.figure(&self.unit.with_symbol(first.fence));
        match (self.lot.kind, first.trim) {
            (Kind::Linear, Some(_)) if count > 1 => say!(locale, "step-trim-ends", size = size),
            (Kind::Linear, Some(Edge::Left)) => say!(locale, "step-trim-start", size = size),
            (Kind::Linear, Some(_)) => say!(locale, "step-trim-end", size = size),
            (Kind::Linear, None) => say!(locale, "step-cut", size = size, count = count),
            (Kind::Sheet, Some(_)) => {
                let edges = passes.iter().filter_map(|pass| pass.trim);
                let names: Vec<String> = edges.map(|edge| locale.text(&edge.name())).collect();
                let edges = locale.list(&names);
                say!(
                    locale,
                    "step-trim",
                    size = size,
                    edges = edges,
                    count = count
                )
            }
            (Kind::Sheet, None) => match first.direction {
                Direction::Rip => say!(locale, "step-rip", size = size, count = count),
                Direction::Cross => say!(locale, "step-cross", size = size, count = count),
            },
        }
    }

    fn outcome(&self, mut gives: Vec<CutSide>, leaves: CutSide) -> String {
        let locale = self.locale;
        // A finished piece is something gained, whichever side of the blade it lies on.
        let left = if matches!(leaves, CutSide::Part(_)) {
            gives.push(leaves);
            None
        } else {
            self.side_text(leaves)
        };
        let given: Vec<String> = gives
            .chunk_by(are_named_together)
            .filter_map(|run| self.run_text(run))
            .collect();

        let mut sentences = Vec::new();
        if !given.is_empty() {
            sentences.push(say!(locale, "step-gives", list = locale.list(&given)));
        }
        if let Some(what) = left {
            sentences.push(say!(locale, "step-leaves", what = what));
        }
        sentences.join(" ")
    }

    /// Names several sides at once, such as `A Side (3×)` or `panels 2 to 4`.
    fn run_text(&self, run: &[CutSide]) -> Option<String> {
        if let [CutSide::Panel(first), .., CutSide::Panel(last)] = *run {
            return Some(say!(self.locale, "step-panels", first = first, last = last));
        }
        let text = self.side_text(run[0])?;
        Some(self.with_copies(text, run.len() as u64))
    }

    /// Names one side of a cut. Waste and what stays in hand are not worth a mention.
    fn side_text(&self, side: CutSide) -> Option<String> {
        match side {
            CutSide::Part(part) => Some(self.part_identity(part)),
            CutSide::Panel(number) => Some(say!(self.locale, "step-panel", number = number)),
            CutSide::Offcut(offcut) => {
                let size = self.size_text(offcut.size());
                Some(say!(self.locale, "step-offcut", size = size))
            }
            CutSide::Rest | CutSide::Waste => None,
        }
    }
}

/// Whether `next` goes on with the same workpiece and the same fence. Trims of one width make one
/// step, whichever edges they are on.
fn is_repeat(last: &Pass, next: &Pass) -> bool {
    let is_same_action = match (last.trim, next.trim) {
        (Some(_), Some(_)) => true,
        (None, None) => last.direction == next.direction,
        _ => false,
    };
    next.take == Workpiece::Rest && next.fence == last.fence && is_same_action
}

fn are_named_together(one: &CutSide, other: &CutSide) -> bool {
    one == other || matches!((one, other), (CutSide::Panel(_), CutSide::Panel(_)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::messages::Locale;
    use crate::model::{Job, Plan};

    #[test]
    fn a_bar_with_positions_only_has_steps_and_a_charge_for_its_cuts() {
        let job = r#"{"lots": [{"kind": "linear", "kerf": 4, "trim": {"start": 10}, "prices": {"cut": 0.5},
            "stock": [{"length": 3000, "cost": 10}], "parts": [{"length": 500, "quantity": 3}]}]}"#;
        // The second piece leaves less than a blade to spare, and the third leaves a gap.
        let plan = r#"{"version": 1, "unit": "mm", "lots": [
            {"status": "feasible", "cost": 10, "bound": 0, "yield": 0.5, "patterns": [{"stock": 0, "count": 1,
                "pieces": [{"part": 0, "x": 10}, {"part": 0, "x": 515}, {"part": 0, "x": 1123}]}]}]}"#;
        let job = Job::from_json(job).unwrap();
        let plan = Plan::from_json(plan).unwrap();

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
        assert_eq!(view.bill().charges()[1].cost, Some(3.0));
    }
}
