//! What `generate` does differently for each protocol.

use std::io::{self, Write};
use std::net::{Ipv4Addr, SocketAddr};

use mpls_wire::capture::Writer;
use mpls_wire::fuzz::{Outcome, Sample, Target};
use mpls_wire::ldp::{CrLdp, Dialect};
use mpls_wire::{ldp, rsvp};
use serde_json::{Value, json};

const SENDER: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 1);
const RECEIVER: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 2);
const ALL_ROUTERS: Ipv4Addr = Ipv4Addr::new(224, 0, 0, 2);
const FIRST_PORT: u16 = 49152;

pub trait Protocol: Target {
    const NAME: &'static str;
    const RULES: &'static [Self::Rule];

    /// A receiver for each dialect, the default first, and the arguments that read it.
    fn dialects() -> Vec<(Self, &'static [&'static str])>;

    fn named_messages() -> Vec<(Self::MessageType, &'static str)>;

    /// As `check --json` gives it.
    fn answer(answer: Self::Answer) -> Value;

    /// Adds a frame for `sample`. A connection that is open is from the `port` noted.
    fn capture(
        file: &mut Writer<impl Write>,
        sample: &Sample<Self>,
        port: &mut Port,
    ) -> io::Result<()>;
}

/// The sender's end of the latest connection.
#[derive(Debug, Default)]
pub struct Port {
    count: u32,
    is_open: bool,
}

impl Port {
    /// Each connection has an address and a port of its own.
    fn address(&self) -> SocketAddr {
        let ports = u32::from(u16::MAX - FIRST_PORT) + 1;
        let address = Ipv4Addr::from_bits(SENDER.to_bits() + 2 * (self.count / ports));
        (address, FIRST_PORT + (self.count % ports) as u16).into()
    }
}

impl Protocol for ldp::Receiver<'_> {
    const NAME: &'static str = "LDP";
    const RULES: &'static [ldp::Rule] = ldp::Rule::ALL;

    fn dialects() -> Vec<(Self, &'static [&'static str])> {
        let of = |dialect| Self::new().with_dialect(dialect);
        vec![
            (Self::new(), &[]),
            (of(Dialect::new().with_cr_ldp(CrLdp::Draft00)), &["--cr-ldp", "draft-00"]),
            (of(Dialect::new().with_flat_feedback(true)), &["--flat-feedback"]),
        ]
    }

    fn named_messages() -> Vec<(ldp::MessageType, &'static str)> {
        // The private ones come after these.
        (0..0x3E00).map(ldp::MessageType).filter_map(|code| Some((code, code.name()?))).collect()
    }

    fn answer(status: ldp::StatusCode) -> Value {
        json!({ "status": status, "fatal": status.is_fatal() })
    }

    fn capture(
        file: &mut Writer<impl Write>,
        sample: &Sample<Self>,
        port: &mut Port,
    ) -> io::Result<()> {
        let pdu = ldp::Pdu::parse(sample.as_bytes());
        let first = pdu.ok().and_then(|pdu| pdu.messages().next()?.ok());
        // On a connection, a PDU that is cut short would only be waited for.
        if first.is_some_and(|it| it.message_type() == ldp::MessageType::HELLO)
            || pdu.is_err_and(|error| error.is_incomplete())
        {
            return file.udp(
                (SENDER, ldp::PORT).into(),
                (ALL_ROUTERS, ldp::PORT).into(),
                sample.as_bytes(),
            );
        }
        let (src, dst) = (port.address(), (RECEIVER, ldp::PORT).into());
        if !port.is_open {
            file.connect(src, dst)?;
        }
        port.is_open = !matches!(sample.outcome(), Outcome::Answer(status) if status.is_fatal());
        port.count += u32::from(!port.is_open);
        file.tcp(src, dst, sample.as_bytes())
    }
}

impl Protocol for rsvp::Receiver<'_> {
    const NAME: &'static str = "RSVP";
    const RULES: &'static [rsvp::Rule] = rsvp::Rule::ALL;

    fn dialects() -> Vec<(Self, &'static [&'static str])> {
        vec![(Self::new(), &[])]
    }

    fn named_messages() -> Vec<(rsvp::MessageType, &'static str)> {
        (0..=u8::MAX).map(rsvp::MessageType).filter_map(|code| Some((code, code.name()?))).collect()
    }

    fn answer(error: rsvp::ErrorValue) -> Value {
        json!({ "code": error.code, "value": error.value })
    }

    fn capture(
        file: &mut Writer<impl Write>,
        sample: &Sample<Self>,
        _: &mut Port,
    ) -> io::Result<()> {
        file.rsvp(SENDER.into(), RECEIVER.into(), sample.as_bytes())
    }
}
