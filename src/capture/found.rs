//! What the layers have found and the reader has yet to hand out.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use bytes::Bytes;

use super::note::Notes;
use super::{Error, ErrorKind, Limit, Note, NoteKind, Origin, Protocol};

/// LDP PDUs or an RSVP message, as a datagram, a stream or hex text delimits them. Not yet checked.
#[derive(Debug)]
pub(super) struct Unit {
    pub origin: Origin,
    pub protocol: Protocol,
    pub bytes: Bytes,
    /// Whether it is one LDP message, which came without a PDU.
    pub is_headless: bool,
}

/// Units and faults, in the order in which they were found.
#[derive(Debug, Default)]
pub(super) struct Found {
    queue: VecDeque<Result<Unit, Error>>,
    limits_reported: Vec<Limit>,
    notes: Notes,
}

impl Found {
    pub fn unit(&mut self, origin: Origin, protocol: Protocol, bytes: &[u8]) {
        let bytes = Bytes::copy_from_slice(bytes);
        self.queue.push_back(Ok(Unit { origin, protocol, bytes, is_headless: false }));
    }

    pub fn headless_message(&mut self, origin: Origin, bytes: &[u8]) {
        let (protocol, bytes) = (Protocol::Ldp, Bytes::copy_from_slice(bytes));
        self.queue.push_back(Ok(Unit { origin, protocol, bytes, is_headless: true }));
        self.note(NoteKind::NoPduHeader, origin, 1);
    }

    pub fn note(&mut self, kind: NoteKind, origin: Origin, count: usize) {
        self.notes.add(kind, origin, count as u64);
    }

    pub fn notes(&self) -> &[Note] {
        self.notes.as_slice()
    }

    pub fn fault(&mut self, error: Error) {
        self.queue.push_back(Err(error));
    }

    /// Reports `limit` the first time only, since an input that passes it once tends to stay there.
    pub fn limit(&mut self, origin: Origin, limit: Limit, value: usize) {
        if !self.limits_reported.contains(&limit) {
            self.limits_reported.push(limit);
            self.fault(Error::new(origin, ErrorKind::LimitExceeded { limit, value }));
        }
    }

    pub fn pop(&mut self) -> Option<Result<Unit, Error>> {
        self.queue.pop_front()
    }
}
