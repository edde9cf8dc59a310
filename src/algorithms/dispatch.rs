//! From a catalogue entry to its code.

use super::factorization::{duval, from_sa, lcp, rle, skip};
use super::first_steps::{dc3, doubling, rotations};
use super::grouping::{baier, delta, linked};
use super::induced_sorting::{saca_k, sais};
use super::lyndon_array::{bwt_lyndon, direct, max_lyn, nsv_isa, nsv_star, recursive_duval, tau};
use super::lyndon_by_inducing::{self, in_place::InPlace, next_prev::NextPrev, one_array::OneArray, scan::Scan};
use super::meter::Meter;
use super::transforms::{bijective, bwt, bwt::Bwt, by_factors};
use super::words::{kasai, runs, runs::Run, tree, tree::Forest};
use crate::algorithms::catalogue::Algorithm;
use crate::text::Symbol;

/// What one run of an algorithm leaves.
#[derive(Debug, PartialEq)]
pub enum Output<S> {
    SuffixArray(Vec<u32>),
    LyndonArray(Vec<u32>),
    SuffixAndLyndonArrays(Vec<u32>, Vec<u32>),
    SuffixArrayAndBwt(Vec<u32>, Bwt<S>),
    CircularSuffixArray(Vec<u32>),
    LcpArray(Vec<u32>),
    Boundaries(Vec<u32>),
    BijectiveBwt(Vec<S>),
    Forest(Forest),
    Runs(Vec<Run>),
    /// The generator takes an alphabet and a length, and the searches take a pattern. Each has a function of its own.
    Nothing,
}

impl<S> Output<S> {
    pub fn into_suffix_array(self) -> Option<Vec<u32>> {
        match self {
            Output::SuffixArray(sa) | Output::SuffixAndLyndonArrays(sa, _) | Output::SuffixArrayAndBwt(sa, _) => {
                Some(sa)
            }
            _ => None,
        }
    }
}

pub fn run<S: Symbol>(algorithm: Algorithm, text: &[S], meter: impl Meter) -> Output<S> {
    let both = |(sa, la)| Output::SuffixAndLyndonArrays(sa, la);
    match algorithm {
        Algorithm::Rotations => Output::CircularSuffixArray(rotations::circular_suffix_array(text, meter)),
        Algorithm::Doubling => Output::SuffixArray(doubling::suffix_array(text, meter)),
        Algorithm::Dc3 => Output::SuffixArray(dc3::suffix_array(text, meter)),
        Algorithm::Bwt => {
            let suffix_array = sais::suffix_array(text, meter);
            let bwt = bwt::from_suffix_array(text, &suffix_array, meter);
            Output::SuffixArrayAndBwt(suffix_array, bwt)
        }
        Algorithm::Sais => Output::SuffixArray(sais::suffix_array(text, meter)),
        Algorithm::SacaK => Output::SuffixArray(saca_k::suffix_array(text, meter)),
        Algorithm::InduceScan => both(lyndon_by_inducing::run::<Scan<_>, _, _>(text, meter)),
        Algorithm::InduceNextPrev => both(lyndon_by_inducing::run::<NextPrev<_>, _, _>(text, meter)),
        Algorithm::InduceOneArray => both(lyndon_by_inducing::run::<OneArray<_>, _, _>(text, meter)),
        Algorithm::InduceInPlace => both(lyndon_by_inducing::run::<InPlace<_>, _, _>(text, meter)),
        Algorithm::Tau => Output::LyndonArray(tau::lyndon_array(text, meter)),
        Algorithm::MaxLyn => Output::LyndonArray(max_lyn::lyndon_array(text, meter)),
        Algorithm::RecursiveDuval => Output::LyndonArray(recursive_duval::lyndon_array(text, meter)),
        Algorithm::NsvIsa => Output::LyndonArray(nsv_isa::lyndon_array(text, meter)),
        Algorithm::NsvStar => Output::LyndonArray(nsv_star::lyndon_array(text, meter)),
        Algorithm::BwtLyndon => Output::LyndonArray(bwt_lyndon::lyndon_array(text, meter)),
        Algorithm::Direct => Output::LyndonArray(direct::lyndon_array(text, meter)),
        Algorithm::Baier => both(baier::run(text, meter)),
        Algorithm::BaierLinked => both(linked::run(text, meter)),
        Algorithm::Delta => both(delta::run(text, meter)),
        Algorithm::Duval => Output::Boundaries(duval::boundaries(text, meter)),
        Algorithm::DuvalLcp => Output::Boundaries(lcp::boundaries(text, meter)),
        Algorithm::DuvalSkip => {
            // The algorithm is given its alphabet, so finding the first symbol is not part of its count.
            let smallest = text.iter().copied().fold(S::narrow(u32::MAX), S::min);
            Output::Boundaries(skip::boundaries(text, smallest.into(), meter))
        }
        Algorithm::DuvalRle => Output::Boundaries(rle::boundaries(text, meter)),
        Algorithm::FactorsFromSa => Output::Boundaries(from_sa::boundaries(text, meter)),
        Algorithm::SaByFactors => {
            let (suffix_array, bwt) = by_factors::suffix_array_and_bwt(text, meter);
            Output::SuffixArrayAndBwt(suffix_array, bwt)
        }
        Algorithm::BijectiveBwt => Output::BijectiveBwt(bijective::transform(text, meter)),
        Algorithm::LyndonTree => Output::Forest(tree::forest(text, meter)),
        Algorithm::LyndonWords | Algorithm::SaSearch | Algorithm::BackwardSearch => Output::Nothing,
        Algorithm::Runs => Output::Runs(runs::runs(text, meter)),
        Algorithm::Kasai => Output::LcpArray(kasai::lcp_array(text, meter)),
    }
}
