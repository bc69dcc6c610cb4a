//! Exact costs.

use serde::{Deserialize, Serialize};

/// An exact cost: a price in steps of 10⁻¹², or in a lot with no prices the stock's
/// [`Size::measure`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Cost(pub u128);

impl Cost {
    const PRICE_DIGITS: u32 = 12;

    /// Goes through the decimal digits, so that 1.8 is 1.8 and not the float next to it.
    pub fn of_price(price: f64) -> Self {
        let digits = price.abs().to_string();
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let width = Self::PRICE_DIGITS as usize;
        Self(
            format!("{whole}{fraction:0<width$.width$}")
                .parse()
                .unwrap_or(u128::MAX),
        )
    }

    pub fn price(self) -> f64 {
        quotient(self.0, 10_u128.pow(Self::PRICE_DIGITS))
    }
}

/// Cancels first, so that a whole result stays whole however large the two numbers are.
pub(super) fn quotient(numerator: u128, denominator: u128) -> f64 {
    let common = num_integer::gcd(numerator, denominator);
    (numerator / common) as f64 / (denominator / common) as f64
}
