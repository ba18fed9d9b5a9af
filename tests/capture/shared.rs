//! Real routers' captures, which are kept beside the repository.

use std::path::Path;

use mpls_wire::capture::{Protocol, Reader};

use crate::seen::Seen;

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
