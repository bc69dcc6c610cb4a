//! An axis of a chart.

/// The share of its range that is left free beyond the data, at each end.
const PADDING: f64 = 0.08;

/// Maps a range of values to a range of pixels.
#[derive(Clone, Copy)]
pub struct Scale {
    least: f64,
    most: f64,
    pixel_of_least: f64,
    pixel_of_most: f64,
}

impl Scale {
    /// A range of only one value is widened around it, as it could not be divided otherwise.
    pub fn new([least, most]: [f64; 2], [pixel_of_least, pixel_of_most]: [f64; 2]) -> Self {
        let spare = if most > least { 0.0 } else { most * PADDING };
        Self {
            least: least - spare,
            most: most + spare,
            pixel_of_least,
            pixel_of_most,
        }
    }

    /// Makes a scale that holds all of `values`, with some room at each end.
    pub fn padded(values: impl Iterator<Item = f64>, pixels: [f64; 2]) -> Self {
        let mut least = f64::MAX;
        let mut most = 0.0;
        for value in values {
            least = value.min(least);
            most = value.max(most);
        }
        let spare = (most - least) * PADDING;
        Self::new([(least - spare).max(0.0), most + spare], pixels)
    }

    /// Returns the pixel at which a value lies. A value out of range lies at the nearer end.
    pub fn place(&self, value: f64) -> f64 {
        let share = (value - self.least) / (self.most - self.least);
        self.pixel_of_least + share.clamp(0.0, 1.0) * (self.pixel_of_most - self.pixel_of_least)
    }

    /// Returns round values that are at least `spacing` pixels apart, each with the number of
    /// decimals that it needs.
    pub fn ticks(&self, spacing: f64) -> impl Iterator<Item = (f64, usize)> + use<> {
        let pixels = (self.pixel_of_most - self.pixel_of_least).abs();
        let finest = (self.most - self.least) * spacing / pixels.max(spacing);
        let power = 10_f64.powi(finest.log10().floor() as i32);
        let step = [1.0, 2.0, 5.0]
            .map(|digit| digit * power)
            .into_iter()
            .find(|&step| step >= finest)
            .unwrap_or(10.0 * power);
        let decimals = (-step.log10().floor()).max(0.0) as usize;
        let first = (self.least / step).ceil() as i64;
        let last = (self.most / step).floor() as i64;
        (first..=last).map(move |count| (count as f64 * step, decimals))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_far_enough_apart() {
        let ticks = |values, pixels| Scale::new(values, pixels).ticks(90.0).collect::<Vec<_>>();
        assert_eq!(
            ticks([2440.0, 3660.0], [0.0, 300.0]),
            [(2500.0, 0), (3000.0, 0), (3500.0, 0)]
        );
        assert_eq!(
            ticks([0.9, 2.1], [300.0, 0.0]),
            [(1.0, 1), (1.5, 1), (2.0, 1)]
        );
        assert_eq!(ticks([3000.0, 3000.0], [0.0, 100.0]), [(3000.0, 0)]);
    }
}
