//! The rules for one bar or sheet.

use super::violation::{Violation, require};
use super::{guillotine, replay};
use crate::model::{Axis, Lot, Pattern, Rectangle, Unit, limits};

/// Whether a pattern has to list its cuts. A plan that was made elsewhere may give positions alone.
#[derive(Clone, Copy, PartialEq)]
pub enum CutList {
    Optional,
    Required,
}

/// A piece's part row, and the rectangle that the piece covers.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Placement {
    part: usize,
    rectangle: Rectangle,
}

/// Checks one pattern. Its placements are returned sorted, so that equal patterns give equal lists.
pub fn check(
    lot: &Lot,
    pattern: &Pattern,
    unit: Unit,
    cut_list: CutList,
) -> Result<Vec<Placement>, Violation> {
    let stock = lot
        .stock
        .get(pattern.stock)
        .ok_or(Violation::UnknownStock(pattern.stock))?;
    require(
        pattern.count > 0 && !pattern.pieces.is_empty(),
        Violation::EmptyPattern,
    )?;
    require(
        pattern.pieces.len() as u64 <= limits::PIECES_PER_STOCK,
        Violation::CrowdedPattern,
    )?;
    let usable = lot.usable(stock);

    let mut pieces = Vec::new();
    for (index, piece) in pattern.pieces.iter().enumerate() {
        let part = lot
            .parts
            .get(piece.part)
            .ok_or(Violation::UnknownPart(piece.part))?;
        require(
            part.rotate || piece.rotated != Some(true),
            Violation::Grain(index),
        )?;
        let rectangle = piece.rectangle(part.size, unit);
        require(usable.contains(rectangle), Violation::OffStock(index))?;
        pieces.push(rectangle);
    }
    check_stages(lot, &pieces)?;

    let offcuts: Vec<Rectangle> = pattern
        .offcuts
        .iter()
        .map(|offcut| offcut.rectangle(unit))
        .collect();
    for (index, offcut) in offcuts.iter().enumerate() {
        require(
            !offcut.is_empty() && usable.contains(*offcut),
            Violation::FalseOffcut,
        )?;
        require(
            lot.axes()
                .iter()
                .all(|&axis| offcut.size()[axis] >= lot.min_offcut),
            Violation::SmallOffcut(index),
        )?;
    }
    if pattern.cuts.is_empty() && cut_list == CutList::Optional {
        guillotine::stages(&[&pieces[..], &offcuts].concat(), Axis::X, lot.kerf)
            .map_err(|_| Violation::FalseOffcut)?;
    } else {
        replay::check(lot, stock, &pattern.cuts, &pieces, &offcuts, unit)?;
    }

    let mut placements: Vec<_> = pattern
        .pieces
        .iter()
        .zip(pieces)
        .map(|(piece, rectangle)| Placement {
            part: piece.part,
            rectangle,
        })
        .collect();
    placements.sort();
    Ok(placements)
}

fn check_stages(lot: &Lot, pieces: &[Rectangle]) -> Result<(), Violation> {
    let mut needed = u64::MAX;
    for &axis in guillotine::first_axes(lot) {
        needed = needed.min(guillotine::stages(pieces, axis, lot.kerf)?);
    }
    let allowed = lot.max_stages.unwrap_or(u64::MAX);
    require(needed <= allowed, Violation::Stages { needed, allowed })
}
