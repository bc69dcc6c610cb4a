//! Advice on the stock length as plain text. It goes before the plan that is advised.

use crate::draw::{LotView, one_line};
use crate::messages::{Locale, say};
use crate::model::{Advice, Comparison, Job, LotAdvice, Status, Trial};

/// Beside the advised length, this many others are listed, each with another number of bars or
/// sheets.
const RUNNERS_UP: usize = 3;
/// A length that takes more than this many times the least material is not worth listing.
const WORST_RUNNER_UP: f64 = 1.1;

/// Writes the advice for every lot. `job` is the one that was advised on, with its own stock.
pub fn document(job: &Job, advice: &Advice) -> String {
    let locale = &Locale::english();
    let mut text = String::new();
    for (index, (lot, advice)) in job.lots.iter().zip(&advice.lots).enumerate() {
        let view = LotView {
            index,
            lot: &advice.restocked(lot, job.unit),
            plan: &advice.plan,
            unit: job.unit,
            currency: job.currency,
            locale,
        };
        for line in lot_lines(&view, advice) {
            text += &one_line(&line);
            text.push('\n');
        }
        text.push('\n');
    }
    text
}

fn lot_lines(view: &LotView, advice: &LotAdvice) -> Vec<String> {
    let locale = view.locale;
    let amounts = view.amounts();
    let heading = |text: String| format!("{}: {text}", view.title());
    if advice.material == 0.0 {
        return vec![
            heading(say!(locale, "advice-nothing")),
            format!("  {}", say!(locale, "advice-nothing-why")),
        ];
    }

    let lengths = amounts.lengths(&advice.lengths);
    let comparison = advice.comparison.as_ref();
    let mut lines = if comparison.is_some_and(|comparison| comparison.keep) {
        vec![
            heading(say!(locale, "advice-keep")),
            format!("  {}", say!(locale, "advice-keep-why")),
            format!("  {}:", say!(locale, "advice-instead", lengths = lengths)),
        ]
    } else {
        vec![heading(say!(locale, "advice-order", lengths = lengths))]
    };
    lines.push(format!(
        "  {} {} · {}",
        say!(locale, "advice-material"),
        amounts.material(advice.material),
        amounts.verdict(advice.status == Status::Optimal)
    ));
    for charge in view.bill().stock_charges() {
        lines.push(format!("  {}", view.charge_text(&charge)));
    }
    if let Some(comparison) = comparison {
        lines.push(format!("  {}", comparison_text(view, comparison)));
    }

    let others = runners_up(advice);
    if !others.is_empty() {
        lines.push(format!("  {}", say!(locale, "advice-others")));
    }
    for trial in others {
        lines.push(format!("    {}", amounts.trial(trial)));
    }
    lines
}

/// Says what the lot's present stock would come to.
fn comparison_text(view: &LotView, comparison: &Comparison) -> String {
    let locale = view.locale;
    if !comparison.present_plan.unplaced.is_empty() {
        return say!(locale, "adviser-present-short");
    }
    let material = view.amounts().material(comparison.present_material);
    match (comparison.total, comparison.present_total) {
        (Some(total), Some(present)) => say!(
            locale,
            "advice-totals",
            total = view.money(total),
            present = view.money(present),
            material = material
        ),
        _ => say!(locale, "advice-present", material = material),
    }
}

/// Picks the next best lengths. Of neighbouring lengths that take as many bars or sheets, only the
/// first is worth a line.
fn runners_up(advice: &LotAdvice) -> Vec<&Trial> {
    let mut others: Vec<&Trial> = advice.tried.iter().collect();
    others.dedup_by_key(|trial| (trial.lengths.len(), trial.count));
    others.retain(|trial| {
        trial.lengths != advice.lengths && trial.material <= WORST_RUNNER_UP * advice.material
    });
    others.sort_by(|one, other| one.material.total_cmp(&other.material));
    others.truncate(RUNNERS_UP);
    others
}
