//! The page. Its script calls what the library exports to it, so there is nothing to start.

use kerfwise as _;

fn main() {}
