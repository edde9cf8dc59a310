//! The rules of docs/architecture.md on which module may use which.
#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::path::{Path, PathBuf};

const WEB: &[&str] = &["yew", "web_sys", "js_sys", "wasm_bindgen", "gloo_"];

/// Each module of src, and the others that it may use. A path allows only what lies under it.
const LAYERS: &[(&str, &[&str])] = &[
    ("text", &["error"]),
    ("algorithms", &["text", "error"]),
    // The one error type names the things that an error can be about.
    ("error", &["algorithms::catalogue", "check::Convention"]),
    ("functions", &["text", "error", "algorithms"]),
    ("arrays", &["text", "error", "algorithms", "functions"]),
    ("check", &["text", "error", "algorithms", "functions"]),
    ("links", &["algorithms::catalogue"]),
    ("messages", &["text", "algorithms::catalogue"]),
    ("files", &["text", "check", "error", "algorithms", "functions", "messages"]),
    ("lessons", &["text", "algorithms", "functions"]),
    ("scene", &["lessons::model"]),
    ("export", &["lessons::model", "lessons::listing", "lessons::homework::worksheet", "scene"]),
    (
        "ui",
        &[
            "text",
            "algorithms::catalogue",
            "algorithms::meter",
            "algorithms::words::periodicity",
            "functions",
            "check",
            "links",
            "messages",
            "lessons",
            "scene",
            "export",
        ],
    ),
    (
        "js",
        &[
            "text",
            "arrays",
            "error",
            "algorithms",
            "functions",
            "check",
            "links",
            "messages",
            "files",
            "lessons",
            "scene",
            "export",
            "ui",
        ],
    ),
];

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// A file without its comments, whose links may point anywhere.
fn code_of(file: &Path) -> String {
    let source = fs::read_to_string(file).unwrap();
    source.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// The paths that follow `prefix` in some code. `prefix{a, b::c}` gives `a` and `b::c`.
fn paths_after(prefix: &str, code: &str) -> Vec<String> {
    let path =
        |text: &str| text.trim_start().chars().take_while(|&c| c.is_alphanumeric() || "_:".contains(c)).collect();
    let paths = |rest: &str| match rest.strip_prefix('{') {
        Some(list) => list.split(';').next().unwrap().split(',').map(path).collect(),
        None => vec![path(rest)],
    };
    code.split(prefix).skip(1).flat_map(paths).collect()
}

fn lies_under(path: &str, module: &str) -> bool {
    path.strip_prefix(module).is_some_and(|rest| rest.is_empty() || rest.starts_with("::"))
}

/// The crate's root is no layer, so importing its public names fails this test too.
#[test]
fn each_layer_uses_only_what_it_may() {
    let mut faults = Vec::new();
    for file in files_under(&source_folder()) {
        let top = file.strip_prefix(source_folder()).unwrap().iter().next().unwrap().to_str().unwrap();
        let layer = top.trim_end_matches(".rs");
        if ["lib", "main", "bin"].contains(&layer) {
            continue;
        }
        let (_, allowed) = LAYERS.iter().find(|entry| entry.0 == layer).expect("every module has a rule");
        let code = code_of(&file);
        for path in paths_after("crate::", &code) {
            if !allowed.iter().chain([&layer]).any(|module| lies_under(&path, module)) {
                faults.push(format!("{} uses {path}", file.display()));
            }
        }
        // In a browser, NFC comes from the browser's own tables, which saves downloading them.
        let may_know_web = ["ui", "js"].contains(&layer) || file.ends_with("text/compose.rs");
        if !may_know_web && WEB.iter().any(|name| code.contains(name)) {
            faults.push(format!("{} knows the web", file.display()));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_two_files_of_a_folder_import_each_other() {
    let name = |file: &Path| file.file_stem().unwrap().to_str().unwrap().to_owned();
    let imports = |file: &Path, other: &Path| {
        let folder = file.parent().unwrap().strip_prefix(source_folder()).unwrap();
        let folder: String = folder.iter().map(|part| format!("{}::", part.to_str().unwrap())).collect();
        let mut paths =
            ["super::".into(), format!("crate::{folder}")].map(|prefix| paths_after(&prefix, &code_of(file)));
        paths.iter_mut().flatten().any(|path| lies_under(path, &name(other)))
    };
    let files = files_under(&source_folder());
    for (index, file) in files.iter().enumerate() {
        for other in files[..index].iter().filter(|other| other.parent() == file.parent()) {
            assert!(!(imports(file, other) && imports(other, file)), "{} and {}", file.display(), other.display());
        }
    }
}
