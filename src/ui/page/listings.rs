//! The page fetches each listing from its own site.

use crate::algorithms::catalogue::Algorithm;
use crate::ui::browser;
use crate::ui::hooks::ListingSource;
use wasm_bindgen_futures::future_to_promise;
use yew::Callback;

pub fn source() -> ListingSource {
    ListingSource(Callback::from(|algorithm: Algorithm| {
        future_to_promise(browser::fetch_text(format!("listings/{}.json", algorithm.id())))
    }))
}
