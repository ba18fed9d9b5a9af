//! The bits that a format fixes: U and F, and the reserved ones.

use super::context::Context;
use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::code::tlv_type::TlvBits;
use crate::ldp::message::table::MessageKind;
use crate::ldp::typed::table::TlvKind;

/// A message's U bit is clear.
pub(super) fn of_message(message: &Context<'_>, out: &mut impl Warnings) {
    let rule = match message.kind {
        MessageKind::Capability => Rule::CAPABILITY_MESSAGE_U_BIT,
        MessageKind::RgDisconnect => Rule::ICCP_DISCONNECT_U_BIT,
        // RFC 7275 gives its other messages no U bit.
        kind if kind.is_iccp() => return,
        _ if message.is_query() => Rule::QUERY_MESSAGE_U_BIT,
        _ => Rule::MESSAGE_U_BIT,
    };
    out.require(rule, !message.raw.u_bit());
}

/// A TLV has the U and F bits that its specification gives it, if that gives any.
pub(super) fn of_header(kind: TlvKind, bits: TlvBits, out: &mut impl Warnings) {
    use TlvKind as Tlv;

    let (rule, required) = match kind {
        Tlv::Fec
        | Tlv::AddressList
        | Tlv::HopCount
        | Tlv::PathVector
        | Tlv::GenericLabel
        | Tlv::AtmLabel
        | Tlv::FrameRelayLabel
        | Tlv::HelloParameters
        | Tlv::SessionParameters
        | Tlv::AtmSessionParameters
        | Tlv::FrameRelaySessionParameters => (Rule::TLV_BITS, TlvBits::NONE),
        Tlv::DynamicCapability => return out.require(Rule::DYNAMIC_CAPABILITY_U_BIT, bits.u()),
        Tlv::TypedWildcardCapability => (Rule::TYPED_WILDCARD_CAPABILITY_BITS, TlvBits::U),
        Tlv::UnrecognizedNotificationCapability => {
            (Rule::UNRECOGNIZED_NOTIFICATION_BITS, TlvBits::U)
        }
        Tlv::StateAdvertisementControl => (Rule::STATE_CONTROL_BITS, TlvBits::U),
        Tlv::DualStack => (Rule::DUAL_STACK_BITS, TlvBits::U),
        Tlv::FtSession => (Rule::FT_TLV_BITS, TlvBits::U),
        Tlv::FtProtection | Tlv::FtAck | Tlv::FtCork => (Rule::FT_TLV_BITS, TlvBits::NONE),
        Tlv::Mtu => (Rule::MTU_BITS, TlvBits::UF),
        Tlv::EntropyLabelCapability => (Rule::ENTROPY_LABEL_BITS, TlvBits::UF),
        Tlv::PwStatus => (Rule::PW_TLV_BITS, TlvBits::U),
        Tlv::PwInterfaceParameters | Tlv::PwGroup => (Rule::PW_TLV_BITS, TlvBits::NONE),
        Tlv::MacList => (Rule::MAC_LIST_BITS, TlvBits::U),
        Tlv::MpStatus => (Rule::MP_STATUS_BITS, TlvBits::U),
        Tlv::P2mpCapability | Tlv::Mp2mpCapability | Tlv::MakeBeforeBreakCapability => {
            (Rule::MP_CAPABILITY_BITS, TlvBits::U)
        }
        Tlv::ExplicitRoute
        | Tlv::TrafficParameters
        | Tlv::Preemption
        | Tlv::LspId
        | Tlv::ResourceClass
        | Tlv::RoutePinning => (Rule::CR_TLV_BITS, TlvBits::NONE),
        Tlv::MultiTopologyCapability => (Rule::MT_CAPABILITY_BITS, TlvBits::U),
        Tlv::UpstreamAssignmentCapability => (Rule::UPSTREAM_CAPABILITY_BITS, TlvBits::U),
        Tlv::UpstreamAssignedLabel | Tlv::UpstreamAssignedRequest => {
            (Rule::UPSTREAM_TLV_BITS, TlvBits::NONE)
        }
        Tlv::HsmpCapability => (Rule::HSMP_CAPABILITY_BITS, TlvBits::U),
        Tlv::NodeProtectionCapability => (Rule::NODE_PROTECTION_BITS, TlvBits::U),
        Tlv::TargetedApplicationCapability => {
            return out.require(Rule::TARGETED_APPLICATION_U_BIT, bits.u());
        }
        Tlv::QueueRequest => (Rule::QUEUE_REQUEST_BITS, TlvBits::U),
        Tlv::SwitchingPoint => (Rule::SWITCHING_POINT_BITS, TlvBits::U),
        Tlv::MacFlush => (Rule::MAC_FLUSH_BITS, TlvBits::UF),
        _ if kind.is_icc() => (Rule::ICCP_TLV_BITS, TlvBits::NONE),
        Tlv::DiffServ => (Rule::DIFFSERV_BITS, TlvBits::NONE),
        Tlv::LinkFeedback => (Rule::FEEDBACK_BITS, TlvBits::UF),
        Tlv::Query | Tlv::QueryLabel | Tlv::QueryMergeFlags | Tlv::QueryPayload => {
            (Rule::QUERY_TLV_BITS, TlvBits::NONE)
        }
        _ => return,
    };
    out.require(rule, bits == required);
}

/// The reserved bits at the front of a TLV's `value` are 0.
pub(super) fn of_value(kind: TlvKind, value: &[u8], out: &mut impl Warnings) {
    use TlvKind as Tlv;

    let (rule, mask): (_, &[u8]) = match kind {
        Tlv::AtmLabel => (Rule::ATM_LABEL_RESERVED, &[0xC0]),
        Tlv::FrameRelayLabel => (Rule::FRAME_RELAY_LABEL_RESERVED, &[0xFE]),
        // RFC 6720 has taken the first of them.
        Tlv::HelloParameters => (Rule::HELLO_RESERVED, &[0, 0, 0x1F, 0xFF]),
        Tlv::SessionParameters => (Rule::SESSION_RESERVED, &[0, 0, 0, 0, 0x3F]),
        Tlv::AtmSessionParameters | Tlv::FrameRelaySessionParameters => {
            (Rule::SESSION_RESERVED, &[0x01, 0xFF, 0xFF, 0xFF])
        }
        Tlv::TrafficParameters => (Rule::CR_RESERVED, &[0xC0, 0, 0xFF]),
        Tlv::Preemption => (Rule::CR_RESERVED, &[0, 0, 0xFF, 0xFF]),
        Tlv::LspId => (Rule::CR_RESERVED, &[0xFF, 0xF0]),
        Tlv::RoutePinning => (Rule::CR_RESERVED, &[0x7F, 0xFF, 0xFF, 0xFF]),
        Tlv::DiffServ => (Rule::DIFFSERV_RESERVED, &[0x7F, 0xFF]),
        Tlv::LabelSet | Tlv::AcceptableLabelSet => (Rule::LABEL_SET_RESERVED, &[0, 0xFF, 0xC0]),
        Tlv::Protection => (Rule::LINK_PROTECTION_RESERVED, &[0x7F, 0xFF, 0xFF, 0xC0]),
        // IANA has since assigned the last nine bits.
        Tlv::AdminStatus => (Rule::ADMIN_STATUS_RESERVED, &[0x7F, 0xFF, 0xFE]),
        Tlv::P2mpCapability | Tlv::Mp2mpCapability | Tlv::MakeBeforeBreakCapability => {
            (Rule::MP_CAPABILITY_RESERVED, &[0x7F])
        }
        Tlv::UpstreamAssignmentCapability => (Rule::UPSTREAM_CAPABILITY_RESERVED, &[0x7F]),
        Tlv::NodeProtectionCapability => (Rule::NODE_PROTECTION_RESERVED, &[0x7F, 0x3F]),
        Tlv::CrTlv => (Rule::DRAFT00_RESERVED, &[0xFF, 0xFF, 0xFC]),
        Tlv::Query => (Rule::QUERY_RESERVED, &[0x70, 0xFF, 0xFF, 0xFF]),
        Tlv::QueryPayload => (Rule::QUERY_RESERVED, &[0, 0, 0xFF, 0xFF]),
        _ => return,
    };
    out.require(rule, is_clear(value, mask));
}

/// Whether the front of `bytes` has none of the bits of `mask`.
#[inline]
pub(super) fn is_clear(bytes: &[u8], mask: &[u8]) -> bool {
    bytes.iter().zip(mask).all(|(byte, mask)| byte & mask == 0)
}

/// The same, for each entry that follows the first word of `value` and is as long as `mask`.
pub(super) fn entries_are_clear<const N: usize>(value: &[u8], mask: [u8; N]) -> bool {
    value.get(4..).unwrap_or_default().chunks(N).all(|entry| is_clear(entry, &mask))
}
