//! Adds what was imported to a job that has lots already.

use crate::messages::{Message, message};
use crate::model::{JobFile, LotFile, simplified};

/// Parts join the lot of their name and kind, or else make a new one. Stock joins every lot that it
/// is for. What names no material goes to `target`, if that is of its kind. Returns what could not
/// be placed.
pub fn merge(job: &mut JobFile, mut imported: JobFile, target: Option<usize>) -> Vec<Message> {
    if job.lots.iter().all(LotFile::has_no_rows) {
        job.convert(imported.unit);
    }
    imported.convert(job.unit);
    let (with_parts, only_stock): (Vec<_>, Vec<_>) = imported
        .lots
        .into_iter()
        .partition(|lot| !lot.parts.is_empty());
    let aimed_at = |job: &JobFile, lot: &LotFile| {
        target.filter(|&index| {
            lot.name.is_empty() && job.lots.get(index).is_some_and(|own| own.kind == lot.kind)
        })
    };
    for lot in with_parts {
        add(job, aimed_at(job, &lot), lot);
    }
    let has_parts = job.lots.iter().any(|lot| !lot.parts.is_empty());
    let mut notes = Vec::new();
    for lot in only_stock {
        let takers = aimed_at(job, &lot).map_or_else(|| takers(job, &lot), |index| vec![index]);
        match takers.len() {
            _ if !has_parts => add(job, aimed_at(job, &lot), lot),
            0 => notes.push(message!(
                "stock-for-no-lot",
                material = lot.name.clone(),
                count = lot.stock.len()
            )),
            // Each lot would count on the same few pieces.
            2.. if lot.stock.iter().any(|row| !row.quantity.is_blank()) => {
                notes.push(message!("stock-for-many-lots"))
            }
            _ => takers
                .into_iter()
                .for_each(|index| job.lots[index].stock.extend_from_slice(&lot.stock)),
        }
    }
    notes
}

fn add(job: &mut JobFile, target: Option<usize>, lot: LotFile) {
    let thickness = |lot: &LotFile| lot.thickness.side(job.unit).ok();
    let is_namesake = |own: &LotFile| {
        let differs = thickness(own)
            .zip(thickness(&lot))
            .is_some_and(|(own, other)| own != other);
        own.kind == lot.kind && simplified(&own.name) == simplified(&lot.name) && !differs
    };
    let is_blank = |own: &LotFile| own.has_no_rows() && own.name.is_empty();
    if let Some(index) = target.or_else(|| job.lots.iter().position(is_namesake)) {
        join(&mut job.lots[index], lot);
    } else if let Some(blank) = job
        .lots
        .iter_mut()
        .find(|own| is_blank(own) && own.kind == lot.kind)
    {
        blank.name.clone_from(&lot.name);
        join(blank, lot);
    } else {
        job.lots.push(lot);
    }
}

fn join(own: &mut LotFile, lot: LotFile) {
    if own.thickness.is_blank() {
        own.thickness = lot.thickness;
    }
    own.adopt_parts(lot.parts, lot.bands);
    own.stock.extend(lot.stock);
}

/// The lots of the stock's own name. Failing that, `Oak` is for `Oak 18 mm`, and stock with no name
/// is for all.
fn takers(job: &JobFile, stock: &LotFile) -> Vec<usize> {
    let name = simplified(&stock.name);
    let those = |suits: &dyn Fn(&str) -> bool| -> Vec<usize> {
        let is_taker = |&index: &usize| {
            job.lots[index].kind == stock.kind && suits(&simplified(&job.lots[index].name))
        };
        (0..job.lots.len()).filter(is_taker).collect()
    };
    let namesakes = those(&|own| own == name);
    if !namesakes.is_empty() && !name.is_empty() {
        return namesakes;
    }
    let is_with_thickness = |own: &str| {
        let rest = own
            .strip_prefix(&name)
            .filter(|_| !name.ends_with(|last: char| last.is_ascii_digit()));
        rest.is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
    };
    those(&|own| name.is_empty() || is_with_thickness(own))
}
