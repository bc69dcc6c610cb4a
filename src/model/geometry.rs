//! Axes and rectangles, so that geometry is written once for both directions.
//!
//! A bar is a sheet one nanometre wide: its area is then its length, and the same code serves both
//! kinds.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};

use super::Length;

/// `X` runs along the stock's length (the grain), `Y` along its width.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Axis {
    X,
    Y,
}

impl Axis {
    pub const BOTH: [Self; 2] = [Self::X, Self::Y];

    pub fn other(self) -> Self {
        match self {
            Self::X => Self::Y,
            Self::Y => Self::X,
        }
    }
}

/// One value for each axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Pair<T>(pub [T; 2]);

impl<T: Copy> Pair<T> {
    pub fn from_fn(value: impl FnMut(Axis) -> T) -> Self {
        Self(Axis::BOTH.map(value))
    }

    /// A copy with another value along `axis`.
    pub fn with(mut self, axis: Axis, value: T) -> Self {
        self[axis] = value;
        self
    }

    pub fn turned_if(self, turned: bool) -> Self {
        let [x, y] = self.0;
        Self(if turned { [y, x] } else { [x, y] })
    }
}

impl<T: Copy + PartialOrd> Pair<T> {
    pub fn fits_in(self, room: Self) -> bool {
        self.0[0] <= room.0[0] && self.0[1] <= room.0[1]
    }
}

impl<T> Index<Axis> for Pair<T> {
    type Output = T;

    fn index(&self, axis: Axis) -> &T {
        &self.0[axis as usize]
    }
}

impl<T> IndexMut<Axis> for Pair<T> {
    fn index_mut(&mut self, axis: Axis) -> &mut T {
        &mut self.0[axis as usize]
    }
}

pub type Size = Pair<Length>;

impl Size {
    /// The width of every bar and of every part cut from one.
    pub const BAR_WIDTH: Length = Length(1);

    /// Area in square nanometres, which for a bar is its length in nanometres.
    pub fn measure(self) -> u128 {
        self.0.iter().map(|side| side.0.max(0) as u128).product()
    }
}

/// Positions count from the stock's top left corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rectangle {
    pub start: Pair<Length>,
    pub end: Pair<Length>,
}

impl Rectangle {
    pub fn new(start: Pair<Length>, size: Size) -> Self {
        Self {
            start,
            end: Pair::from_fn(|axis| start[axis] + size[axis]),
        }
    }

    pub fn size(self) -> Size {
        Pair::from_fn(|axis| self.end[axis] - self.start[axis])
    }

    pub fn is_empty(self) -> bool {
        Axis::BOTH
            .into_iter()
            .any(|axis| self.end[axis] <= self.start[axis])
    }

    pub fn contains(self, inner: Self) -> bool {
        self.start.fits_in(inner.start) && inner.end.fits_in(self.end)
    }
}
