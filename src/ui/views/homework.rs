//! For the lecturer: a task as one link for the whole class, and as worksheets to print.

use crate::export::worksheet::Print;
use crate::lessons;
use crate::lessons::homework::{self, worksheet::Worksheet};
use crate::lessons::model::{Notation, Trace};
use crate::text::input::Input;
use crate::ui::controls::*;
use crate::ui::page::address::with_fragment;
use crate::ui::state::quiz::Quiz;
use crate::ui::state::{Action, Base, Choice, EVERY_QUESTION, MAX_QUESTIONS, Param, Setting, Settings, View};
use crate::ui::{Props, Store, browser, clipboard, download, on_click, on_set};
use std::rc::Rc;
use yew::prelude::*;

const MAX_SYMBOLS: usize = 60;
const MAX_VARIANTS: usize = 500;

/// The student's link, which asks for a name.
fn assignment(own: &Settings, seed: u32) -> Settings {
    let kept = [
        Param::Algorithm,
        Param::Text,
        Param::Input,
        Param::Exact,
        Param::Order,
        Param::Length,
        Param::Base,
        Param::Phase,
        Param::Questions,
    ];
    let task = Settings::default().with(kept.map(|param| own.get(param)));
    Settings { view: View::Step, predict: Some(seed), student: Some(String::new()), ..task }
}

fn run_of(task: &Settings, model: &Input, student: &str) -> Option<(Trace, Notation)> {
    let input = homework::variant(task.algorithm, model, task.length, &task.phase, task.predict?, student);
    let trace = lessons::record(task.algorithm, &input, task.length).ok()?;
    Some((trace, Notation::new(Rc::new(input), task.base.number())))
}

#[component]
pub fn Homework(Props { store }: &Props) -> Html {
    let (settings, seed) = (&store.settings, use_state(|| (browser::now() as u64 % 9973) as u32));
    let task = assignment(settings, *seed);
    let usable = match (&store.input, store.trace()) {
        (Err(problem), _) => Err(problem.clone()),
        (Ok(model), Some(_)) if (2..=MAX_SYMBOLS as u64).contains(&model.len()) => Ok(model.clone()),
        _ => Err(format!(
            "Homework takes a model text of 2 to {MAX_SYMBOLS} symbols, whose run can be stepped through. Change the text above."
        )),
    };
    html! {
        <div class="homework">
            {card("", "1. Choose the task", choices(store))}
            {match usable {
                Err(problem) => alert(Html::from(problem)),
                Ok(model) => html! { <><StudentLink task={task.clone()} model={model.clone()} /><Worksheets {task} {model} /></> },
            }}
        </div>
    }
}

fn choices(store: &Store) -> Html {
    let (settings, chooser) = (&store.settings, store.clone());
    let on_algorithm = Callback::from(move |algorithm| {
        // A lesson's own example is often so short that two students would get the same text.
        chooser.dispatch(Action::Visit(vec![Setting::Algorithm(algorithm)]))
    });
    let phases = store.trace().map(|trace| homework::phases_of(trace)).unwrap_or_default();
    let phases = phases.iter().map(|phase| (phase.id.to_owned(), phase.id.into(), phase.title.into()));
    let phases = [(String::new(), String::new(), "The whole algorithm".into())].into_iter().chain(phases).collect();
    let is_by_hand = settings.questions == EVERY_QUESTION;
    let amount = |label, questions: usize| {
        toggle(
            label,
            is_by_hand == (questions == EVERY_QUESTION),
            on_click(store, Action::Set(Setting::Questions(questions))),
        )
    };
    let text = html! {
        <input type="text" spellcheck="false" autocapitalize="off" autocomplete="off" value={settings.text.clone()}
            oninput={on_input(on_set(store, |text: String| Setting::Text(text.into())))} />
    };
    html! {
        <>
            <div class="row">
                {labelled("Lesson", algorithm_menu("Lesson", Some(settings.algorithm), on_algorithm))}
                {labelled("Phase", menu("Phase", &settings.phase, phases, on_set(store, Setting::Phase)))}
                {labelled("Model text", text)}
                {labelled("Count from", select("Count from", settings.base, |base: Base| base.id().into(), on_set(store, Setting::Base)))}
            </div>
            <div class="row" role="group" aria-label="How much">
                {amount("Some questions", if is_by_hand { 10 } else { settings.questions })}
                {amount("Every decision, by hand", EVERY_QUESTION)}
                if !is_by_hand { {number_field("Questions", settings.questions, (1, MAX_QUESTIONS), on_set(store, Setting::Questions))} }
            </div>
            <p class="hint">{"Each student gets the model’s symbols in another order, chosen so that the phase has as nearly as possible the same number of decisions. With fewer than about ten symbols, two students may well get the same text."}</p>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct TaskProps {
    task: Settings,
    model: Rc<Input>,
}

#[component]
fn StudentLink(TaskProps { task, model }: &TaskProps) -> Html {
    let notice = use_state(|| "");
    let sample = |name: &'static str| {
        let (trace, notation) = run_of(task, model, name)?;
        let questions = Quiz::new(task.predict?, task, &trace, &notation).questions.len();
        Some((name, notation.spell_ranks(&notation.input.ranks), questions))
    };
    let samples: Vec<_> = ["Student A", "Student B", "Student C"].into_iter().filter_map(sample).collect();
    if samples.iter().all(|sample| sample.2 == 0) {
        let words =
            "This phase has no decision to ask about. Choose another for the link, or use the worksheets below.";
        return card("", "2. Send one link to the class", html! { <p>{words}</p> });
    }
    let row = |(name, text, questions): &(&str, String, usize)| html! { <tr><th scope="row">{*name}</th><td><code>{text}</code></td><td>{questions}</td></tr> };
    let (address, setter) = (with_fragment(&task.fragment()), notice.setter());
    let (copied, on_done) = (
        address.clone(),
        Callback::from(move |is_copied| setter.set(if is_copied { "Copied." } else { clipboard::REFUSED })),
    );
    let body = html! {
        <>
            <textarea readonly=true rows="2" aria-label="The students’ link" value={address.clone()} />
            <div class="row">
                {button("primary", "Copy the link", Callback::from(move |_| clipboard::copy(&copied, on_done.clone())))}
                <a href={address} target="_blank">{"Try it as a student"}</a>
                <span class="hint" aria-live="polite">{*notice}</span>
            </div>
            <table><tr><th scope="col">{"The name"}</th><th scope="col">{"Gets the text"}</th><th scope="col">{"Questions"}</th></tr>{for samples.iter().map(row)}</table>
            <p>{"A student types their name, answers on the stage, and ends with a review and a result link to send you. That link replays their answers. There is no server, so it is no proof against cheating: a student can start again, look the steps up, or edit the link."}</p>
        </>
    };
    card("", "2. Send one link to the class", body)
}

#[component]
fn Worksheets(TaskProps { task, model }: &TaskProps) -> Html {
    let count = use_state(|| 4);
    let save = |label: &'static str, is_key: bool, is_latex: bool| {
        let (task, model, count) = (task.clone(), model.clone(), *count);
        let onclick = move |_| {
            let sheet = |number: usize| {
                let (trace, notation) = run_of(&task, &model, &number.to_string())?;
                Some(Worksheet::new(&trace, &task.phase, &notation, task.length))
            };
            let variants: Vec<Worksheet> = (1..=count).filter_map(sheet).collect();
            // The number tells which key belongs to which worksheets.
            let title = format!("{} (set {})", task.algorithm.title(), task.predict.unwrap_or(0));
            let (print, name) =
                (Print { title: &title, variants: &variants, is_key }, if is_key { "key" } else { "worksheet" });
            match is_latex {
                true => {
                    download::text(&format!("{}-{name}.tex", task.algorithm.id()), "application/x-tex", &print.latex())
                }
                false => download::text(&format!("{}-{name}.html", task.algorithm.id()), "text/html", &print.html()),
            }
        };
        button("", label, Callback::from(onclick))
    };
    let setter = count.setter();
    let body = html! {
        <>
            <p>{"Each variant is a page with its own text, the rows that are given, and blank ones to fill in. Save the key together with the worksheets: another visit makes another set."}</p>
            <div class="row">
                {number_field("Variants", *count, (1, MAX_VARIANTS), Callback::from(move |count| setter.set(count)))}
                {save("Worksheet as HTML", false, false)}{save("Key as HTML", true, false)}
                {save("Worksheet as LaTeX", false, true)}{save("Key as LaTeX", true, true)}
            </div>
        </>
    };
    card("", "3. Or print it", body)
}
