//! The header that Junos puts before each frame that it saves.

use super::{Evidence, Layer, Next, Stop, chunk, field, typed};

const MAGIC: [u8; 3] = *b"MGC";
const NO_LINK_HEADER: u8 = 0x02;
const HAS_EXTENSIONS: u8 = 0x80;
/// Room for the longest cookie, and the link header or labels after it.
const COOKIE_WINDOW: usize = 48;

/// What follows the header, unless the router has stripped the link's own.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Ethernet,
    Ppp,
    FrameRelay,
    CiscoHdlc,
    /// PPPoE over ATM, which begins with an EtherType.
    Typed,
    Atm {
        cookie: u8,
    },
    /// A bundle or a service card, whose cookie's length depends on the hardware.
    Card,
}

impl Medium {
    pub const fn of_link_type(link_type: u16) -> Option<Self> {
        Some(match link_type {
            167 | 178 => Self::Ethernet,
            179 => Self::Ppp,
            180 => Self::FrameRelay,
            181 => Self::CiscoHdlc,
            168 => Self::Typed,
            137 => Self::Atm { cookie: 4 },
            135 => Self::Atm { cookie: 8 },
            130..=134 | 136 | 164 | 183 | 194 | 200 => Self::Card,
            _ => return None,
        })
    }
}

pub fn header(medium: Medium, bytes: &[u8], cut: usize) -> Next {
    let (flags, length) = match chunk::<4>(bytes, 0)? {
        // Early releases wrote no header.
        [magic @ .., _] if magic != MAGIC => (0, 0),
        [.., flags] if flags & HAS_EXTENSIONS == 0 => (flags, 4),
        [.., flags] => (flags, 6 + usize::from(field(bytes, 4)?)),
    };
    let rest = bytes.get(length..).ok_or(Stop::Short)?;
    let (next, more) = match medium {
        _ if flags & NO_LINK_HEADER != 0 => (stripped(rest, cut)?, 4),
        Medium::Ethernet => (Layer::Ethernet, 0),
        Medium::Ppp => (Layer::Ppp, 0),
        Medium::FrameRelay => (Layer::FrameRelay, 0),
        Medium::CiscoHdlc => (Layer::CiscoHdlc, 0),
        Medium::Typed => typed(rest, 0)?,
        Medium::Atm { cookie } => match chunk(rest, cookie.into())? {
            [0xaa, 0xaa, 3] | [0xfe, 0xfe, 3] => (Layer::Llc, cookie.into()),
            _ => past_cookie(rest, cut)?,
        },
        Medium::Card => past_cookie(rest, cut)?,
    };
    Ok((next, length + more))
}

fn past_cookie(bytes: &[u8], cut: usize) -> Next {
    let offset = Evidence::find_ip(bytes, cut, COOKIE_WINDOW);
    Ok((Layer::Ip, offset.ok_or(Stop::unsupported("what follows Juniper's cookie"))?))
}

/// In place of the link's header stands Juniper's own number for the protocol, in host order.
fn stripped(bytes: &[u8], cut: usize) -> Result<Layer, Stop> {
    let number = match chunk(bytes, 0)? {
        [number, 0, 0, 0] | [0, 0, 0, number] => Some(number),
        _ => None,
    };
    let payload = bytes.get(4..).unwrap_or_default();
    match number {
        Some(2 | 3 | 6 | 7) => Ok(Layer::Ip),
        _ if Evidence::of_ip(payload, cut) >= Evidence::LengthAgrees => Ok(Layer::Ip),
        Some(4 | 5 | 8) => Ok(Layer::Mpls),
        Some(200) => Ok(Layer::Ppp),
        Some(202 | 203) => Ok(Layer::Llc),
        Some(204) => Ok(Layer::Ethernet),
        Some(207) => Ok(Layer::FrameRelay),
        Some(208) => Ok(Layer::CiscoHdlc),
        // OSI's protocols, and Q.933.
        Some(10 | 32 | 33 | 201 | 206) => Err(Stop::Unrelated),
        _ => Err(Stop::unsupported("the protocol that Juniper's header names")),
    }
}
