//! The first messages of a run, as a pcap of raw IPv4 with one TCP connection a link.

use std::collections::HashMap;
use std::net::Ipv4Addr;
use std::time::Duration;

const PACKETS: usize = 2000;
const MAGIC: u32 = 0xA1B2_C3D4;
const LINKTYPE_RAW: u32 = 101;
const LDP_PORT: u16 = 646;
const ACTIVE_PORT: u16 = 49152;
const TCP: u8 = 6;
const PSH_ACK: u8 = 0x18;

pub struct Recorder {
    pub file: Vec<u8>,
    packets: usize,
    bytes_sent: HashMap<(Ipv4Addr, Ipv4Addr), u32>,
}

impl Recorder {
    pub fn new() -> Self {
        let header = [MAGIC, 0x0002_0004, 0, 0, u16::MAX.into(), LINKTYPE_RAW];
        Self { file: header.map(u32::to_be_bytes).concat(), packets: 0, bytes_sent: HashMap::new() }
    }

    pub fn record(&mut self, time: Duration, from: Ipv4Addr, to: Ipv4Addr, pdu: &[u8]) {
        if self.packets == PACKETS {
            return;
        }
        self.packets += 1;
        let acknowledged = *self.bytes_sent.get(&(to, from)).unwrap_or(&1);
        let sent = self.bytes_sent.entry((from, to)).or_insert(1);
        // The router with the higher address opens the session.
        let ports = if from > to { [ACTIVE_PORT, LDP_PORT] } else { [LDP_PORT, ACTIVE_PORT] };
        let mut segment = [
            ports.map(u16::to_be_bytes).as_flattened(),
            &sent.to_be_bytes(),
            &acknowledged.to_be_bytes(),
            &[5 << 4, PSH_ACK, 0xFF, 0xFF, 0, 0, 0, 0],
            pdu,
        ]
        .concat();
        *sent += pdu.len() as u32;

        let addresses = [from.octets(), to.octets()].concat();
        let length = segment.len() as u16;
        let sum = checksum(&[&addresses[..], &[0, TCP], &length.to_be_bytes(), &segment].concat());
        segment[16..18].copy_from_slice(&sum);
        let [high, low] = (length + 20).to_be_bytes();
        let mut ip =
            [&[0x45, 0, high, low, 0, 0, 0x40, 0, 255, TCP, 0, 0], &addresses[..]].concat();
        let sum = checksum(&ip);
        ip[10..12].copy_from_slice(&sum);

        let size = u32::from(length) + 20;
        let record = [time.as_secs() as u32, time.subsec_micros(), size, size];
        self.file.extend([record.map(u32::to_be_bytes).concat(), ip, segment].concat());
    }
}

fn checksum(bytes: &[u8]) -> [u8; 2] {
    let word = |pair: &[u8]| u16::from_be_bytes([pair[0], *pair.get(1).unwrap_or(&0)]);
    let sum = bytes.chunks(2).map(word).fold(0_u16, |sum, word| {
        let (sum, carry) = sum.overflowing_add(word);
        sum + u16::from(carry)
    });
    (!sum).to_be_bytes()
}
