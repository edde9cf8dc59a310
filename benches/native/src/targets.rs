//! Each ratio beside its target.

use crate::families::Family;
use crate::measure::{memory, race};
use crate::pages::zeroed;
use crate::table::{at_least, at_most, figure, heading, row};
use crate::texts::{MB, Texts, uniform};
use crate::{plain, unprobed};
use lyndon_lab::{Algorithm, lcp_array, lyndon_array, lyndon_factorization, suffix_array};

/// The peers get the same large pages as the defaults, so that the ratios compare algorithms.
fn peer_buffer(text: &[u8]) -> Vec<i32> {
    bytemuck::cast_vec(zeroed(text.len()))
}

fn libsais(text: &[u8]) -> Vec<i32> {
    let mut sa = peer_buffer(text);
    let construction = libsais::SuffixArrayConstruction::for_text(text).in_borrowed_buffer(&mut sa);
    construction.single_threaded().run().expect("libsais sorts any bytes");
    sa
}

fn divsufsort(text: &[u8]) -> Vec<i32> {
    let mut sa = peer_buffer(text);
    divsufsort::sort_in_place(text, &mut sa);
    sa
}

fn rounds(text: &[u8]) -> usize {
    if text.len() > MB { 5 } else { 25 }
}

pub fn arrays(texts: &Texts) {
    let columns = ["Text", "libsais", "divsufsort", "SA", "LCP", "LA"];
    let ratios = ["SA ÷ libsais", "SA ÷ divsufsort", "SA, bytes per symbol", "libsais ÷ LA"];
    heading("Suffix array and Lyndon array (ns per symbol)", &[&columns[..], &ratios].concat());
    for (label, text) in texts.standard() {
        assert!(suffix_array(&text).into_iter().eq(libsais(&text).into_iter().map(|suffix| suffix as u32)));
        assert!(lyndon_array(&text) == unprobed::direct(&text));
        let [peer, older_peer, sa, la] = race!(&text, (rounds(&text)): libsais, divsufsort, suffix_array, lyndon_array);
        // Apart, because freeing its two arrays shrinks the heap, and whoever came next would pay for new pages.
        let [lcp] = race!(&text, (rounds(&text)): lcp_array);
        let times = [peer, older_peer, sa, lcp, la];
        let ratios = [
            at_most(sa / peer, 1.25),
            at_most(sa / older_peer, 1.0),
            figure(memory(&text, suffix_array)),
            at_least(peer / la, if label.starts_with("fibonacci") { 2.0 } else { 7.0 }),
        ];
        row(&[&[label][..], &times.map(figure), &ratios].concat());
    }
}

pub fn factorization(texts: &Texts) {
    heading("Factorization (ns per symbol)", &["Text", "Plain Duval", "Default", "Duval ÷ default", "Default ÷ Duval"]);
    let others = Family::ALL.into_iter().filter(|family| !matches!(family, Family::Dna | Family::Fibonacci));
    let others = others.map(|family| (family.id(), family.generate(MB, 1))).chain([
        ("random bytes", uniform(256, MB, 1)),
        ("ab acac…, where no leap pays", [&b"ab"[..], &b"ac".repeat(MB / 2 - 1)].concat()),
        ("falling triples, all short factors", (0..MB / 4).rev().flat_map(short_factor).collect()),
    ]);
    for (label, text) in texts.standard().chain(others.map(|(name, text)| (format!("{name}, 1 MB"), text))) {
        assert!(lyndon_factorization(&text) == plain::duval(&text));
        let [duval, default] = race!(&text, 25: plain::duval, lyndon_factorization);
        let speed_up = if label.starts_with("dna") { at_least(duval / default, 10.0) } else { figure(duval / default) };
        row(&[label, figure(duval), figure(default), speed_up, at_most(default / duval, 1.2)]);
    }
}

/// A Lyndon word that grows with `rank`.
fn short_factor(rank: usize) -> [u8; 4] {
    [0, 1 + (rank >> 14) as u8, 1 + (rank >> 7 & 127) as u8, 1 + (rank & 127) as u8]
}

pub fn inducing(texts: &Texts) {
    let columns = ["Text", "libsais", "saca-k", "in place", "÷ saca-k", "÷ libsais", "Bytes beyond 9n, 13n, 17n"];
    heading("Inducing the Lyndon array (ns per symbol)", &columns);
    for (label, text) in texts.standard() {
        let times = race!(&text, (rounds(&text)): libsais, |text| Algorithm::SacaK.suffix_array(text),
            |text| Algorithm::InduceInPlace.lyndon_array(text));
        let [peer, saca_k, in_place] = times;
        let variants =
            [(Algorithm::InduceInPlace, 9.0), (Algorithm::InduceOneArray, 13.0), (Algorithm::InduceNextPrev, 17.0)];
        let beyond = variants.map(|(algorithm, claimed)| {
            format!("{:.0}", (memory(&text, |text| algorithm.lyndon_array(text)) - claimed) * text.len() as f64)
        });
        let ratios = [at_most(in_place / saca_k, 1.42), at_most(in_place / peer, 4.0), beyond.join(", ")];
        row(&[&[label][..], &times.map(figure), &ratios].concat());
    }
}

pub fn silent_probe(texts: &Texts) {
    heading("Time with the silent probe ÷ time with none (target: about 1)", &["Text", "duval", "direct"]);
    for (label, text) in texts.standard() {
        let [bare_duval, duval, bare_direct, direct] = race!(&text, (rounds(&text)):
            unprobed::duval, |text| Algorithm::Duval.lyndon_factorization(text),
            unprobed::direct, |text| Algorithm::Direct.lyndon_array(text));
        row(&[label, figure(duval / bare_duval), figure(direct / bare_direct)]);
    }
}
