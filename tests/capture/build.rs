//! Lays out PDUs, packets and files byte by byte, with none of the library's help.

pub const A: [u8; 4] = [192, 0, 2, 1];
pub const B: [u8; 4] = [192, 0, 2, 2];

pub const FIN: u8 = 0x01;
pub const SYN: u8 = 0x02;
pub const RST: u8 = 0x04;
pub const PSH: u8 = 0x08;
pub const ACK: u8 = 0x10;

pub const ETHERNET: u32 = 1;
pub const RAW_IP: u32 = 101;

/// The time of each file's first frame. Each other one is a millisecond later.
pub const EPOCH: u32 = 1_700_000_000;

/// Joins byte strings of any type.
macro_rules! join {
    ($($part:expr),* $(,)?) => { [$(&$part[..]),*].concat::<u8>() };
}
pub(crate) use join;

pub fn be16(number: usize) -> [u8; 2] {
    u16::try_from(number).unwrap().to_be_bytes()
}

/// A message or a TLV.
pub fn element(kind: usize, value: &[u8]) -> Vec<u8> {
    join!(be16(kind), be16(value.len()), value)
}

pub fn pdu(messages: &[u8]) -> Vec<u8> {
    element(1, &join!(A, [0, 0], messages))
}

/// A Label Mapping of 28 bytes. Its address ends as a PDU begins, to tempt a search.
pub fn mapping(id: u32) -> Vec<u8> {
    let fec = element(0x0100, &[2, 0, 1, 32, 10, id as u8, 0, 1]);
    let label = element(0x0200, &(16 + id % 1000).to_be_bytes());
    element(0x0400, &join!(id.to_be_bytes(), fec, label))
}

/// The length of [`one`].
pub const PDU: usize = 38;

/// A PDU with one mapping.
pub fn one(id: u32) -> Vec<u8> {
    pdu(&mapping(id))
}

/// A PDU for each of `ids`.
pub fn stream(ids: impl IntoIterator<Item = u32>) -> Vec<u8> {
    ids.into_iter().flat_map(one).collect()
}

/// An RSVP Hello request of 20 bytes, without a checksum.
pub fn rsvp_hello(instance: u32) -> Vec<u8> {
    join!([0x10, 20, 0, 0, 1, 0, 0, 20, 0, 12, 22, 1], instance.to_be_bytes(), [0; 4])
}

/// Checksums are left wrong throughout, as offloading leaves them.
pub fn udp(payload: &[u8]) -> Vec<u8> {
    join!(be16(646), be16(646), be16(8 + payload.len()), [0xba, 0xad], payload)
}

pub fn tcp(ports: (u16, u16), sequence: u32, ack: u32, flags: u8, data: &[u8]) -> Vec<u8> {
    let ports = join!(ports.0.to_be_bytes(), ports.1.to_be_bytes());
    let rest = [0x60, flags, 0xff, 0xff, 0xba, 0xad, 0, 0, 1, 1, 1, 0];
    join!(ports, sequence.to_be_bytes(), ack.to_be_bytes(), rest, data)
}

pub fn ipv4(protocol: u8, payload: &[u8]) -> Vec<u8> {
    let rest = [0, 0, 0, 0, 64, protocol, 0xba, 0xad];
    join!([0x45, 0], be16(20 + payload.len()), rest, A, B, payload)
}

pub fn ipv4_fragment(protocol: u8, id: usize, offset: usize, more: bool, data: &[u8]) -> Vec<u8> {
    let mut packet = ipv4(protocol, data);
    packet[4..8].copy_from_slice(&join!(be16(id), be16(usize::from(more) << 13 | (offset / 8))));
    packet
}

pub fn ipv6(next_header: u8, payload: &[u8]) -> Vec<u8> {
    let address = |last| join!([0x20, 0x01, 0x0d, 0xb8], [0; 11], [last]);
    join!([0x60, 0, 0, 0], be16(payload.len()), [next_header, 64], address(1), address(2), payload)
}

/// An IPv4 packet that carries `one(id)` in UDP.
pub fn datagram(id: u32) -> Vec<u8> {
    ipv4(17, &udp(&one(id)))
}

pub fn ethernet(ether_type: usize, payload: &[u8]) -> Vec<u8> {
    join!([2; 12], be16(ether_type), payload)
}

/// The stream from A to B's LDP port. Offsets count its data from 0.
#[derive(Debug, Clone, Copy)]
pub struct Sender {
    pub port: u16,
    pub initial: u32,
}

pub const SENDER: Sender = Sender { port: 40_000, initial: 1_000_000 };

impl Sender {
    fn sequence(self, offset: usize) -> u32 {
        self.initial.wrapping_add(1).wrapping_add(offset as u32)
    }

    pub fn syn(self) -> Vec<u8> {
        ipv4(6, &tcp((self.port, 646), self.initial, 0, SYN, &[]))
    }

    pub fn flagged(self, offset: usize, flags: u8, data: &[u8]) -> Vec<u8> {
        ipv4(6, &tcp((self.port, 646), self.sequence(offset), 1, flags, data))
    }

    pub fn data(self, offset: usize, data: &[u8]) -> Vec<u8> {
        self.flagged(offset, ACK | PSH, data)
    }

    /// All of `stream`, `size` bytes a segment.
    pub fn segments(self, stream: &[u8], size: usize) -> Vec<Vec<u8>> {
        stream.chunks(size).enumerate().map(|(n, data)| self.data(n * size, data)).collect()
    }

    /// The same, after a SYN.
    pub fn connection(self, stream: &[u8], size: usize) -> Vec<Vec<u8>> {
        [vec![self.syn()], self.segments(stream, size)].concat()
    }

    /// B's acknowledgement of all before `offset`.
    pub fn acknowledged(self, offset: usize) -> Vec<u8> {
        let mut packet = ipv4(6, &tcp((646, self.port), 1, self.sequence(offset), ACK, &[]));
        packet[12..20].copy_from_slice(&join!(B, A));
        packet
    }
}

pub fn words(big_endian: bool, words: &[u32]) -> Vec<u8> {
    let bytes = if big_endian { u32::to_be_bytes } else { u32::to_le_bytes };
    words.iter().copied().flat_map(bytes).collect()
}

pub fn pcap_header(link_type: u32) -> Vec<u8> {
    words(false, &[0xa1b2_c3d4, 0x0004_0002, 0, 0, 262_144, link_type])
}

/// A record of the first `kept` bytes of `frame`, `millis` after [`EPOCH`].
pub fn record(millis: usize, frame: &[u8], kept: usize) -> Vec<u8> {
    let (kept, millis) = (kept.min(frame.len()), millis as u32);
    let header = [EPOCH + millis / 1000, millis % 1000 * 1000, kept as u32, frame.len() as u32];
    join!(words(false, &header), frame[..kept])
}

pub fn pcap_of(link_type: u32, frames: &[Vec<u8>]) -> Vec<u8> {
    let records = frames.iter().enumerate().map(|(n, frame)| record(n, frame, usize::MAX));
    join!(pcap_header(link_type), records.collect::<Vec<_>>().concat())
}

/// A capture of IP packets.
pub fn pcap(packets: &[Vec<u8>]) -> Vec<u8> {
    pcap_of(RAW_IP, packets)
}

/// The same, with the packet at `index` cut to `kept` bytes.
pub fn pcap_with_cut(packets: &[Vec<u8>], index: usize, kept: usize) -> Vec<u8> {
    let kept = |n| if n == index { kept } else { usize::MAX };
    let records = packets.iter().enumerate().map(|(n, packet)| record(n, packet, kept(n)));
    join!(pcap_header(RAW_IP), records.collect::<Vec<_>>().concat())
}
