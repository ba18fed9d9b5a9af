//! Keys, and owned objects and messages.

use mpls_wire::Owned;

use crate::*;

fn object(text: &str) -> RawObject<'static> {
    RawObject::parse(hex(text).leak()).unwrap()
}

#[test]
fn a_sessions_key_has_no_flags_reserved_bits_or_call_id() {
    for (objects, expected) in [
        (
            [SESSION, "0010 0107 c0000209 00070029 c0000201"],
            "tunnel 41 to 192.0.2.9 from 192.0.2.1",
        ),
        (
            ["0010 010d 00000007 00000029 c0000201", "0010 010d 00000007 ffff0029 c0000201"],
            "tunnel 41 to p2mp 7 from 192.0.2.1",
        ),
        (
            ["000c 0101 c0000209 1100138c", "000c 0101 c0000209 1101138c"],
            "flow to 192.0.2.9 protocol 17 port 5004",
        ),
    ] {
        let [a, b] = objects.map(|text| object(text).decode_as::<Session>().unwrap().unwrap());
        assert!(a != b && a.key() == b.key() && a.key() == expected.parse().unwrap(), "{expected}");
    }
}

#[test]
fn a_sender_and_its_filter_have_one_key() {
    let ipv6 = "20010db8000000000000000000000001";
    for (length, c_type, value, expected) in [
        ("000c", "07", "c0000201 RRRR000d", "lsp 13 from 192.0.2.1"),
        ("000c", "01", "c0000201 RRRR138c", "192.0.2.1 port 5004"),
        ("0018", "03", &format!("{ipv6} RR000009"), "2001:db8::1 flow 9"),
        (
            "0014",
            "0c",
            "c0000201 RRRR000d c0000204 RRRR0002",
            "lsp 13 from 192.0.2.1 group 2 of 192.0.2.4",
        ),
    ] {
        let of = |class, reserved| {
            object(&format!("{length} {class}{c_type} {}", value.replace('R', reserved)))
        };
        let sender: SenderTemplate = of("0b", "0").decode_as().unwrap().unwrap();
        let filter: FilterSpec = of("0a", "f").decode_as().unwrap().unwrap();
        assert_ne!(sender, filter.sender);
        assert_eq!([sender.key(), filter.key()], [expected.parse().unwrap(); 2]);
    }
}

#[test]
fn an_owned_object_outlives_its_message_and_keeps_its_c_type() {
    let bytes = path(&[TSPEC, "0008 2302 01020304", "0008 fa07 01020304"]).as_bytes().to_vec();
    let path: Path = RawMessage::parse(&bytes).unwrap().decode_as().unwrap().unwrap();
    let printed = format!(
        "{:?}",
        (path.hop, path.sender_tspec(), path.upstream_label(), Vec::from_iter(path.optional))
    );
    let kept = (
        Owned::new(path.hop).unwrap(),
        path.optional.keep::<SenderTspec>(),
        path.optional.keep::<UpstreamLabel>(),
        Vec::from_iter(path.optional.iter().map(|object| Owned::new(object).unwrap())),
    );
    drop(bytes);
    assert_eq!(format!("{kept:?}"), printed);
    let [plain, generalized] = ["01", "02"].map(|c_type| {
        Owned::new(
            object(&format!("0008 10{c_type} 00000010")).decode_as::<AnyLabel>().unwrap().unwrap(),
        )
    });
    assert_ne!(plain, generalized);
}

#[test]
fn a_built_message_can_be_kept() {
    let hello = Hello::new(HelloInstances::request(7, 0)).append(object(MESSAGE_ID));
    let bytes = hello.encode(&mut [0; 64]).unwrap().to_vec();
    assert_eq!((hello.to_vec().as_ref(), hello.encoded_len()), (Ok(&bytes), Ok(32)));
    assert_eq!(OwnedMessage::new(hello).unwrap().as_bytes(), bytes);
    let too_long = hello.append(Null::new(&[0; 65_528]));
    assert!(too_long.encoded_len().is_err() && OwnedMessage::new(too_long).is_err());
}

#[test]
fn any_object_is_found_among_the_optional_ones_with_its_bytes() {
    let raw = path(&["0008 0501 00000009"]);
    assert_eq!(raw.decode().unwrap().optional().decode_as(), Ok(Some(TimeValues::new(9))));
    assert_eq!(raw.decode().unwrap().optional().decode_as::<Session>(), Ok(None));
    assert_eq!(raw.objects().nth(1).unwrap().unwrap().as_bytes(), hex(HOP));
}
