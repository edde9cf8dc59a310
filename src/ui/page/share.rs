//! A link, an iframe or the element's snippet for the current state.

use super::address::{MAX_FRAGMENT_LEN, with_fragment};
use crate::export::svg::escape;
use crate::ui::controls::{alert, button, sheet_title};
use crate::ui::state::{Param, Settings, View};
use crate::ui::{Props, browser, clipboard};
use yew::prelude::*;

fn snippet(settings: &Settings) -> String {
    let defaults = Settings::default();
    let attribute = |param: Param| {
        let value = settings.get(param);
        // A line break in an attribute would be changed by the HTML parser.
        let escaped = escape(&value.spell()).replace('\r', "&#13;").replace('\n', "&#10;");
        (matches!(param, Param::Algorithm | Param::Text) || value != defaults.get(param))
            .then(|| format!(" {}=\"{escaped}\"", param.id()))
    };
    let params = [
        Param::Algorithm,
        Param::Text,
        Param::Input,
        Param::Exact,
        Param::Order,
        Param::Pattern,
        Param::Length,
        Param::Base,
        Param::Step,
        Param::Speed,
        Param::Language,
        Param::Predict,
    ];
    let attributes: String = params.into_iter().filter_map(attribute).collect();
    format!(
        "<script type=\"module\" src=\"node_modules/lyndon-lab/pkg/element.js\"></script>\n<lyndon-lab{attributes}></lyndon-lab>"
    )
}

fn iframe(settings: &Settings) -> String {
    let address = with_fragment(&Settings { embed: true, present: false, ..settings.clone() }.fragment());
    format!("<iframe src=\"{}\" title=\"Lyndon Lab\" width=\"100%\" height=\"640\"></iframe>", escape(&address))
}

#[component]
pub fn Share(Props { store }: &Props) -> Html {
    let (is_open, outcome) = (use_state_eq(|| false), use_state_eq(String::new));
    let ontoggle = {
        let (is_open, outcome) = (is_open.setter(), outcome.setter());
        move |event: Event| {
            is_open.set(browser::has_opened(&event));
            outcome.set(String::new());
        }
    };
    let part = |name: &'static str, note: &'static str, text: String| {
        let outcome = outcome.setter();
        let on_done = Callback::from(move |is_copied| {
            outcome.set(if is_copied { format!("The {name} is copied.") } else { clipboard::REFUSED.into() })
        });
        let copied = text.clone();
        let copy = Callback::from(move |_| clipboard::copy(&copied, on_done.clone()));
        html! {
            <>
                <div class="sheet-head"><span class="hint">{note}</span>{button("small", format!("Copy {name}"), copy)}</div>
                <textarea readonly=true rows="3" aria-label={name} value={text} />
            </>
        }
    };
    let settings = &store.settings;
    let body = is_open.then(|| match settings.fragment() {
        fragment if fragment.len() > MAX_FRAGMENT_LEN => alert(Html::from("This text is too long for a link. Share a shorter one, or the file itself.")),
        fragment => html! {
            <>
                {part("link", "Opens exactly this. The text stays in the link, and reaches no server.", with_fragment(&fragment))}
                {part("iframe", "For any page, with nothing to install.", iframe(settings))}
                if settings.view == View::Step { {part("element", "For a page with the npm package lyndon-lab.", snippet(settings))} }
                <p aria-live="polite" class="hint">{&*outcome}</p>
            </>
        },
    });
    html! {
        <>
            <button type="button" popovertarget="share">{"Share"}</button>
            <div id="share" class="sheet" popover="auto" role="dialog" aria-label="Share" {ontoggle}>{sheet_title("share", "Share")}{body}</div>
        </>
    }
}
