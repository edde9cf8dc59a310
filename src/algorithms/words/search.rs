//! Pattern search in a suffix array.

use crate::text::Symbol;

/// The positions at which `pattern` starts, ascending. O(m log n) time, and a sort of the matches.
///
/// `suffix_array` must be the text's, in the natural order. The empty pattern is found at every position below n.
///
/// ```
/// let sa = lyndon_lab::suffix_array(b"banana");
/// assert_eq!(lyndon_lab::occurrences(b"banana", &sa, b"ana"), [1, 3]);
/// ```
pub fn occurrences<S: Symbol>(text: &[S], suffix_array: &[u32], pattern: &[S]) -> Vec<u32> {
    let opening = |position: u32| {
        let suffix = text.get(position as usize..).unwrap_or_default();
        &suffix[..pattern.len().min(suffix.len())]
    };
    let rest = &suffix_array[suffix_array.partition_point(|&position| opening(position) < pattern)..];
    let mut found = rest[..rest.partition_point(|&position| opening(position) == pattern)].to_vec();
    found.sort_unstable();
    found
}
