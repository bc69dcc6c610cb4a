//! `kerfwise import`, from the outside.

mod documents;
mod doubts;
mod left_out;
mod lines;
mod misread;
mod resaved;
mod shapes;
mod stock;
mod workbooks;

use serde_json::Value;

use crate::support::import;

/// `Oak 18 mm (sheet): 2 Side 720×560` for each lot, with its stock after a slash.
pub fn outline(job: &Value) -> Vec<String> {
    let plain = |value: &Value| {
        value.as_str().map_or_else(
            || {
                if value.is_null() {
                    String::new()
                } else {
                    value.to_string()
                }
            },
            str::to_owned,
        )
    };
    let row = |row: &Value| {
        let size = [&row["length"], &row["width"]].map(plain).join("×");
        format!(
            "{} {} {}",
            plain(&row["quantity"]),
            plain(&row["name"]),
            size.trim_end_matches('×')
        )
    };
    let rows = |rows: &Value| {
        rows.as_array()
            .unwrap()
            .iter()
            .map(row)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let lot = |lot: &Value| {
        let text = format!(
            "{} ({}): {} / {}",
            plain(&lot["name"]),
            plain(&lot["kind"]),
            rows(&lot["parts"]),
            rows(&lot["stock"])
        );
        text.split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
            .trim_end_matches(" /")
            .to_owned()
    };
    job["lots"].as_array().unwrap().iter().map(lot).collect()
}

#[track_caller]
pub fn assert_read(list: impl AsRef<[u8]>, lots: &[&str]) -> (Value, String) {
    let (job, remarks) = import(list, &[]);
    assert_eq!(outline(&job), lots, "{remarks}");
    (job, remarks)
}

/// One field of every part of a job.
pub fn of_parts(job: &Value, field: &str) -> Value {
    let lots = job["lots"].as_array().unwrap();
    let parts = lots.iter().flat_map(|lot| lot["parts"].as_array().unwrap());
    parts.map(|part| part[field].clone()).collect()
}
