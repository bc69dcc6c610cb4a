//! Exact lengths and the units they are written in.

use std::ops::{Add, Sub};

use serde::{Deserialize, Serialize};

/// A length in whole nanometres, so that both 0.1 mm and 1/64 in add up with no rounding.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Length(pub i64);

impl Length {
    pub const ZERO: Self = Self(0);

    /// Larger numbers are clamped to this. It is far past the limit on lengths, yet small enough
    /// that sums of a few cannot overflow.
    const SATURATION: f64 = 1e17;

    pub fn nearest(nanometres: f64) -> Self {
        Self(
            nanometres
                .clamp(-Self::SATURATION, Self::SATURATION)
                .round() as i64,
        )
    }

    pub fn rounded_down(self, step: Self) -> Self {
        Self(self.0 - self.0.rem_euclid(step.0))
    }

    pub fn rounded_up(self, step: Self) -> Self {
        (self + step - Self(1)).rounded_down(step)
    }
}

impl Add for Length {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Length {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

/// The unit of the plain numbers in a job and its plan.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub enum Unit {
    /// Millimetres, written `mm`.
    #[default]
    #[serde(rename = "mm")]
    Millimetre,
    /// Centimetres, written `cm`.
    #[serde(rename = "cm")]
    Centimetre,
    /// Metres, written `m`.
    #[serde(rename = "m")]
    Metre,
    /// Inches, written `in`.
    #[serde(rename = "in")]
    Inch,
}

impl Unit {
    pub(crate) const ALL: [Self; 4] = [Self::Millimetre, Self::Centimetre, Self::Metre, Self::Inch];

    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Millimetre => "mm",
            Self::Centimetre => "cm",
            Self::Metre => "m",
            Self::Inch => "in",
        }
    }

    pub(crate) const fn nanometres(self) -> f64 {
        match self {
            Self::Millimetre => 1e6,
            Self::Centimetre => 1e7,
            Self::Metre => 1e9,
            Self::Inch => 25.4e6,
        }
    }

    /// A float has digits to spare for a kilometre in nanometres, so this undoes [`Self::number`]
    /// exactly.
    pub(crate) fn length(self, number: f64) -> Length {
        Length::nearest(number * self.nanometres())
    }

    pub(crate) fn number(self, length: Length) -> f64 {
        length.0 as f64 / self.nanometres()
    }

    pub(crate) fn with_symbol(self, length: Length) -> String {
        format!("{} {}", self.format(length), self.symbol())
    }

    /// Writes a length as a workshop would read it: inches in fractions where they are exact,
    /// otherwise to about 0.01 mm.
    pub(crate) fn format(self, length: Length) -> String {
        let decimals = match self {
            Self::Millimetre => 2,
            Self::Centimetre | Self::Inch => 3,
            Self::Metre => 5,
        };
        let fraction = if self == Self::Inch {
            inch_fraction(length)
        } else {
            None
        };
        fraction.unwrap_or_else(|| {
            let digits = format!("{:.decimals$}", self.number(length));
            digits
                .trim_end_matches('0')
                .trim_end_matches('.')
                .to_owned()
        })
    }
}

fn inch_fraction(length: Length) -> Option<String> {
    const SIXTY_FOURTH: i64 = 396_875;
    let count = length.0 / SIXTY_FOURTH;
    if length.0 % SIXTY_FOURTH != 0 || count % 64 <= 0 {
        return None;
    }
    let common = 1 << count.trailing_zeros();
    let fraction = format!("{}/{}", count % 64 / common, 64 / common);
    Some(if count < 64 {
        fraction
    } else {
        format!("{} {fraction}", count / 64)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_round_trip_up_to_the_limit() {
        for unit in [Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch] {
            for length in [1, 100_000, 396_875, 563_999_998, 999_999_999_999].map(Length) {
                assert_eq!(unit.length(unit.number(length)), length);
            }
        }
    }

    #[test]
    fn lengths_read_as_in_a_workshop() {
        let shown = |unit: Unit, number| unit.format(unit.length(number));
        assert_eq!(shown(Unit::Inch, 23.625), "23 5/8");
        assert_eq!(shown(Unit::Inch, 0.015625), "1/64");
        assert_eq!(shown(Unit::Inch, 96.0), "96");
        assert_eq!(shown(Unit::Inch, 10.1), "10.1");
        assert_eq!(shown(Unit::Millimetre, 563.999998), "564");
        assert_eq!(shown(Unit::Millimetre, 0.0), "0");
        assert_eq!(shown(Unit::Metre, 2.9925), "2.9925");
    }
}
