//! IPv4 and IPv6 headers.

use core::net::{IpAddr, SocketAddr};

use etherparse::{
    IpAuthHeaderSlice, IpNumber, Ipv4HeaderSlice, Ipv6FragmentHeaderSlice, Ipv6HeaderSlice,
    Ipv6RawExtHeaderSlice,
};

use super::link::{Evidence, Layer, Stop};
use crate::capture::NoteKind;
use crate::capture::origin::{Flow, Stamp};
use crate::capture::outline::be16;

/// Ethernet directly in IP, as SRv6 carries it (RFC 8986).
const ETHERNET: IpNumber = IpNumber(143);

/// An IP packet's payload, and who sent it to whom.
#[derive(Debug, Clone, Copy)]
pub struct Packet<'a> {
    pub stamp: Stamp,
    pub src: IpAddr,
    pub dst: IpAddr,
    pub protocol: IpNumber,
    pub payload: &'a [u8],
    /// How many more bytes the payload had on the wire.
    pub cut: usize,
    pub fragment: Option<Fragment>,
    /// Whether `payload` is only the start of a datagram that could not be reassembled.
    pub lacks_fragments: bool,
}

/// A fragment's place in its datagram.
#[derive(Debug, Clone, Copy)]
pub struct Fragment {
    pub id: u32,
    pub offset: u16,
    pub more: bool,
}

impl<'a> Packet<'a> {
    /// Reads the IP header of `bytes`, after which the capture left out `cut` more.
    pub fn parse(bytes: &'a [u8], cut: usize, stamp: Stamp) -> Result<Self, Stop> {
        Self::read(bytes, cut, stamp).ok_or_else(|| {
            let (length, protocol) = match bytes.first() {
                Some(&first @ 0x45..=0x4f) => (4 * usize::from(first & 0xf), bytes.get(9)),
                Some(0x60..=0x6f) => (40, bytes.get(6)),
                Some(_) => (0, None),
                None => (1, None),
            };
            match protocol {
                Some(&protocol) if is_unrelated(IpNumber(protocol)) => Stop::Unrelated,
                _ if bytes.len() < length => Stop::Short,
                _ => Stop::Unread(NoteKind::BadHeader),
            }
        })
    }

    fn read(bytes: &'a [u8], cut: usize, stamp: Stamp) -> Option<Self> {
        let (src, dst, protocol, header_length, length, fragment) = if bytes.first()? >> 4 == 4 {
            let ip = Ipv4HeaderSlice::from_slice(bytes).ok()?;
            let fragment = ip.is_fragmenting_payload().then(|| Fragment {
                id: ip.identification().into(),
                offset: ip.fragments_offset().byte_offset(),
                more: ip.more_fragments(),
            });
            let (src, dst) = (ip.source_addr().into(), ip.destination_addr().into());
            let length = if ip.total_len() == 0 { None } else { Some(ip.payload_len().ok()?) };
            (src, dst, ip.protocol(), ip.slice().len(), length, fragment)
        } else {
            let ip = Ipv6HeaderSlice::from_slice(bytes).ok()?;
            let (src, dst) = (ip.source_addr().into(), ip.destination_addr().into());
            let length = Some(ip.payload_length()).filter(|&length| length != 0);
            (src, dst, ip.next_header(), ip.slice().len(), length, None)
        };
        let rest = bytes.get(header_length..)?;
        // Segmentation offload leaves the length 0. Any other length drops padding and trailers.
        let length = length.map_or(rest.len().saturating_add(cut), usize::from);
        let payload = rest.get(..length).unwrap_or(rest);
        let cut = length - payload.len();
        Some(Self { stamp, src, dst, protocol, payload, cut, fragment, lacks_fragments: false })
    }

    /// Passes over extension headers, but not into a fragment: they go on only in the first.
    pub fn past_extensions(self) -> Result<Self, Stop> {
        self.skip_extensions().ok_or(Stop::Short)
    }

    fn skip_extensions(mut self) -> Option<Self> {
        while self.fragment.is_none() {
            let (next, header) = match self.protocol {
                IpNumber::IPV6_HEADER_HOP_BY_HOP
                | IpNumber::IPV6_ROUTE_HEADER
                | IpNumber::IPV6_DESTINATION_OPTIONS => {
                    let header = Ipv6RawExtHeaderSlice::from_slice(self.payload).ok()?;
                    (header.next_header(), header.slice())
                }
                IpNumber::AUTHENTICATION_HEADER => {
                    let header = IpAuthHeaderSlice::from_slice(self.payload).ok()?;
                    (header.next_header(), header.slice())
                }
                IpNumber::IPV6_FRAGMENTATION_HEADER => {
                    let header = Ipv6FragmentHeaderSlice::from_slice(self.payload).ok()?;
                    self.fragment = header.is_fragmenting_payload().then(|| Fragment {
                        id: header.identification(),
                        offset: header.fragment_offset().byte_offset(),
                        more: header.more_fragments(),
                    });
                    (header.next_header(), header.slice())
                }
                _ => break,
            };
            (self.protocol, self.payload) = (next, self.payload.get(header.len()..)?);
        }
        Some(self)
    }

    /// The endpoints of a TCP or UDP packet.
    pub fn flow(&self) -> Option<Flow> {
        let src = SocketAddr::new(self.src, be16(self.payload, 0)?);
        Some(Flow { src, dst: SocketAddr::new(self.dst, be16(self.payload, 2)?) })
    }

    /// The header that the payload begins with, if the protocol is a tunnel.
    pub fn tunnel(&self) -> Result<Layer, Stop> {
        match self.protocol {
            IpNumber::GRE => Ok(Layer::Gre),
            IpNumber::IPV4 | IpNumber::IPV6 => Ok(Layer::Ip),
            IpNumber::MPLS_IN_IP => Ok(Layer::Mpls),
            IpNumber::ETHER_IP => Ok(Layer::EtherIp),
            ETHERNET => Ok(Layer::Ethernet),
            // SRv6 used this for Ethernet before that had a number.
            IpNumber::IPV6_NO_NEXT_HEADER
                if Evidence::of_ethernet(self.payload, self.cut) > Evidence::None =>
            {
                Ok(Layer::Ethernet)
            }
            IpNumber::IPV6_NO_NEXT_HEADER if self.cut > 0 => Err(Stop::Short),
            IpNumber::ENCAPSULATING_SECURITY_PAYLOAD => Err(Stop::encrypted("IPsec ESP")),
            // Session 0 is for control messages.
            IpNumber::LAYER2_TUNNELING_PROTOCOL if self.payload.starts_with(&[0; 4]) => {
                Err(Stop::Unrelated)
            }
            IpNumber::LAYER2_TUNNELING_PROTOCOL => Err(Stop::unsupported("L2TPv3")),
            IpNumber::IP_COMP => Err(Stop::unsupported("IPComp")),
            protocol if is_unrelated(protocol) => Err(Stop::Unrelated),
            IpNumber(protocol) => Err(Stop::Unread(NoteKind::UnknownIpProtocol { protocol })),
        }
    }
}

/// Whether it is a protocol that carries neither LDP nor RSVP.
const fn is_unrelated(protocol: IpNumber) -> bool {
    matches!(
        protocol,
        IpNumber::ICMP
            | IpNumber::IGMP
            | IpNumber::IGP
            | IpNumber::DCCP
            | IpNumber::NARP
            | IpNumber::IPV6_ICMP
            | IpNumber::IPV6_NO_NEXT_HEADER
            | IpNumber::EIGRP
            | IpNumber::OSPFIGP
            | IpNumber::PIM
            | IpNumber::VRRP
            | IpNumber::ISIS_OVER_IPV4
            | IpNumber::SCTP
            | IpNumber::MOBILITY_HEADER
            | IpNumber::UDP_LITE
    )
}
