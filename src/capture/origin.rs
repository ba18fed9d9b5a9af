//! Where and when a message or a fault was seen.

use core::fmt;
use core::net::{IpAddr, SocketAddr};
use core::time::Duration;

use crate::wire::{Describe, Fields, Text, described};

/// Where a message or a fault was seen: a frame of a capture, or a line of hex text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct Origin {
    /// The frame that completed the PDU or the datagram, counted from 1 in its input. In a file of
    /// bare messages, each PDU or RSVP message counts as a frame.
    pub frame: Option<u64>,
    /// That frame's time since the Unix epoch, if the capture gives one.
    pub time: Option<Duration>,
    /// The source address; the innermost, in a tunnel.
    pub src: Option<IpAddr>,
    /// The destination address; the innermost, in a tunnel.
    pub dst: Option<IpAddr>,
    /// What carried it, unless that was IP itself.
    pub transport: Option<Transport>,
    /// The TCP or UDP source port.
    pub src_port: Option<u16>,
    /// The TCP or UDP destination port.
    pub dst_port: Option<u16>,
    /// In hex text, the line where the PDU, the RSVP message or the frame begins, counted from 1.
    pub line: Option<u64>,
    /// Which of the [joined](super::Reader::join) inputs it is in, counted from 0.
    pub input: u32,
}

/// A protocol with ports.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Transport {
    /// TCP, which carries LDP's sessions.
    Tcp,
    /// UDP, which carries LDP's discovery, and sometimes RSVP.
    Udp,
}

impl Origin {
    pub(super) fn in_input(input: u32) -> Self {
        Self { input, ..Self::default() }
    }

    pub(super) fn at(Stamp { input, number, is_line, time }: Stamp) -> Self {
        let (frame, line) = if is_line { (None, Some(number)) } else { (Some(number), None) };
        Self { frame, line, time, ..Self::in_input(input) }
    }

    pub(super) fn between(stamp: Stamp, src: IpAddr, dst: IpAddr) -> Self {
        Self { src: Some(src), dst: Some(dst), ..Self::at(stamp) }
    }

    pub(super) fn on_flow(stamp: Stamp, transport: Transport, Flow { src, dst }: Flow) -> Self {
        let (src_port, dst_port) = (Some(src.port()), Some(dst.port()));
        Self {
            transport: Some(transport),
            src_port,
            dst_port,
            ..Self::between(stamp, src.ip(), dst.ip())
        }
    }
}

described!(Origin);

impl Describe for Origin {
    fn describe(&self, out: &mut impl Fields) {
        out.optional("frame", self.frame);
        out.optional("line", self.line);
        if let Some(time) = self.time {
            out.data("time", seconds(time)).remark(Utc(time));
        }
        if let (Some(src), Some(dst)) = (self.src, self.dst) {
            out.data("src", Text(src)).data("dst", Text(dst));
            let (src, dst) = (Endpoint(src, self.src_port), Endpoint(dst, self.dst_port));
            out.remark(format_args!("{src} > {dst}"));
        }
        if let Some(transport) = self.transport {
            let name = match transport {
                Transport::Tcp => "tcp",
                Transport::Udp => "udp",
            };
            out.data("transport", name);
        }
        if let (Some(src), Some(dst)) = (self.src_port, self.dst_port) {
            out.data("src_port", src).data("dst_port", dst);
        }
    }
}

/// The float nearest to `time`, so that whole microseconds print exactly.
fn seconds(time: Duration) -> f64 {
    match u64::try_from(time.as_micros()) {
        Ok(micros) if time.subsec_nanos().is_multiple_of(1000) => micros as f64 / 1e6,
        _ => time.as_secs_f64(),
    }
}

struct Endpoint(IpAddr, Option<u16>);

impl fmt::Display for Endpoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.1 {
            Some(port) => SocketAddr::new(self.0, port).fmt(f),
            None => self.0.fmt(f),
        }
    }
}

/// Prints the time of day in UTC.
struct Utc(Duration);

impl fmt::Display for Utc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (seconds, micros) = (self.0.as_secs(), self.0.subsec_micros());
        let (hour, minute, second) = (seconds / 3600 % 24, seconds / 60 % 60, seconds % 60);
        write!(f, "{hour:02}:{minute:02}:{second:02}.{micros:06}")
    }
}

/// A frame's place and time. The later frame is the greater.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default)]
pub(super) struct Stamp {
    pub input: u32,
    pub number: u64,
    /// Whether `number` counts lines of text rather than frames.
    pub is_line: bool,
    pub time: Option<Duration>,
}

impl Stamp {
    pub const fn frame(input: u32, number: u64, time: Option<Duration>) -> Self {
        Self { input, number, is_line: false, time }
    }

    pub const fn line(input: u32, number: u64) -> Self {
        Self { input, number, is_line: true, time: None }
    }

    /// Whether more than `period` has passed since `earlier`.
    pub fn is_past(self, earlier: Self, period: Duration) -> bool {
        self.time.zip(earlier.time).is_some_and(|(now, then)| now.saturating_sub(then) > period)
    }
}

/// One direction between two ports.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Flow {
    pub src: SocketAddr,
    pub dst: SocketAddr,
}

impl Flow {
    pub const fn reversed(self) -> Self {
        Self { src: self.dst, dst: self.src }
    }
}
