//! Everything that a link holds. The same settings are the element's attributes and the page's fields.

use super::answers::Given;
use super::choices::*;
use super::stops::{Breakpoint, Watchpoint};
use crate::algorithms::catalogue::{Algorithm, Kind};
use crate::check::Convention;
use crate::lessons::DEFAULT_LENGTH;
use crate::lessons::arrays::{ARRAYS, Array};
use crate::text::Family;
use crate::text::input::Mode;
use std::rc::Rc;

/// The last step, whatever the text.
pub const END: usize = usize::MAX;
/// The student carries out the whole phase.
pub const EVERY_QUESTION: usize = usize::MAX;
pub const MAX_QUESTIONS: usize = 200;
pub const MAX_PLOTTED: usize = 6;
/// A link without a text means this one, in every release.
pub const DEFAULT_TEXT: &str = "banaananaanana";

/// Each line is a setting's variant, its name in links, its field, its type and its default.
macro_rules! settings {
    ($($(#[$doc:meta])* $name:ident $id:literal, $field:ident: $type:ty = $default:expr;)*) => {
        #[derive(Clone, Debug, PartialEq)]
        pub struct Settings { $($(#[$doc])* pub $field: $type,)* }

        /// One setting with a value.
        #[derive(Clone, Debug, PartialEq)]
        pub enum Setting { $($name($type),)* }

        /// One setting's name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Param { $($name,)* }

        impl Param {
            pub const ALL: &[Param] = &[$(Param::$name,)*];

            pub fn id(self) -> &'static str {
                match self { $(Param::$name => $id,)* }
            }
        }

        impl Default for Settings {
            fn default() -> Self {
                Settings { $($field: $default,)* }
            }
        }

        impl Settings {
            pub fn get(&self, param: Param) -> Setting {
                match param { $(Param::$name => Setting::$name(Clone::clone(&self.$field)),)* }
            }

            fn assign(&mut self, setting: Setting) {
                match setting { $(Setting::$name(value) => self.$field = value,)* }
            }
        }
    };
}

// In the order in which a link lists them.
settings! {
    View "view", view: View = View::Step;
    Algorithm "algorithm", algorithm: Algorithm = Algorithm::Sais;
    Text "text", text: Rc<str> = DEFAULT_TEXT.into();
    Input "input", mode: Mode = Mode::Text;
    /// A final `$` is a symbol, and accents are not composed.
    Exact "exact", exact: bool = false;
    /// As it was typed.
    Order "order", order: String = String::new();
    /// What the two searches look for. With none, they take a piece of the text.
    Pattern "pattern", pattern: String = String::new();
    /// The longest word for `lyndon-words`.
    Length "length", length: u32 = DEFAULT_LENGTH;
    Base "base", base: Base = Base::Zero;
    Step "step", step: usize = 0;
    Speed "speed", speed: Speed = Speed::One;
    Break "break", breakpoints: Vec<Breakpoint> = Vec::new();
    Watch "watch", watchpoints: Vec<Watchpoint> = Vec::new();
    /// The seed of the questions, in predict mode.
    Predict "predict", predict: Option<u32> = None;
    /// The id of the phase that the questions are about. Empty for all.
    Phase "phase", phase: String = String::new();
    /// How many, or [`EVERY_QUESTION`].
    Questions "questions", questions: usize = 10;
    /// With a name the questions are homework, on that student's own text. An empty name is asked for.
    Student "student", student: Option<String> = None;
    Answers "answers", answers: Vec<Given> = Vec::new();
    Present "present", present: bool = false;
    Embed "embed", embed: bool = false;
    Panels "panels", panels: Vec<Part> = Part::all();
    Language "language", language: Language = Language::Outline;
    Theme "theme", theme: Theme = Theme::Auto;
    Chapter "chapter", chapter: usize = 1;
    /// The rows of the table of arrays.
    Rows "rows", rows: Vec<&'static Array> = ARRAYS.iter().filter(|array| array.is_default).collect();
    Sentinel "sentinel", sentinel: bool = true;
    Versus "versus", versus: Algorithm = Algorithm::Baier;
    /// The compare view's place on the clock that both algorithms share.
    Tick "tick", tick: usize = 0;
    Plot "plot", plot: Vec<Algorithm> = vec![Algorithm::InduceScan, Algorithm::InduceInPlace];
    Family "family", family: Family = Family::RunThenLarger;
    Measure "measure", measure: Measure = Measure::Operations;
    Scale "scale", scale: Scale = Scale::PerSymbol;
    Kind "kind", kind: Kind = Kind::SuffixArray;
    /// The array to check, as it was pasted.
    Values "values", values: Rc<str> = "".into();
    Convention "convention", convention: Option<Convention> = None;
    /// The stage marks the cells in which the user's array differs.
    Marks "marks", marks: bool = false;
    /// The program gets its text with a `$` at the end.
    Append "append", append: bool = false;
    /// The visitor's Python.
    Code "code", code: Rc<str> = "".into();
}

impl Settings {
    pub fn set(&mut self, setting: Setting) {
        // Each kind has its own conventions.
        if let Setting::Kind(_) = setting {
            self.convention = None;
        }
        self.assign(setting);
        if self.view == View::Check && !Kind::all().contains(&self.kind) {
            self.kind = Kind::SuffixArray;
        }
    }

    pub fn sentinel_for_program(&self) -> &'static str {
        if self.append && Kind::all().contains(&self.kind) { "$" } else { "" }
    }

    pub fn with(mut self, changes: impl IntoIterator<Item = Setting>) -> Settings {
        changes.into_iter().for_each(|setting| self.set(setting));
        self
    }

    /// What the text is read from.
    pub fn reading(&self) -> (&Rc<str>, Mode, &str, bool, &str) {
        (&self.text, self.mode, &self.order, self.exact, self.pattern_in_use())
    }

    /// A pattern adds its symbols to the alphabet, so only a search is given it.
    pub fn pattern_in_use(&self) -> &str {
        if self.view == View::Step && self.algorithm.takes_pattern() { &self.pattern } else { "" }
    }

    /// The student's name, while the player shows homework.
    pub fn homework(&self) -> Option<&str> {
        self.student.as_deref().filter(|_| self.view == View::Step && self.predict.is_some())
    }

    /// What the questions depend on, besides the run.
    pub fn quiz(&self) -> (Option<u32>, &str, usize, Option<&str>) {
        (self.predict, &self.phase, self.questions, self.student.as_deref())
    }

    pub fn shows(&self, part: Part) -> bool {
        self.panels.contains(&part)
    }
}

/// A list without an item that it has, or else with the item at its end.
pub fn toggled<T: Clone + PartialEq>(list: &[T], item: T) -> Vec<T> {
    let others = list.iter().filter(|&other| *other != item).cloned();
    others.chain((!list.contains(&item)).then(|| item.clone())).collect()
}
