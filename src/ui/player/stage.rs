//! A picture as live SVG, whose cells can be pointed at, reached by keyboard and chosen.

use super::shapes::{shape, translation};
use crate::lessons::model::{At, Board, Cell, Notation, Picture, Row, Writer};
use crate::scene::{Item, Role, Scene, Target, Viewport, decimal, lay_out};
use crate::ui::controls::{button, on_input, sentence};
use crate::ui::{browser, hooks::use_size};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct StageProps {
    pub picture: Rc<Picture>,
    /// Holds the text whose suffixes are shown on pointing.
    pub board: Rc<Board>,
    pub notation: Notation,
    pub name: AttrValue,
    /// Values travel anew whenever this changes.
    pub moment: usize,
    pub pan: Option<u32>,
    pub on_pan: Callback<Option<u32>>,
    #[prop_or_default]
    pub selected: Option<Cell>,
    #[prop_or_default]
    pub on_choose: Option<Callback<Cell>>,
}

fn targets(scene: &Scene) -> impl Iterator<Item = (&Item, &Target)> + Clone {
    scene.items.iter().filter_map(|item| if let Role::Cell(target) = &item.role { Some((item, target)) } else { None })
}

fn key_under(event: &Event) -> Option<String> {
    browser::origin(event)?.closest("[data-key]").ok()??.get_attribute("data-key")
}

#[component]
pub fn Stage(props: &StageProps) -> Html {
    let (gauge, root) = (use_node_ref(), use_node_ref());
    let (width, height) = use_size(&gauge);
    // The cell under the pointer or the focus, and the one that Tab returns to.
    let (pointed, tab_stop) = (use_state_eq(|| None::<String>), use_state_eq(String::new));
    let viewport = Viewport { width: width.max(280.0), height: height.max(200.0), pan: props.pan };
    let scene = Rc::new(lay_out(&props.picture, &props.notation, viewport));
    let area = root.clone();
    use_effect_with(props.moment, move |_| area.cast().and_then(|area| reveal_action(&area)).unwrap_or_default());

    let find = |key: &str| targets(&scene).find(|(item, _)| item.key == key);
    let spot = pointed.as_deref().and_then(find).and_then(|(_, target)| target.spot);
    let entry = find(&tab_stop).or(targets(&scene).next()).map(|(item, _)| item.key.as_str());
    let items: Html =
        scene.items.iter().filter(|_| width > 0.0).map(|item| item_view(item, props, spot, entry)).collect();

    let point = {
        let pointed = pointed.setter();
        Callback::from(move |event: Event| pointed.set(key_under(&event)))
    };
    let onfocusin = {
        let (point, tab_stop) = (point.clone(), tab_stop.setter());
        move |event: FocusEvent| {
            tab_stop.set(key_under(&event).unwrap_or_default());
            point.emit(event.into());
        }
    };
    let leave = Callback::from(move |()| pointed.set(None));
    // A finger leaves as soon as it has tapped, so what it pointed at stays lit.
    let onpointerleave = {
        let leave = leave.clone();
        move |event: PointerEvent| {
            if event.pointer_type() != "touch" {
                leave.emit(());
            }
        }
    };
    let choose = {
        let (scene, on_choose) = (scene.clone(), props.on_choose.clone());
        Callback::from(move |event: Event| {
            let cell = key_under(&event).and_then(|key| targets(&scene).find(|(item, _)| item.key == key)?.1.cell);
            cell.zip(on_choose.as_ref()).into_iter().for_each(|(cell, on_choose)| on_choose.emit(cell));
        })
    };
    let onkeydown = {
        let (scene, root, choose) = (scene.clone(), root.clone(), choose.clone());
        move |event: KeyboardEvent| navigate(&event, &scene, &root, &choose).unwrap_or_default()
    };
    html! {
        <>
            <div class={if scene.hidden_columns > 0 { "stage folded" } else { "stage" }} ref={root}>
                <div class="gauge" ref={gauge} />
                <svg role="group" aria-label={props.name.clone()} width={decimal(scene.width)} height={decimal(scene.height)}
                    onpointerover={point.reform(Event::from)} {onpointerleave} {onfocusin} onfocusout={leave.reform(drop)}
                    onmousedown={keep_focus_off_cells} onclick={choose.reform(Event::from)} {onkeydown}>
                    {items}
                </svg>
            </div>
            <div class="stage-foot">
                <span class="pointed">{spot.map(|(text, position)| suffix_at(props, text, position))}</span>
                {(scene.hidden_columns > 0).then(|| pan_control(props, scene.hidden_columns))}
            </div>
            {tables(&scene)}
        </>
    }
}

fn item_view(item: &Item, props: &StageProps, spot: Option<(Row, u32)>, entry: Option<&str>) -> Html {
    let (key, transform) = (item.key.as_str(), translation(item.at));
    let shapes: Html = item.shapes.iter().map(shape).collect();
    match &item.role {
        Role::Cell(target) => {
            let class = classes!(
                "cell",
                target.is_written.then_some("written"),
                (spot.is_some() && target.spot == spot).then_some("lit"),
                (target.cell.is_some() && target.cell == props.selected).then_some("selected"),
            );
            let role = if target.cell.is_some() && props.on_choose.is_some() { "button" } else { "img" };
            let tabindex = if entry == Some(key) { "0" } else { "-1" };
            html! { <g {key} {transform} {class} {role} {tabindex} aria-label={target.name.clone()} data-key={item.key.clone()}>{shapes}</g> }
        }
        Role::Travelling(offset) => html! {
            <g key={format!("{key}/{}", props.moment)} {transform} aria-hidden="true"><g class="travel" transform={translation(*offset)}>{shapes}</g></g>
        },
        role => {
            html! { <g {key} {transform} aria-hidden="true" class={if *role == Role::Action { "action" } else { "still" }}>{shapes}</g> }
        }
    }
}

/// After a click the arrows should still step. Only Tab takes the focus into the cells.
fn keep_focus_off_cells(event: MouseEvent) {
    event.prevent_default();
    browser::release_focus(&event);
}

/// The arrows move between the cells, Enter chooses one, and Escape leaves the stage.
fn navigate(event: &KeyboardEvent, scene: &Scene, root: &NodeRef, choose: &Callback<Event>) -> Option<()> {
    let key = key_under(event)?;
    let (from, target) = targets(scene).find(|(item, _)| item.key == key)?;
    let (across, down) = match event.key().as_str() {
        "ArrowLeft" => (-1.0, 0.0),
        "ArrowRight" => (1.0, 0.0),
        "ArrowUp" => (0.0, -1.0),
        "ArrowDown" => (0.0, 1.0),
        "Enter" | " " => {
            event.prevent_default();
            choose.emit(event.clone().into());
            return None;
        }
        "Escape" => {
            browser::release_focus(event);
            return None;
        }
        _ => return None,
    };
    event.prevent_default();
    let is_that_way = |(item, other): &(&Item, &Target)| {
        (other.line == target.line && (item.at.0 - from.at.0) * across > 0.0)
            || (other.line as f32 - target.line as f32) * down > 0.0
    };
    let distance =
        |(item, other): &(&Item, &Target)| (other.line.abs_diff(target.line), (item.at.0 - from.at.0).abs() as u32);
    let (next, _) = targets(scene).filter(is_that_way).min_by_key(distance)?;
    let found = root.cast::<Element>()?.query_selector(&format!("[data-key=\"{}\"]", next.key)).ok()??;
    found.dyn_into::<SvgElement>().ok()?.focus().ok()
}

/// Scrolls a picture that is taller than the stage, and never the page around it.
fn reveal_action(stage: &Element) -> Option<()> {
    let written = stage.query_selector(".written").ok()??;
    if stage.scroll_height() > stage.client_height() {
        let (frame, cell) = (stage.get_bounding_client_rect(), written.get_bounding_client_rect());
        stage.scroll_by_with_x_and_y(
            0.0,
            (cell.bottom() + 60.0 - frame.bottom()).max(0.0) + (cell.top() - 60.0 - frame.top()).min(0.0),
        );
    }
    Some(())
}

fn suffix_at(props: &StageProps, text: Row, position: u32) -> Html {
    sentence(&Writer::compose(
        &props.board,
        &props.notation,
        "Suffix {}: {}",
        &[&At(position), &text.word(position..text.len)],
    ))
}

fn pan_control(props: &StageProps, hidden: u32) -> Html {
    let oninput = on_input(props.on_pan.reform(|value: String| value.parse().ok()));
    html! {
        <span class="pan">
            <input type="range" aria-label="Scroll along the text" max={hidden.to_string()} value={props.pan.unwrap_or(0).to_string()} {oninput} />
            if props.pan.is_some() { {button("small", "Follow the action", props.on_pan.reform(|_| None))} } else { <span>{"Following the action"}</span> }
        </span>
    }
}

/// The rows in view, for a screen reader's table commands.
fn tables(scene: &Scene) -> Html {
    let mut cells: Vec<_> = targets(scene).collect();
    cells.sort_by_cached_key(|(item, target)| target.line << 16 | item.at.0 as u32);
    let row = |cells: &[(&Item, &Target)]| {
        let label = &cells[0].1.label;
        html! { <tr><th scope="row">{if label.is_empty() { "Row" } else { label }}</th>{for cells.iter().map(|(_, target)| html! { <td>{&target.name[label.len()..]}</td> })}</tr> }
    };
    html! { <div class="unseen"><table><caption>{"The arrays in view"}</caption>{for cells.chunk_by(|a, b| a.1.line == b.1.line).map(row)}</table></div> }
}
