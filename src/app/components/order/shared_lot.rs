//! One lot of an order, which can be passed around without copying its rows.

use std::ops::Deref;
use std::rc::Rc;

use crate::model::{JobFile, LotFile};

#[derive(Clone)]
pub struct SharedLot {
    pub order: Rc<JobFile>,
    pub index: usize,
}

impl Deref for SharedLot {
    type Target = LotFile;

    fn deref(&self) -> &LotFile {
        &self.order.lots[self.index]
    }
}

impl PartialEq for SharedLot {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
            && (Rc::ptr_eq(&self.order, &other.order)
                || (self.order.unit, &**self) == (other.order.unit, &**other))
    }
}
