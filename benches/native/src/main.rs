//! The native benchmarks. `npm run bench` finds the source text and runs them.

mod experiments;
#[allow(dead_code)]
#[path = "../../../src/text/families.rs"]
mod families;
mod growth;
mod measure;
#[path = "../../../src/algorithms/tuned/pages.rs"]
mod pages;
#[path = "../../../tests/memory/peak.rs"]
mod peak;
mod plain;
mod table;
mod targets;
mod texts;
mod unprobed;

use lyndon_lab::{lcp_array, lyndon_array, lyndon_factorization, suffix_array};
use measure::race;
use std::io::Write;
use texts::Texts;

const USAGE: &str = "usage: lyndon-bench SOURCE_FILE (SECTION | text NAME LENGTH | defaults NAME LENGTH)";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let (source, command) = arguments.split_first().ok_or(USAGE)?;
    let texts = Texts { source: std::fs::read(source)? };
    match *command {
        ["arrays"] => targets::arrays(&texts),
        ["factorization"] => targets::factorization(&texts),
        ["inducing"] => targets::inducing(&texts),
        ["probe"] => targets::silent_probe(&texts),
        ["growth"] => growth::tenfold(),
        ["louza"] => experiments::louza(&texts),
        ["ghuman"] => experiments::ghuman(),
        ["text", name, len] => std::io::stdout().write_all(&texts.get(name, len.parse()?))?,
        ["defaults", name, len] => print_defaults(&texts.get(name, len.parse()?)),
        _ => return Err(USAGE.into()),
    }
    Ok(())
}

/// Nanoseconds per symbol as JSON, for the comparison with WebAssembly.
fn print_defaults(text: &[u8]) {
    let [sa, lcp, la, factors] = race!(text, 2: suffix_array, lcp_array, lyndon_array, lyndon_factorization);
    println!(r#"{{"suffixArray":{sa},"lcpArray":{lcp},"lyndonArray":{la},"lyndonFactorization":{factors}}}"#);
}
