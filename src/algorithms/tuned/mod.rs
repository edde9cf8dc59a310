//! The defaults: the fastest way to each result. They have no lesson and no probe.

use super::probe::Silent;
use crate::text::Symbol;

pub fn suffix_array<S: Symbol>(text: &[S]) -> Vec<u32> {
    super::induced::sais::suffix_array(text, Silent)
}

pub fn lcp_array<S: Symbol>(text: &[S]) -> Vec<u32> {
    super::words::kasai::lcp_array(text, Silent)
}

pub fn lyndon_array<S: Symbol>(text: &[S]) -> Vec<u32> {
    super::lyndon_array::direct::lyndon_array(text, Silent)
}

pub fn lyndon_factorization<S: Symbol>(text: &[S]) -> Vec<u32> {
    super::factorization::duval::boundaries(text, Silent)
}

pub fn bijective_bwt<S: Symbol>(text: &[S]) -> Vec<S> {
    super::transforms::bijective::transform(text, Silent)
}
