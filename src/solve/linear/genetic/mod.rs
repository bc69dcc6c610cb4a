//! The genetic algorithm with extended elitism (Toyoda and Takeyasu).
//!
//! Each piece has two genes: its stock length, and a key that orders the pieces of that length. After decoding, the key
//! becomes the waste rate of the piece's bar. That keeps good bars together and first in line, and through the
//! crossover-control function it shields them from being broken up.

mod decoder;

use crate::ordering::Ordered;
use crate::solve::context::Context;
use crate::solve::options::{Crossover, GaOptions};
use crate::solve::random::Random;
use decoder::Decoder;

const WORK_PER_GENE: u64 = 30;

#[derive(Clone, Copy)]
struct Gene {
    /// The paper's Gene-B.
    bin: u16,
    /// The paper's Gene-P, from 0 to 1.
    key: f32,
}

#[derive(Clone)]
struct Individual {
    genes: Vec<Gene>,
    fitness: f64,
}

pub async fn search(context: &Context, options: GaOptions, random: &mut Random) {
    let mut decoder = Decoder::new(&context.problem, random);
    let mut population = Vec::new();
    for _ in 0..options.population {
        let genes = (0..decoder.pieces())
            .map(|piece| random_gene(&decoder, piece, random))
            .collect();
        let mut individual = Individual {
            genes,
            fitness: 0.0,
        };
        evaluate(context, &mut decoder, &mut individual).await;
        population.push(individual);
    }

    let mut next = population.clone();
    for _ in 0..options.generations {
        if context.is_proven() {
            return;
        }
        let (survivors, children) = next.split_at_mut(population.len() / 2);
        select(&mut population, survivors, options.elites as usize, random);
        for twins in children.chunks_mut(2) {
            let mut parents = [random.pick(survivors), random.pick(survivors)];
            for child in twins {
                cross(parents, child, options.crossover, random);
                parents.reverse();
            }
        }
        for (index, individual) in next.iter_mut().enumerate() {
            if index >= options.elites as usize {
                mutate(&decoder, individual, options.mutation, random);
            }
            evaluate(context, &mut decoder, individual).await;
        }
        std::mem::swap(&mut population, &mut next);
    }
}

async fn evaluate(context: &Context, decoder: &mut Decoder<'_>, individual: &mut Individual) {
    let outlay = decoder.decode(&mut individual.genes);
    individual.fitness = fitness(decoder.economy(outlay));
    if context.is_improved_by(outlay) {
        context.offer(decoder.layouts());
    }
    context
        .spend(WORK_PER_GENE * individual.genes.len() as u64)
        .await;
}

/// Equation 17.
fn fitness(material_yield: f64) -> f64 {
    if material_yield < 0.55 {
        material_yield * 10.0 / 55.0
    } else {
        2.0 * material_yield - 1.0
    }
}

/// Equation 18: the chance that a gene is exchanged, given its bar's waste rate.
fn crossover_control(waste: f64) -> f64 {
    if waste < 0.05 {
        2400.0 * waste * waste * waste
    } else {
        (0.8 * (waste - 0.05).sqrt().sqrt() + 0.3).min(1.0)
    }
}

fn random_gene(decoder: &Decoder, piece: usize, random: &mut Random) -> Gene {
    Gene {
        bin: *random.pick(decoder.bins_for(piece)),
        key: random.fraction() as f32,
    }
}

/// The elites, then the roulette wheel. Nobody is drawn twice: all spin at once, and the fitter go the further.
fn select(
    population: &mut [Individual],
    survivors: &mut [Individual],
    elites: usize,
    random: &mut Random,
) {
    if elites > 0 {
        population.order_by(|one, other| other.fitness.total_cmp(&one.fitness));
    }
    let spin = |(index, individual): (usize, &Individual)| {
        (
            if index < elites {
                0
            } else {
                (random.fraction() / individual.fitness).to_bits()
            },
            index,
        )
    };
    let mut order: Vec<(u64, usize)> = population.iter().enumerate().map(spin).collect();
    order.order();
    for (survivor, (_, chosen)) in survivors.iter_mut().zip(order) {
        survivor.genes.copy_from_slice(&population[chosen].genes);
    }
}

/// The child takes after the first parent, but for the genes that it exchanges.
fn cross(
    [own, other]: [&Individual; 2],
    child: &mut Individual,
    crossover: Crossover,
    random: &mut Random,
) {
    for (gene, (own, other)) in child
        .genes
        .iter_mut()
        .zip(own.genes.iter().zip(&other.genes))
    {
        let chance = match crossover {
            Crossover::Controlled => crossover_control(own.key.into()),
            Crossover::Uniform => 0.5,
        };
        *gene = if random.chance(chance) { *other } else { *own };
    }
}

/// A new stock gene brings a new key with it; a new key leaves the stock gene alone.
fn mutate(decoder: &Decoder, individual: &mut Individual, chance: f64, random: &mut Random) {
    if random.chance(chance) {
        let piece = random.below(individual.genes.len());
        individual.genes[piece] = random_gene(decoder, piece, random);
    }
    if random.chance(chance) {
        let piece = random.below(individual.genes.len());
        individual.genes[piece].key = random.fraction() as f32;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_functions_have_the_papers_shape() {
        let near = |value: f64, expected: f64| (value - expected).abs() < 1e-9;
        assert!(near(fitness(0.275), 0.05) && near(fitness(0.55), 0.1) && near(fitness(1.0), 1.0));
        assert!(near(crossover_control(0.0), 0.0) && near(crossover_control(0.01), 0.0024));
        assert!(near(crossover_control(0.05), 0.3) && near(crossover_control(0.1125), 0.7));
        assert!(near(crossover_control(0.9), 1.0));
    }
}
