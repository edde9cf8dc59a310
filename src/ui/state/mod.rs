//! The one state and its reducer. Nothing here touches a browser, so all of it is tested natively.

mod answers;
pub mod checking;
mod choices;
mod debugging;
mod link;
pub mod quiz;
mod rival;
pub mod run;
mod settings;
mod spelling;
mod stops;
mod transport;

pub use choices::*;
pub use link::Link;
pub use settings::*;
pub use stops::{Breakpoint, Watchpoint};

use crate::algorithms::catalogue::Algorithm;
use crate::lessons::figures::Figure;
use crate::lessons::model::{Cell, Frame, Notation, Trace};
use crate::lessons::{self, TooLong, homework};
use crate::text::compose::compose;
use crate::text::input::{Input, Mode};
use checking::{First, Judgement};
use quiz::{Guess, Quiz};
use rival::Rival;
use run::Run;
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Back,
    Forward,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Starts afresh from a link.
    Open(Box<Link>),
    /// The same, with a figure in place of the lesson.
    OpenFigure(Box<Link>, Figure),
    /// Changes some settings together. The browser's Back undoes it.
    Visit(Vec<Setting>),
    Set(Setting),
    Seek(usize),
    Step(Direction),
    Phase(Direction),
    Play(bool),
    #[cfg_attr(not(feature = "element"), allow(dead_code, reason = "only the element loops"))]
    Loop(Option<(usize, usize)>),
    /// The player's clock: this many steps, unless something stops it.
    Tick(usize),
    /// To the next breakpoint or watchpoint.
    Continue(Direction),
    StepOver,
    StepOut,
    Pan(Option<u32>),
    Select(Option<Cell>),
    /// Goes to a step, with a cell's history open.
    Inspect(Cell, usize),
    NextQuestion,
    Answer(Guess),
    /// From the checked array's first wrong cell to the step that writes it.
    ShowWrongCell(First),
    /// A run of the visitor's program, opened at the likeliest cause of its fault.
    ShowRun(Rc<Run>),
    /// Other code has been opened.
    ForgetRun,
    Dismiss,
}

#[derive(Clone)]
pub struct State {
    pub settings: Settings,
    /// The text as read, or why it cannot be.
    pub input: Result<Rc<Input>, String>,
    pub trace: Option<Result<Rc<Trace>, TooLong>>,
    pub frame: Option<Rc<Frame>>,
    pub rival: Option<Result<Rc<Rival>, TooLong>>,
    pub judgement: Option<Rc<Result<Judgement, String>>>,
    pub quiz: Option<Quiz>,
    /// In the course, it stands in for the lesson.
    pub figure: Option<Figure>,
    /// The latest run of the visitor's program. It outlasts a visit to a lesson.
    run: Option<Rc<Run>>,
    pub is_playing: bool,
    /// The text is what the user typed, even if it equals an example.
    has_typed: bool,
    /// The first and last step that playing repeats.
    pub looping: Option<(usize, usize)>,
    pub pan: Option<u32>,
    pub selected: Option<Cell>,
    /// What was wrong with a link or a setting.
    pub problems: Vec<String>,
    /// Counts the changes that deserve an entry in the browser's history.
    pub visits: u32,
    /// Counts the links opened, each of which is written back in its full form.
    pub openings: u32,
}

/// States are never compared cell by cell: a new one is a change.
impl PartialEq for State {
    fn eq(&self, other: &State) -> bool {
        std::ptr::eq(self, other)
    }
}

thread_local! {
    /// The settings last worked on, from which a crash report makes its link.
    pub static ATTEMPTED: RefCell<Option<Settings>> = const { RefCell::new(None) };
}

impl State {
    pub fn open(link: Link) -> State {
        State::open_with(link, None)
    }

    /// A run is kept unless the link is to other code, or to another text for it.
    fn open_with(Link { settings, problems }: Link, run: Option<Rc<Run>>) -> State {
        let run = run
            .filter(|run| settings.view != View::Code || (run.is_of(&settings) && run.settings.text == settings.text));
        let mut state = State {
            settings,
            input: Err(String::new()),
            trace: None,
            frame: None,
            rival: None,
            judgement: None,
            quiz: None,
            figure: None,
            run,
            is_playing: false,
            has_typed: false,
            looping: None,
            pan: None,
            selected: None,
            problems,
            visits: 0,
            openings: 0,
        };
        state.refresh(None);
        state
    }

    pub fn apply(&mut self, action: Action) {
        let before = self.settings.clone();
        match action {
            Action::Open(link) => {
                let opened = State::open_with(*link, self.run.take());
                return *self = State { visits: self.visits, openings: self.openings + 1, ..opened };
            }
            Action::OpenFigure(link, figure) => {
                (self.settings, self.figure, self.openings) = (link.settings, Some(figure), self.openings + 1);
                return self.refresh(None);
            }
            Action::Visit(changes) => {
                self.has_typed &= !changes.iter().any(|setting| matches!(setting, Setting::Text(_)));
                self.change(changes, &before);
                (self.visits, self.is_playing) = (self.visits + 1, false);
            }
            Action::Set(setting) => {
                self.has_typed |= matches!(setting, Setting::Text(_));
                self.change(vec![setting], &before);
            }
            Action::Seek(index) => self.stop_at(index),
            Action::Step(Direction::Back) => self.stop_at(self.position().saturating_sub(1)),
            // A presenter asks the room, and the clicker then shows the answer.
            Action::Step(Direction::Forward) if self.settings.present && self.asked().is_some() => {
                self.answer(Guess::Pass)
            }
            Action::Step(Direction::Forward) => {
                self.is_playing = false;
                self.advance();
            }
            Action::Phase(direction) => self.stop_at(self.phase_start(direction)),
            Action::Play(is_playing) => self.play(is_playing),
            Action::Loop(steps) => self.looping = steps,
            Action::Tick(steps) => self.tick(steps),
            Action::Continue(direction) => self.stop_at(self.next_hit(direction)),
            Action::StepOver => self.stop_at(self.next_at_level(0)),
            Action::StepOut => self.stop_at(self.next_at_level(1)),
            Action::Pan(pan) => self.pan = pan,
            Action::Select(cell) => self.selected = cell,
            Action::Inspect(cell, step) => {
                self.stop_at(step);
                self.selected = Some(cell);
            }
            Action::NextQuestion => self.next_question(),
            Action::Answer(guess) => self.answer(guess),
            Action::ShowWrongCell(which) => return self.show_wrong_cell(which),
            Action::ShowRun(run) => return self.show_run(run),
            Action::ForgetRun => {
                (self.run, self.settings.step) = (None, 0);
                self.settings.breakpoints.clear();
                return self.refresh(None);
            }
            Action::Dismiss => self.problems.clear(),
        }
        self.refresh(Some(&before));
    }

    pub fn trace(&self) -> Option<&Rc<Trace>> {
        self.trace.as_ref()?.as_ref().ok()
    }

    pub fn rival(&self) -> Option<&Rc<Rival>> {
        self.rival.as_ref()?.as_ref().ok()
    }

    /// What the player shows: the current step, or the state in which the next one's question is put.
    pub fn shown_frame(&self) -> Option<&Rc<Frame>> {
        self.asked().map(|asked| &asked.frame).or(self.frame.as_ref())
    }

    /// The changes that open a lesson. It brings its own example, unless the text is the user's or is on show.
    pub fn choosing(&self, algorithm: Algorithm) -> Vec<Setting> {
        let Settings { text, mode, order, view, .. } = &self.settings;
        let is_example = |example: &(&str, &str)| example.0 == &**text;
        let is_ours =
            &**text == DEFAULT_TEXT || lessons::about(self.settings.algorithm).examples.iter().any(is_example);
        let is_untouched = is_ours && !self.has_typed && *mode == Mode::Text && order.is_empty();
        let is_on_show = matches!(view, View::Arrays | View::Compare | View::Check) || self.settings.marks;
        let example =
            (is_untouched && !is_on_show).then(|| Setting::Text(lessons::about(algorithm).examples[0].0.into()));
        example.into_iter().chain([Setting::Student(None), Setting::Algorithm(algorithm)]).collect()
    }

    pub fn notation(&self) -> Notation {
        let of_lesson = || Notation::new(self.input.clone().unwrap_or_default(), self.settings.base.number());
        self.shown_run().map_or_else(of_lesson, |run| run.program.notation())
    }

    /// What the player shows.
    pub fn title(&self) -> &'static str {
        let lesson = self.figure.map_or(self.settings.algorithm.title(), |figure| figure.title);
        if self.shown_run().is_some() { "Your program" } else { lesson }
    }

    pub fn shown_run(&self) -> Option<&Rc<Run>> {
        self.run.as_ref().filter(|_| cfg!(feature = "ui") && self.settings.view == View::Code)
    }

    /// The first run of a link's code opens at the link's step.
    fn show_run(&mut self, run: Rc<Run>) {
        let is_linked = self.run.is_none() && self.settings.step > 0 && self.settings.text == run.settings.text;
        let cause = run.program.findings.first().map_or(0, |finding| finding.step + 1);
        let step = if is_linked { self.settings.step } else { cause };
        // Back then returns to the text that was typed.
        self.visits += u32::from(self.settings.text != run.settings.text);
        (self.settings.text, self.settings.pattern) = (run.settings.text.clone(), run.settings.pattern.clone());
        self.settings.step = if step > run.trace.last() { END } else { step };
        self.settings.watchpoints.clear();
        self.run = Some(run);
        self.refresh(None);
    }

    /// Another run starts from its first step, unless the changes name one.
    fn change(&mut self, changes: Vec<Setting>, before: &Settings) {
        let names_step = changes.iter().any(|setting| matches!(setting, Setting::Step(_)));
        let names_phase = changes.iter().any(|setting| matches!(setting, Setting::Phase(_)));
        changes.into_iter().for_each(|setting| self.settings.set(setting));
        self.problems.clear();
        if self.is_other_subject(before) {
            (self.settings.breakpoints, self.settings.watchpoints) = Default::default();
        }
        if self.settings.algorithm != before.algorithm && !names_phase {
            self.settings.phase.clear();
        }
        if self.run_changed(before) || self.settings.quiz() != before.quiz() {
            self.settings.answers.clear();
        }
        if !names_step {
            self.rewind_if_run_changed(before);
        }
    }

    fn run_changed(&self, before: &Settings) -> bool {
        let now = &self.settings;
        // A program runs again only when it is asked to.
        match (before.view == View::Code, now.view == View::Code) {
            (false, false) => {
                (now.reading(), now.algorithm, now.length) != (before.reading(), before.algorithm, before.length)
            }
            (was_code, is_code) => was_code != is_code,
        }
    }

    /// Someone who types while on the last step wants to see the new result, so that one stays.
    fn rewind_if_run_changed(&mut self, before: &Settings) {
        let is_other_lesson = self.is_other_subject(before);
        if self.run_changed(before) || self.settings.versus != before.versus {
            self.settings.tick = 0;
        }
        if is_other_lesson || (self.run_changed(before) && self.settings.step != END) {
            self.settings.step = 0;
        }
    }

    /// Another lesson, or a change between a lesson and the visitor's program.
    fn is_other_subject(&self, before: &Settings) -> bool {
        let subject = |settings: &Settings| (settings.view != View::Code).then_some(settings.algorithm);
        subject(&self.settings) != subject(before)
    }

    /// Derives again whatever depends on a setting that changed.
    fn refresh(&mut self, before: Option<&Settings>) {
        let now = self.settings.clone();
        ATTEMPTED.set(Some(now.clone()));
        let is_other_homework = |before: &Settings| {
            let task = |settings: &Settings| settings.homework().map(|_| settings.algorithm);
            task(before) != task(&now) || (task(&now).is_some() && before.quiz() != now.quiz())
        };
        let is_new_text = before.is_none_or(|before| before.reading() != now.reading() || is_other_homework(before));
        let is_new_run = before.is_none_or(|before| self.run_changed(before) || is_other_homework(before));
        if is_new_text {
            let typed = |text: &str| if now.exact { text.into() } else { compose(text) };
            let input = Input::read_with_pattern(
                &typed(&now.text),
                &typed(now.pattern_in_use()),
                now.mode,
                &typed(&now.order),
                now.exact,
            );
            let own = |model: Input| match now
                .homework()
                .zip(now.predict)
                .filter(|_| model.len() <= lessons::MAX_SYMBOLS as u64)
            {
                Some((student, seed)) => {
                    homework::variant(now.algorithm, &model, now.length, &now.phase, seed, student)
                }
                None => model,
            };
            self.input = input.map(own).map(Rc::new);
        }
        if is_new_run {
            // Freed first, since two long traces at once would double the memory for good.
            (self.trace, self.frame, self.selected, self.pan, self.is_playing) = (None, None, None, None, false);
            self.trace = match now.view {
                View::Code => self.shown_run().map(|run| Ok(run.trace.clone())),
                _ => self.input.as_ref().ok().map(|input| {
                    let lesson = || lessons::record(now.algorithm, input, now.length);
                    self.figure.map_or_else(lesson, |figure| figure.record(input)).map(Rc::new)
                }),
            };
        }
        if now.view != View::Compare {
            self.rival = None;
        } else if is_new_run || before.is_none_or(|before| (before.versus, before.view) != (now.versus, now.view)) {
            self.rival = self
                .trace
                .clone()
                .map(|trace| Rival::new(&*trace?, now.versus, &self.notation().input, now.length).map(Rc::new));
        }
        if is_new_run || before.is_none_or(|before| (before.quiz(), before.view) != (now.quiz(), now.view)) {
            let seed = now.predict.filter(|_| now.view == View::Step);
            self.quiz = seed.zip(self.trace()).map(|(seed, trace)| Quiz::new(seed, &now, trace, &self.notation()));
        }
        self.settings.step = now.step.min(self.furthest_step());
        let now = Settings { step: self.settings.step, ..now };
        let checked = |settings: &Settings| {
            (settings.kind, settings.values.clone(), settings.convention, settings.view, settings.marks)
        };
        if is_new_text || before.is_none_or(|before| checked(before) != checked(&now)) {
            self.judgement = self.judge().map(Rc::new);
        }

        let Some(trace) = self.trace().cloned() else { return };
        if now.step != END && now.step > trace.last() {
            self.problems.push(format!(
                "Step {} is past the end, so the last step, {}, is shown.",
                now.step,
                trace.last()
            ));
            self.settings.step = END;
        }
        let index = self.rival().map_or(now.step.min(trace.last()), |rival| rival.steps_at(self.position()).0);
        let is_new_base = before.is_some_and(|before| before.base != now.base);
        if let Some(step) = self.asked().map(|asked| asked.step).filter(|_| is_new_base) {
            self.ask_about(step);
        }
        if self.frame.as_ref().is_none_or(|frame| frame.index != index) || is_new_base {
            self.frame = Some(Rc::new(trace.frame(index, &self.notation())));
        }
    }
}
