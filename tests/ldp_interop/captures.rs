//! Real routers' LDP: decoded, written again, and compared with tshark.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;

use mpls_wire::capture::{Protocol, Reader, Record};
use mpls_wire::ldp::TlvValue;
use serde_json::Value;

use crate::reencoded;

/// The one frame that was damaged on its way; a later one sends it again.
const CORRUPT: (&str, u64) = ("packetlife-ldp-pw-ethernet-framerelay.pcap", 7);

/// tshark's fields under `ldp.msg.tlv.`, each with its TLV's type and the path to it in our JSON.
/// A `*` stands for each item of an array.
const FIELDS: &[(&str, u16, &str)] = &[
    ("fec.type", 0x0100, "elements/*/type"),
    ("fec.pw.controlword", 0x0100, "elements/*/control_word"),
    ("fec.pw.pwtype", 0x0100, "elements/*/pw_type"),
    ("fec.pw.groupid", 0x0100, "elements/*/group_id"),
    ("fec.pw.pwid", 0x0100, "elements/*/pw_id"),
    ("fec.vc.intparam.id", 0x0100, "elements/*/parameters/*/type"),
    ("fec.vc.intparam.mtu", 0x0100, "elements/*/parameters/*/mtu"),
    ("fec.vc.intparam.vccv.cctype_cw", 0x0100, "elements/*/parameters/*/channels/control_word"),
    ("fec.vc.intparam.vccv.cctype_mplsra", 0x0100, "elements/*/parameters/*/channels/router_alert"),
    ("fec.vc.intparam.vccv.cctype_ttl1", 0x0100, "elements/*/parameters/*/channels/ttl_expiry"),
    ("fec.vc.intparam.vccv.cvtype_icmpping", 0x0100, "elements/*/parameters/*/checks/icmp_ping"),
    ("fec.vc.intparam.vccv.cvtype_lspping", 0x0100, "elements/*/parameters/*/checks/lsp_ping"),
    ("addrl.addr_family", 0x0101, "family"),
    ("addrl.addr", 0x0101, "addresses/*"),
    ("hc.value", 0x0103, "count"),
    ("pv.lsrid", 0x0104, "lsr_ids/*"),
    ("generic.label", 0x0200, "label"),
    ("status.ebit", 0x0300, "fatal"),
    ("status.fbit", 0x0300, "forward"),
    ("status.data", 0x0300, "code"),
    ("status.msg.id", 0x0300, "message_id"),
    ("status.msg.type", 0x0300, "message_type"),
    ("hello.hold", 0x0400, "hold_time"),
    ("hello.targeted", 0x0400, "targeted"),
    ("hello.requested", 0x0400, "request_targeted"),
    ("hello.gtsm", 0x0400, "gtsm"),
    ("ipv4.taddr", 0x0401, "address"),
    ("hello.cnf_seqno", 0x0402, "number"),
    ("sess.ver", 0x0500, "version"),
    ("sess.ka", 0x0500, "keepalive_time"),
    ("sess.advbit", 0x0500, "downstream_on_demand"),
    ("sess.ldetbit", 0x0500, "loop_detection"),
    ("sess.pvlim", 0x0500, "path_vector_limit"),
    ("sess.mxpdu", 0x0500, "max_pdu_length"),
    ("pwstatus.code.pwnotforward", 0x096A, "not_forwarding"),
    ("pwstatus.code.pwlacingressrecvfault", 0x096A, "attachment_receive_fault"),
    ("pwstatus.code.pwlacegresstransfault", 0x096A, "attachment_transmit_fault"),
    ("pwstatus.code.pwpsnpwingressrecvfault", 0x096A, "network_receive_fault"),
    ("pwstatus.code.pwpsnpwegresstransfault", 0x096A, "network_transmit_fault"),
];

/// Strings of ours that tshark gives as two fields: those, the separator, the type and the path.
const PAIRS: &[([&str; 2], char, u16, &str)] = &[
    (["fec.pfval", "fec.len"], '/', 0x0100, "elements/*/prefix"),
    (["sess.rxlsr", "sess.rxls"], ':', 0x0500, "receiver"),
];

/// Each field's values in wire order, by frame and by tshark's name for the field.
type Values = BTreeMap<(u64, String), Vec<String>>;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn shared_captures() -> Vec<PathBuf> {
    let files =
        root().join("../shared/captures").read_dir().unwrap().map(|entry| entry.unwrap().path());
    files.filter(|file| file.extension().is_some_and(|extension| extension != "tsv")).collect()
}

fn is_corrupt(file: &Path, frame: u64) -> bool {
    file.ends_with(CORRUPT.0) && frame == CORRUPT.1
}

fn records(file: &Path) -> impl Iterator<Item = Record> {
    let records = Reader::open(file).unwrap().map(Result::unwrap);
    records.filter(|record| record.protocol() == Protocol::Ldp)
}

/// Checks that each PDU comes back from its typed values. Counts messages, and notes raw types.
fn check_round_trips(file: &Path, raw_types: &mut BTreeSet<u16>) -> usize {
    let mut count = 0;
    for record in records(file).filter(|record| !is_corrupt(file, record.origin().frame.unwrap())) {
        let (message, pdu) = (record.ldp().unwrap(), record.ldp_pdu().unwrap());
        if record.name().is_none() {
            raw_types.insert(record.message_type());
        }
        if message.offset() == 10 {
            assert_eq!(reencoded(pdu).unwrap(), pdu.as_bytes(), "{file:?} {}", record.origin());
        }
        for tlv in message.tlvs().map(|tlv| tlv.unwrap().decode().unwrap()) {
            if matches!(tlv.value, TlvValue::Unknown(_) | TlvValue::Private(_)) {
                raw_types.insert(tlv.tlv_type().0);
            }
        }
        count += 1;
    }
    count
}

#[test]
fn the_recorded_peering_with_frr_decodes_and_encodes_back() {
    let (file, mut raw_types) = (root().join("testdata/frr-peering.pcap"), BTreeSet::new());
    check_round_trips(&file, &mut raw_types);
    // The unknown message with which the test draws an answer from FRR.
    assert_eq!(raw_types, [0x0AAA].into());
    let names: BTreeSet<_> = records(&file).filter_map(|record| record.name()).collect();
    let expected = [
        "Address",
        "Hello",
        "Initialization",
        "KeepAlive",
        "Label Mapping",
        "Notification",
        "Query",
    ];
    assert_eq!(names, expected.into());
}

#[test]
#[ignore = "needs ../shared/captures"]
fn every_message_encodes_back_and_only_private_tlvs_stay_raw() {
    let mut raw_types = BTreeSet::new();
    let count: usize =
        shared_captures().iter().map(|file| check_round_trips(file, &mut raw_types)).sum();
    assert_eq!(count, 103_076);
    assert_eq!(raw_types, [0x0405, 0x0900].into());
}

fn select<'v>(value: &'v Value, path: &str) -> Vec<&'v Value> {
    path.split('/').fold(vec![value], |values, step| match step {
        "*" => values.into_iter().filter_map(Value::as_array).flatten().collect(),
        key => values.into_iter().filter_map(|value| value.get(key)).collect(),
    })
}

fn text(value: &Value) -> String {
    match value {
        Value::Bool(set) => u8::from(*set).to_string(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}

fn ours(file: &Path) -> Values {
    let mut values = Values::new();
    for record in records(file) {
        let json = serde_json::to_value(&record).unwrap();
        let frame = json["frame"].as_u64().unwrap();
        let mut add = |field: &str, value: String| {
            values.entry((frame, format!("ldp.{field}"))).or_default().push(value)
        };
        if record.ldp().unwrap().offset() == 10 {
            add("hdr.ldpid.lsr", text(&json["lsr_id"]));
            add("hdr.ldpid.lsid", text(&json["label_space"]));
        }
        for (field, key) in [("msg.type", "type"), ("msg.id", "id"), ("msg.ubit", "u")] {
            add(field, text(&json[key]));
        }
        for tlv in select(&json, "tlvs/*") {
            add("msg.tlv.type", text(&tlv["type"]));
            add(
                "msg.tlv.unknown",
                (2 * u8::from(tlv["u"] == true) + u8::from(tlv["f"] == true)).to_string(),
            );
            let mut add = |field, value| add(&format!("msg.tlv.{field}"), value);
            for &(field, _, path) in FIELDS.iter().filter(|row| tlv["type"] == row.1) {
                select(&tlv["value"], path).into_iter().for_each(|value| add(field, text(value)));
            }
            for &([first, second], separator, _, path) in
                PAIRS.iter().filter(|row| tlv["type"] == row.2)
            {
                for value in select(&tlv["value"], path) {
                    let (left, right) = value.as_str().unwrap().rsplit_once(separator).unwrap();
                    add(first, left.into());
                    add(second, right.into());
                }
            }
        }
    }
    values
}

fn tshark_fields() -> Vec<String> {
    let in_tlvs = FIELDS.iter().map(|row| row.0).chain(PAIRS.iter().flat_map(|row| row.0));
    let in_tlvs = in_tlvs.chain(["type", "unknown"]).map(|field| format!("ldp.msg.tlv.{field}"));
    let headers = ["hdr.ldpid.lsr", "hdr.ldpid.lsid", "msg.type", "msg.id", "msg.ubit"];
    headers.iter().map(|field| format!("ldp.{field}")).chain(in_tlvs).collect()
}

fn tsharks(file: &Path) -> Values {
    let fields = tshark_fields();
    let output = Command::new("tshark")
        .args(["-n", "-Y", "ldp && !icmp", "-T", "fields", "-e", "frame.number", "-r"])
        .arg(file)
        .args(fields.iter().flat_map(|field| ["-e", field]))
        .output()
        .expect("tshark");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let plain = |value: &str| match (value, value.strip_prefix("0x")) {
        (_, Some(digits)) => u64::from_str_radix(digits, 16).unwrap().to_string(),
        ("True", _) => "1".into(),
        ("False", _) => "0".into(),
        _ => value.to_owned(),
    };
    let mut values = Values::new();
    for line in String::from_utf8(output.stdout).unwrap().lines() {
        let (frame, cells) = line.split_once('\t').unwrap();
        for (field, cell) in
            fields.iter().zip(cells.split('\t')).filter(|(_, cell)| !cell.is_empty())
        {
            values.insert(
                (frame.parse().unwrap(), field.clone()),
                cell.split(',').map(plain).collect(),
            );
        }
    }
    values
}

#[test]
#[ignore = "needs tshark and ../shared/captures"]
fn tshark_finds_the_same_messages_and_values() {
    let (mut compared, mut differences) = (BTreeMap::new(), Vec::new());
    for file in shared_captures() {
        let (ours, theirs) = (ours(&file), tsharks(&file));
        let keys: BTreeSet<_> = ours.keys().chain(theirs.keys()).collect();
        for key in keys.into_iter().filter(|(frame, _)| !is_corrupt(&file, *frame)) {
            match (ours.get(key), theirs.get(key)) {
                (Some(a), Some(b)) if a == b => {
                    *compared.entry(key.1.clone()).or_insert(0) += a.len()
                }
                (a, b) => differences.push(format!("{file:?} {key:?}: ours {a:?}, tshark's {b:?}")),
            }
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
    println!("{} messages, {} values", compared["ldp.msg.type"], compared.values().sum::<usize>());
    let idle: Vec<_> =
        tshark_fields().into_iter().filter(|field| !compared.contains_key(field)).collect();
    assert!(idle.is_empty(), "never compared: {idle:?}");
}
