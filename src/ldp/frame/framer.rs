//! Framing a TCP stream into PDUs, without an allocator.

use super::error::Error;
use super::pdu::{PREAMBLE_LEN, Pdu, bad_length, total_length};
use crate::ldp::code::max_length::MaxPduLength;
use crate::wire::{BuildError, Cause};

/// Cuts a byte stream into PDUs, however the bytes arrive.
///
/// A PDU that lies whole in a chunk is lent from that chunk. Only one that straddles chunks is
/// copied, once, into the framer's buffer.
///
/// ```
/// use mpls_wire::ldp::Framer;
///
/// let keepalive = [0, 1, 0, 14, 192, 0, 2, 1, 0, 0, 2, 1, 0, 4, 0, 0, 0, 1];
/// let mut framer = Framer::new();
/// let mut senders = Vec::new();
/// for mut chunk in keepalive.chunks(5) {
///     while let Some(pdu) = framer.next_pdu(&mut chunk)? {
///         senders.push(pdu.ldp_id().to_string());
///     }
/// }
/// framer.finish()?;
/// assert_eq!(senders, ["192.0.2.1:0"]);
/// # Ok::<(), mpls_wire::ldp::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Framer<B = [u8; 4100]> {
    buffer: B,
    /// Kept apart, so that a PDU is judged before any of it reaches the buffer.
    preamble: [u8; PREAMBLE_LEN],
    /// How much of the next PDU has arrived.
    arrived: usize,
    max_length: MaxPduLength,
}

impl Framer {
    /// A framer with room for the default maximum length, 4096.
    pub const fn new() -> Self {
        Self::with_buffer([0; 4100])
    }
}

impl Default for Framer {
    fn default() -> Self {
        Self::new()
    }
}

impl<B: AsRef<[u8]> + AsMut<[u8]>> Framer<B> {
    /// A framer that keeps unfinished PDUs in `buffer`: an array, a slice or a `Vec`.
    ///
    /// Make it 4 bytes longer than the maximum length that you propose, since a PDU's length
    /// leaves out its first 4 bytes. A PDU that it could not hold is refused, in any chunking.
    pub const fn with_buffer(buffer: B) -> Self {
        Self { buffer, preamble: [0; PREAMBLE_LEN], arrived: 0, max_length: MaxPduLength::DEFAULT }
    }

    /// Applies the maximum that the session has [negotiated](MaxPduLength::negotiate), as far as the
    /// buffer allows. [`try_set_max_length`](Self::try_set_max_length) tells if that is too small.
    pub const fn set_max_length(&mut self, max_length: MaxPduLength) {
        self.max_length = max_length;
    }

    /// Applies the maximum that the session has [negotiated](MaxPduLength::negotiate).
    ///
    /// # Errors
    /// If the buffer could not hold such a PDU; that of [`Framer::new`] holds 4096. Use
    /// [`with_buffer`](Self::with_buffer) for more.
    pub fn try_set_max_length(&mut self, max_length: MaxPduLength) -> Result<(), BuildError> {
        let needed = PREAMBLE_LEN + usize::from(max_length.effective());
        let available = self.buffer.as_ref().len();
        if needed > available {
            return Err(BuildError::BufferTooSmall { needed, available });
        }
        self.set_max_length(max_length);
        Ok(())
    }

    /// Takes bytes off the front of `chunk` until a PDU is whole. `None` means that `chunk` is
    /// used up.
    ///
    /// # Errors
    /// Bad Protocol Version or Bad PDU Length, from the PDU's first 4 bytes alone. Both are fatal:
    /// the stream has lost its framing, and further calls give the same error.
    pub fn next_pdu<'p, 'c: 'p>(
        &'p mut self,
        chunk: &mut &'c [u8],
    ) -> Result<Option<Pdu<'p>>, Error> {
        if self.arrived == 0
            && self.total_length(chunk).is_ok()
            && let Ok((pdu, rest)) = Pdu::split(chunk)
        {
            *chunk = rest;
            return Ok(Some(pdu));
        }

        self.arrived += fill(&mut self.preamble, self.arrived, chunk);
        let total = match self.total_length(self.arrived_preamble()) {
            Err(error) if error.is_incomplete() => return Ok(None),
            judged => judged?,
        };
        let pdu = self.buffer.as_mut().get_mut(..total).unwrap_or_default();
        fill(pdu, 0, &mut self.preamble.as_slice());
        self.arrived += fill(pdu, self.arrived, chunk);
        if self.arrived < total {
            return Ok(None);
        }
        self.arrived = 0;
        Pdu::parse(pdu).map(Some)
    }

    /// Checks that the stream may end here.
    ///
    /// # Errors
    /// An [incomplete](Error::is_incomplete) one inside a PDU, or the error that ended the framing.
    pub fn finish(&self) -> Result<(), Error> {
        if self.arrived == 0 {
            return Ok(());
        }
        self.total_length(self.arrived_preamble())?;
        Pdu::parse(self.buffer.as_ref().get(..self.arrived).unwrap_or_default()).map(drop)
    }

    fn arrived_preamble(&self) -> &[u8] {
        self.preamble.get(..self.arrived).unwrap_or(&self.preamble)
    }

    /// The whole length of the PDU that starts `bytes`, if the session and the buffer allow it.
    fn total_length(&self, bytes: &[u8]) -> Result<usize, Error> {
        let total = total_length(bytes, self.max_length.effective())?;
        if total > self.buffer.as_ref().len() {
            let expected = "a length that the framer's buffer holds (see Framer::with_buffer)";
            let found = (total - PREAMBLE_LEN).try_into().unwrap_or(u32::MAX);
            return Err(bad_length(Cause::Invalid { expected, found }));
        }
        Ok(total)
    }
}

/// Moves bytes from the front of `source` into `target`, from `start` on, and counts them.
fn fill(target: &mut [u8], start: usize, source: &mut &[u8]) -> usize {
    let target = target.get_mut(start..).unwrap_or_default();
    let count = target.len().min(source.len());
    if let (Some(target), Some(moved)) = (target.get_mut(..count), source.split_off(..count)) {
        target.copy_from_slice(moved);
    }
    count
}
