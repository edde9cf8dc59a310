//! A run of the visitor's program, as the workbench reports it. www/workbench/types.ts has the same shapes.

use super::{Setting, Settings, View};
use crate::algorithms::catalogue::{Algorithm, Kind};
use crate::lessons::model::{Place, Trace};
use crate::lessons::program::Program;
use crate::lessons::program::recording::{Finding, Recording};
use crate::lessons::{self, DEFAULT_LENGTH};
use crate::text::input::{Input, Mode};
use serde::Deserialize;
use std::fmt;
use std::rc::Rc;

#[derive(Deserialize)]
pub struct Report {
    text: String,
    verdict: Verdict,
    printed: String,
    recording: String,
    ending: String,
    findings: Vec<Finding>,
    lesson: Option<Departure>,
}

#[derive(Deserialize)]
pub struct Verdict {
    pub standing: Standing,
    pub headline: String,
    pub words: String,
    pub yours: Vec<String>,
    pub right: Vec<String>,
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Standing {
    Right,
    Wrong,
    Stopped,
}

/// Where in a lesson a changed listing departs from it.
#[derive(Deserialize)]
pub struct Departure {
    algorithm: String,
    /// The marked lines of the listing that ran until then.
    path: Vec<MarkedLine>,
}

#[derive(Deserialize)]
struct MarkedLine {
    name: String,
    phases: Vec<String>,
}

pub struct Run {
    /// As they were when it ran.
    pub settings: Settings,
    pub verdict: Verdict,
    pub printed: String,
    pub departure: Option<Departure>,
    pub program: Rc<Program>,
    pub trace: Rc<Trace>,
}

impl Run {
    /// `None` if the recording cannot be read.
    pub fn new(report: Report, asked: &Settings) -> Option<Run> {
        let Report { text, verdict, printed, recording, ending, findings, lesson } = report;
        let (text, pattern) =
            text.rsplit_once('\n').filter(|_| asked.kind == Kind::Occurrences).unwrap_or((&text, &asked.pattern));
        let input = format!("{text}{}", asked.sentinel_for_program());
        let (program, trace) = Program::new(Recording::read(&recording)?, &input, findings, ending);
        let settings = Settings { text: text.into(), pattern: pattern.into(), ..asked.clone() };
        Some(Run { settings, verdict, printed, departure: lesson, program, trace: Rc::new(trace) })
    }

    /// Whether it is a run of this very code, judged in this very way.
    pub fn is_of(&self, now: &Settings) -> bool {
        let question = |settings: &Settings| (settings.kind, settings.convention, settings.append);
        self.settings.code == now.code && question(&self.settings) == question(now)
    }

    /// The changes that open the lesson at the step where the code departs from it.
    pub fn lesson(&self) -> Option<Vec<Setting>> {
        let Departure { algorithm, path } = self.departure.as_ref()?;
        let (algorithm, text): (Algorithm, _) = (algorithm.parse().ok()?, &self.settings.text);
        let pattern = if algorithm.takes_pattern() { &self.settings.pattern } else { "" };
        let trace = lessons::record(
            algorithm,
            &Input::read_with_pattern(text, pattern, Mode::Text, "", true).ok()?,
            DEFAULT_LENGTH,
        )
        .ok()?;
        let mut named = trace.headers.iter().enumerate().filter(|(_, header)| !header.place.line.is_empty()).peekable();
        let mut step = 0;
        // A function that phases share may run where the lesson shows nothing.
        for line in path {
            let is_at = |place: Place| place.line == line.name && line.phases.iter().any(|id| id == place.phase.id);
            step = named.next_if(|(_, header)| is_at(header.place)).map_or(step, |(index, _)| index);
        }
        Some(vec![
            Setting::View(View::Step),
            Setting::Algorithm(algorithm),
            Setting::Text(text.clone()),
            Setting::Pattern(pattern.into()),
            Setting::Input(Mode::Text),
            Setting::Exact(text.ends_with('$') || !text.is_ascii()),
            Setting::Order(String::new()),
            Setting::Length(DEFAULT_LENGTH),
            Setting::Base(super::Base::Zero),
            Setting::Predict(None),
            Setting::Language(super::Language::Python),
            Setting::Step(step),
        ])
    }
}

impl PartialEq for Run {
    fn eq(&self, other: &Run) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Debug for Run {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.verdict.headline)
    }
}
