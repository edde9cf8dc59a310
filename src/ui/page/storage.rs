//! What the browser remembers between visits: `theme`, and the course's `finished` chapters.

use crate::ui::browser;

fn storage() -> Option<web_sys::Storage> {
    browser::window().local_storage().ok()?
}

pub fn load(name: &str) -> String {
    storage().and_then(|storage| storage.get_item(&format!("lyndon-lab.{name}")).ok()?).unwrap_or_default()
}

/// A browser may refuse, and then the setting lasts for this visit.
pub fn save(name: &str, value: &str) {
    storage().and_then(|storage| storage.set_item(&format!("lyndon-lab.{name}"), value).ok());
}
