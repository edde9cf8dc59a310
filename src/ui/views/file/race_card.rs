//! The compare view's race, on the open file or else on the typed text.

use super::job::Message;
use super::opener::pass_focus;
use super::race::{Entrant, Race, entrants};
use super::session::{changing, update, use_session};
use super::tables::{bar, cells, hint, row, table};
use crate::text::numeral::counted;
use crate::ui::Props;
use crate::ui::controls::slot;
use crate::ui::controls::{button, card};
use js_sys::Uint32Array;
use yew::prelude::*;

const COLUMNS: [&str; 5] = ["Algorithm", "Time", "Peak memory", "Bytes per symbol", "Time to scale"];
const METHOD: &str =
    "The algorithms chosen above run one at a time in your browser. Peak memory includes the text and the result.";

#[component]
pub fn RaceCard(Props { store }: &Props) -> Html {
    let (session, entrants, input) = (use_session(), entrants(&store.settings), store.notation().input);
    let session = session.borrow();
    let file = session.file.as_ref().filter(|_| session.is_ready());
    // Results belong to one text and one field, and nothing may run on unseen.
    let typed = file.is_none().then(|| input.clone());
    use_effect_with((entrants.clone(), typed.clone()), |_| || update(&|session| session.race = Race::default()));

    let (name, length) = match file {
        Some(file) => (file.name(), session.summary.get("length").count()),
        None => ("the typed text".into(), input.ranks.len()),
    };
    let (race, ids) = (&session.race, entrants.iter().map(|entrant| entrant.id).collect::<Vec<_>>());
    let start_or_stop = changing(move |session, _| {
        if session.race.job.is_some() {
            return session.race.stop();
        }
        let ranks = typed.as_ref().map(|typed| Uint32Array::from(&typed.ranks[..]));
        let request = session.request("race").with("ranks", ranks.into());
        session.race.start(request, ids.clone());
    });
    let status = match entrants.get(race.outcomes.len()).filter(|_| race.job.is_some()) {
        Some(running) => format!("Running: {}", running.title),
        None if race.outcomes.is_empty() => String::new(),
        None => "The race is over.".into(),
    };
    let label = if race.job.is_some() { "Stop the race" } else { "Start the race" };
    let rows = entrants.iter().enumerate().map(|(index, entrant)| lane(race, index, entrant)).collect();
    let body = html! {
        <>
            <div class="row">
                {slot((length > 0).then(|| button("primary", label, start_or_stop)))}
                <span>{format!("On {name}, {}.", counted(length, "symbol"))}</span>
                {slot(file.is_none().then(|| hint("Drop a file on the page to race on a long text.".into())))}
                <span class="hint push" role="status">{status}</span>
            </div>
            {table("The race", &COLUMNS, rows)}
            {hint(METHOD.into())}
        </>
    };
    card("race", "Race", body)
}

fn lane(race: &Race, index: usize, entrant: &Entrant) -> Html {
    let time = |outcome: &Message| outcome.get("race").get("milliseconds").number();
    let words = |content: Html| html! { <td class="words" colspan="4">{content}</td> };
    let result = match (race.outcomes.get(index), &race.job) {
        (Some(outcome), _) if outcome.get("race").is_set() => {
            let share = 1000.0 * time(outcome) / race.outcomes.iter().map(time).fold(0.0, f64::max);
            Html::from_iter([
                cells(&outcome.get("race").get("cells").items()),
                bar((share as usize).to_string(), "1000"),
            ])
        }
        (Some(outcome), _) => words(outcome.text("problem").into()),
        (None, Some(job)) if index == race.outcomes.len() => {
            let skip = changing(|session, _| {
                session.race.skip();
                pass_focus(".race .primary");
            });
            words(Html::from_iter([button("small", "Stop this one", skip), (job.progress.text("stage") + "…").into()]))
        }
        (None, job) => words(if job.is_some() { "Waiting" } else { "–" }.into()),
    };
    let flag = entrant.is_quadratic.then(|| html! { <span class="flag">{"can turn quadratic"}</span> });
    row(html! { <>{entrant.title}{" "}<span class="hint">{entrant.computes}</span>{" "}{flag}</> }, result)
}
