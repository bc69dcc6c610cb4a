//! Gathers the items into groups by material, and makes the job's lots of those.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use super::items::Item;
use super::kinds::{self, WIDEST_TIMBER};
use crate::import::text::material;
use crate::import::words::materials::BOARD;
use crate::import::{Choices, Group, GroupChoices, Reading, Role, Severity, Shape, merge};
use crate::messages::message;
use crate::model::{
    Banding, Entry, FORMAT_VERSION, JobFile, Kind, LotFile, PartFile, StockFile, Unit, limits,
    simplified,
};

/// So many rows of each group are drawn in the preview.
const MOST_SHAPES: usize = 6;

/// Items with the name that they share.
struct Named<'a> {
    name: String,
    items: Vec<Item<'a>>,
}

pub fn form(items: Vec<Item>, choices: &Choices, reading: &mut Reading) {
    let mut contents = Vec::new();
    for Named { name, items } in by_name(items, title) {
        let kinds = kinds::of_items(&name, &items);
        let mut sheets = Vec::new();
        let mut bars = Vec::new();
        for (item, kind) in items.into_iter().zip(kinds) {
            match choices.kind.unwrap_or(kind) {
                Kind::Sheet => sheets.push(item),
                Kind::Linear => bars.push(item),
            }
        }
        for (kind, items) in [(Kind::Sheet, sheets), (Kind::Linear, bars)] {
            if !items.is_empty() {
                contents.push(add_group(&name, kind, items, choices, reading));
            }
        }
    }
    reading.job.version = Some(FORMAT_VERSION);
    reading.job.lots = lots(contents, choices, reading);
    share_unnamed_stock(reading);
}

/// Adds a group to the reading, and returns those of its items that suit its kind.
fn add_group<'a>(
    title: &str,
    usual: Kind,
    mut items: Vec<Item<'a>>,
    choices: &Choices,
    reading: &mut Reading,
) -> Vec<Item<'a>> {
    let key = format!("{usual:?} {title}");
    let kind = choices
        .groups
        .get(&key)
        .and_then(|chosen| chosen.kind)
        .unwrap_or(usual);
    for narrow in items.extract_if(.., |item| kind == Kind::Sheet && item.width.is_none()) {
        reading
            .skipped
            .push(narrow.source.skipped(message!("skipped-no-width"), true));
    }
    let parts = || items.iter().filter(|item| item.source.role == Role::Parts);
    reading.groups.push(Group {
        key,
        title: title.to_owned(),
        kind,
        pieces: parts().map(|item| item.quantity.unwrap_or(1)).sum(),
        stock_rows: items.len() - parts().count(),
        shapes: items
            .iter()
            .take(MOST_SHAPES)
            .map(|item| shape(item, kind))
            .collect(),
    });
    items
}

fn shape(item: &Item, kind: Kind) -> Shape {
    let width = item.width.as_ref().filter(|_| kind == Kind::Sheet);
    Shape {
        name: item.source.name.clone(),
        size: match width {
            Some(width) => format!("{} × {}", item.length.entry, width.entry),
            None => item.length.entry.to_string(),
        },
        quantity: item.quantity.unwrap_or(1),
        length_millimetres: Unit::Millimetre.number(item.length.value),
        width_millimetres: width.map(|width| Unit::Millimetre.number(width.value)),
        has_grain: !item.rotate,
    }
}

/// Makes the lots of the groups that are kept, under the names that the user gave them. `contents`
/// has the items of each of the reading's groups.
fn lots(contents: Vec<Vec<Item>>, choices: &Choices, reading: &Reading) -> Vec<LotFile> {
    let unchosen = GroupChoices::default();
    let chosen = |group: &Group| choices.groups.get(&group.key).unwrap_or(&unchosen);
    let mut lots: Vec<(Kind, Named)> = Vec::new();
    let mut places = BTreeMap::new();
    for (own, items) in reading.groups.iter().zip(contents) {
        let group = reading.host_of(own, choices).unwrap_or(own);
        if chosen(own).is_left_out {
            continue;
        }
        let renamed = chosen(group)
            .name
            .as_deref()
            .map(str::trim)
            .filter(|name| !name.is_empty());
        for item in items {
            let name = match group.kind {
                Kind::Sheet => renamed.unwrap_or(&group.title).to_owned(),
                Kind::Linear => bar_title(&item, renamed, group, own, reading.job.unit),
            };
            let place = *places
                .entry((group.kind == Kind::Sheet, comparable(&name)))
                .or_insert_with(|| {
                    lots.push((
                        group.kind,
                        Named {
                            name,
                            items: Vec::new(),
                        },
                    ));
                    lots.len() - 1
                });
            lots[place].1.items.push(item);
        }
    }
    lots.into_iter()
        .map(|(kind, named)| lot(kind, named))
        .collect()
}

/// A name without what makes no difference: case, spaces, and the order of a section's two sides.
fn comparable(name: &str) -> String {
    let plain = simplified(&String::from_iter(name.nfkc())).replace(['×', '*', 'х'], "x");
    let is_digit = |letter: char| letter.is_ascii_digit();
    let in_section = |letter: char| is_digit(letter) || "x./".contains(letter);
    let section = plain.split(|letter| !in_section(letter)).find_map(|run| {
        let (one, other) = run.split_once('x')?;
        Some((run, one.parse::<u32>().ok()?, other.parse::<u32>().ok()?))
    });
    match section {
        Some((run, one, other)) if one > other => plain.replacen(run, &format!("{other}x{one}"), 1),
        _ => plain,
    }
}

/// Gathers items in the order in which their names first appear, whatever the case and spacing of
/// those.
fn by_name<'a>(items: Vec<Item<'a>>, name: impl Fn(&Item) -> String) -> Vec<Named<'a>> {
    let mut groups: Vec<Named> = Vec::new();
    let mut places = BTreeMap::new();
    for item in items {
        let name = name(&item);
        let place = *places.entry(comparable(&name)).or_insert_with(|| {
            groups.push(Named {
                name,
                items: Vec::new(),
            });
            groups.len() - 1
        });
        groups[place].items.push(item);
    }
    groups
}

/// `Oak 18 mm`. A material that is called `Oak 18mm`, `3/4 ply` or `2x4` already gets no second
/// thickness.
fn title(item: &Item) -> String {
    let material = &item.source.material;
    let number = item
        .thickness_label
        .rsplit_once(' ')
        .map_or("", |(number, _)| number);
    let mut numbers = material.split(|letter: char| !letter.is_numeric() && !"./".contains(letter));
    let is_lumber = material::has_section(material)
        && !BOARD.occur_within(material)
        && item.sides()[1] <= WIDEST_TIMBER;
    if is_lumber || !number.is_empty() && numbers.any(|own| own == number) {
        material.clone()
    } else {
        format!("{material} {}", item.thickness_label)
            .trim()
            .to_owned()
    }
}

/// Bars of different sections are different stock, whatever their group is called:
/// `Pine 45 × 95 mm`.
fn bar_title(item: &Item, renamed: Option<&str>, host: &Group, own: &Group, unit: Unit) -> String {
    // A material such as `2x4` has its section in its name.
    let Some(width) = item
        .width
        .as_ref()
        .filter(|_| !material::has_section(&item.source.material))
    else {
        return renamed.unwrap_or(&host.title).to_owned();
    };
    let mut section = unit.with_symbol(width.value);
    if !item.source.height.is_blank() {
        section = format!("{} × {section}", item.source.height);
    }
    let material = match &item.thickness {
        Some(thickness) => {
            section = format!("{} × {section}", unit.format(thickness.value));
            if host.key == own.key {
                &item.source.material
            } else {
                host.title.trim_end_matches(&item.thickness_label)
            }
        }
        None => &host.title,
    };
    format!("{} {section}", renamed.unwrap_or(material).trim())
        .trim()
        .to_owned()
}

fn lot(kind: Kind, Named { name, mut items }: Named) -> LotFile {
    let mut thicknesses = items.iter().filter_map(|item| item.thickness.as_ref());
    let thickness = thicknesses
        .next()
        .filter(|first| thicknesses.all(|other| other.value == first.value));
    let mut lot = LotFile {
        name,
        kind,
        thickness: thickness
            .map(|thickness| thickness.entry.clone())
            .unwrap_or_default(),
        ..LotFile::default()
    };
    gather_pieces(&mut items);
    for item in items {
        let is_sheet = kind == Kind::Sheet;
        let name = item.source.name.clone();
        let length = item.length.entry;
        let width = item
            .width
            .filter(|_| is_sheet)
            .map(|width| width.entry)
            .unwrap_or_default();
        let quantity = item.quantity.map(|quantity| Entry::Number(quantity as f64));
        if item.source.role == Role::Stock {
            lot.stock.push(StockFile {
                name,
                length,
                width,
                quantity: quantity.unwrap_or_default(),
                cost: item.price,
                owned: item.source.is_owned,
                ..StockFile::default()
            });
            continue;
        }
        let mut bands = item.bands;
        let banding = Banding::from_fn(|edge| {
            // Past the limit on bands the job is refused, so the rest need not be looked up.
            let band = bands[edge as usize]
                .take()
                .filter(|_| is_sheet && lot.bands.len() <= limits::BANDS)?;
            Some(lot.adopt_band(band))
        });
        lot.parts.push(PartFile {
            name,
            length,
            width,
            quantity: quantity.unwrap_or(Entry::Number(1.0)),
            rotate: (is_sheet && !item.rotate).then_some(false),
            banding,
            reference: item.reference,
            note: item.source.note.clone(),
            ..PartFile::default()
        });
    }
    lot
}

/// A plan lists each piece where it lies. The pieces of one part become one row again.
fn gather_pieces(items: &mut Vec<Item>) {
    let mut places: BTreeMap<_, usize> = BTreeMap::new();
    let mut gathered: Vec<Item> = Vec::new();
    for item in items.drain(..) {
        if !item.source.list.is_plan() || item.source.role != Role::Parts {
            gathered.push(item);
            continue;
        }
        let bands = item
            .bands
            .each_ref()
            .map(|band| band.as_ref().map(|band| band.name.clone()));
        let part = (
            item.source.name.clone(),
            item.reference.clone(),
            item.length.value,
            item.sides(),
            bands,
        );
        match places.get(&part) {
            Some(&place) => {
                let sum = gathered[place].quantity.unwrap_or(1) + item.quantity.unwrap_or(1);
                gathered[place].quantity = Some(sum);
            }
            None => {
                places.insert(part, gathered.len());
                gathered.push(item);
            }
        }
    }
    *items = gathered;
}

/// A file may list its stock with no material, or with no thickness, apart from the parts that it
/// is for.
fn share_unnamed_stock(reading: &mut Reading) {
    let job = &mut reading.job;
    if job.lots.len() > limits::LOTS || job.lots.iter().all(|lot| lot.parts.is_empty()) {
        return;
    }
    let stock = JobFile {
        unit: job.unit,
        lots: job
            .lots
            .extract_if(.., |lot| lot.parts.is_empty())
            .collect(),
        ..JobFile::default()
    };
    for unplaced in merge(job, stock, None) {
        reading.notify(Severity::Loss, unplaced);
    }
}
