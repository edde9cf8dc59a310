//! Each layer knows only those before it.
#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::path::{Path, PathBuf};

const WEB: &[&str] = &["yew", "web_sys", "js_sys", "wasm_bindgen", "gloo_"];

/// Each folder of src, and the modules that it may use. A path allows only what lies under it.
const LAYERS: &[(&str, &[&str])] = &[
    ("text", &[]),
    ("algorithms", &["text"]),
    ("check", &["text"]),
    ("files", &["text", "algorithms"]),
    ("lessons", &["text", "algorithms"]),
    ("scene", &["lessons::model"]),
    ("export", &["lessons::model", "scene"]),
    ("ui", &["text", "algorithms::catalogue", "algorithms::probe", "check", "lessons", "scene", "export"]),
];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

#[test]
fn data_flows_one_way() {
    let modules: Vec<&str> = LAYERS.iter().map(|layer| layer.0).chain(["js"]).collect();
    for &(layer, allowed) in LAYERS {
        for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer)) {
            let source = fs::read_to_string(&path).unwrap();
            for used in
                source.split("crate::").skip(1).filter(|used| modules.iter().any(|module| used.starts_with(module)))
            {
                let is_allowed = allowed.iter().chain([&layer]).any(|module| used.starts_with(module));
                assert!(is_allowed, "{} uses {}", path.display(), used.lines().next().unwrap());
            }
            // In a browser, NFC comes from the browser's own tables, which saves downloading them.
            let may_know_web = layer == "ui" || path.ends_with("text/compose.rs");
            assert!(may_know_web || !WEB.iter().any(|name| source.contains(name)), "{} knows the web", path.display());
        }
    }
}
