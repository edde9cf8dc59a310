//! The figures that the worker made, as tables.

use super::job::Message;
use super::session::changing;
use crate::ui::controls::{button, card};
use yew::prelude::*;

fn cell(content: Html) -> Html {
    html! { <td>{content}</td> }
}

pub fn cells(texts: &[Message]) -> Html {
    texts.iter().map(|text| cell(text.string().into())).collect()
}

pub fn row(head: Html, cells: Html) -> Html {
    html! { <tr><th scope="row">{head}</th>{cells}</tr> }
}

/// `share` is from 0 to `whole`. The row's other cells say it in figures.
pub fn bar(share: String, whole: &'static str) -> Html {
    cell(html! { <meter aria-hidden="true" max={whole} value={share} /> })
}

pub fn table(name: &'static str, columns: &[&'static str], rows: Html) -> Html {
    let head = |&column: &&'static str| html! { <th scope="col">{column}</th> };
    html! {
        <div class="scrolls figures" tabindex="0" role="group" aria-label={name}>
            <table><thead><tr>{columns.iter().map(head).collect::<Html>()}</tr></thead><tbody>{rows}</tbody></table>
        </div>
    }
}

pub fn hint(words: String) -> Html {
    html! { <p class="hint">{words}</p> }
}

pub fn facts(summary: &Message) -> Html {
    let fact = |name: String, value: String| html! { <div><dt>{name}</dt><dd>{value}</dd></div> };
    let figures = summary.get("facts").each(&|pair| fact(pair.text("0"), pair.text("1")));
    html! { <dl class="card facts">{figures}{fact("Alphabet, smallest first".into(), summary.text("alphabet"))}</dl> }
}

pub fn factors(window: &Message) -> Html {
    let rows = window.get("factors").each(&|power| {
        let (start, length, texts) = (power.get("start").number(), power.get("length").number(), power.get("cells"));
        let show = changing(move |session, _| session.show(start, length));
        row(button("link", texts.text("0"), show), cells(&texts.items()[1..]))
    });
    let table = table("The factors", &["Start", "Length", "Copies", "Factor"], rows);
    card("factors", "Lyndon factorization", Html::from_iter([hint(window.text("factorsNote")), table]))
}

pub fn lengths(summary: &Message) -> Html {
    let rows = summary
        .get("lengths")
        .each(&|bin| row(bin.text("0").into(), Html::from_iter([cells(&bin.items()[1..3]), bar(bin.text("3"), "1")])));
    let words = "How many positions have a longest Lyndon word of each length.";
    let table = table("The lengths", &["LA", "Positions", "Share", "Log scale"], rows);
    card("lengths", "Distribution of Lyndon lengths", Html::from_iter([hint(words.into()), table]))
}
