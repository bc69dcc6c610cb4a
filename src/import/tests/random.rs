//! Random jobs, written as lists with shuffled columns, with headers that are known, unknown or
//! missing, and with columns of totals, areas, weights and positions. Each must read back as its
//! job, or give a question.

use std::collections::{BTreeMap, BTreeSet};

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

use crate::import::{Choices, Reading, read};
use crate::model::{Entry, Unit};

const LISTS_OF_EACH_KIND: u64 = 250;

#[derive(Clone, Copy, PartialEq)]
enum Field {
    Name,
    Material,
    Length,
    Width,
    Thickness,
    Quantity,
    Position,
    TotalLength,
    Area,
    Weight,
}

/// The header of each [`Field`], in its order.
const KNOWN_HEADERS: [&str; 7] = [
    "Part|Material|Length|Width|Thickness|Qty|No.|Total length|Area (m²)|Weight (kg)",
    "part_name|material_name|cut_length_mm|cut_width_mm|thickness_mm|piece_count|pos|total_length|area_m2|mass_kg",
    "Bezeichnung|Werkstoff|Zuschnittlänge|Breite [mm]|Plattenstärke|Stk.|Pos.|Gesamtlänge|Fläche|Gewicht",
    "Наименование|Материал|Длина детали, мм|Ширина|Толщина|Кол-во|№|Общая длина|Площадь|Масса",
    "名称|材质|长度(mm)|宽度|厚度|数量|序号|总长|面积|重量",
    "Osa|Materiaali|Pituus|Leveys|Paksuus|Kpl|Tunnus|Pituus yhteensä|Pinta-ala|Paino",
    "Parça|Malzeme|Boy|En|Kalınlık|Adet|Sıra|Toplam boy|Alan|Ağırlık",
];
/// These are Swahili, which the importer does not know.
const UNKNOWN_HEADERS: &str = "Jina|Nyenzo|Urefu|Upana|Unene|Idadi|Nafasi|Jumla|Eneo|Uzito";
const NAMES: [&str; 10] = [
    "Side", "Shelf", "Door", "Back", "Plinth", "Fascia", "Cleat", "Upright", "Filler", "Tray",
];
const BOARDS: [(&str, u64); 5] = [
    ("Oak veneer", 19),
    ("White MFC", 18),
    ("White MFC", 16),
    ("Birch plywood", 12),
    ("HDF", 3),
];
const BARS: [&str; 4] = ["Pine 45x95", "Pine 45x145", "Tube 40x40x2", "IPE 200"];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Headers {
    Known,
    PartlyKnown,
    Unknown,
    Missing,
}

struct Row {
    name: &'static str,
    material: &'static str,
    length: u64,
    /// A bar has 0 for these two.
    width: u64,
    thickness: u64,
    quantity: u64,
}

/// For each lot, the pieces of each size. The longer side comes first.
type Lots = BTreeSet<BTreeMap<[u64; 2], u64>>;

struct Dice(Xoshiro256PlusPlus);

impl Dice {
    fn between(&mut self, least: u64, most: u64) -> u64 {
        least + self.0.next_u64() % (most - least + 1)
    }

    fn chance(&mut self, percent: u64) -> bool {
        self.between(1, 100) <= percent
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.between(0, items.len() as u64 - 1) as usize]
    }

    fn fields(&mut self, is_sheet: bool) -> Vec<Field> {
        let on_sheets = |percent| if is_sheet { percent } else { 0 };
        let chances = [
            (Field::Name, 80),
            (Field::Material, 70),
            (Field::Length, 100),
            (Field::Width, on_sheets(100)),
            (Field::Thickness, on_sheets(50)),
            (Field::Quantity, 90),
            (Field::Position, 40),
            (Field::TotalLength, 40),
            (Field::Area, on_sheets(40)),
            (Field::Weight, 30),
        ];
        let mut fields = Vec::new();
        for (field, percent) in chances {
            if self.chance(percent) {
                let place = self.between(0, fields.len() as u64) as usize;
                fields.insert(place, field);
            }
        }
        fields
    }

    /// The rows of a job, in which whatever has no column is the same throughout.
    fn rows(&mut self, is_sheet: bool, fields: &[Field]) -> Vec<Row> {
        let count = self.between(3, 25);
        let most = self.pick(&[2, 4, 8, 40]);
        let row = |_| {
            let (board, thickness) = self.pick(&BOARDS);
            let material = if is_sheet { board } else { self.pick(&BARS) };
            Row {
                name: self.pick(&NAMES),
                material: if fields.contains(&Field::Material) {
                    material
                } else {
                    ""
                },
                length: self.between(310, if is_sheet { 2300 } else { 6000 }),
                width: if is_sheet { self.between(60, 900) } else { 0 },
                thickness: if fields.contains(&Field::Thickness) {
                    thickness
                } else {
                    0
                },
                quantity: if fields.contains(&Field::Quantity) {
                    self.between(1, most)
                } else {
                    1
                },
            }
        };
        (0..count).map(row).collect()
    }
}

fn cell(row: &Row, index: usize, field: Field) -> String {
    let metres = (row.length * row.quantity) as f64 / 1000.0;
    match field {
        Field::Name => row.name.to_owned(),
        Field::Material => row.material.to_owned(),
        Field::Length => row.length.to_string(),
        Field::Width => row.width.to_string(),
        Field::Thickness => row.thickness.to_string(),
        Field::Quantity => row.quantity.to_string(),
        Field::Position => (index + 1).to_string(),
        Field::TotalLength => (row.length * row.quantity).to_string(),
        Field::Area => format!("{:.2}", metres * row.width as f64 / 1000.0),
        Field::Weight if row.width == 0 => {
            format!("{:.1}", metres * row.material.len().max(3) as f64 / 4.0)
        }
        Field::Weight => format!(
            "{:.1}",
            metres * (row.width * row.thickness.max(10)) as f64 * 0.00068
        ),
    }
}

/// Returns a list, and the lots that it stands for.
fn random_list(seed: u64, headers: Headers) -> (String, Lots) {
    let mut dice = Dice(Xoshiro256PlusPlus::seed_from_u64(seed));
    let is_sheet = dice.chance(60);
    let fields = dice.fields(is_sheet);
    let rows = dice.rows(is_sheet, &fields);
    let known = dice.pick(&KNOWN_HEADERS);
    let mut lines = Vec::new();
    if headers != Headers::Missing {
        let header = |&field: &Field| {
            let is_known =
                headers == Headers::Known || headers == Headers::PartlyKnown && dice.chance(70);
            let words = if is_known { known } else { UNKNOWN_HEADERS };
            words.split('|').nth(field as usize).unwrap()
        };
        lines.push(Vec::from_iter(fields.iter().map(header)).join(";"));
    }
    let mut lots: BTreeMap<_, BTreeMap<[u64; 2], u64>> = BTreeMap::new();
    for (index, row) in rows.iter().enumerate() {
        lines.push(Vec::from_iter(fields.iter().map(|&field| cell(row, index, field))).join(";"));
        let size = [row.length.max(row.width), row.length.min(row.width)];
        *lots
            .entry((row.material, row.thickness))
            .or_default()
            .entry(size)
            .or_default() += row.quantity;
    }
    (lines.join("\n"), lots.into_values().collect())
}

fn lots_of(reading: &Reading) -> Lots {
    let millimetres = |size: &Entry| {
        let length = size.length(reading.job.unit).unwrap().unwrap_or_default();
        Unit::Millimetre.number(length) as u64
    };
    let mut lots = Lots::new();
    for lot in &reading.job.lots {
        let mut pieces = BTreeMap::new();
        for part in &lot.parts {
            let [length, width] = [&part.length, &part.width].map(millimetres);
            *pieces
                .entry([length.max(width), length.min(width)])
                .or_default() += part.quantity.count().unwrap().unwrap();
        }
        lots.insert(pieces);
    }
    lots
}

/// Returns the share of the lists that needed no question.
fn share_unasked(headers: Headers) -> f64 {
    let mut unasked = 0;
    let mut wrong = Vec::new();
    for seed in 0..LISTS_OF_EACH_KIND {
        let (list, lots) = random_list(seed, headers);
        let reading = read("", list.as_bytes(), &Choices::default()).unwrap();
        if reading.question.is_some() {
            continue;
        }
        unasked += 1;
        if lots_of(&reading) != lots {
            let meanings = reading
                .lists
                .iter()
                .flat_map(|list| &list.columns)
                .map(|column| column.meaning);
            let start = Vec::from_iter(list.lines().take(5)).join("\n");
            wrong.push(format!(
                "seed {seed}: {:?}\n{start}",
                Vec::from_iter(meanings)
            ));
        }
    }
    assert!(
        wrong.is_empty(),
        "{} wrong in silence, such as:\n{}",
        wrong.len(),
        wrong[..wrong.len().min(6)].join("\n")
    );
    println!("{headers:?}: {unasked} of {LISTS_OF_EACH_KIND} need no question");
    f64::from(unasked) / LISTS_OF_EACH_KIND as f64
}

#[test]
fn lists_with_known_headers_are_read_rightly_and_hardly_ever_asked_about() {
    assert!(share_unasked(Headers::Known) >= 0.95);
}

#[test]
fn lists_with_some_unknown_headers_are_read_rightly_or_asked_about() {
    assert!(share_unasked(Headers::PartlyKnown) >= 0.3);
}

#[test]
fn lists_with_unknown_headers_are_read_rightly_or_asked_about() {
    assert!(share_unasked(Headers::Unknown) >= 0.7);
}

#[test]
fn lists_with_no_header_are_read_rightly_or_asked_about() {
    assert!(share_unasked(Headers::Missing) >= 0.7);
}
