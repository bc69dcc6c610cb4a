//! The programs that run in Web Workers, and the messages that the page exchanges with them.
//!
//! `browser` is the loop of the workers that plan and advise, and `protocol` has their messages.
//! `clerk` is the program that reads cut lists and writes exports, and `table_task` has its
//! messages.

#[cfg(feature = "worker")]
pub mod browser;
#[cfg(feature = "clerk")]
pub mod clerk;
#[cfg(feature = "browser")]
pub mod protocol;
#[cfg(feature = "browser")]
pub mod table_task;
