//! What the page and the npm package must agree on when they write a link.

use crate::algorithms::catalogue::{Algorithm, Kind};

/// A link's `v`. A release that renumbers a lesson's steps raises this, and maps the steps of older links.
pub const VERSION: &str = "1";

/// A lesson that computes this result, if there is one.
pub fn lesson_for(kind: Kind) -> Option<Algorithm> {
    Some(match kind {
        Kind::SuffixArray => Algorithm::Sais,
        Kind::InverseSuffixArray | Kind::LcpArray => Algorithm::Kasai,
        Kind::LyndonArray => Algorithm::NsvIsa,
        Kind::LyndonFactorization => Algorithm::Duval,
        Kind::Bwt => Algorithm::Bwt,
        Kind::BijectiveBwt => Algorithm::BijectiveBwt,
        Kind::LyndonForest => Algorithm::LyndonTree,
        Kind::LyndonWords => Algorithm::LyndonWords,
        Kind::Runs => Algorithm::Runs,
        Kind::CircularSuffixArray => Algorithm::Rotations,
        Kind::Occurrences => Algorithm::SaSearch,
        Kind::RotationBwt => return None,
    })
}
