//! The best outlay of a tiny lot in whole numbers, by trying everything. It shares nothing with the solvers.

use std::collections::BTreeMap;

use kerfwise::{LotPlan, Status};
use serde_json::Value;

use crate::properties::missing;

/// The length or area left out, the cost and the material.
pub type Outlay = (u64, u64, u64);
type Size = [u64; 2];

fn size(row: &Value) -> Size {
    [
        row["length"].as_u64().unwrap(),
        row["width"].as_u64().unwrap_or(1),
    ]
}

fn measure(row: &Value) -> u64 {
    size(row).iter().product()
}

/// Sets of pieces are bit masks.
struct Search<'a> {
    lot: &'a Value,
    stock: &'a [Value],
    pieces: Vec<&'a Value>,
    extents: BTreeMap<(u32, usize, u64), Vec<Size>>,
    outlays: BTreeMap<(u32, Vec<Option<u64>>), Outlay>,
}

pub fn best(lot: &Value) -> Outlay {
    let [stock, parts] = ["stock", "parts"].map(|list| lot[list].as_array().unwrap());
    let pieces = parts
        .iter()
        .flat_map(|part| vec![part; part["quantity"].as_u64().unwrap() as usize])
        .collect();
    let mut search = Search {
        lot,
        stock,
        pieces,
        extents: BTreeMap::new(),
        outlays: BTreeMap::new(),
    };
    let sets = (0..search.pieces.len()).map(|piece| 1 << piece);
    let fitting = sets
        .filter(|&set| stock.iter().any(|row| search.fits(set, row)))
        .sum();
    search.outlay(
        fitting,
        stock.iter().map(|row| row["quantity"].as_u64()).collect(),
    )
}

/// The plan's outlay, once its bound and its status have been held against the best.
pub fn judge(lot: &Value, plan: &LotPlan, best: Outlay) -> Outlay {
    let material = plan
        .patterns
        .iter()
        .map(|pattern| measure(&lot["stock"][pattern.stock]) * pattern.count)
        .sum();
    let found = (missing(lot, plan) as u64, plan.cost as u64, material);
    assert!(best.0 > 0 || plan.bound <= best.1 as f64, "a false bound");
    assert!(
        plan.status != Status::Optimal || found.0 == best.0 && (best.0 > 0 || found.1 == best.1),
        "a false proof"
    );
    found
}

/// The subsets that have the set's first piece.
fn subsets(set: u32) -> impl Iterator<Item = u32> {
    (1..=set).filter(move |subset| {
        subset & set == *subset && subset.trailing_zeros() == set.trailing_zeros()
    })
}

impl Search<'_> {
    /// The first piece is left out, or shares its stock with any subset of the others.
    fn outlay(&mut self, set: u32, supply: Vec<Option<u64>>) -> Outlay {
        if set == 0 {
            return (0, 0, 0);
        } else if let Some(&outlay) = self.outlays.get(&(set, supply.clone())) {
            return outlay;
        }
        let (lost, cost, material) = self.outlay(set & (set - 1), supply.clone());
        let mut best = (
            lost + measure(self.pieces[set.trailing_zeros() as usize]),
            cost,
            material,
        );
        for subset in subsets(set) {
            for (kind, row) in self.stock.iter().enumerate() {
                if supply[kind] != Some(0) && self.fits(subset, row) {
                    let mut supply = supply.clone();
                    supply[kind] = supply[kind].map(|quantity| quantity - 1);
                    let (lost, cost, material) = self.outlay(set ^ subset, supply);
                    best = best.min((
                        lost,
                        cost + row["cost"].as_u64().unwrap(),
                        material + measure(row),
                    ));
                }
            }
        }
        self.outlays.insert((set, supply), best);
        best
    }

    fn kerf(&self) -> u64 {
        self.lot["kerf"].as_u64().unwrap_or(0)
    }

    fn fits(&mut self, set: u32, stock: &Value) -> bool {
        let (lot, [length, width]) = (self.lot, size(stock));
        let trim = |edge: &str| lot["trim"][edge].as_u64().unwrap_or(0);
        if lot["kind"] == "linear" {
            let kerf = self.kerf();
            let pieces = (0..self.pieces.len()).filter(|piece| set >> piece & 1 == 1);
            return pieces
                .map(|piece| size(self.pieces[piece])[0] + kerf)
                .sum::<u64>()
                <= length + kerf;
        }
        let room = [
            length - trim("left") - trim("right"),
            width - trim("top") - trim("bottom"),
        ];
        let stages = lot["maxStages"]
            .as_u64()
            .unwrap_or(self.pieces.len() as u64);
        let mut axes = (0..2).filter(|&axis| lot["firstCut"] != ["rip", "cross"][axis]);
        axes.any(|axis| {
            self.extents(set, axis, stages)
                .iter()
                .any(|size| size[0] <= room[0] && size[1] <= room[1])
        })
    }

    /// The least rectangles that hold the set, if the first of `stages` divides `axis`.
    fn extents(&mut self, set: u32, axis: usize, stages: u64) -> Vec<Size> {
        if set.is_power_of_two() {
            let piece = self.pieces[set.trailing_zeros() as usize];
            let [length, width] = size(piece);
            return [[length, width], [width, length]][..1 + usize::from(piece["rotate"] != false)]
                .to_vec();
        } else if stages == 0 {
            return Vec::new();
        } else if let Some(known) = self.extents.get(&(set, axis, stages)) {
            return known.clone();
        }
        let mut all = self.extents(set, 1 - axis, stages - 1);
        for strip in subsets(set).filter(|&strip| strip != set) {
            for one in self.extents(strip, 1 - axis, stages - 1) {
                for other in self.extents(set ^ strip, axis, stages) {
                    let mut joined = [0, 1].map(|side| one[side].max(other[side]));
                    joined[axis] = one[axis] + self.kerf() + other[axis];
                    all.push(joined);
                }
            }
        }
        all.sort_unstable();
        all.dedup_by(|next, kept| next[1] >= kept[1]);
        self.extents.insert((set, axis, stages), all.clone());
        all
    }
}
