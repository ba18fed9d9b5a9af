//! File formats, and inputs that arrive slowly.

use std::io::{self, Read, Write};
use std::time::Duration;

use flate2::{Compression, write::GzEncoder};
use mpls_wire::capture::{ErrorKind, Limit, Reader};

use crate::build::*;
use crate::seen::{Seen, before_more_input, ids, read};

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// Lays out pcapng blocks in one byte order.
#[derive(Clone, Copy)]
struct Ng {
    big_endian: bool,
}

const NG: Ng = Ng { big_endian: false };

impl Ng {
    fn halves(self, first: u32, second: u32) -> Vec<u8> {
        let word = if self.big_endian { first << 16 | second } else { second << 16 | first };
        words(self.big_endian, &[word])
    }

    fn block(self, kind: u32, body: &[u8]) -> Vec<u8> {
        let padded = join!(body, [0; 3][..body.len().wrapping_neg() % 4]);
        let length = words(self.big_endian, &[padded.len() as u32 + 12]);
        join!(words(self.big_endian, &[kind]), length, padded, length)
    }

    fn section(self) -> Vec<u8> {
        let body = join!(words(self.big_endian, &[0x1a2b_3c4d]), self.halves(1, 0), [0xff; 8]);
        self.block(0x0a0d_0d0a, &body)
    }

    fn interface(self, link_type: u32, resolution: u8, offset: i64) -> Vec<u8> {
        let offset = if self.big_endian { offset.to_be_bytes() } else { offset.to_le_bytes() };
        let options = join!(self.halves(9, 1), [resolution, 0, 0, 0], self.halves(14, 8), offset);
        self.block(1, &join!(self.halves(link_type, 0), [0; 4], options, [0; 4]))
    }

    fn fields(self, ticks: u64, frame: &[u8]) -> Vec<u8> {
        let length = frame.len() as u32;
        join!(words(self.big_endian, &[(ticks >> 32) as u32, ticks as u32, length, length]), frame)
    }

    fn packet(self, interface: u32, ticks: u64, frame: &[u8]) -> Vec<u8> {
        self.block(6, &join!(words(self.big_endian, &[interface]), self.fields(ticks, frame)))
    }

    fn file(self, packets: &[Vec<u8>]) -> Vec<u8> {
        let packets: Vec<_> = packets.iter().map(|packet| self.packet(0, 0, packet)).collect();
        join!(self.section(), self.interface(RAW_IP, 6, 0), packets.concat())
    }
}

fn times(seen: &Seen) -> Vec<Option<Duration>> {
    seen.records.iter().map(|record| record.origin().time).collect()
}

#[test]
fn pcap_in_either_byte_order_and_resolution() {
    let packet = datagram(7);
    let length = packet.len() as u32;
    for (big_endian, magic, nanos, extra) in [
        (false, 0xa1b2_c3d4, 123_456_000, 0),
        (true, 0xa1b2_c3d4, 123_456_000, 0),
        (false, 0xa1b2_3c4d, 123_456, 0),
        (true, 0xa1b2_3c4d, 123_456, 0),
        (false, 0xa1b2_cd34, 123_456_000, 8),
    ] {
        let version = Ng { big_endian }.halves(2, 4);
        let rest = words(big_endian, &[0, 0, 65_535, RAW_IP, EPOCH, 123_456, length, length]);
        let seen = read(&join!(words(big_endian, &[magic]), version, rest, vec![0; extra], packet));
        assert_eq!(seen.ids(), [7]);
        assert_eq!(times(&seen), [Some(Duration::new(EPOCH.into(), nanos))]);
    }
}

#[test]
fn pcapng_with_sections_interfaces_and_resolutions() {
    let section = |ng: Ng, id: u32| {
        let simple = join!(words(ng.big_endian, &[datagram(0).len() as u32]), datagram(id + 3));
        join!(
            ng.section(),
            ng.interface(RAW_IP, 6, 0),
            ng.interface(ETHERNET, 9, 100),
            ng.block(4, &[0; 4]),
            ng.interface(RAW_IP, 0x80 | 10, -1),
            ng.packet(1, 5_000_000_007, &ethernet(0x0800, &datagram(id))),
            ng.packet(0, 5_000_007, &datagram(id + 1)),
            ng.packet(2, 5 * 1024 + 256, &datagram(id + 2)),
            ng.block(0xbad, &[0; 8]),
            ng.block(3, &simple),
            ng.block(2, &join!(ng.halves(2, 9), ng.fields(2048, &datagram(id + 4)))),
        )
    };
    let seen = read(&join!(section(NG, 1), section(Ng { big_endian: true }, 6)));
    assert_eq!((seen.ids(), seen.faults()), ((1..=10).collect(), vec![]));
    assert_eq!(seen.frames(), [1, 2, 3, 5, 6, 7, 8, 9, 11, 12]);
    let at = |seconds, nanos| Some(Duration::new(seconds, nanos));
    let expected = [at(105, 7), at(5, 7000), at(4, 250_000_000), None, at(1, 0)];
    assert_eq!(times(&seen), [expected, expected].concat());
}

#[test]
fn one_unreadable_packet_or_interface_hides_no_other() {
    let file = join!(
        NG.file(&[datagram(1)]),
        NG.interface(189, 6, 0),
        NG.packet(1, 0, &[1, 2, 3]),
        NG.packet(2, 0, &datagram(2)),
        NG.packet(0, 0, &datagram(3)),
    );
    let seen = read(&file);
    assert_eq!((seen.ids(), seen.frames()), (vec![1, 3], vec![1, 4]));
    assert!(matches!(
        seen.faults()[..],
        [
            (2, ErrorKind::UnsupportedLinkType { link_type: 189 }),
            (3, ErrorKind::CorruptFile { .. })
        ]
    ));
}

#[test]
fn files_joined_end_to_end() {
    let second = pcap_of(ETHERNET, &[ethernet(0x0800, &datagram(2))]);
    assert_eq!(ids(&join!(pcap(&[datagram(1)]), second)), [1, 2]);
    assert_eq!(ids(&join!(gzip(&pcap(&[datagram(1)])), gzip(&second))), [1, 2]);
    let mut in_2011 = pcap(&[datagram(1)]);
    in_2011[24..28].copy_from_slice(&[0xa1, 0xb2, 0x3c, 0x4d]);
    assert_eq!(ids(&in_2011), [1]);
}

#[test]
fn joined_inputs_share_their_streams_and_keep_their_frames() {
    let packets = SENDER.connection(&stream(1..=3), 50);
    let files = [pcap(&packets[..2]), b"no capture".into(), gzip(&NG.file(&packets[2..]))];
    let seen = Seen::from(Reader::new(&files[0][..]).join(&files[1]).join(&files[2]));
    let places = seen.records.iter().map(|record| (record.origin().input, record.origin().frame));
    assert_eq!(Vec::from_iter(places), [(0, Some(2)), (2, Some(1)), (2, Some(2))]);
    assert_eq!(seen.ids(), [1, 2, 3]);
    assert_eq!(Vec::from_iter(seen.errors.iter().map(|error| error.origin().input)), [1]);
}

#[test]
fn bare_messages_in_binary() {
    let frame = ethernet(0x0800, &crate::layers::summed(datagram(4)));
    let file = join!(one(1), rsvp_hello(2), one(3), frame);
    for seen in [read(&file), Reader::new(Trickle(&file, false)).into(), read(&gzip(&file))] {
        assert_eq!(
            (seen.ids(), seen.frames(), seen.faults()),
            (vec![1, 2, 3, 4], vec![1, 2, 3, 4], vec![])
        );
    }
    assert_eq!(ids(&rsvp_hello(1)), [1]);
    assert_eq!(ids(&join!(mapping(1), mapping(2))), [1, 2]);
    for (at, value) in [(1, 2), (3, 2), (2, 0x70), (13, 200)] {
        let mut file = stream(1..=3);
        file[at] = value;
        let seen = before_more_input(&file);
        assert_eq!(seen.ids(), [2, 3], "byte {at}");
        assert!(matches!(seen.faults()[..], [(1, ErrorKind::Ldp(_))]), "byte {at}");
    }
}

#[test]
fn a_reader_can_go_wherever_its_input_can() {
    fn count(reader: impl Iterator + Send + Sync + Unpin) -> usize {
        reader.count()
    }
    assert_eq!(count(Reader::new(&one(1)[..])), 1);
}

/// Gives a byte a read, and is interrupted before each.
pub struct Trickle<'a>(pub &'a [u8], pub bool);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1 = !self.1;
        if self.1 { Err(io::ErrorKind::Interrupted.into()) } else { self.0.read(&mut buffer[..1]) }
    }
}

#[test]
fn any_format_plain_or_gzipped_a_byte_a_read() {
    let packets = [datagram(1), datagram(2)];
    let hex = crate::hex::plain(&stream(1..=2)).into_bytes();
    for file in [pcap(&packets), NG.file(&packets), hex] {
        for file in [gzip(&file), file] {
            let seen = Seen::from(Reader::new(Trickle(&file, false)));
            assert_eq!((seen.ids(), seen.faults()), (vec![1, 2], vec![]));
        }
    }
}

#[test]
fn a_message_is_delivered_before_more_is_read() {
    let packets = [datagram(1), SENDER.data(0, &one(2))];
    let hex = format!("{}\n{}\n", crate::hex::plain(&one(1)), crate::hex::plain(&one(2)));
    for file in [pcap(&packets), NG.file(&packets), hex.into_bytes()] {
        assert_eq!(before_more_input(&file).ids(), [1, 2]);
    }
}

#[test]
fn a_file_cut_anywhere_is_reported_once() {
    let packets = SENDER.connection(&stream(1..=3), 50);
    for write in [pcap, |packets: &[Vec<u8>]| NG.file(packets)] {
        let (last_record, whole) = (write(&packets[..3]).len(), write(&packets));
        for length in last_record + 1..whole.len() {
            let seen = read(&whole[..length]);
            assert_eq!(seen.ids(), [1, 2]);
            assert_eq!(seen.faults(), [(4, ErrorKind::FileCutShort)]);
            assert_eq!(seen.errors[0].offset(), last_record as u64);
        }
        assert_eq!(read(&whole[..20]).errors[0].kind(), &ErrorKind::FileCutShort);
    }
}

#[test]
fn damaged_gzip_gives_what_came_before() {
    let mut file = gzip(&pcap(&[datagram(1)]));
    let seen = read(&file[..file.len() - 3]);
    assert_eq!((seen.ids(), seen.faults()), (vec![1], vec![(2, ErrorKind::FileCutShort)]));
    let checksum = file.len() - 8;
    file[checksum] ^= 1;
    let seen = read(&file);
    assert_eq!(seen.ids(), [1]);
    assert!(matches!(seen.faults()[..], [(2, ErrorKind::CorruptFile { .. })]));
}

#[test]
fn an_impossible_length_is_corrupt_and_a_long_frame_is_skipped() {
    let huge = words(false, &[6, 0xffff_fff0, 0xffff_fff0, 0xffff_fff0]);
    for file in [pcap(&[datagram(1)]), NG.file(&[datagram(1)])] {
        let seen = read(&join!(file, huge));
        assert_eq!(seen.ids(), [1]);
        assert!(matches!(seen.faults()[..], [(2, ErrorKind::CorruptFile { .. })]));
    }
    let packets = [vec![0; 2 << 20], datagram(1)];
    for file in [pcap(&packets), NG.file(&packets)] {
        let seen = read(&file);
        let limit = ErrorKind::LimitExceeded { limit: Limit::FrameBytes, value: 1 << 20 };
        assert_eq!((seen.frames(), seen.faults()), (vec![2], vec![(1, limit)]));
    }
}

#[test]
fn what_is_no_capture_is_named() {
    for (file, cause) in [
        (&b""[..], "empty"),
        (b" \n\n", "no hex digits"),
        (b"\xfd7zXZ\0..", "xz"),
        (b"AAEAIsAAAgEAAAQAABgAAAACAQAACAIAASAKAAACAgAABAAAA+o=", "base64 -d"),
        (b"22:13:20 IP 192.0.2.1 > 192.0.2.2: RSVPv1 Path Message, length: 136", "with -x"),
        (b"00000000: 22000100 010200c0  ...\"....", "swaps its bytes"),
        (b"00000000: 00000000 00000001 00000000 00100010  ...\"", "shows bits"),
        (b"snoop\0\0\0", "editcap"),
        (b"\x7fELF\x02\x01\x01\0", "binary"),
        (b"Dear reader,\n0001\n", "line 1"),
        (&gzip(&gzip(b"00")), "twice"),
    ] {
        let errors = read(file).errors;
        assert_eq!(errors.len(), 1);
        assert!(errors[0].is_unreadable() && errors[0].to_string().contains(cause), "{errors:?}");
    }
}
