//! Rows and sheets of a list that give stock.

use kerfwise::Job;

use super::{assert_read, outline};
use crate::support::{import, options, run, scratch};

#[test]
fn stock_that_a_row_calls_a_remnant_is_owned() {
    let list = "Material,Length,Width,Qty,Status,Price\nOak,2440,1220,,to order,90\nOak,900,600,,remnant,\nOak,2440,1220,3,in stock,\n";
    let (job, _) = assert_read(list, &["Oak (sheet): / 2440×1220, 1 900×600, 3 2440×1220"]);
    let owned = job["lots"][0]["stock"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| row["owned"] == true);
    assert_eq!(Vec::from_iter(owned), [false, true, true]);
}

#[test]
fn beside_rows_called_parts_those_called_sheets_are_stock() {
    let list = "Type,Name,Length,Width,Qty,Material\nSheet,MDF 12,2440,1220,2,\nPart,Door,590,400,4,MDF 12\n";
    assert_read(
        list,
        &["MDF 12 (sheet): 4 Door 590×400 / 2 MDF 12 2440×1220"],
    );
}

#[test]
fn a_whole_sheet_that_is_called_so_is_stock() {
    assert_read(
        "Nom;Longueur;Largeur\nPanneau;2800;2070\nCôté;720;560\n",
        &["(sheet): 1 Côté 720×560 / Panneau 2800×2070"],
    );
}

#[test]
fn each_sheet_of_a_workbook_is_a_material_or_its_stock() {
    let workbook = include_bytes!("../../lists/sheets.xlsx");
    let (job, remarks) = import(workbook, &[]);
    assert_eq!(
        outline(&job),
        [
            "Oak 18 (sheet): 2 Side 720×560 / 2440×1220",
            "MDF 6 (sheet): 1 Back 700×500 / 2440×1220"
        ]
    );
    for remark in [
        "“Notes” is left out",
        "hidden sheet “Old”",
        "Oak 18, row 3 skipped",
        "the date 2024-05-08",
        "“Cherry 18”",
    ] {
        assert!(remarks.contains(remark), "{remark}: {remarks}");
    }
    assert_eq!(
        outline(&import(workbook, &["--sheet", "mdf 6"]).0),
        ["(sheet): 1 Back 700×500"]
    );
}

#[test]
fn a_list_of_stock_makes_a_job_that_can_be_planned() {
    let stock = scratch(
        "our-stock.csv",
        "Length,Width,Price\n# 3050,1220\n2440, 1220 ,\"€ 1.080,50\"\n",
    );
    assert_eq!(
        outline(&serde_json::from_str(&run(&["import", &stock]).1).unwrap()),
        ["(sheet): / 2440×1220"]
    );
    let (job, _) = import("2 x 1220 x 1220", &["--stock", &stock, "--kerf", "3"]);
    let job = Job::from_json(job.to_string()).unwrap();
    assert_eq!(
        kerfwise::solve(&job, &options(kerfwise::Method::Auto, 1_000))
            .unwrap()
            .lots[0]
            .cost,
        2161.0
    );
}
