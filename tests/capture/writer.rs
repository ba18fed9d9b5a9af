//! The pcap writer.

use std::io::ErrorKind;
use std::net::SocketAddr;
use std::process::Command;
use std::time::Duration;

use mpls_wire::capture::Writer;

use crate::build::*;
use crate::seen::read;

fn endpoints(src: &str, dst: &str) -> (SocketAddr, SocketAddr) {
    (src.parse().unwrap(), dst.parse().unwrap())
}

/// Each kind of frame in each family, with the IDs 1 to 5.
fn every_kind() -> Vec<u8> {
    let mut path_tear = rsvp_hello(5);
    path_tear[1] = 5;
    let mut writer = Writer::new(Vec::new()).unwrap();
    writer.set_time(Duration::new(EPOCH.into(), 5000));
    for (a, b) in [
        endpoints("192.0.2.1:40000", "192.0.2.2:646"),
        endpoints("[2001:db8::1]:40000", "[2001:db8::2]:646"),
    ] {
        writer.udp(a, b, &one(1)).unwrap();
        writer.connect(a, b).unwrap();
        writer.tcp(a, b, &one(2)[..15]).unwrap();
        writer.tcp(b, a, &one(3)).unwrap();
        writer.tcp(a, b, &one(2)[15..]).unwrap();
        writer.rsvp(a.ip(), b.ip(), &rsvp_hello(4)).unwrap();
        writer.rsvp(a.ip(), b.ip(), &path_tear).unwrap();
    }
    writer.finish().unwrap()
}

#[test]
fn what_is_written_is_read() {
    let seen = read(&every_kind());
    assert_eq!((seen.ids(), seen.faults()), ([1, 3, 2, 4, 5].repeat(2), vec![]));
    assert_eq!(seen.frames(), [1, 6, 7, 8, 9, 10, 15, 16, 17, 18]);
    let origin = seen.records[6].origin().to_string();
    assert_eq!(origin, "frame 15, 22:13:20.014005, [2001:db8::2]:646 > [2001:db8::1]:40000");
}

#[test]
fn a_long_stream_is_split_and_what_cannot_be_written_leaves_no_trace() {
    let (a, b) = endpoints("192.0.2.1:40000", "192.0.2.2:646");
    let other_family = "[::1]:646".parse().unwrap();
    let mut writer = Writer::new(Vec::new()).unwrap();
    let refused = [
        writer.udp(a, b, &[0; 65_508]),
        writer.rsvp(a.ip(), b.ip(), &[0; 65_516]),
        writer.tcp(a, other_family, &one(1)),
    ];
    assert_eq!(refused.map(|result| result.unwrap_err().kind()), [ErrorKind::InvalidInput; 3]);
    writer.tcp(a, b, &stream(1..=2000)).unwrap();
    let seen = read(&writer.finish().unwrap());
    assert_eq!((seen.ids(), seen.frames().pop()), (Vec::from_iter(1..=2000), Some(2)));
}

#[test]
#[ignore = "needs tshark"]
fn tshark_finds_the_headers_right() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, every_kind()).unwrap();
    let frames = |filter: &str| {
        let mut tshark = Command::new("tshark");
        for protocol in ["ip", "udp", "tcp"] {
            tshark.args(["-o", &format!("{protocol}.check_checksum:TRUE")]);
        }
        tshark.args(["-T", "fields", "-e", "frame.number", "-Y", filter, "-r"]).arg(file.path());
        let output = tshark.output().unwrap();
        assert!(output.status.success());
        String::from_utf8(output.stdout).unwrap().replace('\n', " ")
    };
    let good = "(udp.checksum.status == 1 or tcp.checksum.status == 1) and not tcp.analysis.flags";
    assert_eq!(frames(&format!("ldp and {good}")), "1 6 7 10 15 16 ");
    let alert = "(ip.opt.ra == 0 and ip.checksum.status == 1) or ipv6.opt.router_alert == 1";
    assert_eq!(frames(&format!("rsvp and ({alert})")), "9 18 ");
}
