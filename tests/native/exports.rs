//! Plans as text and as SVG.

use kerfwise::export::{to_svg, to_text};
use kerfwise::{Job, Method, Plan};
use serde_json::json;

use crate::support::{job, job_in, options, solve};

fn planned(job: Job) -> (Job, Plan) {
    let plan = solve(&job, &options(Method::Auto, 10_000));
    (job, plan)
}

#[test]
fn text_leads_with_the_answer_and_shows_sizes_as_typed() {
    let (job, plan) = planned(job_in(
        "in",
        &json!({"name": "Oak", "kind": "linear", "kerf": "1/8", "minOffcut": 12, "stock": [{"length": "8'", "cost": 14.5}],
            "parts": [{"name": "Leg", "length": "23 5/8", "quantity": 3}, {"length": 100}]}),
    ));
    let expected = "\
Buy 1 bar · No plan cuts more length or area
Cost 14.50 · Yield 73.83% · Pieces 3 · Patterns 1 · Cuts 3
1 piece cannot be cut

Oak
===
Yield 73.83% · No plan cuts more length or area
  1 × 8' = 14.50
  ! B 100: 1 not cut. It fits no stock: the largest gives 96 in.

Pattern 1: 1 bar of 8'
  A   Leg · 23 5/8 (3×)
      Offcut · 24 3/4
";
    assert_eq!(to_text(&job, &plan).unwrap(), expected);
}

#[test]
fn a_diagram_is_to_scale() {
    let (job, plan) = planned(job(
        &json!({"kind": "sheet", "stock": [{"length": 3000, "width": 1000}],
        "parts": [{"length": 1500, "width": 250, "rotate": false}]}),
    ));
    let svg = to_svg(&job, &plan).unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let size = |class: &str| {
        let group = document.descendants().find(|node| {
            node.attribute("class")
                .is_some_and(|name| name.starts_with(class))
        });
        ["width", "height"].map(|side| {
            group
                .unwrap()
                .first_element_child()
                .unwrap()
                .attribute(side)
                .unwrap()
                .parse::<f64>()
                .unwrap()
        })
    };
    assert_eq!(
        (size("stock"), size("piece")),
        ([900.0, 300.0], [450.0, 75.0])
    );
}

#[test]
fn names_stay_text() {
    for (name, shown) in [
        ("<b>x</b> & \"y\"", "<b>x</b> & \"y\""),
        ("棚板", "棚板"),
        ("=1+1", "=1+1"),
        ("a\r\nb\u{1b}[2J\u{ffff}", "a\nb [2J"),
    ] {
        let (job, plan) = planned(job(&json!({"name": name, "kind": "sheet",
            "stock": [{"name": name, "length": 1000, "width": 1000}], "parts": [{"name": name, "length": 900, "width": 900}]})));
        let svg = to_svg(&job, &plan).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        assert!(document.descendants().all(|node| !node.has_tag_name("b")));
        assert!(
            document
                .descendants()
                .any(|node| node.text() == Some(&format!("A {shown}"))),
            "{svg}"
        );
        let text = to_text(&job, &plan).unwrap();
        assert!(
            text.lines().any(|line| line == shown.replace('\n', " ")) && !text.contains('\u{1b}'),
            "{text}"
        );
    }
}

#[test]
fn a_wrong_plan_is_not_exported() {
    let (job, mut plan) = planned(job(
        &json!({"kind": "linear", "stock": [{"length": 10}], "parts": [{"length": 5}]}),
    ));
    plan.lots[0].patterns[0].pieces[0].part = 9;
    assert!(to_text(&job, &plan).is_err() && to_svg(&job, &plan).is_err());
}

#[test]
fn banding_comes_off_the_cut_size_and_goes_on_the_bill_with_the_cuts() {
    let lot = json!({"kind": "sheet", "kerf": 4, "trim": {"top": 10}, "subtractBanding": true, "prices": {"cut": 0.5, "cutLength": 2},
        "bands": [{"name": "Oak", "thickness": 2, "cost": 1.5}, {"thickness": 0.5}], "stock": [{"length": 2000, "width": 606, "cost": 40}],
        "parts": [{"name": "Door", "length": 1000, "width": 600, "quantity": 2, "banding": {"top": 0, "bottom": 0, "left": 0, "right": 1}}]});
    let (job, plan) =
        planned(Job::from_json(json!({"currency": "eur", "lots": [lot]}).to_string()).unwrap());
    let text = to_text(&job, &plan).unwrap();
    // One trim of 2 m, and two cuts of 0.596 m. The doors fit one sheet only at their cut size.
    for line in [
        "Cost €55.68 ·",
        "Cuts 2 · 1.2 m · Trim cuts 1 · 2.0 m",
        "Banding · Oak: 5.20 m = €7.80",
        "Banding · Band 2: 1.20 m\n",
        "Cuts, with trims: 3 = €1.50",
        "Cut length, with trims: 3.19 m = €6.38",
        "Door · 997.5 × 596 · Oak: top, bottom and left · Band 2: right · finished 1000 × 600",
    ] {
        assert!(text.contains(line), "{line}: {text}");
    }
    assert_eq!(plan.lots[0].cost, 40.0);
}

#[test]
fn banding_turns_with_its_piece() {
    let (job, plan) = planned(job(
        &json!({"kind": "sheet", "bands": [{}], "stock": [{"length": 900, "width": 500}],
        "parts": [{"length": 500, "width": 900, "banding": {"top": 0}}]}),
    ));
    assert!(
        to_svg(&job, &plan)
            .unwrap()
            .contains(r#"class="band band-0" d="M897.5 2.5L897.5 497.5""#)
    );
}

#[test]
fn a_piece_too_small_for_its_mark_has_it_on_a_line_and_its_size_in_the_key() {
    let (job, plan) = planned(job(
        &json!({"kind": "sheet", "stock": [{"length": 2800, "width": 2070}],
        "parts": [{"length": 2000, "width": 900}, {"length": 20, "width": 15}]}),
    ));
    let svg = to_svg(&job, &plan).unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let callouts = document
        .descendants()
        .filter(|node| node.attribute("class") == Some("callout"));
    assert_eq!(
        callouts
            .map(|node| node.last_child().unwrap().text().unwrap())
            .collect::<Vec<_>>(),
        ["B"]
    );
    assert!(svg.contains(">20 × 15<"));
}

#[test]
fn bad_banding_and_money_name_their_fields() {
    let lot = json!({"kind": "sheet", "subtractBanding": true, "bands": [{"thickness": 6, "cost": -1}], "prices": {"cut": "free"},
        "stock": [{"length": 100, "width": 100}],
        "parts": [{"length": 50, "width": 12, "banding": {"top": 0, "bottom": 0}}, {"length": 5, "width": 5, "banding": {"left": 1}}]});
    let error =
        Job::from_json(json!({"currency": "euros", "lots": [lot]}).to_string()).unwrap_err();
    let fields: Vec<_> = error
        .fields()
        .map(|field| field.trim_start_matches("lots[0]."))
        .collect();
    assert_eq!(
        fields,
        [
            "currency",
            "bands[0].cost",
            "prices.cut",
            "parts[0].width",
            "parts[1].banding"
        ]
    );
}

#[test]
fn the_headline_and_the_verdict_claim_no_more_than_is_so() {
    let first_line = |lot: serde_json::Value| {
        let job = crate::support::job(&lot);
        let plan = crate::support::solve(
            &job,
            &crate::support::options(kerfwise::Method::Auto, 1_000),
        );
        kerfwise::export::to_text(&job, &plan)
            .unwrap()
            .lines()
            .next()
            .unwrap()
            .to_owned()
    };
    let parts = json!([{"length": 900, "quantity": 2}]);
    let short = json!({"kind": "linear", "stock": [{"length": 1000, "quantity": 1, "owned": true}], "parts": parts});
    assert_eq!(
        first_line(short),
        "The stock is not enough · No plan cuts more length or area"
    );
    let sawn = json!({"kind": "linear", "stock": [{"length": 1000, "cost": 5}], "prices": {"cut": 1}, "parts": parts});
    assert_eq!(first_line(sawn), "Buy 2 bars · Proven least cost of stock");
}
