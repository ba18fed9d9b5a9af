//! Writing fields, and the limits of formats and buffers.

use std::net::IpAddr;

use mpls_wire::diffserv::{ExpMapping, PhbId};
use mpls_wire::{BuildError, Encode, Label, Priority};

#[test]
fn fields_are_written_big_endian_and_in_order() {
    let address = IpAddr::from([192, 0, 2, 1]);
    let fields = (
        1_u8,
        [0x0203_u16, 0x0405],
        Some(6_u8),
        None::<u8>,
        &address,
        Label::MAX,
        Priority::LOWEST,
    );
    let expected = [1, 2, 3, 4, 5, 6, 192, 0, 2, 1, 0, 0x0F, 0xFF, 0xFF, 7];
    assert_eq!(fields.encoded_len(), Ok(15));
    assert_eq!(fields.encode(&mut [0; 20]).unwrap(), expected);

    let mut grown = vec![0xAA];
    assert_eq!(fields.encode(&mut grown).unwrap(), expected);
    assert_eq!(grown, [&[0xAA], &expected[..]].concat());
}

#[test]
fn what_does_not_fit_is_an_error_and_writes_nothing() {
    let mut buffer = [0xAA; 3];
    let error = BuildError::BufferTooSmall { needed: 4, available: 3 };
    assert_eq!(Label::MAX.encode(&mut buffer), Err(error));
    assert_eq!(buffer, [0xAA; 3]);

    let mut grown = Vec::new();
    let error = BuildError::TooLarge { field: "an EXP value", value: 8, max: 7 };
    assert_eq!((1_u8, ExpMapping::new(8, PhbId(0))).encode(&mut grown), Err(error));
    assert!(grown.is_empty());
    assert_eq!(ExpMapping::new(7, PhbId(0)).encode(&mut grown).unwrap(), [0, 7, 0, 0]);
}
