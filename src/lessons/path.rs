//! An order in which to take the lessons, and what each is for.

use crate::algorithms::catalogue::Algorithm::{self, *};

pub struct Stop {
    pub lesson: Algorithm,
    /// The lesson that it builds on most.
    pub needs: Option<Algorithm>,
    pub purpose: &'static str,
}

const fn stop(lesson: Algorithm, needs: Algorithm, purpose: &'static str) -> Stop {
    Stop { lesson, needs: Some(needs), purpose }
}

/// Stretches of the path, each with its title.
#[rustfmt::skip]
pub static PATH: &[(&str, &[Stop])] = &[
    ("Lyndon words", &[
        Stop { lesson: Rotations, needs: None, purpose: "It shows what a Lyndon word is. Such a word gives a circular string, like a bacterium’s DNA, one fixed spelling." },
        stop(Duval, Rotations, "It cuts any text into Lyndon words in one pass. The smallest suffix and the smallest rotation are found this way."),
        stop(LyndonWords, Duval, "It lists every circular string that is no repetition exactly once, as in counting necklaces."),
    ]),
    ("Suffix arrays, and their uses", &[
        stop(Doubling, Rotations, "It builds the suffix array, the index behind fast text search. Most courses and contest libraries use it."),
        stop(SaSearch, Doubling, "It finds every place where a word occurs, in a text far too long to read through each time."),
        stop(Kasai, Doubling, "It finds a text’s repeats: the longest, and how many different substrings there are."),
        stop(Bwt, Doubling, "It prepares a text for compression, as in bzip2, and for searching in little memory."),
        stop(BackwardSearch, Bwt, "It is how DNA aligners such as Bowtie and BWA find a piece in a whole genome."),
    ]),
    ("Sorting suffixes in linear time", &[
        stop(Dc3, Doubling, "It is the shortest way to see that suffixes can be sorted in linear time."),
        stop(Sais, Doubling, "It builds the suffix array in linear time, and the fastest libraries are based on it."),
        stop(SacaK, Sais, "It builds the suffix array of a text so large that little memory is left beside the two."),
    ]),
    ("The Lyndon array", &[
        stop(FactorsFromSa, Duval, "It shows the first link between Lyndon words and sorted suffixes."),
        stop(MaxLyn, Duval, "It shows what the Lyndon array is, and is the yardstick for the faster ways."),
        stop(RecursiveDuval, MaxLyn, "It shows that the Lyndon array is factorizations nested in one another."),
        stop(NsvIsa, FactorsFromSa, "It is the simplest linear-time way to the Lyndon array, which is the key to a text’s repetitions."),
        stop(NsvStar, NsvIsa, "It tries for the Lyndon array without sorting the suffixes, and shows where that gets hard."),
        stop(Direct, NsvIsa, "It gets the Lyndon array in linear time from comparisons alone, so it works for any alphabet."),
        stop(BwtLyndon, Bwt, "It gets the Lyndon array of a text that is stored only as its BWT."),
        stop(Tau, MaxLyn, "It gets the Lyndon array by recursion, with no suffix array."),
    ]),
    ("Both arrays at once", &[
        stop(InduceScan, SacaK, "It gets the Lyndon array as a by-product of sorting the suffixes, in the simplest way."),
        stop(InduceNextPrev, InduceScan, "It gets the suffix array and the Lyndon array together, in linear time."),
        stop(InduceOneArray, InduceNextPrev, "It gets both arrays in linear time, with one helper array in place of two."),
        stop(InduceInPlace, InduceOneArray, "It gets both arrays in linear time, with no helper array at all."),
        stop(Baier, NsvIsa, "It goes the other way: Lyndon words first, and from them the suffix array, with no recursion."),
        stop(BaierLinked, Baier, "It carries out Baier’s idea with a list, so that no positions have to be swapped."),
        stop(Delta, Baier, "It shows that sorting the suffixes is no harder than sorting their longest Lyndon words."),
    ]),
    ("Faster factorization", &[
        stop(DuvalLcp, Duval, "It factorizes by whole matches, which suits fast hardware and compressed text."),
        stop(DuvalSkip, DuvalLcp, "It factorizes a text of few different symbols, such as DNA, without reading all of it."),
        stop(DuvalRle, Duval, "It factorizes a text that is stored as runs of one symbol, without unpacking it."),
    ]),
    ("What Lyndon words are good for", &[
        stop(SaByFactors, Bwt, "It keeps the suffix array and the BWT up to date while the text is still arriving."),
        stop(BijectiveBwt, Bwt, "It prepares a text for compression with no extra symbol or number to store."),
        stop(LyndonTree, NsvIsa, "It shows how each Lyndon word is built from two shorter ones, which algebra and the proofs about runs rely on."),
        stop(Runs, NsvIsa, "It finds every repetition in a text, such as the tandem repeats of DNA."),
    ]),
];

fn stops() -> impl Iterator<Item = &'static Stop> {
    PATH.iter().flat_map(|stretch| stretch.1)
}

pub fn stop_of(lesson: Algorithm) -> &'static Stop {
    stops().find(|stop| stop.lesson == lesson).expect("every lesson is on the path")
}

pub fn after(lesson: Algorithm) -> Option<Algorithm> {
    stops().map(|stop| stop.lesson).skip_while(|&other| other != lesson).nth(1)
}
