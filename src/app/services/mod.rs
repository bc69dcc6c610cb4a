//! The page's dealings with the browser.

pub mod address;
pub mod backup;
pub mod clerk;
pub mod dates;
pub mod dom;
pub mod examples;
pub mod files;
pub mod host;
pub mod persistence;
pub mod planner;
pub mod requests;
pub mod stock_keeping;
pub mod store;
pub mod web_storage;

/// Where a job or a cut list comes from.
pub enum Source {
    Example(String),
    /// A fragment that carries a job.
    Link(String),
    /// The stored job with this id.
    Stored(String),
    File(web_sys::File),
    Pasted(String),
}

/// A random id for a record or a revision, so that no two tabs choose the same.
pub fn fresh_id() -> String {
    let random = getrandom::u64().unwrap_or_else(|_| js_sys::Math::random().to_bits());
    format!("{random:016x}")
}

/// A new seed for each visit. It is short, so that it can be read out and typed again.
pub fn fresh_seed() -> u32 {
    getrandom::u32().unwrap_or_default() % 100_000
}
