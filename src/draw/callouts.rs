//! Marks below the stock, for pieces that are too small to hold their own.

use std::collections::BTreeSet;

use super::lettering::text_width;
use super::marks::mark;
use super::shape::{Point, Role, Shape};
use crate::model::{Axis, Pair};

/// The height that callouts take below the stock.
pub const CALLOUT_MARGIN: f64 = 22.0;
/// The space between two marks, and between a mark and the stock.
const GAP: f64 = 8.0;

/// A mark below the stock, with a line to its piece.
#[derive(Clone, Debug, PartialEq)]
pub struct Callout {
    pub mark: String,
    /// Where the line meets the piece.
    pub piece: Point,
    /// The top middle of the mark.
    pub place: Point,
}

/// Makes one callout for each part that has pieces with no lettering, as far as there is room. It
/// points at the lowest such piece, so that its line crosses as little as it can.
pub fn callouts(shapes: &[Shape], stock_size: Point) -> Vec<Callout> {
    let Pair([width, height]) = stock_size;
    let mut bare: Vec<&Shape> = shapes
        .iter()
        .filter(|shape| shape.lettering.is_none())
        .collect();
    bare.sort_by(|one, other| other.middle()[Axis::Y].total_cmp(&one.middle()[Axis::Y]));

    let mut callouts = Vec::new();
    let mut parts_seen = BTreeSet::new();
    let mut room = width;
    for shape in bare {
        let Role::Part(part) = shape.role else {
            continue;
        };
        if !parts_seen.insert(part) {
            continue;
        }
        let mark = mark(part);
        room -= width_with_gap(&mark);
        if room < 0.0 {
            break;
        }
        callouts.push(Callout {
            mark,
            piece: anchor(shape),
            place: shape.middle().with(Axis::Y, height + GAP),
        });
    }
    callouts.sort_by(|one, other| one.piece[Axis::X].total_cmp(&other.piece[Axis::X]));
    spread(&mut callouts, width);
    callouts
}

fn width_with_gap(mark: &str) -> f64 {
    text_width(mark) + GAP
}

/// A line from below meets a small piece in its middle, and a tall one near its foot.
fn anchor(shape: &Shape) -> Point {
    let middle = shape.middle();
    let near_foot = shape.corner[Axis::Y] + shape.size[Axis::Y] - CALLOUT_MARGIN;
    middle.with(Axis::Y, middle[Axis::Y].max(near_foot))
}

/// Pushes overlapping marks apart to the right, and then back from the right edge.
fn spread(callouts: &mut [Callout], width: f64) {
    let mut free_from = 0.0;
    for Callout { mark, place, .. } in callouts.iter_mut() {
        let half = width_with_gap(mark) / 2.0;
        place[Axis::X] = place[Axis::X].max(free_from + half);
        free_from = place[Axis::X] + half;
    }
    let mut free_until = width;
    for Callout { mark, place, .. } in callouts.iter_mut().rev() {
        let half = width_with_gap(mark) / 2.0;
        place[Axis::X] = place[Axis::X].min(free_until - half);
        free_until = place[Axis::X] - half;
    }
}
