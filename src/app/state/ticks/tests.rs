use super::*;
use crate::draw::LotView;
use crate::messages::Locale;
use crate::model::JobFile;
use crate::saw;

/// A plan, and the cuts of each step as the first release showed them, by lot and pattern.
#[derive(Deserialize)]
struct Released {
    job: JobFile,
    plan: Plan,
    steps: Vec<Vec<Vec<Vec<usize>>>>,
}

fn released() -> Released {
    let text = std::fs::read_to_string("tests/released/a21e101/steps.json").unwrap();
    serde_json::from_str(&text).unwrap()
}

fn begun(cuts: &[usize]) -> PatternProgress {
    PatternProgress {
        copies: 0,
        cuts: cuts.iter().copied().collect(),
    }
}

#[test]
fn a_released_count_of_steps_becomes_the_cuts_that_those_steps_made() {
    let Released { job, plan, steps } = released();
    let job = job.validate().unwrap();
    for (lot, patterns) in steps.iter().enumerate() {
        for (pattern, steps) in patterns.iter().enumerate() {
            for count in 0..steps.len() {
                let key = format!("{lot}/{pattern}");
                let text = format!(r#"{{"{key}":{{"copies":0,"steps":{count}}}}}"#);
                let ticks = Ticks::read(&text, &job, &plan);
                assert_eq!(
                    ticks.of(PatternId { lot, pattern }),
                    begun(&steps[..count].concat())
                );

                // A tab that still runs the first release finds its own count in what is written
                // now.
                let written: BTreeMap<String, Stored> =
                    serde_json::from_str(&ticks.text(&job, &plan)).unwrap();
                assert_eq!(written[&key].steps, count);
            }
        }
    }
}

#[test]
fn stored_cuts_overrule_the_count_and_ticks_of_no_pattern_are_left_out() {
    let Released { job, plan, .. } = released();
    let job = job.validate().unwrap();
    let text = r#"{"0/0": {"copies": 0, "steps": 3, "cuts": [0]},
        "0/99": {"copies": 1, "steps": 1}, "x": {"copies": 1, "steps": 1}}"#;
    let ticks = Ticks::read(text, &job, &plan);
    assert_eq!(
        ticks,
        Ticks::default().with(PatternId { lot: 0, pattern: 0 }, begun(&[0]))
    );
    assert_eq!(Ticks::read(&ticks.text(&job, &plan), &job, &plan), ticks);
}

#[test]
fn the_steps_that_are_shown_tick_every_cut_once_and_can_all_be_taken_back() {
    let Released { job, plan, .. } = released();
    let job = job.validate().unwrap();
    let locale = Locale::english();
    for view in LotView::all(&job, &plan, &locale) {
        for pattern in &view.plan.patterns {
            let sequence = Sequence::new(
                &view.steps(pattern),
                &saw::cuts(view.lot, view.unit, pattern),
                job.unit,
            );
            let mut cuts = sequence.0.concat();
            cuts.sort_unstable();
            assert_eq!(cuts, Vec::from_iter(0..pattern.cuts.len()));

            let mut done = PatternProgress::default();
            assert_eq!(sequence.previous(&done), None);
            for step in 0..sequence.0.len() {
                assert_eq!(sequence.due(&done), step);
                let next = sequence.next(&done);
                assert_eq!(sequence.previous(&next), Some(done));
                done = next;
            }
            assert_eq!(done, PatternProgress::whole(1));
        }
    }
}

#[test]
fn ticks_name_the_same_cuts_however_the_steps_are_grouped() {
    let before = Sequence(vec![vec![0], vec![1, 2], vec![3], vec![4]]);
    let done = before.next(&before.next(&PatternProgress::default()));
    assert_eq!(done, begun(&[0, 1, 2]));

    let split = Sequence(vec![vec![0], vec![1], vec![2], vec![3], vec![4]]);
    assert_eq!(split.due(&done), 3);

    let merged = Sequence(vec![vec![0], vec![1, 2, 3], vec![4]]);
    assert_eq!(merged.due(&done), 1);
    assert_eq!(Vec::from_iter(merged.made(1, &done)), [true, true, false]);

    let reordered = Sequence(vec![vec![0], vec![4], vec![1, 2], vec![3]]);
    assert_eq!(reordered.due(&done), 1);
    assert!(reordered.is_ticked(2, &done));
    assert_eq!(reordered.due(&reordered.next(&done)), 3);
}
