//! Label stacks, and the headers of tunnels.

use etherparse::EtherType;

use super::{Evidence, Layer, Next, Stop, chunk, field};

/// The tunnel that a UDP datagram to `port` is part of. `None` if the port is no tunnel's.
pub fn on_udp_port(port: u16, payload: &[u8]) -> Option<Result<Layer, Stop>> {
    Some(match (port, payload) {
        // Linux chose 8472 before VXLAN had a port.
        (4789 | 8472, _) => Ok(Layer::Vxlan),
        (4790, _) => Ok(Layer::VxlanGpe),
        (4754, _) => Ok(Layer::Gre),
        (6081, _) => Ok(Layer::Geneve),
        (6635, _) => Ok(Layer::Mpls),
        (37008, [1, ..] | []) => Ok(Layer::Tzsp),
        // L2TP's control messages; IKE and its keep-alives.
        (1701, [0x80..=0xff, ..]) | (4500, [0, 0, 0, 0, ..] | [0xff]) => Err(Stop::Unrelated),
        (1701, _) => Err(Stop::unsupported("L2TP")),
        (2152, _) => Err(Stop::unsupported("GTP")),
        (3544, _) => Err(Stop::unsupported("Teredo")),
        (4341, _) => Err(Stop::unsupported("LISP")),
        (5247, _) => Err(Stop::unsupported("CAPWAP")),
        (1194, _) => Err(Stop::encrypted("OpenVPN")),
        (4500, _) => Err(Stop::encrypted("IPsec ESP")),
        (4755 | 6636, _) => Err(Stop::encrypted("DTLS")),
        // WireGuard has no port of its own. Its data has a header, and a tag, of 16 bytes each.
        (_, [4, 0, 0, 0, ..]) if payload.len() > 32 && payload.len().is_multiple_of(16) => {
            Err(Stop::encrypted("WireGuard"))
        }
        _ => return None,
    })
}

/// A label stack does not say what it carries. The first four bits after it are only a hint, since
/// a pseudowire with no control word has a MAC address there.
pub fn mpls(bytes: &[u8], cut: usize) -> Next {
    /// Enough to show Ethernet after a control word, and the IP header in it.
    const TELLING: usize = 4 + 14 + 20;
    let bottom =
        bytes.chunks_exact(4).position(|entry| matches!(entry, [_, _, s, _] if s & 1 == 1));
    let length = 4 * (bottom.ok_or(Stop::Short)? + 1);
    let payload = bytes.get(length..).unwrap_or_default();
    let inner = payload.get(4..).unwrap_or_default();
    let hinted = match payload {
        // A control word (RFC 4385), before IP or Ethernet.
        [0x00..=0x0f, ..]
            if Evidence::of_ip(inner, cut)
                >= Evidence::LengthAgrees.max(Evidence::of_ethernet(inner, cut)) =>
        {
            (Evidence::of_ip(inner, cut), Ok((Layer::Ip, length + 4)))
        }
        [0x00..=0x0f, ..] => (Evidence::of_ethernet(inner, cut), Ok((Layer::Ethernet, length + 4))),
        // The associated channel, with IP or with OAM (RFC 5085).
        [0x10, 0, 0, 0x21 | 0x57, ..] => {
            (Evidence::of_typed_ip(inner, cut), Ok((Layer::Ip, length + 4)))
        }
        [0x10, 0, _, _, ..] => (Evidence::KnownType, Err(Stop::Unrelated)),
        _ => (Evidence::of_ip(payload, cut), Ok((Layer::Ip, length))),
    };
    match (hinted, Evidence::of_ethernet(payload, cut)) {
        ((Evidence::None, _), Evidence::None) if payload.len() < TELLING && cut > 0 => {
            Err(Stop::Short)
        }
        ((Evidence::None, _), Evidence::None) => {
            Err(Stop::unsupported("a payload under MPLS labels that is neither IP nor Ethernet"))
        }
        ((evidence, next), bare) if evidence >= bare => next,
        _ => Ok((Layer::Ethernet, length)),
    }
}

pub fn gre(bytes: &[u8]) -> Next {
    const CHECKSUM_KEY_SEQUENCE: u16 = 0xb000;
    const SEQUENCE: u16 = 0x1000;
    const ROUTING_VERSION: u16 = 0x4007;
    let flags = field(bytes, 0)?;
    let length = 4 + 4 * (flags & CHECKSUM_KEY_SEQUENCE).count_ones() as usize;
    Ok(match field(bytes, 2)? {
        // MikroTik's EoIP, which calls itself version 1.
        0x6400 => (Layer::Ethernet, length),
        _ if flags & ROUTING_VERSION != 0 => {
            return Err(Stop::unsupported("PPTP, or GRE with routing,"));
        }
        // ERSPAN, in which routers mirror a port: types I, II and III.
        0x88be if flags & SEQUENCE == 0 => (Layer::Ethernet, length),
        0x88be => (Layer::Ethernet, length + 8),
        0x22eb => {
            let last = field(bytes, length + 10)?;
            let next = if (last >> 10) & 0x1f == 2 { Layer::Ip } else { Layer::Ethernet };
            (next, length + 12 + 8 * usize::from(last & 1))
        }
        ether_type => (Layer::EtherType(EtherType(ether_type)), length),
    })
}

pub fn vxlan_gpe(bytes: &[u8]) -> Next {
    const HAS_NEXT_PROTOCOL: u8 = 0x04;
    let next = match chunk(bytes, 0)? {
        [flags, _, _, _] if flags & HAS_NEXT_PROTOCOL == 0 => Layer::Ethernet,
        [_, _, _, 1 | 2] => Layer::Ip,
        [_, _, _, 3] => Layer::Ethernet,
        [_, _, _, 5] => Layer::Mpls,
        _ => return Err(Stop::unsupported("the next protocol in VXLAN-GPE")),
    };
    Ok((next, 8))
}

/// RFC 8926.
pub fn geneve(bytes: &[u8]) -> Next {
    match chunk(bytes, 0)? {
        [words @ 0..0x40, _, high, low] => {
            let ether_type = EtherType(u16::from_be_bytes([high, low]));
            Ok((Layer::EtherType(ether_type), 8 + 4 * usize::from(words)))
        }
        _ => Err(Stop::unsupported("this version of Geneve")),
    }
}

/// The TaZmen Sniffer Protocol: a header, tags, and the frame.
pub fn tzsp(bytes: &[u8]) -> Next {
    const PADDING: u8 = 0;
    const END: u8 = 1;
    match chunk(bytes, 0)? {
        [_, 0 | 1, 0, 1] => {}
        [_, 0 | 1, _, _] => return Err(Stop::unsupported("TZSP of a link other than Ethernet")),
        // Keep-alives and configuration.
        _ => return Err(Stop::Unrelated),
    }
    let mut offset = 4;
    loop {
        offset += match chunk(bytes, offset)? {
            [END, _] => return Ok((Layer::Ethernet, offset + 1)),
            [PADDING, _] => 1,
            [_, length] => 2 + usize::from(length),
        };
    }
}
