//! Single values, elements and messages.

use std::collections::BTreeSet;

use arbitrary::{Arbitrary, Unstructured};
use mpls_wire::{Bandwidth, Label, Owned, Prefix, ldp, rsvp};
use proptest::prelude::*;
use rand::{RngCore, SeedableRng};

fn drawn<T: for<'u> Arbitrary<'u>>(count: usize) -> Vec<T> {
    let (mut random, mut choices) = (rand_pcg::Pcg32::seed_from_u64(646), [0; 64]);
    let mut draw = || {
        random.fill_bytes(&mut choices);
        Unstructured::new(&choices).arbitrary().unwrap()
    };
    (0..count).map(|_| draw()).collect()
}

#[test]
fn plain_values_favour_their_edges() {
    let labels = BTreeSet::from_iter(drawn::<Label>(300).iter().map(|label| label.get()));
    assert!([0, 2, 3, 16, 0xF_FFFF].iter().all(|edge| labels.contains(edge)) && labels.len() > 150);
    let prefixes = drawn::<Prefix>(300);
    assert!(
        [0, 32].iter().all(|&edge| prefixes.iter().filter(|it| it.length() == edge).count() > 10)
    );
    assert!(drawn::<Bandwidth>(100).contains(&Bandwidth::ZERO));
}

#[test]
fn any_element_can_be_drawn_on_its_own() {
    let tlvs =
        BTreeSet::from_iter(drawn::<Owned<ldp::Tlv>>(2000).iter().map(|tlv| tlv.get().tlv_type()));
    let objects =
        BTreeSet::from_iter(drawn::<Owned<rsvp::Object>>(2000).iter().map(|it| it.get().class()));
    assert!(tlvs.len() >= 60 && objects.len() >= 45, "{} {}", tlvs.len(), objects.len());
    assert!(
        drawn::<Owned<rsvp::object::ExplicitRoute>>(20).iter().all(|it| !it.get().hops.is_empty())
    );
    assert!(
        drawn::<ldp::OwnedMessage>(20).iter().all(|it| it.as_raw().violations().next().is_none())
    );
    assert!(
        drawn::<rsvp::OwnedMessage>(20).iter().all(|it| it.as_raw().violations().next().is_none())
    );
}

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::with_cases(64) })]

    #[test]
    fn a_key_is_read_from_what_it_prints(
        fec: ldp::fec::FecKey,
        session: rsvp::object::SessionKey,
        sender: rsvp::object::SenderKey,
        id: ldp::LdpId,
    ) {
        prop_assert_eq!(fec.to_string().parse(), Ok(fec));
        prop_assert_eq!(session.to_string().parse(), Ok(session));
        prop_assert_eq!(sender.to_string().parse(), Ok(sender));
        prop_assert_eq!(id.to_string().parse(), Ok(id));
    }

    #[test]
    fn an_owned_element_lends_what_it_was_made_from(tlv: Owned<ldp::Tlv<'static>>, object: Owned<rsvp::Object<'static>>) {
        prop_assert_eq!(Owned::new(tlv.get()), Ok(tlv.clone()));
        prop_assert_eq!(Owned::new(object.get()), Ok(object.clone()));
    }

    #[test]
    fn an_editor_gives_back_what_it_was_given(ldp: ldp::OwnedMessage, rsvp: rsvp::OwnedMessage) {
        let edited = ldp::OwnedMessage::new(ldp::Editor::new(ldp.clone())).unwrap();
        prop_assert_eq!(edited.as_bytes(), ldp.as_bytes());
        prop_assert_eq!(rsvp::OwnedMessage::new(rsvp::Editor::new(rsvp.clone())), Ok(rsvp));
    }
}
