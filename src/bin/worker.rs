//! The Web Worker that plans for the page.

fn main() {
    kerfwise::programs::worker();
}
