//! The two inducing scans.
//!
//! A scan that tests each slot mispredicts often, and so waits for each read of the text in turn. These take a
//! window of slots in three loops with no such test: pick the slots that induce, read the text, write the suffixes.

use super::buckets::Buckets;
use crate::text::Symbol;

/// Marks a suffix whose predecessor is S-type, so that neither scan reads the text to pass a slot.
const AFTER_S: u32 = 1 << 31;
const WINDOW: usize = 1024;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    All,
    /// Each suffix is erased once it has induced, which leaves only the LMS ones.
    Lms,
}

/// Induces from the LMS suffixes at the buckets' tails.
pub fn induce<S: Symbol>(text: &[S], buckets: &mut Buckets<S>, sa: &mut [u32], keep: Keep) {
    let kept_bits = if keep == Keep::All { !AFTER_S } else { 0 };
    let heads = buckets.heads();
    // The sentinel induces the last suffix.
    let (symbol, entry) = predecessor::<S, false>(text, text.len() as u32);
    sa[heads[symbol as usize] as usize] = entry;
    heads[symbol as usize] += 1;
    scan::<S, false>(text, heads, sa, kept_bits);
    scan::<S, true>(text, buckets.tails(), sa, kept_bits);
}

/// The symbol before a suffix, and the entry for the suffix that starts there.
#[inline(always)]
fn predecessor<S: Symbol, const S_TYPES: bool>(text: &[S], next: u32) -> (u32, u32) {
    let suffix = next as usize - 1;
    let symbol = text[suffix];
    let after_s = text.get(suffix.wrapping_sub(1)).is_some_and(|&s| if S_TYPES { s <= symbol } else { s < symbol });
    (symbol.into(), suffix as u32 | (u32::from(after_s) * AFTER_S))
}

/// Left to right for the L-types, and right to left for the S-types. A step counts slots in that direction.
#[inline(never)]
fn scan<S: Symbol, const S_TYPES: bool>(text: &[S], cursors: &mut [u32], sa: &mut [u32], kept_bits: u32) {
    let len = sa.len();
    let turn = |index: usize| if S_TYPES { len - 1 - index } else { index };
    let (mut steps, mut induced) = ([0u32; WINDOW], [(0, 0); WINDOW]);
    let (mut start, mut width) = (0, WINDOW);
    while start < len {
        let mut end = len.min(start + width);
        let mut count = 0;
        for step in start..end {
            steps[count % WINDOW] = step as u32;
            let entry = sa[turn(step)] as i32;
            count += usize::from(if S_TYPES { entry < 0 } else { entry > 0 });
        }
        let steps = &steps[..count];
        for (&step, induced) in steps.iter().zip(&mut induced) {
            *induced = predecessor::<S, S_TYPES>(text, sa[turn(step as usize)] & !AFTER_S);
        }
        for (&step, &(symbol, entry)) in steps.iter().zip(&induced) {
            if step as usize >= end {
                break;
            }
            let cursor = &mut cursors[symbol as usize];
            let to_slot = if S_TYPES { *cursor - 1 } else { *cursor };
            *cursor = if S_TYPES { to_slot } else { to_slot + 1 };
            sa[to_slot as usize] = entry;
            sa[turn(step as usize)] &= kept_bits;
            // A suffix that lands inside the window was not picked, so the window ends before it.
            end = end.min(turn(to_slot as usize));
        }
        // At most twice the progress, so that the work thrown away stays linear.
        width = WINDOW.min(2 * (end - start));
        start = end;
    }
}
