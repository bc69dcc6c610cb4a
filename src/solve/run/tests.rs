//! The default mode, which is bounded by time and in which lanes share their results.
//!
//! The clock is simulated: in each tick, which stands for a millisecond, every runner takes one
//! step. So these runs repeat exactly, though real ones do not.

use serde_json::{Value, json};

use super::{BestKnown, BestKnownPlan, Report, Runner, Scoreboard, Shard};
use crate::model::{Job, Plan, Status};
use crate::solve::context::PlanUpdate;
use crate::solve::options::Options;
use crate::solve::solution::Objective;

struct Simulation {
    plan: Plan,
    ticks: u32,
    reports: Vec<Report<PlanUpdate>>,
    /// How often a lane reported a solution with a worse objective than one already on record.
    stale_solutions: usize,
}

fn simulate(lots: &[Value], runners: usize, time_limit: u32) -> Simulation {
    let job = Job::from_json(json!({"lots": lots}).to_string()).unwrap();
    let mut scoreboard = Scoreboard::for_plans(&job.lots, &Options::default());
    let mut runners: Vec<Runner<BestKnownPlan>> = (0..runners)
        .map(|index| {
            Runner::new(
                &scoreboard,
                Shard {
                    index,
                    count: runners,
                },
            )
        })
        .collect();
    let mut ticks = 0;
    let mut reports = Vec::new();
    let mut stale_solutions = 0;
    while !runners.is_empty() {
        runners.retain_mut(|runner| {
            if !runner.prepare(&scoreboard, ticks >= time_limit) {
                return false;
            }
            if let Some(report) = runner.step() {
                if let Some(recorded) = recorded_objective(&scoreboard, report.lot) {
                    stale_solutions += objectives(&report).filter(|&new| new > recorded).count();
                }
                scoreboard.record(&report);
                reports.push(report);
            }
            true
        });
        ticks += 1;
    }
    let plan = scoreboard.into_plan(job.unit).unwrap().unwrap();
    Simulation {
        plan,
        ticks,
        reports,
        stale_solutions,
    }
}

fn recorded_objective(scoreboard: &Scoreboard<BestKnownPlan>, lot: usize) -> Option<Objective> {
    let recorded = scoreboard.lots[lot].best.snapshot();
    Some(recorded.entries.first()?.solution.objective)
}

fn objectives(report: &Report<PlanUpdate>) -> impl Iterator<Item = Objective> {
    let entries = report.update.iter().flat_map(|update| &update.entries);
    entries.map(|entry| entry.solution.objective)
}

/// Sheets of two sizes and many parts, so that the cost falls in many steps and is never proven.
fn hard_lot() -> Value {
    let part = |row: u64| {
        json!({"length": 310 + row * 137 % 900, "width": 170 + row * 89 % 500,
            "quantity": 1 + row % 5})
    };
    json!({"kind": "sheet", "kerf": 3, "parts": Vec::from_iter((0..40).map(part)),
        "stock": [{"length": 2440, "width": 1220, "cost": 31},
                  {"length": 2000, "width": 1000, "cost": 22}]})
}

fn easy_lot() -> Value {
    json!({"kind": "linear", "stock": [{"length": 3000, "cost": 1}],
        "parts": [{"length": 1000, "quantity": 6}]})
}

#[test]
fn lanes_build_on_each_others_solutions() {
    let run = simulate(&[hard_lot()], 3, 100);
    for lane in 0..3 {
        let mut own_reports = run.reports.iter().filter(|report| report.lane == lane);
        assert!(
            own_reports.any(|report| objectives(report).count() > 0),
            "lane {lane}"
        );
    }
    // A lane that did not know the others' solutions would report its own worse ones.
    assert_eq!(run.stale_solutions, 0);

    let best = run.reports.iter().flat_map(objectives).min().unwrap();
    assert_eq!(run.plan.lots[0].cost, best.cost.price());
    assert_eq!(run.ticks, 101);
}

#[test]
fn a_runner_whose_lot_is_proven_helps_with_another() {
    let run = simulate(&[easy_lot(), hard_lot()], 2, 100);
    assert_eq!(run.plan.lots[0].status, Status::Optimal);
    assert!(
        run.reports
            .iter()
            .any(|report| report.lot == 1 && report.lane == 1)
    );
}

#[test]
fn the_first_lane_to_end_stops_the_others() {
    let run = simulate(&[easy_lot()], 4, 5_000);
    assert_eq!(run.plan.lots[0].cost, 2.0);
    assert_eq!(
        run.reports.iter().filter(|report| report.has_ended).count(),
        1
    );
    assert!(run.ticks < 10, "{}", run.ticks);
}

#[test]
fn every_lot_gets_a_plan_even_with_no_time() {
    let run = simulate(&[hard_lot(), easy_lot(), hard_lot()], 2, 0);
    assert_eq!(run.plan.lots.len(), 3);
    assert!(run.plan.lots.iter().all(|lot| lot.unplaced.is_empty()));
    assert!(run.ticks < 10, "{}", run.ticks);
}
