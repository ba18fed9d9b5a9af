//! Carrying messages between the tests' routers as bytes.

use mpls_wire::ldp::{Dialect, EncodeMessage, LdpId, Message, Pdu, PduBuilder};

/// `message` as the far end of a session reads it.
pub fn carry(message: &impl EncodeMessage) -> Message<'static> {
    carry_in(Dialect::new(), message)
}

pub fn carry_in(dialect: Dialect, message: &impl EncodeMessage) -> Message<'static> {
    let mut bytes = Vec::new();
    let mut pdu = PduBuilder::new(&mut bytes, LdpId::new([192, 0, 2, 1], 0)).with_dialect(dialect);
    pdu.push(message).unwrap();
    let raw = Pdu::parse(bytes.leak()).unwrap().messages().next().unwrap().unwrap();
    raw.decode_with(dialect).unwrap()
}
