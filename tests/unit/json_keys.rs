//! Writes the manual's reference of JSON keys from the vectors.

use core::cell::RefCell;
use std::borrow::ToOwned;
use std::collections::BTreeMap;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use serde_json::Value;

use super::manual::assert_page;
use super::support::{for_generated, json_of};
use super::{ldp, rsvp};
use crate::ldp::typed::table::TlvKind;
use crate::ldp::{Tlv, TlvValue};
use crate::rsvp::typed::table::ObjectKind;
use crate::rsvp::{Object, ObjectValue, RawObject};

/// The table of the elements that stand under `key` in `parent`.
fn table_of(parent: &str, key: &str) -> &'static str {
    match (parent, key) {
        ("FEC", _) | (_, "element" | "wildcards") => "FEC elements",
        ("LDP MP Status", _) => "Multipoint status",
        (_, "opaque") => "Opaque values",
        ("Traffic", _) => "Draft-00 traffic parameters",
        ("Constraint-Based Route", _) => "Draft-00 hops",
        (_, "parameters") => "Interface parameters",
        (_, "transport") => "Transport LSPs",
        (_, "tunnels") => "Upstream tunnels",
        ("RSVP_HOP" | "ERROR_SPEC" | "Node Exclusions" | "Link Exclusions", _) => {
            "Interface IDs and crankback"
        }
        (_, "interfaces") => "Interface IDs",
        (_, "sub_tlvs") => "Link feedback",
        (_, "scopes") => "MAC flush scopes",
        ("PW Switching Point PE", _) => "Switching point details",
        ("NAK", _) => "NAK details",
        ("Returned TLVs", _) => "TLVs",
        ("Explicit Route", _) => "Hops",
        ("RECORD_ROUTE" | "SECONDARY_RECORD_ROUTE", _) => "Recorded hops",
        ("PRIMARY_PATH_ROUTE", _) => "Primary hops",
        (_, "hops") => "Explicit hops",
        (_, "exclusions") => "Exclusions",
        (_, "fragments[].parameters") => "IntServ parameters",
        ("SENDER_TSPEC" | "FLOWSPEC", _) => "Ethernet TLVs",
        ("LSP_TUNNEL_INTERFACE_ID", _) => "Tunnel interface TLVs",
        (_, "tlvs") => "Attribute TLVs",
        ("PROTECTION" | "Protection", _) => "Egress subobjects",
        ("GENERALIZED_UNI", _) => "UNI subobjects",
        (_, "properties") => "Juniper's properties",
        (_, "objects") => "Objects",
        _ => panic!("no table for `{key}` in {parent}"),
    }
}

/// Each key of an element, with an example of its value.
type Keys = BTreeMap<String, String>;

/// Elements by number and name, and then by C-Type if they have one.
type Table = BTreeMap<(u64, String), BTreeMap<Option<u64>, Keys>>;

/// Each table with its title, in the order met.
#[derive(Default)]
struct Tables(Vec<(&'static str, Table)>);

impl Tables {
    fn add(&mut self, table: &'static str, element: &Value) {
        let index = self.0.iter().position(|(title, _)| *title == table).unwrap_or_else(|| {
            self.0.push((table, BTreeMap::new()));
            self.0.len() - 1
        });
        let number = element.get("type").unwrap_or(&element["class"]).as_u64().unwrap();
        let name = element["name"].as_str().unwrap();
        let is_outer = ["TLVs", "Objects"].contains(&table);
        let Some(fields) = (if is_outer { &element["value"] } else { element }).as_object() else {
            return;
        };
        let mut keys = Keys::new();
        for (key, value) in fields {
            if is_outer || !["type", "name"].contains(&key.as_str()) {
                self.note(name, key, value, &mut keys);
            }
        }
        if name != "Unknown" && (table == "Opaque values" || !fields.contains_key("raw")) {
            let c_type = element["c_type"].as_u64().filter(|_| is_outer);
            let forms = self.0[index].1.entry((number, name.to_owned())).or_default();
            let known = forms.entry(c_type).or_default();
            for (key, example) in keys {
                keep_better(known, &key, example);
            }
        }
    }

    fn note(&mut self, parent: &str, key: &str, value: &Value, keys: &mut Keys) {
        let is_element =
            |it: &Value| it.get("name").is_some() && it.get("type").or(it.get("class")).is_some();
        let items = value.as_array().map_or(core::slice::from_ref(value), Vec::as_slice);
        match value {
            _ if items.first().is_some_and(is_element) => {
                let table = table_of(parent, key);
                items.iter().for_each(|item| self.add(table, item));
                let anchor = table.to_lowercase().replace(' ', "-").replace('\'', "");
                let kind = if value.is_array() { "list" } else { "one" };
                keep_better(keys, key, format!("{kind} of [{table}](#{anchor})"));
            }
            Value::Object(fields) => {
                fields
                    .iter()
                    .for_each(|(inner, it)| self.note(parent, &format!("{key}.{inner}"), it, keys));
            }
            Value::Array(_) if items.first().is_some_and(Value::is_object) => {
                items.iter().for_each(|item| self.note(parent, &format!("{key}[]"), item, keys));
            }
            Value::Array(_) if items.len() > 2 => {
                keep_better(keys, key, format!("`[{}, {}, ...]`", items[0], items[1]));
            }
            _ if key.ends_with("other_flags") => {}
            Value::Bool(_) => keep_better(keys, key, "flag".to_string()),
            _ => keep_better(keys, key, format!("`{value}`")),
        }
    }

    fn text(&self, is_ldp: bool) -> String {
        let table = |(title, elements): &(&str, Table)| {
            let mut text = format!(
                "### {title}

| number | name | keys |
|---|---|---|
"
            );
            for ((number, name), forms) in elements {
                let is_hex = is_ldp && ["TLVs", "Hops"].contains(title);
                let number = if is_hex { format!("{number:#06x}") } else { number.to_string() };
                for (c_types, keys) in alike(forms) {
                    text += &format!(
                        "| {number}{c_types} | {name} | {} |
",
                        cell(keys)
                    );
                }
            }
            text
        };
        Vec::from_iter(self.0.iter().map(table)).join("\n")
    }
}

/// Puts together the C-Types that have the same keys, as in `/1, 2`.
fn alike(forms: &BTreeMap<Option<u64>, Keys>) -> Vec<(String, &Keys)> {
    let mut rows: Vec<(String, &Keys)> = Vec::new();
    for (c_type, keys) in forms {
        match (c_type, rows.iter_mut().find(|row| row.1.keys().eq(keys.keys()))) {
            (Some(c_type), Some(row)) => row.0 += &format!(", {c_type}"),
            _ => rows.push((c_type.map_or(String::new(), |it| format!("/{it}")), keys)),
        }
    }
    rows
}

/// Keeps the first example that shows something.
fn keep_better(keys: &mut Keys, key: &str, example: String) {
    let known = keys.entry(key.to_owned()).or_default();
    if ["", "`[]`", "`\"\"`", "`null`"].contains(&known.as_str()) {
        *known = example;
    }
}

fn cell(keys: &Keys) -> String {
    let is_shown_inside =
        |key: &str| keys.keys().any(|other| other.starts_with(&format!("{key}[]")));
    let (flags, others): (Vec<_>, Vec<_>) = keys
        .iter()
        .filter(|(key, _)| !is_shown_inside(key))
        .partition(|(_, example)| *example == "flag");
    let mut parts =
        Vec::from_iter(others.iter().map(|(key, example)| format!("`{key}`: {example}")));
    if !flags.is_empty() {
        let names = Vec::from_iter(flags.iter().map(|(key, _)| format!("`{key}`")));
        parts.push(format!("true or false: {}", names.join(", ")));
    }
    parts.join("; ")
}

#[test]
fn the_page_of_json_keys_matches_the_vectors() {
    let (mut tlvs, mut objects) = (Tables::default(), Tables::default());
    for tlv in [ldp::tlvs::Vectors::all().1, ldp::fecs::all().1].concat() {
        tlvs.add("TLVs", &tlv);
    }
    for bytes in rsvp::objects::Vectors::all() {
        objects.add("Objects", &json_of(&RawObject::parse(&bytes).unwrap()));
    }
    // An element's vector may lack an optional key, or be in another element's test.
    let (tlvs, objects) = (RefCell::new(tlvs), RefCell::new(objects));
    for &kind in TlvKind::ALL {
        for_generated(128, |g| {
            tlvs.borrow_mut().add("TLVs", &json_of(&Tlv::new(TlvValue::generate_kind(kind, g))));
        });
    }
    for &kind in ObjectKind::ALL {
        for_generated(128, |g| {
            let object = Object::new(ObjectValue::generate_kind(kind, g));
            objects.borrow_mut().add("Objects", &json_of(&object));
        });
    }
    let (tlvs, objects) = (tlvs.into_inner(), objects.into_inner());
    assert_page("json.md", &tlvs.text(true), &objects.text(false));
}
