//! Walks through the ways to fill one bar that are worth trying, those with long pieces first.

/// The pieces that are still to be packed. Each place has a length and a count, the longest first.
#[derive(Clone, Default)]
pub struct Pile {
    pub lengths: Vec<u64>,
    pub counts: Vec<u64>,
}

/// Some pieces from one place in the pile.
#[derive(Clone, Copy)]
pub struct Taken {
    pub place: usize,
    pub copies: u64,
}

/// The fillings that hold a piece from the pile's place `first`, and waste no more than is allowed.
pub struct Fillings {
    first: usize,
    max_waste: u64,
    /// For each place in the pile, the total length of the pieces from there on.
    length_from: Vec<u64>,
    /// The pieces that are in the bar. They are off the pile meanwhile.
    pub taken: Vec<Taken>,
    room: u64,
    has_begun: bool,
}

pub enum Step {
    /// The pieces that are taken are a filling.
    Found,
    NotYet,
    /// There are no more fillings, and the pile is as it was at the start.
    Ended,
}

impl Fillings {
    pub fn new(pile: &Pile, first: usize, bar_length: u64, max_waste: u64) -> Self {
        let mut length_from = vec![0_u64; pile.lengths.len() + 1];
        for place in (first..pile.lengths.len()).rev() {
            let length = pile.lengths[place].saturating_mul(pile.counts[place]);
            length_from[place] = length_from[place + 1].saturating_add(length);
        }
        Self {
            first,
            max_waste,
            length_from,
            taken: Vec::new(),
            room: bar_length,
            has_begun: false,
        }
    }

    /// Puts one piece back, and fills the bar greedily with shorter ones. Each step is short, so
    /// that the caller can pause between them.
    pub fn step(&mut self, pile: &mut Pile) -> Step {
        let mut from = self.first;
        if self.has_begun {
            let Some(next_place) = self.put_back(pile) else {
                return Step::Ended;
            };
            from = next_place;
        }
        self.has_begun = true;

        let least_waste = self.room.saturating_sub(self.length_from[from]);
        if least_waste > self.max_waste {
            return Step::NotYet;
        }
        for place in from..pile.lengths.len() {
            let length = pile.lengths[place];
            if pile.counts[place] > 0 && length <= self.room {
                let copies = pile.counts[place].min(self.room / length);
                self.taken.push(Taken { place, copies });
                pile.counts[place] -= copies;
                self.room -= copies * length;
            }
        }
        if self.room <= self.max_waste && !self.is_dominated(pile) {
            Step::Found
        } else {
            Step::NotYet
        }
    }

    /// Puts the last piece back on the pile, and returns the place to go on from. Returns `None` if
    /// that was the one piece that every filling must have.
    fn put_back(&mut self, pile: &mut Pile) -> Option<usize> {
        let Taken { place, copies } = self.taken.pop()?;
        pile.counts[place] += 1;
        self.room += pile.lengths[place];
        if copies > 1 {
            self.taken.push(Taken {
                place,
                copies: copies - 1,
            });
        }
        if self.taken.is_empty() {
            None
        } else {
            Some(place + 1)
        }
    }

    /// Whether a piece from the pile would fit beside the others, or in place of a shorter one.
    ///
    /// Any packing with this filling then gives a packing with that fuller one, by moving the piece
    /// here or swapping the two. So this filling need not be tried.
    fn is_dominated(&self, pile: &Pile) -> bool {
        let longer_piece_fits = |place: usize, room: u64| {
            let next_longer = (self.first..place)
                .rev()
                .find(|&other| pile.counts[other] > 0);
            next_longer.is_some_and(|other| pile.lengths[other] <= room)
        };
        let can_swap =
            |taken: &Taken| longer_piece_fits(taken.place, self.room + pile.lengths[taken.place]);
        let can_add = longer_piece_fits(pile.lengths.len(), self.room);
        can_add || self.taken.iter().any(can_swap)
    }
}
