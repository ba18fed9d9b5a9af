//! Bumping, and the state machine (cr-ldp-00, section 4.1.1 and appendix B).

use mpls_wire::Priority;
use mpls_wire::te::Constraints;
use mpls_wire::te::bumping::{Reservation, admit, unreserved};
use mpls_wire::te::lsp::{Action, Event, State};
use proptest::prelude::*;

use crate::network::*;

fn holding(bytes: f32, priority: usize) -> Reservation {
    Reservation::new(rate(bytes), Priority::ALL[priority])
}

fn request(bytes: f32, priority: usize) -> Constraints {
    Constraints::new(rate(bytes), Priority::ALL[priority])
}

#[test]
fn only_a_numerically_lower_setup_priority_bumps() {
    let held = [holding(100.0, 2)];
    let outcomes = [1, 2, 3].map(|setup| admit(rate(100.0), &held, request(1.0, setup)));
    assert_eq!(outcomes, [Some(vec![0]), None, None]);
}

#[test]
fn the_least_important_are_bumped_first() {
    let held =
        [holding(40.0, 2), holding(10.0, 4), holding(20.0, 3), holding(25.0, 4), holding(0.0, 7)];
    let bumped = |bytes| admit(rate(100.0), &held, request(bytes, 0)).unwrap();
    assert_eq!(bumped(5.0), [0; 0]);
    assert_eq!(bumped(30.0), [3]);
    assert_eq!(bumped(31.0), [3, 1]);
    assert_eq!(bumped(100.0), [3, 1, 2, 0]);
    let left = [100.0, 100.0, 60.0, 40.0, 5.0, 5.0, 5.0, 5.0];
    assert_eq!(unreserved(rate(100.0), &held).0, left.map(rate));
}

#[test]
fn an_overbooked_link_is_cleared_down_to_its_capacity() {
    let held = [holding(80.0, 7), holding(80.0, 6), holding(10.0, 0)];
    assert_eq!(admit(rate(100.0), &held, request(20.0, 0)), Some(vec![0, 1]));
    assert_eq!(unreserved(rate(100.0), &held).0[7], rate(0.0));
}

#[test]
fn unusable_bandwidths_are_refused_or_count_as_none() {
    for poison in [f32::NAN, f32::INFINITY, -1.0] {
        assert_eq!(admit(rate(100.0), &[], request(poison, 0)), None);
        assert_eq!(admit(rate(poison), &[], request(1.0, 0)), None);
        assert_eq!(unreserved(rate(100.0), &[holding(poison, 0)]), rate(100.0).into());
    }
}

#[test]
fn the_transition_table_of_appendix_b() {
    use {Action::*, Event::*, State::*};
    let table = [
        (NonExistent, Start, Some(SendRequest), InProgress),
        (NonExistent, RequestReceived, Some(ProcessRoute), NonExistent),
        (InProgress, SetupComplete, None, Established),
        (InProgress, Failure, Some(RemoveState), NonExistent),
        (Established, Failure, Some(RemoveState), NonExistent),
    ];
    for before in [NonExistent, InProgress, Established] {
        for event in [Start, RequestReceived, SetupComplete, Failure] {
            let row = table.iter().find(|row| (row.0, row.1) == (before, event));
            let mut state = before;
            let action = state.handle(event);
            assert_eq!((action, state), row.map_or((None, before), |row| (row.2, row.3)));
        }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn admission_agrees_with_the_unreserved_bandwidth(
        held in prop::collection::vec((0..40_u8, 0..8_usize), 0..8),
        bytes in 1..100_u8,
        setup in 0..8_usize,
    ) {
        let held: Vec<_> = held.into_iter().map(|(bytes, at)| holding(bytes.into(), at)).collect();
        let bytes = f32::from(bytes);
        let bumped = admit(rate(100.0), &held, request(bytes, setup));
        let room = unreserved(rate(100.0), &held).0[setup].bytes_per_second();
        prop_assert_eq!(bumped.is_some(), bytes <= room);
        if let Some(bumped) = bumped {
            let kept = (0..held.len()).filter(|position| !bumped.contains(position));
            let used: f32 = kept.map(|at| held[at].bandwidth.bytes_per_second()).sum();
            prop_assert!(used + bytes <= 100.0);
            prop_assert!(bumped.iter().all(|at| held[*at].holding_priority > Priority::ALL[setup]));
        }
    }
}
