//! IPv4 and IPv6 headers.

use core::net::IpAddr;

use etherparse::{
    IpAuthHeaderSlice, IpNumber, Ipv4HeaderSlice, Ipv6FragmentHeaderSlice, Ipv6HeaderSlice,
    Ipv6RawExtHeaderSlice,
};

use crate::capture::origin::Stamp;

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
    pub fn parse(bytes: &'a [u8], cut: usize, stamp: Stamp) -> Option<Self> {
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
    pub fn past_extensions(mut self) -> Option<Self> {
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
}
