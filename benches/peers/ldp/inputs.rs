//! The bytes that every side reads.

use std::net::Ipv4Addr;

use mpls_wire::ldp::message::{Hello, LabelMapping};
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::{EncodeMessage, LdpId, PduBuilder};
use mpls_wire::{Bandwidth, Label, Prefix};

pub const MAPPINGS: u32 = 148;
pub const IPV6_MAPPINGS: u16 = 112;
pub const LSR_ID: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 1);

/// A binding as a stack would hold it, in no library's types.
pub struct Route {
    pub id: u32,
    pub address: Ipv4Addr,
    pub length: u8,
    pub label: u32,
}

/// Hosts and /24 networks in turn, which makes a PDU of 4080 bytes.
pub fn routes() -> Vec<Route> {
    let route = |index: u32| {
        let (host, length) = if index.is_multiple_of(2) { (7, 32) } else { (0, 24) };
        let address = Ipv4Addr::from_bits(0x0A14_0000 | index << 8 | host);
        Route { id: 100 + index, address, length, label: 1000 + index }
    };
    (0..MAPPINGS).map(route).collect()
}

pub fn mappings() -> Vec<u8> {
    let mut bytes = vec![0; 4096];
    assert_eq!(super::hand_written::encode(&routes(), &mut bytes), Some(4080));
    bytes.truncate(4080);
    bytes
}

pub fn hello() -> Vec<u8> {
    let hello = Hello::new(1, HelloParameters::new(15, HelloFlags::TARGETED));
    pdu(&hello.append(TransportAddress::new(LSR_ID)).append(ConfigurationSequence::new(7)))
}

/// A mapping with eight link feedback TLVs.
pub fn feedback() -> Vec<u8> {
    let report = |link: u8| {
        let unreserved = [8, 7, 6, 5, 4, 3, 2, 1_u8].map(|share| f32::from(share + link) * 1e8);
        LinkReport::new(
            [198, 51, link, 1],
            [198, 51, link, 2],
            unreserved.map(Bandwidth::from_bytes_per_second),
        )
    };
    let mapping = LabelMapping::new(9, Prefix::host([203, 0, 113, 5]), Label::from(1001));
    pdu(&mapping.append([1, 2, 3, 4, 5, 6, 7, 8].map(report)))
}

fn pdu(message: &impl EncodeMessage) -> Vec<u8> {
    let mut bytes = Vec::new();
    PduBuilder::new(&mut bytes, LdpId::new(LSR_ID, 0)).push(message).expect("the message is valid");
    bytes
}

/// Hosts and /64 networks in turn, as many as fit in a PDU of 4096 bytes.
pub fn ipv6_mappings() -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut pdu = PduBuilder::new(&mut bytes, LdpId::new(LSR_ID, 0));
    for index in 0..IPV6_MAPPINGS {
        let (host, length) = if index.is_multiple_of(2) { (7, 128) } else { (0, 64) };
        let prefix =
            Prefix::new([0x2001, 0xDB8, 20, index, 0, 0, 0, host], length).expect("it fits");
        let mapping = LabelMapping::new(100 + u32::from(index), prefix, Label::from(1000 + index));
        pdu.push(&mapping).expect("the message is valid");
    }
    bytes
}
