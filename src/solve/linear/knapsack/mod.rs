//! The most worth that one bar can hold: by table where the bar has few steps, and by branch and bound where not.

mod search;
mod table;
#[cfg(test)]
mod tests;

pub use search::Search;
pub use table::Table;

/// An item as a knapsack sees it.
#[derive(Clone, Copy, Debug)]
pub struct Good {
    pub item: usize,
    pub length: u64,
    pub worth: u64,
    /// The most copies that may be taken.
    pub limit: u64,
}

impl Good {
    /// [`Search`] needs its goods in falling order of this.
    pub fn density(&self) -> f64 {
        self.worth as f64 / self.length as f64
    }
}

/// The items on a bar, each once, with their numbers of copies.
pub type Filling = Vec<(usize, u64)>;
