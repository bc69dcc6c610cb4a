//! Where a list can be read in two ways, the command asks, and each option that it names settles
//! it.

use serde_json::{Value, json};

use super::{assert_read, of_parts, outline};
use crate::support::{import, import_error};

/// Returns the job that each of the answers gives, after checking the question's words and options.
#[track_caller]
fn answers<const N: usize>(list: &str, question: &str, options: [&str; N]) -> [Value; N] {
    let error = import_error(list, &[]);
    assert!(error.contains(question), "{error}");
    options.map(|option| {
        assert!(error.contains(&format!("  {option} → ")), "{error}");
        import(list, &Vec::from_iter(option.split(' '))).0
    })
}

#[test]
fn an_unknown_column_that_could_be_a_size() {
    let list = "Name,Length,Qty,Reach\nSide,720,2,560\nShelf,564,3,500\n";
    let [panels, bars] = answers(
        list,
        "column 4 (560; 500)",
        ["--column 4=width", "--column 4=unused"],
    );
    assert_eq!(
        outline(&panels),
        ["(sheet): 2 Side 720×560, 3 Shelf 564×500"]
    );
    assert_eq!(outline(&bars), ["(linear): 2 Side 720, 3 Shelf 564"]);

    let [job] = answers(
        "Item,Qty,Reach\n1,4,1200\n",
        "column 3",
        ["--column 3=length"],
    );
    assert_eq!(outline(&job), ["(linear): 4 1 1200"]);
}

#[test]
fn a_header_in_no_known_language_is_a_header_all_the_same() {
    let list = "Jina,Urefu,Upana,Idadi,Eneo\nSide,720,560,2,0.806\nShelf,564,540,3,0.914\nBack,1200,600,1,0.72\n";
    let (_, remarks) = assert_read(
        list,
        &["(sheet): 2 Side 720×560, 3 Shelf 564×540, 1 Back 1200×600"],
    );
    assert!(
        remarks.contains("2 “Urefu” → Length (guessed)") && !remarks.contains("skipped"),
        "{remarks}"
    );
}

#[test]
fn sizes_that_are_tiny_in_millimetres() {
    let list = "Name,Length,Width\nSide,72,30\nShelf,56,28\n";
    let jobs = answers(list, "Which unit", ["--unit in", "--unit cm", "--unit mm"]);
    assert_eq!(jobs.map(|job| job["unit"].clone()), ["in", "cm", "mm"]);
    for (list, unit) in [
        ("Length,Width\n29.4375,23.5\n", "in"),
        ("Length,Width,Thickness\n72,30,0.75\n", "in"),
        ("Length;Width;Thickness\n71,6;56;18\n", "cm"),
        ("Length,Width,Thickness\n120,80,3\n", "mm"),
    ] {
        assert_eq!(import(list, &[]).0["unit"], unit, "{list}");
    }
}

#[test]
fn quantities_under_an_assembly_that_is_made_several_times() {
    let list =
        "Name,Length,Width,Qty\nBase unit,,,3\nSide,720,560,2\nWall unit,,,1\nSide,720,300,2\n";
    let [each, total] = answers(
        list,
        "“Base unit” is made 3 times",
        ["--quantities each", "--quantities total"],
    );
    assert_eq!(of_parts(&each, "quantity"), json!([6, 2]));
    assert_eq!(of_parts(&total, "quantity"), json!([2, 2]));
    assert_eq!(
        of_parts(&each, "reference"),
        json!(["Base unit", "Wall unit"])
    );
}

#[test]
fn a_first_row_that_has_lost_its_length_is_no_assembly() {
    for length in ["", "NaN", "#N/A"] {
        let list = format!("Name,Length,Width,Qty\nSide,{length},560,2\nShelf,764,540,4\n");
        let (_, remarks) = assert_read(list, &["(sheet): 4 Shelf 764×540"]);
        assert!(remarks.contains("1 row could not be read"), "{remarks}");
    }
}

#[test]
fn a_vertical_grain_with_no_height() {
    let list = "Length,Width,Grain\n720,400,vertical\n400,720,vertical\n";
    let [along, across] = answers(
        list,
        "vertical grain",
        ["--vertical length", "--vertical width"],
    );
    assert_eq!(of_parts(&along, "length"), json!([720, 400]));
    assert_eq!(of_parts(&across, "length"), json!([400, 720]));
}

#[test]
fn a_second_table_with_the_same_sizes_but_other_quantities() {
    let list = "Name,Length,Qty\nLeg,720,4\nRail,900,2\n\nBar,Length\n1,720\n1,900\n";
    let [once, twice] = answers(
        list,
        "mostly the same sizes",
        ["--list 2=skip", "--list 2=parts"],
    );
    assert_eq!(of_parts(&once, "quantity"), json!([4, 2]));
    assert_eq!(of_parts(&twice, "quantity"), json!([4, 2, 1, 1]));
}

#[test]
fn parts_that_are_whole_sheets() {
    let list = "Material,Length,Width\nOak,2440,1220\nMDF,2800,2070\n";
    let [parts, stock] = answers(
        list,
        "parts to cut, or stock",
        ["--list 1=parts", "--list 1=stock"],
    );
    assert_eq!(outline(&parts)[0], "Oak (sheet): 1 2440×1220");
    assert_eq!(outline(&stock)[0], "Oak (sheet): / 2440×1220");
}
