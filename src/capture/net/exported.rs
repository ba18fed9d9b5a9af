//! Wireshark's exported PDUs: tags that stand in for the lower layers, and then a payload.

use core::net::{IpAddr, SocketAddr};

use etherparse::{EtherType, IpNumber};

use super::link::{Layer, Stop};
use crate::capture::origin::{Flow, Stamp};
use crate::capture::outline::be16;
use crate::capture::{Origin, Protocol, Transport};

pub const LINK_TYPE: u16 = 252;

const END: u16 = 0;
const DISSECTOR: u16 = 12;
const HEURISTIC_DISSECTOR: u16 = 13;
const DISSECTOR_TABLE: u16 = 14;
const IPV4_SOURCE: u16 = 20;
const IPV4_DESTINATION: u16 = 21;
const IPV6_SOURCE: u16 = 22;
const IPV6_DESTINATION: u16 = 23;
const PORT_TYPE: u16 = 24;
const SOURCE_PORT: u16 = 25;
const DESTINATION_PORT: u16 = 26;
const TABLE_KEY: u16 = 32;
const TCP_INFO: u16 = 34;

#[derive(Debug, Default)]
pub struct Exported<'a> {
    /// The dissector, or the table of dissectors, that the payload is for.
    name: &'a [u8],
    key: Option<u16>,
    pub origin: Origin,
    /// The TCP sequence number of the payload's first byte.
    pub sequence: Option<u32>,
    pub payload: &'a [u8],
}

/// What an exported payload is.
#[derive(Debug, Clone, Copy)]
pub enum Content {
    Link(Layer),
    Signalling(Protocol),
    /// A payload of TCP or UDP, which its ports must tell.
    Transported,
}

impl<'a> Exported<'a> {
    pub fn parse(mut bytes: &'a [u8], stamp: Stamp) -> Option<Self> {
        let mut this = Self { origin: Origin::at(stamp), ..Self::default() };
        loop {
            let (tag, length) = (be16(bytes, 0)?, be16(bytes, 2)?);
            let (value, rest) = bytes.get(4..)?.split_at_checked(length.into())?;
            let (origin, number) = (&mut this.origin, be16(value, 2));
            match tag {
                END => return Some(Self { payload: rest, ..this }),
                DISSECTOR | HEURISTIC_DISSECTOR | DISSECTOR_TABLE => {
                    this.name = value.split(|&byte| byte == 0).next()?;
                }
                IPV4_SOURCE | IPV6_SOURCE => origin.src = address(value),
                IPV4_DESTINATION | IPV6_DESTINATION => origin.dst = address(value),
                PORT_TYPE if number == Some(2) => origin.transport = Some(Transport::Tcp),
                PORT_TYPE if number == Some(3) => origin.transport = Some(Transport::Udp),
                SOURCE_PORT => origin.src_port = number,
                DESTINATION_PORT => origin.dst_port = number,
                TABLE_KEY => this.key = number,
                TCP_INFO => {
                    let sequence = value.strip_prefix(&[0, 1]).and_then(<[u8]>::first_chunk);
                    this.sequence = sequence.copied().map(u32::from_be_bytes);
                }
                _ => {}
            }
            bytes = rest;
        }
    }

    pub fn content(&self) -> Result<Content, Stop> {
        Ok(match (self.name, self.key) {
            (b"ldp" | b"ldp.tcp", _) => Content::Signalling(Protocol::Ldp),
            (b"rsvp", _) => Content::Signalling(Protocol::Rsvp),
            (b"ip.proto", Some(key)) if key == u16::from(IpNumber::RSVP.0) => {
                Content::Signalling(Protocol::Rsvp)
            }
            (b"tcp.port" | b"udp.port", _) => Content::Transported,
            (b"ip" | b"ipv4" | b"ipv6" | b"raw_ip", _) => Content::Link(Layer::Ip),
            (b"eth" | b"eth_withfcs" | b"eth_withoutfcs" | b"eth_maybefcs", _) => {
                Content::Link(Layer::Ethernet)
            }
            (b"mpls", _) => Content::Link(Layer::Mpls),
            (b"ethertype", Some(key)) => Content::Link(Layer::EtherType(EtherType(key))),
            _ => return Err(Stop::unsupported("a PDU exported for another dissector")),
        })
    }

    pub fn flow(&self) -> Option<Flow> {
        let Origin { src, dst, src_port, dst_port, .. } = self.origin;
        Some(Flow { src: SocketAddr::new(src?, src_port?), dst: SocketAddr::new(dst?, dst_port?) })
    }
}

fn address(value: &[u8]) -> Option<IpAddr> {
    let v4 = <[u8; 4]>::try_from(value).map(IpAddr::from);
    v4.or_else(|_| <[u8; 16]>::try_from(value).map(IpAddr::from)).ok()
}
