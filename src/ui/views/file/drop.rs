//! Takes a file that is dropped anywhere on the page.

use super::session::update;
use crate::ui::state::Action;
use crate::ui::{Store, browser};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[hook]
pub fn use_file_drop(store: &Store) {
    let dispatcher = store.dispatcher();
    // An embedded page has no way back from the file view.
    use_effect_with(store.settings.embed, move |&is_embedded| {
        let listen = |name: &'static str| {
            let (dispatcher, options) = (dispatcher.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&browser::window(), name, options, move |event| {
                // Dragged text is left to the field that it lands in.
                let dragged = event.unchecked_ref::<DragEvent>().data_transfer();
                let Some(dragged) = dragged.filter(|dragged| dragged.types().includes(&"Files".into(), 0)) else {
                    return;
                };
                event.prevent_default();
                let root = browser::document().document_element();
                root.map(|root| root.toggle_attribute_with_force("data-dropping", name == "dragover"));
                if let Some(file) = dragged.files().and_then(|files| files.get(0)).filter(|_| name == "drop") {
                    update(&|session| session.open(file.clone()));
                    dispatcher.dispatch(Action::Visit("view=file".into()));
                }
            })
        };
        let listeners = (!is_embedded).then(|| ["dragover", "dragleave", "drop"].map(listen));
        move || drop(listeners)
    });
}
