//! The pseudocode of SA-IS and SACA-K.

use crate::lessons::model::Phase;

pub static CLASSIFY: Phase = Phase {
    id: "classify",
    title: "Classify",
    invariant: "From i to the end, every suffix has its type: L on the way down, S on the way up.",
    code: &[
        ("sentinel", "the sentinel, at the end, is S"),
        ("", "for each other i, right to left"),
        ("smaller", "  if T[i] < T[i+1]: i is S"),
        ("larger", "  if T[i] > T[i+1]: i is L"),
        ("equal", "  if equal: i has the type of i+1"),
    ],
};

pub static SEED: Phase = Phase {
    id: "seed",
    title: "Buckets",
    invariant: "Each LMS suffix placed so far is in the tail of its bucket, in no particular order.",
    code: &[
        ("", "for each symbol c, smallest first"),
        ("bucket", "  bucket c ← a slot for each c in T"),
        ("", "each tail ← its bucket’s last slot"),
        ("", "for each LMS position i, from the right"),
        ("seed", "  SA[tail of T[i]] ← i"),
        ("seed", "  that tail moves left"),
    ],
};

pub static TYPE_AND_SEED: Phase = Phase {
    id: "type-and-seed",
    title: "Seed LMS",
    invariant: "Going left, each LMS suffix goes to its bucket’s tail as soon as it is found. Only the last type is remembered.",
    code: &[
        ("", "empty SA"),
        ("bucket", "at level 0, count out the buckets"),
        ("sentinel", "the sentinel, at the end, is S"),
        ("", "for each other i, right to left"),
        ("smaller", "  if T[i] < T[i+1]: i is S"),
        ("larger", "  if T[i] > T[i+1]: i is L"),
        ("equal", "  if equal: i has the type of i+1"),
        ("seed", "  if i+1 is LMS: put it in its tail"),
        ("", "below level 0, with no bucket table:"),
        ("count", "  the tail slot counts the entries"),
        ("shift", "  they shift over it in the end"),
    ],
};

const SCAN_L: &[(&str, &str)] = &[
    ("", "each head ← its bucket’s first slot"),
    ("", "for each filled slot, left to right"),
    ("", "  j ← SA[slot]"),
    ("pass", "  if j is first or j−1 is S: next slot"),
    ("induce", "  SA[head of T[j−1]] ← j−1"),
    ("induce", "  that head moves right"),
];

const SCAN_S: &[(&str, &str)] = &[
    ("", "each tail ← its bucket’s last slot"),
    ("", "for each slot, right to left"),
    ("", "  j ← SA[slot]"),
    ("pass", "  if j is first or j−1 is L: next slot"),
    ("induce", "  SA[tail of T[j−1]] ← j−1"),
    ("induce", "  that tail moves left"),
];

const COUNTED_L: &[(&str, &str)] = &[
    ("", "for each suffix j in SA, left to right"),
    ("pass", "  if j is first or j−1 is S: next one"),
    ("", "  head ← the slot that T[j−1] names"),
    ("shift", "  if head is lent: shift the borrower back"),
    ("count", "  if the slot after head’s entries is empty: count one more in SA[head]"),
    ("shift", "  else shift them over their counter"),
    ("induce", "  put j−1 after head’s entries"),
    ("", "  if a shift moved j, the scan moves with it"),
    ("erase", "  if j is LMS, but no sentinel: erase it"),
    ("shift", "shift over each counter that is left"),
];

const COUNTED_S: &[(&str, &str)] = &[
    ("", "for each suffix j in SA, right to left, but for the sentinel"),
    ("pass", "  if j is first or j−1 is L: next one"),
    ("", "  tail ← the slot that T[j−1] names"),
    ("shift", "  if tail is lent: shift the borrower back"),
    ("count", "  if the slot before tail’s entries is empty: count one more in SA[tail]"),
    ("shift", "  else shift them over their counter"),
    ("induce", "  put j−1 before tail’s entries"),
    ("", "  if a shift moved j, the scan moves with it"),
];

const ROUGHLY_LEFT: &str = "Up to the scan, the L-type suffixes are in order as far as their next LMS position; the seeds only by their first symbol.";
const ROUGHLY_RIGHT: &str = "From the scan on, the suffixes are in order as far as their next LMS position.";
const EXACTLY_LEFT: &str = "Up to the scan, the L-type and LMS suffixes are in their true order.";
const EXACTLY_RIGHT: &str = "From the scan on, every suffix is in its final slot.";

pub static SORT_L: Phase = Phase { id: "sort-l", title: "Presort L", invariant: ROUGHLY_LEFT, code: SCAN_L };
pub static SORT_S: Phase = Phase { id: "sort-s", title: "Presort S", invariant: ROUGHLY_RIGHT, code: SCAN_S };
pub static INDUCE_L: Phase = Phase { id: "induce-l", title: "Induce L", invariant: EXACTLY_LEFT, code: SCAN_L };
pub static INDUCE_S: Phase = Phase { id: "induce-s", title: "Induce S", invariant: EXACTLY_RIGHT, code: SCAN_S };
pub static COUNTED_SORT_L: Phase = Phase { id: "counted-sort-l", code: COUNTED_L, ..SORT_L };
pub static COUNTED_SORT_S: Phase = Phase { id: "counted-sort-s", code: COUNTED_S, ..SORT_S };
pub static COUNTED_INDUCE_L: Phase = Phase { id: "counted-induce-l", code: COUNTED_L, ..INDUCE_L };
pub static COUNTED_INDUCE_S: Phase = Phase {
    id: "counted-induce-s",
    invariant: "From the scan on, the suffixes are in their true order.",
    code: COUNTED_S,
    ..INDUCE_S
};

pub static NAME: Phase = Phase {
    id: "name",
    title: "Name",
    invariant: "Names keep the order of the LMS substrings, and equal substrings share a name.",
    code: &[
        ("", "for each LMS position i, in SA’s order"),
        ("same", "  if its substring equals the one before: the same name"),
        ("new", "  else: the next name"),
    ],
};

pub static REDUCE: Phase = Phase {
    id: "reduce",
    title: "Reduce",
    invariant: SAME_ORDER,
    code: &[
        ("reduce", "reduced ← the names, in text order"),
        ("rank", "if all differ: each name is its suffix’s slot"),
        ("", "else sort reduced’s suffixes by SA-IS"),
    ],
};

pub static NAME_IN_PLACE: Phase = Phase {
    id: "name-in-place",
    title: "Name",
    invariant: "A name is a slot at one end of its bucket, one level down. Everything stays inside SA.",
    code: &[
        ("gather", "move the m LMS suffixes to the front"),
        ("", "for each of them, in order"),
        ("same", "  if its substring equals the one before: the same name"),
        ("new", "  else: name ← its slot"),
        ("pack", "pack the names, in text order, into the last m slots"),
        ("rank", "if all differ: each name is its suffix’s slot"),
        ("rename", "else point S-type names at their tails"),
        ("", "  and sort them, in the first m slots"),
    ],
};

const SAME_ORDER: &str = "The reduced string’s suffixes are in the same order as the LMS suffixes that they stand for.";

pub static MAP_BACK: Phase = Phase {
    id: "map-back",
    title: "Map back",
    invariant: SAME_ORDER,
    code: &[("", "for each reduced suffix k, in order"), ("map", "  take the LMS position that k stands for")],
};

pub static MAP_BACK_IN_PLACE: Phase = Phase {
    id: "map-back-in-place",
    code: &[
        ("list", "overwrite the reduced string with the LMS positions, in text order"),
        ("", "for each reduced suffix k, in order"),
        ("map", "  take the LMS position that k stands for"),
    ],
    ..MAP_BACK
};

pub static PLACE: Phase = Phase {
    id: "place",
    title: "Place LMS",
    invariant: "The LMS suffixes placed so far are in their true order, in the tails of their buckets.",
    code: &[
        ("", "keep the sorted LMS suffixes alone"),
        ("", "each tail ← its bucket’s last slot"),
        ("", "for each LMS suffix i, largest first"),
        ("seed", "  put i at the tail of T[i]"),
        ("seed", "  that tail moves left"),
    ],
};
