//! An axis of a chart.

/// The share of its range that is left free beyond the data, at each end.
const PADDING: f64 = 0.08;

#[derive(Clone, Copy)]
pub struct Scale {
    /// The least and the most, and the pixels at which they lie.
    values: [f64; 2],
    pixels: [f64; 2],
}

impl Scale {
    /// A range of one value is widened around it.
    pub fn new([least, most]: [f64; 2], pixels: [f64; 2]) -> Self {
        let spare = if most > least { 0.0 } else { most * PADDING };
        Self {
            values: [least - spare, most + spare],
            pixels,
        }
    }

    pub fn padded(values: impl Iterator<Item = f64>, pixels: [f64; 2]) -> Self {
        let [least, most] = values.fold([f64::MAX, 0.0], |[least, most], value| {
            [value.min(least), value.max(most)]
        });
        let spare = (most - least) * PADDING;
        Self::new([(least - spare).max(0.0), most + spare], pixels)
    }

    /// Values out of range lie at its ends.
    pub fn place(&self, value: f64) -> f64 {
        let share = (value - self.values[0]) / (self.values[1] - self.values[0]);
        self.pixels[0] + share.clamp(0.0, 1.0) * (self.pixels[1] - self.pixels[0])
    }

    /// Round values that are at least `spacing` pixels apart, each with the decimals that it needs.
    pub fn ticks(&self, spacing: f64) -> impl Iterator<Item = (f64, usize)> + use<> {
        let [least, most] = self.values;
        let finest =
            (most - least) * spacing / (self.pixels[1] - self.pixels[0]).abs().max(spacing);
        let power = 10_f64.powi(finest.log10().floor() as i32);
        let step = [1.0, 2.0, 5.0]
            .map(|digit| digit * power)
            .into_iter()
            .find(|&step| step >= finest)
            .unwrap_or(10.0 * power);
        let decimals = (-step.log10().floor()).max(0.0) as usize;
        ((least / step).ceil() as i64..=(most / step).floor() as i64)
            .map(move |count| (count as f64 * step, decimals))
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
