//! Settings as text, for the two places where text comes in: a link, and the element's attributes.

use super::answers::Given;
use super::choices::{Choice, View, kinds_of_programs};
use super::settings::{END, EVERY_QUESTION, MAX_PLOTTED, MAX_QUESTIONS, Param, Setting, Settings};
use super::stops::{Breakpoint, Watchpoint};
use crate::algorithms::catalogue::Kind;
use crate::check::Convention;
use crate::lessons::{self, MAX_WORD_LEN};

/// What a value should have been, as the end of "It must be …".
type Wanted = String;

impl Settings {
    /// Leaves the setting as it was if the text is not valid, and says so.
    pub fn read(&mut self, param: Param, text: &str) -> Result<(), String> {
        let setting = self.parse(param, text).map_err(|wanted| {
            let shown: String = text.chars().take(40).collect();
            format!("“{shown}” is not a valid {}, so it was left out. It must be {wanted}.", param.id())
        })?;
        self.set(setting);
        Ok(())
    }

    fn parse(&self, param: Param, text: &str) -> Result<Setting, Wanted> {
        Ok(match param {
            Param::View => Setting::View(choice(text)?),
            Param::Algorithm => Setting::Algorithm(choice(text)?),
            Param::Text => Setting::Text(text.into()),
            Param::Input => Setting::Input(choice(text)?),
            Param::Exact => Setting::Exact(flag(text)?),
            Param::Order => Setting::Order(text.into()),
            Param::Pattern => Setting::Pattern(text.into()),
            Param::Length => Setting::Length(whole(text, 1, MAX_WORD_LEN)?),
            Param::Base => Setting::Base(choice(text)?),
            Param::Step => Setting::Step(step(text)?),
            Param::Speed => Setting::Speed(choice(text)?),
            Param::Break => Setting::Break(text.split(',').filter_map(Breakpoint::parse).collect()),
            Param::Watch => Setting::Watch(text.split(',').filter_map(Watchpoint::parse).collect()),
            Param::Predict => Setting::Predict((!text.is_empty()).then(|| whole(text, 0, u32::MAX)).transpose()?),
            Param::Phase if text.is_empty() => Setting::Phase(String::new()),
            Param::Phase => {
                Setting::Phase(one_of(lessons::about(self.algorithm).phases, |phase| phase.id, text)?.id.into())
            }
            Param::Questions if text == "all" => Setting::Questions(EVERY_QUESTION),
            Param::Questions => {
                Setting::Questions(whole(text, 1, MAX_QUESTIONS as u32).map_err(|wanted| wanted + ", or all")? as usize)
            }
            Param::Student => Setting::Student(Some(text.into())),
            Param::Answers => Setting::Answers(text.split(',').filter_map(Given::parse).take(MAX_QUESTIONS).collect()),
            Param::Present => Setting::Present(flag(text)?),
            Param::Embed => Setting::Embed(flag(text)?),
            Param::Panels => Setting::Panels(choices(text)?),
            Param::Language => Setting::Language(choice(text)?),
            Param::Theme => Setting::Theme(choice(text)?),
            Param::Chapter => Setting::Chapter(whole(text, 1, 99)? as usize),
            Param::Rows => Setting::Rows(choices(text)?),
            Param::Sentinel => Setting::Sentinel(flag(text)?),
            Param::Versus => Setting::Versus(choice(text)?),
            Param::Tick => Setting::Tick(step(text)?),
            Param::Plot => match choices(text)? {
                plot if plot.len() <= MAX_PLOTTED => Setting::Plot(plot),
                _ => return Err(format!("a list of at most {MAX_PLOTTED} algorithms")),
            },
            Param::Family => Setting::Family(choice(text)?),
            Param::Measure => Setting::Measure(choice(text)?),
            Param::Scale => Setting::Scale(choice(text)?),
            Param::Kind if self.view == View::Code => Setting::Kind(one_of(&kinds_of_programs(), Kind::id, text)?),
            Param::Kind => Setting::Kind(choice(text)?),
            Param::Values => Setting::Values(text.into()),
            Param::Convention if text.is_empty() => Setting::Convention(None),
            Param::Convention => Setting::Convention(Some(one_of(&Convention::all(self.kind), Convention::id, text)?)),
            Param::Marks => Setting::Marks(flag(text)?),
            Param::Append => Setting::Append(flag(text)?),
            Param::Code => Setting::Code(text.into()),
        })
    }
}

impl Setting {
    pub fn spell(&self) -> String {
        fn list<T>(items: &[T], spell: impl Fn(&T) -> String) -> String {
            items.iter().map(spell).collect::<Vec<_>>().join(",")
        }
        fn id<T: Choice>(choice: &T) -> String {
            choice.id().into()
        }
        match self {
            Setting::Text(text) | Setting::Values(text) | Setting::Code(text) => text.to_string(),
            Setting::Order(text) | Setting::Pattern(text) | Setting::Phase(text) => text.clone(),
            Setting::Student(name) => name.clone().unwrap_or_default(),
            Setting::Answers(answers) => list(answers, ToString::to_string),
            Setting::Questions(EVERY_QUESTION) => "all".into(),
            Setting::Exact(is_on)
            | Setting::Present(is_on)
            | Setting::Embed(is_on)
            | Setting::Sentinel(is_on)
            | Setting::Append(is_on)
            | Setting::Marks(is_on) => u8::from(*is_on).to_string(),
            Setting::Step(END) | Setting::Tick(END) => "end".into(),
            Setting::Step(number) | Setting::Tick(number) | Setting::Chapter(number) | Setting::Questions(number) => {
                number.to_string()
            }
            Setting::Length(length) => length.to_string(),
            Setting::Predict(seed) => seed.map(|seed| seed.to_string()).unwrap_or_default(),
            Setting::Convention(convention) => convention.map_or("", Convention::id).into(),
            Setting::Algorithm(algorithm) | Setting::Versus(algorithm) => id(algorithm),
            Setting::View(view) => id(view),
            Setting::Input(mode) => id(mode),
            Setting::Base(base) => id(base),
            Setting::Speed(speed) => id(speed),
            Setting::Language(language) => id(language),
            Setting::Theme(theme) => id(theme),
            Setting::Family(family) => id(family),
            Setting::Measure(measure) => id(measure),
            Setting::Scale(scale) => id(scale),
            Setting::Kind(kind) => id(kind),
            Setting::Break(breakpoints) => list(breakpoints, ToString::to_string),
            Setting::Watch(watchpoints) => list(watchpoints, ToString::to_string),
            Setting::Panels(parts) => list(parts, id),
            Setting::Rows(rows) => list(rows, id),
            Setting::Plot(algorithms) => list(algorithms, id),
        }
    }
}

fn one_of<T: Copy>(options: &[T], id: fn(T) -> &'static str, text: &str) -> Result<T, Wanted> {
    let known = || options.iter().map(|&option| id(option)).collect::<Vec<_>>().join(", ");
    options.iter().copied().find(|&option| id(option) == text).ok_or_else(|| format!("one of {}", known()))
}

fn choice<T: Choice>(text: &str) -> Result<T, Wanted> {
    one_of(&T::all(), T::id, text)
}

/// Without repeats.
fn choices<T: Choice>(text: &str) -> Result<Vec<T>, Wanted> {
    let mut chosen = Vec::new();
    for item in text.split([',', ' ']).filter(|item| !item.is_empty()) {
        let option = choice(item).map_err(|wanted| format!("a list in which each is {wanted}"))?;
        chosen.extend((!chosen.contains(&option)).then_some(option));
    }
    Ok(chosen)
}

fn flag(text: &str) -> Result<bool, Wanted> {
    one_of(&[false, true], |is_on| if is_on { "1" } else { "0" }, text)
}

fn whole(text: &str, least: u32, most: u32) -> Result<u32, Wanted> {
    let number = text.trim().parse().ok().filter(|number| (least..=most).contains(number));
    number.ok_or_else(|| format!("a whole number from {least} to {most}"))
}

fn step(text: &str) -> Result<usize, Wanted> {
    match text {
        "end" => Ok(END),
        _ => whole(text, 0, u32::MAX - 1).map(|step| step as usize).map_err(|_| "a step’s number, or end".into()),
    }
}
