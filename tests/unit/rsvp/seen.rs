//! Keeping count of which rows of the tables a test has reached.

use std::collections::BTreeSet;
use std::vec::Vec;

use crate::rsvp::intserv::parameter::ParameterKind;
use crate::rsvp::intserv::{Parameter, ParameterType};

use crate::rsvp::object::{SecondaryExplicitRoute, SecondaryRecordRoute};
use crate::rsvp::route::excluded::ExclusionKind;
use crate::rsvp::route::explicit::ErHopKind;
use crate::rsvp::route::recorded::RecordedHopKind;
use crate::rsvp::route::{ErHopType, ExclusionType, RecordedHopType};
use crate::rsvp::typed::table::ObjectKind;
use crate::rsvp::{Object, ObjectType, ObjectValue};
use crate::unit::support::assert_covers;

#[derive(Default)]
pub(crate) struct Seen {
    objects: BTreeSet<ObjectType>,
    hops: BTreeSet<ErHopType>,
    recorded: BTreeSet<RecordedHopType>,
    exclusions: BTreeSet<ExclusionType>,
    parameters: BTreeSet<ParameterType>,
}

impl Seen {
    pub(crate) fn note(&mut self, object: &Object<'_>) {
        let code = |parameter: Parameter<'_>| parameter.value.code();
        match object.value {
            ObjectValue::Unknown(_) => return,
            ObjectValue::ExplicitRoute(route)
            | ObjectValue::SecondaryExplicitRoute(SecondaryExplicitRoute { route, .. }) => {
                self.hops.extend(route.hops.iter().map(|hop| hop.code()))
            }
            ObjectValue::RecordRoute(route)
            | ObjectValue::SecondaryRecordRoute(SecondaryRecordRoute { route, .. }) => {
                self.recorded.extend(route.hops.iter().map(|hop| hop.code()))
            }
            ObjectValue::ExcludeRoute(route) => {
                self.exclusions.extend(route.exclusions.iter().map(|item| item.code()))
            }
            ObjectValue::Flowspec(flowspec) => {
                self.parameters.extend(flowspec.parameters().map(|(_, item)| code(item)))
            }
            ObjectValue::Adspec(adspec) => {
                self.parameters.extend(
                    adspec.fragments.iter().flat_map(|fragment| fragment.parameters).map(code),
                );
            }
            _ => {}
        }
        self.objects.insert(object.object_type());
    }

    /// Fails unless every C-Type, subobject and parameter was seen. NULL's C-Types are all alike.
    #[track_caller]
    pub(crate) fn assert_complete(self) {
        let forms = ObjectKind::ALL.iter().flat_map(|&kind| {
            let c_types = if kind == ObjectKind::Null { &[0] } else { kind.c_types() };
            c_types.iter().map(move |&c_type| ObjectType::new(kind.code(), c_type))
        });
        assert_covers(&forms.collect::<Vec<_>>(), self.objects);
        assert_covers(ErHopKind::ALL, self.hops.into_iter().filter_map(ErHopKind::of));
        assert_covers(
            RecordedHopKind::ALL,
            self.recorded.into_iter().filter_map(RecordedHopKind::of),
        );
        assert_covers(
            ExclusionKind::ALL,
            self.exclusions.into_iter().filter_map(ExclusionKind::of),
        );
        assert_covers(
            ParameterKind::ALL,
            self.parameters.into_iter().filter_map(ParameterKind::of),
        );
    }
}
