//! Real routers' captures, which are kept beside the repository.

use std::path::Path;

use mpls_wire::capture::{Protocol, Reader, Record};

use crate::build::{SENDER, pcap};
use crate::seen::{Seen, read};

#[test]
#[ignore = "needs ../shared/captures"]
fn every_capture_decodes_and_only_the_known_faults_are_found() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/captures");
    let (mut files, mut rsvp, mut faults) = (0, 0, Vec::new());
    for entry in folder.read_dir().unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if !name.contains(".pcap") {
            continue;
        }
        let seen = Seen::from(Reader::open(folder.join(&name)).unwrap());
        assert_eq!(seen.faults(), [], "{name}");
        if name == "frr-100k-mappings.pcap" {
            let mappings = seen.records.iter().filter(|record| record.message_type() == 0x0400);
            assert_eq!(mappings.count(), 100_004);
        }
        files += 1;
        rsvp += seen.records.iter().filter(|record| record.protocol() == Protocol::Rsvp).count();
        for record in seen.records.iter().filter(|record| !record.check().is_empty()) {
            faults.push(format!("{name} {}", record.origin().frame.unwrap()));
        }
    }
    faults.sort();
    faults.dedup();
    assert_eq!((files, rsvp), (47, 136));
    assert_eq!(faults, ["packetlife-ldp-pw-ethernet-framerelay.pcap 7", "tcpdump-rsvp-cap.pcap 1"]);
}

/// Label Mappings are full of bytes that look like the start of a PDU.
#[test]
#[ignore = "needs ../shared/captures"]
fn joining_a_real_stream_anywhere_invents_no_message_and_loses_no_whole_pdu() {
    let seen = Seen::from(Reader::open("../shared/captures/frr-100k-mappings.pcap").unwrap());
    let mut pdus = Vec::from_iter(seen.records.iter().map(Record::as_bytes));
    pdus.dedup();
    pdus.retain(|pdu| pdu.len() > 4000);
    for three in pdus.chunks_exact(3).step_by(120) {
        let bytes = three.concat();
        for start in 1..three[0].len() {
            let seen = read(&pcap(&SENDER.segments(&bytes[start..], 1460)));
            let mut found = Vec::from_iter(seen.records.iter().map(Record::as_bytes));
            found.dedup();
            assert!(found == three[1..] && seen.errors.len() == 1, "from byte {start}");
        }
    }
}
