//! Whole messages of each kind of session and of traffic, and the keys of those sessions.

use std::collections::BTreeSet;
use std::net::Ipv6Addr;

use mpls_wire::diffserv::PhbId;
use mpls_wire::gmpls::{GeneralizedLabelRequest, GeneralizedPid, LspEncoding, SwitchingType};
use mpls_wire::rsvp::intserv::TokenBucket;
use mpls_wire::{Bandwidth, BurstSize, Decode, Encode};

use crate::verdicts::{broken, outcome};
use crate::*;

const ALL: Receiver = Receiver::new();
const FROM: [u8; 4] = [10, 0, 0, 1];
const TO: [u8; 4] = [10, 0, 0, 9];
const VPN: u64 = 0xFBF4_0000_0007;

/// Each session with a sender, and the text of their keys.
#[rustfmt::skip]
fn kinds() -> [(Session, &'static str, SenderTemplate, &'static str); 6] {
    let (aggregate, aggregator) = (AggregateSession::new(TO, 46), AggregateSender::new(FROM));
    let generic = GenericAggregateSession::new(TO, PhbId(0xB800), 2, 3);
    [
        (UniSession::new(TO, 41, FROM).into(), "uni tunnel 41 to 10.0.0.9 from 10.0.0.1",
            TunnelSender::new(FROM, 13).into(), "lsp 13 from 10.0.0.1"),
        (IpsecSession::new(TO, 50, 8192).into(), "ipsec flow to 10.0.0.9 protocol 50 port 8192",
            IpsecSender::new(FROM, 4096).into(), "10.0.0.1 spi 4096"),
        (aggregate.into(), "aggregate to 10.0.0.9 dscp 46", aggregator.into(), "aggregator 10.0.0.1"),
        (InVpn::new(IpSession::new(TO, 17, 5004), VPN).into(), "flow to 10.0.0.9 protocol 17 port 5004 in vpn 0000fbf400000007",
            InVpn::new(IpSender::new(FROM, 5005), VPN).into(), "10.0.0.1 port 5005 in vpn 0000fbf400000007"),
        (InVpn::new(aggregate, VPN).into(), "aggregate to 10.0.0.9 dscp 46 in vpn 0000fbf400000007",
            InVpn::new(aggregator, VPN).into(), "aggregator 10.0.0.1 in vpn 0000fbf400000007"),
        (InVpn::new(generic, VPN).into(), "aggregate to 10.0.0.9 phb 47104 port 2 extended 3 in vpn 0000fbf400000007",
            InVpn::new(aggregator, 1).into(), "aggregator 10.0.0.1 in vpn 0000000000000001"),
    ]
}

/// Builds `message`, which then breaks no rule, is accepted as what it decodes to, and is relayed whole.
#[track_caller]
fn passed_on<M: TypedMessage<'static>>(message: &impl EncodeMessage) -> M {
    let raw = encoded(message);
    assert_eq!(broken(raw), [], "{raw:#}");
    assert_eq!(accepted(ALL, raw), raw.decode().unwrap());
    assert_eq!(encoded(&ALL.relay(raw)), raw);
    typed(raw)
}

#[test]
fn each_kind_of_session_has_its_path_and_its_resv() {
    let hop = RsvpHop::new([192, 0, 2, 1], 5).with_vpn_address(FROM, VPN);
    assert_eq!(hop.vpn_address(), Some(InVpn::new(FROM.into(), VPN)));
    let (time, bucket) = (TimeValues::new(30_000), TokenBucket::new(Bandwidth::ZERO));
    for (session, _, sender, _) in kinds() {
        let built = Path::new(session, hop, time).append(sender).append(SenderTspec::new(bucket));
        let path: Path = passed_on(&built);
        assert_eq!((path.session, path.hop, path.sender_template()), (session, hop, Some(sender)));
        assert_eq!((session.destination(), sender.address()), (Some(TO.into()), Some(FROM.into())));

        let resv: Resv = passed_on(
            &Resv::new(session, hop, time, Style::FIXED_FILTER)
                .append(Flowspec::controlled_load(bucket))
                .append(FilterSpec::new(sender))
                .append(Dclass::new(&[DclassEntry::new(46)])),
        );
        assert_eq!(resv.flow_descriptors().next().unwrap().filter_spec.key(), sender.key());
        assert_eq!(Vec::from_iter(resv.dclass().unwrap().dscps()), [Dscp(46)]);
    }
}

#[test]
fn each_kind_of_traffic_has_its_path_and_its_resv() {
    let profile =
        [BandwidthProfile::new(Bandwidth::from_bits_per_second(1e6), BurstSize::from_bytes(2e3))
            .into()];
    let ethernet = EthernetTraffic::new(SwitchingGranularity::FRAME, 1500, &profile);
    let (session, sender) = (LspTunnel::new(TO, 41, FROM), TunnelSender::new(FROM, 13));
    let (hop, time) = (RsvpHop::new(FROM, 0), TimeValues::new(30_000));
    let kinds: [(GmplsTraffic, _, _); 4] = [
        (SonetTraffic::new(SonetSignal::VC_4).into(), LspEncoding::SONET_SDH, SwitchingType::TDM),
        (G709Traffic::new(G709Signal::ODU1).into(), LspEncoding::G709_ODU, SwitchingType::TDM),
        (ethernet.into(), LspEncoding::ETHERNET, SwitchingType::L2SC),
        (FlexiGridTraffic::new(4).into(), LspEncoding::LAMBDA, SwitchingType::LSC),
    ];
    for (traffic, encoding, switching) in kinds {
        let request = GeneralizedLabelRequest::new(encoding, switching, GeneralizedPid::UNKNOWN);
        let path: Path = passed_on(
            &Path::new(session, hop, time)
                .append(LabelRequest::Generalized(request))
                .append(SenderTemplate::from(sender))
                .append(SenderTspec::from_gmpls(traffic)),
        );
        let tspec = path.sender_tspec().unwrap();
        assert_eq!(
            (tspec.gmpls(), tspec.token_bucket(), tspec.service()),
            (Some(traffic), None, None)
        );

        let resv: Resv = passed_on(
            &Resv::new(session, hop, time, Style::FIXED_FILTER)
                .append(Flowspec::from_gmpls(traffic))
                .append(FilterSpec::new(sender))
                .append(AnyLabel::Plain(16)),
        );
        assert_eq!(
            resv.flow_descriptors().next().unwrap().flowspec.unwrap().gmpls(),
            Some(traffic)
        );
    }
}

#[test]
fn decode_still_reads_the_integrated_services_form() {
    let value = &hex(TSPEC)[4..];
    assert!(SenderTspec::decode(value).unwrap().token_bucket().is_some());
    assert_eq!(SenderTspec::decode_c_type(2, value), SenderTspec::decode(value));
    assert!(SenderTspec::decode(&hex("06000000 00000001 00000000 00000000")).is_err());
}

#[test]
fn keys_are_distinct_and_are_read_from_their_text() {
    let (mut sessions, mut senders) = (BTreeSet::new(), BTreeSet::new());
    for (session, session_text, sender, sender_text) in kinds() {
        assert_eq!(
            (session.key().to_string(), Ok(session.key())),
            (session_text.into(), session_text.parse())
        );
        assert_eq!(
            (sender.key().to_string(), Ok(sender.key())),
            (sender_text.into(), sender_text.parse())
        );
        assert!(sessions.insert(session.key()) && senders.insert(sender.key()));
    }
    assert!(sessions.insert(Session::from(LspTunnel::new(TO, 41, FROM)).key()));
    assert!(sessions.insert(Session::from(IpSession::new(TO, 50, 8192)).key()));
    for text in [
        "aggregate to 10.0.0.9 dscp 64",
        "aggregate to 10.0.0.9 dscp 46 in vpn 7",
        "aggregate to 10.0.0.9 dscp 46 in vpn +000fbf400000007",
        "uni tunnel 41 to 2001:db8::9 from 2001:db8::1",
    ] {
        assert!(text.parse::<SessionKey>().is_err(), "{text}");
    }
}

#[test]
fn a_key_has_no_call_id_no_flags_and_no_reserved_bits() {
    let session =
        |text| RawObject::parse(&hex(text)).unwrap().decode_as::<Session>().unwrap().unwrap();
    for (plain, marked) in [
        (SESSION, "0010 0107 c0000209 00070029 c0000201"),
        ("0010 010b c0000209 00000029 c0000201", "0010 010b c0000209 ffff0029 c0000201"),
        ("000c 0103 c0000209 32002000", "000c 0103 c0000209 32ff2000"),
        ("000c 0109 c0000209 0000002e", "000c 0109 c0000209 ffffffee"),
        (
            "001c 0117 0000fbf400000007 c0000209 0000b800 00000002 00000003",
            "001c 0117 0000fbf400000007 c0000209 ffffb800 ffff0002 00000003",
        ),
    ] {
        assert_ne!(session(plain), session(marked));
        assert_eq!(session(plain).key(), session(marked).key());
    }
}

#[test]
fn what_a_format_cannot_hold_is_not_built() {
    let hop = RsvpHop::new(FROM, 0);
    assert!(hop.with_vpn_address(Ipv6Addr::LOCALHOST, VPN).encoded_len().is_err());
    assert!(hop.with_vpn_address(FROM, VPN).with_interfaces(&[]).encoded_len().is_err());
    assert!(Session::from(AggregateSession::new(TO, 64)).encoded_len().is_err());
    assert!(Dclass::new(&[DclassEntry::new(64)]).encoded_len().is_err());
}

#[test]
fn an_ipsec_filter_in_another_session_refuses_the_whole_resv() {
    let (flow, ipsec) = ("000c 0101 c0000209 1100138c", "000c 0a04 c0000201 00001000");
    let plain = "000c 0a01 c0000201 0000138d";
    for objects in [
        [flow, HOP, TIME, FF, FLOWSPEC, plain, ipsec],
        [HOP, flow, TIME, FF, FLOWSPEC, ipsec, plain],
        [HOP, TIME, FF, FLOWSPEC, ipsec, plain, flow],
    ] {
        assert_eq!(outcome(ALL, message(2, &objects)), "drop");
        assert!(broken(message(2, &objects)).contains(&Rule::IPSEC_FILTER_SESSION));
    }
}

#[test]
fn ethernet_v2_needs_a_larger_mtu() {
    let answer = |payload, mtu| {
        outcome(
            ALL,
            path(&["0008 1304 0233", payload, SENDER, "0010 0c06 0002", mtu, "00030008 00000000"]),
        )
    };
    assert_eq!(
        [answer("002e", "002d"), answer("002d", "002d"), answer("002d", "002e")],
        ["-", "21/4", "-"]
    );
}
