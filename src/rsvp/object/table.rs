//! The table of objects.

use super::opaque::EVERY_C_TYPE;
use super::typed::{FindObject, Forms};
use super::usual::{any_length, fixed, ipv4_route};
use super::*;
use crate::rsvp::{DecodeObject, Object, ObjectClass, ObjectElement, ObjectType, TypedObject};
use crate::wire::gmpls::{AdminStatus, LabelSet};
use crate::wire::*;

/// Declares the objects, a class a row. A row ends with its C-Types; with more than one, its type
/// implements [`Forms`]. A common class adds its usual C-Type, and a [short reader](super::usual).
macro_rules! objects {
    ($($variant:ident($type:ty) = $constant:ident($class:literal), $text:literal, $spec:literal, $c_types:tt $(, usually $usual:literal: $reader:expr)?;)+) => {
        /// The value of a decoded object.
        ///
        /// A type that is [`Unknown`](Self::Unknown) today may be decoded in a later release.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum ObjectValue<'a> {
            $(
                #[doc = concat!($text, " (", $spec, ").")]
                $variant($type),
            )+
            /// An object of any other class or C-Type.
            Unknown(Unknown<'a, ObjectType>),
        }

        kinds!(ObjectKind for ObjectClass { $($variant = $constant($class), $text, $spec;)+ });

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

            pub(crate) fn decode(object_type: ObjectType, value: &'a [u8]) -> Result<Self, ValueError> {
                let ObjectType { class, c_type } = object_type;
                match class {
                    $(ObjectClass::$constant if <$type>::recognizes(c_type, value) => {
                        DecodeObject::decode_c_type(c_type, value).map(Self::$variant)
                    })+
                    _ => Ok(Unknown::new(object_type, value).into()),
                }
            }

            #[cfg(all(test, feature = "arbitrary", feature = "serde"))]
            pub(crate) fn generate_kind(kind: ObjectKind, g: &mut Generator<'a, '_>) -> Self {
                match kind {
                    $(ObjectKind::$variant => Self::$variant(g.any()),)+
                }
            }
        }

        /// Whether an object decodes. Cheaper than decoding it, as nothing is kept.
        pub(crate) fn is_well_formed<'a>(ObjectType { class, c_type }: ObjectType, value: &'a [u8]) -> bool {
            match class {
                $(ObjectClass::$constant if <$type>::recognizes(c_type, value) => {
                    <$type as DecodeObject<'a>>::decode_c_type(c_type, value).is_ok()
                })+
                _ => true,
            }
        }

        /// What follows the object of `class` at the front of `input`, if that is right and of the usual form.
        #[inline(always)]
        pub(crate) fn after_usual<'a>(class: ObjectClass, input: &'a [u8]) -> Option<&'a [u8]> {
            match class {
                $(ObjectClass::$constant => Some(<$type>::split_usual(input)?.0),)+
                _ => None,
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

        variants_from!(ObjectValue { $($variant($type))+ Unknown(Unknown<'a, ObjectType>) });

        $(
            #[allow(clippy::extra_unused_lifetimes)]
            impl<'a> ObjectElement for $type {
                const CLASS: ObjectClass = ObjectClass::$constant;
                const C_TYPES: &'static [u8] = ObjectKind::$variant.c_types();

                objects!(@c_type $c_types);
            }

            impl<'a> TypedObject<'a> for $type {}

            impl<'a> FindObject<'a> for $type {
                const NAME: &'static str = concat!("the ", $text, " object");

                #[inline]
                fn from_value(value: &ObjectValue<'a>) -> Option<Self> {
                    if let ObjectValue::$variant(value) = value { Some(*value) } else { None }
                }

                $(
                    #[inline(always)]
                    fn split_usual(input: &'a [u8]) -> Usual<'a, Self> {
                        $reader(ObjectType::new(Self::CLASS, $usual), input)
                    }
                )?
            }

            impl<'a> From<$type> for Object<'a> {
                #[inline]
                fn from(value: $type) -> Self {
                    Self::new(value)
                }
            }
        )+
    };
    (@c_type [$only:literal]) => {};
    (@c_type $several:tt) => {
        #[inline]
        fn c_type(&self) -> u8 {
            Forms::form(self)
        }
    };
}

objects! {
    Null(Null<'a>) = NULL(0), "NULL", "RFC 2205", EVERY_C_TYPE;
    Session(Session) = SESSION(1), "SESSION", "RFC 2205, RFC 3209, RFC 4875", [1, 2, 7, 8, 13, 14], usually 7: fixed::<12, _>;
    RsvpHop(RsvpHop<'a>) = RSVP_HOP(3), "RSVP_HOP", "RFC 2205, RFC 3473", [1, 2, 3, 4], usually 1: fixed::<8, _>;
    Integrity(Integrity<'a>) = INTEGRITY(4), "INTEGRITY", "RFC 2747", [1];
    TimeValues(TimeValues) = TIME_VALUES(5), "TIME_VALUES", "RFC 2205", [1], usually 1: fixed::<4, _>;
    ErrorSpec(ErrorSpec<'a>) = ERROR_SPEC(6), "ERROR_SPEC", "RFC 2205, RFC 3473", [1, 2, 3, 4];
    Scope(Scope<'a>) = SCOPE(7), "SCOPE", "RFC 2205", [1, 2];
    Style(Style) = STYLE(8), "STYLE", "RFC 2205", [1], usually 1: fixed::<4, _>;
    Flowspec(Flowspec<'a>) = FLOWSPEC(9), "FLOWSPEC", "RFC 2210", [2], usually 2: Self::lone_bucket;
    FilterSpec(FilterSpec) = FILTER_SPEC(10), "FILTER_SPEC", "RFC 2205, RFC 3209, RFC 4875", [1, 2, 3, 7, 8, 12, 13], usually 7: fixed::<8, _>;
    SenderTemplate(SenderTemplate) = SENDER_TEMPLATE(11), "SENDER_TEMPLATE", "RFC 2205, RFC 3209, RFC 4875", [1, 2, 3, 7, 8, 12, 13], usually 7: fixed::<8, _>;
    SenderTspec(SenderTspec<'a>) = SENDER_TSPEC(12), "SENDER_TSPEC", "RFC 2210", [2], usually 2: Self::lone_bucket;
    Adspec(Adspec<'a>) = ADSPEC(13), "ADSPEC", "RFC 2210", [2];
    PolicyData(PolicyData<'a>) = POLICY_DATA(14), "POLICY_DATA", "RFC 2205", [1];
    ResvConfirm(ResvConfirm) = RESV_CONFIRM(15), "RESV_CONFIRM", "RFC 2205", [1, 2];
    Label(AnyLabel<'a>) = LABEL(16), "LABEL", "RFC 3209, RFC 3473", [1, 2, 3], usually 1: fixed::<4, _>;
    LabelRequest(LabelRequest) = LABEL_REQUEST(19), "LABEL_REQUEST", "RFC 3209, RFC 3473", [1, 2, 3, 4], usually 1: fixed::<4, _>;
    ExplicitRoute(ExplicitRoute<'a>) = EXPLICIT_ROUTE(20), "EXPLICIT_ROUTE", "RFC 3209", [1], usually 1: ipv4_route;
    RecordRoute(RecordRoute<'a>) = RECORD_ROUTE(21), "RECORD_ROUTE", "RFC 3209", [1], usually 1: ipv4_route;
    Hello(HelloInstances) = HELLO(22), "HELLO", "RFC 3209", [1, 2];
    MessageId(MessageId) = MESSAGE_ID(23), "MESSAGE_ID", "RFC 2961", [1];
    MessageIdAck(MessageIdAck) = MESSAGE_ID_ACK(24), "MESSAGE_ID_ACK", "RFC 2961", [1, 2];
    MessageIdList(MessageIdList<'a>) = MESSAGE_ID_LIST(25), "MESSAGE_ID_LIST", "RFC 2961", [1, 2, 3, 4, 5];
    RecoveryLabel(RecoveryLabel<'a>) = RECOVERY_LABEL(34), "RECOVERY_LABEL", "RFC 3473", [1, 2, 3];
    UpstreamLabel(UpstreamLabel<'a>) = UPSTREAM_LABEL(35), "UPSTREAM_LABEL", "RFC 3473", [1, 2, 3];
    LabelSet(LabelSet<'a>) = LABEL_SET(36), "LABEL_SET", "RFC 3473", [1];
    Protection(AnyProtection) = PROTECTION(37), "PROTECTION", "RFC 3473, RFC 4872, RFC 4873", [1, 2];
    S2lSubLsp(S2lSubLsp) = S2L_SUB_LSP(50), "S2L_SUB_LSP", "RFC 4875", [1, 2];
    Detour(Detour<'a>) = DETOUR(63), "DETOUR", "RFC 4090", [7, 8];
    DiffServ(DiffServ<'a>) = DIFFSERV(65), "DIFFSERV", "RFC 3270", [1, 2];
    ClassType(ClassType) = CLASS_TYPE(66), "CLASSTYPE", "RFC 4124", [1];
    LspRequiredAttributes(LspRequiredAttributes<'a>) = LSP_REQUIRED_ATTRIBUTES(67), "LSP_REQUIRED_ATTRIBUTES", "RFC 5420", [1];
    SuggestedLabel(SuggestedLabel<'a>) = SUGGESTED_LABEL(129), "SUGGESTED_LABEL", "RFC 3473", [1, 2, 3];
    AcceptableLabelSet(AcceptableLabelSet<'a>) = ACCEPTABLE_LABEL_SET(130), "ACCEPTABLE_LABEL_SET", "RFC 3473", [1];
    RestartCap(RestartCap) = RESTART_CAP(131), "RESTART_CAP", "RFC 3473", [1];
    Capability(Capability) = CAPABILITY(134), "CAPABILITY", "RFC 5063, RFC 8370", [1];
    TunnelInterface(UnnumberedInterface) = LSP_TUNNEL_INTERFACE_ID(193), "LSP_TUNNEL_INTERFACE_ID", "RFC 3477", [1];
    UserErrorSpec(UserErrorSpec<'a>) = USER_ERROR_SPEC(194), "USER_ERROR_SPEC", "RFC 5284", [1];
    NotifyRequest(NotifyRequest) = NOTIFY_REQUEST(195), "NOTIFY_REQUEST", "RFC 3473", [1, 2];
    AdminStatus(AdminStatus) = ADMIN_STATUS(196), "ADMIN_STATUS", "RFC 3473", [1];
    LspAttributes(LspAttributes<'a>) = LSP_ATTRIBUTES(197), "LSP_ATTRIBUTES", "RFC 5420", [1];
    Association(Association<'a>) = ASSOCIATION(199), "ASSOCIATION", "RFC 4872, RFC 6780", [1, 2, 3, 4];
    SecondaryExplicitRoute(SecondaryExplicitRoute<'a>) = SECONDARY_EXPLICIT_ROUTE(200), "SECONDARY_EXPLICIT_ROUTE", "RFC 4873, RFC 4875", [1, 2];
    SecondaryRecordRoute(SecondaryRecordRoute<'a>) = SECONDARY_RECORD_ROUTE(201), "SECONDARY_RECORD_ROUTE", "RFC 4873, RFC 4875", [1, 2];
    FastReroute(FastReroute) = FAST_REROUTE(205), "FAST_REROUTE", "RFC 4090", [1, 7];
    SessionAttribute(SessionAttribute<'a>) = SESSION_ATTRIBUTE(207), "SESSION_ATTRIBUTE", "RFC 3209, RFC 4736", [1, 7], usually 7: any_length;
    ExcludeRoute(ExcludeRoute<'a>) = EXCLUDE_ROUTE(232), "EXCLUDE_ROUTE", "RFC 4874", [1];
}
