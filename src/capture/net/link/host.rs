//! Headers that the capturing host puts before a packet.

use etherparse::EtherType;

use super::{Layer, Next, Stop, chunk, field};

/// An address family in either byte order. Systems disagree on IPv6's.
pub fn loopback(bytes: &[u8]) -> Next {
    match chunk(bytes, 0)? {
        [family, 0, 0, 0] | [0, 0, 0, family] if matches!(family, 2 | 10 | 23 | 24 | 28 | 30) => {
            Ok((Layer::Ip, 4))
        }
        _ => Err(Stop::Unrelated),
    }
}

/// Netfilter's log: a family, then attributes, of which one is the packet.
pub fn nflog(bytes: &[u8]) -> Next {
    const PACKET_HEADER: u16 = 1;
    const PAYLOAD: u16 = 9;
    let [family, _, _, _, _, _, first_type, _] = chunk(bytes, 0)?;
    // Attributes are in the host's byte order, which the first one's small type gives away.
    let number = if first_type & 0x3f == 0 { u16::from_be_bytes } else { u16::from_le_bytes };
    let (mut offset, mut next) = (4, Layer::Ip);
    loop {
        let [l0, l1, t0, t1] = chunk(bytes, offset)?;
        match (number([t0, t1]), usize::from(number([l0, l1]))) {
            (_, 0..4) => return Err(Stop::unsupported("this form of NFLOG")),
            (PAYLOAD, _) => return Ok((next, offset + 4)),
            (kind, length) => {
                // Families other than IPv4 and IPv6, such as a bridge's, carry any protocol.
                if kind == PACKET_HEADER && !matches!(family, 2 | 10) {
                    next = Layer::EtherType(EtherType(field(bytes, offset + 4)?));
                }
                offset += length.next_multiple_of(4);
            }
        }
    }
}

/// The shortest PKTAP header.
const PKTAP: u32 = 108;

pub fn is_pktap(bytes: &[u8]) -> bool {
    matches!(pktap_fields(bytes), Ok([PKTAP..1024, 0 | 1, _]))
}

/// The header's length, the kind of record, and the packet's link type.
fn pktap_fields(bytes: &[u8]) -> Result<[u32; 3], Stop> {
    Ok([chunk(bytes, 0)?, chunk(bytes, 4)?, chunk(bytes, 8)?].map(u32::from_le_bytes))
}

/// Apple's header, which names the link of each packet.
pub fn pktap(bytes: &[u8]) -> Next {
    match pktap_fields(bytes)? {
        [_, 0, _] => Err(Stop::Unrelated),
        [length @ PKTAP..=u32::MAX, 1, link_type] => {
            let next = u16::try_from(link_type).ok().and_then(|n| Layer::of_link_type(n, &[]));
            Ok((next.ok_or(Stop::unsupported("the link type inside PKTAP"))?, length as usize))
        }
        _ => Err(Stop::unsupported("this form of PKTAP")),
    }
}
