//! Runs the searches against a clock: on threads natively, and in Web Workers in the browser.

#[cfg(feature = "worker")]
pub mod browser;
#[cfg(feature = "browser")]
pub mod protocol;
pub mod threads;
