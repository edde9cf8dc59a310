//! A recorded run, as JSON and as SVG. A refusal is thrown as a string.

use crate::algorithms::catalogue::Algorithm;
use crate::error::Error;
use crate::export::{json, svg::svg};
use crate::lessons::model::{MAX_STEPS, Notation, Trace};
use crate::lessons::{self, DEFAULT_LENGTH, MAX_SYMBOLS, MAX_WORD_LEN, TooLong};
use crate::scene::{Theme, Viewport, lay_out};
use crate::text::input::Input;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = maxSymbols)]
pub fn max_symbols() -> usize {
    MAX_SYMBOLS
}

/// The limit of the `length` option.
#[wasm_bindgen(js_name = maxWordLength)]
pub fn max_word_length() -> u32 {
    MAX_WORD_LEN
}

#[wasm_bindgen]
pub struct Recording {
    trace: Trace,
    notation: Notation,
}

#[wasm_bindgen]
impl Recording {
    #[wasm_bindgen(constructor)]
    pub fn new(
        id: &str,
        symbols: &[u32],
        order: Option<Vec<u32>>,
        is_numeric: bool,
        base: u32,
        length: Option<u32>,
        pattern: &[u32],
    ) -> Result<Recording, String> {
        let algorithm: Algorithm = id.parse().map_err(|error: Error| error.to_string())?;
        let pattern = if algorithm.takes_pattern() { pattern } else { &[] };
        let input = Input::of_symbols(symbols, pattern, order.as_deref(), is_numeric)?;
        let trace = lessons::record(algorithm, &input, length.unwrap_or(DEFAULT_LENGTH)).map_err(|why| match why {
            TooLong::Steps => format!(
                "{id} takes more than {MAX_STEPS} steps here, which is the most that a trace holds; \
                use a shorter text or length, or the functions"
            ),
            TooLong::Symbols(..) => why.to_string(),
        })?;
        Ok(Recording { trace, notation: Notation::new(input.into(), base) })
    }

    pub fn length(&self) -> usize {
        self.trace.len()
    }

    pub fn outline(&self) -> String {
        json::outline(&self.trace, &self.notation)
    }

    pub fn step(&self, index: usize) -> String {
        json::step(&self.trace, index, &self.notation)
    }

    pub fn svg(&self, index: usize, is_dark: bool, width: Option<u32>, height: Option<u32>) -> String {
        let viewport = Viewport {
            width: width.map_or(Viewport::SLIDE.width, |width| width as f32),
            height: height.map_or(Viewport::SLIDE.height, |height| height as f32),
            ..Viewport::SLIDE
        };
        let frame = self.trace.frame(index, &self.notation);
        let scene = lay_out(&frame.picture, &self.notation, viewport);
        svg(&scene, &frame.explanation.sentence.plain(), if is_dark { Theme::Dark } else { Theme::Light })
    }
}
