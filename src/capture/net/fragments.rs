//! Reassembly of fragmented IP datagrams.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::net::IpAddr;

use etherparse::IpNumber;

use super::ip::{Fragment, Packet};
use crate::capture::origin::Stamp;
use crate::capture::pieces::{Pieces, after, span};
use crate::capture::table::Table;
use crate::capture::{Limit, Limits};

type Key = (IpAddr, IpAddr, IpNumber, u32);

#[derive(Debug, Default)]
pub struct Fragments(Table<Key, Partial>);

#[derive(Debug)]
struct Partial {
    key: Key,
    pieces: Pieces,
    /// Where the datagram ends, once its last fragment has come.
    end: Option<u64>,
    /// Where the furthest fragment ends.
    reach: u64,
    latest: Stamp,
    /// Whether a datagram with this key was whole before, so that leftovers are duplicates.
    repeat: bool,
}

/// A datagram's payload: all of it, or as much of its start as there is.
#[derive(Debug)]
pub struct Datagram {
    key: Key,
    stamp: Stamp,
    payload: Vec<u8>,
    cut: usize,
    lacks_fragments: bool,
}

impl Datagram {
    pub fn packet(&self) -> Packet<'_> {
        let Self { key: (src, dst, protocol, _), stamp, cut, lacks_fragments, .. } = *self;
        let payload = &self.payload;
        Packet { stamp, src, dst, protocol, payload, cut, fragment: None, lacks_fragments }
    }
}

impl Fragments {
    /// Adds a fragment. Gives its datagram if it is now whole, or an older one that it displaces.
    pub fn add(&mut self, packet: &Packet<'_>, fragment: Fragment) -> Option<Datagram> {
        let key = (packet.src, packet.dst, packet.protocol, fragment.id);
        let start = u64::from(fragment.offset);
        let end = after(start, packet.payload.len().saturating_add(packet.cut));
        let fresh = |repeat| {
            let (pieces, latest) = (Pieces::default(), packet.stamp);
            Box::new(Partial { key, pieces, end: None, reach: 0, latest, repeat })
        };
        let (mut partial, mut result) = match self.0.take(&key) {
            Some(old) if old.excludes(start, end, packet.payload, fragment.more) => {
                (fresh(false), old.give_up())
            }
            Some(partial) => (partial, None),
            None => (fresh(false), None),
        };
        partial.pieces.insert(start, packet.payload, packet.cut, packet.stamp);
        partial.latest = packet.stamp;
        partial.reach = partial.reach.max(end);
        if !fragment.more {
            partial.end = Some(end);
        }
        if partial.is_whole() {
            result = Some(core::mem::replace(&mut partial, fresh(true)).assemble());
        }
        let cost = partial.pieces.cost();
        self.0.put(key, partial, cost);
        result
    }

    /// Gives up one datagram that has waited too long or is past a limit, which it names.
    pub fn expire(
        &mut self,
        now: Stamp,
        limits: &Limits,
    ) -> Option<(Datagram, Option<(Limit, usize)>)> {
        loop {
            let limit = if now.is_past(self.0.oldest()?.latest, limits.reassembly_timeout) {
                None
            } else if self.0.len() > limits.fragmented_datagrams {
                Some((Limit::FragmentedDatagrams, limits.fragmented_datagrams))
            } else if self.0.cost() > limits.buffered_bytes / 4 {
                Some((Limit::BufferedBytes, limits.buffered_bytes))
            } else {
                return None;
            };
            if let Some(datagram) = self.0.take_oldest()?.give_up() {
                return Some((datagram, limit));
            }
        }
    }

    /// Gives up one of the datagrams that are left when the capture ends.
    pub fn drain(&mut self) -> Option<Datagram> {
        core::iter::from_fn(|| self.0.take_oldest()).find_map(|partial| partial.give_up())
    }

    pub const fn cost(&self) -> usize {
        self.0.cost()
    }
}

impl Partial {
    /// Whether a fragment must belong to another datagram, which has the same identification.
    fn excludes(&self, start: u64, end: u64, bytes: &[u8], more: bool) -> bool {
        self.end.is_some_and(|last| end > last || (!more && end != last))
            || (!more && end < self.reach)
            || self.pieces.contradict(start, bytes)
    }

    fn is_whole(&self) -> bool {
        self.end == Some(self.pieces.bytes() as u64)
    }

    fn give_up(self) -> Option<Datagram> {
        (!self.repeat).then(|| self.assemble())
    }

    fn assemble(mut self) -> Datagram {
        let (whole, mut payload, mut was_cut) = (self.is_whole(), Vec::new(), false);
        while let Some((start, piece)) = self.pieces.pop_first()
            && start == payload.len() as u64
        {
            payload.extend_from_slice(&piece.bytes);
            was_cut = piece.cut > 0;
        }
        // Without its last fragment, a datagram lacks a byte at least.
        let end = self.end.unwrap_or(self.reach + 1);
        let (cut, lacks_fragments) = (span(payload.len() as u64, end), !whole && !was_cut);
        Datagram { key: self.key, stamp: self.latest, payload, cut, lacks_fragments }
    }
}
