//! Scores every way to give out the length, the width, the thickness and the quantity.
//!
//! A reading scores the [evidence](super::evidence) for each of its columns, and what they are
//! worth together. The best is taken if it is clearly ahead of all that would give another job.

use super::assignment::{Assignment, MEANINGS};
use super::evidence::{self, Evidence, SURE_HEADER};
use super::products::{self, Product};
use super::profile::Profile;
use crate::import::lists::list::{Column, List};
use crate::import::tables::pair_question;
use crate::import::text::{material, pairs};
use crate::import::words::materials::{BOARD, PROFILE};
use crate::import::{Choice, Choices, Meaning, Question};
use crate::messages::message;
use crate::model::Kind;

/// A reading is clearly ahead by this many points.
const CLEAR_LEAD: f64 = 2.0;
/// Only the likeliest columns are tried for each meaning, which bounds the number of readings.
const MOST_CANDIDATES: usize = 6;
/// A calculated column is of no use beside its factors, and it shows that those are what is cut.
const PRODUCT_USED: f64 = -7.0;
const PRODUCT_EXPLAINED: f64 = 2.5;
/// With no header to go by, a column of numbers that nothing explains speaks against a reading.
const UNEXPLAINED: f64 = -2.5;
/// A bar whose section is named has no width of its own.
const WIDTH_BESIDE_SECTION: f64 = -5.0;

#[derive(Clone, Copy)]
struct Scored {
    assignment: Assignment,
    points: f64,
}

struct Scales<'a> {
    list: &'a List<'a>,
    profiles: &'a [Profile],
    evidence: Evidence<'a>,
    products: Vec<Product>,
    /// Whether a column names sections such as `45x95` or `IPE 200`.
    has_sections: bool,
    /// The kind that the user or the rows have settled, where only a guess would give a width.
    kind: Option<Kind>,
}

/// Gives the best reading's meanings to the columns, and sets the list's doubt if it is not clearly
/// ahead.
pub fn settle(list: &mut List, profiles: &[Profile], choices: &Choices) {
    let mut scales = Scales {
        list,
        profiles,
        evidence: Evidence::new(list, profiles),
        products: products::find(profiles),
        has_sections: (0..profiles.len())
            .any(|column| !profiles[column].is_numeric() && list.mostly(column, is_bar_material)),
        kind: choices.kind,
    };
    let pair = scales.bare_pair();
    if let Some([small, large]) = pair {
        let rows = list
            .rows
            .iter()
            .filter(|row| pairs::count(row.cell(small)).is_some());
        let shown =
            || pairs::consensus(rows.map(|row| pairs::kind(row.cell(small), row.cell(large))));
        scales.kind = choices.kind.or(choices.pairs).or_else(shown);
    }
    let readings = scales.readings();
    let Some(best) = readings.first() else { return };
    let close = readings
        .iter()
        .take_while(|other| best.points - other.points < CLEAR_LEAD);
    let rival = close
        .map(|other| other.assignment)
        .find(|&other| scales.differ(best.assignment, other));
    let doubt = match pair {
        Some([small, _]) if scales.kind.is_none() => {
            let example = list
                .rows
                .iter()
                .find(|row| pairs::count(row.cell(small)).is_some());
            example.map(|row| pair_question(row))
        }
        _ => rival.map(|rival| scales.question(best.assignment, rival)),
    };
    let is_guessed = |(column, meaning)| scales.evidence.of_header(column, meaning) < SURE_HEADER;
    let given: Vec<(usize, Meaning)> = (0..profiles.len())
        .map(|column| (column, best.assignment.meaning(column)))
        .collect();
    let guessed: Vec<bool> = given.iter().copied().map(is_guessed).collect();
    for (column, meaning) in given {
        if list.columns[column].is_free() && meaning != Meaning::Unused {
            list.columns[column].meaning = meaning;
            list.columns[column].is_guessed = guessed[column];
        }
    }
    list.doubt = doubt;
}

fn is_bar_material(text: &str) -> bool {
    (material::has_section(text) || PROFILE.occur_within(text)) && !BOARD.occur_within(text)
}

impl Scales<'_> {
    /// The columns of a list that has just two of numbers and no header to go by, if the smaller
    /// numbers are whole. They come first.
    fn bare_pair(&self) -> Option<[usize; 2]> {
        let is_open = |column: &Column| column.claim.is_none() && !column.is_chosen;
        let has_sizes = self
            .profiles
            .iter()
            .any(|profile| profile.sizes.sure >= 0.5 && profile.sizes.median >= 100.0);
        let numeric: Vec<usize> = (0..self.profiles.len())
            .filter(|&column| self.profiles[column].is_numeric())
            .collect();
        let mut pair: [usize; 2] = numeric.try_into().ok()?;
        pair.sort_by(|&one, &other| {
            self.profiles[one]
                .median()
                .total_cmp(&self.profiles[other].median())
        });
        let small = &self.profiles[pair[0]];
        let is_pair = pair
            .iter()
            .all(|&column| is_open(&self.list.columns[column]))
            && small.counts == 1.0
            && self.products.is_empty()
            && !small.is_numbering()
            && !small.is_surely_thickness();
        (is_pair && !has_sizes && !self.evidence.is_understood).then_some(pair)
    }

    /// All the readings, the best first.
    fn readings(&self) -> Vec<Scored> {
        let mut readings = vec![Scored {
            assignment: Assignment::default(),
            points: 0.0,
        }];
        for (place, &meaning) in MEANINGS.iter().enumerate() {
            let candidates = self.candidates(meaning);
            let is_chosen = self.list.column(meaning).is_some();
            let earlier = std::mem::take(&mut readings);
            for reading in earlier {
                if !is_chosen {
                    readings.push(reading);
                }
                for &(column, points) in candidates
                    .iter()
                    .filter(|(column, _)| !reading.assignment.uses(*column))
                {
                    let mut assignment = reading.assignment;
                    assignment.0[place] = Some(column);
                    readings.push(Scored {
                        assignment,
                        points: reading.points + points,
                    });
                }
            }
        }
        readings.retain(|reading| self.is_possible(reading.assignment));
        for reading in &mut readings {
            reading.points += self.together(reading.assignment);
        }
        readings.sort_by(|one, other| other.points.total_cmp(&one.points));
        readings
    }

    /// The likeliest columns for a meaning, with their points.
    fn candidates(&self, meaning: Meaning) -> Vec<(usize, f64)> {
        if let Some(chosen) = self.list.column(meaning) {
            return vec![(chosen, 0.0)];
        }
        let free = (0..self.profiles.len()).filter(|&column| self.list.columns[column].is_free());
        // Of columns that are alike, the first is the length and the next the width.
        let bias = if meaning == Meaning::Length {
            0.002
        } else {
            0.001
        };
        let scored = free.filter_map(|column| {
            Some((
                column,
                self.evidence.points(column, meaning)? - bias * column as f64,
            ))
        });
        let mut candidates: Vec<(usize, f64)> = scored.collect();
        candidates.sort_by(|one, other| other.1.total_cmp(&one.1));
        candidates.truncate(MOST_CANDIDATES);
        candidates
    }

    fn is_possible(&self, reading: Assignment) -> bool {
        let [length, size, width, thickness, _] = reading.0;
        let is_chosen =
            |column: Option<usize>| column.is_none_or(|column| self.list.columns[column].is_chosen);
        let is_guess = |column: usize| {
            !is_chosen(Some(column))
                && self.evidence.of_header(column, Meaning::Width) < SURE_HEADER
        };
        if !reading.has_size() {
            // A list with no known header was handed in as a cut list, so it has a size if it has
            // numbers.
            let may_lack_size = self
                .list
                .columns
                .iter()
                .any(|column| column.is_chosen || column.claim.is_some());
            return may_lack_size && is_chosen(width) && is_chosen(thickness);
        }
        let has_both_sides = size.is_some_and(|size| self.profiles[size].sizes.products >= 0.5);
        let suits_kind = match self.kind {
            Some(Kind::Linear) => !width.is_some_and(is_guess),
            Some(Kind::Sheet) => {
                width.is_some() || size.is_some() || self.candidates(Meaning::Width).len() < 2
            }
            None => true,
        };
        (length.is_none() || size.is_none() || is_chosen(length) && is_chosen(size))
            && (!has_both_sides || is_chosen(width))
            && suits_kind
    }

    /// What a reading's columns are worth together, beyond what each is worth alone.
    fn together(&self, reading: Assignment) -> f64 {
        let [length, size, width, thickness, _] = reading.0;
        let is_guess = |column: usize| {
            !self.list.columns[column].is_chosen
                && self.evidence.of_header(column, reading.meaning(column)) < SURE_HEADER
        };
        let mut points = 0.0;
        if let Some((length, width)) = length
            .zip(width)
            .filter(|&(length, width)| is_guess(length) || is_guess(width))
        {
            points += evidence::of_proportion(self.median(length), self.median(width));
            points += evidence::of_precision(&self.profiles[length], &self.profiles[width]);
            if self.has_sections && is_guess(width) {
                points += WIDTH_BESIDE_SECTION;
            }
        }
        if let Some(thickness) =
            thickness.filter(|&column| !self.list.columns[column].is_named(Meaning::Thickness))
        {
            let is_thickest =
                width.is_some_and(|width| self.median(thickness) > self.median(width));
            if width.is_none() && size.is_none() || is_thickest && is_guess(thickness) {
                points -= 4.0;
            }
        }
        for column in (0..self.profiles.len()).filter(|&column| self.profiles[column].is_numeric())
        {
            let products = || {
                self.products
                    .iter()
                    .filter(move |product| product.column == column)
            };
            let has_factors_in_use = products()
                .any(|product| product.factors.iter().all(|&factor| reading.uses(factor)));
            let profile = &self.profiles[column];
            points += match reading.uses(column) {
                true if is_guess(column)
                    && (has_factors_in_use || self.is_surely_calculated(column)) =>
                {
                    PRODUCT_USED
                }
                true => 0.0,
                false if has_factors_in_use && self.is_surely_calculated(column) => {
                    PRODUCT_EXPLAINED
                }
                false if has_factors_in_use || profile.is_numbering() || profile.is_switch() => 0.0,
                false
                    if self.evidence.is_understood || self.list.columns[column].claim.is_some() =>
                {
                    0.0
                }
                false => UNEXPLAINED,
            };
        }
        points
    }

    /// Of two columns that are in proportion, either may have been calculated from the other.
    fn is_surely_calculated(&self, column: usize) -> bool {
        let simplest = self
            .products
            .iter()
            .find(|product| product.column == column);
        simplest.is_some_and(|product| product.factors.len() > 1)
    }

    /// The median of a column, in millimetres if its header names a unit.
    fn median(&self, column: usize) -> f64 {
        let is_bare = self.profiles[column].measured < 0.5;
        let unit = self.list.columns[column].unit.filter(|_| is_bare);
        self.profiles[column].median() * unit.map_or(1.0, |unit| unit.millimetres())
    }

    /// Whether two readings would give different pieces, or different lots.
    fn differ(&self, one: Assignment, other: Assignment) -> bool {
        // A thickness that never changes parts no lots, and a quantity that is always 1 changes no
        // count.
        let sides = |reading: Assignment| -> Vec<usize> {
            let is_idle = |column: usize| {
                reading.meaning(column) == Meaning::Thickness && self.profiles[column].variety == 1
            };
            reading.0[..4]
                .iter()
                .flatten()
                .copied()
                .filter(|&column| !is_idle(column))
                .collect()
        };
        let quantity = |reading: Assignment| {
            reading.column(Meaning::Quantity).filter(|&column| {
                self.profiles[column]
                    .sorted
                    .iter()
                    .any(|&number| number != 1.0)
            })
        };
        let is_in = |column: &usize, others: &[usize]| {
            others
                .iter()
                .any(|&other| self.is_same_size(*column, other))
        };
        let [these, those] = [one, other].map(sides);
        let has_same_sides = these.len() == those.len()
            && these.iter().all(|column| is_in(column, &those))
            && those.iter().all(|column| is_in(column, &these));
        let numbers = |column: Option<usize>| column.map(|column| &self.profiles[column].numbers);
        let is_job = one.has_size() || other.has_size();
        is_job && (!has_same_sides || numbers(quantity(one)) != numbers(quantity(other)))
    }

    /// A list may give one size twice, in two units.
    fn is_same_size(&self, one: usize, other: usize) -> bool {
        let in_millimetres = |column: usize| {
            let scale = self.median(column) / self.profiles[column].median();
            self.profiles[column]
                .numbers
                .iter()
                .map(move |number| number.map(|number| number.value * scale))
        };
        let has_units = self.list.columns[one].unit != self.list.columns[other].unit;
        let is_near = |pair: (Option<f64>, Option<f64>)| match pair {
            (Some(one), Some(other)) => {
                (one - other).abs() <= if has_units { 2.0 + 0.005 * one } else { 0.0 }
            }
            (one, other) => one == other,
        };
        let are_numbers = self.profiles[one].is_numeric() && self.profiles[other].is_numeric();
        let is_text = |column: usize| {
            self.list.columns[column].is_named(Meaning::Size)
                && self.list.columns[column].unit.is_some()
        };
        one == other
            || has_units && is_text(one) && is_text(other)
            || are_numbers && in_millimetres(one).zip(in_millimetres(other)).all(is_near)
    }

    fn question(&self, best: Assignment, rival: Assignment) -> Question {
        let differing: Vec<usize> = (0..self.profiles.len())
            .filter(|&column| best.meaning(column) != rival.meaning(column))
            .collect();
        let choice = |reading: Assignment| Choice::Columns {
            list: self.list.index,
            columns: differing
                .iter()
                .map(|&column| (column, reading.meaning(column)))
                .collect(),
        };
        let column = differing[0];
        let examples: Vec<String> = self.list.texts(column).into_iter().take(3).collect();
        let text = message!(
            "question-column",
            number = column + 1,
            examples = examples.join("; ")
        );
        Question::new(text, [best, rival].map(choice))
    }
}
