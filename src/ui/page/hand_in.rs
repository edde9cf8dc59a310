//! Above a student's homework: whose it is, and the link to hand in.

use super::address::with_fragment;
use crate::ui::controls::button;
use crate::ui::state::{Action, Setting};
use crate::ui::{Props, clipboard, on_click};
use yew::prelude::*;

#[component]
pub fn HandIn(Props { store }: &Props) -> Html {
    let (notice, settings) = (use_state(|| ""), &store.settings);
    let Some(name) = settings.homework().filter(|name| !name.trim().is_empty()) else { return Html::default() };
    let (link, setter) = (with_fragment(&settings.fragment()), notice.setter());
    let on_done = Callback::from(move |is_copied| {
        setter.set(if is_copied { "Copied." } else { "Not allowed here: copy the page’s address." })
    });
    let copy = Callback::from(move |_| clipboard::copy(&link, on_done.clone()));
    let leave = Action::Visit(vec![Setting::Student(None), Setting::Predict(None), Setting::Step(0)]);
    html! {
        <div class="hand-in">
            <p><b>{format!("Homework of {name}")}</b>{": "}{settings.algorithm.title()}</p>
            if store.quiz.as_ref().is_some_and(|quiz| quiz.is_done()) {
                {button("small primary", "Copy the result link", copy)}
                <span class="hint" aria-live="polite">{*notice}</span>
                <span class="hint">{"It replays these answers for the lecturer. It is no proof against cheating: anyone can start again, or edit a link."}</span>
            }
            {button("link", "Leave the homework", on_click(store, leave))}
        </div>
    }
}
