//! The page.

fn main() {
    kerfwise::programs::app();
}
