//! A solution that breaks a rule never replaces a good one.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::sync::Arc;

use serde_json::json;

use super::Context;
use crate::model::{Axis, Job};
use crate::solve::options::Options;
use crate::solve::problem::{BinId, ItemId, Problem};
use crate::solve::solution::{Block, Layer, Layout};

const DEAR_SHEET: BinId = BinId(0);
const FREE_SHEET: BinId = BinId(1);

/// Four pieces of 40 × 30 with a grain, on sheets of 100 × 100 that are ripped and then cut across.
fn context_with_a_dear_incumbent() -> Context {
    let job = json!({"lots": [{"kind": "sheet", "maxStages": 2, "firstCut": "rip",
        "stock": [{"length": 100, "width": 100, "cost": 1},
                  {"length": 100, "width": 100, "owned": true, "quantity": 1}],
        "parts": [{"length": 40, "width": 30, "quantity": 4, "rotate": false}]}]});
    let problem = Problem::new(&Job::from_json(job.to_string()).unwrap().lots[0]);
    let context = Context::new(Arc::new(problem), 0, &Options::default(), Rc::default());
    context.offer(vec![Layout {
        bin: DEAR_SHEET,
        block: piece(false),
        count: 4,
    }]);
    context
}

fn piece(turned: bool) -> Block {
    Block::Piece {
        item: ItemId(0),
        turned,
    }
}

fn repeat(axis: Axis, copies: u64, block: Block) -> Block {
    Block::stack(axis, [Layer { block, copies }]).unwrap()
}

fn on_free_sheets(count: u64, block: Block) -> Vec<Layout> {
    vec![Layout {
        bin: FREE_SHEET,
        block,
        count,
    }]
}

#[test]
fn a_cheaper_solution_within_the_rules_is_kept() {
    let context = context_with_a_dear_incumbent();
    context.offer(on_free_sheets(
        1,
        repeat(Axis::Y, 2, repeat(Axis::X, 2, piece(false))),
    ));
    assert_eq!(context.incumbent().unwrap().layouts[0].bin, FREE_SHEET);
}

#[test]
fn a_cheaper_solution_that_breaks_a_rule_is_dropped() {
    let pair = |axis, turned| repeat(axis, 2, piece(turned));
    for (fault, sheets, block) in [
        ("too long", 1, repeat(Axis::X, 4, piece(false))),
        ("three stages", 1, repeat(Axis::X, 2, pair(Axis::Y, false))),
        (
            "across the grain",
            1,
            repeat(Axis::Y, 2, pair(Axis::X, true)),
        ),
        (
            "more than was ordered",
            1,
            repeat(Axis::Y, 3, pair(Axis::X, false)),
        ),
        ("more than is in stock", 2, pair(Axis::X, false)),
    ] {
        let context = context_with_a_dear_incumbent();
        let before = context.incumbent().unwrap();
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            context.offer(on_free_sheets(sheets, block))
        }));
        assert_eq!(outcome.is_err(), cfg!(debug_assertions), "{fault}");
        assert_eq!(context.incumbent(), Some(before), "{fault}");
    }
}
