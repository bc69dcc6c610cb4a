//! Selection, crossover and mutation.

use std::cmp::Reverse;

use super::decoder::{Decoder, Gene};
use crate::solve::base::{OrderedFloat, Random};
use crate::solve::context::Context;
use crate::solve::options::{Crossover, GaOptions};

const WORK_PER_GENE: u64 = 30;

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
            .map(|piece| decoder.random_gene(piece, random))
            .collect();
        let mut individual = Individual {
            genes,
            fitness: 0.0,
        };
        evaluate(context, &mut decoder, &mut individual).await;
        population.push(individual);
    }

    let elites = options.elites as usize;
    let mut next_generation = population.clone();
    for _ in 0..options.generations {
        if context.is_proven() {
            return;
        }
        let (survivors, children) = next_generation.split_at_mut(population.len() / 2);
        select(&mut population, survivors, elites, random);
        for twins in children.chunks_mut(2) {
            let mut parents = [random.pick(survivors), random.pick(survivors)];
            for child in twins {
                cross(parents, child, options.crossover, random);
                parents.reverse();
            }
        }
        for (index, individual) in next_generation.iter_mut().enumerate() {
            if index >= elites {
                mutate(&decoder, individual, options.mutation, random);
            }
            evaluate(context, &mut decoder, individual).await;
        }
        std::mem::swap(&mut population, &mut next_generation);
    }
}

async fn evaluate(context: &Context, decoder: &mut Decoder<'_>, individual: &mut Individual) {
    let objective = decoder.decode(&mut individual.genes);
    individual.fitness = fitness(decoder.weighted_yield(objective));
    if context.is_improved_by(objective) {
        context.offer(decoder.layouts());
    }
    context
        .spend(WORK_PER_GENE * individual.genes.len() as u64)
        .await;
}

/// The paper's Equation 17.
fn fitness(material_yield: f64) -> f64 {
    if material_yield < 0.55 {
        material_yield * 10.0 / 55.0
    } else {
        2.0 * material_yield - 1.0
    }
}

/// The paper's Equation 18: the chance that a gene is exchanged, given its bar's waste rate.
fn crossover_control(waste: f64) -> f64 {
    if waste < 0.05 {
        2400.0 * waste * waste * waste
    } else {
        (0.8 * (waste - 0.05).sqrt().sqrt() + 0.3).min(1.0)
    }
}

/// Fills `survivors` with the elites, and then by a roulette in which nobody is drawn twice: each
/// individual draws a random number and divides it by its fitness, and the lowest results win.
fn select(
    population: &mut [Individual],
    survivors: &mut [Individual],
    elites: usize,
    random: &mut Random,
) {
    if elites > 0 {
        population.sort_by_key(|individual| Reverse(OrderedFloat(individual.fitness)));
    }
    let mut order: Vec<usize> = (elites..population.len()).collect();
    random.sort_with_noise(&mut order, |&index, draw| draw / population[index].fitness);
    for (survivor, chosen) in survivors.iter_mut().zip((0..elites).chain(order)) {
        survivor.genes.copy_from_slice(&population[chosen].genes);
    }
}

/// The child takes after the first parent, except in the genes that are exchanged.
fn cross(
    [first, second]: [&Individual; 2],
    child: &mut Individual,
    crossover: Crossover,
    random: &mut Random,
) {
    let parent_genes = first.genes.iter().zip(&second.genes);
    for (gene, (&own, &other)) in child.genes.iter_mut().zip(parent_genes) {
        let chance = match crossover {
            Crossover::Controlled => crossover_control(own.key.into()),
            Crossover::Uniform => 0.5,
        };
        *gene = if random.chance(chance) { other } else { own };
    }
}

/// There are two kinds of mutation: a new stock gene with a new key, and a new key alone.
fn mutate(decoder: &Decoder, individual: &mut Individual, chance: f64, random: &mut Random) {
    if random.chance(chance) {
        let piece = random.below(individual.genes.len());
        individual.genes[piece] = decoder.random_gene(piece, random);
    }
    if random.chance(chance) {
        let piece = random.below(individual.genes.len());
        individual.genes[piece].key = random.fraction() as f32;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_near(value: f64, expected: f64) {
        assert!((value - expected).abs() < 1e-9, "{value} is not {expected}");
    }

    #[test]
    fn the_two_functions_have_the_papers_shape() {
        assert_near(fitness(0.275), 0.05);
        assert_near(fitness(0.55), 0.1);
        assert_near(fitness(1.0), 1.0);
        assert_near(crossover_control(0.0), 0.0);
        assert_near(crossover_control(0.01), 0.0024);
        assert_near(crossover_control(0.05), 0.3);
        assert_near(crossover_control(0.1125), 0.7);
        assert_near(crossover_control(0.9), 1.0);
    }
}
