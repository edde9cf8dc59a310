//! The whole arrays, as files.

use super::job::progress;
use super::opener::pass_focus;
use super::session::{Session, changing};
use super::tables::hint;
use crate::ui::controls::slot;
use crate::ui::controls::{button, card, labelled, select};
use crate::ui::state::Param;
use crate::ui::{Store, on_edit};
use yew::prelude::*;

const ARRAYS: [(&str, &str); 5] =
    [("sa", "SA"), ("isa", "ISA"), ("lcp", "LCP"), ("la", "LA"), ("factors", "Factor boundaries")];
const FORMATS: [(&str, &str); 2] = [("txt", "text"), ("bin", "binary")];

pub fn downloads(store: &Store, session: &Session) -> Html {
    let base = store.settings.base;
    let save = |&(id, name): &(&'static str, &'static str)| {
        button("", name, changing(move |session, _| session.save(id, base)))
    };
    let set_format = changing(|session, format: &String| session.is_binary = format == "bin");
    let cancel = changing(|session, _| {
        session.saver = None;
        pass_focus(".downloads button");
    });
    let bases = select("Count from", &base.to_string(), &[("0", "0"), ("1", "1")], on_edit(store, Param::Base));
    let layout = if session.is_binary { "Unsigned 32-bit integers, little-endian" } else { "One number on each line" };
    let body = html! {
        <>
            <div class="row">
                {labelled("Format", select("Format", FORMATS[usize::from(session.is_binary)].0, &FORMATS, set_format))}
                {labelled("Count from", bases)}
                {ARRAYS.iter().map(save).collect::<Html>()}
                {slot(session.saver.is_some().then(|| button("push", "Cancel the download", cancel)))}
            </div>
            {hint(format!("{layout}, with no header and no sentinel."))}
            {progress(&session.saver, &session.save_outcome)}
        </>
    };
    card("downloads", "Download an array", body)
}
