//! A plan as plain text.

use crate::draw::{LotView, Overview, mark, one_line};
use crate::messages::{Locale, say};
use crate::model::{Job, Kind, Pattern, Piece, Plan};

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
