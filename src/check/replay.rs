//! Makes a pattern's cuts, in their order, on a simulated saw.

use std::collections::{BTreeMap, BTreeSet};

use super::guillotine::first_axes;
use super::violation::{Violation, require};
use crate::model::{Axis, Cut, Lot, Pair, Rectangle, Stock, Unit};

/// The stage and axis of the cut that made a panel; `None` for the stock, trimmed or not.
type Origin = Option<(u64, Axis)>;

pub fn check(
    lot: &Lot,
    stock: &Stock,
    cuts: &[Cut],
    pieces: &[Rectangle],
    offcuts: &[Rectangle],
    unit: Unit,
) -> Result<(), Violation> {
    let usable = lot.usable(stock);
    let mut bench: BTreeMap<Rectangle, Origin> =
        BTreeMap::from([(Rectangle::new(Pair::default(), stock.size), None)]);
    let mut finished = Vec::new();

    for (index, cut) in cuts.iter().enumerate() {
        let (panel, axis, at) = (
            cut.panel.rectangle(unit),
            cut.direction.divides(),
            unit.length(cut.at),
        );
        let origin = bench.remove(&panel).ok_or(Violation::CutOfNothing(index))?;
        require(
            panel.start[axis] < at + lot.kerf && at < panel.end[axis],
            Violation::CutMisses(index),
        )?;
        let in_order = match (origin, cut.stage) {
            (None, 0) => at + lot.kerf == usable.start[axis] || at == usable.end[axis],
            // A first stage may have nothing to cut.
            (None, stage) => {
                stage <= 2
                    && first_axes(lot).contains(&if stage == 1 { axis } else { axis.other() })
            }
            (Some((before, along)), stage) => stage == before + u64::from(axis != along),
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
            finished.push((index, [near, far]));
        }
        let origin = (cut.stage > 0).then_some((cut.stage, axis));
        bench.extend(
            [near, far]
                .into_iter()
                .filter(|half| !half.is_empty())
                .map(|half| (half, origin)),
        );
    }

    let mut pieces_cut = BTreeSet::new();
    for (index, piece) in pieces.iter().enumerate() {
        bench.remove(piece).ok_or(Violation::PieceNotCut(index))?;
        pieces_cut.insert(piece);
    }
    // Past the last stage, a cut may only take waste off a single part.
    for (index, [near, far]) in finished {
        let is_waste = |half: Rectangle| half.is_empty() || bench.contains_key(&half);
        let frees_a_part = pieces_cut.contains(&near) && is_waste(far)
            || pieces_cut.contains(&far) && is_waste(near);
        require(frees_a_part, Violation::CutStage(index))?;
    }
    require(
        offcuts.iter().all(|offcut| bench.remove(offcut).is_some()),
        Violation::FalseOffcut,
    )
}
