//! Agreement with tshark, value by value, on real captures and on what this crate builds.

mod fields;

use std::collections::{BTreeMap, BTreeSet};
use std::net::IpAddr;
use std::path::Path as FilePath;
use std::process::Command;

use arbitrary::Unstructured;
use mpls_wire::capture::{Protocol, Reader, Writer};
use rand::{RngCore, SeedableRng};
use serde_json::{Value, json};

use self::fields::{FIELDS, is_beyond_tshark};
use crate::*;

/// The values of each of tshark's fields in one message, in wire order.
type Values = BTreeMap<&'static str, Vec<Value>>;

const HEADER: [(&str, &str); 3] =
    [("msg", "type"), ("sending_ttl", "send_ttl"), ("object", "objects.class")];

/// What the dotted `path` leads to, in every item of each array on the way. A step such as `1,2`
/// keeps the subobjects of those types.
fn at<'v>(value: &'v Value, path: &str) -> Vec<&'v Value> {
    let (key, rest) = path.split_once('.').unwrap_or((path, ""));
    match value {
        Value::Array(items) => items.iter().flat_map(|item| at(item, path)).collect(),
        _ if path.is_empty() => vec![value],
        _ if key.starts_with(char::is_numeric) => {
            let is_listed = key.split(',').any(|code| value["type"].as_u64() == code.parse().ok());
            if is_listed { at(value, rest) } else { Vec::new() }
        }
        _ => value.get(key).map_or(Vec::new(), |inner| at(inner, rest)),
    }
}

fn ours(raw: RawMessage<'_>) -> Values {
    let message = serde_json::to_value(raw).unwrap();
    let mut values: Values =
        HEADER.map(|(name, path)| (name, at(&message, path).into_iter().cloned().collect())).into();
    for object in at(&message, "objects") {
        assert!(object.get("raw").is_none(), "left raw: {object}");
        for field in FIELDS {
            if let Some(found) = field.values(object) {
                values.entry(field.name).or_default().extend(found);
            }
        }
    }
    values
}

/// Whether tshark's `text` says the same as our `value`.
fn agrees(value: &Value, text: &str) -> bool {
    let integer =
        text.strip_prefix("0x").map_or(text.parse().ok(), |hex| u64::from_str_radix(hex, 16).ok());
    match value {
        Value::Bool(flag) => integer == Some(u64::from(*flag)),
        Value::Number(number) if number.is_u64() => number.as_u64() == integer,
        // tshark prints six digits.
        Value::Number(number) => {
            let (ours, theirs) = (number.as_f64().unwrap(), text.parse().unwrap_or(f64::NAN));
            (ours - theirs).abs() <= ours.abs() * 1e-5
        }
        Value::String(string) => {
            // tshark gives some addresses as a number, or as bytes.
            string == text
                || match string.parse() {
                    Ok(IpAddr::V4(address)) => {
                        integer == Some(address.to_bits().into())
                            || text == format!("{:08x}", address.to_bits())
                    }
                    Ok(IpAddr::V6(address)) => text == format!("{:032x}", address.to_bits()),
                    Err(_) => false,
                }
        }
        _ => false,
    }
}

fn tshark(file: &FilePath, arguments: &[&str]) -> String {
    let output =
        Command::new("tshark").args(["-n", "-Y", "rsvp", "-r"]).arg(file).args(arguments).output();
    let output = output.expect("tshark is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// Checks the `messages` of `file` against tshark, and returns the fields that had values.
fn compare(file: &FilePath, messages: &[Vec<u8>]) -> BTreeSet<&'static str> {
    let names: BTreeSet<_> =
        FIELDS.iter().map(|field| field.name).chain(HEADER.map(|row| row.0)).collect();
    let options: Vec<_> = names.iter().map(|name| format!("-ersvp.{name}")).collect();
    let arguments: Vec<_> =
        options.iter().map(String::as_str).chain(["-Tfields", "-Eaggregator=\x1f"]).collect();
    let (table, tree) = (tshark(file, &arguments), tshark(file, &["-Orsvp"]));
    let checksums: Vec<_> =
        tree.lines().filter(|line| line.contains("Message Checksum:")).collect();
    assert_eq!((table.lines().count(), checksums.len()), (messages.len(), messages.len()));

    let (mut compared, mut faults) = (BTreeSet::new(), BTreeMap::new());
    for ((bytes, line), checksum) in messages.iter().zip(table.lines()).zip(checksums) {
        let raw = RawMessage::parse(bytes).unwrap();
        let first = raw.objects().next().map(|object| object.unwrap().object_type());
        let mut fault = |name, text| _ = faults.entry((first, name)).or_insert(text);
        if checksum.contains("[correct]") != (raw.checksum() == Checksum::Valid) {
            fault("checksum", format!("{checksum} in {raw}"));
        }
        let values = ours(raw);
        for (&name, cell) in names.iter().zip(line.split('\t')) {
            let Some(ours) = values.get(name) else { continue };
            let theirs: Vec<_> = cell.split_terminator('\x1f').collect();
            if ours.len() != theirs.len()
                || !ours.iter().zip(&theirs).all(|(value, text)| agrees(value, text))
            {
                fault(name, format!("{name}: {} against {theirs:?} in {raw}", json!(ours)));
            }
            compared.extend((!ours.is_empty()).then_some(name));
        }
    }
    assert!(faults.is_empty(), "{}", Vec::from_iter(faults.into_values()).join("\n"));
    compared
}

#[test]
#[ignore = "needs tshark and ../shared/captures"]
fn real_captures_agree_and_encode_back() {
    let (mut count, mut invalid) = (0, 0);
    for entry in
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/captures")).unwrap()
    {
        let file = entry.unwrap().path();
        if !file.extension().is_some_and(|extension| extension == "pcap" || extension == "pcapng") {
            continue;
        }
        let records = Reader::open(&file)
            .unwrap()
            .flatten()
            .filter(|record| record.protocol() == Protocol::Rsvp);
        let messages: Vec<_> = records.map(|record| record.as_bytes().to_vec()).collect();
        for bytes in &messages {
            let raw = RawMessage::parse(bytes).unwrap();
            let message = raw.decode().unwrap();
            assert!(
                !matches!(message, Message::Unknown(_)) && !raw.to_string().contains("raw "),
                "{raw:#}"
            );
            assert_eq!(encoded(&message), raw);
            invalid += usize::from(Receiver::new().receive(raw) != Verdict::Process(message));
        }
        if !messages.is_empty() {
            compare(&file, &messages);
        }
        count += messages.len();
    }
    // The one that is refused has a wrong checksum.
    assert_eq!((count, invalid), (136, 1));
}

#[test]
#[ignore = "needs tshark"]
fn tshark_reads_back_what_is_built() {
    let mut random = rand_pcg::Pcg32::seed_from_u64(46);
    let mut messages = Vec::new();
    for _ in 0..2000 {
        let mut input = [0; 1500];
        random.fill_bytes(&mut input);
        let generated: ArbitraryMessage = Unstructured::new(&input).arbitrary().unwrap();
        let raw = RawMessage::parse(generated.as_bytes()).unwrap();
        // Each goes alone, so that one which tshark misreads cannot hide the others.
        for object in raw.objects().map(|object| object.unwrap().decode().unwrap()) {
            if !is_beyond_tshark(&serde_json::to_value(object).unwrap()) {
                // It reads 4 bytes past an aggregate session, so that cannot end a message.
                let is_aggregate =
                    matches!(object.value, ObjectValue::Session(Session::Aggregate(_)));
                let alone = CustomMessage::new(raw.message_type())
                    .with_send_ttl(raw.send_ttl())
                    .append(object)
                    .append(is_aggregate.then_some(TimeValues::new(1)));
                messages.push(encoded(&alone).as_bytes().to_vec());
            }
        }
    }

    let file = tempfile::NamedTempFile::new().unwrap();
    let mut writer = Writer::create(file.path()).unwrap();
    for bytes in &messages {
        writer.rsvp([192, 0, 2, 1].into(), [192, 0, 2, 2].into(), bytes).unwrap();
    }
    writer.finish().unwrap();
    let compared = compare(file.path(), &messages);
    let idle: Vec<_> =
        FIELDS.iter().map(|field| field.name).filter(|name| !compared.contains(name)).collect();
    assert!(idle.is_empty(), "never compared: {idle:?}");
}
