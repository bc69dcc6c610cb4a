use kerfwise::{Job, LotPlan, Method, Options, Plan};
use serde_json::{Value, json};

pub const HOUSE: &str = include_str!("../../www/examples/house.json");
pub const PANELS: &str = include_str!("../../www/examples/panels.json");

pub fn job_in(unit: &str, lot: &Value) -> Job {
    Job::from_json(json!({"version": 1, "unit": unit, "lots": [lot]}).to_string()).unwrap()
}

pub fn job(lot: &Value) -> Job {
    job_in("mm", lot)
}

/// Bounded by effort, so a test gives the same result on any machine.
pub fn options(method: Method, effort: u64) -> Options {
    let mut options = Options::default();
    options.method = method;
    options.effort = Some(effort);
    options
}

/// Also takes the plan through its file and the checker.
pub fn solve(job: &Job, options: &Options) -> Plan {
    let plan = kerfwise::solve(job, options).unwrap();
    assert_eq!(Plan::from_json(plan.to_json()).unwrap(), plan);
    kerfwise::check(job, &plan).unwrap();
    plan
}

pub fn plan_with(lot: &Value, options: &Options) -> LotPlan {
    solve(&job(lot), options).lots.remove(0)
}

pub fn plan(lot: &Value) -> LotPlan {
    plan_with(lot, &options(Method::Auto, 30_000))
}

pub fn lot_of(example: &str, index: usize) -> Value {
    serde_json::from_str::<Value>(example).unwrap()["lots"][index].take()
}

pub fn pieces_cut(plan: &LotPlan) -> u64 {
    plan.patterns.iter().map(|pattern| pattern.count * pattern.pieces.len() as u64).sum()
}
