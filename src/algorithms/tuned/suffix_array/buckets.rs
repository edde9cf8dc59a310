//! A cursor per bucket, kept in the unused part of SA where it fits.

use super::BYTE_ALPHABET;
use crate::algorithms::tuned::prefetch::{AHEAD, prefetch};
use crate::text::Symbol;

/// A table this small is never worth saving by counting again.
const SMALL_ALPHABET: usize = 1 << 16;

pub struct Buckets<'a, S> {
    text: &'a [S],
    cursors: &'a mut [u32],
    /// Where each bucket ends. Empty if there is no room, and the text is then counted for each pass.
    ends: &'a [u32],
}

impl<'a, S: Symbol> Buckets<'a, S> {
    /// Also returns what is left of `spare`.
    pub fn new(
        text: &'a [S],
        alphabet: usize,
        spare: &'a mut [u32],
        allocated: &'a mut Vec<u32>,
    ) -> (Self, &'a mut [u32]) {
        let size = if spare.len() / 2 >= alphabet || alphabet <= SMALL_ALPHABET { 2 * alphabet } else { alphabet };
        let (table, spare) = if size <= spare.len() {
            spare.split_at_mut(size)
        } else {
            *allocated = vec![0; size];
            (&mut allocated[..], spare)
        };
        let (cursors, ends) = table.split_at_mut(alphabet);
        if !ends.is_empty() {
            find_ends(text, ends);
        }
        (Self { text, cursors, ends }, spare)
    }

    /// Cursors that each stand just past their bucket.
    pub fn tails(&mut self) -> &mut [u32] {
        if self.ends.is_empty() {
            find_ends(self.text, self.cursors);
        } else {
            self.cursors.copy_from_slice(self.ends);
        }
        self.cursors
    }

    /// A cell for each symbol, for any use until cursors are next asked for.
    pub fn scratch(&mut self) -> &mut [u32] {
        self.cursors
    }

    pub fn heads(&mut self) -> &mut [u32] {
        let cursors = self.tails();
        cursors.copy_within(..cursors.len() - 1, 1);
        cursors[0] = 0;
        cursors
    }

    /// Moves the `count` sorted suffixes at the front of `sa` to their buckets' tails, and empties all other slots.
    #[inline(never)]
    pub fn move_to_tails(&mut self, sa: &mut [u32], mut count: usize) {
        let text = self.text;
        let tails = self.tails();
        if tails.len() > count / 64 {
            sa[count..].fill(0);
            for from_slot in (0..count).rev() {
                prefetch(text, sa[from_slot.saturating_sub(AHEAD)] as usize);
                let suffix = std::mem::take(&mut sa[from_slot]);
                let tail = &mut tails[text[suffix as usize].into() as usize];
                *tail -= 1;
                sa[*tail as usize] = suffix;
            }
            return;
        }
        // Large buckets move whole, and a search finds each with few reads of the text.
        let mut settled = sa.len();
        for (symbol, &tail) in tails.iter().enumerate().rev() {
            let first = sa[..count].partition_point(|&suffix| (text[suffix as usize].into() as usize) < symbol);
            sa[tail as usize..settled].fill(0);
            settled = tail as usize - (count - first);
            sa.copy_within(first..count, settled);
            count = first;
        }
        sa[..settled].fill(0);
    }
}

#[inline(never)]
fn find_ends<S: Symbol>(text: &[S], ends: &mut [u32]) {
    ends.fill(0);
    let mut rest = text;
    if let Some(bytes) = S::as_bytes(text) {
        // Several tables, so that a repeated byte does not wait for its own count.
        let mut counts = [[0; 4]; BYTE_ALPHABET];
        for group in bytes.as_chunks::<4>().0 {
            (0..4).for_each(|table| counts[usize::from(group[table])][table] += 1);
        }
        ends.iter_mut().zip(&counts).for_each(|(end, counts)| *end = counts.iter().sum());
        rest = text.as_chunks::<4>().1;
    }
    rest.iter().for_each(|&symbol| ends[symbol.into() as usize] += 1);
    let mut sum = 0;
    for end in ends {
        sum += *end;
        *end = sum;
    }
}
