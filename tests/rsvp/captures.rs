//! The rules that real routers break, in the captures and recordings kept beside the repository.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use mpls_wire::capture::Reader;

/// Each rule that is broken, and in which files. Each is the router's fault.
const BROKEN: &[(&str, &[&str])] = &[
    ("rsvp-checksum", &["tcpdump-rsvp-cap"]),
    // The same Hello asks for RecoveryPath messages with a recovery time of 0.
    ("rsvp-recovery-path-desired", &["tcpdump-rsvp-cap"]),
    // An IPv6 SESSION that is 12 bytes short.
    ("rsvp-object-value", &["freertr-bidirectional-te", "freertr-p2mp-te", "freertr-te"]),
    // A RESV_CONFIRM in a ResvTear, which asks for the ResvTearConfirm that no RFC defines.
    ("rsvp-object-misplaced", &["wswiki-mpls-te"]),
    // RFC 2210 and RFC 2215 both rule it out, and RFC 3209 makes no exception.
    (
        "rsvp-token-bucket-zero-unit",
        &[
            "anaws-te-r2-r1",
            "anaws-te-r3-r4",
            "anaws-te-r5-r2",
            "cml-rsvp-te-frr-resverr",
            "freertr-bidirectional-te",
            "freertr-p2mp-te",
            "freertr-te",
            "netlessons-ds-te-ietf-mode-rsvp-classtype-ct1",
            "netlessons-ds-te-ietf-rsvp-classtype",
            "netlessons-frr-rsvp-link-protection-desired",
            "netlessons-frr-rsvp-no-protection-desired",
            "netlessons-frr-rsvp-node-protection-desired",
            "netlessons-rsvp-te-path-message-pe1-pe2",
            "netlessons-rsvp-te-resv-message-pe1-p1",
            "netlessons-rsvp-te-resv-message-pe2-p1",
            "tcpdump-rsvp-session",
            "wswiki-mpls-basic",
            "wswiki-mpls-te",
            "wswiki-mpls-twolevel",
            "wswiki-rsvp-path-resv",
        ],
    ),
];

#[test]
#[ignore = "needs ../shared/captures and ../shared/recordings"]
fn real_routers_break_just_the_known_rules() {
    let shared = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared");
    let mut found = BTreeMap::<_, BTreeSet<_>>::new();
    for entry in
        ["captures", "recordings"].iter().flat_map(|it| shared.join(it).read_dir().unwrap())
    {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        let Some((name, _)) = name.split_once(".pcap") else { continue };
        for record in Reader::open(&path).unwrap().flatten() {
            for violation in record.rsvp().iter().flat_map(|raw| raw.violations()) {
                found.entry(violation.rule().name()).or_default().insert(name.to_owned());
            }
        }
    }
    let expected =
        BROKEN.iter().map(|(rule, files)| (*rule, files.iter().map(|&it| it.into()).collect()));
    assert_eq!(found, BTreeMap::from_iter(expected));
}
