//! The checker, and what the search for a counterexample needs.

use crate::check::{UNFILLED, check_ranked, pasted, spelling};
use crate::text::Family;
use crate::{Convention, Kind};
use js_sys::Array;
use wasm_bindgen::prelude::*;

fn checkable(kind: &str) -> Result<Kind, JsValue> {
    Convention::KINDS.into_iter().find(|known| known.id() == kind).ok_or_else(|| {
        format!("{kind} cannot be checked; use one of {}", Convention::KINDS.map(Kind::id).join(", ")).into()
    })
}

/// The ids of a kind's conventions, separated by spaces; only `pinned`, if it is given.
#[wasm_bindgen]
pub fn conventions(kind: &str, pinned: Option<String>) -> Result<String, JsValue> {
    let kind = checkable(kind)?;
    Ok(match pinned {
        Some(id) => Convention::from_id(kind, &id)?.id().to_owned(),
        None => Convention::all(kind).into_iter().map(Convention::id).collect::<Vec<_>>().join(" "),
    })
}

/// The convention's id and description; for wrong values also the first wrong index, the reason and the right values.
#[wasm_bindgen]
pub fn judge(
    kind: &str,
    ranks: &[u32],
    symbols: &[u32],
    values: Vec<f64>,
    pinned: Option<String>,
    is_string: bool,
) -> Result<Array, JsValue> {
    let kind = checkable(kind)?;
    let pinned = pinned.map(|id| Convention::from_id(kind, &id)).transpose()?;
    let values: Vec<i64> = values.into_iter().map(|value| value as i64).collect();
    let verdict = check_ranked(kind, ranks, symbols, &values, pinned)?;
    let convention = verdict.convention();
    let spell = if is_string { spelling::as_letters } else { spelling::as_numbers };
    let reason = verdict.explain(&|range| spell(&symbols[range.start as usize..range.end as usize]), convention.base());

    let (id, description) = (convention.id().into(), convention.describe().into());
    Ok(match verdict.index().zip(reason) {
        Some((index, reason)) => {
            Array::of5(&id, &description, &index.into(), &reason.into(), &floats(verdict.expected()).into())
        }
        None => Array::of2(&id, &description),
    })
}

/// What a program printed as numbers, and the id of its convention if the printing settles that.
#[wasm_bindgen(js_name = readPrinted)]
pub fn read_printed(kind: &str, printed: &str, letters: Option<Vec<u32>>) -> Result<Array, JsValue> {
    let read = pasted::read_numbers_or_factors(checkable(kind)?, printed, letters.as_deref());
    let (values, convention) = read.map_err(|refusal| refusal.to_string())?;
    Ok(Array::of2(&floats(&values).into(), &convention.map(Convention::id).into()))
}

/// A member of each hard family, end to end.
#[wasm_bindgen(js_name = hardTexts)]
pub fn hard_texts(length: usize, seed: u32) -> Vec<u8> {
    let mut texts = Vec::new();
    Family::ALL.iter().for_each(|family| texts.extend(family.generate(length, seed.into())));
    texts
}

fn floats(values: &[i64]) -> Vec<f64> {
    values.iter().map(|&value| if value == UNFILLED { f64::NAN } else { value as f64 }).collect()
}
