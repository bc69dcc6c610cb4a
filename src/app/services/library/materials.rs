//! The saved materials, by kind and by name.

use std::rc::Rc;

use super::Record;
use crate::model::{JobFile, Kind, LotFile, simplified};

/// They are a context of their own, as they seldom change.
#[derive(Clone, Default, PartialEq)]
pub struct Materials(pub Rc<[Record]>);

impl Materials {
    /// Each as a job of one lot.
    pub fn of_kind(&self, kind: Kind) -> impl Iterator<Item = (&Record, JobFile)> {
        let is_of_kind =
            move |material: &JobFile| material.lots.first().is_some_and(|lot| lot.kind == kind);
        self.0
            .iter()
            .filter_map(move |record| Some((record, record.job().ok().filter(is_of_kind)?)))
    }

    pub fn namesake(&self, lot: &LotFile) -> Option<(&Record, JobFile)> {
        self.of_kind(lot.kind)
            .find(|(record, _)| simplified(&record.name) == simplified(&lot.name))
    }
}
