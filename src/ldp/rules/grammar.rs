//! The messages' grammars: which TLVs a message has a place for, how often, and in what order.

use super::context::{Context, framed};
use super::refusal::Warnings;
use super::table::Rule;
use super::{cr_ldp, label, pseudowire};
use crate::ldp::code::status::StatusCode;
use crate::ldp::message::table::MessageKind;
use crate::ldp::typed::table::TlvKind;

/// A TLV is in a message that has a place for it.
pub(super) fn place(message: &Context<'_>, kind: TlvKind, out: &mut impl Warnings) {
    use MessageKind::{
        Address, AddressWithdraw, Capability, Hello, Initialization, LabelAbortRequest,
        LabelMapping, LabelRequest, Notification, PathQuery, Query, RgConnect, RgDisconnect,
        RgNotification,
    };
    use TlvKind as Tlv;

    let among = |allowed: &[MessageKind]| allowed.contains(&message.kind);
    let (is_query, unbinds) = (message.is_query(), message.unbinds());
    let is_reply = is_query && !among(&[Query, PathQuery]);
    let is_setup = among(&[LabelMapping, LabelRequest]);
    let is_about_label = is_setup || unbinds || message.is(LabelAbortRequest);
    // An event may have parameters of its own (RFC 5036, section 3.5.1).
    let is_event = message.is(Notification);
    // Later RFCs put addresses (RFC 6575) and routes (RFC 7392) in a pseudowire's mapping.
    let binds_pseudowire = message.is(LabelMapping) && message.fec_may_be(&pseudowire::FECS);

    let (rule, has_place) = match kind {
        Tlv::Fec | Tlv::LspId | Tlv::QueryLabel if message.is(PathQuery) => {
            (Rule::PATH_QUERY_NAMES_LSP, false)
        }
        Tlv::Fec => {
            (Rule::TLV_MISPLACED, is_about_label || is_event || among(&[AddressWithdraw, Query]))
        }
        Tlv::AddressList => (
            Rule::TLV_MISPLACED,
            among(&[Address, AddressWithdraw]) || is_event || binds_pseudowire,
        ),
        Tlv::HopCount => (Rule::TLV_MISPLACED, is_setup || is_event || is_query),
        Tlv::PathVector => (Rule::TLV_MISPLACED, is_setup || is_event),
        Tlv::GenericLabel | Tlv::AtmLabel | Tlv::FrameRelayLabel => {
            (Rule::TLV_MISPLACED, message.is(LabelMapping) || unbinds || is_event)
        }
        Tlv::ExtendedStatus | Tlv::ReturnedPdu | Tlv::ReturnedMessage => {
            (Rule::TLV_MISPLACED, is_event || message.present.has(Tlv::Status))
        }
        Tlv::HelloParameters
        | Tlv::Ipv4TransportAddress
        | Tlv::Ipv6TransportAddress
        | Tlv::ConfigurationSequence => (Rule::TLV_MISPLACED, message.is(Hello)),
        Tlv::SessionParameters | Tlv::AtmSessionParameters | Tlv::FrameRelaySessionParameters => {
            (Rule::TLV_MISPLACED, message.is(Initialization))
        }
        Tlv::LabelRequestId => {
            (Rule::TLV_MISPLACED, among(&[LabelMapping, LabelAbortRequest]) || is_event || is_reply)
        }
        // Any message may have a status (section 3.4.6), and a cork out of place is an error.
        Tlv::Status | Tlv::FtCork => return,

        Tlv::DynamicCapability if message.is(Capability) => {
            (Rule::DYNAMIC_CAPABILITY_MISPLACED, false)
        }
        Tlv::TypedWildcardCapability if message.is(Capability) => {
            (Rule::TYPED_WILDCARD_CAPABILITY_MISPLACED, false)
        }
        Tlv::UpstreamAssignmentCapability if message.is(Capability) => {
            (Rule::UPSTREAM_CAPABILITY_MISPLACED, false)
        }
        Tlv::FtSession if message.is(Capability) => (Rule::CAPABILITY_BACKWARD_TLV, false),
        Tlv::DynamicCapability
        | Tlv::TypedWildcardCapability
        | Tlv::UnrecognizedNotificationCapability
        | Tlv::StateAdvertisementControl
        | Tlv::P2mpCapability
        | Tlv::Mp2mpCapability
        | Tlv::MakeBeforeBreakCapability
        | Tlv::MultiTopologyCapability
        | Tlv::UpstreamAssignmentCapability
        | Tlv::HsmpCapability
        | Tlv::NodeProtectionCapability
        | Tlv::TargetedApplicationCapability
        | Tlv::P2mpPwCapability
        | Tlv::IccpCapability => {
            // The answer to a repeated capability holds it (RFC 5561, section 3).
            let is_answer = message.notifies(StatusCode::MALFORMED_TLV_VALUE);
            (Rule::CAPABILITY_MISPLACED, among(&[Initialization, Capability]) || is_answer)
        }
        Tlv::ReturnedTlvs => (Rule::RETURNED_TLVS_MISPLACED, is_event),
        Tlv::DualStack => (Rule::DUAL_STACK_MISPLACED, message.is(Hello)),

        Tlv::FtSession => (Rule::FT_TLV_MISPLACED, message.is(Initialization)),
        Tlv::FtProtection => (Rule::FT_TLV_MISPLACED, !among(&[Hello, Initialization])),
        Tlv::FtAck => (Rule::FT_TLV_MISPLACED, !message.is(Hello)),
        Tlv::Mtu => (Rule::MTU_MISPLACED, message.is(LabelMapping)),
        Tlv::EntropyLabelCapability => (Rule::ENTROPY_LABEL_MISPLACED, message.is(LabelMapping)),

        Tlv::PwStatus => (Rule::PW_STATUS_MISPLACED, is_about_label || is_event),
        Tlv::PwInterfaceParameters => {
            (Rule::PW_PARAMETERS_FEC, pseudowire::has_generalized_fec(message))
        }
        Tlv::PwGroup => (Rule::PW_GROUP_FEC, pseudowire::has_generalized_fec(message)),
        Tlv::MacList => (
            Rule::MAC_LIST_MISPLACED,
            message.is(AddressWithdraw) && message.fec_may_be(&pseudowire::FECS),
        ),
        Tlv::MpStatus => (Rule::MP_STATUS_MISPLACED, message.is(LabelMapping) || is_event),
        Tlv::UpstreamAssignedLabel => {
            (Rule::UPSTREAM_TLV_MISPLACED, message.is(LabelMapping) || unbinds || is_event)
        }
        Tlv::UpstreamAssignedRequest => {
            (Rule::UPSTREAM_TLV_MISPLACED, among(&[LabelRequest, LabelAbortRequest]) || is_event)
        }
        Tlv::QueueRequest => (Rule::QUEUE_REQUEST_MISPLACED, message.is(LabelRequest)),
        Tlv::SwitchingPoint => {
            (Rule::SWITCHING_POINT_MISPLACED, message.fec_may_be(&pseudowire::FECS))
        }
        Tlv::MacFlush => (
            Rule::MAC_FLUSH_MISPLACED,
            message.is(AddressWithdraw) && message.fec_may_be(&pseudowire::FECS),
        ),

        Tlv::RedundancyGroup => return,
        Tlv::IccSenderName => (Rule::ICCP_TLV_MISPLACED, among(&[RgConnect, RgNotification])),
        Tlv::DisconnectCode => (Rule::ICCP_TLV_MISPLACED, message.is(RgDisconnect)),
        Tlv::Nak | Tlv::RequestedVersion => (Rule::ICCP_TLV_MISPLACED, message.is(RgNotification)),

        Tlv::LspId => (Rule::CR_TLV_MISPLACED, is_about_label || is_event || message.is(Query)),
        Tlv::ExplicitRoute => (
            Rule::CR_TLV_MISPLACED,
            message.is(LabelRequest) || is_event || is_query || binds_pseudowire,
        ),
        Tlv::TrafficParameters => (Rule::CR_TLV_MISPLACED, is_setup || is_event),
        Tlv::Preemption | Tlv::ResourceClass | Tlv::RoutePinning => {
            (Rule::CR_TLV_MISPLACED, message.is(LabelRequest) || is_event)
        }
        Tlv::CrTlv | Tlv::Traffic => {
            (Rule::DRAFT00_TLV_MISPLACED, message.is(LabelRequest) || is_event || is_query)
        }
        Tlv::DiffServ => (Rule::DIFFSERV_MISPLACED, is_setup || is_event),

        Tlv::GeneralizedLabelRequest
        | Tlv::SuggestedLabel
        | Tlv::UpstreamLabel
        | Tlv::LabelSet
        | Tlv::Protection => (Rule::GMPLS_TLV_MISPLACED, message.is(LabelRequest) || is_event),
        Tlv::GeneralizedLabel | Tlv::WavebandLabel => {
            (Rule::GMPLS_TLV_MISPLACED, message.is(LabelMapping) || unbinds || is_event)
        }
        Tlv::AcceptableLabelSet => (Rule::GMPLS_TLV_MISPLACED, is_event),
        Tlv::AdminStatus | Tlv::Ipv4HopInterface | Tlv::Ipv6HopInterface => {
            (Rule::GMPLS_TLV_MISPLACED, is_setup || is_event)
        }
        // They are handled as any other status (RFC 3472, section 8.2.2).
        Tlv::Ipv4InterfaceStatus | Tlv::Ipv6InterfaceStatus => return,

        Tlv::LinkFeedback | Tlv::FlatFeedbackIpv4 | Tlv::FlatFeedbackIpv6 => {
            (Rule::FEEDBACK_MISPLACED, message.is(LabelMapping) || unbinds || is_event || is_query)
        }
        Tlv::Query | Tlv::QueryLabel => (Rule::QUERY_TLV_MISPLACED, is_query || is_event),
        Tlv::QueryMergeFlags => (Rule::QUERY_TLV_MISPLACED, is_reply),
        Tlv::QueryPayload => (Rule::QUERY_TLV_MISPLACED, among(&[Query, PathQuery])),
    };
    out.require(rule, has_place);
}

/// A TLV that its grammar has one place for is not repeated.
pub(super) fn once(message: &Context<'_>, kind: TlvKind, out: &mut impl Warnings) {
    use TlvKind as Tlv;

    let rule = match kind {
        Tlv::GenericLabel
        | Tlv::AtmLabel
        | Tlv::FrameRelayLabel
        | Tlv::GeneralizedLabel
        | Tlv::WavebandLabel
        | Tlv::UpstreamAssignedLabel => {
            let rule =
                if cr_ldp::is_mapping(message) { Rule::CR_ONE_LABEL } else { Rule::TLV_REPEATED };
            return out.require(rule, !label::is_second(message, kind));
        }
        Tlv::Ipv4TransportAddress | Tlv::Ipv6TransportAddress => {
            let both = [Tlv::Ipv4TransportAddress, Tlv::Ipv6TransportAddress];
            return out.require(Rule::TRANSPORT_ADDRESS_REPEATED, !message.seen.has_any(&both));
        }
        Tlv::Fec
        | Tlv::AddressList
        | Tlv::HopCount
        | Tlv::PathVector
        | Tlv::Status
        | Tlv::HelloParameters
        | Tlv::ConfigurationSequence
        | Tlv::SessionParameters
        | Tlv::AtmSessionParameters
        | Tlv::FrameRelaySessionParameters
        | Tlv::LabelRequestId => Rule::TLV_REPEATED,
        Tlv::ExplicitRoute
        | Tlv::TrafficParameters
        | Tlv::Preemption
        | Tlv::LspId
        | Tlv::ResourceClass
        | Tlv::RoutePinning => Rule::CR_TLV_REPEATED,
        Tlv::SwitchingPoint if message.is(MessageKind::Notification) => {
            Rule::SWITCHING_POINT_REPEATED
        }
        Tlv::RedundancyGroup | Tlv::IccSenderName | Tlv::DisconnectCode => Rule::ICCP_TLV_REPEATED,
        Tlv::DiffServ => Rule::DIFFSERV_REPEATED,
        Tlv::CrTlv | Tlv::Traffic => Rule::DRAFT00_TLV_REPEATED,
        Tlv::Query | Tlv::QueryLabel | Tlv::QueryMergeFlags => Rule::QUERY_TLV_REPEATED,
        _ => return,
    };
    out.require(rule, !message.seen.has(kind));
}

/// RFC 5036, section 3.5: the mandatory TLVs, which the message has, come first and in order.
pub(super) fn order(message: &Context<'_>, out: &mut impl Warnings) {
    let dialect = &message.dialect.tlvs;
    // Feedback may stand anywhere (section 2.0 of its draft), and a pseudowire's parameters and
    // group before its label (RFC 8077, section 6.3.3; RFC 8338, section 3).
    let mut headers = framed(message.raw.parameters()).map(|(header, _)| header).filter(|it| {
        !matches!(
            dialect.kind(it.tlv_type()),
            Some(
                TlvKind::LinkFeedback
                    | TlvKind::FlatFeedbackIpv4
                    | TlvKind::FlatFeedbackIpv6
                    | TlvKind::PwInterfaceParameters
                    | TlvKind::PwGroup
            )
        )
    });
    // A TLV that has no row is the label only where there is no other.
    let has_label = label::is_present(message);
    let stands_in = |kind: Option<TlvKind>| {
        kind.map_or(!has_label, |kind| kind == TlvKind::UpstreamAssignedLabel)
    };
    let is_ordered = message.kind.fields().iter().all(|field| {
        let next = headers.find_map(|header| {
            let kind = dialect.kind(header.tlv_type());
            let fits = (field.has_type)(header.tlv_type(), dialect)
                || (field.may_be_untyped && stands_in(kind));
            // With U set, the message is read as if an unknown TLV were not there (section 3.3).
            (fits || !(kind.is_none() && header.bits().u())).then_some(fits)
        });
        next.unwrap_or(true)
    });
    out.require(Rule::PARAMETER_ORDER, is_ordered);
}
