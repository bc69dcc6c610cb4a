//! Takes advice as the page does, and holds the plan that follows against what was promised.

use std::rc::Rc;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};
use yew::Reducible;

use super::adoption::adoption;
use super::job_of;
use crate::advise::{AdviseOptions, MaterialCurve, Proposal, Purchase};
use crate::app::state::{Action, Edit, State};
use crate::model::{Job, JobFile};
use crate::native::material_curves;
use crate::solve::{Options, Scoreboard};

struct Outcome {
    present: Purchase,
    promised: Purchase,
    paid: Purchase,
}

fn chart_of(job: &Job, effort: u64, sizes: u32) -> MaterialCurve {
    let options = AdviseOptions {
        step: Some(10.0),
        sizes,
        effort: Some(effort),
        use_stock: true,
        ..AdviseOptions::new(1500.0, 3000.0)
    };
    material_curves(job, &options, &mut |_| std::ops::ControlFlow::Continue(()))
        .unwrap()
        .remove(0)
}

/// The plan that the page shows at once. Its search can then only find a cheaper one.
fn replanned(job: &Job, proposal: &Proposal) -> Purchase {
    let mut scoreboard = Scoreboard::for_plans(&job.lots, &Options::default());
    scoreboard.start_from(&proposal.lot, &proposal.layouts);
    let plan = scoreboard.into_plan(job.unit).unwrap();
    let plan = plan.expect("the advised plan suits the changed lot");
    chart_of(job, 0, 1).request.present_purchase(&plan.lots[0])
}

fn take_advice(lot: &Value, effort: u64, sizes: u32) -> Outcome {
    let json = json!({"currency": "EUR", "lots": [lot]}).to_string();
    let order = JobFile::from_json(json.as_bytes()).unwrap();
    let chart = chart_of(&job_of(&order, 0).unwrap(), effort, sizes);
    let lengths = &chart.best().unwrap().lengths;
    let proposal = chart.proposal(0, lengths).unwrap().unwrap();
    let present = chart.present_plan(0).unwrap().unwrap();

    let edit = Edit::Lot(0, adoption(&chart, &proposal, &order.lots[0]));
    let state = Rc::new(State::new(String::new(), order));
    let changed = state.reduce(Action::Edit(edit));
    Outcome {
        present: chart.request.present_purchase(&present),
        promised: chart.request.advised_purchase(&proposal),
        paid: replanned(&job_of(&changed.order, 0).unwrap(), &proposal),
    }
}

fn lots() -> impl Strategy<Value = Value> {
    let parts = vec((200..2400_u32, 100..600_u32, 1..5_u32), 1..6);
    let owned = vec(
        (300..3200_u32, 200..1300_u32, 1..3_u32, any::<bool>()),
        0..4,
    );
    let bought = (2400..3000_u32, 500..9000_u32);
    (any::<bool>(), parts, owned, bought).prop_map(|(is_sheet, parts, owned, (length, cents))| {
        let width = |width: u32| is_sheet.then_some(width);
        let part = |&(length, across, quantity): &(u32, u32, u32)| json!({"length": length, "width": width(across), "quantity": quantity});
        let offcut = |&(length, across, quantity, enabled): &(u32, u32, u32, bool)| {
            json!({"length": length, "width": width(across), "quantity": quantity,
                "owned": true, "enabled": enabled || quantity == 1})
        };
        let mut stock: Vec<Value> = owned.iter().map(offcut).collect();
        let row = json!({"length": length, "width": width(1220), "cost": f64::from(cents) / 100.0});
        stock.insert(stock.len() / 2, row);
        json!({"kind": if is_sheet { "sheet" } else { "linear" }, "kerf": 3, "stock": stock,
            "parts": parts.iter().map(part).collect::<Vec<_>>()})
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 60,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn taking_the_advice_never_costs_more_than_it_promised(
        lot in lots(),
        effort in prop_oneof![Just(0), Just(30_000)],
        sizes in 1..=2_u32,
    ) {
        let Outcome { present, promised, paid } = take_advice(&lot, effort, sizes);
        prop_assert!(paid.is_complete && paid.total.is_some());
        prop_assert!(paid.total <= promised.total, "{paid:?} {promised:?}");
        prop_assert!(present.is_as_good_as(&promised) || paid.total <= present.total);
    }
}
