//! The Web Worker that searches for the page.

fn main() {
    kerfwise::programs::worker();
}
