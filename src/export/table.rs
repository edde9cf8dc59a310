//! A table as LaTeX, Markdown and CSV. Each row starts with its name, and the first row is the ruler.

use super::latex::{PACKAGES, escape};

pub type Table = [Vec<String>];

/// Wider tables continue underneath, so that they fit a page.
const LATEX_COLUMNS: usize = 24;

pub fn latex(table: &Table) -> String {
    let width = table.first().map_or(1, Vec::len) - 1;
    let mut out = format!(
        "\\documentclass{{article}}\n{PACKAGES}\\usepackage[landscape,margin=15mm]{{geometry}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n"
    );
    for start in (0..width.max(1)).step_by(LATEX_COLUMNS) {
        let columns = 1 + start..1 + width.min(start + LATEX_COLUMNS);
        out += &format!("\\noindent\\begin{{tabular}}{{r|{}}}\n", "c".repeat(columns.len()));
        for (index, row) in table.iter().enumerate() {
            let cells: String =
                row[columns.clone()].iter().map(|cell| format!(" & \\texttt{{{}}}", escape(cell))).collect();
            out += &format!("{}{cells} \\\\{}\n", escape(&row[0]), if index == 0 { " \\hline" } else { "" });
        }
        out += "\\end{tabular}\n\n\\bigskip\n";
    }
    out + "\\end{document}\n"
}

pub fn markdown(table: &Table) -> String {
    let cell = |cell: &String| {
        let escaped =
            cell.chars().flat_map(|letter| letter.is_ascii_punctuation().then_some('\\').into_iter().chain([letter]));
        format!(" {} |", escaped.collect::<String>())
    };
    let mut lines: Vec<String> =
        table.iter().map(|row| format!("|{}\n", row.iter().map(cell).collect::<String>())).collect();
    if let Some(ruler) = table.first() {
        lines.insert(1, format!("| --- |{}\n", " :-: |".repeat(ruler.len() - 1)));
    }
    lines.concat()
}

/// With a byte-order mark, by which spreadsheets know UTF-8.
pub fn csv(table: &Table) -> String {
    let cell = |cell: &String| {
        // A leading apostrophe keeps a spreadsheet from taking the symbol for a formula.
        let guard = if cell.starts_with(['=', '+', '-', '@', '\'']) { "'" } else { "" };
        if guard.is_empty() && !cell.contains([',', '"', ';']) {
            cell.clone()
        } else {
            format!("\"{guard}{}\"", cell.replace('"', "\"\""))
        }
    };
    let line = |row: &Vec<String>| row.iter().map(cell).collect::<Vec<_>>().join(",") + "\r\n";
    "\u{FEFF}".to_owned() + &table.iter().map(line).collect::<String>()
}
