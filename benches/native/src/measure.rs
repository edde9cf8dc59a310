//! Time and memory per symbol.

use crate::peak::peak_bytes;
use std::hint::black_box;
use std::time::Instant;

/// Nanoseconds per symbol for one call, which includes allocating and freeing the result.
pub fn time<T>(text: &[u8], compute: impl Fn(&[u8]) -> T) -> f64 {
    let start = Instant::now();
    black_box(compute(black_box(text)));
    start.elapsed().as_secs_f64() * 1e9 / text.len() as f64
}

/// Peak bytes per symbol, with the text and the result.
pub fn memory<T>(text: &[u8], compute: impl Fn(&[u8]) -> T) -> f64 {
    1.0 + peak_bytes(|| compute(text)) as f64 / text.len() as f64
}

/// Each contender's best time. They take turns, so that a busy moment slows them all.
macro_rules! race {
    ($text:expr, $rounds:tt: $($contender:expr),+) => {{
        let rounds = (0..$rounds).map(|_| [$($crate::measure::time($text, $contender)),+]);
        rounds.reduce(|best, round| std::array::from_fn(|index| best[index].min(round[index]))).unwrap()
    }};
}
pub(crate) use race;
