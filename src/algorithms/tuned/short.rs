//! Texts so short that quadratic loops are quicker than clearing the tables of the linear algorithms.

use super::vector::{Native, common_prefix};
use crate::text::Symbol;

pub const MAX_LEN: usize = 31;

/// From the right, each suffix is ranked by its first symbol and the rank of the suffix after it.
pub fn suffix_array<S: Symbol>(text: &[S]) -> Vec<u32> {
    // The empty suffix has rank 0.
    let mut ranks = [0u8; MAX_LEN + 1];
    for suffix in (0..text.len()).rev() {
        let key = |start: usize| u64::from(text[start].into()) << 8 | u64::from(ranks[start + 1]);
        let rank = 1 + (suffix + 1..text.len()).filter(|&later| key(later) < key(suffix)).count() as u8;
        ranks.iter_mut().for_each(|other| *other += u8::from(*other >= rank));
        ranks[suffix] = rank;
    }
    let mut sa = vec![0; text.len()];
    (0..text.len()).for_each(|suffix| sa[usize::from(ranks[suffix]) - 1] = suffix as u32);
    sa
}

pub fn lcp_of<S: Symbol>(text: &[S], mut sa: Vec<u32>) -> Vec<u32> {
    let mut before = text.len();
    for cell in &mut sa {
        let suffix = *cell as usize;
        *cell = common_prefix::<Native, S>(&text[before..], &text[suffix..]) as u32;
        before = suffix;
    }
    sa
}

/// A Lyndon word takes in the words after it, up to the next smaller suffix.
pub fn lyndon_array<S: Symbol>(text: &[S]) -> Vec<u32> {
    let mut la = vec![0; text.len()];
    for start in (0..text.len()).rev() {
        let mut end = start + 1;
        while text[end..] > text[start..] {
            end += la[end] as usize;
        }
        la[start] = (end - start) as u32;
    }
    la
}
