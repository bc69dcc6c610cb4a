//! The multi-phase genetic algorithm (Yu and others, 2015).
//!
//! A chromosome is an order of sheets and an order of pieces. Each generation keeps its best, breeds the middle and
//! replaces its worst by new ones. Each phase starts afresh, but for the best of the phase before.

mod chromosome;
mod placement;

use crate::model::Direction;
use crate::ordering::Ordered;
use crate::solve::context::Context;
use crate::solve::options::MpgaOptions;
use crate::solve::random::Random;
use chromosome::Chromosome;
use placement::{Fitness, Placer};

/// The share of a generation that is kept, and also the share that is made anew.
const ELITE_PERCENT: usize = 15;
const PHASES_WITHOUT_GAIN: u32 = 2;

struct Population<'a> {
    context: &'a Context,
    placer: Placer<'a>,
    size: usize,
    /// The best first, once it is full.
    members: Vec<(Fitness, Chromosome)>,
}

pub async fn search(context: &Context, options: MpgaOptions, random: &mut Random) {
    let allowed = context.problem.first_axes;
    let wanted = options
        .first_cut
        .map(Direction::divides)
        .filter(|axis| allowed.contains(axis));
    let placer = Placer::new(
        &context.problem,
        wanted.unwrap_or_else(|| *random.pick(allowed)),
    );
    let size = (options.population as usize * (placer.sheets() + placer.pieces())).max(2);
    let elites = (size * ELITE_PERCENT / 100).max(1);
    let mut population = Population {
        context,
        placer,
        size,
        members: Vec::new(),
    };

    let mut idle_phases = 0;
    for _ in 0..options.phases {
        let before = population.best();
        population.members.truncate(elites);
        population.fill_at_random(random).await;
        for _ in 0..options.generations {
            if context.is_proven() {
                return;
            }
            population.breed(elites, options.crossover, random).await;
            population.fill_at_random(random).await;
        }
        idle_phases = if population.best() == before {
            idle_phases + 1
        } else {
            0
        };
        if idle_phases == PHASES_WITHOUT_GAIN {
            return;
        }
    }
}

impl Population<'_> {
    fn best(&self) -> Option<Fitness> {
        self.members.first().map(|&(fitness, _)| fitness)
    }

    /// Keeps the elites and adds their children, leaving as many places free as there are elites.
    async fn breed(&mut self, elites: usize, crossover: f64, random: &mut Random) {
        let parents = std::mem::take(&mut self.members);
        self.members.extend_from_slice(&parents[..elites]);
        while self.members.len() + elites < self.size {
            let ((_, elite), other) = (random.pick(&parents[..elites]), random.pick(&parents));
            if random.chance(crossover) {
                self.add(elite.cross(&other.1, random)).await;
            } else {
                self.members.push(other.clone());
            }
        }
    }

    async fn fill_at_random(&mut self, random: &mut Random) {
        while self.members.len() < self.size {
            self.add(Chromosome::random(
                self.placer.sheets(),
                self.placer.pieces(),
                random,
            ))
            .await;
        }
        self.members.order_by_key(|&(fitness, _)| fitness);
    }

    async fn add(&mut self, chromosome: Chromosome) {
        let (outlay, fitness, work) = self.placer.place(&chromosome);
        if self.context.is_improved_by(outlay) || self.best().is_some_and(|best| fitness < best) {
            self.context.offer(self.placer.layouts());
        }
        self.members.push((fitness, chromosome));
        self.context.spend(work).await;
    }
}
