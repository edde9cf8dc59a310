//! What www/page/worker.js calls. Results are JSON, and refusals are thrown as sentences.

use crate::files::analysis::Analysis;
use crate::files::arrays::{self, Format};
use crate::files::document::{Document, Reading};
use crate::files::race::Entrant;
use crate::files::symbols::{Symbols, with_ranks};
use crate::files::{summary, window};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    pub type Host;

    #[wasm_bindgen(method)]
    fn progress(host: &Host, stage: &str, share: f64);

    #[wasm_bindgen(method)]
    fn write(host: &Host, bytes: &[u8]);

    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

/// Makes a panic throw its message. A failed allocation only traps, which tells the two apart.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}

#[wasm_bindgen]
pub struct Source(Document);

#[wasm_bindgen]
impl Source {
    pub fn of_file(bytes: Vec<u8>, reading: &str, record: usize) -> Result<Source, String> {
        let reading = match reading {
            "bytes" => Reading::Bytes,
            "text" => Reading::Text,
            _ => Reading::Detected,
        };
        Document::read(bytes, reading, record).map(Source)
    }

    pub fn of_ranks(ranks: &[u32]) -> Source {
        Source(Document::plain(Symbols::of_values(ranks.iter().copied(), true), Vec::new()))
    }

    pub fn open(self, host: &Host) -> Opened {
        Opened(Analysis::new(self.0, &|stage, share| host.progress(stage, share)))
    }

    pub fn save(self, id: &str, is_binary: bool, base: u32, host: &Host) -> Result<(), String> {
        let values = with_ranks!(self.0.symbols, |text| arrays::compute(id, text, base)).ok_or("No such array.")?;
        let format = if is_binary { Format::Binary } else { Format::Text };
        arrays::write(&values, format, &|stage, share| host.progress(stage, share), |bytes| host.write(bytes));
        Ok(())
    }

    pub fn race(self, id: &str) -> Result<String, String> {
        let entrant = Entrant::find(id).ok_or("No such algorithm.")?;
        Ok(with_ranks!(self.0.symbols, |text| entrant.measure(text, &now)).to_string())
    }
}

#[wasm_bindgen]
pub struct Opened(Analysis);

#[wasm_bindgen]
impl Opened {
    pub fn summary(&self) -> String {
        summary::summary(&self.0).to_string()
    }

    pub fn window(&self, start: usize, length: usize, aspect: f64, base: usize, playable: usize) -> String {
        window::window(&self.0, window::Request { start, length, aspect, base, playable }).to_string()
    }
}
