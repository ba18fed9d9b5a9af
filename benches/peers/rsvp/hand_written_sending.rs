//! Safe loops that write just this Path, with its lengths and checksum.

use std::net::Ipv4Addr;

use super::lsp::Lsp;

/// Writes `words` at the front of `room`, and moves past them.
#[inline(always)]
fn put<const N: usize>(room: &mut &mut [u8], words: [u32; N]) -> Option<()> {
    let (target, rest) = std::mem::take(room).split_at_mut_checked(4 * N)?;
    for index in 0..N {
        target[4 * index..][..4].copy_from_slice(&words[index].to_be_bytes());
    }
    *room = rest;
    Some(())
}

#[inline(always)]
fn put_bytes(room: &mut &mut [u8], bytes: &[u8]) -> Option<()> {
    room.split_off_mut(..bytes.len()).map(|target| target.copy_from_slice(bytes))
}

#[inline(always)]
fn header(length: usize, class: u8, c_type: u8) -> Option<u32> {
    let [high, low] = u16::try_from(length).ok()?.to_be_bytes();
    Some(u32::from_be_bytes([high, low, class, c_type]))
}

/// Fills in the length and the checksum of a message whose header has zeros for both.
#[inline(always)]
fn seal(message: &mut [u8]) -> Option<usize> {
    let length = u16::try_from(message.len()).ok()?;
    message.get_mut(6..8)?.copy_from_slice(&length.to_be_bytes());
    let sum: u64 =
        message.as_chunks().0.iter().map(|&word| u64::from(u32::from_le_bytes(word))).sum();
    message.get_mut(2..4)?.copy_from_slice(&((0xFFFF - sum % 0xFFFF) as u16).to_le_bytes());
    Some(message.len())
}

#[inline(never)]
pub fn build(lsp: &Lsp, buffer: &mut [u8]) -> Option<usize> {
    let (size, ingress) = (buffer.len(), lsp.ingress.to_bits());
    let room = &mut &mut *buffer;
    put(room, [0x1001_0000, 0xFF00_0000])?;
    put(room, [0x0010_0107, lsp.egress.to_bits(), lsp.tunnel_id.into(), ingress])?;
    put(
        room,
        [0x000C_0301, lsp.interface.0.to_bits(), lsp.interface.1, 0x0008_0501, lsp.refresh_ms],
    )?;
    put(room, [header(4 + 8 * lsp.route.len(), 20, 1)?])?;
    for hop in &lsp.route {
        let [a, b, c, d] = hop.octets();
        put_bytes(room, &[1, 8, a, b, c, d, 32, 0])?;
    }

    let [setup @ ..8, holding @ ..8] = lsp.priorities else { return None };
    let (name, padded) = (lsp.name.as_bytes(), lsp.name.len().next_multiple_of(4));
    let fields = u32::from_be_bytes([setup, holding, 0, name.len().try_into().ok()?]);
    put(room, [0x0008_1301, 0x0800, header(8 + padded, 207, 7)?, fields])?;
    let field = room.split_off_mut(..padded)?;
    field.last_chunk_mut().into_iter().for_each(|last| *last = [0; 4]);
    field[..name.len()].copy_from_slice(name);

    put(room, [0x000C_0B07, ingress, lsp.lsp_id.into(), 0x0024_0C02, 7, 0x0100_0006, 0x7F00_0005])?;
    put(room, [lsp.bytes_per_second, 1500.0, f32::INFINITY].map(f32::to_bits))?;
    put(room, [20, 1500])?;
    let length = size - room.len();
    seal(&mut buffer[..length])
}

/// Passes a Path on from the interface `hop`, less the first hop of its route and less the objects
/// that are not forwarded.
#[inline(never)]
pub fn relay(path: &[u8], hop: (Ipv4Addr, u32), buffer: &mut [u8]) -> Option<usize> {
    let (&[first @ 0x10..0x20, 1, _, _, send_ttl, _, high, low], mut objects) =
        path.split_first_chunk()?
    else {
        return None;
    };
    (usize::from(u16::from_be_bytes([high, low])) == path.len()).then_some(())?;
    let size = buffer.len();
    let room = &mut &mut *buffer;
    put_bytes(room, &[first, 1, 0, 0, send_ttl, 0, 0, 0])?;
    while let Some(&[high, low, class, c_type]) = objects.first_chunk() {
        let length = usize::from(u16::from_be_bytes([high, low]));
        let object = objects.split_off(..length).filter(|_| length >= 4 && length % 4 == 0)?;
        match (class, c_type) {
            (3, _) => put(room, [0x000C_0301, hop.0.to_bits(), hop.1])?,
            (20, 1) => {
                let (hops, []) = object[4..].as_chunks::<8>() else { return None };
                let is_prefix = |hop: &[u8; 8]| matches!(hop, [0x01 | 0x81, 8, .., 0..=32, _]);
                hops.iter().all(is_prefix).then_some(())?;
                put(room, [header(length.checked_sub(8)?, 20, 1)?])?;
                put_bytes(room, hops.get(1..)?.as_flattened())?;
            }
            (1 | 11, 7) | (5 | 19 | 21, 1) | (12 | 13, 2) | (192.., _) => put_bytes(room, object)?,
            _ => {}
        }
    }
    let length = size - room.len();
    objects.is_empty().then(|| seal(&mut buffer[..length]))?
}
