//! A plan, and advice on its stock length, as plain text.

use crate::draw::{LotView, Overview, mark, one_line};
use crate::messages::{Locale, say};
use crate::model::{Advice, Job, Kind, Pattern, Piece, Plan, Status, Trial};

/// Beside the advised length, this many others are listed, each with another number of boards.
const RUNNERS_UP: usize = 3;
const WORST_RUNNER_UP: f64 = 1.1;

/// What goes before the plan at the advised lengths.
pub fn advice(job: &Job, advice: &Advice) -> String {
    let (locale, mut lines) = (&Locale::english(), Vec::new());
    for (index, (lot, advice)) in job.lots.iter().zip(&advice.lots).enumerate() {
        let view = LotView {
            index,
            lot,
            plan: &advice.plan,
            unit: job.unit,
            currency: job.currency,
            locale,
        };
        let amounts = view.amounts();
        let order = say!(
            locale,
            "advice-order",
            lengths = amounts.lengths(&advice.lengths)
        );
        lines.push(format!("{}: {order}", view.title()));
        let verdict = amounts.verdict(advice.status == Status::Optimal);
        lines.push(format!(
            "  {} {} · {verdict}",
            say!(locale, "advice-material"),
            amounts.material(advice.material)
        ));
        lines.extend(
            view.purchases()
                .iter()
                .map(|purchase| format!("  {}", view.charge_text(purchase))),
        );

        let mut others: Vec<&Trial> = advice.tried.iter().collect();
        others.dedup_by_key(|trial| (trial.lengths.len(), trial.count));
        others.retain(|trial| {
            trial.lengths != advice.lengths && trial.material <= WORST_RUNNER_UP * advice.material
        });
        others.sort_by(|one, other| one.material.total_cmp(&other.material));
        lines.extend(
            others
                .first()
                .map(|_| format!("  {}", say!(locale, "advice-others"))),
        );
        lines.extend(
            others
                .iter()
                .take(RUNNERS_UP)
                .map(|trial| format!("    {}", amounts.trial(trial))),
        );
        lines.push(String::new());
    }
    joined(&lines)
}

pub fn document(job: &Job, plan: &Plan, locale: &Locale) -> String {
    let views = LotView::all(job, plan, locale);
    let overview = Overview::new(&views, locale);
    let mut lines = Vec::from_iter((!job.name.is_empty()).then(|| job.name.clone()));
    lines.push(format!(
        "{} · {}",
        overview.headline,
        overview.verdict.text(locale)
    ));
    lines.push(overview.figure_texts().join(" · "));
    lines.extend(overview.shortfall);
    for view in &views {
        lot(view, &mut lines);
    }
    joined(&lines)
}

fn joined(lines: &[String]) -> String {
    lines.iter().map(|line| one_line(line) + "\n").collect()
}

fn lot(view: &LotView, lines: &mut Vec<String>) {
    let title = one_line(&view.title());
    let rule = "=".repeat(title.chars().count());
    lines.extend([String::new(), title, rule, view.subtitle()]);
    lines.extend(
        view.charges()
            .iter()
            .map(|charge| format!("  {}", view.charge_text(charge))),
    );
    lines.extend(
        view.unplaced()
            .iter()
            .map(|sentence| format!("  ! {sentence}")),
    );
    for (index, pattern) in view.plan.patterns.iter().enumerate() {
        let (number, stock) = view.pattern_title(index);
        lines.extend([String::new(), format!("{number}: {stock}")]);
        pieces(view, pattern, lines);
    }
}

/// A bar is described by its list of parts. A sheet needs each piece's place.
fn pieces(view: &LotView, pattern: &Pattern, lines: &mut Vec<String>) {
    let line = |part: Option<usize>, text: &str| {
        format!("  {:<3} {text}", part.map(mark).unwrap_or_default())
    };
    let mut key = view.key(pattern);
    if view.lot.kind == Kind::Sheet {
        key.retain(|entry| entry.part.is_none());
        lines.extend(
            pattern
                .pieces
                .iter()
                .map(|piece| line(Some(piece.part), &placed(view, piece))),
        );
    }
    lines.extend(key.iter().map(|entry| line(entry.part, &entry.full_text())));
}

fn placed(view: &LotView, piece: &Piece) -> String {
    let [x, y] = [piece.x, piece.y.unwrap_or(0.0)].map(|number| view.amounts().length(number));
    let part = view.part_title(piece.part);
    match piece.rotated {
        Some(true) => say!(view.locale, "piece-turned-at", part = part, x = x, y = y),
        _ => say!(view.locale, "piece-at", part = part, x = x, y = y),
    }
}
