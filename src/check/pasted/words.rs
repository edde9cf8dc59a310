//! Results that are pasted as symbols. Any character can be one, so the text decides what is decoration.

use super::refusal::{Cause, Refusal};
use crate::{Convention, Kind};

const QUOTES: [char; 7] = ['"', '\'', '`', '“', '”', '‘', '’'];
const PUNCTUATION: [char; 13] = ['|', ',', ';', '·', '•', '.', '/', '(', ')', '[', ']', '{', '}'];

/// The code points of a BWT such as `annb$aa`, `BWT = "annb$aa"` or `a n n b $ a a`. `text` is in code points too.
pub fn read_bwt(pasted: &str, text: &[u32]) -> Result<Vec<i64>, Refusal> {
    let alphabet = Alphabet::of(text);
    let mut line = alphabet.trim(pasted);
    let is_too_long = |line: &str| line.chars().count() > text.len() + 1;
    if alphabet.strangers_in(line) > 1 || is_too_long(line) {
        line = without_label(line, &alphabet);
        let unquoted = line.trim().strip_prefix(QUOTES).and_then(|rest| rest.strip_suffix(QUOTES));
        line = unquoted.unwrap_or(line);
    }
    alphabet.refuse_ellipsis(line, is_too_long(line) || line.chars().count() < text.len())?;
    // One stranger is the sentinel, even if it looks like punctuation.
    let is_decorated = alphabet.strangers_in(line) > 1 || is_too_long(line);
    let symbols = line.chars().filter(|&letter| !(is_decorated && alphabet.is_decoration(letter)));
    Ok(symbols.map(|letter| u32::from(letter).into()).collect())
}

/// The lengths of factors such as `b|an|an|a` or `['b', 'an', 'an', 'a']`, and the convention to check them under.
pub fn read_factors(pasted: &str, text: &[u32]) -> Result<(Vec<i64>, Convention), Refusal> {
    let alphabet = Alphabet::of(text);
    let line = without_label(alphabet.trim(pasted), &alphabet);
    alphabet.refuse_ellipsis(line, true)?;
    let cut_at = |is_cut: &dyn Fn(char) -> bool| lengths(line.split(is_cut).filter(|word| !word.is_empty()), text);
    let mut read = cut_at(&|letter| alphabet.is_decoration(letter));
    // Where the text itself has spaces or commas, quotes still tell its words apart.
    for quote in ['\'', '"'] {
        if read.is_err() && line.contains(quote) {
            read = lengths(line.split(quote).skip(1).step_by(2), text).or(read);
        }
    }
    let lengths = read?;
    let has_sentinel = lengths.iter().sum::<i64>() > text.len() as i64;
    let id = if has_sentinel { "lengths-sentinel" } else { "lengths" };
    Ok((lengths, Convention::from_id(Kind::LyndonFactorization, id).expect("both ids are in the table")))
}

/// Fails unless the words spell the text, with or without a final `$`.
fn lengths<'a>(words: impl Iterator<Item = &'a str>, text: &[u32]) -> Result<Vec<i64>, Refusal> {
    let mut unread = text.iter().copied().chain([u32::from('$')]);
    let (mut lengths, mut last) = (Vec::new(), "");
    for word in words {
        if !word.chars().all(|letter| unread.next() == Some(letter.into())) {
            return Err(Refusal::new(word, 1, Cause::NotTheText));
        }
        lengths.push(word.chars().count() as i64);
        last = word;
    }
    if unread.count() > 1 { Err(Refusal::new(last, 1, Cause::TextLeftOver)) } else { Ok(lengths) }
}

/// Drops `BWT = ` or `factors: `.
fn without_label<'a>(line: &'a str, alphabet: &Alphabet) -> &'a str {
    match line.char_indices().find(|&(_, letter)| matches!(letter, '=' | ':') && !alphabet.has(letter)) {
        Some((at, _)) => line[at + 1..].strip_prefix(' ').unwrap_or(&line[at + 1..]),
        None => line,
    }
}

struct Alphabet(crate::Order<u32>);

impl Alphabet {
    fn of(text: &[u32]) -> Self {
        Self(crate::Order::natural(text))
    }

    fn has(&self, letter: char) -> bool {
        self.0.rank(letter.into()).is_ok()
    }

    fn strangers_in(&self, line: &str) -> usize {
        line.chars().filter(|&letter| !self.has(letter)).count()
    }

    fn is_decoration(&self, letter: char) -> bool {
        (letter.is_whitespace() || QUOTES.contains(&letter) || PUNCTUATION.contains(&letter)) && !self.has(letter)
    }

    fn trim<'a>(&self, pasted: &'a str) -> &'a str {
        pasted.trim_matches(|letter: char| (letter.is_whitespace() || letter == '\u{FEFF}') && !self.has(letter))
    }

    fn refuse_ellipsis(&self, line: &str, may_be_cut: bool) -> Result<(), Refusal> {
        let mut marks = [("…", '…'), ("...", '.')].into_iter();
        match marks.find(|&(mark, letter)| may_be_cut && !self.has(letter) && line.contains(mark)) {
            Some((mark, _)) => Err(Refusal::new(mark, 1, Cause::Truncated)),
            None => Ok(()),
        }
    }
}
