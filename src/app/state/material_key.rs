//! Which saved material a lot is of. Offcuts that are booked to the wrong one would be cut as the
//! wrong board.

use super::materials::as_material;
use crate::model::{JobFile, Kind, Length, LotFile, Unit, simplified};

/// What identifies a material.
#[derive(PartialEq)]
pub struct MaterialKey {
    name: String,
    kind: Kind,
    thickness: Option<Length>,
}

impl MaterialKey {
    pub fn of(lot: &LotFile, unit: Unit) -> Self {
        Self {
            name: simplified(&lot.name),
            kind: lot.kind,
            thickness: lot.thickness.side(unit).ok(),
        }
    }

    /// Whether nothing tells the two apart. A thickness that is left out may be any.
    fn may_be(&self, other: &Self) -> bool {
        let thicknesses = self.thickness.zip(other.thickness);
        self.name == other.name
            && self.kind == other.kind
            && thicknesses.is_none_or(|(own, other)| own == other)
    }

    /// The index of this material among `saved`: the very same one, or else the only one that it
    /// may be.
    pub fn find_in(&self, saved: &[Self]) -> Option<usize> {
        if let Some(index) = saved.iter().position(|key| key == self) {
            return Some(index);
        }
        let mut candidates = (0..saved.len()).filter(|&index| self.may_be(&saved[index]));
        candidates.next().filter(|_| candidates.next().is_none())
    }
}

/// Finds a lot that would share a saved material with an earlier one, although their stock or rules
/// differ.
pub fn find_clash<'a>(
    lots: &[&'a LotFile],
    unit: Unit,
    saved: &[MaterialKey],
) -> Option<&'a LotFile> {
    let keys: Vec<_> = lots.iter().map(|lot| MaterialKey::of(lot, unit)).collect();
    let places: Vec<_> = keys.iter().map(|key| key.find_in(saved)).collect();
    let share_a_material = |one: usize, other: usize| match (places[one], places[other]) {
        (None, None) => keys[one].may_be(&keys[other]),
        (one, other) => one == other,
    };
    for (index, &lot) in lots.iter().enumerate() {
        let first = (0..index).find(|&earlier| share_a_material(earlier, index));
        let shared = |lot| stock_and_rules(lot, unit);
        if first.is_some_and(|first| shared(lots[first]) != shared(lot)) {
            return Some(lot);
        }
    }
    None
}

/// What two lots of one material have in common. Each has its own share of the owned stock, and
/// only the bands that its parts need.
fn stock_and_rules(lot: &LotFile, unit: Unit) -> JobFile {
    let mut material = as_material(lot, unit);
    for lot in &mut material.lots {
        lot.name.clear();
        lot.bands.clear();
        lot.stock.retain(|row| !row.owned);
    }
    material
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn oak(thickness: Option<u32>, cost: u32) -> LotFile {
        let lot = json!({"name": "Oak", "kind": "sheet", "thickness": thickness,
            "stock": [{"length": 2800, "width": 2070, "cost": cost}]});
        serde_json::from_value(lot).unwrap()
    }

    fn key(thickness: Option<u32>) -> MaterialKey {
        MaterialKey::of(&oak(thickness, 0), Unit::Millimetre)
    }

    #[test]
    fn a_saved_material_of_another_thickness_is_another_material() {
        let both = [key(Some(12)), key(Some(18))];
        assert_eq!(key(Some(18)).find_in(&both), Some(1));
        assert_eq!(key(Some(25)).find_in(&both), None);
        assert_eq!(key(None).find_in(&both), None);
        assert_eq!(key(None).find_in(&both[..1]), Some(0));
        assert_eq!(key(Some(18)).find_in(&[key(None)]), Some(0));
    }

    #[test]
    fn different_lots_never_share_a_saved_material() {
        let clashes = |one: LotFile, other: LotFile, saved: &[MaterialKey]| {
            find_clash(&[&one, &other], Unit::Millimetre, saved).is_some()
        };
        assert!(clashes(oak(None, 90), oak(None, 60), &[]));
        assert!(!clashes(oak(None, 90), oak(None, 90), &[]));
        assert!(!clashes(oak(Some(18), 90), oak(Some(12), 60), &[]));
        assert!(clashes(oak(Some(18), 90), oak(Some(12), 90), &[key(None)]));
    }
}
