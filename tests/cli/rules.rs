//! `rules`, and `check` on the inputs of every rule.

use std::collections::BTreeMap;

use mpls_wire::{ldp, rsvp};
use serde_json::{Value, json};

use crate::run::*;

fn listed() -> BTreeMap<String, Value> {
    let rules = run("rules --json", "").json().into_iter();
    rules.map(|rule| (rule["rule"].as_str().unwrap().into(), rule)).collect()
}

#[test]
fn every_rule_is_listed_once() {
    let (listed, count) = (listed(), ldp::Rule::ALL.len() + rsvp::Rule::ALL.len());
    assert_eq!((listed.len(), run("rules", "").stdout.lines().count()), (count, count));
    let expected = json!({
        "rule": "ldp-fec-one-element", "protocol": "ldp", "level": "warning",
        "spec": "RFC 5036 3.4.1", "text": ldp::Rule::FEC_ONE_ELEMENT.text(),
    });
    assert_eq!(listed["ldp-fec-one-element"], expected);
}

#[test]
fn each_rules_inputs_give_its_finding_and_its_exit_status() {
    let listed = listed();
    let tables = [
        include_str!("../../testdata/rules-ldp.tsv"),
        include_str!("../../testdata/rules-rsvp.tsv"),
    ];
    let mut wrong = Vec::new();
    for row in tables.iter().flat_map(|table| table.lines().skip(1)) {
        let [rule, breaks, keeps, ref dialect @ ..] = Vec::from_iter(row.split('\t'))[..] else {
            panic!("{row}")
        };
        let options = match dialect {
            ["draft-00"] => "--cr-ldp draft-00",
            ["flat-feedback"] => "--flat-feedback",
            _ => "",
        };
        // Text would leave it to a guess which protocol a bad header is of.
        let check = |hex| {
            let file = capture(|file, a, b| match listed[rule]["protocol"] == "ldp" {
                // A stream would wait for the rest.
                true if rule == "ldp-pdu-truncated" => file.udp(a, b, &bytes(hex)),
                true => file.connect(a, b).and_then(|()| file.tcp(a, b, &bytes(hex))),
                false => file.rsvp(a.ip(), b.ip(), &bytes(hex)),
            });
            run(&format!("check --json {options} -"), file)
        };
        let (broken, kept) = (check(breaks), check(keeps));
        let is_it = |found: &Value| {
            ["rule", "level", "spec"].iter().all(|key| found[key] == listed[rule][key])
        };
        let is_found = !broken.json().is_empty() && broken.json().iter().all(is_it);
        if !is_found || broken.status != i32::from(listed[rule]["level"] == "error") {
            wrong.push(format!("{rule} broken: {broken:?}"));
        }
        if (kept.status, &*kept.stdout) != (0, "") {
            wrong.push(format!("{rule} kept: {kept:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
