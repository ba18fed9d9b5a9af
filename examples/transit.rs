//! A transit LSR with a fixed buffer: it receives a Label Mapping, applies the U and F rules, swaps
//! the label, appends link feedback and sends it on. `relay` needs neither `std` nor an allocator.

use mpls_wire::ldp::tlv::LinkReport;
use mpls_wire::ldp::{LdpId, Message, Pdu, PduBuilder, RawMessage, Receiver, Verdict};
use mpls_wire::{Bandwidth, BuildError, Label};

const RULES: Receiver = Receiver::new();

/// Where a PDU goes.
enum Send<'b> {
    Upstream(&'b [u8]),
    Back(&'b [u8]),
    Nowhere,
}

fn relay<'b>(
    received: RawMessage<'_>,
    id: u32,
    buffer: &'b mut [u8; 4096],
) -> Result<Send<'b>, BuildError> {
    let mut pdu = PduBuilder::new(buffer, LdpId::new([192, 0, 2, 2], 0));
    match RULES.receive(received) {
        Verdict::Process(Message::LabelMapping(_)) => {
            let link = LinkReport::new(
                [198, 51, 100, 1],
                [198, 51, 100, 2],
                Bandwidth::from_bits_per_second(4e9),
            );

            pdu.push(&RULES.relay(received).with_id(id).replace(Label::new(2002)?).append(link))?;
            Ok(Send::Upstream(pdu.finish()))
        }
        Verdict::Notify(error) => {
            match error.release(id, received) {
                Some(release) => pdu.push(&release)?,
                None => pdu.push(&error.notification(id))?,
            }
            Ok(Send::Back(pdu.finish()))
        }
        Verdict::Process(_) | Verdict::Ignore(_) => Ok(Send::Nowhere),
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let received = [
        0, 1, 0, 49, 192, 0, 2, 3, 0, 0, // the PDU's header
        0x04, 0x00, 0, 31, 0, 0, 0, 7, // Label Mapping 7
        0x01, 0x00, 0, 7, 2, 0, 1, 24, 203, 0, 113, // FEC 203.0.113.0/24
        0x02, 0x00, 0, 4, 0, 0, 0x03, 0xE9, // label 1001
        0x8A, 0xAA, 0, 0, // unknown, U: dropped
        0xCB, 0xBB, 0, 0, // unknown, U and F: kept
        0x0A, 0xAA, 0, 4, 0, 0, 0, 8, // message 8, unknown
    ];
    let mut buffer = [0; 4096];
    for (message, id) in Pdu::parse(&received)?.messages().zip(1..) {
        match relay(message?, id, &mut buffer)? {
            Send::Upstream(bytes) => println!("upstream: {:#}", Pdu::parse(bytes)?),
            Send::Back(bytes) => println!("back: {:#}", Pdu::parse(bytes)?),
            Send::Nowhere => {}
        }
    }
    Ok(())
}
