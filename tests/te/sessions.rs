//! Passing messages between sessions that differ in dialect or PDU, and the Label Release.

use std::net::Ipv6Addr;

use mpls_wire::ldp::fec::CrLspFec;
use mpls_wire::ldp::message::{LabelMapping, LabelWithdraw, Notification};
use mpls_wire::ldp::tlv::{LinkReport, LspId, Status, TrafficParameters};
use mpls_wire::ldp::{
    CodePoint, CrLdp, Dialect, MaxPduLength, Message, StatusCode, Tlv, TlvBits, TlvType, TlvValue,
};
use mpls_wire::te::feedback::{Downstream, Upstream, learn};
use mpls_wire::te::{Encoding, LinkId, Outgoing};
use mpls_wire::{BurstSize, Label, Unknown};
use proptest::prelude::*;

use crate::network::*;
use crate::wire::*;

const REFUSED: StatusCode = StatusCode::RESOURCE_UNAVAILABLE;
const FLAT: Dialect = Dialect::new().with_flat_feedback(true);
const DRAFT_00: Dialect = Dialect::new().with_cr_ldp(CrLdp::Draft00);

fn lsp_id() -> LspId {
    LspId::new(router(1), 9)
}

fn toward(dialect: Dialect, max_length: u16) -> Upstream<'static> {
    let encoding = Encoding::new(dialect, MaxPduLength(max_length));
    Upstream::new(7, CrLspFec::new()).with_label(Label::MAX).with_encoding(encoding)
}

fn report(number: u8, is_ipv6: bool) -> LinkReport {
    let address = |end| Ipv6Addr::new(0x2001, 0xDB8, 0, 0, 0, 0, number.into(), end);
    let id = if is_ipv6 { LinkId::new(address(0), address(1)) } else { link(number, 0).id };
    id.report([rate(number.into()); 8])
}

/// Each report in `message`, and whether it is flat.
fn reports(message: &Message<'_>) -> Vec<(LinkReport, bool)> {
    let reports = message.optional().iter().filter_map(|tlv| match tlv.value {
        TlvValue::LinkFeedback(feedback) => Some((feedback.report()?, false)),
        TlvValue::FlatFeedbackIpv4(feedback) => Some((feedback.report(), true)),
        TlvValue::FlatFeedbackIpv6(feedback) => Some((feedback.report(), true)),
        _ => None,
    });
    reports.collect()
}

fn forwarded_blindly(code: u16, value: &[u8]) -> Tlv<'_> {
    Tlv::new(Unknown::new(TlvType(code), value)).with_bits(TlvBits::new(true, true))
}

fn types(dialect: Dialect, message: &Outgoing) -> Vec<TlvType> {
    carry_in(dialect, message).optional().iter().map(|tlv| tlv.tlv_type()).collect()
}

#[test]
fn the_blocking_link_and_the_lspid_outlast_any_other_tlv() {
    let large = [forwarded_blindly(0x0A01, &[0; 200])];
    let refusal = Notification::new(1, REFUSED).with_optional(&large);
    let received = carry(&refusal.append(report(1, false)).append(lsp_id()));
    let relayed = toward(Dialect::new(), 256).relay(2, &received, None).unwrap();
    assert_eq!(types(Dialect::new(), &relayed), [TlvType::LINK_FEEDBACK, TlvType::LSP_ID]);
    assert_eq!(relayed.left_out(), 1);

    // A mapping would promise less without it.
    let mapping =
        carry(&LabelMapping::new(1, CrLspFec::new(), Label::MAX).append(large).append(large));
    assert!(toward(Dialect::new(), 256).relay(2, &mapping, None).is_err());
}

#[test]
fn what_the_neighbour_cannot_read_stays_behind() {
    let traffic = TrafficParameters::new(rate(1.0), BurstSize::ZERO, rate(1.0), BurstSize::ZERO);
    let refusal = Notification::new(1, REFUSED).append(lsp_id()).append(traffic.unwrap());
    let received = carry(&refusal.append(forwarded_blindly(0x0831, &[1, 2])));
    let both = DRAFT_00.with_flat_feedback(true);
    let relayed = toward(both, 0).relay(2, &received, None).unwrap();
    assert_eq!((types(both, &relayed), relayed.left_out()), (vec![], 3));
}

#[test]
fn a_mapping_does_not_go_on_without_its_terms() {
    let traffic = TrafficParameters::new(rate(1.0), BurstSize::ZERO, rate(1.0), BurstSize::ZERO);
    let mapping =
        carry(&LabelMapping::new(1, CrLspFec::new(), Label::MAX).append(traffic.unwrap()));
    assert!(toward(Dialect::new(), 0).relay(2, &mapping, None).is_ok());
    assert!(toward(DRAFT_00, 0).relay(2, &mapping, None).is_err());
}

#[test]
fn a_withdraw_that_loses_its_lspid_names_the_lsp_by_its_label() {
    let withdraw = carry(&LabelWithdraw::new(1, CrLspFec::new()).append(lsp_id()));
    let relayed = toward(DRAFT_00, 0).relay(2, &withdraw, None).unwrap();
    assert_eq!(types(DRAFT_00, &relayed), [TlvType::GENERIC_LABEL]);
    let unlabelled = Upstream::new(7, CrLspFec::new())
        .with_encoding(Encoding::new(DRAFT_00, MaxPduLength::DEFAULT));
    assert!(unlabelled.relay(2, &withdraw, None).is_err());
}

#[test]
fn a_status_keeps_its_meaning_between_the_two_cr_ldps() {
    for (from, to, numbers) in [
        (DRAFT_00, Dialect::new(), [2, 5, 5, 6]),
        (Dialect::new(), DRAFT_00, [2, 5, 7, 5]),
        (DRAFT_00, DRAFT_00, [2, 5, 6, 7]),
    ] {
        let upstream = toward(to, 0).with_downstream_cr_ldp(from.cr_ldp());
        for (received, sent) in [2, 5, 6, 7].into_iter().zip(numbers) {
            let status = Status::new(StatusCode(0x0400_0000 + received));
            let relayed = |message| carry_in(to, &upstream.relay(2, &message, None).unwrap());
            let refusal = relayed(carry(&Notification::new(1, status)));
            let Message::Notification(refusal) = refusal else { panic!("{refusal}") };
            let withdraw = relayed(carry(&LabelWithdraw::new(1, CrLspFec::new()).append(status)));
            let codes = [refusal.status, withdraw.optional().get().unwrap()].map(|it| it.code.0);
            assert_eq!(codes, [0x0400_0000 + sent; 2]);
        }
    }
}

#[test]
fn a_release_gathers_each_link_on_its_way_to_the_egress() {
    let mapping = carry(&toward(Dialect::new(), 0).with_lsp_id(lsp_id()).accept(1).unwrap());
    let Message::LabelMapping(mapping) = mapping else { panic!("{mapping}") };
    let freed = |a, b| link(a, b).id.report([rate(500.0); 8]);
    let first = carry(&Downstream::from(&mapping).release(2, Some(freed(1, 2))).unwrap());
    let Message::LabelRelease(first) = first else { panic!("{first}") };
    assert_eq!(first.label().unwrap().generic(), Some(Label::MAX));

    let transit = Downstream::new(CrLspFec::new(), Label::FIRST_UNRESERVED)
        .with_encoding(Encoding::new(FLAT, MaxPduLength::DEFAULT));
    let second = carry_in(FLAT, &transit.relay(3, &first, Some(freed(2, 3))).unwrap());
    assert_eq!(reports(&second), [(freed(1, 2), true), (freed(2, 3), true)]);
    let Message::LabelRelease(release) = second else { panic!("{second}") };
    assert_eq!(release.label().unwrap().generic(), Some(Label::FIRST_UNRESERVED));
    assert_eq!(release.lsp_id(), Some(lsp_id()));

    let mut topology = network(&[(1, 2), (2, 3)]);
    learn(&mut topology, &second);
    assert!(topology.path(router(1), router(3), needing(500.0)).is_some());
}

fn any_dialect() -> impl Strategy<Value = Dialect> {
    let moved = Dialect::new().with_code_points(&[(CodePoint::LinkFeedbackTlv, 0x0A03)]).unwrap();
    prop::sample::select(vec![
        Dialect::new(),
        FLAT,
        DRAFT_00,
        DRAFT_00.with_flat_feedback(true),
        moved,
    ])
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_answer_crosses_any_sessions_with_its_oldest_reports(
        sessions in prop::collection::vec((any_dialect(), 256..1200_u16), 2..16),
        is_ipv6 in any::<bool>(),
        kind in 0..3,
    ) {
        let (origin, first) = (toward(sessions[0].0, sessions[0].1), Some(report(0, is_ipv6)));
        let answer = [origin.refuse(1, REFUSED, first), origin.withdraw(1, first), origin.accept(1)];
        let mut received = carry_in(sessions[0].0, answer[kind as usize].as_ref().unwrap());
        for (&(dialect, max_length), number) in sessions.iter().zip(1..).skip(1) {
            let own = report(number, is_ipv6);
            let relayed = toward(dialect, max_length).relay(1, &received, Some(own)).unwrap();
            let offered = reports(&received).into_iter().map(|(report, _)| report).chain([own]);
            let mut expected: Vec<_> = offered.map(|it| (it, dialect.flat_feedback())).collect();
            expected.truncate(expected.len() - relayed.left_out());

            let sent = carry_in(dialect, &relayed);
            prop_assert_eq!(sent.message_type(), received.message_type());
            prop_assert!(!expected.is_empty());
            prop_assert_eq!(reports(&sent), expected);
            let room = usize::from(max_length).checked_sub(10 + relayed.as_bytes().len()).unwrap();
            prop_assert!(relayed.left_out() == 0 || room < 80, "a report would have fitted");
            received = sent;
        }
    }
}
