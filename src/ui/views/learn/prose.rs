//! A chapter's file: paragraphs, of which the last two are the exercise and its hint. Their markup is `` `code` ``,
//! `*strong*` and `[label](target)`.

use crate::lessons::figures::FIGURES;
use crate::ui::state::{Action, Breakpoint, Link, Part, Settings, State};

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Plain(String),
    Code(String),
    Strong(String),
    /// The label, and a target for [`opening`].
    Link(String, String),
    /// The label, and a fragment of the page to go to.
    Visit(String, String),
}

#[derive(Debug, PartialEq)]
pub struct Prose {
    pub paragraphs: Vec<Vec<Span>>,
    pub exercise: Vec<Span>,
    pub hint: String,
}

impl Prose {
    pub fn read(file: &str) -> Option<Prose> {
        let mut blocks: Vec<String> =
            file.replace('\r', "").trim().split("\n\n").map(|block| block.replace('\n', " ")).collect();
        let hint = blocks.pop()?.strip_prefix("Hint: ")?.into();
        let exercise = parse(blocks.pop()?.strip_prefix("Exercise: ")?);
        Some(Prose { paragraphs: blocks.iter().map(|block| parse(block)).collect(), exercise, hint })
    }

    pub fn targets(&self) -> impl Iterator<Item = &String> {
        self.paragraphs
            .iter()
            .flatten()
            .filter_map(|span| if let Span::Link(_, target) = span { Some(target) } else { None })
    }
}

fn parse(mut rest: &str) -> Vec<Span> {
    let mut spans = Vec::new();
    while let Some(at) = rest.find(['`', '*', '[']) {
        let opener = char::from(rest.as_bytes()[at]);
        let Some((inside, after)) = rest[at + 1..].split_once(if opener == '[' { ')' } else { opener }) else { break };
        spans.push(Span::Plain(rest[..at].into()));
        spans.push(match (opener, inside.split_once("](")) {
            ('[', Some((label, target))) if target.starts_with('#') => Span::Visit(label.into(), target.into()),
            ('[', Some((label, target))) => Span::Link(label.into(), target.into()),
            ('*', _) => Span::Strong(inside.into()),
            _ => Span::Code(inside.into()),
        });
        rest = after;
    }
    spans.push(Span::Plain(rest.into()));
    spans
}

/// A target is `algorithm text place [n]`. The place is `start`, `end`, or the n-th step on `phase.line`, where an
/// empty line is the phase's opening. Naming steps so keeps the links right when a lesson gains a step.
///
/// Or it is `algorithm text figure step`, for a figure that uses that lesson's words.
pub fn opening(target: &str) -> Option<Action> {
    let mut parts = target.split(' ');
    let (algorithm, text) = (parts.next()?.parse().ok()?, parts.next()?.into());
    let run =
        Settings { algorithm, text, panels: vec![Part::Stage, Part::Sentence, Part::Transport], ..Settings::default() };
    let (place, nth) = (parts.next()?, parts.next().map_or(Some(1), |nth| nth.parse::<usize>().ok())?);
    let at = |step: usize| Box::new(Link::from(Settings { step, ..run.clone() }));
    if let Some(&figure) = FIGURES.iter().find(|figure| figure.id == place) {
        return Some(Action::OpenFigure(at(nth), figure));
    }
    let (state, line) = (State::open(*at(0)), Breakpoint::parse(place));
    let trace = state.trace()?;
    let is_there = |&step: &usize| line.as_ref().is_some_and(|line| line.is_at(trace.headers[step].place));
    Some(Action::Open(at(match place {
        "start" => 0,
        "end" => trace.last(),
        _ => (1..trace.len()).filter(is_there).nth(nth - 1)?,
    })))
}
