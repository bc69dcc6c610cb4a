//! Makes a pattern's cuts, in their order, on a simulated saw.

use std::collections::{BTreeMap, BTreeSet};

use super::guillotine::first_axes;
use super::violation::{Violation, require};
use crate::model::{Axis, Cut, Lot, Pair, Rectangle, Stock, Unit};

/// The cut that made a panel. The stock itself has none, even once it is trimmed.
#[derive(Clone, Copy)]
struct Origin {
    stage: u64,
    axis: Axis,
}

/// A cut past the lot's last stage, with its index in the pattern and the two panels that it left.
struct ExtraCut {
    index: usize,
    near: Rectangle,
    far: Rectangle,
}

/// Checks that each cut divides a panel that is there, in the order of the stages, and that the
/// cuts leave exactly these pieces and offcuts among their panels.
pub fn check(
    lot: &Lot,
    stock: &Stock,
    cuts: &[Cut],
    pieces: &[Rectangle],
    offcuts: &[Rectangle],
    unit: Unit,
) -> Result<(), Violation> {
    let usable = lot.usable(stock);
    // These are the panels that have been made and not yet cut again.
    let mut panels: BTreeMap<Rectangle, Option<Origin>> =
        BTreeMap::from([(Rectangle::new(Pair::default(), stock.size), None)]);
    let mut extra_cuts = Vec::new();

    for (index, cut) in cuts.iter().enumerate() {
        let panel = cut.panel.rectangle(unit);
        let axis = cut.direction.divides();
        let at = unit.length(cut.at);
        let origin = panels
            .remove(&panel)
            .ok_or(Violation::CutOfNothing(index))?;
        require(
            panel.start[axis] < at + lot.kerf && at < panel.end[axis],
            Violation::CutMisses(index),
        )?;
        let in_order = match (origin, cut.stage) {
            // A cut of stage 0 takes off a trim.
            (None, 0) => at + lot.kerf == usable.start[axis] || at == usable.end[axis],
            // A first stage may have nothing to cut.
            (None, stage) => {
                let first_axis = if stage == 1 { axis } else { axis.other() };
                stage <= 2 && first_axes(lot).contains(&first_axis)
            }
            // A new stage begins exactly when the direction changes.
            (Some(origin), stage) => stage == origin.stage + u64::from(axis != origin.axis),
        };
        require(in_order, Violation::CutStage(index))?;

        let near = Rectangle {
            end: panel.end.with(axis, at),
            ..panel
        };
        let far = Rectangle {
            start: panel.start.with(axis, at + lot.kerf),
            ..panel
        };
        if cut.stage > lot.max_stages.unwrap_or(u64::MAX) {
            extra_cuts.push(ExtraCut { index, near, far });
        }
        let origin = (cut.stage > 0).then_some(Origin {
            stage: cut.stage,
            axis,
        });
        panels.extend(
            [near, far]
                .into_iter()
                .filter(|half| !half.is_empty())
                .map(|half| (half, origin)),
        );
    }

    let mut pieces_cut = BTreeSet::new();
    for (index, piece) in pieces.iter().enumerate() {
        panels.remove(piece).ok_or(Violation::PieceNotCut(index))?;
        pieces_cut.insert(piece);
    }
    // Past the last stage, a cut may only take waste off a single part.
    for ExtraCut { index, near, far } in extra_cuts {
        let is_waste = |half: Rectangle| half.is_empty() || panels.contains_key(&half);
        let frees_a_part = pieces_cut.contains(&near) && is_waste(far)
            || pieces_cut.contains(&far) && is_waste(near);
        require(frees_a_part, Violation::CutStage(index))?;
    }
    require(
        offcuts.iter().all(|offcut| panels.remove(offcut).is_some()),
        Violation::FalseOffcut,
    )
}
