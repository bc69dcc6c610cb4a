//! Makes a lot with very many lengths small enough for the LP: pieces of nearly one length count as the longest of
//! them, and remnants of one price as the shortest. Any plan for that is a plan for the lot.

use crate::ordering::Ordered;
use crate::solve::problem::Problem;
use crate::solve::remainder::Remainder;
use crate::solve::solution::Layout;

pub struct Coarse {
    /// All demand and supply lies with the first member of each class.
    pub rest: Remainder,
    /// For each item that leads a class, its members.
    items: Vec<Vec<usize>>,
    /// The same for bins.
    bins: Vec<Vec<usize>>,
}

impl Coarse {
    /// With about `classes` of items, and as many of bins unless their prices differ.
    pub fn new(problem: &Problem, classes: usize) -> Self {
        let whole = Remainder::whole(problem);
        let longest_first: Vec<usize> = (0..problem.items.len()).collect();
        let (items, demand) = merge(
            longest_first.chunks(longest_first.len().div_ceil(classes)),
            &whole.demand,
        );

        let mut shortest_first = problem.bins_by_rate();
        shortest_first.order_by_key(|&bin| (problem.bins[bin].cost, problem.bins[bin].length()));
        let of_one_price = shortest_first
            .chunk_by(|&one, &other| problem.bins[one].cost == problem.bins[other].cost);
        let size = shortest_first.len().div_ceil(classes);
        let (bins, supply) = merge(
            of_one_price.flat_map(|bins| bins.chunks(size)),
            &whole.supply,
        );
        Self {
            rest: Remainder { demand, supply },
            items,
            bins,
        }
    }

    /// Puts the true pieces and stock in place of their classes' leaders.
    pub fn refine(&self, problem: &Problem, layouts: &[Layout]) -> Vec<Layout> {
        let mut left = Remainder::whole(problem);
        let mut refined = Vec::new();
        for layout in layouts {
            let (leaders, mut count) = (layout.block.items(), layout.count);
            while count > 0
                && let Some(&(bin, _)) = draw(&self.bins[layout.bin], &left.supply, 1).first()
            {
                let drawn = leaders
                    .iter()
                    .flat_map(|&(leader, copies)| draw(&self.items[leader], &left.demand, copies));
                let items: Vec<(usize, u64)> = drawn.collect();
                let run = left.repeats(bin, &items).min(count);
                left.take(bin, &items, run);
                refined.extend(Layout::bars(bin, items, run));
                count -= run;
            }
        }
        refined
    }
}

/// Returns each leader's members, and the amounts with those of each class moved to its leader.
fn merge<'a>(
    classes: impl Iterator<Item = &'a [usize]>,
    amounts: &[u64],
) -> (Vec<Vec<usize>>, Vec<u64>) {
    let (mut members, mut merged) = (vec![Vec::new(); amounts.len()], vec![0; amounts.len()]);
    for class in classes {
        members[class[0]] = class.to_vec();
        merged[class[0]] = class.iter().map(|&member| amounts[member]).sum();
    }
    (members, merged)
}

/// The first `wanted` copies that the members have left.
fn draw(members: &[usize], left: &[u64], mut wanted: u64) -> Vec<(usize, u64)> {
    let take = |&member: &usize| {
        let copies = left[member].min(wanted);
        wanted -= copies;
        (copies > 0).then_some((member, copies))
    };
    members
        .iter()
        .filter(|&&member| left[member] > 0)
        .map_while(take)
        .collect()
}
