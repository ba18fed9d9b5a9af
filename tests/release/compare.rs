//! Whether JSON still has all that it had.

use serde_json::{Map, Value, json};

/// A value that is gone or has changed.
#[derive(Debug)]
pub struct Loss {
    /// A JSON pointer, such as `/0/line/tlvs/1/name`.
    pub path: String,
    pub change: String,
}

/// What `new` lacks of `old`.
pub fn losses(old: &Value, new: &Value) -> Vec<Loss> {
    let mut losses = Vec::new();
    compare(old, Some(new), "", &mut losses);
    losses
}

fn compare(old: &Value, new: Option<&Value>, path: &str, losses: &mut Vec<Loss>) {
    match (old, new) {
        (Value::Object(old), Some(Value::Object(new))) => {
            for (key, value) in old.iter().filter(|(key, _)| !is_now_typed(key, old, new)) {
                compare(value, new.get(key), &format!("{path}/{key}"), losses);
            }
        }
        (Value::Array(old), Some(Value::Array(new))) if old.len() == new.len() => {
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                compare(old, Some(new), &format!("{path}/{index}"), losses);
            }
        }
        (Value::String(_), Some(Value::String(_))) if path.ends_with("/error/message") => {}
        _ if Some(old) == new => {}
        _ => {
            let new = new.map_or("gone".into(), Value::to_string);
            losses.push(Loss { path: path.into(), change: format!("{old} is now {new}") });
        }
    }
}

/// What had no name may get one, and an element that gains a `value` loses its `raw`.
fn is_now_typed(key: &str, old: &Map<String, Value>, new: &Map<String, Value>) -> bool {
    match key {
        "name" => old[key] == "Unknown" && new.contains_key(key),
        "raw" => new.contains_key("value"),
        _ => false,
    }
}

#[test]
fn only_additions_pass() {
    let paths = |old, new| Vec::from_iter(losses(&old, &new).into_iter().map(|loss| loss.path));
    for (old, new) in [
        (json!({"a": [{"b": 1}]}), json!({"a": [{"b": 1, "c": 2}], "d": 3})),
        (json!({"name": "Unknown", "raw": "00"}), json!({"name": "New", "value": {}})),
        (json!({"name": "Unknown", "raw": "00"}), json!({"name": "New", "raw": "00"})),
        (json!({"error": {"message": "old"}}), json!({"error": {"message": "new"}})),
    ] {
        assert_eq!(paths(old, new), [""; 0]);
    }
    for (old, new, path) in [
        (json!({"a": [{"b": 1}]}), json!({"a": [{"c": 1}]}), "/a/0/b"),
        (json!({"a": 1}), json!({"a": 1.0}), "/a"),
        (json!({"a": [1]}), json!({"a": [1, 2]}), "/a"),
        (json!({"raw": "00"}), json!({}), "/raw"),
        (json!({"value": 1}), json!({"raw": "01"}), "/value"),
        (json!({"name": "Old", "raw": "00"}), json!({"name": "New", "value": {}}), "/name"),
        (json!({"message": "old"}), json!({"message": "new"}), "/message"),
        (json!({"error": {"message": "old"}}), json!({"error": {}}), "/error/message"),
    ] {
        assert_eq!(paths(old, new), [path]);
    }
}
