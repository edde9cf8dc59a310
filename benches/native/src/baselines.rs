//! Our algorithms beside plainer ones.

use crate::families::Family;
use crate::measure::{memory, race};
use crate::table::{figure, heading, row};
use crate::texts::{MB, Texts, uniform};
use crate::{peers, plain, unprobed};
use lyndon_lab::{Algorithm, lyndon_factorization};

fn rounds(text: &[u8]) -> usize {
    if text.len() > MB { 5 } else { 25 }
}

pub fn factorization(texts: &Texts) -> std::io::Result<()> {
    heading("Factorization (ns per symbol)", &["Text", "Plain Duval", "Default", "Duval ÷ default"]);
    let others = Family::ALL.into_iter().map(|family| (family.id(), family.generate(MB, 1))).chain([
        ("random bytes", uniform(256, MB, 1)),
        ("ab acac…, where no leap pays", [&b"ab"[..], &b"ac".repeat(MB / 2 - 1)].concat()),
        ("falling triples, all short factors", (0..MB / 4).rev().flat_map(short_factor).collect()),
    ]);
    for (label, text) in texts.compared()?.into_iter().chain(others.map(|(name, text)| (format!("{name}, 1 MB"), text)))
    {
        assert!(lyndon_factorization(&text) == plain::duval(&text));
        let [duval, default] = race!(&text, 25: plain::duval, lyndon_factorization);
        row(&[label, figure(duval), figure(default), figure(duval / default)]);
    }
    Ok(())
}

/// A Lyndon word that grows with `rank`.
fn short_factor(rank: usize) -> [u8; 4] {
    [0, 1 + (rank >> 14) as u8, 1 + (rank >> 7 & 127) as u8, 1 + (rank & 127) as u8]
}

pub fn inducing(texts: &Texts) {
    let columns = ["Text", "libsais", "saca-k", "in place", "÷ saca-k", "÷ libsais", "Bytes beyond 9n, 13n, 17n"];
    heading("Inducing the Lyndon array (ns per symbol)", &columns);
    for (label, text) in texts.standard() {
        let times = race!(&text, (rounds(&text)): peers::suffix_array, |text| Algorithm::SacaK.suffix_array(text),
            |text| Algorithm::InduceInPlace.lyndon_array(text));
        let [peer, saca_k, in_place] = times;
        let variants =
            [(Algorithm::InduceInPlace, 9.0), (Algorithm::InduceOneArray, 13.0), (Algorithm::InduceNextPrev, 17.0)];
        let beyond = variants.map(|(algorithm, claimed)| {
            format!("{:.0}", (memory(&text, |text| algorithm.lyndon_array(text)) - claimed) * text.len() as f64)
        });
        let ratios = [figure(in_place / saca_k), figure(in_place / peer), beyond.join(", ")];
        row(&[&[label][..], &times.map(figure), &ratios].concat());
    }
}

pub fn silent_probe(texts: &Texts) {
    heading("Time with the silent probe ÷ time with none", &["Text", "duval", "direct"]);
    for (label, text) in texts.standard() {
        let [bare_duval, duval, bare_direct, direct] = race!(&text, (rounds(&text)):
            unprobed::duval, |text| Algorithm::Duval.lyndon_factorization(text),
            unprobed::direct, |text| Algorithm::Direct.lyndon_array(text));
        row(&[label, figure(duval / bare_duval), figure(direct / bare_direct)]);
    }
}
