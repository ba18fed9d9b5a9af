//! What bytes begin like. Nothing here looks far, so asking again as bytes arrive is cheap.

use super::tape::ROW;
use crate::capture::Protocol;
use crate::capture::net::{Evidence, Layer};
use crate::capture::outline::{BUNDLE, HEADER, Header, Outline, Walk, adds_up, be16};
use crate::capture::record::ldp_name;
use crate::{ldp, rsvp};

/// How many bytes are looked at.
const WINDOW: usize = 512;
/// The longest link header that is passed over without being known.
const LONGEST_LINK: usize = 64;
/// Stands for all that may yet come of a frame.
const UNSEEN: usize = 1 << 17;
const ETHERNET_AND_IP: usize = 14 + 20;

fn window(bytes: &[u8]) -> &[u8] {
    bytes.get(..WINDOW).unwrap_or(bytes)
}

/// The protocol and the length that a plausible header at the start of `bytes` gives.
pub fn claim(bytes: &[u8]) -> Option<(Protocol, usize)> {
    match *bytes {
        [0, 1, high, low, ..] => {
            let length = 4 + usize::from(u16::from_be_bytes([high, low]));
            (length >= HEADER).then_some((Protocol::Ldp, length))
        }
        [0x10..=0x1f, _, _, _, _, _, high, low, ..] => {
            let length = usize::from(u16::from_be_bytes([high, low]));
            (length >= 8 && length % 4 == 0).then_some((Protocol::Rsvp, length))
        }
        _ => None,
    }
}

fn is_ldp_type(bytes: &[u8], offset: usize) -> bool {
    let name = |code: u16| ldp_name(ldp::MessageType(code & 0x7fff), &ldp::Dialect::new());
    be16(bytes, offset).and_then(name).is_some()
}

/// The protocol, if they begin with its version and go on with a message of a known type.
pub fn by_version_and_type(bytes: &[u8]) -> Option<Protocol> {
    match *bytes {
        [0, 1, ..] => is_ldp_type(bytes, HEADER).then_some(Protocol::Ldp),
        // An object's length is a multiple of 4, and a Bundle has messages in their place.
        [0x10 | 0x11, code, _, _, _, _, _, _, ref body @ ..] => {
            let has_object =
                code == BUNDLE || matches!(body, [0..=3, length, _, _, ..] if length % 4 == 0);
            rsvp::MessageType(code).name().filter(|_| has_object).map(|_| Protocol::Rsvp)
        }
        _ => None,
    }
}

/// The length of the LDP message that they begin with, if they do not begin a PDU.
pub fn message_length(bytes: &[u8]) -> Option<usize> {
    // A Notification's type is a PDU's version, so its Status TLV must tell them apart.
    let is_pdu = bytes.starts_with(&[0, 1]) && be16(bytes, 8)? & 0x3fff != ldp::TlvType::STATUS.0;
    let length = 4 + usize::from(be16(bytes, 2)?);
    (!is_pdu && length >= 8 && is_ldp_type(bytes, 0)).then_some(length)
}

/// Whether TLVs fill the LDP message. A TLV with a value of one word is not taken for a message.
pub fn is_filled(message: &[u8]) -> bool {
    ldp::RawMessage::parse(message).is_ok_and(|message| match message.parameters() {
        [] => message.message_type() == ldp::MessageType::KEEPALIVE,
        _ => message.tlvs().all(|tlv| tlv.is_ok()),
    })
}

/// How far the lengths of an RSVP message's objects lead, unless one of them is wrong.
fn rsvp_objects(bytes: &[u8], length: usize) -> Option<usize> {
    let mut at = 8;
    while at < length {
        let is_message =
            matches!((bytes.get(1), bytes.get(at)), (Some(&BUNDLE), Some(0x10..=0x1f)));
        let Some(element) = be16(bytes, if is_message { at + 6 } else { at }) else { break };
        at += usize::from(Some(element).filter(|&element| element >= 4 && element % 4 == 0)?);
    }
    (at <= length).then_some(at)
}

/// Whether they are the start of a unit that is right so far.
pub fn is_unfinished(bytes: &[u8]) -> bool {
    let start = window(bytes);
    match claim(bytes).filter(|&(_, length)| length > bytes.len()) {
        Some((Protocol::Ldp, _)) => Header::read(start)
            .is_none_or(|header| Walk::default().messages(start, &header) == Outline::Short),
        Some((Protocol::Rsvp, length)) => rsvp_objects(start, length).is_some(),
        None => false,
    }
}

/// Where the sender's next PDU begins, if that is after the messages of one whose length is wrong.
pub fn next_pdu_within(bytes: &[u8]) -> Option<usize> {
    let start = window(bytes);
    let header =
        Header::read(start).filter(|_| by_version_and_type(start) == Some(Protocol::Ldp))?;
    let mut walk = Walk::default();
    let outline = walk.messages(start, &Header { length: UNSEEN, ..header });
    (outline == Outline::Overlong).then(|| walk.offset())
}

/// Whether the unfinished unit may rightly hold another: a Bundle, or a Notification.
pub fn may_hold_units(bytes: &[u8]) -> bool {
    let start = window(bytes);
    match (start, Header::read(start)) {
        ([0, 1, ..], Some(header)) => {
            be16(start, HEADER) == Some(ldp::MessageType::NOTIFICATION.0)
                && Walk::default().tlvs(start, &header) == Outline::Short
        }
        _ => matches!(start, [0x10..=0x1f, BUNDLE, ..]),
    }
}

/// Whether they begin a unit beyond chance: its types are known, and its lengths nest.
pub fn begins_well(bytes: &[u8]) -> bool {
    let start = window(bytes);
    match claim(start).filter(|claim| Some(claim.0) == by_version_and_type(start)) {
        Some((Protocol::Ldp, _)) => Header::read(start).is_some_and(|header| {
            let mut walk = Walk::default();
            matches!(walk.tlvs(start, &header), Outline::Whole | Outline::Short)
                && walk.offset() > HEADER
                && !header.has_odd_sender()
        }),
        Some((Protocol::Rsvp, length)) => rsvp_objects(start, length).is_some_and(|end| end > 8),
        None => false,
    }
}

/// Whether a few bytes among words are worth reading: they begin like something that is read.
pub fn begins_anything(bytes: &[u8]) -> bool {
    let is_pdu = matches!(claim(bytes), Some((Protocol::Ldp, _))) && bytes.len() >= HEADER;
    let is_message = || message_length(bytes).and_then(|n| bytes.get(..n)).is_some_and(is_filled);
    // Whatever their version, lengths that add up are no chance.
    let is_whole = |protocol| bytes.len() > ROW && adds_up(protocol, bytes);
    is_pdu
        || (is_whole(Protocol::Ldp) && be16(bytes, 2).map(usize::from) == Some(bytes.len() - 4))
        || is_whole(Protocol::Rsvp)
        || by_version_and_type(bytes).is_some()
        || (matches!(bytes, [0x10 | 0x11, 1..=26, ..])
            && bytes.len() == 8
            && claim(bytes).is_some())
        || is_message()
        || begins_message(bytes)
        || Frame::begins(bytes, true)
        || matches!(bytes, [0x45 | 0x46, _, _, _, _, _, _, _, _, 6 | 17 | 46, ..])
}

/// Whether they are the start of an LDP message that goes on, as far as a known TLV that fits in it.
fn begins_message(bytes: &[u8]) -> bool {
    let fits = |length: usize| {
        let (code, tlv_length) = be16(bytes, 8).zip(be16(bytes, 10))?;
        let is_known = ldp::TlvType(code & 0x3fff).name().is_some();
        Some(is_known && length > bytes.len() && 12 + usize::from(tlv_length) <= length)
    };
    message_length(bytes).and_then(fits) == Some(true)
}

/// Whether they may be the start of a header, where quotes or a remark show that they are meant.
pub fn may_begin_header(bytes: &[u8]) -> bool {
    matches!(bytes, [0, 1, ..] | [0x10 | 0x11, 1..=26, _, _])
        || (bytes.len() == 8 && message_length(bytes).is_some_and(|length| length < WINDOW))
}

/// The start of a frame.
#[derive(Debug, Clone, Copy)]
pub struct Frame {
    pub link_type: u16,
    /// Where the part that `link_type` names begins.
    pub offset: usize,
    /// Where its IP packet ends, if it has one that tells.
    pub end: Option<usize>,
    pub evidence: Evidence,
}

impl Frame {
    const ETHERNET: u16 = 1;
    const RAW_IP: u16 = 101;

    /// Whether a line begins a frame with IP. One that `stands_apart` need not show as much.
    pub fn begins(line: &[u8], stands_apart: bool) -> bool {
        let is_enough = stands_apart || line.len() >= ETHERNET_AND_IP;
        let has_ip = |frame: Self| {
            frame.end.is_some()
                || matches!(
                    line.get(12..),
                    Some([8, 0, 0x45..=0x4f, ..] | [0x86, 0xdd, 0x60..=0x6f, ..])
                )
        };
        is_enough && (Self::ethernet(line).is_some_and(has_ip) || is_ip(line, &[]))
    }

    pub fn ethernet(bytes: &[u8]) -> Option<Self> {
        let start = window(bytes);
        let evidence = Evidence::of_ethernet(start, UNSEEN);
        if evidence == Evidence::None {
            return None;
        }
        let packet = Layer::Ethernet.ip_packet(start, UNSEEN).ok();
        let end = packet.and_then(|packet| Some(start.len() - packet.len() + ip_length(packet)?));
        Some(Self { link_type: Self::ETHERNET, offset: 0, end, evidence })
    }

    /// An IP packet, alone or after any link header that ends before `limit`.
    pub fn ip(bytes: &[u8], limit: usize) -> Option<Self> {
        (0..limit.min(LONGEST_LINK + 1)).find_map(|offset| {
            let (before, packet) = window(bytes).split_at_checked(offset)?;
            let end = ip_length(packet).map(|length| offset + length);
            let evidence = Evidence::TypedIp;
            is_ip(packet, before).then_some(Self { link_type: Self::RAW_IP, offset, end, evidence })
        })
    }
}

/// Whether they are ARP for IPv4 with no link header, as `tcpdump -x` shows it. It begins like a PDU.
pub fn is_arp(bytes: &[u8]) -> bool {
    matches!(bytes, [0, 1, 8, 0, 6, 4, 0, 1 | 2, ..])
}

fn ip_length(packet: &[u8]) -> Option<usize> {
    let (field, header) = match Evidence::of_ip(packet, UNSEEN) {
        Evidence::None => return None,
        _ if matches!(packet, [0x60..=0x6f, ..]) => (be16(packet, 4)?, 40),
        _ => (be16(packet, 2)?, 0),
    };
    (field != 0).then_some(header + usize::from(field))
}

/// Whether `packet` is IP beyond chance, given the bytes `before` it.
fn is_ip(packet: &[u8], before: &[u8]) -> bool {
    let evidence = Evidence::of_ip(packet, UNSEEN);
    let is_usual = |at| {
        matches!(
            packet.get(at),
            Some(0..=2 | 4 | 6 | 17 | 41 | 43..=47 | 50 | 51 | 58 | 60 | 89 | 97 | 134 | 137 | 143)
        )
    };
    let is_address = |at| matches!(packet.get(at), Some(0x20..=0x3f | 0xfc..=0xff));
    match (packet, before) {
        _ if evidence == Evidence::None => false,
        _ if evidence == Evidence::Checksum => true,
        // Offloading leaves the checksum wrong, so the type before the header will do instead.
        ([0x45 | 0x46, ..], [] | [.., 8, 0] | [.., 0, 0x21]) => is_usual(9),
        ([0x60..=0x6f, ..], [] | [.., 0x86, 0xdd] | [.., 0, 0x57]) => {
            is_usual(6) && packet.get(7) != Some(&0)
        }
        ([0x60..=0x6f, ..], _) => is_usual(6) && is_address(8) && is_address(24),
        _ => false,
    }
}
