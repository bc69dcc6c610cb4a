//! The genetic algorithm with extended elitism (Toyoda and Takeyasu).
//!
//! Each piece has two genes: its stock length, and a key that orders the pieces of that stock
//! length. After decoding, the key becomes the waste rate of the piece's bar. That keeps good bars
//! together and first in line, and through the crossover-control function it shields them from
//! being broken up.

mod decoder;
mod evolution;

pub use evolution::search;
