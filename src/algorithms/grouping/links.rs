//! Three of the arrays of Baier's algorithm in one: slots, prev pointers and the lengths of the contexts.
//!
//! A position needs its slot only until its group is opened, and has a prev pointer only after that. A context longer
//! than one symbol has taken in the next position, whose pointer then goes without saying. So that cell holds the length.

use crate::algorithms::memory::Array;
use crate::algorithms::meter::Meter;

/// Marks a cell that points to the position before it, and holds the length of that position's context.
const LENGTH: u32 = 1 << 31;
/// The cell of a position in the open group whose pointer has not been worked out.
const OPEN: u32 = LENGTH - 1;

pub struct Links<M>(Array<M>);

impl<M: Meter> Links<M> {
    pub fn new(cells: Array<M>) -> Self {
        Self(cells)
    }

    pub fn slot(&self, position: u32) -> u32 {
        self.0.get(position)
    }

    pub fn set_slot(&mut self, position: u32, slot: u32) {
        self.0.set(position, slot);
    }

    pub fn open(&mut self, position: u32) {
        self.0.set(position, OPEN);
    }

    /// The pointer, if it has been set. `NONE` points nowhere.
    pub fn prev(&self, position: u32) -> Option<u32> {
        match self.0.get(position) {
            OPEN => None,
            LENGTH.. => Some(position - 1),
            after_prev => Some(after_prev.wrapping_sub(1)),
        }
    }

    pub fn set_prev(&mut self, position: u32, prev: u32) {
        let is_next = position.checked_sub(1) == Some(prev);
        self.0.set(position, if is_next { LENGTH + 1 } else { prev.wrapping_add(1) });
    }

    pub fn length(&self, position: u32) -> u32 {
        let next_cell = if position + 1 < self.0.len() { self.0.get(position + 1) } else { 0 };
        next_cell.checked_sub(LENGTH).unwrap_or(1)
    }

    pub fn lengthen(&mut self, position: u32, extra: u32) {
        self.0.set(position + 1, self.0.get(position + 1) + extra);
    }

    /// Once every group is finished, this is the Lyndon array.
    pub fn into_lengths(mut self) -> Vec<u32> {
        for position in 0..self.0.len() {
            self.0.set(position, self.length(position));
        }
        self.0.into_inner()
    }
}
