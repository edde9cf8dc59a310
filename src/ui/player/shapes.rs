//! A scene's shapes as SVG elements. Colours come from classes, so a strict Content-Security-Policy holds.

use crate::scene::*;
use yew::Html;
use yew::virtual_dom::VTag;

pub fn element(name: &'static str, attributes: Vec<(&'static str, String)>) -> VTag {
    let mut tag = VTag::new(name);
    attributes.into_iter().for_each(|(name, value)| tag.add_attribute(name, value));
    tag
}

pub fn translation((x, y): Point) -> String {
    format!("translate({} {})", decimal(x), decimal(y))
}

fn painted(name: &'static str, mut attributes: Vec<(&'static str, String)>, paint: &Paint) -> VTag {
    let id = |ink: Option<Ink>| ink.map_or("none", Ink::id);
    attributes.push((
        "class",
        format!("f-{} s-{}{}", id(paint.fill), id(paint.stroke), if paint.is_dashed { " dashed" } else { "" }),
    ));
    attributes.extend(paint.stroke.map(|_| ("stroke-width", decimal(paint.width))));
    element(name, attributes)
}

pub fn shape(shape: &Shape) -> Html {
    Html::from(match shape {
        Shape::Box { corner, size, radius, paint } => {
            let lengths =
                [("x", corner.0), ("y", corner.1), ("width", size.0.max(0.0)), ("height", size.1), ("rx", *radius)];
            painted("rect", lengths.iter().map(|&(name, length)| (name, decimal(length))).collect(), paint)
        }
        Shape::Lines { points, paint } => {
            painted("path", vec![("d", path_data(points, false, paint.fill.is_some()))], paint)
        }
        Shape::Curve { points, paint } => painted("path", vec![("d", path_data(points, true, false))], paint),
        Shape::Text(text) => {
            let (face, weight) = (if text.is_mono { " mono" } else { "" }, if text.is_bold { " bold" } else { "" });
            let class =
                format!("f-{} {}{face}{weight}", text.ink.id(), ["start", "middle", "end"][text.anchor as usize]);
            let place = [("x", text.at.0), ("y", text.baseline()), ("font-size", text.size)]
                .map(|(name, length)| (name, decimal(length)));
            let mut tag = element("text", place.into_iter().chain([("class", class)]).collect());
            tag.add_child(Html::from(&text.text));
            tag
        }
    })
}
