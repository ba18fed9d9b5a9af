//! Labels, priorities, rates and sizes.

use mpls_wire::{Bandwidth, BurstSize, Label, Priority};

#[test]
fn labels_and_priorities_stay_in_range() {
    assert_eq!(Label::try_from(0xF_FFFF_u32).map(u32::from), Ok(0xF_FFFF));
    assert_eq!(
        Label::new(1 << 20).unwrap_err().to_string(),
        "a label is 1048576, and can be 1048575 at most"
    );
    assert_eq!(Priority::try_from(7).map(u8::from), Ok(7));
    assert!(Priority::new(8).is_err());
    assert_eq!((Label::from(1001_u16).get(), Priority::ALL[5].get()), (1001, 5));
    assert_eq!(format!("{} {}", Label::MAX, Priority::LOWEST), "1048575 7");
}

#[test]
fn bandwidths_print_in_human_units() {
    let text = |bits: f32| Bandwidth::from_bits_per_second(bits).to_string();
    assert_eq!(
        [100e9, 2.5e12, 155.52e6, 1234.5678, 999.0, -2e6, 0.25, 0.0].map(text),
        [
            "100 Gbit/s",
            "2.5 Tbit/s",
            "155.52 Mbit/s",
            "1.235 kbit/s",
            "999 bit/s",
            "-2 Mbit/s",
            "0.25 bit/s",
            "0 bit/s"
        ]
    );
    let rate = Bandwidth::from_bytes_per_second;
    assert_eq!(
        [2.0, f32::NAN, f32::INFINITY, -1.0].map(|bytes| rate(bytes).usable()),
        [Some(2.0), None, None, None]
    );
    assert_eq!(rate(-0.0).usable().map(f32::to_bits), Some(0));
    assert_eq!(rate(2.0).bits_per_second(), 16.0);
    assert_eq!(
        format!("{:?} {}", rate(2.0), BurstSize::from_bytes(1.5)),
        "Bandwidth(2.0) 1.5 bytes"
    );
}

#[test]
fn bandwidths_are_rounded_only_between_one_and_a_billion_of_their_unit() {
    let text = |bits: f32| Bandwidth::from_bits_per_second(bits).to_string();
    assert_eq!(text(1.0 + 1.0 / 4096.0), "1 bit/s");
    assert_eq!(text(1.0 - 1.0 / 4096.0), "1 bit/s");
    assert_eq!(text(0.5 + 1.0 / 4096.0), "0.500244140625 bit/s");
    assert_eq!(text(-1234.5678), "-1.235 kbit/s");
    // The nearest single to 1e12 is a little below it.
    assert_eq!(text(1e12), "1 Tbit/s");
    assert_eq!(text(999_990.0), "999.99 kbit/s");
}
