//! The field's words, each defined once.

use yew::prelude::*;

pub const TERMS: &[(&str, &str)] = &[
    ("black", "In τ-reduction, a position at which a pair starts."),
    ("border", "A proper prefix of a text that is also its suffix. A border of length b is a period of n − b."),
    (
        "bucket",
        "The slots of the suffix array whose suffixes start with one symbol: first the L-type ones, then the S-type ones.",
    ),
    (
        "dictionary order",
        "Two words compare at their first difference. If there is none, the shorter is smaller: ab < aba < b.",
    ),
    ("factorization", "The only way to cut a text into Lyndon words that never increase from left to right."),
    ("induce", "To place a suffix by the place of the suffix one position later, with no comparison."),
    ("L-type", "A suffix that is larger than the suffix one position later."),
    ("LMS", "Leftmost S: an S-type position directly after an L-type one."),
    ("LMS substring", "The symbols from one LMS position to the next, both included."),
    ("Lyndon array", "For each position, the length of the longest Lyndon word that starts there."),
    (
        "Lyndon word",
        "A non-empty word that is strictly smaller than each of its proper suffixes, and so than each of its other rotations.",
    ),
    ("NSV", "Next smaller value: the nearest later position that holds a smaller number."),
    ("period", "A shift under which a text agrees with itself: abaab has period 3."),
    ("rank", "A suffix’s place in sorted order. The inverse suffix array, ISA, lists the ranks in text order."),
    ("rotation", "A word with some of its start moved to its end: the rotations of aab are aab, aba and baa."),
    ("run", "A stretch that holds its smallest period at least twice, and cannot be extended either way."),
    ("S-type", "A suffix that is smaller than the suffix one position later."),
    ("sentinel", "An extra symbol, $, at the end of the text, which is smaller than all others."),
    ("suffix", "The rest of a text from some position on. It is proper if it is not the whole text."),
    ("suffix array", "The starting positions of all suffixes, in dictionary order."),
    ("valley", "A symbol that is smaller than the one before it, and no larger than the one after it."),
    ("white", "In τ-reduction, a position at which no pair starts."),
];

#[derive(Properties, PartialEq)]
pub struct TermProps {
    pub text: &'static str,
    pub term: &'static str,
}

/// Shows its definition on hover and on focus, until Escape.
#[component]
pub fn Term(&TermProps { text, term }: &TermProps) -> Html {
    let is_dismissed = use_state_eq(|| false);
    let definition = TERMS.iter().find(|entry| entry.0 == term).map_or("", |entry| entry.1);
    let (dismiss, restore) = (is_dismissed.setter(), is_dismissed.setter());
    let restore = Callback::from(move |()| restore.set(false));
    let onkeydown = move |event: KeyboardEvent| dismiss.set(event.key() == "Escape");
    html! {
        <span class={classes!("term", is_dismissed.then_some("dismissed"))} tabindex="0" role="term" aria-description={definition}
            {onkeydown} onblur={restore.reform(drop)} onpointerenter={restore.reform(drop)}>
            {text}<span role="tooltip">{definition}</span>
        </span>
    }
}
