//! Asking for memory ahead of its use. x86-64 and ARM listen: WebAssembly has no such instruction.
//!
//! It takes a quarter off the time of the suffix array of 10 MB.

use crate::text::Symbol;
use std::hint::black_box;

pub const IS_AVAILABLE: bool = cfg!(any(all(target_arch = "x86_64", target_feature = "sse"), target_arch = "aarch64"));
/// How many turns of a loop ahead to ask.
pub const AHEAD: usize = 32;
const BATCH: usize = 256;

/// The index may be out of range.
#[inline(always)]
pub fn prefetch<T>(slice: &[T], index: usize) {
    let _address = slice.as_ptr().wrapping_add(index);
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: SSE is enabled, and a prefetch is a hint that neither reads nor faults at any address.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(_address.cast());
    }
    #[cfg(all(target_arch = "aarch64", not(miri)))]
    // SAFETY: a hint here too. Its intrinsic is not stable.
    unsafe {
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) _address, options(nostack, readonly, preserves_flags));
    }
}

/// Prefetches the index that `indexes` holds a little after `turn`, if it goes on that far.
#[inline(always)]
pub fn prefetch_ahead<T>(slice: &[T], indexes: &[u32], turn: usize, index: impl Fn(u32) -> usize) {
    if IS_AVAILABLE && let Some(&ahead) = indexes.get(turn + AHEAD) {
        prefetch(slice, index(ahead));
    }
}

/// The same for a loop that branches on what it reads, and so cannot run ahead by itself.
/// With no prefetch instruction, it reads a batch at a time: reads that depend on nothing overlap.
#[inline(always)]
pub fn read_ahead<S: Symbol>(slice: &[S], indexes: &[u32], turn: usize, index: impl Fn(u32) -> usize) {
    if IS_AVAILABLE {
        prefetch_ahead(slice, indexes, turn, index);
    } else if turn.is_multiple_of(BATCH) {
        fetch_each(slice, &indexes[turn..indexes.len().min(turn + BATCH)], index);
    }
}

/// Starts off a loop that prefetches as it goes. With no prefetch instruction, it reads ahead for the whole loop.
#[inline(always)]
pub fn fetch_first<S: Symbol>(slice: &[S], indexes: &[u32], index: impl Fn(u32) -> usize) {
    fetch_each(slice, if IS_AVAILABLE { &indexes[..indexes.len().min(AHEAD)] } else { indexes }, index);
}

/// Brings all these symbols into the cache, by reading them if there is no other way.
#[inline(always)]
pub fn fetch_each<S: Symbol>(slice: &[S], indexes: &[u32], index: impl Fn(u32) -> usize) {
    if IS_AVAILABLE {
        indexes.iter().for_each(|&each| prefetch(slice, index(each)));
    } else {
        black_box(indexes.iter().fold(0, |all, &each| all | slice.get(index(each)).map_or(0, |&symbol| symbol.into())));
    }
}

/// Replaces each index by the value that it points at.
#[inline(never)]
pub fn look_up(indexes: &mut [u32], values: &[u32]) {
    for turn in 0..indexes.len() {
        prefetch_ahead(values, indexes, turn, |index| index as usize);
        indexes[turn] = values[indexes[turn] as usize];
    }
}
