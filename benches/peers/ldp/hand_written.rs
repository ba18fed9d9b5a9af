//! Safe loops for just these inputs. They check each type, length and range that they rely on, and
//! give up on anything else.

use super::inputs::{LSR_ID, Route};
use crate::sink::Sink;

#[inline(always)]
fn word(bytes: &mut &[u8]) -> Option<u32> {
    let (word, rest) = bytes.split_first_chunk()?;
    *bytes = rest;
    Some(u32::from_be_bytes(*word))
}

/// The type and the value of a PDU, a message, a TLV or a sub-TLV: all four are framed alike.
#[inline(always)]
fn element<'a>(bytes: &mut &'a [u8]) -> Option<(u16, &'a [u8])> {
    let (&[t0, t1, l0, l1], rest) = bytes.split_first_chunk()?;
    let (value, rest) = rest.split_at_checked(u16::from_be_bytes([l0, l1]).into())?;
    *bytes = rest;
    Some((u16::from_be_bytes([t0, t1]), value))
}

#[inline(always)]
fn value_of<'a>(bytes: &mut &'a [u8], wanted: u16) -> Option<&'a [u8]> {
    element(bytes).filter(|(found, _)| *found == wanted).map(|(_, value)| value)
}

#[inline(always)]
fn word_of(bytes: &mut &[u8], wanted: u16) -> Option<u32> {
    (word(bytes)? == u32::from(wanted) << 16 | 4).then(|| word(bytes))?
}

#[inline(always)]
fn header<'a>(mut bytes: &'a [u8], sink: &mut impl Sink) -> Option<&'a [u8]> {
    let (&[a, b, c, d, s0, s1], messages) = value_of(&mut bytes, 1)?.split_first_chunk()?;
    sink.put(u32::from_be_bytes([a, b, c, d]));
    sink.put(u16::from_be_bytes([s0, s1]));
    bytes.is_empty().then_some(messages)
}

/// Reads a mapping's ID, prefix and label, and returns its other TLVs.
#[inline(always)]
fn binding<'a>(messages: &mut &'a [u8], sink: &mut impl Sink) -> Option<&'a [u8]> {
    let mut body = value_of(messages, 0x0400)?;
    sink.put(word(&mut body)?);
    let (fec, rest) = body.split_first_chunk()?;
    let fec = u64::from_be_bytes(*fec);
    let (length, size) = (fec & 0xFF, ((fec & 0xFF) + 7) >> 3);
    if length > 32 || fec != 0x0100_0000_0200_0100 | (4 + size) << 32 | length {
        return None;
    }
    let (label, body) = rest.get(size as usize..)?.split_first_chunk()?;
    let label = u64::from_be_bytes(*label) ^ 0x0200_0004 << 32;
    if label >= 1 << 20 {
        return None;
    }
    sink.put(length as u32);
    sink.put(
        u32::from_be_bytes(*rest.first_chunk()?)
            & [0, !0 << 24, !0 << 16, !0 << 8, !0][size as usize],
    );
    sink.put(label as u32);
    Some(body)
}

#[inline(never)]
pub fn mappings(bytes: &[u8], sink: &mut impl Sink) -> Option<()> {
    let mut messages = header(bytes, sink)?;
    while !messages.is_empty() {
        binding(&mut messages, sink).filter(|others| others.is_empty())?;
    }
    Some(())
}

#[inline(never)]
pub fn ipv6_mappings(bytes: &[u8], sink: &mut impl Sink) -> Option<()> {
    let mut messages = header(bytes, sink)?;
    while !messages.is_empty() {
        let mut body = value_of(&mut messages, 0x0400)?;
        // The 16 bytes before the label's TLV end with the prefix, so it is read without a copy.
        let last = u128::from_be_bytes(*body.split_last_chunk::<8>()?.0.last_chunk()?);
        sink.put(word(&mut body)?);
        let &[2, 0, 2, length @ ..=128, ref prefix @ ..] = value_of(&mut body, 0x0100)? else {
            return None;
        };
        let (size, label) = (length.div_ceil(8), word_of(&mut body, 0x0200)?);
        if prefix.len() != usize::from(size) || label >= 1 << 20 || !body.is_empty() {
            return None;
        }
        sink.put(length);
        sink.put_ipv6(last.unbounded_shl(128 - 8 * u32::from(size)));
        sink.put(label);
    }
    Some(())
}

#[inline(never)]
pub fn hello(bytes: &[u8], sink: &mut impl Sink) -> Option<()> {
    let mut messages = header(bytes, sink)?;
    let mut body = value_of(&mut messages, 0x0100)?;
    sink.put(word(&mut body)?);
    let parameters = word_of(&mut body, 0x0400)?;
    sink.put(parameters >> 16);
    sink.put(parameters & 0xFFFF);
    sink.put(word_of(&mut body, 0x0401)?);
    sink.put(word_of(&mut body, 0x0402)?);
    (body.is_empty() && messages.is_empty()).then_some(())
}

/// Reads the value of one link feedback TLV.
#[inline(always)]
pub fn sub_tlvs(mut value: &[u8], sink: &mut impl Sink) -> Option<()> {
    while !value.is_empty() {
        match element(&mut value)? {
            (1 | 2, addresses) if addresses.len().is_multiple_of(4) => {
                addresses
                    .as_chunks()
                    .0
                    .iter()
                    .for_each(|&address| sink.put(u32::from_be_bytes(address)));
            }
            (5, rates) if rates.len() == 32 => {
                rates.as_chunks().0.iter().for_each(|&rate| sink.put(u32::from_be_bytes(rate)));
            }
            _ => return None,
        }
    }
    Some(())
}

#[inline(never)]
pub fn feedback(bytes: &[u8], sink: &mut impl Sink) -> Option<()> {
    let mut messages = header(bytes, sink)?;
    let mut tlvs = binding(&mut messages, sink)?;
    while !tlvs.is_empty() {
        sub_tlvs(value_of(&mut tlvs, 0xC844)?, sink)?;
    }
    messages.is_empty().then_some(())
}

#[inline(never)]
pub fn encode(routes: &[Route], buffer: &mut [u8]) -> Option<usize> {
    let (header, mut rest) = buffer.split_first_chunk_mut::<10>()?;
    let room = rest.len();
    for route in routes {
        if route.length > 32 || route.label >= 1 << 20 {
            return None;
        }
        let size = route.length.div_ceil(8);
        let (message, after) = rest.split_at_mut_checked(24 + usize::from(size))?;
        rest = after;
        // The address is written whole, and the label TLV then covers the bytes that are not sent.
        message[..4].copy_from_slice(&[0x04, 0, 0, 20 + size]);
        message[4..8].copy_from_slice(&route.id.to_be_bytes());
        message[8..16].copy_from_slice(&[0x01, 0, 0, 4 + size, 2, 0, 1, route.length]);
        message[16..20].copy_from_slice(&route.address.octets());
        *message.last_chunk_mut()? = (0x0200_0004 << 32 | u64::from(route.label)).to_be_bytes();
    }
    let total = Some(10 + room - rest.len()).filter(|&total| total <= 4096)?;
    let ([l0, l1], [a, b, c, d]) = (u16::try_from(total - 4).ok()?.to_be_bytes(), LSR_ID.octets());
    *header = [0, 1, l0, l1, a, b, c, d, 0, 0];
    Some(total)
}
