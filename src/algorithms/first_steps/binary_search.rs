//! A pattern's occurrences by binary search in the suffix array, after Manber and Myers (1993). O(m log n) time.

use crate::algorithms::meter::Meter;
use crate::algorithms::probe::Probe;
use crate::text::Symbol;
use std::cmp::Ordering;

/// Which end of the block of matching suffixes is sought.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Start,
    End,
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "lessons"), expect(dead_code, reason = "only a lesson reads its events"))]
pub enum Event {
    Began {
        side: Side,
        low: u32,
    },
    /// The suffix in slot `middle` shares `matched` symbols with the pattern. It is `Equal` if it starts with it.
    Probed {
        side: Side,
        low: u32,
        middle: u32,
        high: u32,
        matched: u32,
        order: Ordering,
    },
    /// Slots `start..end` match.
    Bounded {
        start: u32,
        end: u32,
    },
    Reported {
        slot: u32,
    },
}

/// In the order of the suffixes.
pub fn occurrences<S: Symbol>(text: &[S], sa: &[u32], pattern: &[S], probe: impl Probe<Event>) -> Vec<u32> {
    let compare = |slot: u32| {
        let suffix = &text[sa[slot as usize] as usize..];
        let matched = suffix.iter().zip(pattern).take_while(|(left, right)| left == right).count();
        let compared = pattern.len().min(matched + 1) as u64;
        probe.meter().compared(compared).read(1 + 2 * compared);
        (matched as u32, pattern.get(matched).map_or(Ordering::Equal, |wanted| suffix.get(matched).cmp(&Some(wanted))))
    };
    let search = |side: Side, mut low: u32| {
        let mut high = sa.len() as u32;
        probe.emit(|| Event::Began { side, low });
        while low < high {
            let middle = low + (high - low) / 2;
            let (matched, order) = compare(middle);
            probe.emit(|| Event::Probed { side, low, middle, high, matched, order });
            if order.is_lt() || (order.is_eq() && side == Side::End) { low = middle + 1 } else { high = middle }
        }
        low
    };
    let start = search(Side::Start, 0);
    let end = search(Side::End, start);
    probe.emit(|| Event::Bounded { start, end });
    let mut found = probe.array(0, 0);
    for slot in start..end {
        found.push(sa[slot as usize]);
        probe.emit(|| Event::Reported { slot });
    }
    found.into_inner()
}
