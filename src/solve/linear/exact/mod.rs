//! `enumerate`, the "patent algorithm" of the timber papers: try each purchase of stock in rising
//! order of cost, and take the first that holds every piece.
//!
//! With an exact test of that, the method is exact, but only small lots end. `auto` also uses it to
//! re-pack a few bars at a time.

mod enumerate;
mod fillings;
mod packer;
mod purchases;
mod repack;

pub use enumerate::{search, solve_whole};
pub use packer::Packer;
pub use repack::repack;
