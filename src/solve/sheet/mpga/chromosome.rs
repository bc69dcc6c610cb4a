//! A chromosome's two permutations, and their uniform crossover.

use crate::solve::base::Random;
use crate::solve::sheet::tuning::mpga::CROSSWISE_CHANCE;

/// A sheet or a piece. The paper's gene has only the code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gene {
    /// The number of the sheet or piece.
    pub code: u16,
    /// Whether a piece tries to lie turned first.
    pub turned: bool,
    /// Whether the saw changes direction for a piece's first cut, where the stages allow that.
    pub crosswise: bool,
}

#[derive(Clone, Debug)]
pub struct Chromosome {
    pub sheets: Vec<Gene>,
    pub pieces: Vec<Gene>,
}

impl Chromosome {
    pub fn random(sheets: usize, pieces: usize, random: &mut Random) -> Self {
        Self {
            sheets: random_order(sheets, random),
            pieces: random_order(pieces, random),
        }
    }

    pub fn cross(&self, other: &Self, random: &mut Random) -> Self {
        Self {
            sheets: cross(&self.sheets, &other.sheets, random),
            pieces: cross(&self.pieces, &other.pieces, random),
        }
    }
}

fn random_order(count: usize, random: &mut Random) -> Vec<Gene> {
    let mut genes: Vec<Gene> = (0..count as u16)
        .map(|code| Gene {
            code,
            turned: random.chance(0.5),
            crosswise: random.chance(CROSSWISE_CHANCE),
        })
        .collect();
    random.shuffle(&mut genes);
    genes
}

/// Each place takes the gene of a random parent, or the other parent's if the child has that code
/// already. The places where it has both get the genes that are left over.
fn cross(first: &[Gene], second: &[Gene], random: &mut Random) -> Vec<Gene> {
    let mut is_used = vec![false; first.len()];
    let mut child = first.to_vec();
    let mut blanks = Vec::new();
    for place in 0..child.len() {
        let mut choices = [first[place], second[place]];
        if !random.chance(0.5) {
            choices.reverse();
        }
        if let Some(gene) = choices
            .into_iter()
            .find(|gene| !is_used[usize::from(gene.code)])
        {
            is_used[usize::from(gene.code)] = true;
            child[place] = gene;
        } else {
            blanks.push(place);
        }
    }
    let left_over = first.iter().filter(|gene| !is_used[usize::from(gene.code)]);
    for (place, &gene) in blanks.into_iter().zip(left_over) {
        child[place] = gene;
    }
    child
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_child_has_every_gene_once_and_keeps_what_its_parents_share() {
        let mut random = Random::new(1, 0);
        for _ in 0..200 {
            let first = random_order(12, &mut random);
            let second = random_order(12, &mut random);
            let child = cross(&first, &second, &mut random);

            let mut codes: Vec<u16> = child.iter().map(|gene| gene.code).collect();
            codes.sort_unstable();
            assert_eq!(codes, Vec::from_iter(0..12));
            for place in (0..12).filter(|&place| first[place] == second[place]) {
                assert_eq!(child[place], first[place]);
            }
        }
    }
}
