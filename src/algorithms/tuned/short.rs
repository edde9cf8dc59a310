//! Texts so short that comparing whole suffixes is quicker than clearing the tables of the linear algorithms.

use crate::text::Symbol;

pub const MAX_LEN: usize = 24;

/// Insertion sort.
pub fn suffix_array<S: Symbol>(text: &[S]) -> Vec<u32> {
    let mut sa = vec![0; text.len()];
    for suffix in 1..text.len() {
        let mut slot = suffix;
        while slot > 0 && is_later_smaller(text, sa[slot - 1] as usize, suffix) {
            sa[slot] = sa[slot - 1];
            slot -= 1;
        }
        sa[slot] = suffix as u32;
    }
    sa
}

/// A Lyndon word takes in the words after it, up to the next smaller suffix.
pub fn lyndon_array<S: Symbol>(text: &[S]) -> Vec<u32> {
    let mut la = vec![0; text.len()];
    for start in (0..text.len()).rev() {
        let mut end = start + 1;
        while !is_later_smaller(text, start, end) {
            end += la[end] as usize;
        }
        la[start] = (end - start) as u32;
    }
    la
}

#[inline(always)]
fn is_later_smaller<S: Symbol>(text: &[S], earlier: usize, later: usize) -> bool {
    let mut pairs = text[earlier..].iter().zip(&text[later..]);
    pairs.find(|(left, right)| left != right).is_none_or(|(left, right)| right < left)
}
