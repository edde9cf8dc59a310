//! Pictures of facts, to play with on any text. Each works out both sides of its fact apart, and shows them agree.

mod kept_order;
mod next_smaller;
mod suffixes;

use super::model::{Cell, Notation, Task, Trace, Value};
use super::{DEFAULT_LENGTH, TooLong};
use crate::text::input::Input;

/// The figures work from the definitions, which is slow.
pub const MAX_SYMBOLS: usize = 200;

#[derive(Clone, Copy, Debug)]
pub struct Figure {
    /// The course's links name it so.
    pub id: &'static str,
    pub title: &'static str,
    record: fn(Task) -> Option<Trace>,
}

pub const FIGURES: [Figure; 4] = [
    Figure { id: "suffixes", title: "The sorted suffixes", record: Trace::record::<suffixes::Suffixes> },
    Figure {
        id: "next-smaller",
        title: "Lyndon words and smaller suffixes",
        record: Trace::record::<next_smaller::NextSmaller>,
    },
    Figure {
        id: "lms-names",
        title: "Names sort the LMS suffixes",
        record: Trace::record::<kept_order::KeptOrder<true>>,
    },
    Figure {
        id: "black-suffixes",
        title: "Folding keeps the order",
        record: Trace::record::<kept_order::KeptOrder<false>>,
    },
];

impl PartialEq for Figure {
    fn eq(&self, other: &Figure) -> bool {
        self.id == other.id
    }
}

impl Figure {
    pub fn record(self, input: &Input) -> Result<Trace, TooLong> {
        let task = Task { input, text: &input.ranks, length: DEFAULT_LENGTH };
        (input.ranks.len() <= MAX_SYMBOLS).then(|| (self.record)(task)).flatten().ok_or(TooLong::Steps)
    }
}

/// The step about the position that a cell stands for, or about the nearest that has one.
pub fn step_about(trace: &Trace, cell: Cell, notation: &Notation) -> usize {
    let position = match trace.board_before(trace.last())[cell] {
        Value::Position(position) if cell.row.name != "ISA" => position as u32,
        _ => cell.index,
    };
    let distance =
        |step: usize| Some((trace.explanation(step, notation).pointers.first()?.1.from.abs_diff(position), step));
    (1..trace.last()).rev().filter_map(distance).min_by_key(|found| found.0).map_or(0, |found| found.1)
}

/// How many symbols two stretches share at their start.
fn shared(left: &[Value], right: &[Value]) -> u32 {
    left.iter().zip(right).take_while(|pair| pair.0 == pair.1).count() as u32
}
