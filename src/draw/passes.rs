//! Puts a pattern's cuts in the order in which a person makes them.
//!
//! Whatever is in hand is cut through at one go, so that the work is turned as seldom as it can be.
//! What comes off it and needs more cuts gets a number, and is taken up afterwards in that order.

use std::collections::{BTreeMap, BTreeSet};

use super::lot_view::LotView;
use crate::model::{Axis, Cut, Direction, Edge, Length, Pair, Pattern, Rectangle};
use crate::saw;

/// One pass of the saw: a cut, with all that the person who makes it needs to know.
///
/// ```text
/// |<-- fence -->|
/// +-------------+-+-------------------+
/// |    gives    | |      leaves       |
/// +-------------+-+-------------------+
///                ^ at
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Pass {
    pub take: Workpiece,
    /// Where the workpiece lies on the stock.
    pub panel: Rectangle,
    pub direction: Direction,
    /// The edge that is trimmed, if this pass is a trim.
    pub trim: Option<Edge>,
    /// The distance from the panel's top or left edge to the blade. For a trim it is the whole
    /// width that is lost.
    pub fence: Length,
    /// Where on the stock the middle of the blade runs.
    pub at: Length,
    /// What lies between the fence and the blade, or what is trimmed off.
    pub gives: CutSide,
    /// What lies on the other side of the blade.
    pub leaves: CutSide,
}

impl Pass {
    /// Returns the two ends of the blade's line across the panel.
    pub fn ends(&self) -> [Pair<Length>; 2] {
        [self.panel.start, self.panel.end].map(|end| end.with(self.direction.divides(), self.at))
    }
}

/// What is put on the saw for a pass.
#[derive(Clone, Copy, PartialEq)]
pub enum Workpiece {
    /// A whole bar or sheet.
    Stock,
    /// What the last pass left in hand.
    Rest,
    /// The panel that was put aside under this number.
    Panel(usize),
}

/// What lies on one side of the blade after a pass.
#[derive(Clone, Copy, PartialEq)]
pub enum CutSide {
    /// A finished piece of the part with this index.
    Part(usize),
    /// A panel that needs more cuts, and is put aside under this number.
    Panel(usize),
    /// What stays in hand for the next pass.
    Rest,
    Offcut(Rectangle),
    Waste,
}

impl LotView<'_> {
    /// Returns every pass of a pattern, in the order in which they are made.
    pub fn passes(&self, pattern: &Pattern) -> Vec<Pass> {
        let stock = &self.lot.stock[pattern.stock];
        let cuts = saw::cuts(self.lot, self.unit, pattern);
        let pieces = pattern.pieces.iter();
        let mut sawing = Sawing {
            view: self,
            usable: self.lot.usable(stock),
            cuts: cuts
                .iter()
                .map(|cut| (cut.panel.rectangle(self.unit), cut))
                .collect(),
            parts: pieces
                .map(|piece| (self.piece_rectangle(piece), piece.part))
                .collect(),
            offcuts: self.listed_offcuts(pattern).collect(),
            last_number: 0,
            put_aside: Vec::new(),
            passes: Vec::new(),
        };
        let mut waiting = vec![Panel {
            name: Workpiece::Stock,
            outline: Rectangle::new(Pair::default(), stock.size),
        }];
        while let Some(panel) = waiting.pop() {
            sawing.cut_through(panel);
            waiting.extend(sawing.put_aside.drain(..).rev());
        }
        sawing.passes
    }
}

/// A rectangle of the stock that is still to be cut.
#[derive(Clone, Copy)]
struct Panel {
    name: Workpiece,
    outline: Rectangle,
}

/// The state of one pattern while it is being sawn.
struct Sawing<'a> {
    view: &'a LotView<'a>,
    /// The stock without its trims.
    usable: Rectangle,
    /// The cuts that are still to be made, by the panel that each divides.
    cuts: BTreeMap<Rectangle, &'a Cut>,
    /// The index of the part that lies in each of these rectangles.
    parts: BTreeMap<Rectangle, usize>,
    offcuts: BTreeSet<Rectangle>,
    last_number: usize,
    /// The panels that have come off the one in hand.
    put_aside: Vec<Panel>,
    passes: Vec<Pass>,
}

impl Sawing<'_> {
    /// Makes cuts until nothing of `panel` stays in hand.
    fn cut_through(&mut self, mut panel: Panel) {
        while let Some(cut) = self.cuts.remove(&panel.outline) {
            let Some(outline) = self.make_pass(panel, cut) else {
                break;
            };
            panel = Panel {
                name: Workpiece::Rest,
                outline,
            };
        }
    }

    /// Records one pass, and returns what stays in hand after it.
    fn make_pass(&mut self, panel: Panel, cut: &Cut) -> Option<Rectangle> {
        let outline = panel.outline;
        let kerf = self.view.lot.kerf;
        let axis = cut.direction.divides();
        let at = self.view.unit.length(cut.at);
        let near = Rectangle {
            end: outline.end.with(axis, at),
            ..outline
        };
        let far = Rectangle {
            start: outline.start.with(axis, at + kerf),
            ..outline
        };
        let [near_edge, far_edge] = match axis {
            Axis::X => [Edge::Left, Edge::Right],
            Axis::Y => [Edge::Top, Edge::Bottom],
        };

        let is_trim = cut.stage == 0;
        let trims_near_edge = if is_trim {
            far.start[axis] == self.usable.start[axis]
        } else {
            // A plan from elsewhere may have the blade shave an edge. No fence can be set for that.
            near.is_empty()
        };
        let trims_far_edge = is_trim && !trims_near_edge;
        let (trim, fence) = if trims_near_edge {
            (Some(near_edge), far.start[axis] - outline.start[axis])
        } else if trims_far_edge {
            (Some(far_edge), outline.end[axis] - at)
        } else {
            (None, at - outline.start[axis])
        };
        let [cut_off, rest] = if trims_far_edge {
            [far, near]
        } else {
            [near, far]
        };

        let gives = self.put_down(cut_off);
        let next_cut = self.cuts.get(&rest);
        let stays_in_hand = next_cut.is_some_and(|next| is_trim || next.direction == cut.direction);
        let leaves = if stays_in_hand {
            CutSide::Rest
        } else {
            self.put_down(rest)
        };
        self.passes.push(Pass {
            take: panel.name,
            panel: outline,
            direction: cut.direction,
            trim,
            fence,
            at: at + Length(kerf.0 / 2),
            gives,
            leaves,
        });
        stays_in_hand.then_some(rest)
    }

    /// Says what a rectangle that leaves the saw is. One that needs more cuts is numbered and put
    /// aside.
    fn put_down(&mut self, outline: Rectangle) -> CutSide {
        if self.cuts.contains_key(&outline) {
            self.last_number += 1;
            let name = Workpiece::Panel(self.last_number);
            self.put_aside.push(Panel { name, outline });
            CutSide::Panel(self.last_number)
        } else if let Some(&part) = self.parts.get(&outline) {
            CutSide::Part(part)
        } else if self.offcuts.contains(&outline) {
            CutSide::Offcut(outline)
        } else {
            CutSide::Waste
        }
    }
}
