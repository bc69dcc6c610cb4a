//! The saved materials, by kind and by name.

use std::rc::Rc;

use super::record::Record;
use crate::app::state::material_key::MaterialKey;
use crate::model::{JobFile, Kind, LotFile, Unit};

/// The saved materials seldom change, so they are a Yew context of their own.
#[derive(Clone, Default, PartialEq)]
pub struct Materials(pub Rc<[Record]>);

impl Materials {
    /// The records of bars or of sheets, each with its material as a job of one lot.
    pub fn of_kind(&self, kind: Kind) -> impl Iterator<Item = (&Record, JobFile)> {
        let is_of_kind =
            move |material: &JobFile| material.lots.first().is_some_and(|lot| lot.kind == kind);
        self.0
            .iter()
            .filter_map(move |record| Some((record, record.job().ok().filter(is_of_kind)?)))
    }

    /// The saved material that a lot is of, by its name, kind and thickness.
    pub fn namesake(&self, lot: &LotFile, unit: Unit) -> Option<(&Record, JobFile)> {
        let mut saved: Vec<_> = self.of_kind(lot.kind).collect();
        let keys: Vec<_> = saved.iter().map(|(_, material)| key(material)).collect();
        let index = MaterialKey::of(lot, unit).find_in(&keys)?;
        Some(saved.swap_remove(index))
    }

    pub fn keys(&self) -> Vec<MaterialKey> {
        let saved = self.of_kind(Kind::Linear).chain(self.of_kind(Kind::Sheet));
        saved.map(|(_, material)| key(&material)).collect()
    }
}

fn key(material: &JobFile) -> MaterialKey {
    MaterialKey::of(&material.lots[0], material.unit)
}
