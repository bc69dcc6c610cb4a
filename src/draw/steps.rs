//! A pattern's cut tree as steps for a person at a saw.
//!
//! Whatever is in hand is cut through at one go, so that the fence turns as seldom as it can. What comes off it and
//! needs more cuts gets a number, and is taken up afterwards in that order.

use std::collections::{BTreeMap, BTreeSet};

use super::LotView;
use crate::messages::say;
use crate::model::{Axis, Cut, Direction, Edge, Kind, Length, Pair, Pattern, Rectangle};

/// One pass of the saw.
#[derive(Clone, Copy, PartialEq)]
pub struct Stroke {
    pub take: Take,
    pub panel: Rectangle,
    pub direction: Direction,
    /// The edge whose trim it takes off.
    pub trim: Option<Edge>,
    /// From the panel's top or left edge to the blade. Of a trim, the width that is lost.
    pub fence: Length,
    /// Where on the stock the blade's middle runs.
    pub at: Length,
    /// What lies between the fence and the blade, and what beyond.
    pub gives: Yield,
    pub leaves: Yield,
}

impl Stroke {
    /// Of the blade's line across its panel.
    pub fn ends(&self) -> [Pair<Length>; 2] {
        [self.panel.start, self.panel.end].map(|end| end.with(self.direction.divides(), self.at))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Take {
    Stock,
    /// What the last stroke left.
    Rest,
    Panel(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Yield {
    Part(usize),
    /// It is put aside under this number.
    Panel(usize),
    /// It stays in hand.
    Rest,
    Offcut(Rectangle),
    Waste,
}

/// Strokes at one setting of the fence, in words. It has none where the stock is the part.
pub struct Step {
    pub strokes: Vec<Stroke>,
    /// `None` to go on with what is in hand.
    pub take: Option<String>,
    pub action: String,
    pub outcome: String,
}

/// What is known of a pattern's rectangles while it is being sawn.
struct Bench<'a> {
    cuts: BTreeMap<Rectangle, &'a Cut>,
    parts: BTreeMap<Rectangle, usize>,
    offcuts: BTreeSet<Rectangle>,
    numbered: usize,
    put_aside: Vec<(Take, Rectangle)>,
}

impl Bench<'_> {
    fn sort(&mut self, side: Rectangle) -> Yield {
        if self.cuts.contains_key(&side) {
            self.numbered += 1;
            self.put_aside.push((Take::Panel(self.numbered), side));
            Yield::Panel(self.numbered)
        } else if let Some(&part) = self.parts.get(&side) {
            Yield::Part(part)
        } else if self.offcuts.contains(&side) {
            Yield::Offcut(side)
        } else {
            Yield::Waste
        }
    }
}

impl LotView<'_> {
    pub fn strokes(&self, pattern: &Pattern) -> Vec<Stroke> {
        let stock = &self.lot.stock[pattern.stock];
        let cuts = self.cuts(pattern);
        let mut bench = Bench {
            cuts: cuts
                .iter()
                .map(|cut| (cut.panel.rectangle(self.unit), cut))
                .collect(),
            parts: pattern
                .pieces
                .iter()
                .map(|piece| (self.place(piece), piece.part))
                .collect(),
            offcuts: self.offcuts_of(pattern).collect(),
            numbered: 0,
            put_aside: Vec::new(),
        };
        let (mut waiting, mut strokes) = (
            vec![(Take::Stock, Rectangle::new(Pair::default(), stock.size))],
            Vec::new(),
        );
        while let Some((mut take, mut panel)) = waiting.pop() {
            while let Some(cut) = bench.cuts.remove(&panel) {
                let (stroke, rest) = self.stroke(&mut bench, take, cut, self.lot.usable(stock));
                strokes.push(stroke);
                if stroke.leaves != Yield::Rest {
                    break;
                }
                (take, panel) = (Take::Rest, rest);
            }
            waiting.extend(bench.put_aside.drain(..).rev());
        }
        strokes
    }

    /// Also returns the side that it leaves.
    fn stroke(
        &self,
        bench: &mut Bench,
        take: Take,
        cut: &Cut,
        usable: Rectangle,
    ) -> (Stroke, Rectangle) {
        let (panel, axis, at) = (
            cut.panel.rectangle(self.unit),
            cut.direction.divides(),
            self.unit.length(cut.at),
        );
        let near = Rectangle {
            end: panel.end.with(axis, at),
            ..panel
        };
        let far = Rectangle {
            start: panel.start.with(axis, at + self.lot.kerf),
            ..panel
        };
        let [near_edge, far_edge] = match axis {
            Axis::X => [Edge::Left, Edge::Right],
            Axis::Y => [Edge::Top, Edge::Bottom],
        };
        let is_trim = cut.stage == 0;
        let trims_near_edge = if is_trim {
            far.start[axis] == usable.start[axis]
        } else {
            // A plan from elsewhere may have the blade shave an edge. No fence can be set for that.
            near.is_empty()
        };
        let (trim, fence, off, rest) = if trims_near_edge {
            (
                Some(near_edge),
                far.start[axis] - panel.start[axis],
                near,
                far,
            )
        } else if is_trim {
            (Some(far_edge), panel.end[axis] - at, far, near)
        } else {
            (None, at - panel.start[axis], near, far)
        };
        let gives = bench.sort(off);
        let stays = bench
            .cuts
            .get(&rest)
            .is_some_and(|next| is_trim || next.direction == cut.direction);
        let leaves = if stays { Yield::Rest } else { bench.sort(rest) };
        let at = at + Length(self.lot.kerf.0 / 2);
        (
            Stroke {
                take,
                panel,
                direction: cut.direction,
                trim,
                fence,
                at,
                gives,
                leaves,
            },
            rest,
        )
    }

    pub fn steps(&self, pattern: &Pattern) -> Vec<Step> {
        let strokes = self.strokes(pattern);
        if strokes.is_empty() {
            let parts: Vec<Yield> = pattern
                .pieces
                .iter()
                .map(|piece| Yield::Part(piece.part))
                .collect();
            let (take, action) = (
                Some(self.take_stock(pattern)),
                say!(self.locale, "step-no-cut"),
            );
            return vec![Step {
                strokes,
                take,
                action,
                outcome: self.outcome(&parts, Yield::Waste),
            }];
        }
        let setting = |stroke: &Stroke| {
            (
                stroke.fence,
                stroke.trim.is_none().then_some(stroke.direction),
            )
        };
        let is_repeat = |last: &Stroke, next: &Stroke| {
            next.take == Take::Rest && setting(last) == setting(next)
        };
        strokes
            .chunk_by(is_repeat)
            .map(|strokes| self.step(pattern, strokes))
            .collect()
    }

    fn take_stock(&self, pattern: &Pattern) -> String {
        say!(
            self.locale,
            "step-take-stock",
            count = self.stock_count(1),
            stock = self.stock_title(pattern.stock)
        )
    }

    fn step(&self, pattern: &Pattern, strokes: &[Stroke]) -> Step {
        let (locale, first, count) = (self.locale, strokes[0], strokes.len());
        let take = match first.take {
            Take::Stock => Some(self.take_stock(pattern)),
            Take::Panel(number) => Some(say!(
                locale,
                "step-take-panel",
                number = number,
                size = self.size_text(first.panel.size())
            )),
            Take::Rest => None,
        };
        let size = locale.figure(&self.unit.with_symbol(first.fence));
        let edges: Vec<String> = strokes
            .iter()
            .filter_map(|stroke| Some(locale.text(&stroke.trim?.name())))
            .collect();
        let action = match (first.trim, self.lot.kind, first.direction) {
            (Some(_), Kind::Linear, _) if count > 1 => say!(locale, "step-trim-ends", size = size),
            (Some(Edge::Left), Kind::Linear, _) => say!(locale, "step-trim-start", size = size),
            (Some(_), Kind::Linear, _) => say!(locale, "step-trim-end", size = size),
            (Some(_), ..) => say!(
                locale,
                "step-trim",
                size = size,
                edges = locale.list(&edges),
                count = count
            ),
            (None, Kind::Linear, _) => say!(locale, "step-cut", size = size, count = count),
            (None, _, Direction::Rip) => say!(locale, "step-rip", size = size, count = count),
            (None, _, Direction::Cross) => say!(locale, "step-cross", size = size, count = count),
        };
        let gives: Vec<Yield> = strokes.iter().map(|stroke| stroke.gives).collect();
        Step {
            strokes: strokes.to_vec(),
            take,
            action,
            outcome: self.outcome(&gives, strokes[count - 1].leaves),
        }
    }

    /// `Gives A Side (3×). Leaves an offcut of 600 × 300.`
    fn outcome(&self, gives: &[Yield], leaves: Yield) -> String {
        let locale = self.locale;
        let name = |result: Yield| match result {
            Yield::Part(part) => Some(self.part_identity(part)),
            Yield::Panel(number) => Some(say!(locale, "step-panel", number = number)),
            Yield::Offcut(offcut) => Some(say!(
                locale,
                "step-offcut",
                size = self.size_text(offcut.size())
            )),
            Yield::Rest | Yield::Waste => None,
        };
        let run = |run: &[Yield]| match (run[0], run[run.len() - 1]) {
            (Yield::Panel(first), Yield::Panel(last)) if first < last => {
                Some(say!(locale, "step-panels", first = first, last = last))
            }
            (result, _) => name(result).map(|text| self.with_copies(text, run.len() as u64)),
        };
        let is_alike = |one: &Yield, other: &Yield| {
            one == other || matches!((one, other), (Yield::Panel(_), Yield::Panel(_)))
        };
        let (gives, leaves) = match leaves {
            Yield::Part(_) => ([gives, &[leaves]].concat(), Yield::Waste),
            _ => (gives.to_vec(), leaves),
        };
        let given: Vec<String> = gives.chunk_by(is_alike).filter_map(run).collect();
        let gives =
            (!given.is_empty()).then(|| say!(locale, "step-gives", list = locale.list(&given)));
        let leaves = name(leaves).map(|what| say!(locale, "step-leaves", what = what));
        gives
            .into_iter()
            .chain(leaves)
            .collect::<Vec<_>>()
            .join(" ")
    }
}
