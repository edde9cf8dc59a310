//! A range of steps as Beamer slides, and as a handout to print.

use super::latex::{PACKAGES, escape};
use super::{svg, tikz};
use crate::lessons::model::{Piece, Sentence};
use crate::scene::{Scene, Theme};

pub struct Slide {
    pub heading: String,
    pub invariant: &'static str,
    pub sentence: Sentence,
    pub scene: Scene,
}

fn marked_up(sentence: &Sentence, escape: fn(&str) -> String, code: [&str; 2], strong: [&str; 2]) -> String {
    let wrap = |text: String, applies: bool, [open, close]: [&str; 2]| {
        if applies { format!("{open}{text}{close}") } else { text }
    };
    let piece = |piece: &Piece| wrap(wrap(escape(&piece.text), piece.is_code, code), piece.is_strong, strong);
    sentence.0.iter().map(piece).collect()
}

pub fn beamer(title: &str, slides: &[Slide]) -> String {
    let mut out = format!(
        "\\documentclass[aspectratio=169]{{beamer}}\n{PACKAGES}\\usepackage{{tikz}}\n\\setbeamertemplate{{navigation symbols}}{{}}\n\
         \\setbeamerfont{{frametitle}}{{size=\\normalsize}}\n\\begin{{document}}\n"
    );
    for Slide { heading, invariant, sentence, scene } in slides {
        // The picture takes the slide's width or the height above the sentence, whichever is tighter.
        let fit = if scene.width > 2.6 * scene.height { "{\\linewidth}{!}" } else { "{!}{0.6\\textheight}" };
        out += &format!(
            "\\begin{{frame}}[t]\n\\frametitle{{{}: {}}}\n{{\\scriptsize Invariant: {}\\par}}\n\
             {{\\centering\\resizebox{fit}{{%\n{}}}\\par}}\n\\smallskip\\footnotesize {}\n\\end{{frame}}\n",
            escape(title),
            escape(heading),
            escape(invariant),
            tikz::picture(scene),
            marked_up(sentence, escape, ["\\texttt{", "}"], ["\\textbf{", "}"]),
        );
    }
    out + "\\end{document}\n"
}

const HANDOUT_STYLE: &str = "body{font:11pt/1.4 system-ui,sans-serif;max-width:46em;margin:auto;padding:1em;color:#1a2233}\
    section{break-inside:avoid;border-top:1px solid #b4bcca}h1{font-size:1.3em;overflow-wrap:anywhere}h2{font-size:1em}\
    svg{width:100%;height:auto;max-height:9cm}code{background:#e7eaf0;unicode-bidi:bidi-override}";

/// One HTML file with no outside references.
pub fn handout(title: &str, slides: &[Slide]) -> String {
    let title = svg::escape(title);
    let mut out = format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>{HANDOUT_STYLE}</style>\n<h1>{title}</h1>\n"
    );
    for Slide { heading, invariant, sentence, scene } in slides {
        let words = marked_up(sentence, svg::escape, ["<code>", "</code>"], ["<strong>", "</strong>"]);
        out += &format!(
            "<section>\n<h2>{}</h2>\n<p>{words}</p>\n{}<p><small>Invariant: {}</small></p>\n</section>\n",
            svg::escape(heading),
            svg::svg(scene, heading, Theme::Light),
            svg::escape(invariant)
        );
    }
    out + "</html>\n"
}
