//! The pseudocode of SA-IS and SACA-K.

use crate::lessons::model::Phase;

pub static CLASSIFY: Phase = Phase {
    id: "classify",
    title: "Classify",
    invariant: "From i to the end, every suffix has its type: L on the way down, S on the way up.",
    code: &[
        ("sentinel", "the sentinel is S"),
        ("", "for each position i, right to left"),
        ("smaller", "  if T[i] < T[i+1]: S"),
        ("larger", "  if T[i] > T[i+1]: L"),
        ("equal", "  if equal: the type of i+1"),
    ],
};

pub static SEED: Phase = Phase {
    id: "seed",
    title: "Buckets",
    invariant: "Each LMS suffix placed so far is in the tail of its bucket, in no particular order.",
    code: &[
        ("", "for each symbol c, smallest first"),
        ("bucket", "  bucket c ← a slot for each c"),
        ("", "for each LMS position i"),
        ("seed", "  put i at its bucket’s tail"),
    ],
};

pub static TYPE_AND_SEED: Phase = Phase {
    id: "type-and-seed",
    title: "Seed LMS",
    invariant: "Every LMS suffix right of i is in its bucket’s tail. Only the last type is remembered.",
    code: &[
        ("bucket", "at level 0, count out the buckets"),
        ("sentinel", "the sentinel is S"),
        ("", "for each position i, right to left"),
        ("smaller", "  if T[i] < T[i+1]: S"),
        ("larger", "  if T[i] > T[i+1]: L"),
        ("equal", "  if equal: the type of i+1"),
        ("seed", "  if i+1 is LMS, put it at its tail"),
        ("count", "deeper: the tail slot counts entries"),
        ("shift", "  and they shift over it when done"),
    ],
};

const SCAN_L: &[(&str, &str)] = &[
    ("", "for each slot, left to right"),
    ("", "  j ← SA[slot]"),
    ("pass", "  if suffix j−1 is not L: go on"),
    ("induce", "  put j−1 at its bucket’s head"),
];

const SCAN_S: &[(&str, &str)] = &[
    ("", "for each slot, right to left"),
    ("", "  j ← SA[slot]"),
    ("pass", "  if suffix j−1 is not S: go on"),
    ("induce", "  put j−1 at its bucket’s tail"),
];

const COUNTED_L: &[(&str, &str)] = &[
    ("", "for each slot, left to right"),
    ("pass", "  j ← SA[slot]; go on unless j−1 is L"),
    ("", "  head ← T[j−1]"),
    ("shift", "  if it is lent or the bucket is full,"),
    ("shift", "    shift entries over their counter"),
    ("count", "  else count one more in SA[head]"),
    ("induce", "  put j−1 after the bucket’s entries"),
    ("erase", "  if j is LMS, erase it"),
];

const COUNTED_S: &[(&str, &str)] = &[
    ("", "for each slot, right to left"),
    ("pass", "  j ← SA[slot]; go on unless j−1 is S"),
    ("", "  tail ← T[j−1]"),
    ("shift", "  if it is lent or the bucket is full,"),
    ("shift", "    shift entries over their counter"),
    ("count", "  else count one more in SA[tail]"),
    ("induce", "  put j−1 before the bucket’s entries"),
];

const ROUGHLY_LEFT: &str = "Up to the scan, the suffixes are in order as far as their next LMS position.";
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
        ("", "for each LMS substring, in SA’s order"),
        ("same", "  if it equals the last: same name"),
        ("new", "  else: the next name"),
    ],
};

pub static REDUCE: Phase = Phase {
    id: "reduce",
    title: "Reduce",
    invariant: SAME_ORDER,
    code: &[
        ("reduce", "reduced ← the names in text order"),
        ("rank", "if all differ: a name is a rank"),
        ("", "else sort the suffixes of reduced"),
    ],
};

pub static NAME_IN_PLACE: Phase = Phase {
    id: "name-in-place",
    title: "Name",
    invariant: "A name is the slot at which its bucket will start, one level down. Everything stays inside SA.",
    code: &[
        ("gather", "move the m LMS suffixes to the front"),
        ("", "for each, in order"),
        ("same", "  if it equals the last: same name"),
        ("new", "  else: name ← its slot"),
        ("pack", "pack the names into the last m slots"),
        ("rank", "if all differ: a name is a rank"),
        ("rename", "else point S-type names at their tail"),
        ("", "  and sort them in the first m slots"),
    ],
};

const SAME_ORDER: &str = "The reduced string’s suffixes are in the same order as the LMS suffixes that they stand for.";

pub static MAP_BACK: Phase = Phase {
    id: "map-back",
    title: "Map back",
    invariant: SAME_ORDER,
    code: &[("", "for each sorted reduced suffix k"), ("map", "  take the k-th LMS position")],
};

pub static MAP_BACK_IN_PLACE: Phase = Phase {
    id: "map-back-in-place",
    code: &[
        ("list", "overwrite the reduced string with"),
        ("list", "  the LMS positions"),
        ("", "for each sorted reduced suffix k"),
        ("map", "  take the k-th LMS position"),
    ],
    ..MAP_BACK
};

pub static PLACE: Phase = Phase {
    id: "place",
    title: "Place LMS",
    invariant: "The LMS suffixes placed so far are in their true order, in the tails of their buckets.",
    code: &[
        ("", "empty the rest of SA"),
        ("", "for each LMS suffix, largest first"),
        ("seed", "  put it at its bucket’s tail"),
    ],
};
