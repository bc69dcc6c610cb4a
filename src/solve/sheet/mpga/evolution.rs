//! The phases and generations.

use super::chromosome::Chromosome;
use super::placement::{Evaluation, Fitness, Placer};
use crate::model::Direction;
use crate::solve::base::Random;
use crate::solve::context::Context;
use crate::solve::options::MpgaOptions;

/// The paper keeps this percentage of a generation, and makes the same percentage anew.
const ELITE_PERCENT: usize = 15;
/// The search stops after this many phases in a row that gain nothing.
const MAX_IDLE_PHASES: u32 = 2;

#[derive(Clone)]
struct Individual {
    fitness: Fitness,
    chromosome: Chromosome,
}

struct Population<'a> {
    context: &'a Context,
    placer: Placer<'a>,
    size: usize,
    /// Whenever the population is full, the best individual comes first.
    individuals: Vec<Individual>,
}

pub async fn search(context: &Context, options: MpgaOptions, random: &mut Random) {
    let allowed_axes = context.problem.first_axes;
    let first_axis = match options.first_cut.map(Direction::divides) {
        Some(axis) if allowed_axes.contains(&axis) => axis,
        _ => *random.pick(allowed_axes),
    };
    let placer = Placer::new(&context.problem, first_axis);
    let genes = placer.sheets() + placer.pieces();
    let size = (options.population as usize * genes).max(2);
    let elites = (size * ELITE_PERCENT / 100).max(1);
    let mut population = Population {
        context,
        placer,
        size,
        individuals: Vec::new(),
    };

    let mut idle_phases = 0;
    for _ in 0..options.phases {
        let fitness_before = population.best_fitness();
        population.individuals.truncate(elites);
        population.fill_at_random(random).await;
        for _ in 0..options.generations {
            if context.is_proven() {
                return;
            }
            population.breed(elites, options.crossover, random).await;
            population.fill_at_random(random).await;
        }
        if population.best_fitness() == fitness_before {
            idle_phases += 1;
        } else {
            idle_phases = 0;
        }
        if idle_phases == MAX_IDLE_PHASES {
            return;
        }
    }
}

impl Population<'_> {
    fn best_fitness(&self) -> Option<Fitness> {
        self.individuals.first().map(|best| best.fitness)
    }

    /// Keeps the elites and adds their children, leaving as many places free as there are elites.
    async fn breed(&mut self, elites: usize, crossover_chance: f64, random: &mut Random) {
        let parents = std::mem::take(&mut self.individuals);
        self.individuals.extend_from_slice(&parents[..elites]);
        while self.individuals.len() + elites < self.size {
            let elite = random.pick(&parents[..elites]);
            let other = random.pick(&parents);
            if random.chance(crossover_chance) {
                self.add(elite.chromosome.cross(&other.chromosome, random))
                    .await;
            } else {
                self.individuals.push(other.clone());
            }
        }
    }

    async fn fill_at_random(&mut self, random: &mut Random) {
        while self.individuals.len() < self.size {
            let chromosome = Chromosome::random(self.placer.sheets(), self.placer.pieces(), random);
            self.add(chromosome).await;
        }
        self.individuals
            .sort_by_cached_key(|individual| individual.fitness);
    }

    async fn add(&mut self, chromosome: Chromosome) {
        let Evaluation {
            objective,
            fitness,
            work,
        } = self.placer.place(&chromosome);
        let is_fittest = self.best_fitness().is_some_and(|best| fitness < best);
        if is_fittest || self.context.is_improved_by(objective) {
            self.context.offer(self.placer.layouts());
        }
        self.individuals.push(Individual {
            fitness,
            chromosome,
        });
        self.context.spend(work).await;
    }
}
