//! How much a reader holds on to.

use core::fmt;
use core::time::Duration;

/// Bounds on what a [`Reader`](super::Reader) keeps. Past one, it says so and goes on.
///
/// ```
/// use mpls_wire::capture::{Limits, Reader};
///
/// let mut limits = Limits::default();
/// limits.buffered_bytes = 1 << 20;
/// let reader = Reader::new(std::io::stdin()).with_limits(limits);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes held for reassembly, over all streams and fragments, with their bookkeeping.
    /// Fragments may take a quarter. Up to another quarter remembers what streams have sent, to
    /// tell a copy from other bytes. The default is 16 MiB.
    pub buffered_bytes: usize,
    /// TCP streams followed at once; a connection has two. The default is 8,192.
    pub streams: usize,
    /// Fragmented IP datagrams reassembled at once. The default is 1,024.
    pub fragmented_datagrams: usize,
    /// Tunnels inside one another. The default is 8, and more than 64 counts as 64.
    pub tunnel_depth: usize,
    /// Bytes in one frame's record in the file. The default is 1 MiB.
    pub frame_bytes: usize,
    /// How long a missing segment or fragment is waited for, by the capture's clock, when no
    /// acknowledgement shows that it is lost. The default is two minutes.
    pub reassembly_timeout: Duration,
    /// Bytes in the window of a zstd file, or in a block of an lz4 file. Decompressing takes up to
    /// four times as much, and 3 MiB. The default is 32 MiB.
    pub compression_window_bytes: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            buffered_bytes: 16 << 20,
            streams: 8192,
            fragmented_datagrams: 1024,
            tunnel_depth: 8,
            frame_bytes: 1 << 20,
            reassembly_timeout: Duration::from_secs(120),
            compression_window_bytes: 32 << 20,
        }
    }
}

/// Names the field of [`Limits`] that an input went past.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// [`Limits::buffered_bytes`]: the stream that holds most stops waiting for what it lacks.
    BufferedBytes,
    /// [`Limits::streams`]: the stream that has been idle longest is forgotten.
    Streams,
    /// [`Limits::fragmented_datagrams`]: the datagram that has been idle longest is given up.
    FragmentedDatagrams,
    /// [`Limits::tunnel_depth`]: the frame is skipped.
    TunnelDepth,
    /// [`Limits::frame_bytes`]: the frame is skipped.
    FrameBytes,
    /// [`Limits::compression_window_bytes`]: the rest of the file is not read.
    CompressionWindowBytes,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::BufferedBytes => "buffered bytes",
            Self::Streams => "TCP streams",
            Self::FragmentedDatagrams => "fragmented datagrams",
            Self::TunnelDepth => "nested tunnels",
            Self::FrameBytes => "bytes in a frame",
            Self::CompressionWindowBytes => {
                "bytes in a compressed file's window: decompress it first"
            }
        })
    }
}
