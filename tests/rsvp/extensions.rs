//! What the extensions for packet networks do beyond their vectors and their rules.

use mpls_wire::gmpls::InterfaceIdType;
use mpls_wire::rsvp::route::IsisArea;
use mpls_wire::{Encode, Support};

use crate::verdicts::{broken, outcome};
use crate::*;

const ALL: Receiver = Receiver::new();

#[test]
fn another_layout_in_junipers_class_is_no_fault() {
    for object in ["0008 cc01 00070201", "0008 cc01 00010000", "0008 cc02 00000000"] {
        let raw = message(5, &[SESSION, HOP, object]);
        assert_eq!((&*outcome(ALL, raw), broken(raw)), ("-", vec![Rule::UNKNOWN_CLASS_SKIPPED]));
        assert_eq!(classes(encoded(&ALL.relay(raw))), [1, 3, 204]);
        assert!(raw.to_string().contains("S2L_SUB_LSP_FRAG"), "{raw}");
    }
}

#[test]
fn a_vendors_object_is_treated_by_its_class_unless_the_stack_lists_it() {
    let raw = path(&["0008 7c01 00007ed9", "0008 bc01 00007ed9", "0008 fc01 00007ed9"]);
    assert_eq!(outcome(ALL, raw), "13/31745");
    assert_eq!(classes(encoded(&ALL.relay(raw))), [1, 3, 5, 252]);
    let stack = ALL.with_classes(Support::decoded().with(&[ObjectClass(124)]));
    assert_eq!(outcome(stack, raw), "-");
    let objects = typed::<Path<'_>>(raw).optional.iter();
    assert!(objects.map(|it| it.private().unwrap().enterprise).eq([32_473; 3]));
}

#[test]
fn a_later_c_type_does_not_hide_the_first_of_its_class() {
    let objects = [
        "0008 2503 00000001",
        "0008 2501 00000004",
        "000c c102 c0000201 00000000",
        "000c c101 c0000201 00000007",
    ];
    let path: Path<'_> = typed(path(&objects));
    assert!(matches!(path.protection(), Some(AnyProtection::Link(_))));
    assert_eq!(path.egress_protection().unwrap().flags, EgressFlags::LOCAL_PROTECTION);
    assert_eq!(path.tunnel_interface().unwrap().interface_id, 7);
    assert_eq!(path.targeted_interfaces().count(), 1);
}

#[test]
fn a_response_gives_its_integrity_like_any_message() {
    let integrity = Integrity::new([1; 6], 9, &[2; 16]);
    let raw = encoded(&IntegrityResponse::new(integrity, Challenge::new([1; 6], 7)));
    assert_eq!(typed::<IntegrityResponse<'_>>(raw).integrity(), Some(integrity));
}

#[test]
fn attributes_before_the_first_leaf_hold_for_all() {
    let (leaf, own, shared) =
        ("0008 3201 c0000209", "000c c501 0001 0008 00400000", "000c c501 0001 0008 00200000");
    let bits = |objects: &[&str]| {
        let resv: Resv<'_> = typed(resv(&[SE, FLOWSPEC, FILTER, LABEL, &objects.concat()]));
        let leaves = resv.flow_descriptors().next().unwrap().sub_lsps_with_attributes();
        Vec::from_iter(leaves.map(|it| it.attributes.and_then(|it| it.flags().bits().next())))
    };
    assert_eq!(bits(&[leaf, leaf, own, shared, leaf, FILTER, own]), [None, Some(9), None]);
    assert_eq!(bits(&[shared, leaf, own, leaf]), [Some(10); 2]);
}

#[test]
fn what_nests_is_read_one_level_deep() {
    let nested = |header: &dyn Fn(usize) -> String| {
        String::from_iter((1..=15_000).rev().map(|depth| header(4 * depth)))
    };
    let reverse = nested(&|length| format!("{length:04x}cb01"));
    let exclusions = format!(
        "{:04x} 0603 c0000201 00180005 {}",
        60_012,
        nested(&|length| format!("001a{length:04x}"))
    );
    for raw in [path(&[&reverse]), message(3, &[SESSION, &exclusions])] {
        assert_eq!(encoded(&accepted(ALL, raw)), raw);
        assert!(format!("{raw:#}").lines().count() < 8 && broken(raw).len() < 8);
    }
    let inner = [ReverseLsp::new(&[]).into()];
    assert!(ReverseLsp::new(&inner).encode_objects(&mut [0; 16]).is_err());
}

#[test]
fn a_path_key_is_refused_without_a_whole_pce_id() {
    for key in ["000c 1401 2004 0001 4004 0007", "0010 1401 2004 0001 4108 0007 c0000201"] {
        assert_eq!(outcome(ALL, path(&[key])), "24/1");
    }
}

#[test]
fn an_excluded_as_blocks_its_number_in_either_width() {
    let (short, long, other) =
        ("0008 #01 2004 fbf4", "000c #01 0508 0000 0000fbf4", "000c #01 0508 0000 0001fbf4");
    for (hop, exclusion, expected) in
        [(short, long, "24/67"), (long, short, "24/67"), (long, long, "24/67"), (short, other, "-")]
    {
        assert_eq!(
            outcome(ALL, path(&[&hop.replace('#', "14"), &exclusion.replace('#', "e8")])),
            expected
        );
    }
}

#[test]
fn what_a_format_cannot_hold_is_not_built() {
    let refuses = |code, value| Crankback::new(code, value).encode(&mut [0; 64]).is_err();
    assert!(refuses(InterfaceIdType::NODE_ID, CrankbackValue::Label(16.into())));
    for id in [&[][..], &[1; 14], &[1; 257]] {
        assert!(refuses(
            InterfaceIdType::ISIS_AREA,
            CrankbackValue::Domain(IsisArea::new(id).into())
        ));
    }
    let metric = JuniperProperty::new(JuniperPropertyType::METRIC_1, 256);
    assert!([1, 9].iter().all(|&width| metric.with_width(width).encode(&mut [0; 16]).is_err()));
    let ready =
        BypassReady::new(1, [192, 0, 2, 1], [192, 0, 2, 2], BypassGroup(3), MessageId::new(4, 5));
    assert!(Association::for_summary_frr(1, [0_u16; 8], 0, ready, &mut [0; 64]).is_err());
}
