//! Judging the user's array, and finding the step that writes its first wrong cell.

use super::{State, View};
use crate::check::{Convention, Verdict, check_ranked, pasted};
use crate::lessons::model::{Cell, Outcome, Piece, Sentence};
use crate::{Algorithm, Kind};
use std::ops::Range;

pub struct Judgement {
    pub values: Vec<i64>,
    pub verdict: Verdict,
}

/// A lesson that writes this result on its board.
fn lesson_for(kind: Kind) -> Algorithm {
    match kind {
        Kind::InverseSuffixArray | Kind::LcpArray => Algorithm::Kasai,
        Kind::LyndonArray => Algorithm::NsvIsa,
        Kind::LyndonFactorization => Algorithm::Duval,
        Kind::Bwt => Algorithm::BwtLyndon,
        _ => Algorithm::Sais,
    }
}

impl State {
    /// `None` while there is nothing to judge.
    pub(super) fn judge(&self) -> Option<Result<Judgement, String>> {
        let (settings, input) = (&self.settings, self.input.as_ref().ok()?);
        if !cfg!(feature = "ui")
            || settings.values.trim().is_empty()
            || (settings.view != View::Check && !settings.marks)
        {
            return None;
        }
        if input.ranks.len() as u64 != input.len() {
            return Some(Err("These runs make a text that is too long to check here. Shorten them.".into()));
        }
        let symbols: Vec<u32> = input.ranks.iter().map(|&rank| input.alphabet[rank as usize]).collect();
        let typed =
            if settings.exact { settings.values.to_string() } else { crate::ui::browser::compose(&settings.values) };
        let mut pinned = Convention::from_id(settings.kind, &settings.convention).ok();
        let values = match (settings.kind, pasted::read_array(&typed)) {
            (Kind::Bwt, _) if !input.is_numeric => pasted::read_bwt(&typed, &symbols),
            (Kind::LyndonFactorization, Err(_)) if !input.is_numeric => {
                pasted::read_factors(&typed, &symbols).map(|(lengths, convention)| {
                    pinned = Some(convention);
                    lengths
                })
            }
            (_, numbers) => numbers,
        };
        Some(values.map_err(|refusal| refusal.to_string()).and_then(|values| {
            let verdict = check_ranked(settings.kind, &input.ranks, &symbols, values.clone(), pinned);
            Ok(Judgement { values, verdict: verdict.map_err(|error| error.to_string())? })
        }))
    }

    pub fn judgement(&self) -> Option<&Judgement> {
        self.judgement.as_deref()?.as_ref().ok()
    }

    /// Why the first wrong cell is wrong.
    pub fn reason(&self) -> Option<Sentence> {
        let notation = self.notation();
        // Backticks mark the words. No glyph is a control character, so one can stand in for the text's own.
        let spell = |range: Range<u32>| {
            let ranks = &notation.input.ranks[range.start as usize..range.end as usize];
            format!("`{}`", notation.spell_ranks(ranks).replace('`', "\0"))
        };
        let reason = self.judgement()?.verdict.explain(&spell, notation.base)?;
        let piece = |(index, text): (usize, &str)| Piece {
            text: text.replace('\0', "`"),
            is_code: index % 2 == 1,
            is_strong: false,
        };
        Some(Sentence(reason.split('`').enumerate().map(piece).collect()))
    }

    fn checked_outcome(&self) -> Option<Outcome> {
        self.trace()?.outcomes.iter().copied().find(|outcome| outcome.kind == self.settings.kind && outcome.row.len > 0)
    }

    /// The cells of the lesson's board in which the user's array differs, while the stage marks them.
    pub fn wrong_cells(&self) -> Vec<Cell> {
        const MOST_MARKED: usize = 200;
        let judged = self.judgement().filter(|_| self.settings.marks).zip(self.checked_outcome());
        let Some((Judgement { verdict, .. }, Outcome { kind, row, first })) = judged else { return Vec::new() };
        // The board's BWT has its sentinel too.
        let sentinel =
            if kind == Kind::Bwt { crate::bwt(&self.notation().input.ranks).sentinel_index } else { u32::MAX };
        let cells = verdict.differing().iter().take(MOST_MARKED).filter_map(|&index| verdict.canonical_cell(index));
        let indexes = cells.map(|cell| first + cell + u32::from(cell >= sentinel));
        indexes.filter(|&index| index < row.len).map(|index| row.at(index)).collect()
    }

    /// Stays in the current lesson if it computes the array.
    pub(super) fn show_wrong_cell(&mut self) {
        let algorithm =
            if self.checked_outcome().is_some() { self.settings.algorithm } else { lesson_for(self.settings.kind) };
        self.apply(super::Action::Visit(format!("view=step&marks=1&predict=&algorithm={}", algorithm.id())));
        let Some((cell, trace)) = self.wrong_cells().first().copied().zip(self.trace()) else {
            return self.apply(super::Action::Seek(super::END));
        };
        let step = trace.history(cell).last().map_or(0, |write| write.0);
        self.apply(super::Action::Inspect(cell, step));
    }
}
