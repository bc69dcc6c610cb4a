//! The Web Worker that reads and writes tables for the page.

fn main() {
    kerfwise::programs::clerk();
}
