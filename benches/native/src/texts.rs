//! The texts that are measured.

use crate::families::{Family, Random};
use std::path::PathBuf;

pub const MB: usize = 1_000_000;

pub struct Texts {
    pub source: Vec<u8>,
    pub files: Vec<PathBuf>,
}

impl Texts {
    /// `source`, or a family's id.
    pub fn get(&self, name: &str, len: usize) -> Vec<u8> {
        if name == "source" {
            return self.source[..len].to_vec();
        }
        Family::ALL.iter().find(|family| family.id() == name).expect("a family's id").generate(len, 1)
    }

    /// The files and then two synthetic texts, with their labels.
    pub fn compared(&self) -> std::io::Result<Vec<(String, Vec<u8>)>> {
        let mut texts = Vec::new();
        for file in &self.files {
            texts.push((file.file_name().unwrap_or_default().to_string_lossy().into_owned(), std::fs::read(file)?));
        }
        texts.extend(["dna", "fibonacci"].map(|name| (name.into(), self.get(name, 10 * MB))));
        let label = |(name, text): (String, Vec<u8>)| (format!("{name}, {:.1} MB", text.len() as f64 / 1e6), text);
        Ok(texts.into_iter().map(label).collect())
    }

    /// Texts that every machine has, with their labels.
    pub fn standard(&self) -> impl Iterator<Item = (String, Vec<u8>)> {
        let cases = [1, 10].into_iter().flat_map(|size| ["dna", "source", "fibonacci"].map(|name| (name, size)));
        cases.map(|(name, size)| (format!("{name}, {size} MB"), self.get(name, size * MB)))
    }
}

pub fn uniform(alphabet: usize, len: usize, seed: u64) -> Vec<u8> {
    let mut random = Random(seed);
    (0..len).map(|_| random.below(alphabet) as u8).collect()
}
