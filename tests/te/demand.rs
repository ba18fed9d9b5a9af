//! Reading a Label Request's parameters, from bytes laid out as in the two CR-LDPs.

use mpls_wire::ldp::tlv::ServiceClass;
use mpls_wire::ldp::{CrLdp, Dialect, Message, RawMessage};
use mpls_wire::te::Constraints;
use mpls_wire::te::bumping::Reservation;
use mpls_wire::te::demand::{Demand, Policy};
use mpls_wire::{Bandwidth, Priority};

use crate::network::rate;

const PDR: u16 = 0x0811;
const CDR: u16 = 0x0812;
const CBT: u16 = 0x0813;
const POLICY: Policy<'_> = Policy::new(1500);

fn tlv(code: u16, value: &[u8]) -> Vec<u8> {
    [&code.to_be_bytes(), &(value.len() as u16).to_be_bytes(), value].concat()
}

/// The demand, or the status that refuses it.
fn read(cr_ldp: CrLdp, tlvs: &[Vec<u8>], policy: Policy<'_>) -> Result<Demand, u32> {
    let bytes = tlv(0x0401, &[vec![0, 0, 0, 1], tlv(0x0100, &[4]), tlvs.concat()].concat());
    let message =
        RawMessage::parse(&bytes).unwrap().decode_with(Dialect::new().with_cr_ldp(cr_ldp));
    let Ok(Message::LabelRequest(request)) = message else { panic!("{message:?}") };
    Demand::read(&request, policy).map_err(|error| error.status_code().0)
}

/// `low_bits` are P, the holding priority and the setup priority.
fn draft_00(
    class: u32,
    low_bits: u32,
    traffic: &[(u16, u32)],
    policy: Policy<'_>,
) -> Result<Demand, u32> {
    let route = [&(class << 7 | low_bits).to_be_bytes()[..], &[1, 8, 192, 0, 2, 1, 32, 0]].concat();
    let traffic: Vec<_> =
        traffic.iter().flat_map(|(code, it)| tlv(*code, &it.to_be_bytes())).collect();
    let traffic = if traffic.is_empty() { traffic } else { tlv(0x0810, &traffic) };
    read(CrLdp::Draft00, &[tlv(0x0800, &route), traffic], policy)
}

/// PDR, PBS, CDR, CBS and EBS.
fn traffic_parameters(values: [f32; 5]) -> Vec<u8> {
    tlv(0x0810, &[&[0; 4], values.map(f32::to_be_bytes).as_flattened()].concat())
}

/// r, b, p, m and M.
fn bucket(demand: Demand) -> (f32, f32, f32, u32, u32) {
    let it = demand.token_bucket.unwrap();
    let [rate, peak] = [it.rate, it.peak_rate].map(Bandwidth::bytes_per_second);
    (rate, it.size.bytes(), peak, it.min_policed_unit, it.max_packet_size)
}

#[test]
fn draft_00_maps_to_constraints_and_its_token_bucket() {
    let demand = draft_00(2, 0b1_001_011, &[(PDR, 900), (CDR, 700), (CBT, 1500)], POLICY).unwrap();
    assert_eq!(demand.constraints, Constraints::new(rate(700.0), Priority::ALL[3]));
    assert_eq!(demand.reservation(), Reservation::new(rate(700.0), Priority::ALL[1]));
    assert_eq!(
        (demand.is_pinned, demand.service_class),
        (true, Some(ServiceClass::DELAY_SENSITIVE))
    );
    assert_eq!(bucket(demand), (700.0, 1500.0, 900.0, 1, 1500));

    let least = draft_00(1, 0, &[(CDR, 700)], Policy::new(9000)).unwrap();
    assert_eq!(bucket(least), (700.0, 9000.0, f32::INFINITY, 1, 9000));
}

#[test]
fn best_effort_reserves_nothing() {
    let demand = draft_00(0, 0, &[(PDR, 900)], POLICY).unwrap();
    assert_eq!((demand.constraints.bandwidth, demand.token_bucket), (Bandwidth::ZERO, None));
    assert_eq!((demand.peak_rate, demand.is_pinned), (rate(900.0), false));
}

#[test]
fn draft_00_refuses_parameters_that_do_not_go_together() {
    for (class, traffic) in [
        (0, &[(CDR, 700)][..]),
        (0, &[(CBT, 2000)]),
        (1, &[]),
        (2, &[(PDR, 900)]),
        (1, &[(CDR, 700), (CBT, 1499)]),
        (1, &[(PDR, 699), (CDR, 700)]),
    ] {
        assert_eq!(draft_00(class, 0, traffic, POLICY), Err(0x0400_0007), "{class} {traffic:?}");
    }
}

#[test]
fn draft_00_refuses_a_class_that_is_not_offered_and_a_reserved_priority() {
    let mut modest = POLICY;
    modest.service_classes = &[ServiceClass::BEST_EFFORT];
    assert_eq!(draft_00(2, 0, &[(CDR, 700)], modest), Err(0x0400_0006));
    assert_eq!(draft_00(3, 0, &[], POLICY), Err(0x0400_0006));
    assert_eq!([0o05, 0o50].map(|bits| draft_00(0, bits, &[], POLICY)), [Err(0x0400_0001); 2]);
}

#[test]
fn rfc_3212_has_a_tlv_for_each_and_other_defaults() {
    let tlvs = [
        traffic_parameters([900.0, 50.0, 700.0, 40.0, 0.0]),
        tlv(0x0820, &[6, 5, 0, 0]),
        tlv(0x0822, &[0, 0, 0, 9]),
        tlv(0x0823, &[0x80, 0, 0, 0]),
    ];
    let demand = read(CrLdp::Rfc3212, &tlvs, POLICY).unwrap();
    assert_eq!(demand.constraints, Constraints::new(rate(700.0), Priority::ALL[6]));
    assert_eq!((demand.holding_priority, demand.is_pinned), (Priority::ALL[5], true));
    assert_eq!(demand.resource_class.unwrap().mask, 9);
    assert_eq!(bucket(demand), (700.0, 40.0, 900.0, 1, 1500));

    let bare = read(CrLdp::Rfc3212, &[], POLICY).unwrap();
    assert_eq!(bare.constraints, Constraints::new(Bandwidth::ZERO, Priority::ALL[4]));
    assert_eq!((bare.holding_priority, bare.is_pinned), (Priority::ALL[4], false));
}

#[test]
fn rfc_3212_refuses_bad_traffic_under_its_own_number() {
    for values in
        [[699.0, 0.0, 700.0, 0.0, 0.0], [9.0, 0.0, -1.0, 0.0, 0.0], [9.0, 0.0, 1.0, f32::NAN, 0.0]]
    {
        assert_eq!(read(CrLdp::Rfc3212, &[traffic_parameters(values)], POLICY), Err(0x0400_0006));
    }
}
