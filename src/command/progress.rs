//! The progress bar. It is drawn on standard error, and only if that is a terminal.

use indicatif::{ProgressFinish, ProgressStyle};

use crate::messages::{Locale, say};

const STEPS: u64 = 1_000;

pub struct ProgressBar(indicatif::ProgressBar);

impl ProgressBar {
    pub fn new() -> Self {
        let bar = indicatif::ProgressBar::new(STEPS).with_finish(ProgressFinish::AndClear);
        if let Ok(style) = ProgressStyle::with_template("{msg} {wide_bar} {elapsed}")
            && !bar.is_hidden()
        {
            bar.set_style(style);
            bar.set_message(say!(Locale::english(), "searching"));
        }
        Self(bar)
    }

    /// Moves the bar to `share_done`, which runs from 0 to 1.
    pub fn show(&self, share_done: f64) {
        if !self.0.is_hidden() {
            self.0.set_position((share_done * STEPS as f64) as u64);
        }
    }
}
