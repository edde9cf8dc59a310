//! The papers' experiments, with their figures beside ours.

use crate::measure::{memory, race, time};
use crate::table::{figure, heading, row};
use crate::texts::{MB, Texts, uniform};
use lyndon_lab::{Algorithm, lyndon_factorization};

/// Ours for the paper's `dna`, `sources`, `fib41` and `bbba`.
const LOUZA_TEXTS: [&str; 4] = ["dna", "source", "fibonacci", "b-then-a"];

/// Tables 1 and 2 of "Inducing the Lyndon Array": nanoseconds and bytes per symbol on those texts.
const LOUZA: [(Algorithm, [u32; 4], [u32; 4]); 7] = [
    (Algorithm::NsvIsa, [390, 260, 340, 40], [9, 9, 9, 13]),
    (Algorithm::BwtLyndon, [490, 320, 450, 50], [9, 9, 9, 17]),
    (Algorithm::Baier, [430, 370, 180, 30], [17; 4]),
    (Algorithm::InduceNextPrev, [690, 460, 660, 50], [17; 4]),
    (Algorithm::InduceOneArray, [600, 410, 570, 40], [13; 4]),
    (Algorithm::InduceInPlace, [520, 340, 460, 30], [9; 4]),
    (Algorithm::SacaK, [360, 240, 320, 30], [5; 4]),
];

/// Table 1 of "Alternative Algorithms for Lyndon Factorization": the speed-up at each alphabet size.
const GHUMAN: [(usize, f64); 8] = [(2, 9.0), (3, 7.7), (4, 7.2), (6, 4.8), (10, 3.5), (15, 2.4), (20, 2.5), (30, 1.9)];

pub fn louza(texts: &Texts) {
    let run = |algorithm: Algorithm| {
        move |text: &[u8]| algorithm.lyndon_array(text).or_else(|_| algorithm.suffix_array(text))
    };
    let texts = LOUZA_TEXTS.map(|name| texts.get(name, 10 * MB));
    let mut best = [[f64::MAX; 4]; LOUZA.len()];
    for (column, text) in texts.iter().enumerate().cycle().take(2 * texts.len()) {
        for (best, (algorithm, ..)) in best.iter_mut().zip(LOUZA) {
            best[column] = best[column].min(time(text, run(algorithm)));
        }
    }

    let columns = [&["Algorithm"][..], &LOUZA_TEXTS].concat();
    let print = |algorithm: Algorithm, ours: [f64; 4], theirs: [u32; 4]| {
        let cells = ours.iter().zip(theirs).map(|(&ours, theirs)| format!("{} ({theirs})", figure(ours)));
        row(&std::iter::once(algorithm.id().into()).chain(cells).collect::<Vec<_>>());
    };
    heading("Louza et al.: ns per symbol at 10 MB (the paper's)", &columns);
    for (ours, (algorithm, theirs, _)) in best.into_iter().zip(LOUZA) {
        print(algorithm, ours, theirs);
    }
    heading("Louza et al.: peak bytes per symbol (the paper's)", &columns);
    for (algorithm, _, theirs) in LOUZA {
        print(algorithm, texts.each_ref().map(|text| memory(text, run(algorithm))), theirs);
    }
}

pub fn ghuman() {
    heading("Ghuman et al.: speed-up over duval on 5 MB of random text", &["σ", "The paper", "duval-skip", "Default"]);
    for (alphabet, theirs) in GHUMAN {
        // The gain depends on where the longest runs happen to fall, so several texts are summed.
        let mut sums = [0.0; 3];
        for text in (0..5).map(|seed| uniform(alphabet, 5 * MB, seed)) {
            let times = race!(&text, 3: |text| Algorithm::Duval.lyndon_factorization(text),
                |text| Algorithm::DuvalSkip.lyndon_factorization(text), lyndon_factorization);
            sums.iter_mut().zip(times).for_each(|(sum, time)| *sum += time);
        }
        let [duval, skip, default] = sums;
        row(&[alphabet.to_string(), format!("{theirs:.1}"), figure(duval / skip), figure(duval / default)]);
    }
}
