//! The places at which the debugger stops. They go by names, so that a link can hold them.

use crate::lessons::model::{Cell, Phase, Place, Trace};
use std::fmt;

/// Written `phase.line`.
#[derive(Clone, Debug, PartialEq)]
pub struct Breakpoint {
    phase: String,
    line: String,
}

/// Written `row.level.index`, counting from 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Watchpoint {
    row: String,
    level: u32,
    index: u32,
}

impl Breakpoint {
    pub fn new(phase: &Phase, line: &str) -> Breakpoint {
        Breakpoint { phase: phase.id.into(), line: line.into() }
    }

    /// On a line of the visitor's program.
    pub fn on_line(number: u32) -> Breakpoint {
        Breakpoint { phase: "line".into(), line: number.to_string() }
    }

    pub fn line_number(&self) -> Option<u32> {
        self.line.parse().ok().filter(|_| self.phase == "line")
    }

    pub fn parse(text: &str) -> Option<Breakpoint> {
        text.split_once('.').map(|(phase, line)| Breakpoint { phase: phase.into(), line: line.into() })
    }

    pub fn is_at(&self, place: Place) -> bool {
        self.phase == place.phase.id && self.line == place.line
    }
}

impl Watchpoint {
    pub fn new(cell: Cell) -> Watchpoint {
        Watchpoint { row: cell.row.name.into(), level: cell.row.level, index: cell.index }
    }

    pub fn parse(text: &str) -> Option<Watchpoint> {
        let mut parts = text.rsplitn(3, '.');
        Some(Watchpoint {
            index: parts.next()?.parse().ok()?,
            level: parts.next()?.parse().ok()?,
            row: parts.next()?.into(),
        })
    }

    /// `None` if this lesson and text have no such cell.
    pub fn cell(&self, trace: &Trace) -> Option<Cell> {
        let row =
            trace.rows.iter().find(|row| row.name == self.row && row.level == self.level && self.index < row.len)?;
        Some(row.at(self.index))
    }
}

impl fmt::Display for Breakpoint {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}.{}", self.phase, self.line)
    }
}

impl fmt::Display for Watchpoint {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}.{}.{}", self.row, self.level, self.index)
    }
}
