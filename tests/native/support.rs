use std::collections::BTreeMap;
use std::path::Path;
use std::process::Command;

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
    plan.patterns
        .iter()
        .map(|pattern| pattern.count * pattern.pieces.len() as u64)
        .sum()
}

/// The command's exit status, standard output and standard error.
pub fn run(arguments: &[&str]) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_kerfwise"))
        .args(arguments)
        .output()
        .unwrap();
    let [text, errors] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), text, errors)
}

/// Each test has a folder of its own.
pub fn scratch(name: &str, contents: impl AsRef<[u8]>) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join(std::thread::current().name().unwrap().replace(':', "-"));
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(name), contents).unwrap();
    folder.join(name).to_str().unwrap().to_owned()
}

/// The job in a cut list, and what was said of it.
pub fn import(contents: impl AsRef<[u8]>, options: &[&str]) -> (Value, String) {
    let (status, job, remarks) = run(&[&["import", &scratch("list", contents)], options].concat());
    assert_eq!(status, 0, "{remarks}");
    (serde_json::from_str(&job).unwrap(), remarks)
}

pub fn import_error(contents: impl AsRef<[u8]>, options: &[&str]) -> String {
    let (status, job, remarks) = run(&[&["import", &scratch("list", contents)], options].concat());
    assert_eq!((status, job.as_str()), (2, ""), "{remarks}");
    remarks
}

/// Each row by its headers.
pub fn csv_rows(text: &str) -> Vec<BTreeMap<String, String>> {
    csv::Reader::from_reader(text.as_bytes())
        .deserialize()
        .map(Result::unwrap)
        .collect()
}
