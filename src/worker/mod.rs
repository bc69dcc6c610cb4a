//! Runs the searches against a clock: on threads natively, and in Web Workers in the browser. The clerk is a
//! worker for tables.

#[cfg(feature = "worker")]
pub mod browser;
#[cfg(feature = "clerk")]
pub mod clerk;
#[cfg(feature = "browser")]
pub mod protocol;
#[cfg(feature = "browser")]
pub mod table_task;
