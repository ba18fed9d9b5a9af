//! How much bytes look like an IP packet or an Ethernet frame, where no header says what they are.

use etherparse::checksum::Sum16BitWords;
use etherparse::{EtherType, Ipv4HeaderSlice, Ipv6HeaderSlice};

use super::ethernet::{LONGEST_LLC, after_type, is_vlan};
use super::{Layer, Stop};
use crate::capture::NoteKind;
use crate::capture::outline::be16;

/// The greater is the less likely to be chance.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    None,
    /// An IP header whose length is not too long.
    LengthFits,
    /// A known number where a header has its type.
    KnownType,
    /// An IP header whose length is just what follows.
    LengthAgrees,
    /// The type of IP or ARP, and then its header.
    TypedIp,
    /// An IPv4 header whose checksum is right.
    Checksum,
    /// The type of IP, and then such a header.
    TypedChecksum,
}

impl Evidence {
    /// That `bytes`, after which the capture left out `cut` more, are an IP packet.
    pub fn of_ip(bytes: &[u8], cut: usize) -> Self {
        let length = if let Ok(ip) = Ipv4HeaderSlice::from_slice(bytes) {
            if Sum16BitWords::new().add_slice(ip.slice()).ones_complement() == 0 {
                return Self::Checksum;
            }
            // Segmentation offload leaves the length 0.
            Some(usize::from(ip.total_len())).filter(|&n| n == 0 || n >= ip.slice().len())
        } else {
            Ipv6HeaderSlice::from_slice(bytes).ok().map(|ip| 40 + usize::from(ip.payload_length()))
        };
        let on_the_wire = bytes.len().saturating_add(cut);
        match length {
            Some(length) if length == on_the_wire => Self::LengthAgrees,
            Some(length) if length < on_the_wire => Self::LengthFits,
            _ => Self::None,
        }
    }

    /// The same, if the header before them names IP.
    pub fn of_typed_ip(bytes: &[u8], cut: usize) -> Self {
        match Self::of_ip(bytes, cut) {
            Self::None => Self::KnownType,
            Self::Checksum => Self::TypedChecksum,
            _ => Self::TypedIp,
        }
    }

    /// That they are an Ethernet frame.
    pub fn of_ethernet(bytes: &[u8], cut: usize) -> Self {
        let typed = |at| Some((EtherType(be16(bytes, at)?), bytes.get(at + 2..)?));
        // Past two tags, the third is evidence enough.
        let untagged = [12, 16, 20].into_iter().map_while(typed).find(|&(tag, _)| !is_vlan(tag));
        let Some((ether_type, payload)) = untagged else {
            return if typed(12).is_some() { Self::KnownType } else { Self::None };
        };
        match (after_type(ether_type, payload), payload) {
            (Ok((Layer::Ip, _)), _) => Self::of_typed_ip(payload, cut),
            (_, [0, 1, 8, 0, 6, 4, ..]) if ether_type == EtherType::ARP => Self::TypedIp,
            // SNAP, spanning tree and OSI.
            (_, [0xaa, 0xaa, 3, ..] | [0x42, 0x42, 3, ..] | [0xfe, 0xfe, 3, ..]) => Self::KnownType,
            _ if ether_type.0 <= LONGEST_LLC => Self::None,
            (Err(Stop::Unread(NoteKind::UnknownEtherType { .. })), _) => Self::None,
            _ => Self::KnownType,
        }
    }

    /// The offset of an IP packet that surely begins in the first `window` bytes.
    pub fn find_ip(bytes: &[u8], cut: usize, window: usize) -> Option<usize> {
        (0..window.min(bytes.len())).find(|&offset| {
            Self::of_ip(bytes.get(offset..).unwrap_or_default(), cut) >= Self::LengthAgrees
        })
    }
}
