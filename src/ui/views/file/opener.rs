//! Choosing a file, how to read it, and which record.

use super::job::progress;
use super::session::{Session, changing};
use crate::ui::browser;
use crate::ui::controls::slot;
use crate::ui::controls::{button, labelled, number_field, select};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

const READINGS: [(&str, &str); 3] = [("", "text or FASTA"), ("text", "plain text"), ("bytes", "raw bytes")];

/// For a button that is about to vanish.
pub fn pass_focus(selector: &str) {
    if let Ok(Some(next)) = browser::document().query_selector(selector) {
        next.unchecked_ref::<HtmlElement>().focus().ok();
    }
}

pub fn opener(session: &Session) -> Html {
    let onchange = changing(|session, event: &Event| {
        let field: HtmlInputElement = event.target_unchecked_into();
        field.files().and_then(|files| files.get(0)).into_iter().for_each(|file| session.open(file));
        // Or choosing the same file again would be no change.
        field.set_value("");
    });
    let close = changing(|session, _| {
        session.close();
        pass_focus(".choose input");
    });
    let read_as = changing(|session, reading: &String| {
        (session.reading, session.record, session.summary) = (reading.clone(), 0, Default::default());
        session.read();
    });
    let is_reading = session.reader.is_some() && !session.is_ready();
    let notes = if session.is_ready() { session.summary.text("notes") } else { String::new() };
    let name = session.file.as_ref().map(|file| file.name());
    let controls = name.is_some().then(|| {
        html! {
            <>
                {labelled("Read as", select("Read as", &session.reading, &READINGS, read_as))}
                {slot(record_picker(session))}
                {button("", if is_reading { "Cancel" } else { "Close the file" }, close)}
            </>
        }
    });
    let invitation = name.is_none().then(|| {
        html! {
            <p>{"Text or FASTA, up to 100 MB. See its Lyndon factors and its Lyndon array, download its arrays, and race \
                the algorithms on it. The file never leaves your browser."}</p>
        }
    });
    html! {
        <section class={if name.is_some() { "card opener" } else { "card opener empty" }}>
            <div class="row">
                <h2>{name.unwrap_or("Drop a file anywhere on the page".into())}</h2>
                <label class="choose">{"Open a file"}<input type="file" {onchange} /></label>
                {slot(controls)}
            </div>
            {slot(invitation)}
            {progress(&session.reader, &notes)}
        </section>
    }
}

fn record_picker(session: &Session) -> Option<Html> {
    let (listed, count) = (session.summary.get("records").items(), session.summary.get("recordCount").count());
    let listed: Vec<_> = listed.iter().map(|record| (record.text("0"), record.text("1"))).collect();
    let options: Vec<_> = listed.iter().map(|(index, label)| (index.as_str(), label.as_str())).collect();
    let pick = changing(|session, &record: &usize| {
        session.record = record;
        session.read();
    });
    let by_name = pick.reform(|index: String| index.parse().unwrap_or(0));
    let by_number = pick.reform(|number: usize| number - 1);
    (count > 1).then(|| {
        html! {
            <>
                {labelled("Record", select("Record", &session.record.to_string(), &options, by_name))}
                {slot((count > options.len()).then(|| number_field("Record number", session.record + 1, (1, count), by_number)))}
            </>
        }
    })
}
