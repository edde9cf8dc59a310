//! The views, and the actions that belong to the whole page.

use super::{export::Export, share::Share, storage};
use crate::ui::controls::{button, icon_button, toggle};
use crate::ui::state::{Action, Param, Settings, View};
use crate::ui::{Store, browser, on_click};
use yew::prelude::*;

const HALF_MOON: &str = "M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16zm0 1.6v12.8a6.4 6.4 0 0 1 0-12.8z";

pub fn title(view: View) -> &'static str {
    ["Step through", "Algorithms", "Learn", "Arrays", "Compare", "Check mine", "Big file"][view as usize]
}

/// A real link, so that it can be opened in a new tab too. A plain click changes only the parameters that it names.
pub fn link(store: &Store, changes: String, is_current: bool, label: Html) -> Html {
    let mut target = Settings { values: "".into(), ..store.settings.clone() };
    if target.text.len() > 2000 {
        target.text = "".into();
    }
    target.step = 0;
    target.read_fragment(&changes);
    let dispatcher = store.dispatcher();
    let onclick = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            dispatcher.dispatch(Action::Visit(changes.clone()));
        }
    };
    html! { <a href={format!("#{}", target.fragment())} aria-current={is_current.then_some("page")} {onclick}>{label}</a> }
}

#[derive(Properties, PartialEq)]
pub struct HeaderProps {
    pub store: Store,
    pub is_hidden: bool,
}

#[component]
pub fn Header(HeaderProps { store, is_hidden }: &HeaderProps) -> Html {
    let settings = &store.settings;
    let saved = use_state(|| storage::load("theme"));
    let theme = if settings.theme == "auto" { (*saved).clone() } else { settings.theme.into() };
    use_effect_with(theme.clone(), |theme| {
        drop(browser::document().document_element().map(|root| root.set_attribute("data-theme", theme)))
    });
    if *is_hidden {
        return Html::default();
    }

    let dispatcher = store.dispatcher();
    let switch_theme = Callback::from(move |_| {
        let system_is_dark = browser::window()
            .match_media("(prefers-color-scheme: dark)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches());
        let other = if theme == "dark" || (theme != "light" && system_is_dark) { "light" } else { "dark" };
        storage::save("theme", other);
        saved.set(other.into());
        dispatcher.dispatch(Action::Set(Param::Theme, "auto".into()));
    });
    let seed = if settings.predict.is_some() { String::new() } else { (browser::now() as u64 % 9973).to_string() };
    let present = on_click(store, Action::Set(Param::Present, "1".into())).reform(|event| {
        // Where full screen is refused, the window is still filled.
        browser::document().document_element().map(|root| root.request_fullscreen());
        event
    });
    let tab = |&view: &View| {
        // On a phone all the tabs fit only if the longest lose their second word.
        let title = title(view);
        let (first, rest) = title.split_at(title.find(' ').filter(|_| view != View::File).unwrap_or(title.len()));
        link(
            store,
            format!("view={}", view.id()),
            view == settings.view,
            html! { <>{first}<span class="wide-words">{rest}</span></> },
        )
    };
    html! {
        <header>
            <span class="brand">{"Lyndon Lab"}</span>
            <nav aria-label="Views">{for View::ALL.iter().map(tab)}</nav>
            <div class="actions">
                if settings.view == View::Step && store.frame.is_some() {
                    {toggle("Predict", settings.predict.is_some(), on_click(store, Action::Set(Param::Predict, seed)))}
                    {button("wide-only", "Present", present)}
                    <button type="button" popovertarget="export">{"Export"}</button>
                    <Export store={store.clone()} />
                }
                <Share store={store.clone()} />
                {icon_button("Switch between light and dark", HALF_MOON, true, switch_theme)}
            </div>
        </header>
    }
}
