//! Markdown tables, a row at a time.

pub fn heading(title: &str, columns: &[&str]) {
    println!("\n## {title}\n\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}

pub fn row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}

/// Three significant digits, or two decimals.
pub fn figure(value: f64) -> String {
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.decimals$}")
}

pub fn at_most(value: f64, target: f64) -> String {
    format!("{} (≤ {target}{})", figure(value), verdict(value <= target))
}

pub fn at_least(value: f64, target: f64) -> String {
    format!("{} (≥ {target}{})", figure(value), verdict(value >= target))
}

fn verdict(is_met: bool) -> &'static str {
    if is_met { "" } else { ", **missed**" }
}
