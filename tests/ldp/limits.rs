//! No allocation, and the worst inputs on a small stack.

use std::fmt::Write;

use mpls_wire::ldp::message::{CustomMessage, LabelMapping};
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

/// Decodes, judges, prints, relays and rebuilds `raw`, and says whether it was valid.
fn exercise(raw: RawMessage, dialect: Dialect, buffer: &mut [u8]) -> bool {
    let rules = Receiver::new().with_dialect(dialect);
    write!(Count(0), "{:#}", raw.dissect_with(dialect)).unwrap();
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

/// Each has 16,000 items or more, so quadratic work would not finish in any test run.
#[test]
fn the_largest_counts_need_only_a_small_stack() {
    let tlv = |code: &str, head: &str, item: &str| {
        let value = format!("{head}{}", item.repeat(65_400 / hex(item).len()));
        format!("{code} {:04x} {value}", hex(&value).len())
    };
    let reply = "0840 0004 00000000 0600 0004 00000001";
    let worst = [
        (MessageType::LABEL_MAPPING, format!("{} {LABEL} {FEC}", "caaa0000".repeat(16_370))),
        (MessageType::LABEL_MAPPING, format!("{FEC} {LABEL} {}", "c8440000".repeat(16_370))),
        (MessageType::LABEL_MAPPING, format!("{} {LABEL}", tlv("0100", "", "02000100"))),
        (MessageType::QUERY_REPLY, format!("{reply} {}", tlv("c844", "", "00010000"))),
        (MessageType::QUERY_REPLY, format!("{reply} {}", tlv("0800", "", "08010000"))),
        (MessageType::QUERY_REPLY, format!("{reply} {}", tlv("0841", "", "08250000"))),
        (MessageType::QUERY_REPLY, format!("{reply} {}", tlv("0842", "0003fde0", "1b"))),
        (MessageType::QUERY_REPLY, format!("{reply} {}", tlv("0843", "00010000", "00001000"))),
    ];
    let run = move || {
        for (message_type, parameters) in worst {
            let bytes =
                encoded(&CustomMessage::new(message_type, 1).with_parameters(&hex(&parameters)));
            assert!(exercise(
                RawMessage::parse(&bytes).unwrap(),
                Dialect::new(),
                &mut vec![0; 65_539]
            ));
        }
        let bytes = hex(&format!("0001 fffe c0000201 0000 {}", "0201 0004 00000001".repeat(8191)));
        assert_eq!(
            Pdu::parse(&bytes)
                .unwrap()
                .messages()
                .filter(|raw| raw.unwrap().decode().is_ok())
                .count(),
            8191
        );
    };
    std::thread::Builder::new().stack_size(256 * 1024).spawn(run).unwrap().join().unwrap();
}
