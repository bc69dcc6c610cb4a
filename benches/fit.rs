//! `cargo bench`: first and best fit pattern by pattern, beside the same piece by piece, as the quantities grow.

#[path = "../src/solve/linear/fit/piecewise.rs"]
mod piecewise;

use std::error::Error;
use std::time::Instant;

use kerfwise::{Job, Method, Options};
use serde_json::json;

const BAR: u64 = 6_000;
/// More would not fit in memory piece by piece.
const MOST_SINGLE_PIECES: u64 = 10_000_000;

fn main() -> Result<(), Box<dyn Error>> {
    let lengths: Vec<u64> = (0..1_000).map(|index| 3_097 - 3 * index).collect();
    for quantity in [100, 10_000, 1_000_000] {
        let parts: Vec<_> = lengths
            .iter()
            .map(|length| json!({"length": length, "quantity": quantity}))
            .collect();
        let lot = json!({"kind": "linear", "stock": [{"length": BAR, "cost": 1}], "parts": parts});
        let job = Job::from_json(json!({"lots": [lot]}).to_string())?;
        let count = quantity * lengths.len() as u64;

        for method in [Method::Ffd, Method::Bfd] {
            let mut options = Options::default();
            options.method = method;
            let start = Instant::now();
            let bars = kerfwise::solve(&job, &options)?.lots[0].cost;
            print!(
                "{} of {count} pieces, {bars} bars: by pattern {:.3?}",
                method.name(),
                start.elapsed()
            );

            if count <= MOST_SINGLE_PIECES {
                let pieces: Vec<u64> = lengths
                    .iter()
                    .flat_map(|&length| vec![length; quantity as usize])
                    .collect();
                let baseline = if method == Method::Ffd {
                    piecewise::first_fit
                } else {
                    piecewise::best_fit
                };
                let mut stock = [piecewise::Stock {
                    length: BAR,
                    supply: u64::MAX,
                }];
                let start = Instant::now();
                assert_eq!(baseline(&pieces, &mut stock).len() as f64, bars);
                print!(", by piece {:.3?}", start.elapsed());
            }
            println!();
        }
    }
    Ok(())
}
