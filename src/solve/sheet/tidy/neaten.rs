//! Moves pieces about, within and between patterns, for larger offcuts and less trouble at the saw: fewer cuts, which
//! means strips of like parts and no slivers, and fewer sizes of part on a sheet.

use crate::solve::context::Context;
use crate::solve::handling::{Tallier, Tally};
use crate::solve::random::Random;
use crate::solve::sheet::greedy;
use crate::solve::sheet::rebuild::{Packing, window};
use crate::solve::solution::Layout;

/// A step of gathered waste is worth this many cuts. No whole step that has been reached is given up for any number.
const CUTS_PER_STEP: f64 = 4.0;
/// How many cuts worse a step may be at the start. It cools to nothing.
const HEAT: f64 = 2.0;
const WORK_PER_PIECE: u64 = 350;

/// Takes about `work`, and offers the result. No pattern is split, so there are no more of them than before.
pub async fn search(context: &Context, mut others: Vec<Layout>, work: u64, random: &mut Random) {
    let (problem, tallier) = (&*context.problem, Tallier::new(&context.problem));
    let tally = |layout: &Layout| {
        context.charge(WORK_PER_PIECE * layout.block.pieces());
        tallier.tally(layout)
    };
    let mut total: Tally = others.iter().map(tally).sum();
    let taken = window::take_layouts(problem, &mut others, random);
    let mut tallies: Vec<Tally> = taken.iter().map(tally).collect();
    let mut packing = Packing::new(problem);
    packing.load(&taken);

    let score = |tally: Tally| tally.trouble - CUTS_PER_STEP * tally.gathered();
    let (end, mut changes) = (context.spent() + work, Vec::new());
    while let Some(left) = end
        .checked_sub(context.spent())
        .filter(|_| !taken.is_empty())
    {
        if packing.shuffle(random) {
            changes.clear();
            let tally_of = |&sheet: &usize| {
                (
                    sheet,
                    packing
                        .layout(sheet)
                        .map(|layout| tally(&layout))
                        .unwrap_or_default(),
                )
            };
            changes.extend(packing.touched().iter().map(tally_of));
            let next = changes
                .iter()
                .fold(total, |sum, &(sheet, tally)| sum - tallies[sheet] + tally);
            let tolerance = HEAT * random.fraction() * left as f64 / work as f64;
            if next.gathered() >= total.gathered().floor()
                && score(next) <= score(total) + tolerance
            {
                total = next;
                changes
                    .iter()
                    .for_each(|&(sheet, tally)| tallies[sheet] = tally);
            } else {
                packing.undo();
            }
        }
        context.spend(packing.take_work()).await;
    }
    others.extend(packing.layouts());
    context.offer(greedy::complete(context, others));
}
