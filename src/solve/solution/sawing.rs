//! Lays a [`Block`] on its stock at true size, which gives the pieces' places, the cuts and the
//! leftovers.

use super::block::Block;
use crate::model::{Axis, Length, Pair, Rectangle, Size};
use crate::solve::problem::{BinId, ItemId, Problem};

/// Trim cuts come before the first stage.
const TRIM_STAGE: u32 = 0;

#[derive(Debug, Default)]
pub struct SawnPattern {
    pub pieces: Vec<SawnPiece>,
    pub cuts: Vec<SawCut>,
    /// The offcuts and the scrap, but not the trims.
    pub leftovers: Vec<Rectangle>,
}

#[derive(Clone, Copy, Debug)]
pub struct SawnPiece {
    pub item: ItemId,
    pub place: Rectangle,
}

/// A cut that divides `panel` along `axis`. Its kerf begins at `at`.
#[derive(Clone, Copy, Debug)]
pub struct SawCut {
    pub panel: Rectangle,
    pub axis: Axis,
    pub at: Length,
    pub stage: u32,
}

pub fn saw(problem: &Problem, bin: BinId, block: &Block) -> SawnPattern {
    let mut saw = Saw {
        problem,
        sawn: SawnPattern::default(),
    };
    let usable = saw.trim(bin);
    let first_axis = saw.first_axis(usable, block);
    saw.divide(usable, first_axis, 1, block);
    saw.sawn
}

struct Saw<'a> {
    problem: &'a Problem,
    sawn: SawnPattern,
}

impl Saw<'_> {
    /// Takes off the trims, the long edges first, and returns what is left.
    fn trim(&mut self, bin: BinId) -> Rectangle {
        let lot = &self.problem.lot;
        let stock = &lot.stock[bin.0];
        let usable = lot.usable(stock);
        let mut panel = Rectangle::new(Pair::default(), stock.size);
        for axis in [Axis::Y, Axis::X] {
            if usable.start[axis] > panel.start[axis] {
                self.cut(panel, axis, usable.start[axis] - lot.kerf, TRIM_STAGE);
                panel.start[axis] = usable.start[axis];
            }
            if usable.end[axis] < panel.end[axis] {
                self.cut(panel, axis, usable.end[axis], TRIM_STAGE);
                panel.end[axis] = usable.end[axis];
            }
        }
        panel
    }

    fn cut(&mut self, panel: Rectangle, axis: Axis, at: Length, stage: u32) {
        self.sawn.cuts.push(SawCut {
            panel,
            axis,
            at,
            stage,
        });
    }

    /// Where the stages allow either first cut, chooses the one that frees the larger leftover,
    /// and then the one that takes fewer stages.
    fn first_axis(&self, panel: Rectangle, block: &Block) -> Axis {
        let room = panel.size();
        let size = self.size(block);
        let preference = |&axis: &Axis| {
            let is_allowed = self.problem.allows_stage(block.stages(axis));
            let leftover = room.with(axis, room[axis] - size[axis] - self.problem.lot.kerf);
            let stages_otherwise = block.stages(axis.other());
            (is_allowed, leftover.measure(), stages_otherwise)
        };
        let axes = self.problem.first_axes.iter().copied();
        axes.max_by_key(preference).unwrap_or(Axis::X)
    }

    /// Makes all the cuts of one stage in `panel`, and then goes into each strip.
    fn divide(&mut self, panel: Rectangle, axis: Axis, stage: u32, block: &Block) {
        if let Block::Piece { item, .. } = *block {
            let size = self.size(block);
            if size == panel.size() {
                self.sawn.pieces.push(SawnPiece { item, place: panel });
                return;
            }
            // A piece that is too large is a solver's mistake, which the checker will refuse.
            if !size.fits_in(panel.size()) {
                return;
            }
        }

        let mut rest = panel;
        let mut strips = Vec::new();
        let mut cut_strips = |content, copies: u64| {
            let thickness = self.size(content)[axis];
            for _ in 0..copies {
                let at = rest.start[axis] + thickness;
                if at < rest.end[axis] {
                    self.cut(rest, axis, at, stage);
                }
                let strip = Rectangle {
                    start: rest.start,
                    end: rest.end.with(axis, at),
                };
                strips.push((strip, content));
                rest.start[axis] = at + self.problem.lot.kerf;
            }
        };
        match block {
            Block::Stack {
                axis: stack_axis,
                layers,
            } if *stack_axis == axis => {
                for layer in layers {
                    cut_strips(&layer.block, layer.copies);
                }
            }
            _ => cut_strips(block, 1),
        }

        if !rest.is_empty() {
            self.sawn.leftovers.push(rest);
        }
        for (strip, content) in strips {
            self.divide(strip, axis.other(), stage + 1, content);
        }
    }

    /// The true size of a block, with a kerf between its pieces but none after the last.
    fn size(&self, block: &Block) -> Size {
        let kerf = self.problem.lot.kerf;
        let with_kerf = block.extent(&|item| {
            let size = self.problem.items[item].size;
            Pair::from_fn(|axis| (size[axis] + kerf).0 as u64)
        });
        Pair::from_fn(|axis| Length(with_kerf[axis] as i64) - kerf)
    }
}
