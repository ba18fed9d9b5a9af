//! PPP, Frame Relay and ATM.

use super::{Layer, Next, Stop, chunk, field, typed};

pub fn ppp(bytes: &[u8]) -> Next {
    let start = match bytes {
        [0xff, 0x03, ..] => 2,
        // Serial links that capture as PPP may carry Cisco's framing.
        [0x0f | 0x8f, 0x00, ..] => return Ok((Layer::CiscoHdlc, 0)),
        _ => 0,
    };
    let (protocol, length) = match chunk(bytes, start)? {
        [compressed] if compressed & 1 == 1 => (compressed.into(), start + 1),
        _ => (field(bytes, start)?, start + 2),
    };
    match protocol {
        0x0021 | 0x0057 => Ok((Layer::Ip, length)),
        0x0281 | 0x0283 => Ok((Layer::Mpls, length)),
        0x003d => Err(Stop::unsupported("multilink PPP")),
        // OSI, spanning tree, CDP, and the control protocols.
        0x0023 | 0x0201..=0x0207 | 0x8000.. => Err(Stop::Unrelated),
        _ => Err(Stop::unsupported("a compressed, bridged or unknown protocol in PPP")),
    }
}

/// An address of two to four bytes, then RFC 2427's encapsulation or Cisco's EtherType.
pub fn frame_relay(bytes: &[u8]) -> Next {
    let start = bytes.iter().take(4).position(|byte| byte & 1 == 1).ok_or(Stop::Short)? + 1;
    let nlpid = match chunk(bytes, start)? {
        [0x03, 0x00] => start + 2,
        [0x03, _] => start + 1,
        _ => return typed(bytes, start),
    };
    match chunk(bytes, nlpid)? {
        [0xcc | 0x8e] => Ok((Layer::Ip, nlpid + 1)),
        [0xcf] => Ok((Layer::Ppp, nlpid + 1)),
        [0x80] => match chunk(bytes, nlpid + 1)? {
            [0, 0, 0, _, _] => typed(bytes, nlpid + 4),
            [0, 0x80, 0xc2, 0, 1 | 7] => Ok((Layer::Ethernet, nlpid + 6)),
            _ => Err(Stop::Unrelated),
        },
        // Link management, and OSI.
        [0x08 | 0x09 | 0x81..=0x83] => Err(Stop::Unrelated),
        _ => Err(Stop::unsupported("a fragmented, compressed or unknown protocol in Frame Relay")),
    }
}

pub const fn atm(bytes: &[u8]) -> (Layer, usize) {
    match bytes {
        [0x45..=0x4f | 0x60..=0x6f, ..] => (Layer::Ip, 0),
        _ => (Layer::Llc, 0),
    }
}
