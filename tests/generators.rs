//! The generators vary each field of each element, and hand out the values that they built from.

#![cfg(all(feature = "arbitrary", feature = "serde"))]

use std::collections::{BTreeMap, BTreeSet};

use arbitrary::Unstructured;
use mpls_wire::{ldp, rsvp};
use rand::{RngCore, SeedableRng};
use serde_json::Value;

/// The values that each field has had, by the name of its element and its path in that.
#[derive(Default)]
struct Fields(BTreeMap<String, BTreeSet<String>>);

impl Fields {
    /// Notes each of a message's TLVs or objects.
    fn note_each(&mut self, elements: &Value) {
        for element in elements.as_array().unwrap() {
            // A secondary route has the generators of a main one, and is drawn less often.
            let name = element["name"].as_str().unwrap().trim_start_matches("SECONDARY_");
            self.note(name, &element["value"]);
        }
    }

    fn note(&mut self, path: &str, value: &Value) {
        match value {
            // What a reverse LSP holds has the generators of a message's own objects.
            _ if path == "REVERSE_LSP.objects" => self.note_each(value),
            Value::Array(items) => items.iter().for_each(|item| self.note(path, item)),
            Value::Object(fields) => {
                // So it is with a protection subobject and its object.
                let is_protection = path.ends_with("ROUTE.hops") && fields["type"] == 37;
                let path = if is_protection { "PROTECTION" } else { path };
                fields.iter().for_each(|(key, value)| self.note(&format!("{path}.{key}"), value));
            }
            leaf => _ = self.0.entry(path.into()).or_default().insert(leaf.to_string()),
        }
    }

    fn constant(&self) -> Vec<&str> {
        self.0.iter().filter(|(_, values)| values.len() == 1).map(|(path, _)| &**path).collect()
    }
}

fn for_inputs(mut generate: impl FnMut(&mut Unstructured<'_>) -> arbitrary::Result<()>) {
    let (mut random, mut input) = (rand_pcg::Pcg32::seed_from_u64(646), [0; 2048]);
    for _ in 0..4000 {
        random.fill_bytes(&mut input);
        generate(&mut Unstructured::new(&input)).unwrap();
    }
}

#[test]
fn ldp_fields_vary() {
    let mut fields = Fields::default();
    for_inputs(|input| {
        let dialect = input.arbitrary()?;
        ldp::ArbitraryPdu::with_messages(input, dialect, |generated, built| {
            let messages = ldp::Pdu::parse(generated.as_bytes()).unwrap().messages();
            let parsed = messages.map(|raw| raw.unwrap().decode_with(dialect).unwrap());
            assert_eq!(parsed.collect::<Vec<_>>(), built);
            for message in
                built.iter().filter(|message| !matches!(message, ldp::Message::Private(_)))
            {
                fields.note_each(&serde_json::to_value(message).unwrap()["tlvs"]);
            }
        })
    });
    // The generator keeps these at their usual value, which for most is the only valid one.
    let fixed = [
        "Acceptable Label Set.label_type",
        "Common Session Parameters.version",
        "Disconnect Code.code",
        "Disconnect Code.name",
        "Dynamic Capability Announcement.announced",
        "FEC.elements.agi.type",
        "FEC.elements.transport.opaque.name",
        "FEC.elements.transport.opaque.type",
        "ICCP Capability.major_version",
        "ICCP Capability.minor_version",
        "IPv4 Interface ID.tunnels.opaque.name",
        "IPv4 Interface ID.tunnels.opaque.type",
        "IPv6 Interface ID.tunnels.opaque.name",
        "IPv6 Interface ID.tunnels.opaque.type",
        "Label Set.label_type",
        "Link Feedback.withheld",
        "Multi-Topology Capability.wildcards.fec_type",
        "Multi-Topology Capability.wildcards.name",
        "Multi-Topology Capability.wildcards.topology",
        "Multi-Topology Capability.wildcards.type",
        "PW Switching Point PE.details.agi.type",
        "PW Switching Point PE.details.circuit_id",
        "State Advertisement Control.announced",
        "Typed Wildcard FEC Capability.announced",
        "Upstream Label Assignment Capability.announced",
    ];
    assert_eq!(fields.constant(), fixed);
    assert!(fields.0["Label Set.label_type"].contains(&0x0825.to_string()));
    assert!(fields.0["FEC.elements.prefix"].iter().any(|prefix| prefix.ends_with("/24\"")));
}

#[test]
fn rsvp_fields_vary() {
    let mut fields = Fields::default();
    for_inputs(|input| {
        rsvp::ArbitraryMessage::with_messages(input, |generated, built| {
            let parsed = match rsvp::RawMessage::parse(generated.as_bytes()).unwrap().decode() {
                Ok(rsvp::Message::Bundle(bundle)) => {
                    bundle.messages().map(|raw| raw.decode()).collect()
                }
                alone => alone.map(|message| vec![message]),
            };
            assert_eq!(parsed.unwrap(), built);
            for message in built {
                fields.note_each(&serde_json::to_value(message).unwrap()["objects"]);
            }
        })
    });
    // The generator keeps these at their usual value, which for most is the only valid one.
    let fixed = [
        "ACCEPTABLE_LABEL_SET.label_type",
        "ASSOCIATION.summary_frr.message_id.flags.ack_desired",
        "ASSOCIATION.summary_frr.message_id.flags.recovery_path",
        "EXPLICIT_ROUTE.hops.tlvs.name",
        "EXPLICIT_ROUTE.hops.tlvs.type",
        "FLOWSPEC.profile",
        "FLOWSPEC.tlvs.name",
        "FLOWSPEC.tlvs.type",
        "LABEL_SET.label_type",
        "LSP_ATTRIBUTES.tlvs.name",
        "LSP_ATTRIBUTES.tlvs.type",
        "LSP_REQUIRED_ATTRIBUTES.tlvs.name",
        "LSP_REQUIRED_ATTRIBUTES.tlvs.type",
        "MESSAGE_ID.flags.recovery_path",
        "MESSAGE_ID_ACK.flags.ack_desired",
        "MESSAGE_ID_LIST.flags.ack_desired",
        "PROTECTION.loose",
        "PROTECTION.name",
        "PROTECTION.type",
        "SENDER_TSPEC.profile",
        "SENDER_TSPEC.service",
        "SENDER_TSPEC.tlvs.name",
        "SENDER_TSPEC.tlvs.type",
    ];
    assert_eq!(fields.constant(), fixed);
}
