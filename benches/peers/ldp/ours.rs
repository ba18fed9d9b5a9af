//! The public typed API, used as its manual shows.

use std::hint::black_box;
use std::net::IpAddr;

use mpls_wire::ldp::fec::FecElement;
use mpls_wire::ldp::message::LabelMapping;
use mpls_wire::ldp::tlv::FeedbackSubTlv;
use mpls_wire::ldp::{LdpId, Message, Pdu, PduBuilder, Receiver, Verdict};
use mpls_wire::{Label, Prefix};

use super::inputs::{LSR_ID, Route};
use crate::sink::Sink;

#[inline(always)]
fn header<'a>(bytes: &'a [u8], sink: &mut impl Sink) -> Option<Pdu<'a>> {
    let pdu = Pdu::parse(bytes).ok()?;
    sink.put(pdu.ldp_id().lsr_id);
    sink.put(pdu.ldp_id().label_space.0);
    Some(pdu)
}

#[inline(always)]
fn binding<const IS_IPV6: bool>(mapping: &LabelMapping<'_>, sink: &mut impl Sink) -> Option<()> {
    sink.put(mapping.id);
    for element in mapping.fec {
        let FecElement::Prefix(element) = element else { return None };
        sink.put(element.prefix.length());
        match (element.prefix.address(), IS_IPV6) {
            (IpAddr::V4(address), false) => sink.put(address),
            (IpAddr::V6(address), true) => sink.put_ipv6(address.to_bits()),
            _ => return None,
        }
    }
    sink.put(mapping.label.generic()?);
    Some(())
}

#[inline(never)]
pub fn mappings(bytes: &[u8], sink: &mut impl Sink) -> Option<()> {
    for raw in header(bytes, sink)?.messages() {
        let Message::LabelMapping(mapping) = raw.ok()?.decode().ok()? else { return None };
        binding::<false>(&mapping, sink)?;
    }
    Some(())
}

#[inline(never)]
pub fn receive<const IS_IPV6: bool>(bytes: &[u8], sink: &mut impl Sink) -> Option<()> {
    // A stack's receiver is not a constant to the code that calls it.
    let receiver = black_box(&const { Receiver::new() });
    for raw in header(bytes, sink)?.messages() {
        let Verdict::Process(Message::LabelMapping(mapping)) = receiver.receive(raw.ok()?) else {
            return None;
        };
        binding::<IS_IPV6>(&mapping, sink)?;
    }
    Some(())
}

#[inline(never)]
pub fn hello(bytes: &[u8], sink: &mut impl Sink) -> Option<()> {
    for raw in header(bytes, sink)?.messages() {
        let Message::Hello(hello) = raw.ok()?.decode().ok()? else { return None };
        sink.put(hello.id);
        sink.put(hello.parameters.hold_secs);
        sink.put(hello.parameters.flags.bits());
        sink.put(hello.ipv4_transport_address()?.address);
        sink.put(hello.configuration_sequence()?.number);
    }
    Some(())
}

#[inline(never)]
pub fn feedback(bytes: &[u8], sink: &mut impl Sink) -> Option<()> {
    for raw in header(bytes, sink)?.messages() {
        let Message::LabelMapping(mapping) = raw.ok()?.decode().ok()? else { return None };
        binding::<false>(&mapping, sink)?;
        for feedback in mapping.link_feedback() {
            for sub_tlv in feedback.sub_tlvs {
                match sub_tlv {
                    FeedbackSubTlv::LocalIpv4(addresses)
                    | FeedbackSubTlv::RemoteIpv4(addresses) => {
                        addresses.iter().for_each(|address| sink.put(address));
                    }
                    FeedbackSubTlv::Unreserved(unreserved) => {
                        unreserved
                            .0
                            .iter()
                            .for_each(|rate| sink.put(rate.bytes_per_second().to_bits()));
                    }
                    _ => return None,
                }
            }
        }
    }
    Some(())
}

#[inline(never)]
pub fn encode(routes: &[Route], buffer: &mut [u8]) -> Option<usize> {
    let mut pdu = PduBuilder::new(buffer, LdpId::new(LSR_ID, 0));
    for route in routes {
        let (prefix, label) =
            (Prefix::new(route.address, route.length).ok()?, Label::new(route.label).ok()?);
        pdu.push(&LabelMapping::new(route.id, prefix, label)).ok()?;
    }
    Some(pdu.finish().len())
}
