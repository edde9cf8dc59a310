//! Naming the LMS substrings by induced sorting, which suits any text.

use super::buckets::Buckets;
use super::induction::{Keep, induce};
use super::lms::for_each_lms;
use super::{Naming, Reduced};
use crate::algorithms::tuned::prefetch::{prefetch_ahead, read_ahead};
use crate::algorithms::tuned::vector::{LANES, Vectors, common_prefix};
use crate::text::Symbol;

/// Marks a sorted LMS suffix whose substring equals the one before.
const TIED: u32 = 1 << 31;

#[inline(never)]
pub fn name<V: Vectors, S: Symbol>(text: &[S], buckets: &mut Buckets<S>, sa: &mut [u32], naming: Naming) -> Reduced {
    sa.fill(0);
    let tails = buckets.tails();
    for_each_lms::<V, S>(text, |position| {
        let tail = &mut tails[text[position].into() as usize];
        *tail -= 1;
        sa[*tail as usize] = position as u32;
    });
    induce(text, buckets, sa, Keep::Lms);
    let mut len = 0;
    for slot in 0..sa.len() {
        let suffix = sa[slot];
        sa[len] = suffix;
        len += usize::from(suffix != 0);
    }

    // No two LMS positions are neighbours, so half of each is a cell of its own.
    let (sorted, by_half) = sa.split_at_mut(len);
    let names = len - mark_ties::<V, S>(text, sorted, by_half);
    if names == len || (naming != Naming::Induction && names > len / 2 && break_ties::<V, S>(text, sorted)) {
        return Reduced { len, names: None };
    }
    let mut name = 0;
    for (rank, &entry) in sorted.iter().enumerate() {
        prefetch_ahead(by_half, sorted, rank, |entry| (entry & !TIED) as usize / 2);
        name += u32::from(entry < TIED);
        by_half[(entry & !TIED) as usize / 2] = name - 1;
    }
    let mut to_cell = by_half.len();
    for_each_lms::<V, S>(text, |position| {
        to_cell -= 1;
        by_half[to_cell] = by_half[position / 2];
    });
    Reduced { len, names: Some(name as usize) }
}

/// Counts the ties. A substring's closing symbol is left out, since the next name opens with it.
#[inline(never)]
fn mark_ties<V: Vectors, S: Symbol>(text: &[S], sorted: &mut [u32], lengths: &mut [u32]) -> usize {
    let mut end = text.len();
    for_each_lms::<V, S>(text, |position| {
        lengths[position / 2] = (end - position) as u32;
        end = position;
    });
    let (mut ties, mut previous, mut previous_length) = (0, 0, 0);
    for rank in 0..sorted.len() {
        read_ahead(text, sorted, rank, |position| position as usize);
        read_ahead(lengths, sorted, rank, |position| position as usize / 2);
        let position = sorted[rank] as usize;
        let length = lengths[position / 2] as usize;
        let matches = match (text[position..].first_chunk(), text[previous..].first_chunk()) {
            (Some(left), Some(right)) if length <= LANES => V::equal(left, right).trailing_ones() as usize >= length,
            _ => text[previous..].starts_with(&text[position..position + length]),
        };
        let is_tied = matches & (length == previous_length);
        sorted[rank] |= u32::from(is_tied) * TIED;
        ties += usize::from(is_tied);
        (previous, previous_length) = (position, length);
    }
    ties
}

/// Sorts tied suffixes by comparing them, which spares a text with few repeats every deeper level.
/// Gives up, with the marks as they were, once it has read more than its progress allows.
#[inline(never)]
fn break_ties<V: Vectors, S: Symbol>(text: &[S], sorted: &mut [u32]) -> bool {
    let mut symbols_read = 0;
    for rank in 1..sorted.len() {
        read_ahead(text, sorted, rank, |entry| (entry & !TIED) as usize);
        let mut slot = rank;
        while sorted[slot] >= TIED {
            let (left, right) = (sorted[slot - 1] & !TIED, sorted[slot] & !TIED);
            let (left_suffix, right_suffix) = (&text[left as usize..], &text[right as usize..]);
            let matched = common_prefix::<V, S>(left_suffix, right_suffix);
            symbols_read += (matched + LANES) as u64;
            if symbols_read > (2 * LANES) as u64 * (rank + sorted.len() / 32) as u64 {
                return false;
            }
            if left_suffix.get(matched) < right_suffix.get(matched) {
                break;
            }
            sorted[slot - 1] ^= left ^ right;
            sorted[slot] ^= left ^ right;
            slot -= 1;
        }
    }
    sorted.iter_mut().for_each(|entry| *entry &= !TIED);
    true
}
