//! Fills `corpus/` from `../testdata` and from generated messages, and writes `corpus/code-points.dict`.

use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::net::IpAddr;
use std::path::Path;

use arbitrary::Unstructured;
use mpls_wire::capture::{Reader, Writer};
use mpls_wire::{ldp, rsvp};
use ruzstd::encoding::{CompressionLevel, compress_to_vec};

#[path = "../../tests/capture/build.rs"]
#[allow(dead_code, reason = "the tests use the rest")]
mod build;
#[path = "../../tests/capture/layers.rs"]
#[allow(dead_code, reason = "the tests use the rest")]
mod layers;

type Outcome = Result<(), Box<dyn Error>>;

const HERE: &str = env!("CARGO_MANIFEST_DIR");

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

fn add(targets: &[&str], bytes: &[u8]) -> Outcome {
    for target in targets {
        let folder = Path::new(HERE).join("corpus").join(target);
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(format!("seed-{:016x}", hash(bytes))), bytes)?;
    }
    Ok(())
}

/// Adds a capture or hex text, and each message in it.
fn add_file(bytes: &[u8]) -> Outcome {
    add(&["capture"], bytes)?;
    Reader::new(bytes).flatten().try_for_each(|record| match record.ldp_pdu() {
        Some(pdu) => {
            add(&["ldp", "te"], pdu.as_bytes()).and(add(&["framing"], &pdu.as_bytes().repeat(3)))
        }
        None => add(&["rsvp", "te"], record.as_bytes()),
    })
}

fn add_generated(index: u64) -> Outcome {
    let choices: Vec<u8> = (0..64).flat_map(|word| hash((index, word)).to_be_bytes()).collect();
    add(&["generated", "own_stack"], &choices)?;
    let pdu = ldp::ArbitraryPdu::in_dialect(&mut Unstructured::new(&choices), ldp::Dialect::new())?;
    let message: rsvp::ArbitraryMessage = Unstructured::new(&choices).arbitrary()?;

    let ends = [["192.0.2.1", "192.0.2.2"], ["2001:db8::1", "2001:db8::2"]]
        [usize::from(index.is_multiple_of(2))];
    let (src, dst): (IpAddr, IpAddr) = (ends[0].parse()?, ends[1].parse()?);
    let mut capture = Writer::new(Vec::new())?;
    for half in pdu.as_bytes().chunks(pdu.as_bytes().len().div_ceil(2)) {
        capture.tcp((src, 40_000).into(), (dst, ldp::PORT).into(), half)?;
    }
    capture.rsvp(src, dst, message.as_bytes())?;
    add_file(&capture.finish()?)
}

/// Adds a capture of each link and tunnel, and one in each kind of compression.
fn add_layers() -> Outcome {
    for layered in layers::all() {
        add(&["capture"], &build::pcap_of(layered.link_type, &[layered.frame]))?;
    }
    let capture = build::pcap(&build::SENDER.connection(&build::stream(1..=9), 50));
    let mut lz4 = lz4_flex::frame::FrameEncoder::new(Vec::new());
    std::io::copy(&mut &capture[..], &mut lz4)?;
    add(&["capture"], &lz4.finish()?)?;
    add(&["capture"], &compress_to_vec(&capture[..], CompressionLevel::Fastest))
}

fn dictionary() -> Result<String, std::fmt::Error> {
    let pairs = (0..=u16::MAX).filter(|&code| {
        let [class, c_type] = code.to_be_bytes();
        let is_ldp = ldp::TlvType(code).name().or(ldp::MessageType(code).name()).is_some();
        (is_ldp && code < 0x3E01)
            || rsvp::ObjectType::new(rsvp::ObjectClass(class), c_type).is_decoded()
    });
    let statuses = (0..0x100)
        .flat_map(|low| [low, 0x0400_0000 + low])
        .filter(|&code| ldp::StatusCode(code).name().is_some());
    let fecs = (0..=u8::MAX).filter(|&code| ldp::fec::FecType(code).name().is_some());
    let magics = [0xA1B2_C3D4_u32, 0xA1B2_3C4D, 0x0A0D_0D0A, 0x1A2B_3C4D, 0x4D3C_2B1A, 0x1F8B_0800];
    let ether_types = [0x0800_u16, 0x86DD, 0x8100, 0x8847, 0x6558, 0x88E5, 0x88E7, 0x8909, 0x8926];

    let words = pairs.chain(ether_types).map(|code| code.to_be_bytes().to_vec());
    let longs = statuses.chain(magics).map(|code| code.to_be_bytes().to_vec());
    let mut text = String::new();
    for word in words.chain(longs).chain(fecs.map(|code| vec![code])) {
        text.push('"');
        word.iter().try_for_each(|byte| write!(text, "\\x{byte:02x}"))?;
        text.push_str("\"\n");
    }
    Ok(text)
}

fn main() -> Outcome {
    let testdata = Path::new(HERE).join("../testdata");
    for entry in fs::read_dir(&testdata)?.chain(fs::read_dir(testdata.join("inputs"))?) {
        let path = entry?.path();
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("tsv") => {
                let text = fs::read_to_string(path)?;
                text.split(['\t', '\n'])
                    .filter(|cell| {
                        cell.len() > 15 && cell.bytes().all(|byte| byte.is_ascii_hexdigit())
                    })
                    .try_for_each(|hex| add_file(hex.as_bytes()))?;
            }
            Some("md") | None => {}
            Some(_) => add_file(&fs::read(path)?)?,
        }
    }
    add_layers()?;
    (0..300).try_for_each(add_generated)?;
    Ok(fs::write(Path::new(HERE).join("corpus/code-points.dict"), dictionary()?)?)
}
