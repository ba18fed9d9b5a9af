//! A vendor's own TLV, defined outside the crate: built, received and read back.

use mpls_wire::ldp::message::LabelMapping;
use mpls_wire::ldp::{
    EncodeMessage, OwnerId, RawMessage, Receiver, TlvBits, TlvElement, TlvType, Verdict,
};
use mpls_wire::{BuildError, Cause, Decode, Encode, Label, Prefix, Support, ValueError, Writer};

/// A stand-in. A vendor uses the Vendor ID that the IEEE gave it.
const VENDOR: OwnerId = OwnerId(0x0000_5E00);

/// An LSP's delay to its egress.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Delay {
    microseconds: u32,
}

impl TlvElement for Delay {
    const TYPE: TlvType = TlvType(0x3E01);

    /// Other vendors' routers pass over it, and pass it on.
    fn bits(&self) -> TlvBits {
        TlvBits::UF
    }

    /// Every vendor has a type 0x3E01, and the Vendor ID tells them apart.
    fn recognizes(value: &[u8]) -> bool {
        value.starts_with(&VENDOR.0.to_be_bytes())
    }
}

impl Encode for Delay {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((VENDOR, self.microseconds))
    }
}

impl Decode<'_> for Delay {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        match *value {
            [_, _, _, _, a, b, c, d] => Ok(Self { microseconds: u32::from_be_bytes([a, b, c, d]) }),
            _ => Err(ValueError::new(value, Cause::Length { expected: 8, found: value.len() })),
        }
    }
}

/// The rules of a stack that knows the TLV.
const RULES: Receiver = Receiver::new()
    .with_tlvs(Support::decoded().with(&[Delay::TYPE]))
    .with_owners(Support::only(&[VENDOR]));

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let prefix: Prefix = "198.51.100.0/24".parse()?;
    let mapping =
        LabelMapping::new(1, prefix, Label::new(1001)?).append(Delay { microseconds: 250 });
    let mut buffer = [0; 64];
    let received = RawMessage::parse(mapping.encode(&mut buffer)?)?;
    println!("{received:#}");

    assert!(matches!(RULES.receive(received), Verdict::Process(_)));
    let mut delay = None;
    for tlv in received.tlvs() {
        delay = delay.or(tlv?.decode_as::<Delay>()?);
    }
    println!("{delay:?}");
    assert_eq!(delay, Some(Delay { microseconds: 250 }));
    Ok(())
}
