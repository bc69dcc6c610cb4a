//! Follows the cut steps on a simulated saw. It knows only what a person is told: what to take, which way to cut, and
//! where to set the fence.

use std::collections::BTreeMap;

use proptest::prelude::*;
use serde_json::{Value, json};

use crate::properties::{lot, seeded};
use crate::support::{csv_rows, run, scratch};

/// Length and width in nanometres.
type Board = [i64; 2];

fn nanometres(millimetres: &Value) -> i64 {
    (millimetres.as_f64().unwrap_or(0.0) * 1e6).round() as i64
}

fn board(row: &Value) -> Board {
    [nanometres(&row["length"]), nanometres(&row["width"]).max(1)]
}

/// The pieces that one bar or sheet ends as, by the marks that they are given.
fn saw(stock: Board, kerf: i64, steps: &[&BTreeMap<String, String>]) -> Vec<(String, Board)> {
    let (mut bench, mut finished) = (BTreeMap::from([("stock".to_owned(), stock)]), Vec::new());
    for step in steps {
        let in_hand = bench
            .remove(&step["take"])
            .expect("what is taken is on the bench");
        assert!(
            !bench.contains_key("rest"),
            "nothing is put down without a number"
        );
        let axis =
            usize::from(["rip", "trim top", "trim bottom"].contains(&step["action"].as_str()));
        let fence = nanometres(&step["fence"].parse().unwrap());
        assert!(
            0 < fence && fence < in_hand[axis],
            "the blade meets the board"
        );
        let blade = if step["action"].starts_with("trim") {
            0
        } else {
            kerf
        };
        for (name, side) in [
            (&step["gives"], fence),
            (&step["leaves"], in_hand[axis] - fence - blade),
        ] {
            let mut piece = in_hand;
            piece[axis] = side;
            match name.split_once(' ') {
                Some(("part", mark)) => finished.push((mark.to_owned(), piece)),
                _ if name == "waste" || name == "offcut" => {}
                _ => assert_eq!(bench.insert(name.clone(), piece), None),
            }
        }
    }
    assert_eq!(bench, BTreeMap::new());
    finished
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_steps_give_exactly_the_ordered_pieces(lot in prop_oneof![1 => lot("linear"), 3 => lot("sheet")]) {
        let job = scratch("job.json", json!({"lots": [lot]}).to_string());
        let solve = |format: &[&str]| run(&[&["solve", &job, "--effort", "3000"], format].concat()).1;
        let plan = serde_json::from_str::<Value>(&solve(&["--format", "json"])).unwrap()["lots"][0].take();
        let steps = csv_rows(&solve(&["--table", "cuts"]));

        let parts = lot["parts"].as_array().unwrap();
        let mut owed: Vec<i64> = parts.iter().map(|part| part["quantity"].as_i64().unwrap()).collect();
        for row in plan["unplaced"].as_array().unwrap() {
            owed[row["part"].as_u64().unwrap() as usize] -= row["quantity"].as_i64().unwrap();
        }
        for (pattern, number) in plan["patterns"].as_array().unwrap().iter().zip(1..) {
            let own: Vec<_> = steps.iter().filter(|step| step["pattern"] == number.to_string()).collect();
            let stock = board(&lot["stock"][pattern["stock"].as_u64().unwrap() as usize]);
            let pieces = match own[..] {
                [] => vec![(char::from(b'A' + pattern["pieces"][0]["part"].as_u64().unwrap() as u8).to_string(), stock)],
                _ => saw(stock, nanometres(&lot["kerf"]), &own),
            };
            for (mark, [length, width]) in pieces {
                let row = usize::from(mark.as_bytes()[0] - b'A');
                let ordered = board(&parts[row]);
                prop_assert!(ordered == [length, width] || parts[row]["rotate"] == true && ordered == [width, length]);
                owed[row] -= pattern["count"].as_i64().unwrap();
            }
        }
        prop_assert!(owed.iter().all(|&pieces| pieces == 0), "{owed:?}");
    }
}
