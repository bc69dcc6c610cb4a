//! The progress bar. It is drawn on standard error, and only if that is a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::messages::{Locale, say};

const STEPS: u64 = 1_000;

pub struct Progress(ProgressBar);

impl Progress {
    pub fn new() -> Self {
        let bar = ProgressBar::new(STEPS).with_finish(ProgressFinish::AndClear);
        if let Ok(style) = ProgressStyle::with_template("{msg} {wide_bar} {elapsed}")
            && !bar.is_hidden()
        {
            bar.set_style(style);
            bar.set_message(say!(Locale::english(), "searching"));
        }
        Self(bar)
    }

    pub fn show(&self, share_done: f64) {
        if !self.0.is_hidden() {
            self.0.set_position((share_done * STEPS as f64) as u64);
        }
    }
}
