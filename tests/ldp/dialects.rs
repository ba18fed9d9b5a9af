//! Moving the drafts' code points.

use mpls_wire::ldp::message::*;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::*;

use crate::*;

fn moved() -> Dialect {
    use CodePoint::*;
    let values = [
        (PathQueryMessage, 0x0A00),
        (QueryTlv, 0x0844),
        (LinkFeedbackTlv, 0x0A01),
        (NoLspToQueryStatus, 0x77),
    ];
    Dialect::new().with_code_points(&values).unwrap()
}

#[test]
fn a_moved_type_is_written_and_read_under_its_new_number_alone() {
    let query = PathQuery::new(9, QueryFlags::HOPS, HopCount::new(3));
    let raw = message("0a00", "0844 0004 04000000 0103 0001 03 ca01 0000");
    assert_eq!(
        query.append(LinkFeedback::WITHHELD).encode_with(&mut [0; 64], moved()).unwrap(),
        raw.as_bytes()
    );
    let decoded: PathQuery = raw.decode_as_with(moved()).unwrap().unwrap();
    assert_eq!(decoded, query.with_optional(&[LinkFeedback::WITHHELD.into()]));
    assert_eq!(raw.decode_with(moved()), Ok(decoded.into()));
    assert_eq!(decoded.link_feedback().count(), 1);
    assert_eq!(raw.decode_as::<PathQuery>(), Ok(None));

    let feedback = raw.tlvs().last().unwrap().unwrap();
    assert_eq!(feedback.decode_as_with(moved()), Ok(Some(LinkFeedback::WITHHELD)));
    assert_eq!(feedback.decode_as::<LinkFeedback>(), Ok(None));
    let report = LinkReport::new([192, 0, 2, 1], [192, 0, 2, 2], Bandwidth::ZERO);
    assert_eq!(report.encode_tlvs_with(&mut [0; 64], moved()).unwrap()[..2], [0xCA, 0x01]);

    assert!(matches!(message("0412", "").decode_with(moved()), Ok(Message::Unknown(_))));
    let vacated = RawTlv::parse(&[0x08, 0x40, 0, 0]).unwrap().decode_with(moved()).unwrap();
    assert!(matches!(vacated.value, TlvValue::Unknown(_)));
}

#[test]
fn the_rules_take_a_moved_type_by_constant_or_by_number() {
    let raw = message("0a00", "0844 0004 04000000 0103 0001 03 0a01 0000");
    let rules = Receiver::new().with_dialect(moved());
    assert!(matches!(rules.receive(raw), Verdict::Process(Message::PathQuery(_))));
    for listed in [[TlvType::LINK_FEEDBACK], [TlvType(0x0A01)]] {
        let Verdict::Notify(error) =
            rules.with_tlvs(Support::decoded().without(&listed)).receive(raw)
        else {
            panic!()
        };
        assert_eq!(error.status(), StatusCode::UNKNOWN_TLV);
    }
    for listed in [[MessageType::PATH_QUERY], [MessageType(0x0A00)]] {
        assert!(matches!(
            rules.with_messages(Support::only(&listed)).receive(raw),
            Verdict::Process(_)
        ));
    }
    let relay = rules.relay(raw).remove(TlvType::LINK_FEEDBACK);
    assert_eq!(
        relay.encode_with(&mut [0; 64], moved()).unwrap(),
        message("0a00", "0844 0004 04000000 0103 0001 03").as_bytes()
    );
}

#[test]
fn a_status_has_its_dialects_number_and_name() {
    let status = Status::new_with(StatusCode::NO_LSP_TO_QUERY, moved());
    assert_eq!((status.code, status.fatal), (StatusCode(0x77), true));
    assert_eq!(moved().status_name(status.code), Some("No LSP to query"));
    assert_eq!(moved().status_name(StatusCode::NO_LSP_TO_QUERY), None);

    let draft = Dialect::new().with_cr_ldp(CrLdp::Draft00);
    let names = |dialect: Dialect| {
        [1, 2, 6, 7, 8]
            .map(|code| dialect.status_name(StatusCode(0x0400_0000 + code)).unwrap_or(""))
    };
    assert_eq!(
        names(draft),
        [
            "Bad Constraint-Based Routing TLV",
            "Bad Strict Node",
            "Service Class Unavailable",
            "Traffic Parameters Unavailable",
            ""
        ]
    );
    assert_eq!(
        names(Dialect::default())[2..4],
        ["Traffic Parameters Unavailable", "LSP Preempted"]
    );
    let raw = message("0001", "4300 000a 44000006 00000000 0000");
    assert!(raw.dissect_with(draft).to_string().contains("Service Class Unavailable"));
    assert_eq!(
        (draft.cr_ldp(), draft.flat_feedback(), draft.with_flat_feedback(true).flat_feedback()),
        (CrLdp::Draft00, false, true)
    );
}

#[test]
fn each_code_point_moves_alone_and_is_found_by_name() {
    let defaults = [
        0x409, 0x410, 0x411, 0x412, 0x413, 0x414, 0x840, 0x841, 0x842, 0x843, 0x844, 0x400_0040,
        0x400_0041, 0x400_0042, 0x400_0043,
    ];
    let values = |dialect: Dialect| -> Vec<u32> {
        CodePoint::ALL.iter().map(|&point| dialect.code_point(point)).collect()
    };
    for (index, &point) in CodePoint::ALL.iter().enumerate() {
        let mut expected = defaults;
        expected[index] = 0x0A0A;
        assert_eq!(values(Dialect::new().with_code_points(&[(point, 0x0A0A)]).unwrap()), expected);
        assert_eq!(point.to_string().parse(), Ok(point));
    }
    assert_eq!("query".parse::<CodePoint>(), Err(DialectError::UnknownName));
}

#[test]
fn collisions_and_oversized_values_are_refused() {
    use CodePoint::*;
    let error = |point, value| {
        Dialect::new().with_code_points(&[(point, value)]).err().map(|error| error.to_string())
    };
    assert_eq!(
        error(QueryTlv, 0x0841).unwrap(),
        "query-tlv cannot be 0x841: that is query-label-tlv"
    );
    assert_eq!(
        error(QueryMessage, 0x0400).unwrap(),
        "query-message cannot be 0x400: that is Label Mapping"
    );
    assert_eq!(
        error(QueryTlv, 0x4000).unwrap(),
        "query-tlv cannot be 0x4000: the largest is 0x3fff"
    );
    for value in [0x0100, 0x0801, 0x0813, 0x0830, 0x3E00, 0x3FFF, 0x1_0A00] {
        assert!(error(QueryTlv, value).is_some(), "{value:#x}");
    }
    assert!(error(QueryMessage, 0x8000).is_some() && error(QueryMessage, 0x7FFF).is_none());
    assert!(error(NoLspToQueryStatus, 8).is_some() && error(NoLspToQueryStatus, 1 << 30).is_some());
    assert!(
        error(NoLspToQueryStatus, (1 << 30) - 1).is_none() && error(QueryMessage, 0x0840).is_none()
    );
    assert!(
        Dialect::new().with_code_points(&[(QueryTlv, 0x0841), (QueryLabelTlv, 0x0840)]).is_ok()
    );
}
