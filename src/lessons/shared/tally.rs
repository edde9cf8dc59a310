//! How often each symbol has been read, as bars.

use crate::lessons::model::*;
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Tally {
    /// Each count less the one before it, so that a whole stretch costs two changes.
    differences: Row,
    /// The tallest bar at the end, which fixes the scale.
    most: u32,
}

impl Tally {
    /// `reads` are all the stretches that the run will read.
    pub fn new(setup: &mut Setup, reads: impl Iterator<Item = Range<u32>>) -> Self {
        let len = setup.len();
        let mut totals = vec![0; len as usize + 1];
        for range in reads {
            totals[range.start.min(len) as usize] += 1;
            totals[range.end.min(len) as usize] -= 1;
        }
        let most = running_sums(totals.into_iter()).max().unwrap_or(0);
        Self { differences: setup.board.add_row("Reads", 0, (0..=len).map(|_| number(0))), most }
    }

    pub fn add(self, s: &mut Step, range: Range<u32>) {
        for (position, change) in [(range.start, 1), (range.end, -1)] {
            let cell = self.differences.at(position.min(self.differences.len - 1));
            s.note(cell, Value::Number(s.get(cell) as i32 + change));
        }
    }

    fn counts(self, board: &Board) -> impl Iterator<Item = u32> + '_ {
        running_sums(board.integers(self.differences).map(|entry| entry.1 as i32))
            .take(self.differences.len as usize - 1)
    }

    pub fn total(self, board: &Board) -> u32 {
        self.counts(board).sum()
    }

    pub fn draw(self, d: &mut Drawing) {
        let counts = (0..).zip(self.counts(d.board).map(number));
        d.values("reads", Form::Bars, counts).label("Reads").note("so far").extent(self.most);
    }
}

fn running_sums(differences: impl Iterator<Item = i32>) -> impl Iterator<Item = u32> {
    differences.scan(0, |sum, difference| {
        *sum += difference;
        Some(*sum as u32)
    })
}
