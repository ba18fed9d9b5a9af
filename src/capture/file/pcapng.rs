//! The pcapng format: sections, their interfaces and their packets.

use alloc::vec::Vec;
use core::time::Duration;
use std::io::{self, Read};

use pcap_parser::{
    BOM_MAGIC, Block, CB_MAGIC, DCB_MAGIC, EPB_MAGIC, IDB_MAGIC, InterfaceDescriptionBlock,
    SHB_MAGIC, SJE_MAGIC, SPB_MAGIC, parse_block_be, parse_block_le,
};

use super::{Frame, Input, LONGEST_RECORD, Next, corrupt, oversized, peek, skip, take, word};
use crate::capture::ErrorKind;

/// The Packet Block, which the Enhanced Packet Block has replaced.
const OBSOLETE_PACKET: u32 = 2;
/// Bounds the list of a section's interfaces.
const MOST_INTERFACES: usize = 1 << 16;

#[derive(Debug, Default)]
pub struct Pcapng {
    big_endian: bool,
    interfaces: Vec<Interface>,
}

#[derive(Debug)]
struct Interface {
    link_type: u16,
    snap_length: u32,
    resolution: u8,
    offset_seconds: i64,
}

impl Pcapng {
    pub fn begins(input: &mut Input<impl Read>) -> io::Result<bool> {
        // The block type alone is four line ends, with which text could begin too.
        if word(input.buffered(), 0, true) != SHB_MAGIC {
            return Ok(false);
        }
        let start = input.fill(12)?;
        Ok(start.len() < 12 || byte_order(start).is_some())
    }

    pub fn next<'a>(
        &mut self,
        input: &'a mut Input<impl Read>,
        limit: usize,
    ) -> Result<Next<'a>, ErrorKind> {
        let header = peek::<12>(input)?;
        let kind = word(&header, 0, self.big_endian);
        if kind == SHB_MAGIC {
            self.big_endian = byte_order(&header).ok_or(corrupt("a section has no byte order"))?;
            self.interfaces.clear();
        }
        let length = word(&header, 4, self.big_endian) as usize;
        if !(12..=LONGEST_RECORD).contains(&length) || !length.is_multiple_of(4) {
            return Err(corrupt("a block has an impossible length"));
        }
        let is_packet = matches!(kind, EPB_MAGIC | SPB_MAGIC | OBSOLETE_PACKET);
        if (is_packet || kind == IDB_MAGIC) && length <= limit {
            let block = take(input, length)?;
            self.check_trailer(block.last_chunk().copied().unwrap_or_default(), length)?;
            if !is_packet {
                return self.add_interface(block).map(|()| Next::Other);
            }
            let frame = self.frame(kind, block);
            return Ok(frame.map_or_else(|fault| Next::Skipped(Some(fault)), Next::Frame));
        }
        skip(input, length - 4)?;
        self.check_trailer(peek(input)?, length)?;
        input.take(4);
        match kind {
            _ if is_packet => Ok(oversized(limit)),
            IDB_MAGIC => Err(corrupt("an interface's description is longer than a frame may be")),
            // Wireshark numbers these as frames.
            CB_MAGIC | DCB_MAGIC | SJE_MAGIC => Ok(Next::Skipped(None)),
            _ => Ok(Next::Other),
        }
    }

    fn check_trailer(&self, trailer: [u8; 4], length: usize) -> Result<(), ErrorKind> {
        let same = word(&trailer, 0, self.big_endian) as usize == length;
        if same { Ok(()) } else { Err(corrupt("a block's two lengths differ")) }
    }

    fn parse<'a>(&self, block: &'a [u8]) -> Option<Block<'a>> {
        let parsed = if self.big_endian { parse_block_be(block) } else { parse_block_le(block) };
        parsed.ok().map(|(_, block)| block)
    }

    fn add_interface(&mut self, block: &[u8]) -> Result<(), ErrorKind> {
        let Some(Block::InterfaceDescription(block)) = self.parse(block) else {
            return Err(corrupt("an interface's description is malformed"));
        };
        if self.interfaces.len() == MOST_INTERFACES {
            return Err(corrupt("a section has more than 65,536 interfaces"));
        }
        self.interfaces.push(Interface::new(&block, self.big_endian));
        Ok(())
    }

    fn frame<'a>(&self, kind: u32, block: &'a [u8]) -> Result<Frame<'a>, ErrorKind> {
        let malformed = corrupt("a packet is longer than its block");
        let (interface, ticks, data, captured, original) = match self.parse(block) {
            Some(Block::EnhancedPacket(b)) => {
                (b.if_id, Some((b.ts_high, b.ts_low)), b.data, Some(b.caplen), b.origlen)
            }
            Some(Block::SimplePacket(b)) => (0, None, b.data, None, b.origlen),
            _ if kind == OBSOLETE_PACKET => {
                let field = |offset| word(block, offset, self.big_endian);
                let interface = if self.big_endian { field(8) >> 16 } else { field(8) & 0xffff };
                let data = block.get(28..block.len() - 4).ok_or(malformed.clone())?;
                (interface, Some((field(12), field(16))), data, Some(field(20)), field(24))
            }
            _ => return Err(malformed),
        };
        let interface = self.interfaces.get(interface as usize);
        let interface = interface.ok_or(corrupt("a packet's interface has no description"))?;
        let captured = captured.unwrap_or(original.min(interface.snap_length));
        Ok(Frame {
            link_type: interface.link_type,
            time: ticks.and_then(|(high, low)| interface.time(high, low)),
            bytes: data.get(..captured as usize).ok_or(malformed)?,
            cut: original.saturating_sub(captured) as usize,
        })
    }
}

/// Whether the section that begins with `header` is big-endian.
fn byte_order(header: &[u8]) -> Option<bool> {
    [false, true].into_iter().find(|&big_endian| word(header, 8, big_endian) == BOM_MAGIC)
}

impl Interface {
    fn new(block: &InterfaceDescriptionBlock<'_>, big_endian: bool) -> Self {
        // pcap-parser reads the offset as little-endian in every section.
        let offset = block.if_tsoffset;
        Self {
            link_type: u16::try_from(block.linktype.0).unwrap_or(u16::MAX),
            snap_length: if block.snaplen == 0 { u32::MAX } else { block.snaplen },
            resolution: block.if_tsresol,
            offset_seconds: if big_endian { offset.swap_bytes() } else { offset },
        }
    }

    // pcap-parser's own conversion refuses resolutions that are powers of two.
    fn time(&self, high: u32, low: u32) -> Option<Duration> {
        let ticks = u128::from(high) << 32 | u128::from(low);
        let base: u128 = if self.resolution & 0x80 == 0 { 10 } else { 2 };
        let ticks_a_second = base.checked_pow(u32::from(self.resolution & 0x7f))?;
        let seconds = u64::try_from(ticks / ticks_a_second).ok()?;
        let nanos = u32::try_from(ticks % ticks_a_second * 1_000_000_000 / ticks_a_second).ok()?;
        Some(Duration::new(seconds.checked_add_signed(self.offset_seconds)?, nanos))
    }
}
