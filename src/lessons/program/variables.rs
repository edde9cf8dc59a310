//! Each call's variables, at any step.

use super::recording::{Event, Recording};

#[derive(Clone, Debug, PartialEq)]
pub enum Held {
    Value(String),
    Row(usize),
}

struct Variable {
    name: String,
    /// Each step that changes it. `None` deletes it.
    changes: Vec<(usize, Option<Held>)>,
}

/// By call, in the order in which they first appear.
pub struct Variables(Vec<Vec<Variable>>);

impl Variables {
    pub fn new(recording: &Recording) -> Variables {
        let mut calls: Vec<Vec<Variable>> = recording.calls.iter().map(|_| Vec::new()).collect();
        for (step, line) in (1..).zip(&recording.steps) {
            for event in &line.events {
                let (name, held) = match event {
                    Event::Set(name, value) => (name, Some(Held::Value(value.clone()))),
                    Event::Named(name, row) => (name, Some(Held::Row(*row))),
                    Event::Dropped(name) => (name, None),
                    _ => continue,
                };
                let variables = &mut calls[line.call];
                match variables.iter_mut().find(|variable| variable.name == *name) {
                    Some(variable) => variable.changes.push((step, held)),
                    None => variables.push(Variable { name: name.clone(), changes: vec![(step, held)] }),
                }
            }
        }
        Variables(calls)
    }

    /// After a step: each name, what it holds, and the step that last changed it.
    pub fn after(&self, step: usize, call: usize) -> impl Iterator<Item = (&str, &Held, usize)> {
        self.0[call].iter().filter_map(move |Variable { name, changes }| {
            let (since, held) = changes[..changes.partition_point(|change| change.0 <= step)].last()?;
            Some((name.as_str(), held.as_ref()?, *since))
        })
    }
}
