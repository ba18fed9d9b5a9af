//! Each protocol's folders import from the bottom up, never in a circle.

use std::fs;
use std::path::Path;
use std::{format, vec::Vec};

/// Fails if a file in one of `layers` imports from a folder of a later one.
fn assert_bottom_up(protocol: &str, layers: &[&[&str]]) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(protocol);
    for (level, layer) in layers.iter().enumerate() {
        let above = layers[level + 1..].concat();
        let above: Vec<_> = above.iter().map(|name| format!("crate::{protocol}::{name}")).collect();
        for file in layer.iter().flat_map(|folder| fs::read_dir(root.join(folder)).unwrap()) {
            let path = file.unwrap().path();
            for line in fs::read_to_string(&path).unwrap().lines() {
                let is_upward = above.iter().any(|folder| line.contains(folder));
                assert!(!is_upward || line.trim().starts_with("//"), "{path:?}: {line}");
            }
        }
    }
}

#[test]
fn no_folder_imports_from_one_above_it() {
    assert_bottom_up(
        "ldp",
        &[&["code"], &["frame"], &["fec", "tlv"], &["typed"], &["message"], &["rules"], &["stack"]],
    );
    assert_bottom_up(
        "rsvp",
        &[
            &["code"],
            &["frame"],
            &["route", "intserv", "object"],
            &["typed"],
            &["message"],
            &["rules"],
            &["stack"],
        ],
    );
}
