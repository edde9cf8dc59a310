//! A way in: how the structures relate, and every algorithm with its cost.

use crate::algorithms::catalogue::{Algorithm, Kind};
use crate::lessons::path::{PATH, Stop};
use crate::lessons::results;
use crate::scene::decimal;
use crate::ui::glossary::{Glossed, Tooltip};
use crate::ui::page::header::lesson_link;
use crate::ui::{Props, Store};
use yew::prelude::*;

/// Each structure's centre on a grid of 900 × 330.
const STRUCTURES: [(&str, Option<Kind>, f32, f32); 10] = [
    ("Text", None, 80.0, 165.0),
    ("Suffix array", Some(Kind::SuffixArray), 300.0, 95.0),
    ("LCP array", Some(Kind::LcpArray), 550.0, 25.0),
    ("BWT", Some(Kind::Bwt), 550.0, 95.0),
    ("Lyndon array", Some(Kind::LyndonArray), 550.0, 195.0),
    ("Factorization", Some(Kind::LyndonFactorization), 300.0, 300.0),
    ("Bijective BWT", Some(Kind::BijectiveBwt), 550.0, 300.0),
    ("Lyndon tree", Some(Kind::LyndonForest), 810.0, 150.0),
    ("Runs", Some(Kind::Runs), 810.0, 240.0),
    ("Lyndon words", Some(Kind::LyndonWords), 80.0, 300.0),
];

/// From, to, how, and where along the arrow that is written.
const RELATIONS: [(usize, usize, &str, f32); 12] = [
    (0, 1, "induce, or group", 0.45),
    (0, 4, "τ-reduce, or compare directly", 0.42),
    (0, 5, "Duval", 0.5),
    (0, 9, "its alphabet", 0.5),
    (1, 2, "Kasai", 0.5),
    (1, 3, "symbol before", 0.5),
    (1, 4, "next smaller rank", 0.45),
    (3, 4, "LF walk", 0.45),
    (4, 5, "jump word by word", 0.5),
    (5, 6, "sort rotations", 0.5),
    (4, 7, "bracket", 0.5),
    (4, 8, "extend each word", 0.5),
];

fn relation(&(from, to, how, along): &(usize, usize, &'static str, f32)) -> Html {
    let (from, to) = (STRUCTURES[from], STRUCTURES[to]);
    let (dx, dy) = (to.2 - from.2, to.3 - from.3);
    // The share of the way that lies inside a box.
    let inside = (70.0 / dx.abs()).min(23.0 / dy.abs());
    let at = |share: f32| (decimal(from.2 + dx * share), decimal(from.3 + dy * share));
    let ((x1, y1), (x2, y2), (x, y)) = (at(inside), at(1.0 - inside), at(along));
    html! { <><line {x1} {y1} {x2} {y2} marker-end="url(#head)" /><text class="how" {x} {y} dy="-8">{how}</text></> }
}

fn structure(store: &Store, &(name, kind, x, y): &(&'static str, Option<Kind>, f32, f32)) -> Html {
    let face = html! { <g transform={format!("translate({} {})", decimal(x), decimal(y))}><rect x="-65" y="-19" width="130" height="38" rx="9" /><text dy="5">{name}</text></g> };
    let computes = |algorithm: &&Algorithm| kind.is_some_and(|kind| algorithm.computes().contains(&kind));
    let lesson = Algorithm::ALL.iter().filter(computes).min_by_key(|algorithm| Some(algorithm.computes()[0]) != kind);
    lesson.map_or(face.clone(), |lesson| lesson_link(store, *lesson, face))
}

/// The lessons as numbered stops along one line.
fn path(store: &Store) -> Html {
    let stops = || PATH.iter().flat_map(|stretch| stretch.1);
    let number = |lesson: Algorithm| 1 + stops().position(|stop| stop.lesson == lesson).unwrap_or(0);
    let stop = |stop: &Stop| {
        let needs = stop.needs.map(|needs| format!("after {}", number(needs)));
        let face = html! { <><span class="number">{number(stop.lesson)}</span>{stop.lesson.title()}<span class="hint">{needs}</span></> };
        html! { <li title={stop.purpose}>{lesson_link(store, stop.lesson, face)}</li> }
    };
    let stretch = |&(title, stops): &(&'static str, &[Stop])| html! { <div><h3>{title}</h3><ol>{for stops.iter().map(stop)}</ol></div> };
    html! {
        <section class="card path">
            <h2>{"A path through the lessons"}</h2>
            <p>{"Follow the arrows from 1 on, and each lesson uses only what came before it. To jump in further along, first see the lesson whose number stands after its name."}</p>
            {for PATH.iter().map(stretch)}
        </section>
    }
}

#[component]
pub fn Overview(Props { store }: &Props) -> Html {
    let algorithm = |&algorithm: &Algorithm| {
        let entry = algorithm.entry();
        let computes: Vec<&str> = entry
            .computes
            .iter()
            .filter(|kind| entry.computes.len() == 1 || matches!(kind, Kind::SuffixArray | Kind::LyndonArray))
            .map(|&kind| results::title(kind))
            .collect();
        html! {
            <li>
                {lesson_link(store, algorithm, Html::from(entry.title))}
                <span>{computes.join(" and ")}{": "}{Glossed::new(algorithm).words(entry.cost)}</span>
                <span class="hint">{entry.credit.in_full()}</span>
            </li>
        }
    };
    let family = |family: &[Algorithm]| html! { <section class="card"><h2>{family[0].entry().group}</h2><ul>{for family.iter().map(algorithm)}</ul></section> };
    html! {
        <div class="overview">
            {path(store)}
            <section class="card map">
                <h2>{"How the structures relate"}</h2>
                <p>{"The longest Lyndon word at a position ends where the next smaller suffix starts. That one fact ties Lyndon words to suffix sorting, and each arrow is a way from one structure to another. Choose a box or an algorithm to see it run on your text."}</p>
                <div class="scrolls">
                    <svg viewBox="0 0 900 330" role="group" aria-label="The structures, with arrows for the ways between them">
                        <marker id="head" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 1 10 5 0 9z" /></marker>
                        {for RELATIONS.iter().map(relation)}
                        {for STRUCTURES.iter().map(|entry| structure(store, entry))}
                    </svg>
                </div>
            </section>
            <div class="families">{for Algorithm::ALL.chunk_by(|a, b| a.entry().group == b.entry().group).map(family)}</div>
            <Tooltip />
        </div>
    }
}
