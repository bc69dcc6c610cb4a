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
Buy 1 bar · No plan cuts more
Cost 14.50 · Yield 73.83% · Pieces 3 · Patterns 1
1 piece cannot be cut

Oak
===
Yield 73.83% · No plan cuts more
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
    let (job, plan) = planned(job(&json!({"kind": "sheet", "stock": [{"length": 3000, "width": 1000}],
        "parts": [{"length": 1500, "width": 250, "rotate": false}]})));
    let svg = to_svg(&job, &plan).unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let size = |class: &str| {
        let group =
            document.descendants().find(|node| node.attribute("class").is_some_and(|name| name.starts_with(class)));
        ["width", "height"]
            .map(|side| group.unwrap().first_element_child().unwrap().attribute(side).unwrap().parse::<f64>().unwrap())
    };
    assert_eq!((size("stock"), size("piece")), ([900.0, 300.0], [450.0, 75.0]));
}

#[test]
fn names_stay_text() {
    for (name, shown) in
        [("<b>x</b> & \"y\"", "<b>x</b> & \"y\""), ("棚板", "棚板"), ("a\r\nb\u{1b}[2J\u{ffff}", "a b [2J")]
    {
        let (job, plan) = planned(job(&json!({"name": name, "kind": "sheet",
            "stock": [{"name": name, "length": 1000, "width": 1000}], "parts": [{"name": name, "length": 900, "width": 900}]})));
        let svg = to_svg(&job, &plan).unwrap();
        let document = roxmltree::Document::parse(&svg).unwrap();
        assert!(document.descendants().all(|node| !node.has_tag_name("b")));
        assert!(document.descendants().any(|node| node.text() == Some(&format!("A {shown}"))), "{svg}");
        let text = to_text(&job, &plan).unwrap();
        assert!(text.lines().any(|line| line == shown) && !text.contains('\u{1b}'), "{text}");
    }
}

#[test]
fn a_wrong_plan_is_not_exported() {
    let (job, mut plan) = planned(job(&json!({"kind": "linear", "stock": [{"length": 10}], "parts": [{"length": 5}]})));
    plan.lots[0].patterns[0].pieces[0].part = 9;
    assert!(to_text(&job, &plan).is_err() && to_svg(&job, &plan).is_err());
}
