//! Valid inputs.

use std::collections::BTreeSet;

use mpls_wire::Support;
use mpls_wire::fuzz::{Error, Outcome, Steering};
use mpls_wire::ldp::{self, CodePoint, CrLdp, Dialect, LdpId, Message, Pdu, Verdict};
use mpls_wire::rsvp::{self, ObjectClass, message::Path};

use crate::{PLAIN, ldp_messages};

#[test]
fn a_plain_stack_accepts_every_sample_and_gets_mappings_at_the_edges_and_from_the_pool() {
    let (mut with_mapping, mut mapped, mut met, mut edges) =
        (0, BTreeSet::new(), 0, BTreeSet::new());
    for sample in Steering::new(PLAIN).valid().unwrap().samples(1).take(1000) {
        assert_eq!(Pdu::parse(sample.as_bytes()).unwrap().violations().next(), None, "{sample:?}");
        let mut has_mapping = false;
        for raw in ldp_messages(sample.as_bytes()) {
            assert!(
                raw.tlvs().all(|tlv| !tlv.unwrap().bits().u() || raw.message_type().0 > 0x400),
                "{sample:?}"
            );
            match PLAIN.receive(raw) {
                Verdict::Process(Message::LabelMapping(mapping)) => {
                    has_mapping = true;
                    mapped.extend(mapping.fec.prefixes());
                    edges.insert(format!("label {}", mapping.label));
                    edges.extend(
                        mapping.fec.prefixes().map(|prefix| format!("/{}", prefix.length())),
                    );
                }
                Verdict::Process(Message::LabelWithdraw(withdraw)) => {
                    met += withdraw.fec.prefixes().filter(|prefix| mapped.contains(prefix)).count();
                }
                Verdict::Process(_) => {}
                refusal => panic!("{refusal:?} {sample:?}"),
            }
        }
        with_mapping += usize::from(has_mapping);
    }
    assert!(with_mapping >= 400 && met >= 50, "{with_mapping} {met}");
    for edge in ["/0", "/32", "/128", "label 0", "label 3", "label 16", "label 1048575"] {
        assert!(edges.contains(edge), "{edge}");
    }
}

#[test]
fn a_specification_keeps_out_the_elements_of_others() {
    let by_spec = Steering::new(ldp::Receiver::new()).with_specs(&["5036"]).valid().unwrap();
    let mut types = BTreeSet::new();
    for sample in by_spec.samples(2).take(600) {
        for raw in ldp_messages(sample.as_bytes()) {
            for tlv in raw.tlvs().map(Result::unwrap) {
                types.insert(tlv.tlv_type().0);
                match tlv.decode().unwrap().value {
                    ldp::TlvValue::Fec(fec) => {
                        assert!(fec.iter().all(|it| it.code().0 <= 2), "{fec}")
                    }
                    ldp::TlvValue::Status(status) => assert!(status.code.0 <= 0x19, "{status}"),
                    _ => {}
                }
            }
        }
    }
    let expected = [
        0x100, 0x101, 0x103, 0x104, 0x200, 0x201, 0x202, 0x300, 0x301, 0x302, 0x303, 0x400, 0x401,
        0x402, 0x403, 0x500, 0x501, 0x502, 0x600,
    ];
    assert_eq!(Vec::from_iter(types), expected);

    let pseudowires = Steering::new(ldp::Receiver::new()).with_specs(&["RFC 8077"]);
    for sample in pseudowires
        .with_messages(&[ldp::MessageType::LABEL_MAPPING])
        .valid()
        .unwrap()
        .samples(3)
        .take(50)
    {
        for raw in ldp_messages(sample.as_bytes()) {
            let Ok(Message::LabelMapping(mapping)) = raw.decode() else { panic!("{sample:?}") };
            assert!(mapping.fec.first().code().0 >= 0x80, "{sample:?}");
        }
    }
}

#[test]
fn the_identifier_the_length_and_the_dialect_are_kept_to() {
    let moves = [(CodePoint::PathQueryMessage, 0x0A0A), (CodePoint::QueryTlv, 0x0A0B)];
    let dialect = Dialect::new().with_cr_ldp(CrLdp::Draft00).with_code_points(&moves).unwrap();
    let (receiver, id) =
        (ldp::Receiver::new().with_dialect(dialect), LdpId::new([203, 0, 113, 7], 5));
    let generator = Steering::new(receiver).with_ldp_id(id).with_max_length(60).valid().unwrap();
    let mut types = BTreeSet::new();
    for sample in generator.samples(4).take(300) {
        let pdu = Pdu::parse(sample.as_bytes()).unwrap();
        assert!(pdu.ldp_id() == id && pdu.as_bytes().len() <= 60, "{sample:?}");
        assert_eq!(
            (pdu.violations_with(dialect).next(), sample.outcome()),
            (None, Outcome::Process)
        );
        types.extend(pdu.messages().map(|raw| raw.unwrap().message_type().0));
    }
    assert!(types.contains(&0x0A0A) && !types.contains(&0x0412), "{types:x?}");
}

#[test]
fn every_te_path_has_a_label_request_and_a_sender_and_a_resv_meets_one() {
    let te = Steering::new(rsvp::Receiver::new()).with_specs(&["3209"]);
    let mut lsps = BTreeSet::new();
    for sample in
        te.clone().with_messages(&[rsvp::MessageType::PATH]).valid().unwrap().samples(5).take(200)
    {
        let raw = rsvp::RawMessage::parse(sample.as_bytes()).unwrap();
        assert_eq!(raw.violations().next(), None, "{sample:?}");
        let path: Path = raw.decode_as().unwrap().unwrap();
        assert!(path.session.tunnel_id().is_some() && path.label_request().is_some(), "{sample:?}");
        lsps.insert((path.session.key(), path.sender_template().unwrap().key()));
    }
    let meets = |sample: &mpls_wire::fuzz::Sample<_>| {
        let raw = rsvp::RawMessage::parse(sample.as_bytes()).unwrap();
        let resv: rsvp::message::Resv = raw.decode_as().unwrap().unwrap();
        resv.optional
            .all()
            .any(|it: rsvp::object::FilterSpec| lsps.contains(&(resv.session.key(), it.key())))
    };
    let resvs = te.with_messages(&[rsvp::MessageType::RESV]).valid().unwrap();
    assert!(resvs.samples(6).take(100).filter(meets).count() >= 25);
}

#[test]
fn unsteered_samples_reach_every_message_and_break_no_rule() {
    let mut seen = BTreeSet::new();
    for sample in Steering::new(ldp::Receiver::new()).valid().unwrap().samples(7).take(400) {
        assert_eq!(Pdu::parse(sample.as_bytes()).unwrap().violations().next(), None, "{sample:?}");
        seen.extend(
            ldp_messages(sample.as_bytes()).iter().map(|raw| raw.message_type().name().unwrap()),
        );
    }
    assert!(seen.len() >= 18, "{seen:?}");

    const LACKING: Support<ObjectClass> =
        Support::decoded().without(&[ObjectClass::SESSION_ATTRIBUTE]);
    let mut seen = BTreeSet::new();
    for sample in Steering::new(rsvp::Receiver::new().with_classes(LACKING))
        .valid()
        .unwrap()
        .samples(8)
        .take(300)
    {
        let raw = rsvp::RawMessage::parse(sample.as_bytes()).unwrap();
        assert_eq!(
            (raw.violations().next(), sample.outcome()),
            (None, Outcome::Process),
            "{sample:?}"
        );
        assert!(raw.objects().all(|it| it.unwrap().class() != ObjectClass::SESSION_ATTRIBUTE));
        seen.insert(raw.message_type().name().unwrap());
    }
    assert!(seen.len() >= 14, "{seen:?}");
}

#[test]
fn the_same_choices_give_the_same_sample_and_others_another() {
    let generator = Steering::new(PLAIN).valid().unwrap();
    let of = |choices: &[u8]| generator.sample(choices).as_bytes().to_vec();
    assert_eq!(of(b"choices"), of(b"choices"));
    let all = [of(&[]), of(b"choices"), of(&[0; 4096]), of(&[0xFF; 4096])];
    assert!(all.iter().all(|bytes| !ldp_messages(bytes).is_empty()));
    assert_eq!(BTreeSet::from(all).len(), 4);
}

#[test]
fn a_choice_that_leaves_nothing_is_an_error() {
    let all = Steering::new(ldp::Receiver::new());
    assert!(
        matches!(all.clone().with_specs(&["5036", "3209"]).valid(), Err(Error::UnknownSpec { name, .. }) if name == "3209")
    );
    for steering in [
        Steering::new(PLAIN).with_messages(&[ldp::MessageType::QUERY]),
        all.clone().with_specs(&["5036"]).with_messages(&[ldp::MessageType::CAPABILITY]),
        all.clone().with_specs(&["8077"]).with_messages(&[ldp::MessageType::HELLO]),
        all.clone().with_messages(&[]),
        all.with_max_length(17),
    ] {
        assert_eq!(steering.valid().err(), Some(Error::NoMessage), "{steering:?}");
    }
    assert_eq!(Steering::new(PLAIN).breaking(&[ldp::Rule::PW_ID_ZERO]).err(), Some(Error::NoRule));
}

#[test]
fn a_specification_reaches_its_sessions_and_its_traffic() {
    type ObjectTypes = &'static [(u8, u8)];
    let cases: [(&[&str], ObjectTypes); 9] = [
        (&["2207"], &[(1, 3), (1, 4), (10, 4), (11, 4)]),
        (&["3175"], &[(1, 9), (1, 10), (10, 9), (11, 9)]),
        (&["3476", "3209"], &[(1, 11), (229, 1)]),
        (&["6016"], &[(1, 19), (1, 21), (1, 23), (3, 5), (10, 14), (11, 16)]),
        (&["2996"], &[(225, 1)]),
        (&["4606"], &[(9, 4), (12, 4)]),
        (&["4328"], &[(9, 5), (12, 5)]),
        (&["6003"], &[(9, 6), (12, 6)]),
        (&["7792"], &[(9, 8), (12, 8)]),
    ];
    for (specs, types) in cases {
        let generator = Steering::new(rsvp::Receiver::new()).with_specs(specs).valid().unwrap();
        let mut missing = types.to_vec();
        let is_complete = generator.samples(8).take(600).any(|sample| {
            let raw = rsvp::RawMessage::parse(sample.as_bytes()).unwrap();
            for object in raw.objects().flatten() {
                missing.retain(|&it| it != (object.class().0, object.c_type()));
            }
            missing.is_empty()
        });
        assert!(is_complete, "{specs:?} lacks {missing:?}");
    }
}
