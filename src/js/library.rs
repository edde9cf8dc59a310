//! The functions that have no choice of algorithm, or take more than a text. A refusal is thrown as a string.

use super::functions::Transform;
use super::symbols::{Symbols, Text};
use crate::algorithms::catalogue::{Algorithm, Kind};
use crate::algorithms::grouping::sorted::{self, LyndonGroups};
use crate::algorithms::lyndon_array::{bwt_lyndon, reverse_engineering};
use crate::algorithms::transforms::online::SuffixArrayBuilder;
use crate::algorithms::transforms::rotations;
use crate::algorithms::words::periodicity;
use crate::arrays::{self, Arrays};
use crate::error::Error;
use crate::functions;
use crate::text::Symbol;
use js_sys::Uint32Array;
use wasm_bindgen::prelude::*;

/// The results that share a sort. Each is taken out once, so that no copy of it stays.
#[wasm_bindgen]
pub struct Sorted {
    numbers: [(Kind, Option<Vec<u32>>); 4],
    bwt: Option<Transform>,
}

#[wasm_bindgen]
impl Sorted {
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &Symbols,
        kinds: Vec<String>,
        suffix_array: Option<Vec<u32>>,
        algorithm: Option<String>,
    ) -> Result<Sorted, Error> {
        fn of<S: Symbol>(found: Arrays<S>) -> Sorted
        where
            Vec<S>: Into<Symbols>,
        {
            let numbers = [
                (Kind::SuffixArray, found.suffix_array),
                (Kind::InverseSuffixArray, found.inverse_suffix_array),
                (Kind::LcpArray, found.lcp_array),
                (Kind::LyndonArray, found.lyndon_array),
            ];
            Sorted { numbers, bwt: found.bwt.map(Transform::from) }
        }
        let shared = [Kind::SuffixArray, Kind::InverseSuffixArray, Kind::LcpArray, Kind::LyndonArray, Kind::Bwt];
        let kinds: Vec<Kind> = shared.into_iter().filter(|kind| kinds.iter().any(|id| id == kind.id())).collect();
        if let Some(id) = algorithm {
            return id.parse::<Algorithm>()?.arrays(&text.to_wide(), &kinds).map(of);
        }
        match (text.to_text(), suffix_array) {
            (Text::Bytes(text), None) => arrays::arrays(&text, &kinds).map(of),
            (Text::Wide(text), None) => arrays::arrays(&text, &kinds).map(of),
            (Text::Bytes(text), Some(sa)) => arrays::arrays_of_suffix_array(&text, &sa, &kinds).map(of),
            (Text::Wide(text), Some(sa)) => arrays::arrays_of_suffix_array(&text, &sa, &kinds).map(of),
        }
    }

    pub fn numbers(&mut self, kind: &str) -> Option<Vec<u32>> {
        self.numbers.iter_mut().find(|entry| entry.0.id() == kind)?.1.take()
    }

    pub fn bwt(&mut self) -> Option<Transform> {
        self.bwt.take()
    }
}

#[wasm_bindgen(js_name = circularSuffixArray)]
pub fn circular_suffix_array(text: &Symbols, algorithm: Option<String>) -> Result<Vec<u32>, Error> {
    match (algorithm, text.to_text()) {
        (Some(id), _) => id.parse::<Algorithm>()?.circular_suffix_array(&text.to_wide()),
        (None, Text::Bytes(text)) => Ok(rotations::circular_suffix_array(&text)),
        (None, Text::Wide(text)) => Ok(rotations::circular_suffix_array(&text)),
    }
}

#[wasm_bindgen]
pub fn occurrences(text: &[u32], suffix_array: &[u32], pattern: &[u32], algorithm: &str) -> Result<Vec<u32>, Error> {
    algorithm.parse::<Algorithm>()?.occurrences(text, suffix_array, pattern)
}

#[wasm_bindgen(getter_with_clone)]
pub struct RotationTransform {
    #[wasm_bindgen(readonly)]
    pub last: Symbols,
    #[wasm_bindgen(readonly)]
    pub index: u32,
}

#[wasm_bindgen(js_name = rotationBwt)]
pub fn rotation_bwt(text: &Symbols) -> RotationTransform {
    fn of<S: Symbol>(text: &[S]) -> RotationTransform
    where
        Vec<S>: Into<Symbols>,
    {
        let transform = rotations::rotation_bwt(text);
        RotationTransform { last: transform.last.into(), index: transform.index }
    }
    match text.to_text() {
        Text::Bytes(text) => of(&text),
        Text::Wide(text) => of(&text),
    }
}

#[wasm_bindgen(js_name = inverseRotationBwt)]
pub fn inverse_rotation_bwt(last: &Symbols, index: u32) -> Result<Symbols, Error> {
    Ok(rotations::inverse_rotation_bwt(&last.to_wide(), index)?.into())
}

#[wasm_bindgen(js_name = lyndonArrayOfBwt)]
pub fn lyndon_array_of_bwt(last: &Symbols, sentinel_index: u32) -> Result<Vec<u32>, Error> {
    bwt_lyndon::lyndon_array_of_bwt(&last.to_wide(), sentinel_index)
}

#[wasm_bindgen]
pub fn borders(text: &Symbols) -> Vec<u32> {
    periodicity::borders(&text.to_wide())
}

#[wasm_bindgen]
pub fn periods(text: &Symbols) -> Vec<u32> {
    periodicity::periods(&text.to_wide())
}

#[wasm_bindgen(js_name = isLyndonArray)]
pub fn is_lyndon_array(lengths: &[u32]) -> bool {
    reverse_engineering::is_lyndon_array(lengths)
}

#[wasm_bindgen(js_name = binaryTextOfLyndonArray)]
pub fn binary_text_of_lyndon_array(lengths: &[u32]) -> Option<Vec<u8>> {
    reverse_engineering::binary_text_of_lyndon_array(lengths)
}

/// Each factor's start, length and copies in turn. The lengths are whole, and their sum is exact.
#[wasm_bindgen(js_name = lyndonFactorsOfRuns)]
pub fn lyndon_factors_of_runs(symbols: &Symbols, lengths: &[f64]) -> Result<Vec<f64>, Error> {
    let runs: Vec<(u32, u64)> =
        symbols.to_wide().into_iter().zip(lengths.iter().map(|&length| length as u64)).collect();
    let factors = functions::lyndon_factors_of_runs(&runs)?;
    Ok(factors.flat_map(|factor| [factor.start, factor.length, factor.copies]).map(|number| number as f64).collect())
}

/// The positions and then the lengths of the grouping, the partially sorted and the sorted array.
#[wasm_bindgen(js_name = sortedLyndonArrays)]
pub fn sorted_lyndon_arrays(text: &Symbols, suffix_array: Option<Vec<u32>>) -> Result<Vec<Uint32Array>, Error> {
    let found = match suffix_array {
        Some(sa) => sorted::sorted_lyndon_arrays_of_suffix_array(&text.to_wide(), &sa)?,
        None => sorted::sorted_lyndon_arrays(&text.to_wide()),
    };
    let rows = |LyndonGroups { positions, lengths }| [positions, lengths].map(|row| row.as_slice().into());
    Ok([found.grouping, found.partially_sorted, found.sorted].into_iter().flat_map(rows).collect())
}

#[wasm_bindgen]
#[derive(Clone, Default)]
pub struct Builder(SuffixArrayBuilder<u32>);

#[wasm_bindgen]
impl Builder {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Builder {
        Builder::default()
    }

    pub fn copy(&self) -> Builder {
        self.clone()
    }

    pub fn append(&mut self, text: &Symbols) {
        self.0.append(&text.to_wide());
    }

    #[wasm_bindgen(js_name = suffixArray)]
    pub fn suffix_array(&self) -> Vec<u32> {
        self.0.suffix_array()
    }

    pub fn bwt(&self) -> Transform {
        self.0.bwt().into()
    }
}
