//! Two permutations, and their uniform crossover.

use crate::solve::random::Random;

const CROSSWISE_CHANCE: f64 = 0.3;

/// A sheet or a piece. The paper has only the code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gene {
    pub code: u16,
    /// The way that a piece tries to lie first.
    pub turned: bool,
    /// Whether the saw changes direction for a piece's first cut, where the stages allow.
    pub crosswise: bool,
}

#[derive(Clone, Debug)]
pub struct Chromosome {
    pub sheets: Vec<Gene>,
    pub pieces: Vec<Gene>,
}

impl Chromosome {
    pub fn random(sheets: usize, pieces: usize, random: &mut Random) -> Self {
        let mut order = |count: usize| {
            let mut genes: Vec<Gene> = (0..count as u16)
                .map(|code| Gene {
                    code,
                    turned: random.chance(0.5),
                    crosswise: random.chance(CROSSWISE_CHANCE),
                })
                .collect();
            random.shuffle(&mut genes);
            genes
        };
        Self {
            sheets: order(sheets),
            pieces: order(pieces),
        }
    }

    pub fn cross(&self, other: &Self, random: &mut Random) -> Self {
        Self {
            sheets: cross(&self.sheets, &other.sheets, random),
            pieces: cross(&self.pieces, &other.pieces, random),
        }
    }
}

/// Each place takes the gene of a random parent, or the other's if that one is taken. Places where both are taken get
/// the genes left over.
fn cross(one: &[Gene], other: &[Gene], random: &mut Random) -> Vec<Gene> {
    let mut taken = vec![false; one.len()];
    let mut take = |gene: &Gene| !std::mem::replace(&mut taken[usize::from(gene.code)], true);
    let mut child = one.to_vec();
    let mut blanks = Vec::new();
    for (place, (&one, &other)) in one.iter().zip(other).enumerate() {
        let choices = if random.chance(0.5) {
            [one, other]
        } else {
            [other, one]
        };
        match choices.into_iter().find(&mut take) {
            Some(gene) => child[place] = gene,
            None => blanks.push(place),
        }
    }
    for (place, gene) in blanks.into_iter().zip(one.iter().copied().filter(take)) {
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
            let [one, other] = [(); 2].map(|()| Chromosome::random(3, 12, &mut random));
            let child = one.cross(&other, &mut random).pieces;
            let mut codes: Vec<u16> = child.iter().map(|gene| gene.code).collect();
            codes.sort_unstable();
            assert_eq!(codes, (0..12).collect::<Vec<_>>());
            assert!((0..12).all(|place| one.pieces[place] != other.pieces[place]
                || child[place] == one.pieces[place]));
        }
    }
}
