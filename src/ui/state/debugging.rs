//! Breakpoints, watchpoints, and stepping over and out of the recursion.

use super::{Direction, END, State};
use crate::lessons::model::{Cell, Phase};

pub fn breakpoint_id(phase: &Phase, line: &str) -> String {
    format!("{}.{line}", phase.id)
}

pub fn watchpoint_id(cell: Cell) -> String {
    format!("{}.{}.{}", cell.row.name, cell.row.level, cell.index)
}

impl State {
    /// `None` if this lesson and text have no such cell.
    pub fn watched_cell(&self, id: &str) -> Option<Cell> {
        let mut parts = id.rsplitn(3, '.');
        let (index, level, name) = (parts.next()?.parse().ok()?, parts.next()?.parse::<u32>().ok()?, parts.next()?);
        let row = self.trace()?.rows.iter().find(|row| (row.name, row.level) == (name, level) && index < row.len)?;
        Some(row.at(index))
    }

    /// Tells whether a step is on a breakpoint's line, or changes a watched cell.
    pub(super) fn hit_test(&self) -> impl Fn(usize) -> bool + use<> {
        let trace = self.trace().filter(|_| self.rival.is_none()).cloned();
        let lines: Vec<(String, String)> = self
            .settings
            .breakpoints
            .iter()
            .filter_map(|id| id.split_once('.'))
            .map(|(phase, line)| (phase.into(), line.into()))
            .collect();
        let watched: Vec<u32> =
            self.settings.watchpoints.iter().filter_map(|id| self.watched_cell(id)).map(Cell::address).collect();
        move |step| {
            trace.as_ref().is_some_and(|trace| {
                let place = trace.headers[step].place;
                lines.iter().any(|(phase, line)| phase == place.phase.id && line == place.line)
                    || trace.changes(step).iter().any(|change| watched.contains(&change.address))
            })
        }
    }

    pub(super) fn next_hit(&self, direction: Direction) -> usize {
        let is_hit = self.hit_test();
        match direction {
            Direction::Back => (0..self.position()).rfind(|&step| is_hit(step)).unwrap_or(0),
            Direction::Forward => (self.position() + 1..=self.last()).find(|&step| is_hit(step)).unwrap_or(END),
        }
    }

    /// The next step that is at least this many levels above the current one.
    pub(super) fn next_at_level(&self, above: u32) -> usize {
        let Some((trace, frame)) = self.trace().zip(self.frame.as_ref()) else { return 0 };
        (frame.index + 1..trace.len())
            .find(|&step| trace.headers[step].place.level + above <= frame.place.level)
            .unwrap_or(END)
    }
}
