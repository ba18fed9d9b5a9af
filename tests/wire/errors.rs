//! A value's error names its cause and its place.

use mpls_wire::ldp::tlv::{GenericLabel, PathVector, Preemption};
use mpls_wire::{Cause, Decode, ValueError};

#[test]
fn an_error_is_placed_only_in_the_value_that_it_came_from() {
    let bytes = [0; 8];
    let error = ValueError::new(&bytes[5..], Cause::Missing { element: "a colour" });
    let offsets = [0..8, 2..8, 0..5, 0..4, 6..8].map(|part| error.offset_in(&bytes[part]));
    assert_eq!(offsets, [5, 3, 5, 0, 0]);
    assert_eq!(error, ValueError::new(&[], error.cause()));
    assert_ne!(error, ValueError::new(&bytes[5..], Cause::Missing { element: "a shape" }));
    assert_eq!(format!("{error:?}"), r#"ValueError(Missing { element: "a colour" })"#);
}

#[test]
fn a_field_out_of_range_is_named() {
    let error = GenericLabel::decode(&[0, 0x10, 0, 0]).unwrap_err();
    assert_eq!(error.to_string(), "expected a label of 20 bits, found 1048576");
    let bytes = [7, 8, 0, 0];
    let error = Preemption::decode(&bytes).unwrap_err();
    assert_eq!(error.to_string(), "expected a priority from 0 to 7, found 8");
    assert_eq!(error.offset_in(&bytes), 1);
}

#[test]
fn a_wrong_length_gives_both_lengths() {
    for found in [3, 5] {
        let error = Preemption::decode(&vec![0; found]).unwrap_err();
        assert_eq!(error.cause(), Cause::Length { expected: 4, found });
    }
    let bytes = [0; 11];
    let error = PathVector::decode(&bytes).unwrap_err();
    assert_eq!(error.cause(), Cause::Truncated { needed: 4, available: 3 });
    assert_eq!(error.offset_in(&bytes), 8);
}
