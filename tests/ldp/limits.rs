//! No allocation, and the worst inputs in linear work on a small stack.

use std::fmt::Write;

use mpls_wire::ldp::message::LabelMapping;
use mpls_wire::ldp::tlv::LinkReport;
use mpls_wire::ldp::*;
use mpls_wire::*;

use crate::*;

/// Counts what is printed, and keeps none of it.
struct Count(usize);

impl Write for Count {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}

/// Decodes, judges, checks, prints, relays and rebuilds `raw`, and says whether it was valid.
fn exercise(raw: RawMessage, dialect: Dialect, buffer: &mut [u8]) -> bool {
    let rules = Receiver::new().with_dialect(dialect);
    write!(Count(0), "{:#}", raw.dissect_with(dialect)).unwrap();
    raw.violations_with(dialect).for_each(|violation| write!(Count(0), "{violation}").unwrap());
    _ = rules.relay(raw).encode_with(buffer, dialect);
    if let Verdict::Notify(error) = rules.receive(raw) {
        error.notification(1).encode(buffer).unwrap();
    }
    let Ok(message) = raw.decode_with(dialect) else { return false };
    assert!(message.encode_with(buffer, dialect).unwrap() == raw.as_bytes());
    true
}

#[test]
fn decoding_and_building_allocate_nothing() {
    let rows = include_str!("../../testdata/ldp-drafts.tsv").lines();
    let pdus: Vec<Vec<u8>> = rows.map(|row| hex(row.split_once('\t').unwrap().1)).collect();
    let (mut buffer, mut valid, network) = ([0; 4096], 0, prefix("198.51.100.0/24"));
    let counted = allocation_counter::measure(|| {
        for raw in pdus.iter().flat_map(|bytes| Pdu::parse(bytes).unwrap().messages()) {
            for dialect in [
                Dialect::new(),
                Dialect::new().with_cr_ldp(CrLdp::Draft00).with_flat_feedback(true),
            ] {
                valid += usize::from(exercise(raw.unwrap(), dialect, &mut buffer));
            }
        }
        let report = LinkReport::new([192, 0, 2, 1], [192, 0, 2, 2], Bandwidth::ZERO);
        Packer::new(&mut buffer, sender())
            .push(&LabelMapping::new(1, network, label(16)).append(report))
            .unwrap();
    });
    assert_eq!(counted.count_total, 0);
    assert!(valid >= 9);
    assert_eq!(
        allocation_counter::measure(|| drop(std::hint::black_box(hex("00")))).count_total.min(1),
        1
    );
}

#[cfg(feature = "arbitrary")]
#[test]
fn no_generated_message_allocates() {
    use rand::{RngCore, SeedableRng};
    let (mut random, mut input, mut buffer) =
        (rand_pcg::Pcg32::seed_from_u64(646), [0; 1024], [0; 4096]);
    for _ in 0..500 {
        random.fill_bytes(&mut input);
        let pdu: ArbitraryPdu = arbitrary::Unstructured::new(&input).arbitrary().unwrap();
        let counted = allocation_counter::measure(|| {
            for raw in Pdu::parse(pdu.as_bytes()).unwrap().messages() {
                assert!(exercise(raw.unwrap(), pdu.dialect(), &mut buffer));
            }
        });
        assert_eq!(counted.count_total, 0);
    }
}

/// PDUs of about `size` bytes that are as full as can be of the smallest items of each list.
fn worst_pdus(size: usize) -> Vec<Vec<u8>> {
    // The headers take the same share at each size, so that the counts of items grow as it does.
    let room = size - size / 128 - size / 1024;
    let many = |item: &str| item.repeat(room / hex(item).len());
    let sized = |value: &str| format!("{:04x} {value}", hex(value).len());
    let tlv = |code: &str, head: &str, item: &str| {
        format!("{code} {}", sized(&format!("{head} {}", many(item))))
    };
    let mapping = |tlvs: &str| format!("0400 {}", sized(&format!("00000001 {tlvs}")));
    let reply = |tlvs: &str| {
        format!("0410 {}", sized(&format!("00000001 0840 0004 00000000 0600 0004 00000001 {tlvs}")))
    };
    let pseudowire = format!("80 0005 fe 00000007 00000064 {}", "fe02".repeat(125));
    let multipoint = format!("06 0001 04 c0000201 {}", sized(&many("630000")));
    let messages = [
        many("0201 0004 00000001"),
        mapping(&format!("{} {LABEL} {FEC}", many("caaa0000"))),
        mapping(&format!("{FEC} {LABEL} {}", many("c8440000"))),
        mapping(&format!("{} {FEC}", many(LABEL))),
        mapping(&format!("{} {LABEL}", tlv("0100", "", "02000100"))),
        mapping(&format!("0100 {} {LABEL}", sized(&multipoint))),
        mapping(&format!("{FEC} {LABEL} {}", many(&format!("0100 {}", sized(&pseudowire))))),
        mapping(&format!("0100 000a 81 0005 06 010001000100 {LABEL} {}", many("096b0000"))),
        format!("0401 {}", sized(&format!("00000001 {FEC} {}", many("082d0008c000020100000005")))),
        reply(&many("0840000404000000")),
        reply(&tlv("c844", "", "00010000")),
        reply(&tlv("0800", "", "08010000")),
        reply(&tlv("0841", "", "08250000")),
        reply(&tlv("0842", &format!("{:08x}", 4 * room), "1b")),
        reply(&tlv("0843", "00010000", "00001000")),
        reply(&tlv("0101", "0001", "c0000201")),
        reply(&tlv("0104", "", "c0000201")),
        reply(&tlv("0827", "00000825", "00000013")),
        reply(&tlv("082d", "c0000201 00000005", "00630004")),
        reply(&tlv("096b", "", "fe02")),
        reply(&tlv("8304", "", "83040000")),
        reply(&tlv("8404", "", "00005e005301")),
        reply(&tlv("896f", "", "090000")),
    ];
    let pdu = |messages| hex(&format!("0001 {}", sized(&format!("c0000201 0000 {messages}"))));
    messages.map(pdu).into()
}

fn exercise_pdu(bytes: &[u8], buffer: &mut [u8]) {
    for raw in Pdu::parse(bytes).unwrap().messages().map(Result::unwrap) {
        assert!(exercise(raw, Dialect::new(), buffer), "{:?}", raw.decode().err());
    }
}

#[test]
fn the_worst_inputs_fit_a_small_stack() {
    let (worst, mut buffer) = (worst_pdus(65_535), vec![0; 65_539]);
    let run = move || worst.iter().for_each(|bytes| exercise_pdu(bytes, &mut buffer));
    std::thread::Builder::new().stack_size(256 * 1024).spawn(run).unwrap().join().unwrap();
}

#[test]
#[ignore = "needs valgrind"]
fn the_worst_inputs_take_linear_work() {
    let mut buffer = vec![0; 65_539];
    instructions::assert_linear(worst_pdus, |bytes| exercise_pdu(bytes, &mut buffer));
}
