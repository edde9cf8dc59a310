//! The way in: what the site is, a lesson that plays on any text, and three doors.

use crate::algorithms::catalogue::Algorithm;
use crate::lessons::path;
use crate::ui::controls::{labelled, on_input};
use crate::ui::page::header::link;
use crate::ui::player::{Messages, Player};
use crate::ui::state::{Action, DEFAULT_TEXT, END, Part, Setting, Settings, State, View};
use crate::ui::text_field::finish_on_enter;
use crate::ui::{Props, browser, hooks};
use yew::prelude::*;

const FIRST_TEXT: &str = "banana";
const MAX_SYMBOLS: usize = 60;

#[component]
pub fn Home(Props { store: page }: &Props) -> Html {
    let (lesson, is_own) = (path::PATH[0].1[0].lesson, &*page.settings.text != DEFAULT_TEXT);
    let is_shown = is_own && page.settings.text.chars().count() <= MAX_SYMBOLS;
    let text = if is_shown { page.settings.text.clone() } else { FIRST_TEXT.into() };
    let store = use_reducer(|| {
        let panels = vec![Part::Stage, Part::Sentence, Part::Transport];
        State::open(Settings { algorithm: lesson, text: text.clone(), panels, step: 1, ..Settings::default() }.into())
    });
    hooks::use_window_keys(&store);
    let dispatcher = store.dispatcher();
    use_effect_with(text.clone(), move |text| {
        let moves = !browser::prefers_reduced_motion();
        let step = if moves { usize::from(!text.is_empty()) } else { END };
        dispatcher.dispatch(Action::Visit(vec![Setting::Text(text.clone()), Setting::Step(step)]));
        dispatcher.dispatch(Action::Play(moves));
    });

    let dispatcher = page.dispatcher();
    let field = html! {
        <input type="text" maxlength={MAX_SYMBOLS.to_string()} spellcheck="false" autocapitalize="off" autocorrect="off" autocomplete="off" value={text}
            oninput={on_input(Callback::from(move |text: String| dispatcher.dispatch(Action::Set(Setting::Text(text.into())))))}
            onkeydown={finish_on_enter} onfocus={select_all} />
    };
    let door = |changes: Vec<Setting>, title: &'static str, words: &'static str| {
        link(page, changes, false, html! { <><b>{title}</b><span>{words}</span></> })
    };
    html! {
        <div class="home">
            <div class="doors">
                <h2>{"See how texts are sorted, searched and cut apart, one step at a time."}</h2>
                <p>{format!("Lyndon Lab runs {} string algorithms on any text that you type, forwards and backwards, and says why each step happens.", Algorithm::ALL.len())}</p>
                <nav aria-label="Where to start">
                    {door(vec![Setting::View(View::Learn), Setting::Chapter(1)], "Learn", "A course from the first definition to five research papers. It assumes only arrays and loops.")}
                    {door([vec![Setting::View(View::Step)], page.choosing(Algorithm::Doubling)].concat(), "Watch an algorithm", "Start with prefix doubling, or pick another from the menu. Each has Python to copy.")}
                    {door(vec![Setting::View(View::Code)], "Debug my code", "Paste your Python. Get the smallest text that it fails on, and the line to blame.")}
                </nav>
                <p class="hint">{"Teaching? Set "}{link(page, vec![Setting::View(View::Homework)], false, Html::from("homework"))}{" with one link. Or see "}{link(page, vec![Setting::View(View::Overview)], false, Html::from("all the algorithms"))}{"."}</p>
            </div>
            <div class="beside">
                <p class="row"><b>{"Which way of turning this word comes first?"}</b>{labelled("Type any word", field)}</p>
                <Messages store={store.clone()} />
                <Player store={store.clone()} />
            </div>
        </div>
    }
}

/// So that typing replaces the word.
fn select_all(event: FocusEvent) {
    event.target_dyn_into::<web_sys::HtmlInputElement>().iter().for_each(web_sys::HtmlInputElement::select);
}
