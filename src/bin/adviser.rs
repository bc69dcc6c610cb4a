//! The Web Worker that finds a stock length for the page.

fn main() {
    kerfwise::programs::adviser();
}
