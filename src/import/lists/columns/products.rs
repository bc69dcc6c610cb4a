//! Finds the columns that are calculated from others: total lengths, areas, weights and prices.

use super::profile::{Number, Profile};

/// These bound the search, which tries every set of factors.
const MOST_COLUMNS: usize = 10;
const MOST_FACTORS: u32 = 4;
const MOST_ROWS: usize = 30;
/// A number that is rounded more coarsely than this would fit a product by chance.
const COARSEST_WHOLE: f64 = 0.01;
const COARSEST_DECIMAL: f64 = 0.05;

/// In every row, `column` is the product of the `factors` and of one constant.
pub struct Product {
    pub column: usize,
    pub factors: Vec<usize>,
}

/// Returns the products, those with the fewest factors first.
pub fn find(profiles: &[Profile]) -> Vec<Product> {
    let numeric = (0..profiles.len())
        .filter(|&column| profiles[column].is_numeric() && profiles[column].variety > 1);
    let columns: Vec<usize> = numeric.take(MOST_COLUMNS).collect();
    let mut sets: Vec<u32> = (1..1 << columns.len())
        .filter(|set: &u32| set.count_ones() <= MOST_FACTORS)
        .collect();
    sets.sort_by_key(|set| set.count_ones());
    let mut products = Vec::new();
    for (place, &column) in columns.iter().enumerate() {
        for set in sets.iter().filter(|&set| set & 1 << place == 0) {
            let places = (0..columns.len()).filter(|place| set & 1 << place != 0);
            let factors: Vec<usize> = places.map(|place| columns[place]).collect();
            if is_product(profiles, column, &factors) {
                products.push(Product { column, factors });
            }
        }
    }
    products
}

fn is_product(profiles: &[Profile], column: usize, factors: &[usize]) -> bool {
    let pair = |(row, number): (usize, &Option<Number>)| {
        let values = factors
            .iter()
            .map(|&factor| Some(profiles[factor].numbers[row]?.value));
        Some(((*number)?, values.product::<Option<f64>>()?))
    };
    let rows: Vec<(Number, f64)> = profiles[column]
        .numbers
        .iter()
        .enumerate()
        .filter_map(pair)
        .take(MOST_ROWS)
        .collect();
    // The largest number was rounded least, and so gives the constant best.
    let Some(&(largest, product)) = rows
        .iter()
        .max_by(|one, other| one.0.value.total_cmp(&other.0.value))
    else {
        return false;
    };
    let constant = largest.value / product;
    if !constant.is_normal() {
        return false;
    }
    let slack = 0.002 + largest.rounding / largest.value;
    let fits = |(number, product): &&(Number, f64)| {
        (number.value - constant * product).abs() <= number.rounding + slack * number.value
    };
    let is_telling = |(number, _): &&(Number, f64)| {
        let coarsest = if number.rounding < 0.5 {
            COARSEST_DECIMAL
        } else {
            COARSEST_WHOLE
        };
        number.rounding <= coarsest * number.value
    };
    let mut telling: Vec<f64> = rows
        .iter()
        .filter(fits)
        .filter(is_telling)
        .map(|(number, _)| number.value)
        .collect();
    telling.sort_by(f64::total_cmp);
    telling.dedup();
    // A constant that only changes the unit was not fitted to the rows, so it needs one row less.
    let changes_unit = (constant.log10() - constant.log10().round()).abs() < 0.003;
    // A list that is kept by hand has a few totals that were never brought up to date.
    let misfits = rows.len() - rows.iter().filter(fits).count();
    10 * misfits <= rows.len() && telling.len() >= if changes_unit { 2 } else { 3 }
}
