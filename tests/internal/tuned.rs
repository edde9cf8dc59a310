//! The tuned defaults against the papers' versions: with this target's vectors and the portable ones, at every
//! symbol width, and with each shortcut both on and off.

use super::test;
use super::texts::{all_strings, hard_texts, repetitive};
use crate::algorithms::tuned::suffix_array::Naming;
use crate::algorithms::tuned::vector::{LANES, Native, Portable, Vectors};
use crate::algorithms::tuned::{self, factorization, lcp, lyndon_array, suffix_array};
use crate::text::{Family, Random};
use crate::{Algorithm, Symbol};

fn assert_tuned_agree<S: Symbol>(text: &[S]) {
    let expected = [
        Algorithm::Sais.suffix_array(text),
        Algorithm::Kasai.lcp_array(text),
        Algorithm::Direct.lyndon_array(text),
        Algorithm::Duval.lyndon_factorization(text),
    ]
    .map(Result::unwrap);
    assert_agree_with::<Native, S>(text, &expected);
    assert_agree_with::<Portable, S>(text, &expected);
}

fn assert_agree_with<V: Vectors, S: Symbol>(text: &[S], [sa, lcp, la, boundaries]: &[Vec<u32>; 4]) {
    let shown = (std::any::type_name::<V>(), text.len(), &text[..text.len().min(300)]);
    for naming in [Naming::Fastest, Naming::Dictionary, Naming::Induction] {
        assert!(suffix_array::sort::<V, S>(text, naming) == *sa, "SA by {naming:?}: {shown:?}");
    }
    assert!(lcp::from_suffix_array::<V, S>(text, sa.clone()) == *lcp, "LCP: {shown:?}");
    assert!(lyndon_array::within_budget::<V, S>(text, 1 << 32).as_ref() == Some(la), "LA: {shown:?}");
    for plain_steps in [0, factorization::PLAIN_STEPS] {
        assert!(factorization::boundaries::<V, S>(text, plain_steps) == *boundaries, "factors: {shown:?}");
    }
}

/// The letters are spread over each width, so that they lie on both sides of its sign bit and include 0.
fn assert_agree_at_every_width(letters: &[u8]) {
    let spread = |letter: u8| u32::from(letter.wrapping_sub(b'a')).wrapping_mul(0x7F7F_7F7F);
    assert_tuned_agree(letters);
    assert_tuned_agree(&letters.iter().map(|&letter| spread(letter) as u8).collect::<Vec<_>>());
    assert_tuned_agree(&letters.iter().map(|&letter| spread(letter) as u16).collect::<Vec<_>>());
    assert_tuned_agree(&letters.iter().map(|&letter| spread(letter)).collect::<Vec<_>>());
}

fn random_text<S: Symbol>(len: usize, alphabet: usize, seed: u64) -> Vec<S> {
    let mut random = Random(seed);
    (0..len).map(|_| S::narrow(random.below(alphabet) as u32)).collect()
}

#[test]
fn vector_masks_equal_the_portable_ones_at_the_edges_of_each_width() {
    fn check<S: Symbol>(largest: u32) {
        let (edges, mut random) = ([0, 1, largest / 2, largest / 2 + 1, largest - 1, largest], Random(1));
        let mut lanes = || -> [S; LANES] { std::array::from_fn(|_| S::narrow(edges[random.below(edges.len())])) };
        for _ in 0..500 {
            let (left, right) = (lanes(), lanes());
            assert_eq!(Native::less(&left, &right), Portable::less(&left, &right), "{left:?} {right:?}");
            assert_eq!(Native::equal(&left, &right), Portable::equal(&left, &right), "{left:?} {right:?}");
        }
    }
    check::<u8>(u8::MAX.into());
    check::<u16>(u16::MAX.into());
    check::<u32>(u32::MAX);
}

#[cfg(any(target_arch = "x86_64", target_arch = "wasm32"))]
#[test]
fn this_target_uses_vector_instructions() {
    assert_ne!(std::any::type_name::<Native>(), std::any::type_name::<Portable>());
}

#[test]
fn all_short_strings_agree() {
    for text in all_strings(2, 11).chain(all_strings(3, 7)) {
        assert_tuned_agree(&text.iter().map(|letter| letter - b'a').collect::<Vec<_>>());
    }
}

#[test]
fn every_length_around_a_block_agrees() {
    for len in 0..200 {
        assert_agree_at_every_width(&repetitive(len as u64, len));
        assert_agree_at_every_width(&Family::ALL[len % Family::ALL.len()].generate(len, 1));
    }
}

#[test]
fn hard_texts_of_several_chunks_agree() {
    hard_texts(20_000, 20).for_each(|text| assert_agree_at_every_width(&text));
    for len in [8191, 8192, 8193, 8200, 16_384] {
        assert_agree_at_every_width(&repetitive(len as u64, len));
    }
}

#[test]
fn long_runs_between_random_symbols_agree() {
    for seed in 0..40 {
        let mut random = Random(seed);
        let run = |_| vec![b'a' + random.below(3) as u8; 1 + random.below(seed as usize + 1)];
        assert_agree_at_every_width(&(0..150).flat_map(run).collect::<Vec<_>>());
    }
}

#[test]
fn large_alphabets_agree_with_and_without_repeats() {
    for alphabet in [5, 20, 256] {
        let text = random_text::<u8>(30_000, alphabet, 1);
        assert_tuned_agree(&text);
        assert_tuned_agree(&text[..9000].repeat(3));
    }
    for alphabet in [256, 257, 300] {
        assert_tuned_agree(&random_text::<u16>(3000, alphabet, 1).repeat(2));
        assert_tuned_agree(&random_text::<u32>(3000, alphabet, 1).iter().map(|rank| rank << 23).collect::<Vec<_>>());
    }
    // Too many buckets for a second table.
    assert_tuned_agree(&random_text::<u32>(40_000, 70_000, 1).repeat(2));
}

#[test]
fn circular_induced_sorting_gives_the_bijective_bwt() {
    let wide = (0..20).map(|seed| random_text::<u8>(400, 256, seed));
    for text in all_strings(2, 10).chain(hard_texts(400, 100)).chain(wide) {
        assert_eq!(Ok(tuned::bijective_bwt(&text)), Algorithm::BijectiveBwt.bijective_bwt(&text), "{text:?}");
    }
    // The definition is too slow here, but only one string inverts to the text.
    for text in hard_texts(100_000, 5) {
        assert!(crate::inverse_bijective_bwt(&tuned::bijective_bwt(&text)) == text);
    }
}

#[test]
fn the_lyndon_array_stays_within_its_budget_on_every_family() {
    let padded_records = [&[0; 4000][..], b"record"].concat().repeat(50);
    for text in Family::ALL.map(|family| family.generate(200_000, 1)).iter().chain([&padded_records]) {
        assert!(lyndon_array::within_budget::<Native, u8>(text, lyndon_array::BUDGET).is_some(), "{:?}", &text[..20]);
    }
}

#[test]
fn the_lyndon_array_is_right_wherever_its_budget_runs_out() {
    assert_eq!(lyndon_array::within_budget::<Native, u8>(&Family::Fibonacci.generate(20_000, 1), 1), None);
    for text in hard_texts(20_000, 10) {
        let expected = Algorithm::Direct.lyndon_array(&text).unwrap();
        assert!([0, 1, 2, 4].iter().all(|&budget| lyndon_array::lengths::<Native, u8>(&text, budget) == expected));
    }
}
