//! Holds a view back until its code has loaded. Only the player and the home view are in the page's first load.

use crate::ui::controls::{alert, button};
use crate::ui::state::{Link, View};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Of www/page/views.js.
    #[wasm_bindgen(js_name = loadLyndonLabViews)]
    fn load_views() -> js_sys::Promise;
}

/// Whether the state that a link opens needs that code, as judging a pasted array does.
pub fn is_needed_by(link: &Link) -> bool {
    !matches!(link.settings.view, View::Step | View::Home) || link.settings.marks
}

/// Resolves to whether the code is there.
pub async fn load() -> bool {
    JsFuture::from(load_views()).await.is_ok()
}

#[derive(Properties, PartialEq)]
pub struct LazyProps {
    pub children: Html,
}

#[component]
pub fn Lazy(LazyProps { children }: &LazyProps) -> Html {
    let is_loaded = use_state(|| None);
    let setter = is_loaded.setter();
    use_effect_with(is_loaded.is_none(), move |&is_wanted| {
        if is_wanted {
            spawn_local(async move { setter.set(Some(load().await)) });
        }
    });
    match *is_loaded {
        Some(true) => children.clone(),
        None => html! { <p class="notice loading-view">{"Loading…"}</p> },
        Some(false) => {
            let again = button("small", "Try again", Callback::from(move |_| is_loaded.set(None)));
            alert(html! { <><p>{"This view did not load. Check your connection."}</p>{again}</> })
        }
    }
}
