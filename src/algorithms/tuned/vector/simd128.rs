//! WebAssembly's 128-bit vectors.

use super::{LANES, Vectors};
use crate::text::Symbol;
use std::arch::wasm32::*;

pub struct Simd128;

impl Vectors for Simd128 {
    #[inline(always)]
    fn less<S: Symbol>(left: &[S; LANES], right: &[S; LANES]) -> u16 {
        mask::<S, true>(left, right)
    }

    #[inline(always)]
    fn equal<S: Symbol>(left: &[S; LANES], right: &[S; LANES]) -> u16 {
        mask::<S, false>(left, right)
    }
}

#[inline(always)]
fn mask<S: Symbol, const LESS: bool>(left: &[S; LANES], right: &[S; LANES]) -> u16 {
    let part = |part| compare::<S, LESS>(load(left, part), load(right, part));
    u8x16_bitmask(match size_of::<S>() {
        1 => part(0),
        2 => i8x16_narrow_i16x8(part(0), part(1)),
        _ => i8x16_narrow_i16x8(i16x8_narrow_i32x4(part(0), part(1)), i16x8_narrow_i32x4(part(2), part(3))),
    })
}

#[inline(always)]
fn load<S: Symbol>(symbols: &[S; LANES], part: usize) -> v128 {
    assert!(part < size_of::<S>());
    // SAFETY: 16 integers of w bytes are w vectors, and the load needs no alignment.
    unsafe { v128_load(symbols.as_ptr().cast::<v128>().add(part)) }
}

#[inline(always)]
fn compare<S: Symbol, const LESS: bool>(left: v128, right: v128) -> v128 {
    match (size_of::<S>(), LESS) {
        (1, true) => u8x16_lt(left, right),
        (2, true) => u16x8_lt(left, right),
        (_, true) => u32x4_lt(left, right),
        (1, false) => u8x16_eq(left, right),
        (2, false) => u16x8_eq(left, right),
        (_, false) => u32x4_eq(left, right),
    }
}
