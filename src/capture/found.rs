//! What the layers have found and the reader has yet to hand out.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use bytes::Bytes;

use super::{Error, ErrorKind, Limit, Origin, Protocol};

/// LDP PDUs or an RSVP message, as a datagram, a stream or hex text delimits them. Not yet checked.
#[derive(Debug)]
pub(super) struct Unit {
    pub origin: Origin,
    pub protocol: Protocol,
    pub bytes: Bytes,
}

/// Units and faults, in the order in which they were found.
#[derive(Debug, Default)]
pub(super) struct Found {
    queue: VecDeque<Result<Unit, Error>>,
    limits_reported: Vec<Limit>,
}

impl Found {
    pub fn unit(&mut self, origin: Origin, protocol: Protocol, bytes: &[u8]) {
        self.queue.push_back(Ok(Unit { origin, protocol, bytes: Bytes::copy_from_slice(bytes) }));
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
