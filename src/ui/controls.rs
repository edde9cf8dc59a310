//! Buttons, fields and marked-up words, the same everywhere.

use super::browser::value_of;
use crate::Algorithm;
use crate::lessons::model::Sentence;
pub use crate::text::numeral::grouped;
use yew::prelude::*;

pub fn button(class: &'static str, label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{label.into()}</button> }
}

pub fn toggle(label: impl Into<AttrValue>, is_on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="toggle" aria-pressed={is_on.to_string()} {onclick}>{label.into()}</button> }
}

/// `path` draws on a 20 × 20 grid. A button that cannot act keeps its focus, so a held key is not lost.
pub fn icon_button(
    name: impl Into<AttrValue>,
    path: &'static str,
    can_act: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    let name = name.into();
    html! {
        <button type="button" class="icon" aria-label={name.clone()} title={name} aria-disabled={(!can_act).to_string()} {onclick}>
            <svg viewBox="0 0 20 20" aria-hidden="true"><path d={path} /></svg>
        </button>
    }
}

pub const CLOSE: &str = "M5.5 4 10 8.5 14.5 4 16 5.5 11.5 10 16 14.5 14.5 16 10 11.5 5.5 16 4 14.5 8.5 10 4 5.5z";

pub fn option(value: &str, label: &str, current: &str) -> Html {
    html! { <option key={value} value={value.to_owned()} selected={value == current}>{label}</option> }
}

#[derive(Properties, PartialEq)]
struct SelectProps {
    name: &'static str,
    current: AttrValue,
    options: Html,
    on_pick: Callback<String>,
}

/// Once a person has picked an option, a browser heeds only the `value` property, not `selected` attributes.
#[component]
fn Select(SelectProps { name, current, options, on_pick }: &SelectProps) -> Html {
    let (node, value) = (use_node_ref(), current.clone());
    let select = node.clone();
    use_effect(move || {
        drop(select.get().map(|select| js_sys::Reflect::set(&select, &"value".into(), &value.as_str().into())))
    });
    html! { <select ref={node} aria-label={*name} onchange={on_pick.reform(|event: Event| value_of(&event))}>{options.clone()}</select> }
}

pub fn select(name: &'static str, current: &str, options: &[(&str, &str)], on_pick: Callback<String>) -> Html {
    let options: Html = options.iter().map(|(value, label)| option(value, label, current)).collect();
    html! { <Select {name} current={current.to_owned()} {options} {on_pick} /> }
}

/// Every algorithm, family by family. Its name heads the list when none is current.
pub fn algorithm_menu(name: &'static str, current: Option<Algorithm>, on_pick: Callback<String>) -> Html {
    let id = current.map_or("", Algorithm::id);
    let group = |family: &[Algorithm]| {
        html! {
            <optgroup label={family[0].entry().group}>{for family.iter().map(|algorithm| option(algorithm.id(), algorithm.title(), id))}</optgroup>
        }
    };
    let prompt = current.is_none().then(|| html! { <option value="">{name}</option> });
    let options: Html = prompt
        .into_iter()
        .chain(Algorithm::ALL.chunk_by(|a, b| a.entry().group == b.entry().group).map(group))
        .collect();
    html! { <Select {name} current={id} {options} {on_pick} /> }
}

/// A control with its name shown before it.
pub fn labelled(label: &'static str, control: Html) -> Html {
    html! { <label class="field"><span>{label}</span>{control}</label> }
}

pub fn on_input(on_edit: Callback<String>) -> Callback<InputEvent> {
    on_edit.reform(|event: InputEvent| value_of(&event))
}

/// It reports only whole numbers in its range, and is left alone while someone types another.
pub fn number_field(
    label: &'static str,
    value: usize,
    (least, most): (usize, usize),
    on_edit: Callback<usize>,
) -> Html {
    let oninput = move |event: InputEvent| {
        if let Some(number) = value_of(&event).parse().ok().filter(|number| (least..=most).contains(number)) {
            on_edit.emit(number);
        }
    };
    labelled(
        label,
        html! { <input type="number" min={least.to_string()} max={most.to_string()} value={value.to_string()} {oninput} /> },
    )
}

pub fn sentence(sentence: &Sentence) -> Html {
    let piece = |piece: &crate::lessons::model::Piece| {
        let text = if piece.is_code {
            html! { <code>{&piece.text}</code> }
        } else {
            Html::from(&piece.text)
        };
        if piece.is_strong {
            html! { <strong>{text}</strong> }
        } else {
            text
        }
    };
    sentence.0.iter().map(piece).collect()
}

pub fn card(class: &'static str, title: impl Into<AttrValue>, body: Html) -> Html {
    html! { <div class={classes!("card", class)}><h2>{title.into()}</h2>{body}</div> }
}

pub fn alert(body: Html) -> Html {
    html! { <div class="message" role="alert">{body}</div> }
}

/// Yew matches siblings by their place. A bare `None` takes none, so its neighbours would be rebuilt and lose the focus.
pub fn slot(content: Option<Html>) -> Html {
    content.unwrap_or_default()
}
