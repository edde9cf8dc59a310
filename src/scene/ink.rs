//! Colours by role. www/styles/tokens.css has the same values, and a test holds the two together.

use super::Paint;
use crate::lessons::model::Tone;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
}

macro_rules! inks {
    ($($name:ident $id:literal $light:literal $dark:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Ink { $($name,)* }

        impl Ink {
            pub const ALL: &[Ink] = &[$(Ink::$name,)*];

            pub fn id(self) -> &'static str {
                [$($id,)*][self as usize]
            }

            /// Six hexadecimal digits.
            pub fn colour(self, theme: Theme) -> &'static str {
                [$([$light, $dark],)*][self as usize][theme as usize]
            }
        }
    };
}

inks! {
    Paper "paper" "ffffff" "171b23",
    Text "text" "1a2233" "e8ecf3",
    Muted "muted" "566074" "a3adbf",
    Line "line" "b4bcca" "566074",
    Settled "settled" "e7eaf0" "2b3240",
    Read "read" "1a62d6" "7db1ff",
    ReadFill "read-fill" "e0ecff" "1b3054",
    Written "written" "b45309" "ffb24d",
    WrittenFill "written-fill" "ffe6c2" "4a3210",
    Holds "holds" "0b7a5a" "5fd3ac",
    HoldsFill "holds-fill" "d3f2e5" "143d33",
    LFill "l-fill" "eadffb" "3a2c5a",
    Black "black" "1a2233" "000000",
    White "white" "ffffff" "e8ecf3",
    Wrong "wrong" "c01f3a" "ff8c9c",
    WrongFill "wrong-fill" "ffe1e6" "4d1d27",
}

impl Tone {
    /// For lines and labels.
    pub fn ink(self) -> Ink {
        match self {
            Tone::Read => Ink::Read,
            Tone::Written => Ink::Written,
            Tone::Holds => Ink::Holds,
            Tone::Wrong => Ink::Wrong,
            _ => Ink::Muted,
        }
    }

    /// For boxes. Each tone has its own outline too, so that none depends on colour.
    pub fn paint(self) -> Paint {
        match self {
            Tone::Plain => Paint::fill(Ink::Paper).outline(Ink::Line, 1.0),
            Tone::Read => Paint::fill(Ink::ReadFill).outline(Ink::Read, 2.0),
            Tone::Written => Paint::fill(Ink::WrittenFill).outline(Ink::Written, 3.0),
            Tone::Settled => Paint::fill(Ink::Settled),
            Tone::Faded => Paint::fill(Ink::Settled).outline(Ink::Muted, 1.0).dashed(true),
            Tone::L => Paint::fill(Ink::LFill),
            Tone::S => Paint::fill(Ink::HoldsFill),
            Tone::Holds => Paint::fill(Ink::HoldsFill).outline(Ink::Holds, 1.0),
            Tone::Wrong => Paint::fill(Ink::WrongFill).outline(Ink::Wrong, 2.5).dashed(true),
        }
    }
}
