//! What a program needs around a search: progress, cancelling, and the parts behind a plan's
//! indices.

use std::num::NonZeroUsize;
use std::ops::ControlFlow;

use kerfwise::{AdviseOptions, Job, Method, Progress};
use serde_json::json;

use crate::support::{PANELS, job, options};

/// No search could spend this, so a test that is given it ends only if cancelling works.
const ENDLESS_EFFORT: u64 = u64::MAX;

/// Makes an order with so many sizes that no search proves it at once.
fn hard_job() -> Job {
    let part = |row: u64| json!({"length": 300 + row * 37 % 500, "width": 200 + row * 53 % 400, "quantity": 3});
    let parts: Vec<_> = (0..40).map(part).collect();
    job(
        &json!({"kind": "sheet", "kerf": 3, "stock": [{"length": 2800, "width": 2070}], "parts": parts}),
    )
}

#[test]
fn progress_rises_and_leaves_the_plan_as_it_is() {
    let job = Job::from_json(PANELS).unwrap();
    let options = options(Method::Auto, 20_000);
    let mut reports = Vec::new();
    let plan = kerfwise::solve_with_progress(&job, &options, |progress| {
        reports.push(progress);
        ControlFlow::Continue(())
    });
    assert_eq!(plan.unwrap(), kerfwise::solve(&job, &options).unwrap());

    let first = reports.first().unwrap();
    let last = reports.last().unwrap();
    assert_eq!((first.share_done, first.has_plan), (0.0, false));
    assert_eq!((last.share_done, last.has_plan), (1.0, true));
    assert!(reports.is_sorted_by_key(|progress| progress.share_done));
}

#[test]
fn a_search_that_is_cancelled_at_once_still_gives_a_right_plan() {
    let job = hard_job();
    let mut options = options(Method::Auto, ENDLESS_EFFORT);
    options.threads = NonZeroUsize::new(2);
    let mut calls = 0;
    let cancel = |_| {
        calls += 1;
        ControlFlow::Break(())
    };
    let plan = kerfwise::solve_with_progress(&job, &options, cancel).unwrap();
    assert_eq!(calls, 1);
    assert!(plan.lots[0].unplaced.is_empty());
    kerfwise::check(&job, &plan).unwrap();
}

#[test]
fn cancelled_advice_is_the_best_so_far() {
    let job = hard_job();
    let mut options = AdviseOptions::new(2400.0, 3200.0);
    options.sizes = 2;
    options.effort = Some(ENDLESS_EFFORT);
    let cancel_once_planned = |progress: Progress| {
        if progress.has_plan {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    };
    let advice = kerfwise::advise_with_progress(&job, &options, cancel_once_planned).unwrap();
    let (job, plan) = advice.apply(&job);
    kerfwise::check(&job, &plan).unwrap();
}

#[test]
fn a_piece_leads_to_its_part_and_its_region() {
    // The door fits only if it is turned, and is sawn 2 mm narrower for its band.
    let job = job(&json!({
        "kind": "sheet", "trim": {"left": 10, "top": 5},
        "bands": [{"thickness": 2}], "subtractBanding": true,
        "stock": [{"length": 500, "width": 1000}],
        "parts": [
            {"enabled": false},
            {"name": "Door", "reference": "K1", "note": "Oil it", "length": 900, "width": "40 cm", "banding": {"top": 0}},
        ],
    }));
    let plan = kerfwise::solve(&job, &options(Method::Auto, 1_000)).unwrap();
    let piece = &plan.lots[0].patterns[0].pieces[0];

    let part = job.part(0, piece.part).unwrap();
    assert_eq!(
        [part.name, part.reference, part.note],
        ["Door", "K1", "Oil it"]
    );
    assert_eq!((part.size.length, part.size.width), (900.0, Some(398.0)));
    assert_eq!(part.quantity, 1);

    let region = job.region_of(0, piece).unwrap();
    assert_eq!((region.x, region.y), (10.0, Some(5.0)));
    assert_eq!((region.length, region.width), (398.0, Some(900.0)));

    assert_eq!([job.part(0, 0), job.part(0, 2), job.part(1, 1)], [None; 3]);
    assert_eq!(job.region_of(1, piece), None);
}
