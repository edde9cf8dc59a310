//! One lesson per algorithm: its pseudocode, and its events turned into steps. Knows no geometry and no web.

pub mod arrays;
mod factorization;
#[cfg(feature = "player")]
pub mod figures;
mod first_steps;
#[cfg(feature = "player")]
pub mod glossary;
mod grouping;
#[cfg(feature = "player")]
pub mod homework;
mod induced_sorting;
pub mod listing;
mod lyndon_array;
mod lyndon_by_inducing;
pub mod model;
#[cfg(feature = "player")]
pub mod path;
#[cfg(feature = "player")]
pub mod program;
pub mod results;
mod shared;
mod transforms;
mod words;

use crate::algorithms::catalogue::Algorithm;
use crate::algorithms::meter::Counts;
use crate::algorithms::probe::Recorder;
use crate::text::input::Input;
use model::{About, Lesson, MAX_STEPS, Task, Trace};
use std::fmt;

pub const MAX_SYMBOLS: usize = 2000;
pub const DEFAULT_LENGTH: u32 = 5;
pub const MAX_WORD_LEN: u32 = 40;

/// Why a text cannot be stepped through.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TooLong {
    /// How many there are, and what they are called.
    Symbols(u64, &'static str),
    Steps,
}

impl fmt::Display for TooLong {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            TooLong::Symbols(count, unit) => {
                write!(out, "This text has {count} {unit}, and stepping works up to {MAX_SYMBOLS}.")
            }
            TooLong::Steps => write!(
                out,
                "This run takes more than {MAX_STEPS} steps, which is the most that can be stepped through."
            ),
        }
    }
}

struct Attached {
    about: About,
    record: fn(Task) -> Option<Trace>,
    count: fn(Task) -> Counts,
}

fn attached(algorithm: Algorithm) -> Attached {
    fn of<L: Lesson>() -> Attached {
        let count = |task: Task| {
            let recorder = Recorder::new(0);
            L::run(&task, &recorder);
            recorder.counts()
        };
        Attached { about: L::ABOUT, record: Trace::record::<L>, count }
    }
    match algorithm {
        Algorithm::Rotations => of::<first_steps::rotations::Rotations>(),
        Algorithm::Doubling => of::<first_steps::doubling::Doubling>(),
        Algorithm::SaSearch => of::<first_steps::binary_search::BinarySearch>(),
        Algorithm::Bwt => of::<first_steps::bwt::BurrowsWheeler>(),
        Algorithm::BackwardSearch => of::<first_steps::backward_search::BackwardSearch>(),
        Algorithm::Dc3 => of::<first_steps::dc3::Dc3>(),
        Algorithm::Sais => of::<induced_sorting::sais::Sais>(),
        Algorithm::SacaK => of::<induced_sorting::saca_k::SacaK>(),
        Algorithm::InduceScan => of::<lyndon_by_inducing::Inducing<{ lyndon_by_inducing::SCAN }>>(),
        Algorithm::InduceNextPrev => of::<lyndon_by_inducing::Inducing<{ lyndon_by_inducing::NEXT_PREV }>>(),
        Algorithm::InduceOneArray => of::<lyndon_by_inducing::Inducing<{ lyndon_by_inducing::ONE_ARRAY }>>(),
        Algorithm::InduceInPlace => of::<lyndon_by_inducing::Inducing<{ lyndon_by_inducing::IN_PLACE }>>(),
        Algorithm::Tau => of::<lyndon_array::tau::Tau>(),
        Algorithm::MaxLyn => of::<lyndon_array::max_lyn::MaxLyn>(),
        Algorithm::RecursiveDuval => of::<lyndon_array::recursive_duval::RecursiveDuval>(),
        Algorithm::NsvIsa => of::<lyndon_array::nsv_isa::NsvIsa>(),
        Algorithm::NsvStar => of::<lyndon_array::nsv_star::NsvStar>(),
        Algorithm::BwtLyndon => of::<lyndon_array::bwt_lyndon::BwtLyndon>(),
        Algorithm::Direct => of::<lyndon_array::direct::Direct>(),
        Algorithm::Baier => of::<grouping::baier::Baier>(),
        Algorithm::BaierLinked => of::<grouping::linked::Linked>(),
        Algorithm::Delta => of::<grouping::delta::Delta>(),
        Algorithm::Duval => of::<factorization::duval::Duval>(),
        Algorithm::DuvalLcp => of::<factorization::lcp::DuvalLcp>(),
        Algorithm::DuvalSkip => of::<factorization::skip::DuvalSkip>(),
        Algorithm::DuvalRle => of::<factorization::rle::DuvalRle>(),
        Algorithm::FactorsFromSa => of::<factorization::from_sa::FromSa>(),
        Algorithm::SaByFactors => of::<transforms::by_factors::ByFactors>(),
        Algorithm::BijectiveBwt => of::<transforms::bijective::Bijective>(),
        Algorithm::LyndonTree => of::<words::tree::Tree>(),
        Algorithm::LyndonWords => of::<words::generation::Generation>(),
        Algorithm::Runs => of::<words::runs::Runs>(),
        Algorithm::Kasai => of::<words::kasai::Kasai>(),
    }
}

pub fn about(algorithm: Algorithm) -> About {
    attached(algorithm).about
}

/// Runs an algorithm and records its steps. `length` is the longest word for `lyndon-words`.
pub fn record(algorithm: Algorithm, input: &Input, length: u32) -> Result<Trace, TooLong> {
    let fits = |count: u64| count <= MAX_SYMBOLS as u64;
    let (size, unit) = match (algorithm, &input.runs) {
        (Algorithm::DuvalRle, Some(runs)) => (runs.len() as u64, "runs"),
        _ if input.pattern.len() > MAX_SYMBOLS => (input.pattern.len() as u64, "symbols in its pattern"),
        _ => (input.len(), "symbols"),
    };
    if !fits(size) {
        return Err(TooLong::Symbols(size, unit));
    }
    let text = if fits(input.len()) { &input.ranks[..] } else { &[] };
    (attached(algorithm).record)(Task { input, text, length }).ok_or(TooLong::Steps)
}

/// The operations that a lesson's run makes, on a text of any length.
pub fn count(algorithm: Algorithm, input: &Input) -> Counts {
    (attached(algorithm).count)(Task { input, text: &input.ranks, length: DEFAULT_LENGTH })
}
