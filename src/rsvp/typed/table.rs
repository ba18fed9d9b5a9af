//! The table of objects.

use super::reverse_lsp::ReverseLsp;
use crate::rsvp::code::names::class_name;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::rsvp::frame::element::{DecodeObject, Forms, ObjectElement};
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::opaque::EVERY_C_TYPE;
use crate::rsvp::object::{
    AcceptableLabelSet, Adspec, AnyLabel, AnyProtection, Association, Capability, Challenge,
    ClassType, Dclass, Detour, DiffServ, EgressProtection, ErrorSpec, ExcludeRoute, ExplicitRoute,
    FastReroute, FilterSpec, Flowspec, GeneralizedUni, HelloInstances, Integrity,
    JuniperProperties, LabelRequest, LspAttributes, LspRequiredAttributes, MessageId, MessageIdAck,
    MessageIdList, NotifyRequest, Null, PolicyData, PrimaryPathRoute, RecordRoute, RecoveryLabel,
    RestartCap, ResvConfirm, RsvpHop, S2lSubLsp, Scope, SecondaryExplicitRoute,
    SecondaryRecordRoute, SenderTemplate, SenderTspec, Session, SessionAttribute, Style,
    SuggestedLabel, TargetedInterface, TimeValues, UnnumberedInterface, UpstreamLabel,
    UserErrorSpec,
};
use crate::wire::gmpls::{AdminStatus, LabelSet};
use crate::wire::{
    BuildError, Describe, Encode, Fields, Unknown, ValueError, Writer, cold, kinds, variants_from,
};

/// Declares the objects, a class a row. A row ends with its C-Types; with more than one, its type
/// implements [`Forms`]. A class that most messages have adds its usual C-Type.
///
/// Where a class's type is too narrow for later C-Types, they get a row `beside` its own. A row
/// whose numbers others use too says how its objects are `told by` their layout.
macro_rules! objects {
    ($($(#[$constant_meta:meta])* $variant:ident($type:ty) = $constant:ident($class:literal), $text:literal, $spec:literal, $c_types:tt $(, usually $usual:literal)? $(, beside $first:ident)? $(, told by $fits:path)?;)+) => {
        /// The value of a decoded object.
        ///
        /// A type that is [`Unknown`](Self::Unknown) today may be decoded in a later release.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        // With its tag hidden in the largest value, the compiler loses track of a field's variant.
        #[repr(u8)]
        pub enum ObjectValue<'a> {
            $(
                #[doc = concat!($text, " (", $spec, ").")]
                $variant($type),
            )+
            /// An object of any other class or C-Type.
            Unknown(Unknown<'a, ObjectType>),
        }

        kinds!(ObjectKind for ObjectClass { $($(#[$constant_meta])* $variant = $constant($class), $text, $spec;)+ });

        impl ObjectKind {
            pub(crate) const fn c_types(self) -> &'static [u8] {
                match self {
                    $(Self::$variant => &$c_types,)+
                }
            }
        }

        impl<'a> ObjectValue<'a> {
            /// Its class and C-Type.
            pub fn code(&self) -> ObjectType {
                match self {
                    $(Self::$variant(value) => ObjectType::new(ObjectClass::$constant, ObjectElement::c_type(value)),)+
                    Self::Unknown(unknown) => unknown.code,
                }
            }

            /// Whether an object is of its class's usual C-Type, and well formed. With no value to
            /// keep, only the decoder's checks are left.
            #[inline]
            pub(crate) fn is_sound_and_usual((ObjectType { class, c_type }, value): Framed<'a>) -> bool {
                match class {
                    $($(ObjectClass::$constant if c_type == $usual => <$type>::decode_c_type($usual, value).is_ok(),)?)+
                    _ => false,
                }
            }

            /// Becomes what an object decodes to, or stays as it is if that fails. Decoding in place
            /// spares a large value its copies.
            #[inline(always)]
            pub(crate) fn decode(&mut self, (object_type, value): Framed<'a>) -> Result<(), ValueError> {
                #[allow(unreachable_patterns, reason = "a class's first row leads to those beside it")]
                match object_type.class {
                    $(ObjectClass::$constant => decode_typed::<$type>(object_type, value, self),)+
                    _ => self.decode_other(object_type, value),
                }
            }

            /// Becomes an object that the first row of its class, if it has one, does not recognize.
            #[inline(never)]
            fn decode_other(&mut self, object_type: ObjectType, value: &'a [u8]) -> Result<(), ValueError> {
                $($(if object_type.class == ObjectKind::$first.code() && <$type>::recognizes(object_type.c_type, value) {
                    *self = <$type>::decode_c_type(object_type.c_type, value)?.into();
                    return Ok(());
                })?)+
                *self = Unknown::new(object_type, value).into();
                Ok(())
            }

            /// The name of its row.
            #[inline]
            pub(crate) const fn name(&self) -> Option<&'static str> {
                match self {
                    $(Self::$variant(_) => Some($text),)+
                    Self::Unknown(_) => None,
                }
            }

            #[cfg(feature = "arbitrary")]
            pub(crate) fn generate_kind(kind: ObjectKind, g: &mut crate::wire::Generator<'a, '_>) -> Self {
                match kind {
                    $(ObjectKind::$variant => Self::$variant(g.any()),)+
                }
            }
        }

        impl Encode for ObjectValue<'_> {
            fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
                match self {
                    $(Self::$variant(value) => out.put(value),)+
                    Self::Unknown(unknown) => out.put(unknown),
                }
            }
        }

        impl Describe for ObjectValue<'_> {
            fn describe(&self, out: &mut impl Fields) {
                match self {
                    $(Self::$variant(value) => value.describe(out),)+
                    Self::Unknown(unknown) => unknown.describe(out),
                }
            }
        }

        variants_from!(ObjectValue<'a> { $($variant($type),)+ Unknown(Unknown<'a, ObjectType>) });

        $(
            #[allow(clippy::extra_unused_lifetimes)]
            impl<'a> ObjectElement for $type {
                const CLASS: ObjectClass = ObjectClass::$constant;
                const C_TYPES: &'static [u8] = ObjectKind::$variant.c_types();

                objects!(@c_type $c_types);

                $(#[inline]
                fn recognizes(c_type: u8, value: &[u8]) -> bool {
                    Self::C_TYPES.contains(&c_type) && $fits(value)
                })?
            }

            impl<'a> TypedObject<'a> for $type {}

            #[cfg(feature = "alloc")]
            objects!(@ownable $variant $type);

            impl<'a> FindObject<'a> for $type {
                const NAME: &'static str = concat!("the ", $text, " object");
                $(const USUAL_C_TYPE: Option<u8> = Some($usual);)?

                #[inline]
                fn from_value(value: &ObjectValue<'a>) -> Option<Self> {
                    if let ObjectValue::$variant(value) = value { Some(*value) } else { None }
                }
            }
        )+
    };
    // These two are TLVs of LDP as well, and ownable as such.
    (@ownable AdminStatus $type:ty) => {};
    (@ownable LabelSet $type:ty) => {};
    (@ownable $variant:ident $type:ty) => {
        crate::wire::owned::ownable!($type, u8, |it| ObjectElement::c_type(it), |c_type, value| {
            DecodeObject::decode_c_type(c_type, value).ok()
        });
    };
    (@c_type [$only:literal]) => {};
    (@c_type $several:tt) => {
        // A call would take the address of the message around it, and so keep all of that in memory.
        #[inline(always)]
        fn c_type(&self) -> u8 {
            Forms::form(self)
        }
    };
}

objects! {
    Null(Null<'a>) = NULL(0), "NULL", "RFC 2205", EVERY_C_TYPE;
    Session(Session) = SESSION(1), "SESSION", "RFC 2205, RFC 3209, RFC 4875, RFC 2207, RFC 3175, RFC 3476, RFC 4974, RFC 6016", [1, 2, 3, 4, 7, 8, 9, 10, 11, 13, 14, 19, 20, 21, 22, 23, 24], usually 7;
    RsvpHop(RsvpHop<'a>) = RSVP_HOP(3), "RSVP_HOP", "RFC 2205, RFC 3473, RFC 6016", [1, 2, 3, 4, 5, 6], usually 1;
    Integrity(Integrity<'a>) = INTEGRITY(4), "INTEGRITY", "RFC 2747", [1];
    TimeValues(TimeValues) = TIME_VALUES(5), "TIME_VALUES", "RFC 2205", [1], usually 1;
    ErrorSpec(ErrorSpec<'a>) = ERROR_SPEC(6), "ERROR_SPEC", "RFC 2205, RFC 3473", [1, 2, 3, 4];
    Scope(Scope<'a>) = SCOPE(7), "SCOPE", "RFC 2205", [1, 2];
    Style(Style) = STYLE(8), "STYLE", "RFC 2205", [1], usually 1;
    Flowspec(Flowspec<'a>) = FLOWSPEC(9), "FLOWSPEC", "RFC 2210, RFC 4328, RFC 4606, RFC 6003, RFC 7792", [2, 4, 5, 6, 8], usually 2;
    FilterSpec(FilterSpec) = FILTER_SPEC(10), "FILTER_SPEC", "RFC 2205, RFC 3209, RFC 4875, RFC 2207, RFC 3175, RFC 6016", [1, 2, 3, 4, 5, 7, 8, 9, 10, 12, 13, 14, 15, 16, 17], usually 7;
    SenderTemplate(SenderTemplate) = SENDER_TEMPLATE(11), "SENDER_TEMPLATE", "RFC 2205, RFC 3209, RFC 4875, RFC 2207, RFC 3175, RFC 6016", [1, 2, 3, 4, 5, 7, 8, 9, 10, 12, 13, 14, 15, 16, 17], usually 7;
    SenderTspec(SenderTspec<'a>) = SENDER_TSPEC(12), "SENDER_TSPEC", "RFC 2210, RFC 4328, RFC 4606, RFC 6003, RFC 7792", [2, 4, 5, 6, 8], usually 2;
    Adspec(Adspec<'a>) = ADSPEC(13), "ADSPEC", "RFC 2210", [2];
    PolicyData(PolicyData<'a>) = POLICY_DATA(14), "POLICY_DATA", "RFC 2205", [1];
    ResvConfirm(ResvConfirm) = RESV_CONFIRM(15), "RESV_CONFIRM", "RFC 2205", [1, 2];
    Label(AnyLabel<'a>) = LABEL(16), "LABEL", "RFC 3209, RFC 3473", [1, 2, 3], usually 1;
    LabelRequest(LabelRequest) = LABEL_REQUEST(19), "LABEL_REQUEST", "RFC 3209, RFC 3473", [1, 2, 3, 4], usually 1;
    ExplicitRoute(ExplicitRoute<'a>) = EXPLICIT_ROUTE(20), "EXPLICIT_ROUTE", "RFC 3209", [1], usually 1;
    RecordRoute(RecordRoute<'a>) = RECORD_ROUTE(21), "RECORD_ROUTE", "RFC 3209", [1], usually 1;
    Hello(HelloInstances) = HELLO(22), "HELLO", "RFC 3209", [1, 2];
    MessageId(MessageId) = MESSAGE_ID(23), "MESSAGE_ID", "RFC 2961", [1];
    MessageIdAck(MessageIdAck) = MESSAGE_ID_ACK(24), "MESSAGE_ID_ACK", "RFC 2961", [1, 2];
    MessageIdList(MessageIdList<'a>) = MESSAGE_ID_LIST(25), "MESSAGE_ID_LIST", "RFC 2961", [1, 2, 3, 4, 5];
    RecoveryLabel(RecoveryLabel<'a>) = RECOVERY_LABEL(34), "RECOVERY_LABEL", "RFC 3473", [1, 2, 3];
    UpstreamLabel(UpstreamLabel<'a>) = UPSTREAM_LABEL(35), "UPSTREAM_LABEL", "RFC 3473", [1, 2, 3];
    LabelSet(LabelSet<'a>) = LABEL_SET(36), "LABEL_SET", "RFC 3473", [1];
    Protection(AnyProtection) = PROTECTION(37), "PROTECTION", "RFC 3473, RFC 4872, RFC 4873", [1, 2];
    #[doc(hidden)]
    EgressProtection(EgressProtection<'a>) = EGRESS_PROTECTION(37), "PROTECTION", "RFC 8400", [3], beside Protection;
    PrimaryPathRoute(PrimaryPathRoute<'a>) = PRIMARY_PATH_ROUTE(38), "PRIMARY_PATH_ROUTE", "RFC 4872", [1];
    S2lSubLsp(S2lSubLsp) = S2L_SUB_LSP(50), "S2L_SUB_LSP", "RFC 4875", [1, 2];
    Detour(Detour<'a>) = DETOUR(63), "DETOUR", "RFC 4090", [7, 8];
    Challenge(Challenge) = CHALLENGE(64), "CHALLENGE", "RFC 2747", [1];
    DiffServ(DiffServ<'a>) = DIFFSERV(65), "DIFFSERV", "RFC 3270", [1, 2];
    ClassType(ClassType) = CLASS_TYPE(66), "CLASSTYPE", "RFC 4124", [1];
    LspRequiredAttributes(LspRequiredAttributes<'a>) = LSP_REQUIRED_ATTRIBUTES(67), "LSP_REQUIRED_ATTRIBUTES", "RFC 5420", [1];
    SuggestedLabel(SuggestedLabel<'a>) = SUGGESTED_LABEL(129), "SUGGESTED_LABEL", "RFC 3473", [1, 2, 3];
    AcceptableLabelSet(AcceptableLabelSet<'a>) = ACCEPTABLE_LABEL_SET(130), "ACCEPTABLE_LABEL_SET", "RFC 3473", [1];
    RestartCap(RestartCap) = RESTART_CAP(131), "RESTART_CAP", "RFC 3473", [1];
    Capability(Capability) = CAPABILITY(134), "CAPABILITY", "RFC 5063, RFC 8370", [1];
    TunnelInterface(UnnumberedInterface) = LSP_TUNNEL_INTERFACE_ID(193), "LSP_TUNNEL_INTERFACE_ID", "RFC 3477", [1];
    #[doc(hidden)]
    TargetedInterface(TargetedInterface<'a>) = TARGETED_INTERFACE(193), "LSP_TUNNEL_INTERFACE_ID", "RFC 6107", [2, 3, 4], beside TunnelInterface;
    UserErrorSpec(UserErrorSpec<'a>) = USER_ERROR_SPEC(194), "USER_ERROR_SPEC", "RFC 5284", [1];
    NotifyRequest(NotifyRequest) = NOTIFY_REQUEST(195), "NOTIFY_REQUEST", "RFC 3473", [1, 2];
    AdminStatus(AdminStatus) = ADMIN_STATUS(196), "ADMIN_STATUS", "RFC 3473", [1];
    LspAttributes(LspAttributes<'a>) = LSP_ATTRIBUTES(197), "LSP_ATTRIBUTES", "RFC 5420", [1];
    Association(Association<'a>) = ASSOCIATION(199), "ASSOCIATION", "RFC 4872, RFC 6780", [1, 2, 3, 4];
    SecondaryExplicitRoute(SecondaryExplicitRoute<'a>) = SECONDARY_EXPLICIT_ROUTE(200), "SECONDARY_EXPLICIT_ROUTE", "RFC 4873, RFC 4875", [1, 2];
    SecondaryRecordRoute(SecondaryRecordRoute<'a>) = SECONDARY_RECORD_ROUTE(201), "SECONDARY_RECORD_ROUTE", "RFC 4873, RFC 4875", [1, 2];
    ReverseLsp(ReverseLsp<'a>) = REVERSE_LSP(203), "REVERSE_LSP", "RFC 7551", [1];
    JuniperProperties(JuniperProperties<'a>) = JUNIPER_PROPERTIES(204), "JUNIPER_PROPERTIES", "no RFC", [1], told by JuniperProperties::fits;
    FastReroute(FastReroute) = FAST_REROUTE(205), "FAST_REROUTE", "RFC 4090", [1, 7];
    SessionAttribute(SessionAttribute<'a>) = SESSION_ATTRIBUTE(207), "SESSION_ATTRIBUTE", "RFC 3209, RFC 4736", [1, 7], usually 7;
    ExcludeRoute(ExcludeRoute<'a>) = EXCLUDE_ROUTE(232), "EXCLUDE_ROUTE", "RFC 4874", [1];
    Dclass(Dclass<'a>) = DCLASS(225), "DCLASS", "RFC 2996", [1];
    GeneralizedUni(GeneralizedUni<'a>) = GENERALIZED_UNI(229), "GENERALIZED_UNI", "RFC 3476", [1];
}

impl ObjectClass {
    /// Its name, if it is assigned. A name does not mean that it [is decoded](Self::is_decoded).
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        class_name(self).or(ObjectKind::of(self).map(ObjectKind::name))
    }

    /// Whether this crate decodes it, so that a C-Type which it lacks is an unknown one of a known
    /// class. Class 204 is not: Juniper's object only borrows its number.
    #[inline]
    pub fn is_decoded(self) -> bool {
        ObjectKind::of(self).is_some() && self != Self::JUNIPER_PROPERTIES
    }
}

/// One of this crate's own objects: what [`Objects::get`](crate::rsvp::Objects::get) can look for.
/// Sealed.
pub trait TypedObject<'a>:
    ObjectElement + DecodeObject<'a> + Into<ObjectValue<'a>> + FindObject<'a>
{
}

/// How a [`TypedObject`] is told from other objects.
pub trait FindObject<'a>: ObjectElement + DecodeObject<'a> + Copy {
    /// What to call it when it is missing.
    const NAME: &'static str;

    /// The C-Type that it nearly always has.
    const USUAL_C_TYPE: Option<u8> = None;

    /// Itself, if `value` is one.
    fn from_value(value: &ObjectValue<'a>) -> Option<Self>;

    /// Decodes an object of its class, if that is of one of its C-Types and well formed.
    #[inline(always)]
    fn read(c_type: u8, value: &'a [u8]) -> Option<Self> {
        match Self::USUAL_C_TYPE {
            // Given a constant, the compiler cuts the decoder down to that C-Type.
            Some(usual) if usual == c_type => Self::decode_c_type(usual, value).ok(),
            Some(_) => cold(&value, |value| read_any(c_type, value)),
            None => read_any(c_type, value),
        }
    }
}

#[inline(never)]
fn read_any<'a, T: ObjectElement + DecodeObject<'a>>(c_type: u8, value: &'a [u8]) -> Option<T> {
    T::recognizes(c_type, value).then(|| T::decode_c_type(c_type, value).ok())?
}

#[inline(never)]
fn decode_typed<'a, T: TypedObject<'a>>(
    object_type: ObjectType,
    value: &'a [u8],
    slot: &mut ObjectValue<'a>,
) -> Result<(), ValueError> {
    if !T::recognizes(object_type.c_type, value) {
        return slot.decode_other(object_type, value);
    }
    match T::USUAL_C_TYPE {
        Some(usual) if usual == object_type.c_type => {
            *slot = T::decode_c_type(usual, value)?.into()
        }
        _ => *slot = T::decode_c_type(object_type.c_type, value)?.into(),
    }
    Ok(())
}

/// For each class, a bit for each of its C-Types. One above 31 fails the build, but for NULL's.
#[allow(clippy::indexing_slicing, reason = "it runs at compile time")]
static C_TYPES: [u32; 256] = {
    let (mut classes, mut kinds) = ([0; 256], ObjectKind::ALL);
    while let [kind, others @ ..] = kinds {
        let mut c_types = if matches!(kind, ObjectKind::Null) { &[] } else { kind.c_types() };
        while let [c_type, rest @ ..] = c_types {
            classes[kind.code().0 as usize] |= 1 << *c_type;
            c_types = rest;
        }
        kinds = others;
    }
    classes
};

impl ObjectType {
    /// Whether this crate decodes it.
    #[inline]
    pub fn is_decoded(self) -> bool {
        let c_types = C_TYPES.get(usize::from(self.class.0)).copied().unwrap_or(0);
        c_types.unbounded_shr(self.c_type.into()) & 1 != 0 || self.class == ObjectClass::NULL
    }
}
