//! A trace as JSON, in the format that docs/traces.md describes.

use crate::lessons::model::*;
use serde_json::{Value as Json, json};

/// Numbers stay numbers, and follow the base. Symbols are spelled as the picture spells them.
fn value(value: Value, notation: &Notation) -> Json {
    match value {
        Value::Empty => Json::Null,
        Value::Position(position) => json!(position + notation.base as i32),
        Value::Number(number) => json!(number),
        _ => json!(notation.show(value)),
    }
}

/// Under the name of the row that owns the memory, so that writes can be replayed on the rows.
fn cell(trace: &Trace, address: u32, notation: &Notation) -> Option<Json> {
    let cell = trace.rows.iter().find_map(|row| row.cell_at(address))?;
    Some(json!({ "row": cell.row.name, "level": cell.row.level, "index": cell.index + notation.base }))
}

/// Every row before the first step.
pub fn rows(trace: &Trace, notation: &Notation) -> Json {
    let board = trace.board_before(0);
    let owns = |row: &&Row| {
        row.len == 0 || trace.rows.iter().find_map(|owner| owner.cell_at(row.at(0).address())) == Some(row.at(0))
    };
    let row = |row: &Row| {
        let values: Vec<Json> = board[*row].iter().map(|&held| value(held, notation)).collect();
        json!({ "name": row.name, "level": row.level, "values": values })
    };
    trace.rows.iter().filter(owns).map(row).collect()
}

pub fn phases(trace: &Trace) -> Json {
    let mut phases: Vec<&Phase> = Vec::new();
    for phase in trace.phase_starts.iter().map(|&start| trace.headers[start].place.phase) {
        if !phases.contains(&phase) {
            phases.push(phase);
        }
    }
    let phase = |phase: &Phase| {
        let code: Vec<Json> = phase
            .code
            .iter()
            .map(|(name, text)| json!({ "name": Some(name).filter(|name| !name.is_empty()), "text": text }))
            .collect();
        json!({ "id": phase.id, "title": phase.title, "invariant": phase.invariant, "code": code })
    };
    phases.into_iter().map(phase).collect()
}

pub fn step(trace: &Trace, index: usize, notation: &Notation) -> Json {
    let (story, Header { place, counts, .. }) = (trace.story(index, notation), trace.headers[index]);
    let cells = |cells: &[Cell]| {
        let mut addresses: Vec<u32> = cells.iter().map(|cell| cell.address()).collect();
        addresses.sort_unstable();
        addresses.dedup();
        addresses.into_iter().filter_map(|address| cell(trace, address, notation)).collect::<Json>()
    };
    let write = |change: &Change| {
        let told = story.writes.iter().find(|write| write.cell.address() == change.address && write.new == change.new);
        let (old, new, from) =
            (value(change.old, notation), value(change.new, notation), cells(told.map_or(&[], |write| &write.sources)));
        Some(json!({ "cell": cell(trace, change.address, notation)?, "old": old, "new": new, "from": from }))
    };
    json!({
        "index": index,
        "phase": place.phase.id,
        "level": place.level,
        "line": Some(place.line).filter(|line| !line.is_empty()),
        "sentence": story.sentence.quoted(),
        "variables": story.variables.iter().map(|(name, shown)| ((*name).to_owned(), json!(shown))).collect::<serde_json::Map<_, _>>(),
        "reads": cells(&story.reads),
        "writes": trace.changes(index).iter().filter_map(write).collect::<Json>(),
        "counts": { "comparisons": counts.comparisons, "reads": counts.reads, "writes": counts.writes },
    })
}
