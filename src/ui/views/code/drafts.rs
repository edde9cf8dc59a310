//! Keeps what the visitor types. Opening other code begins another draft, so nothing is ever written over.

use crate::ui::page::storage::{self, Draft};
use crate::ui::state::{Action, Setting, Settings, kinds_of_programs};
use crate::ui::{Store, browser};
use std::rc::Rc;
use yew::prelude::*;

pub fn opening(draft: &Draft) -> Vec<Setting> {
    let kind = kinds_of_programs().into_iter().find(|kind| kind.id() == draft.kind).map(Setting::Kind);
    kind.into_iter().chain([Setting::Append(draft.append), Setting::Code(draft.code.as_str().into())]).collect()
}

/// Saves `code` in place of the draft that has the code from before the edit, if there is one. Another tab that has
/// changed that draft meanwhile no longer matches, so its work stays too.
fn save(before: &Settings, code: &str) -> bool {
    let continued = storage::drafts().into_iter().find(|draft| *draft.code == *before.code);
    // To select all and paste, or delete, is to begin something else.
    let continued = continued.filter(|draft| is_continued(&draft.code, code));
    let begun = continued.map_or(browser::now() as u64, |draft| draft.begun);
    let draft = Draft { begun, kind: before.kind.id().into(), append: before.append, code: code.into() };
    storage::replace_draft(begun, Some(draft).filter(|_| !code.trim().is_empty()))
}

/// Whether one edit has left most of the code in place.
fn is_continued(before: &str, after: &str) -> bool {
    const MAX_LOST_BYTES: usize = 40;
    let same = |pair: &(u8, u8)| pair.0 == pair.1;
    let start = before.bytes().zip(after.bytes()).take_while(same).count();
    let end = before.bytes().rev().zip(after.bytes().rev()).take_while(same).count();
    let lost = before.len() - (start + end).min(after.len()).min(before.len());
    lost <= MAX_LOST_BYTES.max(before.len() / 2)
}

/// Returns what takes an edit, and whether the browser has refused to keep one.
#[hook]
pub fn use_drafts(store: &Store) -> (Callback<String>, bool) {
    let (is_refused, dispatcher, settings) = (use_state_eq(|| false), store.dispatcher(), store.settings.clone());
    let is_empty = settings.code.is_empty();
    use_effect_with(store.openings, move |_| {
        let latest = storage::drafts().into_iter().next().filter(|_| is_empty);
        latest.iter().flat_map(opening).for_each(|setting| dispatcher.dispatch(Action::Set(setting)));
    });
    let code = settings.code.clone();
    use_effect_with((settings.kind, settings.append), move |&(kind, append)| {
        if let Some(draft) = storage::drafts().into_iter().find(|draft| *draft.code == *code) {
            storage::replace_draft(draft.begun, Some(Draft { kind: kind.id().into(), append, ..draft }));
        }
    });
    let (setter, dispatcher) = (is_refused.setter(), store.dispatcher());
    let on_edit = Callback::from(move |code: String| {
        setter.set(!save(&settings, &code));
        dispatcher.dispatch(Action::Set(Setting::Code(Rc::from(code))));
    });
    (on_edit, *is_refused)
}
