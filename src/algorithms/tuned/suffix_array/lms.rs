//! Finding the LMS positions, a block at a time.

use crate::algorithms::tuned::vector::{BLOCK, Vectors, compare_blocks, smaller_suffixes};
use crate::text::Symbol;

/// Visits the LMS positions from the right. The sentinel's is left out.
#[inline(always)]
pub fn for_each_lms<V: Vectors, S: Symbol>(text: &[S], mut visit: impl FnMut(usize)) {
    let mut carry = 0;
    for start in (0..text.len()).step_by(BLOCK).rev() {
        let mut lms = before_lms::<V, S>(&text[start..], &mut carry);
        while lms != 0 {
            visit(start + BLOCK - lms.trailing_zeros() as usize);
            lms &= lms - 1;
        }
    }
}

/// The L-type positions of a block that an S-type one follows, the last in the lowest bit.
#[inline(never)]
fn before_lms<V: Vectors, S: Symbol>(rest: &[S], carry: &mut u64) -> u64 {
    let mut padded;
    let mut window = rest;
    if rest.len() <= BLOCK {
        // Zeros serve as the sentinel: nothing is less, and a tie is L-type.
        padded = [S::default(); BLOCK + 1];
        padded[..rest.len()].copy_from_slice(rest);
        window = &padded;
    }
    let (less, equal) = compare_blocks::<V, S>(window, &window[1..]);
    let next_is_s = *carry;
    let is_s = smaller_suffixes(less.reverse_bits(), equal.reverse_bits(), carry);
    !is_s & (is_s << 1 | next_is_s)
}

/// Lists the LMS positions in text order at the back of `cells`, and returns their number.
#[inline(never)]
pub fn list_lms<V: Vectors, S: Symbol>(text: &[S], cells: &mut [u32]) -> usize {
    let mut index = cells.len();
    for_each_lms::<V, S>(text, |position| {
        index -= 1;
        cells[index] = position as u32;
    });
    cells.len() - index
}
