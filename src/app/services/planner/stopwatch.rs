//! The time that a search has had, which leaves out any while the device slept or the browser froze
//! the tab.
//!
//! Browsers differ in which of their clocks run on through a sleep, and send no event for one. But
//! a page that is awake hears from its timer or its workers all the time, so a long silence is not
//! counted.

use crate::worker::protocol::SLICE_MILLISECONDS;

/// This is longer than the second to which a browser slows the timers of a hidden tab.
const LONGEST_SILENCE_MILLISECONDS: f64 = 1_500.0;

/// All its times are in milliseconds.
pub struct Stopwatch {
    last_heard: f64,
    awake: f64,
    /// The time that each worker has said it worked. This counts a silence in which the page was
    /// only busy.
    worked: Vec<f64>,
}

impl Stopwatch {
    pub fn start(now: f64, workers: usize) -> Self {
        Self {
            last_heard: now,
            awake: 0.0,
            worked: vec![0.0; workers],
        }
    }

    /// Notes a sign that the page is awake.
    pub fn advance(&mut self, now: f64) {
        let silence = now - self.last_heard;
        self.last_heard = now;
        if (0.0..LONGEST_SILENCE_MILLISECONDS).contains(&silence) {
            self.awake += silence;
        }
    }

    /// Notes that a worker has worked for a whole slice.
    pub fn count_slice(&mut self, worker: usize) {
        self.worked[worker] += SLICE_MILLISECONDS;
    }

    pub fn milliseconds(&self) -> f64 {
        self.worked.iter().copied().fold(self.awake, f64::max)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn after(times: &[f64]) -> Stopwatch {
        let mut stopwatch = Stopwatch::start(0.0, 2);
        for &now in times {
            stopwatch.advance(now);
        }
        stopwatch
    }

    #[test]
    fn a_sleep_and_a_clock_that_is_set_back_take_no_time() {
        assert_eq!(after(&[100.0, 60_000.0, 60_100.0]).milliseconds(), 200.0);
        assert_eq!(after(&[100.0, -60_000.0, -59_900.0]).milliseconds(), 200.0);
    }

    #[test]
    fn the_slow_timers_of_a_hidden_tab_count_in_full() {
        assert_eq!(after(&[1_000.0, 2_010.0, 3_000.0]).milliseconds(), 3_000.0);
    }

    #[test]
    fn work_that_was_done_while_the_page_was_busy_counts() {
        let mut stopwatch = after(&[3_000.0]);
        for _ in 0..75 {
            stopwatch.count_slice(0);
            stopwatch.count_slice(1);
        }
        assert_eq!(stopwatch.milliseconds(), 3_000.0);
    }
}
