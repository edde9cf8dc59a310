//! From a catalogue entry to its code.

use super::factorization::{duval, from_sa, lcp, rle, skip};
use super::grouping::{baier, delta, linked};
use super::induced::{saca_k, sais};
use super::inducing::{self, in_place::InPlace, next_prev::NextPrev, one_array::OneArray, scan::Scan};
use super::lyndon_array::{bwt_lyndon, direct, max_lyn, nsv_isa, nsv_star, recursive_duval, tau};
use super::probe::Meter;
use super::transforms::{bijective, bwt::Bwt, by_factors};
use super::words::{kasai, runs, runs::Run, tree, tree::Forest};
use crate::Algorithm;
use crate::text::Symbol;

/// What one run of an algorithm leaves. The fields that it does not compute are empty.
#[derive(Debug, Default, PartialEq)]
pub struct Output<S> {
    pub suffix_array: Vec<u32>,
    pub lyndon_array: Vec<u32>,
    pub lcp_array: Vec<u32>,
    pub boundaries: Vec<u32>,
    pub bwt: Option<Bwt<S>>,
    pub bijective_bwt: Vec<S>,
    pub forest: Forest,
    pub runs: Vec<Run>,
}

pub fn run<S: Symbol>(algorithm: Algorithm, text: &[S], meter: impl Meter) -> Output<S> {
    let none = Output::default;
    let sorted = |suffix_array| Output { suffix_array, ..none() };
    let measured = |lyndon_array| Output { lyndon_array, ..none() };
    let both = |(suffix_array, lyndon_array)| Output { suffix_array, lyndon_array, ..none() };
    let cut = |boundaries| Output { boundaries, ..none() };
    match algorithm {
        Algorithm::Sais => sorted(sais::suffix_array(text, meter)),
        Algorithm::SacaK => sorted(saca_k::suffix_array(text, meter)),
        Algorithm::InduceScan => both(inducing::run::<Scan<_>, _, _>(text, meter)),
        Algorithm::InduceNextPrev => both(inducing::run::<NextPrev<_>, _, _>(text, meter)),
        Algorithm::InduceOneArray => both(inducing::run::<OneArray<_>, _, _>(text, meter)),
        Algorithm::InduceInPlace => both(inducing::run::<InPlace<_>, _, _>(text, meter)),
        Algorithm::Tau => measured(tau::lyndon_array(text, meter)),
        Algorithm::MaxLyn => measured(max_lyn::lyndon_array(text, meter)),
        Algorithm::RecursiveDuval => measured(recursive_duval::lyndon_array(text, meter)),
        Algorithm::NsvIsa => measured(nsv_isa::lyndon_array(text, meter)),
        Algorithm::NsvStar => measured(nsv_star::lyndon_array(text, meter)),
        Algorithm::BwtLyndon => measured(bwt_lyndon::lyndon_array(text, meter)),
        Algorithm::Direct => measured(direct::lyndon_array(text, meter)),
        Algorithm::Baier => both(baier::run(text, meter)),
        Algorithm::BaierLinked => both(linked::run(text, meter)),
        Algorithm::Delta => both(delta::run(text, meter)),
        Algorithm::Duval => cut(duval::boundaries(text, meter)),
        Algorithm::DuvalLcp => cut(lcp::boundaries(text, meter)),
        Algorithm::DuvalSkip => {
            // The algorithm is given its alphabet, so finding the first symbol is not part of its count.
            let smallest = text.iter().copied().fold(S::narrow(u32::MAX), S::min);
            cut(skip::boundaries(text, smallest.into(), meter))
        }
        Algorithm::DuvalRle => cut(rle::boundaries(text, meter)),
        Algorithm::FactorsFromSa => cut(from_sa::boundaries(text, meter)),
        Algorithm::SaByFactors => {
            let (suffix_array, bwt) = by_factors::suffix_array_and_bwt(text, meter);
            Output { suffix_array, bwt: Some(bwt), ..none() }
        }
        Algorithm::BijectiveBwt => Output { bijective_bwt: bijective::transform(text, meter), ..none() },
        Algorithm::LyndonTree => Output { forest: tree::forest(text, meter), ..none() },
        // Its input is an alphabet and a length, and its output is lazy: see `lyndon_words`.
        Algorithm::LyndonWords => none(),
        Algorithm::Runs => Output { runs: runs::runs(text, meter), ..none() },
        Algorithm::Kasai => Output { lcp_array: kasai::lcp_array(text, meter), ..none() },
    }
}
