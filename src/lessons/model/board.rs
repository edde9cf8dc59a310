//! The state that a lesson shows: named rows of cells.

use std::ops::{Index, Range};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    Empty,
    /// A position, slot or rank: it follows the base. −1 is the place before the first.
    Position(i32),
    Number(i32),
    /// A symbol of the text, by rank.
    Symbol(u32),
    Sentinel,
    /// A letter of a reduced string: A, B, C, …
    Letter(u32),
    /// Two symbols or two letters side by side.
    Pair {
        first: u16,
        second: Option<u16>,
        of_letters: bool,
    },
    /// One of SACA-K's names, which points at a slot.
    Pointer(u32),
    Counter(u32),
    Tag(Tag),
    /// Anything else that a visitor's program holds, by its place in the notation's labels.
    Label(u32),
    /// Stands for what is left out of a picture.
    More,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tag {
    L,
    S,
    Lms,
    Black,
    White,
    /// The kinds of link in a list.
    Next,
    Prev,
}

pub fn position(position: u32) -> Value {
    Value::Position(position as i32)
}

pub fn number(number: u32) -> Value {
    Value::Number(number as i32)
}

impl Value {
    /// The number inside. Position −1 comes out as `NONE`.
    pub fn integer(self) -> Option<u32> {
        match self {
            Value::Position(value) | Value::Number(value) => Some(value as u32),
            Value::Symbol(value) | Value::Letter(value) | Value::Pointer(value) | Value::Counter(value) => Some(value),
            _ => None,
        }
    }

    pub fn is_filled(self) -> bool {
        self != Value::Empty
    }
}

/// A row, or a view of part of one under another name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row {
    pub name: &'static str,
    /// The recursion level that it belongs to.
    pub level: u32,
    pub len: u32,
    start: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub row: Row,
    pub index: u32,
}

impl Row {
    pub fn at(self, index: u32) -> Cell {
        assert!(index < self.len, "{}[{index}] is out of range", self.name);
        Cell { row: self, index }
    }

    pub fn cell_at(self, address: u32) -> Option<Cell> {
        address.checked_sub(self.start).filter(|&index| index < self.len).map(|index| self.at(index))
    }

    pub fn view(self, name: &'static str, level: u32, range: Range<u32>) -> Row {
        Row { name, level, start: self.start + range.start, len: range.end - range.start }
    }
}

impl Cell {
    /// Equal for two views of one cell.
    pub fn address(self) -> u32 {
        self.row.start + self.index
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Board {
    pub values: Vec<Value>,
}

impl Board {
    pub fn add_row(&mut self, name: &'static str, level: u32, values: impl IntoIterator<Item = Value>) -> Row {
        let start = self.values.len() as u32;
        self.values.extend(values);
        Row { name, level, start, len: self.values.len() as u32 - start }
    }

    pub fn integer(&self, cell: Cell) -> Option<u32> {
        self[cell].integer()
    }

    /// The index and the number of each cell that holds one.
    pub fn integers(&self, row: Row) -> impl DoubleEndedIterator<Item = (u32, u32)> + '_ {
        (0..row.len).filter_map(move |index| Some((index, self.integer(row.at(index))?)))
    }
}

impl Index<Cell> for Board {
    type Output = Value;

    fn index(&self, cell: Cell) -> &Value {
        &self.values[cell.address() as usize]
    }
}

impl Index<Row> for Board {
    type Output = [Value];

    fn index(&self, row: Row) -> &[Value] {
        &self.values[row.start as usize..][..row.len as usize]
    }
}
