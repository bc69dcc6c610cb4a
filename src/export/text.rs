//! A plan as plain text.

use crate::draw::{LotView, Overview, PatternTitle, mark, one_line};
use crate::messages::{Locale, say};
use crate::model::{Job, Kind, Pattern, Piece, Plan};

pub fn document(job: &Job, plan: &Plan, locale: &Locale) -> String {
    let views = LotView::all(job, plan, locale);
    let overview = Overview::new(&views, locale);
    let mut lines = Vec::new();
    if !job.name.is_empty() {
        lines.push(job.name.clone());
    }
    let verdict = overview.verdict.text(locale);
    lines.push(format!("{} · {verdict}", overview.headline));
    lines.push(overview.figure_texts().join(" · "));
    lines.extend(overview.shortfall);
    for view in &views {
        write_lot(view, &mut lines);
    }
    lines.iter().map(|line| one_line(line) + "\n").collect()
}

fn write_lot(view: &LotView, lines: &mut Vec<String>) {
    let title = one_line(&view.title());
    let underline = "=".repeat(title.chars().count());
    lines.extend([String::new(), title, underline, view.subtitle()]);
    for charge in view.bill().charges() {
        lines.push(format!("  {}", view.charge_text(&charge)));
    }
    for sentence in view.unplaced() {
        lines.push(format!("  ! {sentence}"));
    }
    for (index, pattern) in view.plan.patterns.iter().enumerate() {
        let PatternTitle { number, stock } = view.pattern_title(index);
        lines.extend([String::new(), format!("{number}: {stock}")]);
        write_pieces(view, pattern, lines);
    }
}

/// A bar is described by its list of parts, but a sheet needs each piece's position.
fn write_pieces(view: &LotView, pattern: &Pattern, lines: &mut Vec<String>) {
    let mut key = view.key(pattern);
    if view.lot.kind == Kind::Sheet {
        for piece in &pattern.pieces {
            lines.push(marked_line(Some(piece.part), &piece_text(view, piece)));
        }
        key.retain(|entry| entry.part.is_none());
    }
    for entry in key {
        lines.push(marked_line(entry.part, &entry.full_text()));
    }
}

/// Puts a part's mark in the margin. An offcut has none.
fn marked_line(part: Option<usize>, text: &str) -> String {
    format!("  {:<3} {text}", part.map(mark).unwrap_or_default())
}

fn piece_text(view: &LotView, piece: &Piece) -> String {
    let part = view.part_title(piece.part);
    let x = view.amounts().length(piece.x);
    let y = view.amounts().length(piece.y.unwrap_or(0.0));
    if piece.rotated == Some(true) {
        say!(view.locale, "piece-turned-at", part = part, x = x, y = y)
    } else {
        say!(view.locale, "piece-at", part = part, x = x, y = y)
    }
}
