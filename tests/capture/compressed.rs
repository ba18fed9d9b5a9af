//! zstd and lz4.

use std::io::Write;

use lz4_flex::frame::{BlockMode, BlockSize, FrameEncoder, FrameInfo};
use mpls_wire::capture::{ErrorKind, Limit, Limits, Reader};
use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use crate::build::*;
use crate::files::Trickle;
use crate::hostile::{limits, under_cap};
use crate::seen::{Seen, ids, read};

fn zstd(bytes: &[u8]) -> Vec<u8> {
    compress_to_vec(bytes, CompressionLevel::Fastest)
}

fn lz4_with(info: FrameInfo, bytes: &[u8]) -> Vec<u8> {
    let mut encoder = FrameEncoder::with_frame_info(info, Vec::new());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn lz4(bytes: &[u8]) -> Vec<u8> {
    lz4_with(FrameInfo::new().block_size(BlockSize::Max64KB).content_checksum(true), bytes)
}

fn linked_lz4(bytes: &[u8]) -> Vec<u8> {
    let info = FrameInfo::new().block_size(BlockSize::Max64KB).block_mode(BlockMode::Linked);
    lz4_with(info.block_checksums(true).content_size(Some(bytes.len() as u64)), bytes)
}

/// Long enough for several blocks.
fn capture() -> Vec<u8> {
    pcap(&Vec::from_iter((1..=4000).map(datagram)))
}

#[test]
fn frames_follow_one_another_and_may_be_skippable() {
    let skippable = [0x50, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 9, 9];
    let capture = capture();
    let (start, end) = capture.split_at(100);
    for compress in [zstd, lz4, linked_lz4] {
        let file = join!(skippable, compress(start), skippable, compress(&[]), compress(end));
        assert_eq!(ids(&file), Vec::from_iter(1..=4000));
        let text = compress(crate::hex::plain(&one(1)).as_bytes());
        assert_eq!(Seen::from(Reader::new(Trickle(&text, false))).ids(), [1]);
    }
}

#[test]
fn a_cut_is_reported_after_the_whole_blocks() {
    for compress in [zstd, lz4, linked_lz4] {
        let file = compress(&capture());
        for lost in [1, 4, 5, 8, 100] {
            let seen = read(&file[..file.len() - lost]);
            assert!(seen.records.len() > 3000, "{} without {lost}", seen.records.len());
            assert!(
                matches!(seen.faults()[..], [(_, ErrorKind::FileCutShort)]),
                "{:?}",
                seen.errors
            );
        }
        let small = compress(&pcap(&[datagram(1)]));
        assert!((4..small.len()).all(|kept| read(&small[..kept]).errors.len() == 1));
    }
}

#[test]
fn a_wrong_checksum_is_damage() {
    for compress in [zstd, lz4] {
        let mut file = compress(&pcap(&[datagram(1)]));
        *file.last_mut().unwrap() ^= 1;
        let seen = read(&file);
        assert_eq!(seen.ids(), [1]);
        assert!(matches!(seen.faults()[..], [(2, ErrorKind::CorruptFile { .. })]));
    }
}

/// A zstd frame of one long record of zeros and then a datagram, with a window of `1 << log` bytes.
fn zstd_bomb(log: u8, blocks: usize) -> Vec<u8> {
    let header =
        |length: usize, kind: usize| ((length << 3 | kind) as u32).to_le_bytes()[..3].to_vec();
    let length = (blocks << 17) as u32;
    let start = join!(pcap_header(RAW_IP), words(false, &[0, 0, length, length]));
    let (zeros, end) = (join!(header(1 << 17, 2), [0]), record(0, &datagram(1), usize::MAX));
    let frame = [0x28, 0xb5, 0x2f, 0xfd, 0, (log - 10) << 3];
    join!(frame, header(start.len(), 0), start, zeros.repeat(blocks), header(end.len(), 1), end)
}

#[test]
fn memory_is_bounded_by_the_window_and_that_by_its_limit() {
    let bomb = zstd_bomb(20, 256);
    assert_eq!(under_cap(&bomb[..], Limits::default(), 3 << 20), (1, vec![Limit::FrameBytes]));
    let wide = lz4_with(FrameInfo::new().block_size(BlockSize::Max4MB), &pcap(&[datagram(1)]));
    let small = limits(|limits| limits.compression_window_bytes = 1 << 19);
    for file in [bomb, wide] {
        assert_eq!(under_cap(&file[..], small, 1 << 19), (0, vec![Limit::CompressionWindowBytes]));
    }
    let refusal = read(&zstd_bomb(30, 1)).errors.remove(0);
    assert!(refusal.is_unreadable() && refusal.to_string().contains("decompress it first"));
}
