//! Lays a [`Block`] on its stock at true size, which gives the pieces' places, the cuts and what is left.

use super::block::Block;
use super::problem::Problem;
use crate::model::{Axis, Length, Pair, Rectangle, Size};

#[derive(Debug, Default)]
pub struct Sawn {
    /// Each with its item.
    pub pieces: Vec<(usize, Rectangle)>,
    pub cuts: Vec<Pass>,
    /// Offcuts and scrap, but not the trims.
    pub remainders: Vec<Rectangle>,
}

/// A cut that divides `panel` along `axis`.
#[derive(Clone, Copy, Debug)]
pub struct Pass {
    pub panel: Rectangle,
    pub axis: Axis,
    pub at: Length,
    pub stage: u32,
}

pub fn saw(problem: &Problem, bin: usize, block: &Block) -> Sawn {
    let mut saw = Saw {
        problem,
        sawn: Sawn::default(),
    };
    let usable = saw.trim(bin);
    saw.divide(usable, saw.first_axis(usable, block), 1, block);
    saw.sawn
}

struct Saw<'a> {
    problem: &'a Problem,
    sawn: Sawn,
}

impl Saw<'_> {
    /// Takes off the trims, the long edges first.
    fn trim(&mut self, bin: usize) -> Rectangle {
        let lot = &self.problem.lot;
        let usable = lot.usable(&lot.stock[bin]);
        let mut panel = Rectangle::new(Pair::default(), lot.stock[bin].size);
        for axis in [Axis::Y, Axis::X] {
            if usable.start[axis] > panel.start[axis] {
                self.sawn.cuts.push(Pass {
                    panel,
                    axis,
                    at: usable.start[axis] - lot.kerf,
                    stage: 0,
                });
                panel.start[axis] = usable.start[axis];
            }
            if usable.end[axis] < panel.end[axis] {
                self.sawn.cuts.push(Pass {
                    panel,
                    axis,
                    at: usable.end[axis],
                    stage: 0,
                });
                panel.end[axis] = usable.end[axis];
            }
        }
        panel
    }

    /// Where the stages allow either, the first cut is the one that frees the larger remainder.
    fn first_axis(&self, panel: Rectangle, block: &Block) -> Axis {
        let (room, size) = (panel.size(), self.size(block));
        let freed = |axis: Axis| {
            room.with(axis, room[axis] - size[axis] - self.problem.lot.kerf)
                .measure()
        };
        let allowed = self.problem.first_axes.iter().copied();
        let merit = |&axis: &Axis| {
            (
                block.stages(axis) <= self.problem.stages,
                freed(axis),
                block.stages(axis.other()),
            )
        };
        allowed.max_by_key(merit).unwrap_or(Axis::X)
    }

    /// Makes all the cuts of this stage, then goes into each strip.
    fn divide(&mut self, panel: Rectangle, axis: Axis, stage: u32, block: &Block) {
        let layers: Vec<(&Block, u64)> = match block {
            Block::Piece { item, .. } if self.size(block) == panel.size() => {
                return self.sawn.pieces.push((*item, panel));
            }
            // A solver's mistake. It is left for the checker to refuse.
            Block::Piece { .. } if !self.size(block).fits_in(panel.size()) => return,
            Block::Stack {
                axis: along,
                layers,
            } if *along == axis => layers
                .iter()
                .map(|(layer, copies)| (layer, *copies))
                .collect(),
            _ => vec![(block, 1)],
        };
        let mut rest = panel;
        let mut strips = Vec::new();
        for (layer, copies) in layers {
            let thickness = self.size(layer)[axis];
            for _ in 0..copies {
                let at = rest.start[axis] + thickness;
                if at < rest.end[axis] {
                    self.sawn.cuts.push(Pass {
                        panel: rest,
                        axis,
                        at,
                        stage,
                    });
                }
                strips.push((
                    Rectangle {
                        end: rest.end.with(axis, at),
                        ..rest
                    },
                    layer,
                ));
                rest.start[axis] = at + self.problem.lot.kerf;
            }
        }
        if !rest.is_empty() {
            self.sawn.remainders.push(rest);
        }
        for (strip, layer) in strips {
            self.divide(strip, axis.other(), stage + 1, layer);
        }
    }

    fn size(&self, block: &Block) -> Size {
        let kerf = self.problem.lot.kerf;
        let with_kerf = block.extent(&|item| {
            Pair(
                self.problem.items[item]
                    .size
                    .0
                    .map(|side| (side + kerf).0 as u64),
            )
        });
        Pair(with_kerf.0.map(|side| Length(side as i64) - kerf))
    }
}
