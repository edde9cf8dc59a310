//! Moving along the steps.

use super::quiz::Quiz;
use super::{Direction, END, State};

impl State {
    /// Where the transport stands: on a step, or in the compare view on a tick.
    pub fn position(&self) -> usize {
        self.last().min(if self.rival.is_some() { self.settings.tick } else { self.settings.step })
    }

    pub fn last(&self) -> usize {
        match self.rival {
            Some(_) => self.rival().map_or(0, |rival| rival.last_tick()),
            None => self.trace().map_or(0, |trace| trace.last()),
        }
    }

    fn go_to(&mut self, index: usize) {
        let index = index.min(self.furthest_step());
        let index = if index >= self.last() && self.last() > 0 { END } else { index.min(self.last()) };
        *(if self.rival.is_some() { &mut self.settings.tick } else { &mut self.settings.step }) = index;
        self.pan = None;
        self.quiz.iter_mut().for_each(Quiz::close);
    }

    pub(super) fn stop_at(&mut self, index: usize) {
        self.is_playing = false;
        self.go_to(index);
    }

    pub(super) fn advance(&mut self) {
        if !self.ask_about(self.position() + 1) {
            self.go_to(self.position() + 1);
        }
    }

    pub(super) fn play(&mut self, is_playing: bool) {
        let (first, last) = self.looping.unwrap_or((0, self.last()));
        if is_playing && !(first..last.min(self.last())).contains(&self.position()) {
            self.go_to(first);
        }
        self.is_playing = is_playing && self.last() > 0;
    }

    pub(super) fn tick(&mut self, steps: usize) {
        let is_hit = self.hit_test();
        for _ in 0..steps {
            match self.looping {
                _ if !self.is_playing => return,
                Some((first, last)) if self.position() >= last.min(self.last()) => self.go_to(first),
                _ => self.advance(),
            }
            let has_ended = self.position() == self.last() && self.looping.is_none();
            self.is_playing &= !has_ended && !is_hit(self.position());
        }
    }

    pub(super) fn phase_start(&self, direction: Direction) -> usize {
        let mut starts = self
            .trace()
            .filter(|_| self.rival.is_none())
            .into_iter()
            .flat_map(|trace| trace.phase_starts.iter().copied());
        match direction {
            Direction::Back => starts.rfind(|&start| start < self.position()).unwrap_or(0),
            Direction::Forward => starts.find(|&start| start > self.position()).unwrap_or(END),
        }
    }
}
