//! Gathers the items into lots, and tells bars from sheets.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use super::items::Item;
use crate::import::words::cells::yes_or_no;
use crate::import::{Choices, Group, Reading, Role, merge};
use crate::messages::message;
use crate::model::simplified;
use crate::model::{
    Banding, Entry, FORMAT_VERSION, JobFile, Kind, Length, LotFile, PartFile, StockFile, Unit,
    limits,
};

/// Parts are taken for timber if all are at least this thick, and at most this wide and this many times their thickness.
const THINNEST_TIMBER: Length = Length(26_000_000);
const WIDEST_TIMBER: Length = Length(300_000_000);
const TIMBER_RATIO: i64 = 6;

pub fn form(items: Vec<Item>, choices: &Choices, reading: &mut Reading) {
    reading.job.version = Some(FORMAT_VERSION);
    for (title, items) in grouped(items, title) {
        let usual = usual_kind(&items);
        // In typed lines, or with no materials, only the widths tell bars from sheets.
        let is_bar = |item: &Item| {
            item.width.is_blank() && (title.is_empty() || item.source.row.line.is_some())
        };
        let kind = |item: &Item| {
            choices
                .kind
                .or(item.source.kind)
                .unwrap_or(if is_bar(item) { Kind::Linear } else { usual })
        };
        let (bars, sheets): (Vec<_>, Vec<_>) = items
            .into_iter()
            .partition(|item| kind(item) == Kind::Linear);
        for (kind, items) in [(Kind::Sheet, sheets), (Kind::Linear, bars)]
            .into_iter()
            .filter(|(_, items)| !items.is_empty())
        {
            let key = format!("{kind:?} {title}");
            let kind = choices.kinds.get(&key).copied().unwrap_or(kind);
            add_group(
                Group {
                    key,
                    title: title.clone(),
                    kind,
                    pieces: 0,
                    stock_rows: 0,
                },
                items,
                reading,
            );
        }
    }
    share_unnamed_stock(reading);
}

fn add_group(mut group: Group, mut items: Vec<Item>, reading: &mut Reading) {
    let (kind, unit) = (group.kind, reading.job.unit);
    let narrow = items.extract_if(.., |item| kind == Kind::Sheet && item.width.is_blank());
    reading
        .skipped
        .extend(narrow.map(|item| item.source.skipped(message!("skipped-no-width"), true)));
    for item in &items {
        match item.source.role {
            Role::Stock => group.stock_rows += 1,
            _ => group.pieces += item.quantity.unwrap_or(1),
        }
    }
    let name = |item: &Item| {
        if kind == Kind::Linear {
            bar_title(item, unit)
        } else {
            group.title.clone()
        }
    };
    reading.job.lots.extend(
        grouped(items, name)
            .into_iter()
            .map(|(name, items)| lot(name, kind, items)),
    );
    reading.groups.push(group);
}

/// In the order in which they first appear, whatever the case and spacing of their names.
fn grouped<'a>(
    items: Vec<Item<'a>>,
    name: impl Fn(&Item) -> String,
) -> Vec<(String, Vec<Item<'a>>)> {
    let (mut groups, mut places) = (Vec::<(String, Vec<Item>)>::new(), BTreeMap::new());
    for item in items {
        let name = name(&item);
        let key = simplified(&String::from_iter(name.nfkc()));
        let place = *places.entry(key).or_insert_with(|| {
            groups.push((name, Vec::new()));
            groups.len() - 1
        });
        groups[place].1.push(item);
    }
    groups
}

/// `Oak 18 mm`. A material that is called `Oak 18mm` already gets no second thickness.
fn title(item: &Item) -> String {
    let (material, number) = (
        &item.source.material,
        item.thickness
            .rsplit_once(' ')
            .map_or("", |(number, _)| number),
    );
    let is_digit = |letter: char| letter.is_numeric() || "./".contains(letter);
    let is_named = !number.is_empty()
        && material
            .split(|letter| !is_digit(letter))
            .any(|own| own == number);
    if is_named {
        material.clone()
    } else {
        format!("{material} {}", item.thickness).trim().to_owned()
    }
}

/// Bars of different widths are different stock: `Pine 45 × 95 mm`.
fn bar_title(item: &Item, unit: Unit) -> String {
    let section = match (item.section, item.width.side(unit)) {
        (Some([width, thickness]), _) => {
            format!("{} × {}", unit.format(thickness), unit.with_symbol(width))
        }
        (None, Ok(width)) => {
            return format!("{} {}", title(item), unit.with_symbol(width))
                .trim()
                .to_owned();
        }
        (None, Err(_)) => return title(item),
    };
    format!("{} {section}", item.source.material)
        .trim()
        .to_owned()
}

fn usual_kind(items: &[Item]) -> Kind {
    let is_timber = |item: &Item| {
        item.section.is_some_and(|[width, thickness]| {
            thickness >= THINNEST_TIMBER
                && width <= WIDEST_TIMBER
                && width.0 <= TIMBER_RATIO * thickness.0
        })
    };
    if items
        .iter()
        .all(|item| item.width.is_blank() || is_timber(item))
    {
        Kind::Linear
    } else {
        Kind::Sheet
    }
}

fn lot(name: String, kind: Kind, items: Vec<Item>) -> LotFile {
    let mut lot = LotFile {
        name,
        kind,
        ..LotFile::default()
    };
    for Item {
        source,
        length,
        width,
        quantity,
        price,
        rotate,
        mut bands,
        ..
    } in items
    {
        let (name, is_sheet) = (source.name.clone(), kind == Kind::Sheet);
        let width = if is_sheet { width } else { Entry::Blank };
        let count = |quantity: u64| Entry::Number(quantity as f64);
        if source.role == Role::Stock {
            let (quantity, owned) = (
                quantity.map(count).unwrap_or_default(),
                yes_or_no(&source.owned) == Some(true),
            );
            lot.stock.push(StockFile {
                name,
                length,
                width,
                quantity,
                cost: price,
                owned,
                ..StockFile::default()
            });
        } else {
            // Past the limit on bands the job is refused, so the rest need not be looked up.
            let mut band = |edge| {
                bands[edge as usize]
                    .take()
                    .filter(|_| is_sheet && lot.bands.len() <= limits::BANDS)
                    .map(|band| lot.adopt_band(band))
            };
            let banding = Banding::from_fn(&mut band);
            let (quantity, rotate) = (
                count(quantity.unwrap_or(1)),
                (is_sheet && !rotate).then_some(false),
            );
            lot.parts.push(PartFile {
                name,
                length,
                width,
                quantity,
                rotate,
                banding,
                ..PartFile::default()
            });
        }
    }
    lot
}

/// A file may list its stock with no material, or with no thickness, apart from the parts that it is for.
fn share_unnamed_stock(reading: &mut Reading) {
    let job = &mut reading.job;
    if job.lots.len() <= limits::LOTS && job.lots.iter().any(|lot| !lot.parts.is_empty()) {
        let lots = job
            .lots
            .extract_if(.., |lot| lot.parts.is_empty())
            .collect();
        let stock = JobFile {
            unit: job.unit,
            lots,
            ..Default::default()
        };
        reading.notes.extend(merge(job, stock, None));
    }
}
