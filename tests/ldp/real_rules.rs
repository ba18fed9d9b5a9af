//! Which rules real routers break, and that our own samples break none.

#![cfg(feature = "capture")]

use std::collections::BTreeSet;
use std::path::Path;

use mpls_wire::capture::Reader;

/// Each capture in `folder` with each rule that is broken in it.
fn broken_in(folder: &str) -> Vec<String> {
    let (mut broken, mut pdus) = (BTreeSet::new(), 0);
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).read_dir().unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        if !name.contains(".pcap") {
            continue;
        }
        for record in Reader::open(&path).unwrap().flatten() {
            // Each message has a record, so a PDU is checked at its first.
            let is_first = record.ldp().is_some_and(|raw| raw.offset() == 10);
            if let Some(pdu) = record.ldp_pdu().filter(|_| is_first) {
                pdus += 1;
                broken.extend(pdu.violations().map(|it| format!("{name} {}", it.rule())));
            }
        }
    }
    assert!(pdus > 0, "{folder}");
    broken.into_iter().collect()
}

#[test]
fn our_own_captures_break_no_rule() {
    // The FRR tests send an unknown message on purpose, to see that all before it was accepted.
    assert_eq!(broken_in("testdata"), ["frr-peering.pcap ldp-unknown-message"]);
}

#[test]
#[ignore = "needs ../shared/captures"]
fn captures_have_only_their_vendors_tlvs_and_one_corrupt_frame() {
    let expected = [
        // Huawei's TLV 0x0900 and Cisco's 0x0405, both with U set.
        "huawei-ldp-basic.pcap ldp-unknown-tlv",
        "huawei-ldp-label-exchange.pcap ldp-unknown-tlv",
        "huawei-ldp-pe2.pcap ldp-unknown-tlv",
        "nasgns-ldp-r5-r1.pcap ldp-unknown-tlv",
        "netlessons-ldp-neighbor-adjacency.pcapng ldp-unknown-tlv",
        // Frame 7 was damaged on its way.
        "packetlife-ldp-pw-ethernet-framerelay.pcap ldp-pw-parameter-length",
    ];
    assert_eq!(broken_in("../shared/captures"), expected);
}

#[test]
#[ignore = "needs ../shared/recordings"]
fn freertr_only_sends_its_pw_status_with_u_clear() {
    let expected = [
        "freertr-in-band-mldp.pcap ldp-pw-tlv-bits",
        "freertr-p2mp-ldp.pcap ldp-pw-tlv-bits",
        "freertr-pseudowire.pcap ldp-pw-tlv-bits",
    ];
    assert_eq!(broken_in("../shared/recordings"), expected);
}
