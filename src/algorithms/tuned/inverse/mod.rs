//! The inverses of the three transforms. Each reads its text backwards along the cycles of the LF mapping.
//! O(n) time, and n words beside the last column and the text.

mod mapping;
mod walks;

use crate::text::Symbol;
use mapping::Mapping;
use std::ops::Range;
use walks::Walks;

/// The text is the one cycle through all rows. Row 0 ends in its last symbol.
pub fn bwt<S: Symbol>(last: &[S], sentinel_row: u32) -> Option<Vec<S>> {
    let walks = Walks::new(&mut Mapping::new(last, Some(sentinel_row)), 0);
    let mut parts: Vec<_> = walks.cycle(0).collect();
    // The walk ends on the sentinel.
    parts.last_mut()?.end -= 1;
    Some(backwards(&walks.spelled, &parts)).filter(|text| text.len() == last.len())
}

/// A word repeated k times has each of its rows k times over, and a cycle visits one of each.
pub fn rotation_bwt<S: Symbol>(last: &[S], row: u32) -> Option<Vec<S>> {
    let walks = Walks::new(&mut Mapping::new(last, None), row);
    let word = backwards(&walks.spelled, &walks.cycle(walks.piece_at(row)).collect::<Vec<_>>());
    drop(walks);
    let copies = last.len() / word.len();
    let has_equal_rows = || last.chunks(copies).all(|rows| rows.iter().all(|&symbol| symbol == rows[0]));
    match word.len() == last.len() {
        true => Some(word),
        false => (last.len().is_multiple_of(word.len()) && has_equal_rows()).then(|| word.repeat(copies)),
    }
}

/// Each cycle, entered at its lowest row, spells one Lyndon factor, and the smallest factor comes first.
pub fn bijective_bwt<S: Symbol>(last: &[S]) -> Vec<S> {
    let mut mapping = Mapping::new(last, None);
    let mut walks = Walks::new(&mut mapping, 0);
    // Between the cycles that the walks have been round lie short ones, which have no starting row.
    let (mut parts, mut from_row) = (Vec::new(), 0);
    for lowest in walks.lowest_rows() {
        parts.push(walks.spell_missed(&mut mapping, from_row..lowest.row));
        let (cycle, entry) = (parts.len(), lowest.offset as usize);
        parts.extend(walks.cycle(lowest.piece));
        parts.push(parts[cycle].start..entry);
        parts[cycle].start = entry;
        from_row = lowest.row;
    }
    parts.push(walks.spell_missed(&mut mapping, from_row..last.len() as u32));
    drop(mapping);
    backwards(&walks.spelled, &parts)
}

/// These parts end to end, and the whole reversed.
fn backwards<S: Symbol>(spelled: &[S], parts: &[Range<usize>]) -> Vec<S> {
    let mut text = Vec::with_capacity(parts.iter().map(Range::len).sum());
    parts.iter().for_each(|part| text.extend_from_slice(&spelled[part.clone()]));
    text.reverse();
    text
}
