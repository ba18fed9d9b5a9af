//! LDP as routers speak it, and the pieces between a TCP stream and typed messages.

#[cfg(all(feature = "capture", feature = "serde"))]
mod captures;
#[cfg(feature = "tokio")]
mod codec;
mod extension_rules;
#[path = "../hex/mod.rs"]
mod hex;
mod pitfalls;
#[cfg(feature = "alloc")]
mod stream;

use hex::hex;
use mpls_wire::ldp::{Error, MaxPduLength, Pdu, PduBuilder};

/// The PDU, written again from the typed values of its messages.
fn reencoded(pdu: Pdu<'_>) -> Result<Vec<u8>, Error> {
    let mut buffer = mpls_wire::Rebuilding(Vec::new());
    let builder = PduBuilder::new(&mut buffer, pdu.ldp_id());
    let mut builder = builder.with_max_length(MaxPduLength::MAX);
    for raw in pdu.messages() {
        builder.push(&raw?.decode()?).unwrap();
    }
    Ok(builder.finish().to_vec())
}
