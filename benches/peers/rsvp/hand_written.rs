//! A safe loop for just these two messages. Like the others, it leaves the checksum unchecked.

use crate::sink::Sink;

#[inline(always)]
fn words<const N: usize>(bytes: &[u8]) -> Option<[u32; N]> {
    let (words, []) = bytes.as_chunks() else { return None };
    Some(<&[_; N]>::try_from(words).ok()?.map(u32::from_be_bytes))
}

#[inline(always)]
fn route(mut hops: &[u8], is_explicit: bool, sink: &mut impl Sink) -> Option<()> {
    while let Some((hop, rest)) = hops.split_first_chunk::<8>() {
        match *hop {
            [first @ (0x01 | 0x81), 8, a, b, c, d, length @ ..=32, _] => {
                is_explicit.then(|| sink.put(first >> 7));
                sink.put(u32::from_be_bytes([a, b, c, d]));
                sink.put(length);
            }
            [3, 8, _, 1, 0, b @ ..16, c, d] => sink.put(u32::from_be_bytes([0, b, c, d])),
            _ => return None,
        }
        hops = rest;
    }
    hops.is_empty().then_some(())
}

#[inline(always)]
fn object(class: u8, c_type: u8, value: &[u8], sink: &mut impl Sink) -> Option<()> {
    match (class, c_type) {
        (1, 7) => {
            let [endpoint, tunnel, extended] = words(value)?;
            [endpoint, tunnel & 0xFFFF, extended].into_iter().for_each(|field| sink.put(field));
        }
        (3, 1) => words::<2>(value)?.into_iter().for_each(|field| sink.put(field)),
        (5 | 16, 1) => sink.put(words::<1>(value)?[0]),
        (8, 1) => sink.put(words::<1>(value)?[0] & 0x1F),
        (19, 1) => sink.put(words::<1>(value)?[0] & 0xFFFF),
        (10 | 11, 7) => {
            let [address, lsp] = words(value)?;
            sink.put(address);
            sink.put(lsp & 0xFFFF);
        }
        (9 | 12, 2) => {
            let [7, 0x0100_0006 | 0x0500_0006, 0x7F00_0005, bucket @ ..] = words::<8>(value)?
            else {
                return None;
            };
            bucket.into_iter().for_each(|field| sink.put(field));
        }
        (20 | 21, 1) => route(value, class == 20, sink)?,
        (207, 7) => {
            let (&[setup @ ..8, holding @ ..8, flags, length], name) = value.split_first_chunk()?
            else {
                return None;
            };
            [setup, holding, flags]
                .iter()
                .chain(name.get(..length.into())?)
                .for_each(|&byte| sink.put(byte));
        }
        _ => return None,
    }
    Some(())
}

#[inline(never)]
pub fn path_and_resv(messages: [&[u8]; 2], sink: &mut impl Sink) -> Option<()> {
    for bytes in messages {
        let (&[0x10, 1 | 2, _, _, send_ttl, _, l0, l1], mut objects) = bytes.split_first_chunk()?
        else {
            return None;
        };
        (usize::from(u16::from_be_bytes([l0, l1])) == bytes.len()).then(|| sink.put(send_ttl))?;
        while let Some(&[l0, l1, class, c_type]) = objects.first_chunk() {
            let whole = objects.split_off(..u16::from_be_bytes([l0, l1]).into())?;
            object(class, c_type, whole.get(4..)?, sink)?;
        }
        objects.is_empty().then_some(())?;
    }
    Some(())
}
