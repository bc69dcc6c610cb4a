//! Books a plan's offcuts into the saved materials, takes out the owned stock that the plan uses,
//! and undoes both. A job's bookings are stored together, as one of its attachments.

use std::collections::BTreeMap;

use super::fresh_id;
use super::store::{Materials, Record, RecordKind, Store};
use crate::app::state::materials::{Booking, changes, shortfall};
use crate::draw::LotView;
use crate::model::JobFile;

/// Books each lot of a plan, and stores the bookings under `id`. Returns the number of owned pieces
/// that the plan uses and the saved materials did not have.
pub fn book(store: &Store, id: &str, views: &[LotView], order: &JobFile) -> u64 {
    let mut bookings = Vec::new();
    let mut missing = 0;
    for (view, lot) in views.iter().zip(&order.lots) {
        let wanted = changes(view);
        if wanted.is_empty() {
            continue;
        }
        // The materials are read anew for each lot, as two lots may be of one material.
        let materials = Materials(store.contents().materials);
        let (material, saved) = match materials.namesake(lot, order.unit) {
            Some((record, saved)) => (record.id.clone(), Some(saved)),
            None => (fresh_id(), None),
        };
        let booking = Booking::new(material.clone(), saved, lot, view);
        store.put(Record::of_job(
            material,
            RecordKind::Material,
            &booking.after,
        ));
        missing += shortfall(&wanted, &booking.changes);
        bookings.push(booking);
    }
    let text = serde_json::to_string(&bookings).unwrap_or_default();
    store.put(Record::new(id.to_owned(), RecordKind::Attachment, text));
    missing
}

/// Undoes all the bookings that are stored under `id`, or none of them. The error is the number of
/// their offcuts that have been used since.
pub fn undo(store: &Store, id: &str, bookings: &[Booking]) -> Result<(), u64> {
    if store.get(id).is_none() {
        return Ok(());
    }
    // Nothing is written until every booking is known to come undone.
    let mut materials: BTreeMap<&String, Option<JobFile>> = BTreeMap::new();
    for booking in bookings.iter().rev() {
        let stored = || store.get(&booking.material)?.job().ok();
        if let Some(material) = materials.remove(&booking.material).unwrap_or_else(stored) {
            materials.insert(&booking.material, booking.undone(material)?);
        }
    }
    for (id, material) in materials {
        match material {
            Some(material) => {
                store.put(Record::of_job(id.clone(), RecordKind::Material, &material))
            }
            None => store.delete(id),
        }
    }
    store.delete(id);
    Ok(())
}
