//! Drives a playing state.

use crate::ui::Store;
use crate::ui::state::{Action, SPEEDS};
use gloo_timers::callback::Interval;
use yew::prelude::*;

/// For each speed: the milliseconds between ticks, and the steps in each.
const PACES: [(u32, usize); SPEEDS.len()] = [(2400, 1), (1200, 1), (600, 1), (300, 1), (120, 1), (48, 2), (48, 20)];

#[hook]
pub fn use_clock(store: &Store) {
    let dispatcher = store.dispatcher();
    use_effect_with((store.is_playing, store.settings.speed), move |&(is_playing, speed)| {
        let (interval, steps) = PACES[SPEEDS.iter().position(|&other| other == speed).unwrap_or(1)];
        let clock = is_playing.then(|| Interval::new(interval, move || dispatcher.dispatch(Action::Tick(steps))));
        move || drop(clock)
    });
}
