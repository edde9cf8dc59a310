//! The Lyndon array by vector comparisons, with no memory but the result.
//!
//! The text is taken in chunks from the right. Most Lyndon words are short, and masks settle those with no branch.
//! Each other position jumps from word to word until it meets a smaller suffix. Repetitive texts can make those
//! comparisons long, so they are charged to a budget, and the caller turns to a linear algorithm if it runs out.

use super::vector::{BLOCK, LANES, Vectors, common_prefix, compare_blocks, smaller_suffixes};
use crate::text::Symbol;

/// How many symbols the long comparisons may read, per symbol of the text.
pub const BUDGET: u64 = 256;
const CHUNK: usize = 64 * BLOCK;
/// The masks count in this many bits, and so settle the words of up to `SHORT` symbols.
const COUNT_BITS: usize = 3;
const SHORT: usize = (1 << COUNT_BITS) - 1;
const ROUNDS: usize = 4;
const REMEMBERED_MATCHES: usize = 64;

/// Each bit of a byte as a byte of its own, the highest first.
static SPREAD: [u64; 256] = {
    let (mut table, mut bits) = ([0; 256], 0);
    while bits < table.len() {
        table[bits] = (bits as u64).wrapping_mul(0x8040_2010_0804_0201) >> 7 & 0x0101_0101_0101_0101;
        bits += 1;
    }
    table
};

pub fn within_budget<V: Vectors, S: Symbol>(text: &[S], budget: u64) -> Option<Vec<u32>> {
    let mut la = vec![0; text.len().next_multiple_of(BLOCK)];
    let mut suffixes = Suffixes { text, matches: [Match::default(); REMEMBERED_MATCHES], symbols_read: 0 };
    let (mut carries, mut open) = ([0; SHORT], [0; CHUNK]);
    for start in (0..text.len()).step_by(CHUNK).rev() {
        let end = la.len().min(start + CHUNK);
        let count = settle_short_words::<V, S>(text, start, &mut la[start..end], &mut carries, &mut open);
        let mut open = &mut open[..count];
        for _ in 0..ROUNDS {
            let count = jump_once::<V, S>(&mut suffixes, &mut la, open);
            open = &mut open[..count];
        }
        for &position in &*open {
            jump_to_end::<V, S>(&mut suffixes, &mut la, position as usize);
            if suffixes.symbols_read > budget * text.len() as u64 {
                return None;
            }
        }
    }
    la.truncate(text.len());
    Some(la)
}

/// Writes each length, or `SHORT + 1` if it is no less. Lists those positions from the right, and counts them.
#[inline(never)]
fn settle_short_words<V: Vectors, S: Symbol>(
    text: &[S],
    start: usize,
    lengths: &mut [u32],
    carries: &mut [u64; SHORT],
    open: &mut [u32; CHUNK],
) -> usize {
    // Reversed, because carries run upwards. Zeros serve as the end of the text: nothing is less, and a tie loses.
    let mut reversed = [S::default(); CHUNK + SHORT];
    let reversed = &mut reversed[..lengths.len() + SHORT];
    reversed.iter_mut().rev().zip(&text[start..]).for_each(|(cell, &symbol)| *cell = symbol);

    let (mut count, mut last) = (0, (start + lengths.len() - 1) as u32);
    for (block, lengths) in lengths.as_chunks_mut::<BLOCK>().0.iter_mut().rev().enumerate() {
        let window = &reversed[block * BLOCK..][..BLOCK + SHORT];
        let (mut longer, mut count_bits) = (u64::MAX, [0; COUNT_BITS]);
        for distance in 1..=SHORT {
            let (less, equal) = compare_blocks::<V, S>(&window[SHORT..], &window[SHORT - distance..]);
            longer &= smaller_suffixes(less, equal, &mut carries[distance - 1]);
            for (bit, mask) in count_bits.iter_mut().enumerate() {
                *mask ^= if distance % (1 << bit) == 0 { longer } else { 0 };
            }
        }
        for (group, lengths) in lengths.as_chunks_mut::<8>().0.iter_mut().rev().enumerate() {
            let spread = |bit: usize| SPREAD[usize::from((count_bits[bit] >> (8 * group)) as u8)] << bit;
            let bytes = (0..COUNT_BITS).map(spread).sum::<u64>() + SPREAD[255];
            *lengths = bytes.to_le_bytes().map(u32::from);
        }
        while longer != 0 {
            open[count % CHUNK] = last - longer.trailing_zeros();
            count += 1;
            longer &= longer - 1;
        }
        last = last.wrapping_sub(BLOCK as u32);
    }
    count
}

/// Gives each open position one jump, with no branch on its outcome, and keeps those that stay open.
/// An unfinished length is safe to jump by: all that it covers is larger.
#[inline(never)]
fn jump_once<V: Vectors, S: Symbol>(suffixes: &mut Suffixes<S>, la: &mut [u32], open: &mut [u32]) -> usize {
    let mut kept = 0;
    for index in 0..open.len() {
        let position = open[index] as usize;
        let end = position + la[position] as usize;
        let is_smaller = suffixes.is_smaller::<V>(position, end);
        la[position] += la.get(end).copied().unwrap_or(0) & u32::from(is_smaller).wrapping_neg();
        open[kept] = position as u32;
        kept += usize::from(is_smaller);
    }
    kept
}

#[inline(always)]
fn jump_to_end<V: Vectors, S: Symbol>(suffixes: &mut Suffixes<S>, la: &mut [u32], position: usize) {
    let mut end = position + (la[position]).max(1 + la[position + 1]) as usize;
    while suffixes.is_smaller::<V>(position, end) {
        end += la[end] as usize;
    }
    la[position] = (end - position) as u32;
}

/// The text repeats `distance` further on from `start`, and stops doing so at `end`.
#[derive(Clone, Copy, Default)]
struct Match {
    distance: usize,
    start: usize,
    end: usize,
}

struct Suffixes<'a, S> {
    text: &'a [S],
    matches: [Match; REMEMBERED_MATCHES],
    symbols_read: u64,
}

impl<S: Symbol> Suffixes<'_, S> {
    #[inline(always)]
    fn is_smaller<V: Vectors>(&mut self, left: usize, right: usize) -> bool {
        if let (Some(left), Some(right)) = (self.text[left..].first_chunk(), self.text[right..].first_chunk()) {
            let differ = !V::equal(left, right);
            if differ != 0 {
                return V::less(left, right) & differ & differ.wrapping_neg() != 0;
            }
        }
        self.is_smaller_after_match::<V>(left, right)
    }

    /// A repetition is asked about again and again at one distance, so the last match at each is not read twice.
    #[inline(never)]
    fn is_smaller_after_match<V: Vectors>(&mut self, left: usize, right: usize) -> bool {
        let (text, distance) = (self.text, right - left);
        let known = &mut self.matches[distance % REMEMBERED_MATCHES];
        let applies = known.distance == distance && left <= known.end;
        let stop = if applies { known.start.max(left) } else { text.len() };
        let matched = common_prefix::<V, S>(&text[left..stop], &text[right..]);
        self.symbols_read += (matched + LANES) as u64;
        let end = if left + matched == stop { known.end } else { left + matched };
        *known = Match { distance, start: left, end };
        text.get(end) < text.get(end + distance)
    }
}
