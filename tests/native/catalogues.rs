//! A shop checks an order against its catalogue.

use serde_json::{Value, json};

use crate::support::{run, scratch};

fn catalogue() -> Value {
    json!({"currency": "EUR", "materials": [{"name": "Oak", "kind": "sheet", "kerf": 3,
        "stock": [{"code": "OAK-1", "length": 2000, "width": 1000, "cost": 80, "quantity": 1}],
        "bands": [{"code": "TAPE", "name": "Tape", "cost": 1.5}], "prices": {"cut": 0.25, "cutCode": "SAW"}}]})
}

fn order() -> Value {
    let mut lot = catalogue()["materials"][0].take();
    lot["parts"] = json!([{"length": 900, "width": 1000, "banding": {"top": 0}}]);
    json!({"currency": "EUR", "lots": [lot]})
}

fn check(job: &Value, catalogue: &Value) -> (i32, String, String) {
    let job = scratch("job.json", job.to_string());
    let plan = scratch(
        "plan.json",
        run(&["solve", &job, "--effort", "1000", "--format", "json"]).1,
    );
    run(&[
        "check",
        &job,
        &plan,
        "--catalogue",
        &scratch("catalogue.json", catalogue.to_string()),
        "--shopping-list",
    ])
}

#[test]
fn an_honest_order_gives_its_products_and_total() {
    let list: Value = serde_json::from_str(&check(&order(), &catalogue()).1).unwrap();
    let lines = list["lines"]
        .as_array()
        .unwrap()
        .iter()
        .map(|line| json!([line["code"], line["quantity"], line["cost"]]));
    assert_eq!(
        Value::from_iter(lines),
        json!([["OAK-1", 1, 80], ["TAPE", 0.9, 1.35], ["SAW", 1, 0.25]])
    );
    assert_eq!(list["total"], 81.6);
}

#[test]
fn an_order_on_other_terms_is_refused_by_field() {
    let lot = order()["lots"][0].take();
    for (place, value, field) in [
        ("/lots/0/stock/0/cost", json!(8), "lots[0].stock"),
        ("/lots/0/stock/0/code", json!("GOLD"), "lots[0].stock"),
        ("/lots/0/kerf", json!(null), "lots[0].kerf"),
        ("/lots/0/bands/0/cost", json!(0), "lots[0].bands"),
        (
            "/lots/0/bands/0/name",
            json!("Free"),
            "lots[0].bands[1].name",
        ),
        ("/lots/0/prices", json!({}), "lots[0].prices"),
        ("/lots/0/name", json!("Ash"), "lots[0].name"),
        ("/currency", json!("JPY"), "currency"),
        // The one sheet in stock would be sold twice.
        ("/lots", json!([lot, lot]), "lots"),
    ] {
        let mut job = order();
        *job.pointer_mut(place).unwrap() = value;
        let (status, list, errors) = check(&job, &catalogue());
        assert!(
            status == 2 && list.is_empty() && errors.contains(&format!(": {field}: ")),
            "{place}: {errors}"
        );
    }
}

#[test]
fn a_bad_catalogue_is_refused_by_field() {
    let (material, band) = (catalogue()["materials"][0].take(), json!({"name": "Tape"}));
    for (place, value, field) in [
        (
            "/materials/0/stock/0/width",
            json!("wide"),
            "materials[0].stock[0].width",
        ),
        ("/materials/0/name", json!(" "), "materials[0].name"),
        (
            "/materials/0/bands",
            json!([band, band]),
            "materials[0].bands[1].name",
        ),
        (
            "/materials/0",
            order()["lots"][0].take(),
            "materials[0].parts",
        ),
        (
            "/materials",
            json!([material, material]),
            "materials[1].name",
        ),
        ("/materials", json!([]), "materials"),
    ] {
        let mut catalogue = catalogue();
        *catalogue.pointer_mut(place).unwrap() = value;
        let (status, _, errors) = check(&order(), &catalogue);
        assert!(
            status == 2 && errors.contains(&format!("catalogue.json: {field}: ")),
            "{place}: {errors}"
        );
    }
}

#[test]
fn a_plan_cannot_save_the_price_of_its_cuts_by_leaving_them_out() {
    let job = scratch("job.json", order().to_string());
    let mut plan: Value =
        serde_json::from_str(&run(&["solve", &job, "--effort", "1000", "--format", "json"]).1)
            .unwrap();
    plan["lots"][0]["patterns"][0]["cuts"] = json!([]);
    let plan = scratch("plan.json", plan.to_string());
    assert_eq!(
        [
            run(&["check", &job, &plan]).0,
            run(&["check", &job, &plan, "--shopping-list"]).0
        ],
        [0, 2]
    );
}

#[test]
fn a_job_chooses_neither_the_currency_nor_the_measure_of_a_product() {
    let (mut catalogue, mut job) = (catalogue(), order());
    (catalogue["currency"], job["currency"]) = (json!(null), json!("JPY"));
    assert!(
        check(&job, &catalogue)
            .1
            .contains(r#""currency":"","total":81.6,"#)
    );

    let lot = |length, width| json!({"name": "Oak", "kind": "sheet", "stock": [{"length": length, "width": width}], "bands": [{"code": "FOOT"}]});
    let mut in_millimetres = lot(json!(2540), json!(1270));
    in_millimetres["parts"] = json!([{"length": 609.6, "width": 500, "banding": {"top": 0}}]);
    in_millimetres["prices"] = json!({"per": "ft"});
    let list = check(
        &json!({"lots": [in_millimetres]}),
        &json!({"unit": "in", "materials": [lot(json!(100), json!(50))]}),
    )
    .1;
    assert!(list.contains(r#""quantity":2,"per":"ft""#), "{list}");
}
