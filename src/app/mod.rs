//! The planner in the browser: `state` holds the order, `services` talk to the browser, and
//! `components` show it all. The scripts in `www/scripts/` come in through `mount`, to show a
//! planner, and through `headless`, to search with none.

mod state;

mod services;

mod components;

mod headless;
mod mount;

#[cfg(any(test, fuzzing))]
pub use state::link;
