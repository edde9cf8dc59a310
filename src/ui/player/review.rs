//! The end of a set of questions: each one, the answer given, the right one, and why.

use crate::ui::controls::{button, card, sentence};
use crate::ui::state::Action;
use crate::ui::state::quiz::{Quiz, Review};
use crate::ui::{Store, on_click};
use std::rc::Rc;
use yew::prelude::*;

pub fn review(store: &Store, quiz: &Quiz) -> Html {
    let entry = |review: &Rc<Review>| {
        let Review { step, prompt, given, right, is_right, why } = &**review;
        let answer = match given {
            Some(given) if *is_right => format!("✓ Answered “{given}”, which is right."),
            Some(given) => format!("✗ Answered “{given}”. The right answer is “{right}”."),
            None => format!("✗ Not answered. The right answer is “{right}”."),
        };
        html! {
            <li aria-current={(store.position() == *step).then_some("step")}>
                <p>{sentence(prompt)}</p>
                <p class={classes!("feedback", if *is_right { "right" } else { "wrong" })}>{answer}</p>
                <p class="hint">{sentence(why)}{" "}{button("link", format!("See step {step}"), on_click(store, Action::Seek(*step)))}</p>
            </li>
        }
    };
    let (right, total) = quiz.score();
    card("review", format!("Review: {right} of {total} right"), html! { <ol>{for quiz.reviews.iter().map(entry)}</ol> })
}
