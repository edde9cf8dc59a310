//! If the WebAssembly panics, the page says so and gives a link that reproduces it.

use super::address;
use crate::ui::browser;
use crate::ui::state::ATTEMPTED;

pub fn install() {
    // Yew would otherwise put in a hook of its own.
    yew::set_custom_panic_hook(Box::new(|panic| {
        let fragment =
            ATTEMPTED.with(|attempted| attempted.try_borrow().ok()?.as_ref().map(|settings| settings.fragment()));
        report(&panic.to_string(), &address::with_fragment(&fragment.unwrap_or_default()));
    }));
}

/// index.html has the words, since nothing can be rendered any more.
pub fn report(cause: &str, link: &str) -> Option<()> {
    let element = |id| browser::document().get_element_by_id(id);
    element("crash-cause")?.set_text_content(Some(cause));
    element("crash-link")?.set_attribute("href", link).ok()?;
    element("crash")?.remove_attribute("hidden").ok()
}
