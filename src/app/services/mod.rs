//! The page's dealings with the browser.

pub mod dom;
pub mod examples;
pub mod files;
pub mod planner;
mod pool;
pub mod requests;

/// A new seed for each visit. It is short, so that it can be read out and typed again.
pub fn fresh_seed() -> u32 {
    getrandom::u32().unwrap_or_default() % 100_000
}
