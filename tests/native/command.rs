//! The command: its formats, its messages and its exit status.

use std::fs;

use kerfwise::Plan;

use crate::support::{run, scratch};

const HOUSE: &str = "www/examples/house.json";

#[test]
fn solve_prints_text_and_nothing_else_off_a_terminal() {
    let (status, output, errors) = run(&["solve", HOUSE, "--method", "rffd", "--effort", "100000"]);
    assert_eq!((status, errors.as_str()), (0, ""));
    assert!(
        output.contains("Timber 105×105, lot 1\n") && output.contains("Yield 95.76%"),
        "{output}"
    );
}

#[test]
fn the_format_follows_the_ending_of_the_output_file() {
    let path = scratch("plan.svg", "");
    assert_eq!(
        run(&["solve", HOUSE, "--effort", "100", "-o", &path]),
        (0, String::new(), String::new())
    );
    assert!(fs::read_to_string(path).unwrap().starts_with("<?xml"));
}

#[test]
fn check_passes_a_plan_from_solve_and_refuses_a_changed_one() {
    let (_, json, _) = run(&["solve", HOUSE, "--effort", "100", "--format", "json"]);
    assert_eq!(run(&["check", HOUSE, &scratch("right.json", &json)]).0, 0);

    let mut plan = Plan::from_json(json).unwrap();
    plan.lots[2].patterns[0].pieces[0].x = 9000.0;
    let (status, _, errors) = run(&["check", HOUSE, &scratch("wrong.json", plan.to_json())]);
    assert_eq!(status, 2);
    assert!(
        errors.contains(
            "wrong.json: lots[2].patterns[0]: pieces[0] lies in the trim or off the stock"
        ),
        "{errors}"
    );
}

#[test]
fn a_plan_that_leaves_parts_out_is_printed_with_status_3() {
    let job = r#"{"lots": [{"kind": "linear", "stock": [{"length": 10, "quantity": 1}], "parts": [{"length": 6, "quantity": 2}]}]}"#;
    let (status, output, _) = run(&["solve", &scratch("short.json", job), "--effort", "100"]);
    assert_eq!(status, 3);
    assert!(output.contains("1 not cut. The stock ran out."), "{output}");
}

#[test]
fn bad_input_has_status_2_and_names_file_field_and_cause() {
    let job = scratch(
        "bad.json",
        r#"{"lots": [{"kind": "linear", "stock": [{"length": 10}], "parts": [{"length": -6}]}]}"#,
    );
    let cases = [
        (
            vec!["solve", &job],
            "bad.json: lots[0].parts[0].length: This cannot be negative.",
        ),
        (vec!["solve", "no-such-file.json"], "no-such-file.json: "),
        (vec!["solve", HOUSE, "--method", "magic"], "r-rffd"),
        (vec!["solve", HOUSE, "--time", "nan"], "number of seconds"),
        (
            vec!["solve", HOUSE, "-o", "no/such/plan.pdf"],
            "cannot write that kind of file",
        ),
        (vec!["solve", HOUSE, "--threads", "0"], "--threads"),
        (
            vec!["solve", HOUSE, "--ga-population", "1"],
            "ga.population: This must be from 4 to 10,000.",
        ),
    ];
    for (arguments, expected) in cases {
        let (status, output, errors) = run(&arguments);
        assert_eq!((status, output.as_str()), (2, ""));
        assert!(errors.contains(expected), "{errors}");
    }
}

#[test]
fn an_output_that_cannot_be_written_has_status_1() {
    assert_eq!(
        run(&[
            "solve",
            HOUSE,
            "--effort",
            "1",
            "-o",
            "no/such/folder/plan.txt"
        ])
        .0,
        1
    );
}

#[test]
fn advise_reads_lengths_with_units_and_answers_in_text_and_json() {
    let advise = |more: &[&str]| {
        run(&[
            &["advise", "www/examples/panels.json", "--method", "strips"],
            more,
        ]
        .concat())
    };
    let (status, text, _) = advise(&["--min", "8'", "--max", "3.66 m", "--ignore-stock"]);
    assert!(
        status == 0 && text.starts_with("Board: Order 3420 mm\n  Material 50.07 m²"),
        "{text}"
    );
    assert!(
        text.contains("3170 mm · 13 sheets · 50.28 m²") && text.contains("12 × 3420 × 1220 mm"),
        "{text}"
    );

    let (_, json, _) = advise(&["--min", "2440", "--max", "3660", "--format", "json"]);
    assert!(
        json.contains(
            r#""lots":[{"lengths":[3420],"material":50068800,"status":"feasible","plan":{"#
        ),
        "{json}"
    );

    let (status, _, errors) = advise(&["--min", "-5", "--max", "3660"]);
    assert!(
        status == 2 && errors.contains("min: This cannot be negative."),
        "{errors}"
    );
}
