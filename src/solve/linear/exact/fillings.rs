//! The ways to fill one bar that are worth trying, long pieces first.

/// The pieces still to pack, longest first.
#[derive(Clone)]
pub struct Pile {
    pub lengths: Vec<u64>,
    pub counts: Vec<u64>,
}

/// Walks through the fillings that hold a piece of the `first` length and waste no more than allowed.
pub struct Fillings {
    first: usize,
    most_waste: u64,
    /// For each length, the total of the pieces from there on.
    tails: Vec<u64>,
    /// Each length in the bar, by index, with its copies. They are taken off the pile meanwhile.
    pub taken: Vec<(usize, u64)>,
    pub room: u64,
    /// Where to go on filling, or `None` to take a piece back first.
    resume: Option<usize>,
}

pub enum Step {
    Found,
    NotYet,
    /// The pile is as it was at the start.
    Ended,
}

impl Fillings {
    pub fn new(pile: &Pile, first: usize, room: u64, most_waste: u64) -> Self {
        let mut tails = vec![0_u64; pile.lengths.len() + 1];
        for index in (first..pile.lengths.len()).rev() {
            tails[index] = tails[index + 1]
                .saturating_add(pile.lengths[index].saturating_mul(pile.counts[index]));
        }
        Self {
            first,
            most_waste,
            tails,
            taken: Vec::new(),
            room,
            resume: Some(first),
        }
    }

    pub fn step(&mut self, pile: &mut Pile) -> Step {
        let Some(from) = self.resume.take().or_else(|| self.take_back(pile)) else {
            return Step::Ended;
        };
        if self.room.saturating_sub(self.tails[from]) > self.most_waste {
            return Step::NotYet;
        }
        for index in from..pile.lengths.len() {
            if pile.counts[index] > 0 && pile.lengths[index] <= self.room {
                let copies = pile.counts[index].min(self.room / pile.lengths[index]);
                self.taken.push((index, copies));
                pile.counts[index] -= copies;
                self.room -= copies * pile.lengths[index];
            }
        }
        if self.room <= self.most_waste && !self.is_dominated(pile) {
            Step::Found
        } else {
            Step::NotYet
        }
    }

    /// Puts the last piece back, and returns where to go on. `None` once that was the piece that must stay.
    fn take_back(&mut self, pile: &mut Pile) -> Option<usize> {
        let (index, copies) = self.taken.pop()?;
        pile.counts[index] += 1;
        self.room += pile.lengths[index];
        self.taken
            .extend((copies > 1).then_some((index, copies - 1)));
        (!self.taken.is_empty()).then_some(index + 1)
    }

    /// Whether a piece from the pile fits beside the others, or in place of a shorter one. Any packing with this
    /// filling then gives one with that fuller filling.
    fn is_dominated(&self, pile: &Pile) -> bool {
        let next_longer = |index: usize| {
            (self.first..index)
                .rev()
                .find(|&other| pile.counts[other] > 0)
        };
        let gains = |index, freed| {
            next_longer(index).is_some_and(|other| pile.lengths[other] <= self.room + freed)
        };
        gains(pile.lengths.len(), 0)
            || self
                .taken
                .iter()
                .any(|&(index, _)| gains(index, pile.lengths[index]))
    }
}
