//! The release's JSON for each vector and capture is still given, by the command and the library.

use serde_json::{Map, Value, json};

use crate::compare::losses;
use crate::observe::observe;

/// The release's wrong results that have been put right: the input's name, the path as a failure
/// prints it, and the reason. A `*` stands for one step of the path, such as any of the views.
const CORRECTED: &[(&str, &str, &str)] = &[
    ("rules/mt_wildcard_withdraw", "/0/*/error", "valid by RFC 7307, 3.3"),
    ("rules/mt_wildcard_withdraw", "/0/elements/0/error", "valid by RFC 7307, 3.3"),
    ("rules/hsmp", "/0/*/error", "an assigned FEC type is no error"),
    ("rules/hsmp", "/0/elements/0/error", "an assigned FEC type is no error"),
    ("rules/second_diffserv_bad", "/0/*/error", "ignored by RFC 3270, 6.4.1"),
    ("rules/pw_status_bad_param", "/0/*/error", "ignored by RFC 8077, 6.3.2"),
    ("rules/init_s0", "/0/elements/*/value/announced", "S is ignored by RFC 5561, 6"),
    ("rules/init_s0", "/0/*/tlvs/*/value/announced", "S is ignored by RFC 5561, 6"),
    ("rules/upstream_label_mapping", "/0/*/error", "a label by RFC 6389, 4"),
    ("rules/suggested_label_bad", "/0/*/error", "ignored by RFC 3473, 2.5"),
    ("rules/patherr_copies_bad_tspec", "/0/*/error", "returned by RFC 2205, 3.1.7"),
    ("rules/adspec_foreign_service_param_133", "/0/*/error", OWN_NUMBERS),
    ("rules/adspec_foreign_service_param_133", "/0/elements/6/error", OWN_NUMBERS),
    (
        "rules/flowspec_foreign_service_read_as_rspec",
        "/0/elements/4/value/reserved_rate",
        OWN_NUMBERS,
    ),
    ("rules/flowspec_foreign_service_read_as_rspec", "/0/elements/4/value/slack", OWN_NUMBERS),
    (
        "rules/flowspec_foreign_service_read_as_rspec",
        "/0/*/objects/4/value/reserved_rate",
        OWN_NUMBERS,
    ),
    ("rules/flowspec_foreign_service_read_as_rspec", "/0/*/objects/4/value/slack", OWN_NUMBERS),
];

const OWN_NUMBERS: &str = "a parameter from 128 on belongs to its service (RFC 2215, section 1)";

/// The keys of a line that a typed message lacks.
const ENVELOPE: [&str; 8] =
    ["protocol", "frame", "time", "src", "dst", "lsr_id", "label_space", "checksum"];

#[test]
fn every_key_and_value_is_still_there() {
    let (mut faults, mut unused) = (Vec::new(), CORRECTED.to_vec());
    for row in include_str!("../../testdata/release-0.1.0.jsonl").lines() {
        let row: Value = serde_json::from_str(row).unwrap();
        let name = row["name"].as_str().unwrap();
        let input = match row["hex"].as_str() {
            Some(hex) => hex.into(),
            None => std::fs::read(name).unwrap(),
        };
        let old = row["items"].as_array().unwrap().iter().map(with_all_views).collect();
        let new = observe(&input, row["options"].as_str().unwrap_or_default());
        for loss in losses(&old, &new.into()) {
            let covers = |&(input, path, _): &_| input == name && is_match(path, &loss.path);
            unused.retain(|correction| !covers(correction));
            if !CORRECTED.iter().any(covers) {
                faults.push(format!("{name} {}: {}", loss.path, loss.change));
            }
        }
    }
    faults.extend(unused.iter().map(|correction| format!("no longer needed: {correction:?}")));
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

fn is_match(pattern: &str, path: &str) -> bool {
    let (pattern, path) = (pattern.split('/'), path.split('/'));
    pattern.clone().count() == path.clone().count()
        && pattern.zip(path).all(|(wanted, step)| wanted == "*" || wanted == step)
}

/// Puts back the views that the file leaves out, which are those that only repeat the line.
fn with_all_views(item: &Value) -> Value {
    let line = &item["line"];
    let mut views = json!({"line": line, "record": item.get("record").unwrap_or(line)});
    if item["unframed"] == true {
        return views;
    }
    let mut message = line.as_object().unwrap().clone();
    message.retain(|key, _| !ENVELOPE.contains(&key.as_str()));
    views["message"] = item.get("message").cloned().unwrap_or(message.into());

    let listed = line["tlvs"].as_array().or(line["objects"].as_array()).into_iter().flatten();
    let mut elements: Map<_, _> =
        listed.enumerate().map(|(index, element)| (index.to_string(), element.clone())).collect();
    elements.extend(item["elements"].as_object().cloned().unwrap_or_default());
    views["elements"] = elements.into();
    views
}
