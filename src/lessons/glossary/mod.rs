//! The field's words, each defined once, and found wherever a lesson uses them.

mod pictures;
mod words;

use crate::algorithms::catalogue::Algorithm::{self, *};
use std::ops::Range;

pub struct Term {
    /// With `/` between them. Each may also have a capital first letter, and an s at its end.
    spellings: &'static str,
    /// The lessons in which it has this meaning.
    lessons: &'static [Algorithm],
    definition: &'static str,
}

const fn term(spellings: &'static str, lessons: &'static [Algorithm], definition: &'static str) -> Term {
    Term { spellings, lessons, definition }
}

const EVERY_LESSON: &[Algorithm] = &[];
const INDUCING: &[Algorithm] = &[Sais, SacaK, InduceScan, InduceNextPrev, InduceOneArray, InduceInPlace];
const WITH_COLUMNS: &[Algorithm] = &[Bwt, BackwardSearch, BwtLyndon, BijectiveBwt, SaByFactors];

/// The longest term that the text starts with, as whole words: its length and its definition. The first wins a tie.
fn opening(terms: &[Term], text: &str, lesson: Algorithm) -> Option<(usize, &'static str)> {
    let length_of = |spelling: &str| {
        let (start, tail) = text.split_at_checked(spelling.len())?;
        let is_capitalized = || start[..1].to_ascii_lowercase() == spelling[..1] && start[1..] == spelling[1..];
        let is_same =
            start == spelling || (start.as_bytes()[0].is_ascii_uppercase() && spelling.is_ascii() && is_capitalized());
        let rest = tail.strip_prefix('s').filter(|_| spelling.len() > 2).unwrap_or(tail);
        // O is a term only in O(n), and L is none in L-type.
        let ends_word = if spelling == "O" { rest.starts_with('(') } else { !rest.starts_with(is_in_word) };
        (is_same && ends_word).then_some(text.len() - rest.len())
    };
    let fitting = terms.iter().filter(|term| term.lessons.is_empty() || term.lessons.contains(&lesson));
    let found =
        fitting.flat_map(|term| term.spellings.split('/').filter_map(length_of).map(|len| (len, term.definition)));
    found.reduce(|best, other| if other.0 > best.0 { other } else { best })
}

fn is_in_word(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '-'
}

/// Where terms stand in some words, each with its definition.
pub fn terms_in(text: &str, lesson: Algorithm) -> Vec<(Range<usize>, &'static str)> {
    let mut found: Vec<(Range<usize>, _)> = Vec::new();
    for (at, letter) in text.char_indices() {
        let is_free = found.last().is_none_or(|last| last.0.end <= at) && !text[..at].ends_with(is_in_word);
        if is_free && letter.is_alphabetic() {
            found
                .extend(opening(words::WORDS, &text[at..], lesson).map(|(len, definition)| (at..at + len, definition)));
        }
    }
    found
}

fn whole(terms: &[Term], name: &str, lesson: Algorithm) -> Option<&'static str> {
    let pattern: String = name
        .split(|letter: char| letter.is_ascii_digit())
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join("#");
    let pattern = if name.ends_with(|letter: char| letter.is_ascii_digit()) { pattern + "#" } else { pattern };
    let exact = |terms| opening(terms, &pattern, lesson).filter(|found| found.0 == pattern.len());
    exact(terms).or_else(|| exact(words::WORDS)).map(|found| found.1)
}

pub fn of_row(name: &str, lesson: Algorithm) -> Option<&'static str> {
    whole(pictures::ROWS, name, lesson)
}

pub fn of_legend(entry: &str, lesson: Algorithm) -> Option<&'static str> {
    whole(pictures::LEGEND, entry, lesson)
}
