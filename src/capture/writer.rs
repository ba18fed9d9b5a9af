//! Writes messages into a pcap file.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::net::{IpAddr, SocketAddr};
use core::time::Duration;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use etherparse::{
    IpHeaders, IpNumber, Ipv4Header, Ipv6Extensions, Ipv6Header, Ipv6RawExtHeader, PacketBuilder,
    PacketBuilderStep, TcpHeader,
};

use super::origin::Flow;

/// The most data in one segment: what an IPv4 packet has room for.
const LONGEST_SEGMENT: usize = 65_535 - 20 - 20;
/// Precedence 6, which routers give their control traffic.
const NETWORK_CONTROL: u8 = 0xc0;

/// Writes a pcap file that Wireshark opens, with Ethernet, IP and transport headers around the
/// bytes that you give it. The bytes are not checked, so they may be malformed on purpose.
///
/// ```
/// use mpls_wire::capture::{Reader, Writer};
///
/// let keep_alive = [0, 1, 0, 14, 192, 0, 2, 1, 0, 0, 2, 1, 0, 4, 0, 0, 0, 7];
/// let (src, dst) = ("192.0.2.1:49152".parse()?, "192.0.2.2:646".parse()?);
///
/// let mut writer = Writer::new(Vec::new())?;
/// writer.tcp(src, dst, &keep_alive)?;
/// let pcap = writer.finish()?;
///
/// assert_eq!(Reader::new(pcap.as_slice()).flatten().count(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Its methods fail if the output does. They fail with [`io::ErrorKind::InvalidInput`], and write
/// nothing, if two addresses differ in family, a datagram is too long for IP, or the time is past
/// what pcap can hold (the year 2106).
#[derive(Debug)]
pub struct Writer<W> {
    out: W,
    time: Duration,
    /// The next sequence number of each TCP stream.
    sequences: BTreeMap<Flow, u32>,
}

impl Writer<BufWriter<File>> {
    /// Creates the file at `path`, or replaces it.
    pub fn create(path: impl AsRef<Path>) -> io::Result<Self> {
        Self::new(BufWriter::new(File::create(path)?))
    }
}

impl<W: Write> Writer<W> {
    /// Writes the file's header to `out`.
    pub fn new(mut out: W) -> io::Result<Self> {
        let (magic, version_2_4, snap_length, ethernet) = (0xa1b2_c3d4, 0x0004_0002, 262_144, 1);
        let header = [magic, version_2_4, 0, 0, snap_length, ethernet];
        out.write_all(header.map(u32::to_le_bytes).as_flattened())?;
        Ok(Self { out, time: Duration::ZERO, sequences: BTreeMap::new() })
    }

    /// Sets the next frame's time since the Unix epoch, to the microsecond.
    ///
    /// The first frame is at 0 otherwise, and each other one a millisecond after the last.
    pub fn set_time(&mut self, time: Duration) {
        self.time = time;
    }

    /// Writes a UDP datagram, as LDP Hellos travel.
    pub fn udp(&mut self, src: SocketAddr, dst: SocketAddr, payload: &[u8]) -> io::Result<()> {
        let ttl = if dst.ip().is_multicast() && dst.is_ipv4() { 1 } else { 255 };
        let headers = headers(src.ip(), dst.ip(), ttl, false)?.udp(src.port(), dst.port());
        self.frame(|frame| headers.write_to_vec(frame, payload))
    }

    /// Writes the three frames that open a TCP connection.
    ///
    /// It is optional, but tells a reader that the first bytes of each stream are meant as a PDU.
    pub fn connect(&mut self, client: SocketAddr, server: SocketAddr) -> io::Result<()> {
        let flow = Flow { src: client, dst: server };
        self.segment(flow, &[], |tcp| {
            (tcp.syn, tcp.ack, tcp.acknowledgment_number) = (true, false, 0)
        })?;
        self.segment(flow.reversed(), &[], |tcp| tcp.syn = true)?;
        self.segment(flow, &[], |_| {})
    }

    /// Writes the next bytes of the TCP stream from `src` to `dst`, in one frame if they fit in an
    /// IP packet. Sequence and acknowledgement numbers are kept for you.
    pub fn tcp(&mut self, src: SocketAddr, dst: SocketAddr, payload: &[u8]) -> io::Result<()> {
        let mut segments = payload.chunks(LONGEST_SEGMENT);
        segments.try_for_each(|data| self.segment(Flow { src, dst }, data, |tcp| tcp.psh = true))
    }

    /// Writes an RSVP message, with its Send_TTL as the IP TTL. Path, PathTear and ResvConf get the
    /// Router Alert option.
    pub fn rsvp(&mut self, src: IpAddr, dst: IpAddr, message: &[u8]) -> io::Result<()> {
        let router_alert = matches!(message, [_, 1 | 5 | 7, ..]);
        let headers = headers(src, dst, message.get(4).copied().unwrap_or(255), router_alert)?;
        self.frame(|frame| headers.write_to_vec(frame, IpNumber::RSVP, message))
    }

    /// Passes on what is buffered, for whoever reads the output as it is written.
    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Flushes the output and gives it back.
    pub fn finish(mut self) -> io::Result<W> {
        self.flush()?;
        Ok(self.out)
    }

    fn segment(
        &mut self,
        flow: Flow,
        data: &[u8],
        set_flags: impl FnOnce(&mut TcpHeader),
    ) -> io::Result<()> {
        let next = |flow| self.sequences.get(&flow).copied().unwrap_or(1);
        let mut tcp = TcpHeader::new(flow.src.port(), flow.dst.port(), next(flow), u16::MAX);
        (tcp.ack, tcp.acknowledgment_number) = (true, next(flow.reversed()));
        set_flags(&mut tcp);
        let length = u32::try_from(data.len()).map_err(invalid)? + u32::from(tcp.syn);
        let end = tcp.sequence_number.wrapping_add(length);
        let headers = headers(flow.src.ip(), flow.dst.ip(), 255, false)?.tcp_header(tcp);
        self.frame(|frame| headers.write_to_vec(frame, data))?;
        self.sequences.insert(flow, end);
        Ok(())
    }

    fn frame<E: core::fmt::Display>(
        &mut self,
        build: impl FnOnce(&mut Vec<u8>) -> Result<(), E>,
    ) -> io::Result<()> {
        let mut frame = Vec::new();
        build(&mut frame).map_err(invalid)?;
        let seconds = u32::try_from(self.time.as_secs());
        let seconds = seconds.map_err(|_| invalid("the time is past what pcap can hold"))?;
        let length = u32::try_from(frame.len()).map_err(invalid)?;
        let header = [seconds, self.time.subsec_micros(), length, length];
        self.out.write_all(header.map(u32::to_le_bytes).as_flattened())?;
        self.time += Duration::from_millis(1);
        self.out.write_all(&frame)
    }
}

fn invalid(why: impl core::fmt::Display) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, alloc::format!("{why}"))
}

/// The Ethernet and IP headers.
fn headers(
    src: IpAddr,
    dst: IpAddr,
    ttl: u8,
    router_alert: bool,
) -> io::Result<PacketBuilderStep<IpHeaders>> {
    let ip = match (src, dst) {
        (IpAddr::V4(src), IpAddr::V4(dst)) => {
            let options: &[u8] = if router_alert { &[0x94, 4, 0, 0] } else { &[] };
            let header = Ipv4Header {
                dscp: (NETWORK_CONTROL >> 2).try_into().map_err(invalid)?,
                time_to_live: ttl,
                source: src.octets(),
                destination: dst.octets(),
                options: options.try_into().map_err(invalid)?,
                ..Ipv4Header::default()
            };
            IpHeaders::Ipv4(header, Default::default())
        }
        (IpAddr::V6(src), IpAddr::V6(dst)) => {
            let header = Ipv6Header {
                traffic_class: NETWORK_CONTROL,
                hop_limit: ttl,
                source: src.octets(),
                destination: dst.octets(),
                ..Ipv6Header::default()
            };
            // Router Alert for RSVP, then padding.
            let alert = Ipv6RawExtHeader::new_raw(IpNumber::RSVP, &[5, 2, 0, 1, 1, 0]);
            let hop_by_hop_options = Some(alert.map_err(invalid)?).filter(|_| router_alert);
            IpHeaders::Ipv6(header, Ipv6Extensions { hop_by_hop_options, ..Default::default() })
        }
        _ => return Err(invalid("one address is IPv4 and the other IPv6")),
    };
    Ok(PacketBuilder::ethernet2(ethernet_address(src), ethernet_address(dst)).ip(ip))
}

/// A group's own Ethernet address, or a locally administered one that ends like `address`.
fn ethernet_address(address: IpAddr) -> [u8; 6] {
    let [.., a, b, c, d] = match address {
        IpAddr::V4(address) => address.to_ipv6_mapped().octets(),
        IpAddr::V6(address) => address.octets(),
    };
    match (address.is_multicast(), address.is_ipv4()) {
        (true, true) => [0x01, 0x00, 0x5e, b & 0x7f, c, d],
        (true, false) => [0x33, 0x33, a, b, c, d],
        (false, _) => [0x02, 0x00, a, b, c, d],
    }
}
