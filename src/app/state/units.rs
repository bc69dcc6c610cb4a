//! Changes an order's unit without changing any length.

use super::field::Rule;
use crate::model::{Entry, JobFile, Unit};

pub fn convert(order: &mut JobFile, to: Unit) {
    let from = std::mem::replace(&mut order.unit, to);
    for lot in &mut order.lots {
        for rule in Rule::all().filter(|&rule| rule != Rule::MaxStages) {
            convert_entry(rule.entry_mut(lot), from, to);
        }
        let stock = lot.stock.iter_mut().flat_map(|stock| [&mut stock.length, &mut stock.width]);
        let parts = lot.parts.iter_mut().flat_map(|part| [&mut part.length, &mut part.width]);
        stock.chain(parts).for_each(|entry| convert_entry(entry, from, to));
    }
}

/// For sizes that were typed under the wrong unit: gives the parts and stock of a converted order their numbers back.
/// Kerf and trims stay converted, as a blade of 3 mm does not become one of 3 in.
pub fn keep_numbers(order: &mut JobFile, before: &JobFile) {
    for (lot, before) in order.lots.iter_mut().zip(&before.lots) {
        lot.stock.clone_from(&before.stock);
        lot.parts.clone_from(&before.parts);
    }
}

/// A length that the new unit cannot show exactly keeps the old one: 720 mm does not become 28.346 in.
fn convert_entry(entry: &mut Entry, from: Unit, to: Unit) {
    let Ok(Some(length)) = entry.length(from) else { return };
    let decimals = format!("{:.6}", to.number(length)).trim_end_matches('0').to_owned();
    let spellings = [to.format(length), decimals, entry.to_string(), format!("{entry} {}", from.symbol())];
    if let Some(exact) =
        spellings.into_iter().map(Entry::typed).find(|spelling| spelling.length(to) == Ok(Some(length)))
    {
        *entry = exact;
    }
}
