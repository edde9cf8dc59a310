//! NEON, which every 64-bit ARM processor has.

use super::{LANES, Vectors};
use crate::text::Symbol;
use std::arch::aarch64::*;

pub struct Neon;

impl Vectors for Neon {
    #[inline(always)]
    fn less<S: Symbol>(left: &[S; LANES], right: &[S; LANES]) -> u16 {
        // SAFETY: this module is compiled only where NEON is enabled.
        unsafe { mask::<S, true>(left, right) }
    }

    #[inline(always)]
    fn equal<S: Symbol>(left: &[S; LANES], right: &[S; LANES]) -> u16 {
        // SAFETY: as above.
        unsafe { mask::<S, false>(left, right) }
    }
}

#[inline]
#[target_feature(enable = "neon")]
fn mask<S: Symbol, const LESS: bool>(left: &[S; LANES], right: &[S; LANES]) -> u16 {
    let part = |part: usize| {
        let load = |symbols: &[S; LANES]| {
            assert!(part < size_of::<S>());
            // SAFETY: 16 integers of w bytes are w vectors, and the load needs no alignment.
            unsafe { vld1q_u8(symbols.as_ptr().cast::<u8>().add(part * LANES)) }
        };
        compare::<S, LESS>(load(left), load(right))
    };
    // A wide lane is all ones or all zeros, so every other byte says the same.
    let bytes = match size_of::<S>() {
        1 => part(0),
        2 => vuzp1q_u8(part(0), part(1)),
        _ => vuzp1q_u8(vuzp1q_u8(part(0), part(1)), vuzp1q_u8(part(2), part(3))),
    };
    // No instruction gathers the lanes' bits. So each lane keeps a bit of its own, and the halves are added up.
    let bits = vandq_u8(bytes, vreinterpretq_u8_u64(vdupq_n_u64(0x8040_2010_0804_0201)));
    vaddvq_u16(vreinterpretq_u16_u8(vzip1q_u8(bits, vextq_u8::<8>(bits, bits))))
}

#[inline]
#[target_feature(enable = "neon")]
fn compare<S: Symbol, const LESS: bool>(left: uint8x16_t, right: uint8x16_t) -> uint8x16_t {
    let halves = || (vreinterpretq_u16_u8(left), vreinterpretq_u16_u8(right));
    let words = || (vreinterpretq_u32_u8(left), vreinterpretq_u32_u8(right));
    match (size_of::<S>(), LESS) {
        (1, true) => vcltq_u8(left, right),
        (2, true) => vreinterpretq_u8_u16(vcltq_u16(halves().0, halves().1)),
        (_, true) => vreinterpretq_u8_u32(vcltq_u32(words().0, words().1)),
        (1, false) => vceqq_u8(left, right),
        (2, false) => vreinterpretq_u8_u16(vceqq_u16(halves().0, halves().1)),
        (_, false) => vreinterpretq_u8_u32(vceqq_u32(words().0, words().1)),
    }
}
