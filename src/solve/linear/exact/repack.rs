//! A large neighbourhood search: it takes a few bars of the incumbent apart, the wasteful ones most
//! often, and packs their pieces again exactly.

use super::enumerate::improve;
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::linear::fit;
use crate::solve::linear::tuning::exact::{
    REPACK_BUDGET, REPACK_MAX_BARS, REPACK_TOURNAMENT_LEVELS, REPACK_UNCUT_PIECES,
};
use crate::solve::problem::{ItemCount, Measure, Problem};
use crate::solve::solution::{Layout, Objective, Residual};

/// Some bars of a solution, as a small problem of their own.
struct Subproblem {
    /// For each bar, the place of its layout in the solution.
    bars: Vec<usize>,
    residual: Residual,
    /// What those bars achieve at present.
    objective: Objective,
}

/// Runs until it is dropped, provided that there is an incumbent.
pub async fn repack(context: &Context, random: &mut Random) {
    let problem = &context.problem;
    while let Some(incumbent) = context.incumbent() {
        context
            .spend(50 * (incumbent.layouts.len() + problem.items.len()) as u64)
            .await;
        let part = choose_subproblem(problem, &incumbent.layouts, random);
        let on_solution = |repacked: Vec<Layout>| {
            let mut layouts = incumbent.layouts.clone();
            for &place in &part.bars {
                layouts[place].count -= 1;
            }
            layouts.extend(repacked);
            fit::complete(context, layouts);
        };
        // A bound on a part of the problem says nothing about the whole.
        let on_bound = |_| {};
        let search = improve(
            context,
            &part.residual,
            part.objective,
            on_solution,
            on_bound,
        );
        context.within(REPACK_BUDGET, search).await;
    }
}

/// Chooses some bars, and some of the pieces that are left out. All unused stock is allowed too.
fn choose_subproblem(problem: &Problem, layouts: &[Layout], random: &mut Random) -> Subproblem {
    let mut residual = Residual::after(problem, layouts);
    let mut uncut: Vec<ItemCount> = residual.wanted().collect();
    random.shuffle(&mut uncut);
    residual.demand.fill(0);
    let mut objective = Objective::default();
    for each in uncut.iter().take(REPACK_UNCUT_PIECES) {
        residual.demand[each.item] = 1;
        objective.missing += problem.items[each.item].measure;
    }

    let waste = |&place: &usize| {
        let layout = &layouts[place];
        problem.bins[layout.bin].measure - layout.block.measure(problem)
    };
    let mut bars = Vec::new();
    for _ in 0..2 + random.below(REPACK_MAX_BARS - 1) {
        let tournament_size = 1 << random.below(REPACK_TOURNAMENT_LEVELS);
        let entrants = (0..tournament_size).map(|_| random.below(layouts.len()));
        let Some(place) = entrants.max_by_key(waste) else {
            continue;
        };
        let layout = &layouts[place];
        let already_taken = bars.iter().filter(|&&taken| taken == place).count() as u64;
        if already_taken < layout.count {
            bars.push(place);
            layout
                .block
                .visit_items(&mut |item, copies| residual.demand[item] += copies);
            residual.supply[layout.bin] += 1;
            objective.add(problem, layout.bin, Measure::ZERO, 1);
        }
    }
    Subproblem {
        bars,
        residual,
        objective,
    }
}
