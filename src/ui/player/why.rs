//! The step's sentence, or the question in its place, and on the last step the results.

use super::question;
use crate::lessons::model::Frame;
use crate::lessons::results;
use crate::ui::Store;
use crate::ui::controls::{card, sentence};
use yew::prelude::*;

pub fn why(store: &Store, frame: &Frame) -> Html {
    let (quiz, entry) = (store.quiz.as_ref(), store.settings.algorithm.entry());
    let asked = quiz.and_then(|quiz| quiz.open.as_ref());
    let is_last = frame.index == store.last();
    let title = match frame.index {
        _ if asked.is_some() => "Predict",
        0 => "The idea",
        _ if is_last => "Result",
        _ => "Why",
    };
    let feedback = quiz.and_then(|quiz| quiz.feedback.as_ref()).map(|(is_right, words)| {
        html! { <span class={classes!("feedback", if *is_right { "right" } else { "wrong" })}>{words}{" "}</span> }
    });
    let notation = store.notation();
    let outcomes = store.trace().filter(|_| is_last).into_iter().flat_map(|trace| &trace.outcomes);
    let lines = outcomes.filter_map(|&outcome| results::on_board(outcome, &frame.board, &notation));
    let body = html! {
        <>
            <p role="status">{feedback}{sentence(asked.map_or(&frame.story.sentence, |asked| &asked.question.prompt))}</p>
            if frame.index == 0 && asked.is_none() { <p class="credit">{entry.authors}{". "}{entry.cost}{"."}</p> }
            <div>{for lines.map(|(name, line)| html! { <p class="result" tabindex="0"><b>{name}</b>{" = "}{line}</p> })}</div>
            {quiz.map(|quiz| question::progress(store, quiz))}
        </>
    };
    card("why", title, body)
}
