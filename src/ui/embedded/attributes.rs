//! The custom element's attributes, as settings and actions. The order in which they were set never matters.

use crate::ui::state::{Action, END, Param, Part, Settings};

/// These choose the run and the step in it, so they change together.
const PLACING: [Param; 9] = [
    Param::Algorithm,
    Param::Phase,
    Param::Text,
    Param::Input,
    Param::Exact,
    Param::Order,
    Param::Pattern,
    Param::Length,
    Param::Step,
];
/// These leave the player where it is.
const SHOWING: [Param; 8] = [
    Param::Base,
    Param::Speed,
    Param::Panels,
    Param::Language,
    Param::Theme,
    Param::Predict,
    Param::Questions,
    Param::Student,
];

/// These are on if they are present.
const SWITCHES: [&str; 5] = ["exact", "predict", "editable", "autoplay", "loop"];

#[derive(Default)]
pub struct Attributes {
    given: Vec<(String, String)>,
    /// The names that were set or removed since the actions were last taken.
    changed: Vec<String>,
}

/// What the attributes ask for. One that is absent or not valid leaves its default.
#[derive(Clone, PartialEq)]
pub struct Configuration {
    pub settings: Settings,
    pub looping: Option<(usize, usize)>,
    pub is_editable: bool,
    pub problems: Vec<String>,
}

impl Attributes {
    pub fn set(&mut self, name: String, value: Option<String>) {
        self.given.retain(|(other, _)| *other != name);
        // Vue and React write a switch that is off as "false", where HTML leaves the attribute out.
        let value = value.filter(|value| !(SWITCHES.contains(&name.as_str()) && value == "false"));
        self.given.extend(value.map(|value| (name.clone(), value)));
        self.changed.push(name);
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.given.iter().find(|(other, _)| other == name).map(|(_, value)| value.as_str())
    }

    pub fn configuration(&self) -> Configuration {
        let (mut settings, mut problems) = (Settings { embed: true, ..Settings::default() }, Vec::new());
        settings.panels.retain(|&panel| panel != Part::Debugger);
        for param in PLACING.into_iter().chain(SHOWING) {
            // HTML writes a flag as a bare name, and a link as 1.
            let value = self.get(param.id()).map(|value| match (param, value) {
                (Param::Exact, "" | "true" | "exact") => "1",
                (Param::Predict, "" | "true" | "predict") => "1",
                _ => value,
            });
            problems.extend(value.and_then(|value| settings.read(param, value).err()));
        }
        let looping = self.get("loop").and_then(|value| steps(value).map_err(|problem| problems.push(problem)).ok());
        Configuration { settings, looping, is_editable: self.get("editable").is_some(), problems }
    }

    /// Only for what changed, so that the reader's other edits stay.
    pub fn take_actions(&mut self, configuration: &Configuration) -> Vec<Action> {
        let changed = std::mem::take(&mut self.changed);
        let has_changed = |name: &str| changed.iter().any(|other| other == name);
        let is_changed = |param: &Param| has_changed(param.id());
        let set = |param| Action::Set(configuration.settings.get(param));
        let mut actions: Vec<Action> = SHOWING.into_iter().filter(is_changed).map(set).collect();

        let mut placing: Vec<Param> = PLACING.into_iter().filter(is_changed).collect();
        let has_moved = !placing.is_empty();
        if is_changed(&Param::Algorithm) {
            placing.extend([Param::Break, Param::Watch, Param::Phase]);
        }
        if !is_changed(&Param::Step) {
            placing.push(Param::Step);
        }
        actions.extend(
            has_moved.then(|| Action::Visit(placing.iter().map(|&param| configuration.settings.get(param)).collect())),
        );
        actions.extend(has_changed("loop").then_some(Action::Loop(configuration.looping)));

        let autoplays = self.get("autoplay").is_some();
        if has_changed("autoplay") || (autoplays && (has_moved || has_changed("loop"))) {
            actions.push(Action::Play(autoplays));
        }
        actions
    }
}

/// The first and the last step of a loop.
fn steps(value: &str) -> Result<(usize, usize), String> {
    if matches!(value.trim(), "" | "true" | "loop") {
        return Ok((0, END));
    }
    let step = |part: &str| if part.trim() == "end" { Some(END) } else { part.trim().parse().ok() };
    let range = value.split_once(['-', '–']).and_then(|(first, last)| step(first).zip(step(last)));
    range.filter(|(first, last)| first < last).ok_or_else(|| {
        let shown: String = value.chars().take(40).collect();
        format!(
            "“{shown}” is not a valid loop, so it was left out. \
            It must be a step and a later one, such as 3-9 or 3-end, or empty for all steps."
        )
    })
}
