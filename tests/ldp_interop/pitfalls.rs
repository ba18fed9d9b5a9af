//! Small inputs of the kinds that other implementations have got wrong. The expected values are
//! model-labelled, from the specifications.

use std::net::Ipv4Addr;

use mpls_wire::ldp::fec::*;
use mpls_wire::ldp::message::*;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::{Cause, Label, Prefix};

use crate::{hex, reencoded};

const SENDER: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 1);

/// Checks that the PDU decodes to `messages`, and that both they and what was decoded encode to it.
#[track_caller]
fn check_from(sender: LdpId, bytes: &[u8], messages: &[Message<'_>]) {
    let pdu = Pdu::parse(bytes).unwrap();
    assert_eq!(pdu.ldp_id(), sender);
    let verdicts: Vec<_> =
        pdu.messages().map(|raw| Receiver::new().receive(raw.unwrap())).collect();
    assert_eq!(verdicts, messages.iter().copied().map(Verdict::Process).collect::<Vec<_>>());
    assert_eq!(reencoded(pdu).unwrap(), bytes);

    let mut buffer = [0; 256];
    let mut built = PduBuilder::new(&mut buffer, sender);
    messages.iter().for_each(|message| built.push(message).unwrap());
    assert_eq!(built.finish(), bytes);
}

#[track_caller]
fn check(bytes: &[u8], messages: &[Message<'_>]) {
    check_from(LdpId::new(SENDER, 0), bytes, messages);
}

fn first_error(bytes: &[u8]) -> Error {
    reencoded(Pdu::parse(bytes).unwrap()).unwrap_err()
}

fn hello(hold_secs: u16, flags: HelloFlags) -> Hello<'static> {
    Hello::new(1, HelloParameters::new(hold_secs, flags))
}

fn receiver() -> LdpId {
    LdpId::new([192, 0, 2, 2], 0)
}

fn prefix(text: &str) -> Prefix {
    text.parse().unwrap()
}

fn pseudowire() -> PwIdFec<'static> {
    PwIdFec::new(PwType::ETHERNET, PwId(100)).with_group_id(PwGroupId(7))
}

#[test]
fn dual_stack_rfc_placement() {
    let bytes =
        hex("00010026c000020100000100001c0000000104000004000f000004010004c00002018701000460000000");
    check(
        &bytes,
        &[hello(15, HelloFlags::empty())
            .with_optional(&[
                TransportAddress::new(SENDER).into(),
                DualStack::new(TransportPreference::IPV6).into(),
            ])
            .into()],
    );
}

#[test]
fn dual_stack_cisco_placement() {
    let bytes =
        hex("00010026c000020100000100001c0000000104000004000f000004010004c00002018701000400000006");
    let cisco = DualStack::new(TransportPreference::IPV6).with_cisco_placement(true);
    check(
        &bytes,
        &[hello(15, HelloFlags::empty())
            .with_optional(&[TransportAddress::new(SENDER).into(), cisco.into()])
            .into()],
    );
}

#[test]
fn hello_request_bit_and_seqno() {
    let bytes =
        hex("00010026c000020100000100001c0000000104000004002dc00004010004c00002010402000400000100");
    check(
        &bytes,
        &[hello(45, HelloFlags::TARGETED | HelloFlags::REQUEST_TARGETED)
            .with_optional(&[
                TransportAddress::new(SENDER).into(),
                ConfigurationSequence::new(256).into(),
            ])
            .into()],
    );
}

#[test]
fn hello_nonzero_label_space() {
    let bytes = hex("0001001ec00002010005010000140000000104000004000f000004010004c0000201");
    check_from(
        LdpId::new(SENDER, 5),
        &bytes,
        &[hello(15, HelloFlags::empty())
            .with_optional(&[TransportAddress::new(SENDER).into()])
            .into()],
    );
}

#[test]
fn init_a_d_bits() {
    let bytes = hex("00010020c0000201000002000016000000010500000e000100b4c02005dcc00002020000");
    let parameters = SessionParameters::new(180, receiver())
        .with_downstream_on_demand()
        .with_loop_detection(32)
        .with_max_pdu_length(MaxPduLength(1500));
    check(&bytes, &[Initialization::new(1, parameters).into()]);
}

#[test]
fn init_max_pdu_0() {
    let bytes = hex("00010020c0000201000002000016000000010500000e000100b400000000c00002020000");
    let parameters = SessionParameters::new(180, receiver());
    assert_eq!((parameters.max_pdu_length.0, parameters.max_pdu_length.effective()), (0, 4096));
    check(&bytes, &[Initialization::new(1, parameters).into()]);
}

#[test]
fn init_capabilities_u_bit() {
    let bytes = hex(
        "00010033c0000201000002000029000000010500000e000100b400000000c00002020000850b000180bf01000500000001aa8603000180",
    );
    let tlvs = [
        TypedWildcardCapability::new(true).into(),
        Tlv::new(PrivateTlv::new(TlvType(0x3F01), OwnerId(1), &[0xAA])),
        UnrecognizedNotificationCapability::new(true).into(),
    ];
    check(
        &bytes,
        &[Initialization::new(1, SessionParameters::new(180, receiver()))
            .with_optional(&tlvs)
            .into()],
    );
}

#[test]
fn init_ft_session() {
    let bytes = hex(
        "00010030c0000201000002000026000000010500000e000100b400000000c000020200008503000c000100000001d4c000015f90",
    );
    let restart = FtSession::new(FtFlags::LEARN_FROM_NETWORK, 120_000, 90_000);
    check(
        &bytes,
        &[Initialization::new(1, SessionParameters::new(180, receiver()))
            .with_optional(&[restart.into()])
            .into()],
    );
}

#[test]
fn prefix_minimal_bytes() {
    let bytes = hex(
        "00010055c0000201000004000017000000010100000702000118c6336402000004000000640400001400000002010000040200010002000004000000650400001800000003010000080200022020010db80200000400000066",
    );
    check(
        &bytes,
        &[
            LabelMapping::new(1, prefix("198.51.100.0/24"), Label::from(100)).into(),
            LabelMapping::new(2, prefix("0.0.0.0/0"), Label::from(101)).into(),
            LabelMapping::new(3, prefix("2001:db8::/32"), Label::from(102)).into(),
        ],
    );
}

#[test]
fn prefix_24_written_as_4_bytes() {
    let bytes = hex("00010022c0000201000004000018000000010100000802000118c63364000200000400000064");
    let error = first_error(&bytes);
    assert_eq!((error.status(), error.is_fatal()), (StatusCode::UNKNOWN_FEC, false));
    assert_eq!((error.cause(), error.offset()), (Cause::UnknownType { found: 0 }, 29));
}

#[test]
fn prefix_host_bits_set() {
    let bytes = hex("00010022c000020100000400001800000001010000080200011fc00002090200000400000064");
    check(&bytes, &[LabelMapping::new(1, prefix("192.0.2.9/31"), Label::from(100)).into()]);
    assert_eq!(prefix("192.0.2.9/31").network(), prefix("192.0.2.8/31"));
}

#[test]
fn zero_length_elc_tlv() {
    let bytes =
        hex("00010026c000020100000400001c000000010100000802000120c00002010200000400000003c2060000");
    check(
        &bytes,
        &[LabelMapping::new(1, Prefix::host(SENDER), Label::from(3))
            .with_optional(&[EntropyLabelCapability::new().into()])
            .into()],
    );
}

#[test]
fn pw_status_u_bit() {
    let bytes = hex(
        "00010036c000020100000400002c00000001010000148080050c0000000700000064010405dc0c0406020200000400000064896a000400000000",
    );
    let vccv =
        Vccv::new(VccvChannels::ROUTER_ALERT | VccvChannels::TTL_EXPIRY, VccvChecks::LSP_PING);
    let parameters = [InterfaceMtu::new(1500).into(), vccv.into()];
    let fec = pseudowire().with_control_word(true).with_parameters(&parameters);
    check(
        &bytes,
        &[LabelMapping::new(1, fec, Label::from(100))
            .with_optional(&[PwStatus::empty().into()])
            .into()],
    );
}

#[test]
fn pw_status_u_bit_clear() {
    let bytes = hex(
        "00010032c00002010000040000280000000101000010800005080000000700000064010405dc0200000400000064096a000400000001",
    );
    let parameters = [InterfaceMtu::new(1500).into()];
    let status = [Tlv::new(PwStatus::NOT_FORWARDING).with_bits(TlvBits::NONE)];
    check(
        &bytes,
        &[LabelMapping::new(1, pseudowire().with_parameters(&parameters), Label::from(100))
            .with_optional(&status)
            .into()],
    );
}

#[test]
fn pw_status_notification() {
    let bytes = hex(
        "00010034c000020100000001002a000000010300000a00000028000000000000896a0004000000260100000c800005040000000700000064",
    );
    let status = PwStatus::STANDBY
        | PwStatus::ATTACHMENT_RECEIVE_FAULT
        | PwStatus::ATTACHMENT_TRANSMIT_FAULT;
    check(
        &bytes,
        &[Notification::new(1, StatusCode::PW_STATUS)
            .with_optional(&[status.into(), Fec::from(pseudowire()).into()])
            .into()],
    );
}

#[test]
fn pw_info_length_0() {
    let bytes = hex("0001001ac000020100000402001000000001010000088000050000000007");
    check(&bytes, &[LabelWithdraw::new(1, PwIdFec::group(PwType::ETHERNET, PwGroupId(7))).into()]);
}

#[test]
fn pw_flow_label_subtlv() {
    let bytes = hex(
        "0001002ec000020100000400002400000001010000148000050c00000007000000641704c000010405dc0200000400000064",
    );
    let parameters =
        [(FlowLabel::TRANSMIT | FlowLabel::RECEIVE).into(), InterfaceMtu::new(1500).into()];
    check(
        &bytes,
        &[LabelMapping::new(1, pseudowire().with_parameters(&parameters), Label::from(100)).into()],
    );
}

#[test]
fn end_of_lib_typed_wildcard_pw() {
    let bytes =
        hex("00010025c000020100000001001b000000010300000a0000002f000000000000010000050580027fff");
    let all = TypedWildcardFec::new(FecType::PW_ID, WildcardScope::PwType(PwType::WILDCARD));
    check(
        &bytes,
        &[Notification::new(1, StatusCode::END_OF_LIB)
            .with_optional(&[Fec::from(all).into()])
            .into()],
    );
}

#[test]
fn status_id_and_type() {
    let bytes = hex("0001001cc0000201000000010012000000010300000a80000008010203040400");
    let status = Status::new(StatusCode(8)).about(MessageId(0x0102_0304), MessageType(0x0400));
    assert!(status.fatal);
    check(&bytes, &[Notification::new(1, status).into()]);
}

#[test]
fn two_pdus_one_segment() {
    let bytes = hex(
        "0001000ec00002010000020100040000000100010018c000020100000300000e00000002010100060001c0000201",
    );
    let pdus: Vec<_> = Pdu::split_all(&bytes).map(Result::unwrap).collect();
    assert_eq!(pdus.len(), 2);
    check(pdus[0].as_bytes(), &[KeepAlive::new(1).into()]);
    check(pdus[1].as_bytes(), &[Address::new(2, AddressList::ipv4(&[SENDER])).into()]);
}

#[test]
fn message_longer_than_pdu() {
    let bytes = hex("0001000ec000020100000201000800000001");
    let error = first_error(&bytes);
    assert_eq!((error.status(), error.is_fatal()), (StatusCode(5), true));
}
