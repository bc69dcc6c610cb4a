//! libFuzzer on the target that `TARGET` names. `scripts/fuzz` builds and runs it.

#![cfg_attr(fuzzing, no_main)]

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    static TARGET: std::sync::LazyLock<String> =
        std::sync::LazyLock::new(|| std::env::var("TARGET").unwrap());
    kerfwise::fuzz::run(&TARGET, bytes);
});

#[cfg(not(fuzzing))]
fn main() {
    eprintln!("Run scripts/fuzz.");
}
