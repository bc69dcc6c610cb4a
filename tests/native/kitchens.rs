//! Guards the quality of `auto` on the commonest kind of order, the panels of a kitchen.

use kerfwise::Method;
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};
use serde_json::{Value, json};

use crate::support::{options, plan_with};

const KITCHENS: u64 = 20;
const EFFORT: u64 = 60_000;
/// The sheets that all the kitchens take at that effort. Lower this when the search improves.
const RECORDED_SHEETS: f64 = 515.0;

const PANEL_THICKNESS: u64 = 18;
const CABINET_HEIGHT: u64 = 720;

/// The panels of a run of equal cabinets. Sides and doors show, so they keep to the grain.
fn cabinet_parts(width: u64, depth: u64, cabinets: u64) -> [Value; 5] {
    let inside = width - 2 * PANEL_THICKNESS;
    let part = |length: u64, width: u64, each: u64, rotate: bool| json!({"length": length, "width": width, "quantity": each * cabinets, "rotate": rotate});
    let sides = part(CABINET_HEIGHT, depth, 2, false);
    let door = part(CABINET_HEIGHT - 4, width - 4, 1, false);
    let bottom = part(inside, depth, 1, true);
    let shelf = part(inside - 2, depth - 20, 1, true);
    let rails = part(inside, 100, 2, true);
    [sides, door, bottom, shelf, rails]
}

fn kitchen(seed: u64) -> Value {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut parts = Vec::new();
    for width in [300, 400, 450, 500, 600, 800, 900] {
        for depth in [320, 560] {
            let cabinets = random.next_u64() % 7;
            if cabinets > 0 {
                parts.extend(cabinet_parts(width, depth, cabinets));
            }
        }
    }
    json!({"kind": "sheet", "kerf": 4.4, "maxStages": 3, "parts": parts,
        "trim": {"left": 10, "right": 10, "top": 10, "bottom": 10},
        "stock": [{"length": 2440, "width": 1220, "cost": 1}]})
}

fn sheets_for_all_kitchens(effort: u64) -> f64 {
    let options = options(Method::Auto, effort);
    (0..KITCHENS)
        .map(|seed| plan_with(&kitchen(seed), &options).cost)
        .sum()
}

#[test]
fn kitchens_take_less_than_one_percent_more_sheets_than_recorded() {
    let limit = RECORDED_SHEETS * 1.01;
    let sheets = sheets_for_all_kitchens(EFFORT);
    assert!(sheets < limit, "{sheets} sheets, against {RECORDED_SHEETS}");
    // The first plans alone must miss the limit, or it would say nothing about the search.
    assert!(sheets_for_all_kitchens(1) > limit);
}
