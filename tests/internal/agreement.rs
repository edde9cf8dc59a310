//! Every algorithm and every default against its definition.

use super::test;
use super::texts::{all_strings, hard_texts};
use crate::algorithms::catalogue::Growth;
use crate::check::definitions;
use crate::text::Family;
use crate::{Algorithm, Error, Kind, Order, Symbol};

/// Checks the default, and each algorithm that claims the kind.
macro_rules! agree {
    ($text:ident: $($function:ident is $kind:ident),*) => {$(
        let expected = definitions::$function($text);
        assert_eq!(crate::$function($text), expected, "default {} of {:?}", stringify!($function), $text);
        for algorithm in Algorithm::ALL.iter().filter(|algorithm| algorithm.computes().contains(&Kind::$kind)) {
            assert_eq!(algorithm.$function($text).as_ref(), Ok(&expected), "{algorithm:?} on {:?}", $text);
        }
    )*};
}

pub fn assert_all_agree<S: Symbol>(text: &[S]) {
    agree!(text: suffix_array is SuffixArray, inverse_suffix_array is InverseSuffixArray, lcp_array is LcpArray,
        lyndon_array is LyndonArray, lyndon_factorization is LyndonFactorization, bwt is Bwt,
        bijective_bwt is BijectiveBwt, runs is Runs);
    assert!(definitions::is_lyndon_forest(text, &crate::lyndon_forest(text)), "{text:?}");
    assert_eq!(Algorithm::LyndonTree.lyndon_forest(text), Ok(crate::lyndon_forest(text)));

    let mut rotations = Vec::from_iter(0..text.len() as u32);
    rotations.sort_by_cached_key(|&start| [&text[start as usize..], &text[..start as usize]].concat());
    assert_eq!(Algorithm::Rotations.circular_suffix_array(text), Ok(rotations));

    let bwt = crate::bwt(text);
    assert_eq!(crate::inverse_bwt(&bwt.last, bwt.sentinel_index).as_deref(), Ok(text));
    assert_eq!(crate::inverse_bijective_bwt(&crate::bijective_bwt(text)), text);
    assert_eq!(crate::minimal_rotation(text), definitions::minimal_rotation(text), "{text:?}");
    assert_eq!(crate::is_lyndon_word(text), definitions::is_lyndon_word(text), "{text:?}");
    assert_eq!(crate::periods(text), definitions::periods(text), "{text:?}");
    assert!(crate::is_lyndon_array(&crate::lyndon_array(text)));
}

#[test]
fn all_binary_strings_to_length_12_agree() {
    all_strings(2, 12).for_each(|text| assert_all_agree(&text));
}

#[test]
fn all_ternary_strings_to_length_8_agree() {
    all_strings(3, 8).for_each(|text| assert_all_agree(&text));
}

#[test]
fn hard_families_and_repetitive_texts_agree() {
    hard_texts(300, 400).for_each(|text| assert_all_agree(&text));
}

#[cfg(not(target_arch = "wasm32"))]
#[test]
fn seeded_random_texts_agree_over_any_alphabet_and_order() {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed, TestRunner};

    let alphabets = proptest::collection::hash_set(prop_oneof![0..6u32, any::<u32>()], 1..6);
    let picks = proptest::collection::vec(0..6usize, 0..200);
    let config = Config { cases: 300, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let agrees = |(alphabet, picks): (std::collections::HashSet<u32>, Vec<usize>)| {
        let mut alphabet = Vec::from_iter(alphabet);
        alphabet.sort_by_key(|symbol| symbol.reverse_bits());
        let ranks: Vec<u32> = picks.iter().map(|pick| (pick % alphabet.len()) as u32).collect();
        let order = Order::new(&alphabet).unwrap();
        let text = order.decode(&ranks);
        assert_all_agree(&text);
        prop_assert_eq!(order.encode(&text), Ok(ranks));
        Ok(())
    };
    TestRunner::new(config).run(&(alphabets, picks), agrees).unwrap();
}

#[test]
fn inputs_that_broke_other_implementations_are_right() {
    let sorted: [(&[u8], &[u32]); 7] = [
        (b"ccccccc", &[6, 5, 4, 3, 2, 1, 0]),
        (b"z", &[0]),
        (b"", &[]),
        (b"dcba", &[3, 2, 1, 0]),
        (b"cacacaca", &[7, 5, 3, 1, 6, 4, 2, 0]),
        (&[0, 2, 2, 2], &[0, 3, 2, 1]),
        (&[1, 0, 3, 3, 0, 3, 0], &[6, 4, 1, 0, 5, 3, 2]),
    ];
    for (text, sa) in sorted {
        assert_eq!(crate::suffix_array(text), sa);
        assert_all_agree(text);
    }
    assert_eq!(crate::lcp_array::<u8>(&[0, 2, 2, 2]), [0, 0, 1, 2]);
    assert_all_agree(b"x$y$$z$");

    let all_bytes: Vec<u8> = (0..=255).chain(0..=255).collect();
    assert_eq!(crate::suffix_array(&all_bytes)[..4], [256, 0, 257, 1]);
    assert_all_agree(&all_bytes);
    assert_eq!(crate::suffix_array(&[u32::MAX, 0, u32::MAX]), [1, 2, 0]);
    assert_all_agree(&[u32::MAX, 0, u32::MAX]);
    assert_all_agree(&[u16::MAX, 0, u16::MAX, 7]);
    assert_all_agree(&[[b'a'; 32].as_slice(), b"b"].concat().repeat(2));
}

#[test]
fn deep_inputs_do_not_overflow_the_stack() {
    for family in [Family::Fibonacci, Family::RunThenLarger, Family::RunThenSmaller, Family::Ruler] {
        let text = family.generate(200_000, 0);
        let is_fast =
            |algorithm: &&Algorithm| matches!(algorithm.entry().growth, Growth::Linear | Growth::Linearithmic);
        for algorithm in Algorithm::ALL.iter().filter(is_fast) {
            for &kind in algorithm.computes() {
                let agrees = match kind {
                    Kind::SuffixArray => algorithm.suffix_array(&text) == Ok(crate::suffix_array(&text)),
                    Kind::InverseSuffixArray | Kind::Bwt => continue, // Each is one pass over the suffix array.
                    Kind::LcpArray => algorithm.lcp_array(&text) == Ok(crate::lcp_array(&text)),
                    Kind::LyndonArray => algorithm.lyndon_array(&text) == Ok(crate::lyndon_array(&text)),
                    Kind::LyndonFactorization => {
                        algorithm.lyndon_factorization(&text) == Ok(crate::lyndon_factorization(&text))
                    }
                    Kind::LyndonForest => algorithm.lyndon_forest(&text) == Ok(crate::lyndon_forest(&text)),
                    Kind::Runs => algorithm.runs(&text) == Ok(crate::runs(&text)),
                    Kind::BijectiveBwt
                    | Kind::LyndonWords
                    | Kind::Occurrences
                    | Kind::CircularSuffixArray
                    | Kind::RotationBwt => {
                        panic!("{algorithm:?} needs a check here")
                    }
                };
                assert!(agrees, "{algorithm:?} on {family:?}");
            }
        }
        let forest = crate::lyndon_forest(&text);
        assert_eq!(forest.nodes.len(), 2 * text.len() - forest.roots.len());
        assert_eq!(crate::inverse_bijective_bwt(&crate::bijective_bwt(&text)), text);
    }
    // It is quadratic here, so the text is shorter. A frame for each depth would still overflow.
    let text = Family::RunThenLarger.generate(20_000, 0);
    assert_eq!(Algorithm::RecursiveDuval.lyndon_array(&text), Ok(crate::lyndon_array(&text)));
}

#[test]
fn generated_words_are_all_the_lyndon_words_in_order() {
    for (letters, max_length) in [(0, 3), (1, 4), (2, 0), (2, 1), (2, 9), (3, 6)] {
        let mut expected: Vec<_> =
            all_strings(letters, max_length).filter(|w| definitions::is_lyndon_word(w)).collect();
        expected.sort();
        let alphabet = Order::new(&b"abc"[..letters as usize]).unwrap();
        assert_eq!(crate::lyndon_words(alphabet, max_length).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn exactly_the_transforms_of_texts_invert() {
    for last in all_strings(2, 7) {
        for sentinel_index in 0..=last.len() as u32 + 1 {
            let bwt = crate::Bwt { last: last.clone(), sentinel_index };
            let text = all_strings(2, last.len() as u32)
                .find(|text| text.len() == last.len() && definitions::bwt(text) == bwt);
            assert_eq!(crate::inverse_bwt(&last, sentinel_index), text.ok_or(Error::NotABwt));
        }
    }
}

#[test]
fn lyndon_arrays_are_counted_by_the_catalan_numbers() {
    for (len, catalan) in [(1, 1), (2, 2), (3, 5), (4, 14), (5, 42), (6, 132)] {
        let arrays = all_strings(len + 1, len.into()).filter(|array| array.len() == len as usize);
        let lengths = |array: Vec<u8>| array.iter().map(|&letter| u32::from(letter - b'a')).collect::<Vec<_>>();
        assert_eq!(arrays.map(lengths).filter(|array| crate::is_lyndon_array(array)).count(), catalan);
    }
    assert!(!crate::is_lyndon_array(&[u32::MAX]));
}

#[test]
fn a_binary_text_is_rebuilt_from_its_lyndon_array() {
    for text in all_strings(2, 10) {
        let la = definitions::lyndon_array(&text);
        let all_ones = la.iter().all(|&length| length == 1);
        let expected = text.iter().map(|letter| if all_ones { 0 } else { letter - b'a' }).collect();
        assert_eq!(crate::binary_text_of_lyndon_array(&la), Some(expected));
    }
    assert_eq!(crate::binary_text_of_lyndon_array(&[4, 2, 1, 1]), None);
}

#[test]
fn occurrences_are_every_match_in_ascending_order() {
    for text in hard_texts(40, 20) {
        let sa = crate::suffix_array(&text);
        for pattern in all_strings(3, 3) {
            let expected = (0..text.len() as u32).filter(|&start| text[start as usize..].starts_with(&pattern));
            assert_eq!(crate::occurrences(&text, &sa, &pattern), expected.collect::<Vec<_>>());
        }
    }
}

#[test]
fn bad_orders_runs_and_kinds_are_refused_with_their_cause() {
    assert_eq!(Order::new(b"aba"), Err(Error::OrderRepeats(b'a'.into())));
    assert_eq!(Order::new(b"ab").unwrap().encode(b"abc"), Err(Error::OrderLacks(b'c'.into())));
    assert_eq!(Order::reversed(b"banana").encode(b"ban"), Ok(vec![1, 2, 0]));
    for bad in [[(1u8, 2), (1, 1)], [(1, 2), (2, 0)], [(1, 2), (2, u64::MAX)]] {
        assert_eq!(crate::lyndon_factors_of_runs(&bad).err(), Some(Error::BadRun(1)));
    }
    assert_eq!(Algorithm::Sais.lyndon_array(b"a"), Err(Error::DoesNotCompute(Algorithm::Sais, Kind::LyndonArray)));
}

#[test]
fn both_searches_find_exactly_the_places_where_the_pattern_stands() {
    let short = all_strings(2, 7).flat_map(|text| all_strings(3, 3).map(move |pattern| (text.clone(), pattern)));
    let long = hard_texts(200, 30).map(|text| (text[text.len() / 2..].iter().take(9).copied().collect(), text));
    for (text, pattern) in short.chain(long.map(|(pattern, text)| (text, pattern))) {
        let expected: Vec<u32> =
            (0..text.len() as u32).filter(|&at| text[at as usize..].starts_with(&pattern)).collect();
        for algorithm in [Algorithm::SaSearch, Algorithm::BackwardSearch] {
            assert_eq!(algorithm.occurrences(&text, &crate::suffix_array(&text), &pattern).as_ref(), Ok(&expected));
        }
    }
    assert_eq!(Algorithm::SaSearch.occurrences(b"ba", &[0, 1], b"a"), Err(Error::NotTheSuffixArray));
}
