//! The LCP array by the sparse Φ algorithm of Kärkkäinen, Manzini and Puglisi (2009). O(n) time, in place of SA.
//!
//! Most neighbours in SA differ within a few symbols, which one look at the text finds. For the rest, the match is
//! measured at every `SPACING`th position, in text order. From one position to the next, a match never ends earlier.
//! So the two samples around a suffix bound its match, and inside a long repeat they give it exactly.

use super::pace;
use super::prefetch::{prefetch, prefetch_ahead, read_ahead};
use super::vector::{LANES, Vectors, common_prefix};
use crate::text::Symbol;

const SPACING: usize = 32;
/// How many slots are taken at a time.
const WINDOW: usize = 256;
/// How many symbols the first look compares.
const OPENING: usize = 2 * LANES;

pub fn from_suffix_array<V: Vectors, S: Symbol>(text: &[S], mut sa: Vec<u32>) -> Vec<u32> {
    let sampled = sampled_lengths::<V, S>(text, &sa);
    // Before the smallest suffix stands the empty one.
    let mut suffixes = [text.len() as u32; WINDOW + 1];
    for window in sa.chunks_mut(WINDOW) {
        suffixes[0] = suffixes[WINDOW];
        suffixes[1..=window.len()].copy_from_slice(window);
        compare_neighbours::<V, S>(text, &sampled, &suffixes, window);
        pace::passed(window.len());
    }
    sa
}

#[inline(never)]
fn sampled_lengths<V: Vectors, S: Symbol>(text: &[S], sa: &[u32]) -> Vec<u32> {
    // First Φ: the suffix that sorts just before each.
    let mut sampled = vec![0; text.len().div_ceil(SPACING)];
    let mut before = text.len() as u32;
    for &suffix in sa {
        if (suffix as usize).is_multiple_of(SPACING) {
            sampled[suffix as usize / SPACING] = before;
        }
        before = suffix;
    }

    let mut known = 0;
    for index in 0..sampled.len() {
        read_ahead(text, &sampled, index, |before| before as usize + known);
        let cell = &mut sampled[index];
        let length = known + common_prefix::<V, S>(&text[index * SPACING + known..], &text[*cell as usize + known..]);
        *cell = length as u32;
        known = length.saturating_sub(SPACING);
    }
    sampled
}

/// `lengths[slot]` becomes what `suffixes[slot]` and `suffixes[slot + 1]` share.
/// No loop but the last branches on the text, so that their reads overlap.
#[inline(never)]
fn compare_neighbours<V: Vectors, S: Symbol>(
    text: &[S],
    sampled: &[u32],
    suffixes: &[u32; WINDOW + 1],
    lengths: &mut [u32],
) {
    let (mut long, mut count) = ([0; WINDOW], 0);
    for (slot, (length, pair)) in lengths.iter_mut().zip(suffixes.windows(2)).enumerate() {
        read_ahead(text, suffixes, slot, |suffix| suffix as usize);
        prefetch_ahead(text, suffixes, slot, |suffix| suffix as usize + OPENING - 1);
        let opening =
            |suffix: u32| text[suffix as usize..].first_chunk::<OPENING>().map(|symbols| symbols.as_chunks().0);
        *length = match (opening(pair[0]), opening(pair[1])) {
            (Some([left, left_rest]), Some([right, right_rest])) => {
                (u32::from(V::equal(left, right)) | u32::from(V::equal(left_rest, right_rest)) << LANES).trailing_ones()
            }
            _ => OPENING as u32,
        };
        long[count % WINDOW] = slot as u8;
        count += usize::from(*length == OPENING as u32);
    }

    let mut unsettled = 0;
    for index in 0..count {
        let slot = usize::from(long[index]);
        let suffix = suffixes[slot + 1] as usize;
        let (sample, offset) = (suffix / SPACING, (suffix % SPACING) as u32);
        lengths[slot] = sampled[sample].saturating_sub(offset);
        let next_sample = sampled.get(sample + 1).map(|length| length + SPACING as u32);
        long[unsettled % WINDOW] = slot as u8;
        unsettled += usize::from(next_sample != Some(sampled[sample]));
    }
    let unsettled = long[..unsettled].iter().map(|&slot| usize::from(slot));
    for slot in unsettled.clone() {
        prefetch(text, (suffixes[slot] + lengths[slot]) as usize);
        prefetch(text, (suffixes[slot + 1] + lengths[slot]) as usize);
    }
    for slot in unsettled {
        let rest = |suffix: u32| &text[(suffix + lengths[slot]) as usize..];
        lengths[slot] += common_prefix::<V, S>(rest(suffixes[slot]), rest(suffixes[slot + 1])) as u32;
    }
}
