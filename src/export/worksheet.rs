//! Worksheets to print, a variant to a page, as HTML and as LaTeX. The key is the same with the answers filled in.

use super::{latex, svg};
use crate::lessons::homework::worksheet::{Line, Worksheet};
use crate::lessons::model::indent;
use std::ops::Range;

/// Wider tables continue underneath, so that they fit a page.
const COLUMNS: usize = 16;

const STYLE: &str = "
body { font: 11pt/1.4 system-ui, sans-serif; max-width: 52em; margin: auto; padding: 1em }
section + section { break-before: page; margin-top: 3em }
h1 { font-size: 1.3em }
table { margin: 1.2em 0; border-collapse: collapse; break-inside: avoid }
td { width: 2.3em; height: 2.3em; border: 1px solid; font-family: monospace; text-align: center }
th { font-size: 0.85em; font-weight: normal }
th[scope=row] { width: 8em; padding-right: 0.8em; font-weight: bold; text-align: right }
.asked td { border-width: 2px; font-weight: bold }
.answer { min-height: 5em; border-bottom: 1px solid }
";

pub struct Print<'a> {
    pub title: &'a str,
    pub variants: &'a [Worksheet],
    pub is_key: bool,
}

impl Print<'_> {
    fn heading(&self, number: usize) -> String {
        format!("{}: {}variant {number}", self.title, if self.is_key { "key to " } else { "" })
    }

    fn value<'a>(&self, line: &'a Line, column: usize) -> Option<&'a str> {
        line.values.get(column).map(|value| if line.is_asked && !self.is_key { "" } else { value })
    }

    pub fn html(&self) -> String {
        let mut out = format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>{}</title>\n<style>{STYLE}</style>\n",
            svg::escape(self.title)
        );
        for (number, sheet) in (1..).zip(self.variants) {
            let name = if self.is_key { "" } else { "<p>Name: ______________________________</p>\n" };
            out += &format!(
                "<section>\n<h1>{}</h1>\n{name}<p>{}</p>\n",
                svg::escape(&self.heading(number)),
                svg::escape(&sheet.task)
            );
            out += &format!("<pre>{}</pre>\n", svg::escape(&sheet.outline.join("\n")));
            for (lines, columns) in pieces(sheet) {
                let ruler: String =
                    columns.clone().map(|column| format!("<th>{}</th>", column as u32 + sheet.base)).collect();
                out += &format!("<table>\n<tr><th></th>{ruler}</tr>\n");
                for line in lines {
                    let cells = columns.clone().filter_map(|column| self.value(line, column));
                    let cells: String = cells.map(|value| format!("<td>{}</td>", svg::escape(value))).collect();
                    let class = if line.is_asked { " class=\"asked\"" } else { "" };
                    out += &format!("<tr{class}><th scope=\"row\">{}</th>{cells}</tr>\n", svg::escape(&line.name));
                }
                out += "</table>\n";
            }
            for (name, answer) in &sheet.answers {
                out += &format!(
                    "<p class=\"answer\"><b>{name}:</b> {}</p>\n",
                    svg::escape(if self.is_key { answer } else { "" })
                );
            }
            out += "</section>\n";
        }
        out + "</html>\n"
    }

    pub fn latex(&self) -> String {
        let mut out = format!(
            "\\documentclass{{article}}\n{}\\usepackage[margin=15mm]{{geometry}}\n\\pagestyle{{empty}}\n\\setlength{{\\parindent}}{{0pt}}\n\
             \\setlength{{\\tabcolsep}}{{1pt}}\n\\renewcommand{{\\arraystretch}}{{1.9}}\n\\newcommand{{\\cell}}[1]{{\\makebox[8mm]{{\\small\\texttt{{#1}}}}}}\n\
             \\begin{{document}}\n",
            latex::PACKAGES
        );
        for (number, sheet) in (1..).zip(self.variants) {
            let name = if self.is_key { "" } else { "Name: \\rule{7cm}{0.4pt}\n\n\\medskip\n" };
            out += &format!(
                "\\section*{{{}}}\n{name}{}\n\n\\medskip\n",
                latex::escape(&self.heading(number)),
                latex::escape(&sheet.task)
            );
            for line in &sheet.outline {
                out += &format!("\\hspace*{{{}em}}\\textsf{{{}}}\n\n", indent(line), latex::escape(line.trim_start()));
            }
            for (lines, columns) in pieces(sheet) {
                let ruler: String = columns
                    .clone()
                    .map(|column| format!(" & \\multicolumn{{1}}{{c}}{{{}}}", column as u32 + sheet.base))
                    .collect();
                let rule = format!("\\cline{{2-{}}}\n", columns.len() + 1);
                out += &format!(
                    "\\bigskip\n\\begin{{tabular}}{{r|{}}}\n\\multicolumn{{1}}{{r}}{{\\hspace*{{33mm}}}}{ruler} \\\\ {rule}",
                    "c|".repeat(columns.len())
                );
                for line in lines {
                    let cell =
                        |column| format!(" & \\cell{{{}}}", latex::escape(self.value(line, column).unwrap_or("–")));
                    out += &format!(
                        "{}\\ {} \\\\ {rule}",
                        latex::escape(&line.name),
                        columns.clone().map(cell).collect::<String>()
                    );
                }
                out += "\\end{tabular}\n\n";
            }
            for (name, answer) in &sheet.answers {
                let answer = if self.is_key { latex::escape(answer) } else { "\\hrulefill".into() };
                out += &format!("\\vspace{{1cm}}\n\\textbf{{{name}:}} {answer}\n\n");
            }
            out += "\\newpage\n";
        }
        out + "\\end{document}\n"
    }
}

/// Each table, cut into parts that fit across a page.
fn pieces(sheet: &Worksheet) -> impl Iterator<Item = (&[Line], Range<usize>)> {
    sheet.tables.iter().flat_map(|lines| {
        let width = lines.iter().map(|line| line.values.len()).max().unwrap_or(0);
        (0..width).step_by(COLUMNS).map(move |start| (&lines[..], start..width.min(start + COLUMNS)))
    })
}
