//! The JSON that the command and the library give for one input.

use std::io::Write;
use std::process::Command;

use mpls_wire::capture::{Reader, Record};
use mpls_wire::ldp::{CrLdp, Dialect};
use serde::Serialize;
use serde_json::{Map, Value, json};

/// An object for each line of `decode --json`: that `line`, and the library's views beside it.
pub fn observe(input: &[u8], options: &str) -> Vec<Value> {
    let dialect = dialect(options);
    let items = Vec::from_iter(Reader::new(input).with_dialect(dialect));
    let lines = decode(input, options);
    assert_eq!(lines.len(), items.len(), "the command prints a line an item");
    let views = lines.into_iter().zip(items).map(|(line, item)| {
        let mut views = match item {
            Ok(record) => views(&record, dialect),
            Err(error) => json!({"record": to_json(&error)}),
        };
        views["line"] = line;
        views
    });
    views.collect()
}

fn dialect(options: &str) -> Dialect {
    let cr_ldp = if options.contains("draft-00") { CrLdp::Draft00 } else { CrLdp::Rfc3212 };
    Dialect::new().with_cr_ldp(cr_ldp).with_flat_feedback(options.contains("--flat-feedback"))
}

fn decode(input: &[u8], options: &str) -> Vec<Value> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(input).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_mpls-wire"));
    command.args(["decode", "--json"]).args(options.split_whitespace()).arg(file.path());
    let text = String::from_utf8(command.output().unwrap().stdout).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The `record`, its typed `message`, and each of its `elements` decoded on its own.
fn views(record: &Record, dialect: Dialect) -> Value {
    let mut views = json!({"record": to_json(record)});
    if let Some(raw) = record.ldp() {
        views["message"] = decoded(raw.decode_with(dialect));
        views["elements"] =
            by_index(raw.tlvs().flatten().map(|tlv| decoded(tlv.decode_with(dialect))));
    } else if let Some(raw) = record.rsvp() {
        views["message"] = decoded(raw.decode());
        views["elements"] =
            by_index(raw.objects().flatten().map(|object| decoded(object.decode())));
    }
    views
}

/// An object, so that the release's file can leave out the items that its line has already.
fn by_index(items: impl Iterator<Item = Value>) -> Value {
    Map::from_iter(items.enumerate().map(|(index, item)| (index.to_string(), item))).into()
}

fn decoded(result: Result<impl Serialize, impl Serialize>) -> Value {
    result.map_or_else(|error| json!({"error": to_json(&error)}), |value| to_json(&value))
}

/// By way of text, since `to_value` would widen an `f32` to other digits than it prints as.
fn to_json(value: &impl Serialize) -> Value {
    serde_json::from_slice(&serde_json::to_vec(value).unwrap()).unwrap()
}
