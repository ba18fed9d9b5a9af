//! The table of messages.
//!
//! A row lists the mandatory objects in order, which become fields, and then those that may appear
//! once or any number of times, which become methods and are what the generator draws from. Objects
//! that come in groups, such as flow descriptors, are in `descriptor.rs`.

use super::bundle::Bundle;
use super::custom::CustomMessage;
use super::declare::rsvp_message;
use super::encode::{Appended, EncodeMessage};
#[cfg(feature = "arbitrary")]
use super::generate::{complete, includes};
use super::optional::Objects;
use super::walk::{Judge, Mandatory, Walk};
use crate::rsvp::code::message_type::{MessageFlags, MessageType};
use crate::rsvp::code::names::message_name;
use crate::rsvp::frame::header::{MessageHeader, Origin};
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::object::{
    AcceptableLabelSet, Adspec, AnyProtection, Association, Capability, Challenge, ClassType,
    Dclass, Detour, DiffServ, EgressProtection, ErrorSpec, ExcludeRoute, ExplicitRoute,
    FastReroute, GeneralizedUni, HelloInstances, Integrity, JuniperProperties, LabelRequest,
    LspAttributes, LspRequiredAttributes, MessageId, MessageIdAck, MessageIdList, NotifyRequest,
    PolicyData, PrimaryPathRoute, RecordRoute, RecoveryLabel, RestartCap, ResvConfirm, RsvpHop,
    Scope, SenderTemplate, SenderTspec, Session, SessionAttribute, Style, SuggestedLabel,
    TargetedInterface, TimeValues, UnnumberedInterface, UpstreamLabel, UserErrorSpec,
};
use crate::rsvp::typed::object::Object;
use crate::rsvp::typed::reverse_lsp::ReverseLsp;
use crate::rsvp::typed::table::FindObject;
use crate::rsvp::typed::writer::{EncodeObjects, Rsvp};
#[cfg(feature = "arbitrary")]
use crate::wire::Generator;
use crate::wire::gmpls::{AdminStatus, LabelSet};
use crate::wire::{Describe, Fields, for_each_type, messages};

messages! {
    protocol Rsvp, framed by rsvp_message!, with Objects, generated for (),
    besides {
        /// Bundle (RFC 2961).
        Bundle(Bundle<'a>),
        /// A message of any other type.
        Unknown(CustomMessage<'a>),
    }

    /// Announces a sender along its route, and asks for a label (RFC 2205, section 3.1.3; RFC 3209,
    /// section 3.1).
    ///
    /// For a tunnel, add a LABEL_REQUEST (`rsvp-label-request-missing`) and a sender with its TSPEC
    /// (`rsvp-tunnel-sender-missing`).
    Path = PATH(1), "Path", "RFC 2205" |
    /// Gives a restarted neighbour back the last [`Path`] that it sent (RFC 5063, section 4.1).
    RecoveryPath = RECOVERY_PATH(30), "RecoveryPath", "RFC 5063" => {
        /// The session.
        session: Session,
        /// The previous hop.
        hop: RsvpHop<'a>,
        /// How often it is refreshed.
        time_values: TimeValues,
    }
    optional {
        explicit_route: ExplicitRoute<'a>,
        exclude_route: ExcludeRoute<'a>,
        label_request: LabelRequest,
        protection: AnyProtection,
        egress_protection: EgressProtection<'a>,
        session_attribute: SessionAttribute<'a>,
        diffserv: DiffServ<'a>,
        class_type: ClassType,
        lsp_required_attributes: LspRequiredAttributes<'a>,
        lsp_attributes: LspAttributes<'a>,
        fast_reroute: FastReroute,
        detour: Detour<'a>,
        notify_request: NotifyRequest,
        admin_status: AdminStatus,
        tunnel_interface: UnnumberedInterface,
        generalized_uni: GeneralizedUni<'a>,
        sender_template: SenderTemplate,
        sender_tspec: SenderTspec<'a>,
        adspec: Adspec<'a>,
        record_route: RecordRoute<'a>,
        suggested_label: SuggestedLabel<'a>,
        recovery_label: RecoveryLabel<'a>,
        upstream_label: UpstreamLabel<'a>,
        juniper_properties: JuniperProperties<'a>,
    }
    repeated {
        label_sets: LabelSet<'a>,
        associations: Association<'a>,
        reverse_lsps: ReverseLsp<'a>,
        primary_path_routes: PrimaryPathRoute<'a>,
        targeted_interfaces: TargetedInterface<'a>,
        policy_data: PolicyData<'a>,
    }

    /// Reserves resources, and hands out labels (RFC 2205, section 3.1.4; RFC 3209, section 3.2).
    ///
    /// Add the flows of its style (`rsvp-fixed-filter-flows`, `rsvp-shared-explicit-flow`), for a
    /// tunnel each with a label (`rsvp-label-missing`).
    Resv = RESV(2), "Resv", "RFC 2205" => {
        /// The session.
        session: Session,
        /// The next hop.
        hop: RsvpHop<'a>,
        /// How often it is refreshed.
        time_values: TimeValues,
        /// How its senders share what is reserved.
        style: Style,
    }
    optional {
        confirm: ResvConfirm,
        scope: Scope<'a>,
        notify_request: NotifyRequest,
        admin_status: AdminStatus,
        tunnel_interface: UnnumberedInterface,
        juniper_properties: JuniperProperties<'a>,
        dclass: Dclass<'a>,
    }
    repeated {
        associations: Association<'a>,
        targeted_interfaces: TargetedInterface<'a>,
        policy_data: PolicyData<'a>,
    }

    /// Reports an error or an event to a sender (RFC 2205, section 3.1.7).
    ///
    /// This tells a head end that a better path exists (RFC 4736):
    ///
    /// ```
    /// use mpls_wire::rsvp::{EncodeMessage, ErrorValue, message::{Path, PathErr}, object::*};
    /// # let session = LspTunnel::new([192, 0, 2, 9], 41, [192, 0, 2, 1]);
    /// # let path = Path::new(session, RsvpHop::new([192, 0, 2, 1], 0), TimeValues::new(30_000));
    ///
    /// let notice = ErrorSpec::new([192, 0, 2, 3], ErrorValue::PREFERABLE_PATH_EXISTS);
    /// let message = PathErr::new(path.session, notice)
    ///     .append(path.sender_template())
    ///     .append(path.sender_tspec());
    /// assert!(message.encode(&mut [0; 128])?.ends_with(&[25, 0, 6]));
    /// # Ok::<(), mpls_wire::BuildError>(())
    /// ```
    PathErr = PATH_ERR(3), "PathErr", "RFC 2205" => {
        /// The session.
        session: Session,
        /// What happened, and where.
        error_spec: ErrorSpec<'a>,
    }
    optional {
        user_error: UserErrorSpec<'a>,
        dclass: Dclass<'a>,
        explicit_route: ExplicitRoute<'a>,
        sender_template: SenderTemplate,
        sender_tspec: SenderTspec<'a>,
        adspec: Adspec<'a>,
        record_route: RecordRoute<'a>,
    }
    repeated {
        acceptable_label_sets: AcceptableLabelSet<'a>,
        policy_data: PolicyData<'a>,
    }

    /// Reports an error to a receiver (RFC 2205, section 3.1.8).
    ResvErr = RESV_ERR(4), "ResvErr", "RFC 2205" => {
        /// The session.
        session: Session,
        /// The previous hop.
        hop: RsvpHop<'a>,
        /// What happened, and where.
        error_spec: ErrorSpec<'a>,
        /// The style of the Resv in error.
        style: Style,
    }
    optional {
        user_error: UserErrorSpec<'a>,
        scope: Scope<'a>,
    }
    repeated {
        acceptable_label_sets: AcceptableLabelSet<'a>,
        policy_data: PolicyData<'a>,
    }

    /// Deletes a sender's path state (RFC 2205, section 3.1.5).
    PathTear = PATH_TEAR(5), "PathTear", "RFC 2205" => {
        /// The session.
        session: Session,
        /// The previous hop.
        hop: RsvpHop<'a>,
    }
    optional {
        sender_template: SenderTemplate,
        sender_tspec: SenderTspec<'a>,
        adspec: Adspec<'a>,
    }
    repeated {}

    /// Deletes a reservation (RFC 2205, section 3.1.6).
    ResvTear = RESV_TEAR(6), "ResvTear", "RFC 2205" => {
        /// The session.
        session: Session,
        /// The next hop.
        hop: RsvpHop<'a>,
        /// The reservation's style.
        style: Style,
    }
    optional {
        confirm: ResvConfirm,
        scope: Scope<'a>,
    }
    repeated {}

    /// Confirms a reservation to a receiver that asked (RFC 2205, section 3.1.9).
    ResvConf = RESV_CONF(7), "ResvConf", "RFC 2205" => {
        /// The session.
        session: Session,
        /// The node that confirms, with a code and a value of 0.
        error_spec: ErrorSpec<'a>,
        /// The receiver that asked.
        confirm: ResvConfirm,
        /// The reservation's style.
        style: Style,
    }
    optional {}
    repeated {}

    /// Confirms a [`ResvTear`]. No RFC defines it; Cisco's routers lay it out as a [`ResvConf`].
    ResvTearConfirm = RESV_TEAR_CONFIRM(10), "ResvTearConfirm", "no RFC" => {
        /// The session.
        session: Session,
        /// The node that confirms, with a code and a value of 0.
        error_spec: ErrorSpec<'a>,
        /// The reservation's style.
        style: Style,
    }
    optional {
        confirm: ResvConfirm,
    }
    repeated {}

    /// Acknowledges messages, when there is no other to carry that (RFC 2961, section 4.4).
    Ack = ACK(13), "Ack", "RFC 2961" => {
        /// The first acknowledgement; [`acks`](Self::acks) gives them all.
        ack: MessageIdAck,
    }
    optional {}
    repeated {}

    /// Refreshes state by the IDs of the messages that set it up (RFC 2961, section 5.2).
    Srefresh = SREFRESH(15), "Srefresh", "RFC 2961" => {
        /// The first list of IDs; [`lists`](Self::lists) gives them all.
        list: MessageIdList<'a>,
    }
    optional {}
    repeated {}

    /// Shows that a neighbour is alive, and has not restarted (RFC 3209, section 5.1).
    Hello = HELLO(20), "Hello", "RFC 3209" => {
        /// The two neighbours' instances.
        instances: HelloInstances,
    }
    optional {
        restart_cap: RestartCap,
        capability: Capability,
    }
    repeated {}

    /// Asks a neighbour for its sequence number, as after a restart (RFC 2747, section 4.3; RFC 3097).
    IntegrityChallenge = INTEGRITY_CHALLENGE(25), "IntegrityChallenge", "RFC 2747" => {
        /// The key and the cookie.
        challenge: Challenge,
    }
    optional {}
    repeated {}

    /// Answers an [`IntegrityChallenge`] (RFC 2747, section 4.3; RFC 3097).
    IntegrityResponse = INTEGRITY_RESPONSE(26), "IntegrityResponse", "RFC 2747" => {
        /// The sequence number, signed with the key that was asked for (`rsvp-handshake-key`).
        integrity: Integrity<'a>,
        /// The challenge, as it came.
        challenge: Challenge,
    }
    optional {}
    repeated {}

    /// Reports an event straight to a node that asked (RFC 3473, section 4.3).
    ///
    /// Add each session (`rsvp-notify-no-session`), and then its descriptor
    /// (`rsvp-notify-descriptor`).
    Notify = NOTIFY(21), "Notify", "RFC 3473" => {
        /// What happened, and where.
        error_spec: ErrorSpec<'a>,
    }
    optional {
        user_error: UserErrorSpec<'a>,
    }
    repeated {}
}

for_each_type!(This<'a> in [
    Path<'a>, RecoveryPath<'a>, Resv<'a>, PathErr<'a>, ResvErr<'a>, PathTear<'a>, ResvTear<'a>,
    ResvConf<'a>, ResvTearConfirm<'a>, Ack<'a>, Srefresh<'a>,
    Hello<'a>, IntegrityChallenge<'a>, IntegrityResponse<'a>, Notify<'a>, Bundle<'a>, CustomMessage<'a>
] {
    impl This<'_> {
        /// With these flags.
        #[must_use]
        #[inline]
        pub const fn with_flags(self, flags: MessageFlags) -> Self {
            Self { flags, ..self }
        }

        /// With this Send_TTL, which is to be the TTL of its IP packet too.
        #[must_use]
        #[inline]
        pub const fn with_send_ttl(self, send_ttl: u8) -> Self {
            Self { send_ttl, ..self }
        }

        /// With a checksum of 0, which means none.
        #[must_use]
        #[inline]
        pub const fn without_checksum(self) -> Self {
            Self { origin: Origin::BuiltWithoutChecksum, ..self }
        }

        #[inline]
        pub(crate) const fn header_as(&self, message_type: MessageType) -> MessageHeader<'_> {
            MessageHeader { message_type, flags: self.flags, send_ttl: self.send_ttl, origin: self.origin }
        }
    }
});

impl Message<'_> {
    /// Adds `objects`: one, an `Option` of one, or a slice of them. They go as late in the
    /// message as [their class allows](crate::rsvp::message#order).
    #[inline]
    pub const fn append<U: EncodeObjects>(self, objects: U) -> Appended<Self, U> {
        Appended { message: self, objects }
    }
}

/// One of the messages in [`rsvp::message`](crate::rsvp::message) that has a type of its own.
/// Sealed.
pub trait TypedMessage<'a>: EncodeMessage + ReadMessage<'a> {
    /// Its type.
    const TYPE: MessageType;
}

/// How a [`TypedMessage`] is read.
pub trait ReadMessage<'a>: Sized {
    /// Its mandatory elements.
    const FIELDS: &'static [Mandatory];

    /// Walks a message of its type. Why that fails is for [`Judge::refuse`] to find out.
    fn read(raw: &RawMessage<'a>, judge: &mut impl Judge<'a>) -> Option<Self>;

    /// Itself, if `message` is one.
    fn from_message(message: Message<'a>) -> Option<Self>;
}

impl MessageType {
    /// Its name, if it is assigned. A name does not mean that it [is decoded](Self::is_decoded).
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        MessageKind::of(self).map(MessageKind::name).or(message_name(self))
    }

    /// Whether this crate decodes it.
    #[inline]
    pub fn is_decoded(self) -> bool {
        MessageKind::of(self).is_some() || self == Self::BUNDLE
    }
}
