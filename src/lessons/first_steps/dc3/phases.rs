//! DC3's phases. Each level goes through them.

use crate::lessons::model::Phase;

pub static NAME: Phase = Phase {
    id: "name",
    title: "Name the triples",
    invariant: "The sample is in the order of its triples, so equal triples are neighbours.",
    code: &[
        ("triples", "Sample ← the positions outside every third, sorted by 3 symbols"),
        ("", "for each of them, in that order"),
        ("same", "  if its triple equals the last: the same name"),
        ("new", "  else: the next name"),
    ],
};

pub static REDUCE: Phase = Phase {
    id: "reduce",
    title: "Reduce",
    invariant: "From any name on, the reduced text spells that position’s suffix, three symbols at a time.",
    code: &[
        ("", "if two names are equal"),
        ("", "  for each position of class 1, then of class 2"),
        ("reduce", "    append its name to the reduced text"),
        ("", "  sort that text’s suffixes in the same way"),
    ],
};

pub static RANK: Phase = Phase {
    id: "rank",
    title: "Rank the sample",
    invariant: "A rank is a suffix’s final place among the suffixes of the sample.",
    code: &[("", "for each sample suffix, from the smallest"), ("rank", "  Rank[its position] ← the next rank")],
};

pub static MERGE: Phase = Phase {
    id: "merge",
    title: "Merge",
    invariant: "SA so far is final. The smallest suffix that is left heads one of the two lists.",
    code: &[
        ("rest", "Rest ← class 0, sorted by a symbol and the next rank"),
        ("", "for each slot, with the heads i of Sample and j of Rest"),
        ("only", "  if one list is used up: take from the other"),
        ("pair", "  if i is of class 1: compare a symbol, then a rank"),
        ("triple", "  else: compare two symbols, then a rank"),
    ],
};
