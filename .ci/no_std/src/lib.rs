//! A static library with its own panic handler and no allocator. It fails to link if mpls-wire
//! brings in `std` or `alloc`, and its size is that of a minimal decoder.

#![no_std]

extern crate mpls_wire;

use mpls_wire::ldp::Pdu;
use mpls_wire::ldp::message::LabelMapping;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

/// The sum of the labels that the PDU at the front of `bytes` maps.
#[unsafe(no_mangle)]
pub extern "C" fn ldp_labels(bytes: &[u8; 4096]) -> u32 {
    let Ok((pdu, _)) = Pdu::split(bytes) else { return 0 };
    let mappings =
        pdu.messages().filter_map(|raw| raw.ok()?.decode_as::<LabelMapping<'_>>().ok()?);
    mappings
        .filter_map(|mapping| mapping.label.generic())
        .fold(0, |sum, label| sum.wrapping_add(label.get()))
}

/// Rebuilds the RSVP message at the front of `bytes` into `out`, and returns its length.
#[cfg(feature = "rsvp")]
#[unsafe(no_mangle)]
pub extern "C" fn rsvp_rebuild(bytes: &[u8; 4096], out: &mut [u8; 4096]) -> usize {
    use mpls_wire::rsvp::{EncodeMessage, RawMessage};
    let message = RawMessage::split(bytes).and_then(|(raw, _)| raw.decode());
    message.ok().and_then(|message| message.encode(out).ok()).map_or(0, <[u8]>::len)
}

/// Relays the mappings of the PDU at the front of `bytes` with a new label and link feedback, and
/// returns the length written to `out`.
#[cfg(feature = "relay")]
#[unsafe(no_mangle)]
pub extern "C" fn ldp_relay(bytes: &[u8; 4096], label: u16, out: &mut [u8; 4096]) -> usize {
    use mpls_wire::ldp::{Message, PduBuilder, Receiver, Verdict, tlv::LinkReport};
    use mpls_wire::{Bandwidth, Label};

    let Ok((pdu, _)) = Pdu::split(bytes) else { return 0 };
    let (rules, mut relayed) = (Receiver::new(), PduBuilder::new(out, pdu.ldp_id()));
    let link = LinkReport::new([192, 0, 2, 1], [192, 0, 2, 2], Bandwidth::ZERO);
    for raw in pdu.messages().flatten() {
        if let Verdict::Process(Message::LabelMapping(_)) = rules.receive(raw)
            && relayed.push(&rules.relay(raw).replace(Label::from(label)).append(link)).is_err()
        {
            break;
        }
    }
    relayed.finish().len()
}
