//! Bad input gets an error that names the cause and the place.

use mpls_wire::Cause;

use crate::*;

#[test]
fn a_bad_header() {
    for (bytes, text) in [
        ("", "Short input at offset 0, in a message: incomplete: 8 more bytes needed"),
        ("1001 0000 ff", "Short input at offset 0, in a message: incomplete: 3 more bytes needed"),
        ("20", "Bad input at offset 0, in a message: expected version 1, found 2"),
        (
            "1001 0000 ff00 0007",
            "Bad input at offset 6, in the Path message: expected a length of at least 8, found 7",
        ),
        (
            "1063 0000 ff00 000c 00",
            "Short input at offset 0, in a message of type 99: incomplete: 3 more bytes needed",
        ),
        (
            "1001 0000 ff00 0008 00",
            "Bad input at offset 6, in the Path message: expected a length of 8 bytes, found 9",
        ),
    ] {
        let error = RawMessage::parse(&hex(bytes)).unwrap_err();
        assert_eq!(error.to_string(), text);
        assert_eq!(error.is_incomplete(), text.starts_with("Short"));
    }
}

#[test]
fn a_bad_object_length_ends_the_objects() {
    let misaligned =
        |found| Cause::Invalid { expected: "a length of at least 4 and a multiple of 4", found };
    for (object, cause) in [
        ("0000 0501 00000000", misaligned(0)),
        ("0006 0501 00000000", misaligned(6)),
        ("000c 0501 00000000", Cause::Truncated { needed: 12, available: 8 }),
    ] {
        let raw = path(&[object]);
        let error = raw.decode().unwrap_err();
        assert_eq!((error.offset(), error.cause(), error.error_value()), (PATH_END, cause, None));
        assert_eq!(error.element(), Element::Object(ObjectType::new(ObjectClass::TIME_VALUES, 1)));
        assert_eq!(error.message_type(), Some(MessageType::PATH));
        assert_eq!(
            raw.objects().map(|object| object.err()).collect::<Vec<_>>(),
            [None, None, None, Some(error)]
        );
    }
    let error = path(&["0008"]).decode().unwrap_err();
    assert_eq!((error.offset(), error.element()), (PATH_END, Element::Message));
}

#[test]
fn a_bad_subobject_is_placed_and_hides_no_neighbour() {
    for class in ["14", "15", "c8", "c9", "e8"] {
        for length in ["00", "06", "0c"] {
            let raw =
                path(&["0014", class, "01 0108 c0000202 2000 01", length, "c0000203 2000", SENDER]);
            assert_eq!(raw.decode().unwrap_err().offset(), PATH_END + 12, "{class} {length}");
            assert!(raw.objects().last().unwrap().unwrap().decode().is_ok());
        }
    }
}

#[test]
fn a_malformed_value_has_its_offset_and_its_error_value() {
    for (object, within, error_value) in [
        ("000c 1401 0108 c0000202 2100", 10, Some(ErrorValue::BAD_EXPLICIT_ROUTE)),
        ("0008 0902 10000000", 4, Some(ErrorValue::BAD_FLOWSPEC)),
        ("000c 0c02 00000000 01000000", 4, Some(ErrorValue::BAD_TSPEC)),
        ("0010 0d02 00000002 01000001 04000000", 15, Some(ErrorValue::BAD_ADSPEC)),
        ("0008 cf07 07080000", 5, None),
        ("000c cf07 07070005 61626364", 8, None),
        ("0004 1002", 3, None),
        ("0008 1501 0504 0000", 6, None),
        ("0008 4101 00000009", 4, Some(ErrorValue::INVALID_EXP_MAPPING)),
        ("000c c501 0001 0005 01000000", 4, None),
        ("0008 c501 0009 0003", 4, None),
    ] {
        let error = path(&[object]).decode().unwrap_err();
        assert_eq!(
            (error.offset(), error.error_value()),
            (PATH_END + within, error_value),
            "{error}"
        );
        assert_eq!(RawObject::parse(&hex(object)).unwrap().decode().unwrap_err().offset(), within);
    }
}

#[test]
fn an_object_alone_is_exactly_one() {
    let error = RawObject::parse(&hex("0004 6301 00")).unwrap_err();
    assert_eq!(
        error.to_string(),
        "Bad input at offset 0, in an object of class 99: expected a length of 4 bytes, found 5"
    );
}

#[test]
fn a_mandatory_object_is_missing_or_unreadable() {
    let error = message(1, &[SESSION, TIME]).decode().unwrap_err();
    assert_eq!(
        error.to_string(),
        "Bad input at offset 0, in the Path message: missing the RSVP_HOP object"
    );

    let unknown = message(1, &[HOP, "0008 0163 00000000", TIME]);
    let error = unknown.decode().unwrap_err();
    assert_eq!(
        (error.offset(), error.error_value()),
        (20, Some(ErrorValue::new(ErrorCode(14), 0x0163)))
    );
    assert_eq!(unknown.dissect().error(), None);

    let both = message(1, &["0008 0163 00000000", TIME]);
    assert_eq!(
        both.dissect().error().unwrap().cause(),
        Cause::Missing { element: "the RSVP_HOP object" }
    );
    assert_eq!(message(1, &[SESSION, HOP, "0004 0501"]).decode().unwrap_err().offset(), 39);
}

#[test]
fn a_bundle_holds_messages_and_no_bundle() {
    let (good, bad) = (path(&[]), path(&["0004 0501"]));
    assert!(matches!(bundle(&[]).dissect().error().unwrap().cause(), Cause::Missing { .. }));
    assert_eq!(bundle(&[good]).objects().count() + good.messages().count(), 0);

    let nested = bundle(&[good, bundle(&[good]), good]);
    assert_eq!(nested.decode().unwrap_err().offset(), 8 + PATH_END + 1);
    assert!(nested.messages().map(|message| message.is_ok()).eq([true, false, true]));

    let faulty = bundle(&[good, bad]);
    assert_eq!(faulty.decode().unwrap_err().offset(), 8 + 2 * PATH_END + 3);
    assert_eq!(faulty.dissect().error(), faulty.decode().err());

    let cut = framed(12, &good.as_bytes()[..40]).decode().unwrap_err();
    assert_eq!((cut.offset(), cut.cause()), (8, Cause::Truncated { needed: 44, available: 40 }));
}
