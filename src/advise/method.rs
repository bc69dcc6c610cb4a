//! The names of the adviser's methods.

use serde::{Deserialize, Serialize};

/// A way to search for the best stock length.
///
/// Two of them are from a paper by Yanasse, Zinober and Harris (1992), and are there for
/// comparison.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum AdviseMethod {
    /// `auto` finds the best length that it can in the time, and often proves it best.
    #[default]
    Auto,
    /// `strips` is the paper's Method 1, which lays parts in strips and shares those among boards.
    Strips,
    /// `search` is the paper's Method 2, a bisection on the total area of the boards.
    Search,
}

impl AdviseMethod {
    pub(crate) const ALL: [Self; 3] = [Self::Auto, Self::Strips, Self::Search];

    /// Returns the method's name, as it is written on the command line and in plans.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Strips => "strips",
            Self::Search => "search",
        }
    }
}
