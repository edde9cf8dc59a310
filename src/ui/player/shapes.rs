//! A scene's shapes as SVG elements. Colours come from classes, so a strict Content-Security-Policy holds.

use crate::scene::*;
use yew::prelude::*;

pub fn translation((x, y): Point) -> String {
    ["translate(", &decimal(x), " ", &decimal(y), ")"].concat()
}

/// The class and the stroke's width.
fn painted(paint: &Paint) -> (AttrValue, Option<String>) {
    let id = |ink: Option<Ink>| ink.map_or("none", Ink::id);
    let class = ["f-", id(paint.fill), " s-", id(paint.stroke), if paint.is_dashed { " dashed" } else { "" }].concat();
    (class.into(), paint.stroke.map(|_| decimal(paint.width)))
}

pub fn shape(shape: &Shape) -> Html {
    let path = |data: String, paint: &Paint| {
        let (class, stroke) = painted(paint);
        html! { <path d={data} {class} stroke-width={stroke} /> }
    };
    match shape {
        Shape::Box { corner, size, radius, paint } => {
            let [x, y, width, height, rx] = [corner.0, corner.1, size.0.max(0.0), size.1, *radius].map(decimal);
            let (class, stroke) = painted(paint);
            html! { <rect {x} {y} {width} {height} {rx} {class} stroke-width={stroke} /> }
        }
        Shape::Lines { points, paint } => path(path_data(points, false, paint.fill.is_some()), paint),
        Shape::Curve { points, paint } => path(path_data(points, true, false), paint),
        Shape::Text(text) => {
            let (face, weight) = (if text.is_mono { " mono" } else { "" }, if text.is_bold { " bold" } else { "" });
            let anchor = [" start", " middle", " end"][text.anchor as usize];
            let class = AttrValue::from(["f-", text.ink.id(), anchor, face, weight].concat());
            html! { <text x={decimal(text.at.0)} y={decimal(text.baseline())} font-size={decimal(text.size)} {class}>{&text.text}</text> }
        }
    }
}
