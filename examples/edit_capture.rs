//! Changes one hop in the route of a captured Label Request, and writes the capture again.
//!
//! `cargo run --features capture --example edit_capture -- edited.pcap`

use std::error::Error;
use std::fs::File;
use std::io::Write;
use std::net::SocketAddr;

use mpls_wire::Prefix;
use mpls_wire::capture::{Reader, Writer};
use mpls_wire::ldp::tlv::{ErHop, ExplicitRoute};
use mpls_wire::ldp::{Editor, PduBuilder};

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/testdata/feedback-query.pcap");

fn edit(out: impl Write) -> Result<(), Box<dyn Error>> {
    let (mut writer, detour) = (Writer::new(out)?, ErHop::loose(Prefix::host([203, 0, 113, 7])));
    for record in Reader::open(SAMPLE)? {
        let record = record?;
        let Some((pdu, raw)) = record.ldp_pdu().zip(record.ldp()) else { continue };

        let mut message = Editor::new(raw);
        message.edit(|route: ExplicitRoute| route.splice(1..2, [detour]))?;

        let (mut bytes, origin) = (Vec::new(), record.origin());
        PduBuilder::new(&mut bytes, pdu.ldp_id()).push(&message)?;
        let ends = origin.src.zip(origin.src_port).zip(origin.dst.zip(origin.dst_port));
        let (src, dst) = ends.ok_or("a message without addresses")?;
        writer.set_time(origin.time.unwrap_or_default());
        writer.tcp(SocketAddr::from(src), SocketAddr::from(dst), &bytes)?;
    }
    Ok(writer.finish().map(drop)?)
}

fn main() -> Result<(), Box<dyn Error>> {
    edit(File::create(std::env::args().nth(1).ok_or("usage: edit_capture OUTPUT")?)?)
}

#[test]
fn only_that_hop_changes() {
    let mut edited = Vec::new();
    edit(&mut edited).unwrap();
    let printed =
        |reader: Reader<&[u8]>| String::from_iter(reader.map(|it| format!("{:#}", it.unwrap())));
    let before = printed(Reader::new(&std::fs::read(SAMPLE).unwrap()));
    let expected = before.replacen("198.51.100.2/32", "203.0.113.7/32, loose", 1);
    assert_ne!(expected, before);
    assert_eq!(printed(Reader::new(&edited)), expected);
}
