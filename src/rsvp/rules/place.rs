//! Which messages have a place for each class, and how many.

use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};

// Sets of message types, a bit for each.
const PATH: u32 = 1 << MessageType::PATH.0 | 1 << MessageType::RECOVERY_PATH.0;
const RESV: u32 = 1 << MessageType::RESV.0;
const PATH_ERR: u32 = 1 << MessageType::PATH_ERR.0;
const RESV_ERR: u32 = 1 << MessageType::RESV_ERR.0;
const PATH_TEAR: u32 = 1 << MessageType::PATH_TEAR.0;
const RESV_TEAR: u32 = 1 << MessageType::RESV_TEAR.0;
const RESV_CONF: u32 = 1 << MessageType::RESV_CONF.0;
const SREFRESH: u32 = 1 << MessageType::SREFRESH.0;
const HELLO: u32 = 1 << MessageType::HELLO.0;
const NOTIFY: u32 = 1 << MessageType::NOTIFY.0;
const ACK: u32 = 1 << MessageType::ACK.0;
const HANDSHAKE: u32 =
    1 << MessageType::INTEGRITY_CHALLENGE.0 | 1 << MessageType::INTEGRITY_RESPONSE.0;
const ERRORS: u32 = PATH_ERR | RESV_ERR | NOTIFY;
/// Those with a sender descriptor.
const SENDERS: u32 = PATH | PATH_ERR | PATH_TEAR | NOTIFY;
/// Those with flow descriptors.
const FLOWS: u32 = RESV | RESV_ERR | RESV_TEAR | RESV_CONF | NOTIFY;

/// The messages that `class` is for, and the rule that says so.
#[inline]
const fn places(class: ObjectClass) -> Option<(u32, Rule)> {
    use ObjectClass as C;
    Some(match class {
        C::SESSION => (SENDERS | FLOWS, Rule::OBJECT_MISPLACED),
        C::RSVP_HOP => (PATH | RESV | RESV_ERR | PATH_TEAR | RESV_TEAR, Rule::OBJECT_MISPLACED),
        C::TIME_VALUES => (PATH | RESV, Rule::OBJECT_MISPLACED),
        C::ERROR_SPEC => (ERRORS | RESV_CONF, Rule::OBJECT_MISPLACED),
        C::SCOPE => (RESV | RESV_ERR | RESV_TEAR, Rule::OBJECT_MISPLACED),
        C::STYLE | C::FLOWSPEC | C::FILTER_SPEC => (FLOWS, Rule::OBJECT_MISPLACED),
        C::SENDER_TEMPLATE | C::SENDER_TSPEC | C::ADSPEC => (SENDERS, Rule::OBJECT_MISPLACED),
        C::POLICY_DATA => (PATH | RESV | ERRORS, Rule::OBJECT_MISPLACED),
        C::RESV_CONFIRM => (RESV | RESV_CONF, Rule::OBJECT_MISPLACED),
        C::CHALLENGE => (HANDSHAKE, Rule::HANDSHAKE_OBJECTS),
        C::MESSAGE_ID => (!ACK, Rule::ACK_OBJECTS),
        C::MESSAGE_ID_LIST => (SREFRESH, Rule::SREFRESH_OBJECTS),
        C::LABEL => (FLOWS, Rule::TUNNEL_OBJECT_MISPLACED),
        C::LABEL_REQUEST | C::EXPLICIT_ROUTE => (PATH, Rule::TUNNEL_OBJECT_MISPLACED),
        C::RECORD_ROUTE => (SENDERS | FLOWS, Rule::TUNNEL_OBJECT_MISPLACED),
        // A Notify names a call by it (RFC 4974, section 5.4.1).
        C::SESSION_ATTRIBUTE => (PATH | NOTIFY, Rule::TUNNEL_OBJECT_MISPLACED),
        C::HELLO => (HELLO, Rule::HELLO_OBJECTS),
        C::CAPABILITY => (HELLO, Rule::CAPABILITY_MISPLACED),
        C::DIFFSERV => (PATH, Rule::DIFFSERV_MISPLACED),
        C::CLASS_TYPE => (PATH, Rule::CLASS_TYPE_MISPLACED),
        C::SUGGESTED_LABEL | C::RECOVERY_LABEL | C::UPSTREAM_LABEL => {
            (SENDERS, Rule::GMPLS_OBJECT_MISPLACED)
        }
        C::LABEL_SET => (PATH, Rule::GMPLS_OBJECT_MISPLACED),
        C::ACCEPTABLE_LABEL_SET => (PATH_ERR | RESV_ERR, Rule::GMPLS_OBJECT_MISPLACED),
        // A Resv has PROTECTION by RFC 4872, section 17.
        C::PROTECTION | C::NOTIFY_REQUEST => (PATH | RESV, Rule::GMPLS_OBJECT_MISPLACED),
        C::ADMIN_STATUS => (PATH | RESV | NOTIFY, Rule::GMPLS_OBJECT_MISPLACED),
        C::RESTART_CAP => (HELLO, Rule::GMPLS_OBJECT_MISPLACED),
        C::LSP_TUNNEL_INTERFACE_ID => (PATH | RESV, Rule::TUNNEL_INTERFACE_MISPLACED),
        C::FAST_REROUTE | C::DETOUR => (PATH, Rule::FRR_OBJECT_MISPLACED),
        C::PRIMARY_PATH_ROUTE => (PATH, Rule::PPRO_MISPLACED),
        C::REVERSE_LSP => (PATH, Rule::REVERSE_LSP_MISPLACED),
        C::ASSOCIATION => (PATH | RESV, Rule::ASSOCIATION_MISPLACED),
        C::SECONDARY_EXPLICIT_ROUTE => (PATH | PATH_ERR, Rule::SERO_MISPLACED),
        C::LSP_REQUIRED_ATTRIBUTES => (PATH, Rule::REQUIRED_ATTRIBUTES_MISPLACED),
        C::LSP_ATTRIBUTES => (PATH | FLOWS, Rule::ATTRIBUTES_MISPLACED),
        // Only an Ack, an Srefresh or a Hello has no place for these, and each has its own rule.
        C::S2L_SUB_LSP | C::SECONDARY_RECORD_ROUTE | C::EXCLUDE_ROUTE => {
            (SENDERS | FLOWS, Rule::OBJECT_MISPLACED)
        }
        _ => return None,
    })
}

/// The rule that an object of `class` breaks by being in such a message.
#[inline]
pub(super) fn misplaced(message_type: MessageType, class: ObjectClass) -> Option<Rule> {
    let (messages, rule) = places(class)?;
    match message_type {
        _ if messages.unbounded_shr(message_type.0.into()) & 1 != 0 => None,
        // No RFC gives it a grammar.
        MessageType::RESV_TEAR_CONFIRM => None,
        MessageType::ACK => Some(Rule::ACK_OBJECTS),
        MessageType::SREFRESH => Some(Rule::SREFRESH_OBJECTS),
        MessageType::HELLO => Some(Rule::HELLO_OBJECTS),
        MessageType::INTEGRITY_CHALLENGE | MessageType::INTEGRITY_RESPONSE => {
            Some(Rule::HANDSHAKE_OBJECTS)
        }
        _ => Some(rule),
    }
}

/// The rule that a second object of this type breaks in a message or, in a Notify, in one session.
///
/// NOTIFY_REQUEST (RFC 4873, section 7) and the attributes (RFC 6510, section 2.1) may repeat.
#[inline]
pub(super) const fn repeated(ObjectType { class, c_type }: ObjectType) -> Option<Rule> {
    use ObjectClass as C;
    Some(match class {
        C::SESSION | C::RSVP_HOP | C::INTEGRITY | C::TIME_VALUES => Rule::OBJECT_REPEATED,
        C::ERROR_SPEC | C::SCOPE | C::STYLE | C::RESV_CONFIRM => Rule::OBJECT_REPEATED,
        C::SENDER_TEMPLATE | C::SENDER_TSPEC | C::ADSPEC => Rule::OBJECT_REPEATED,
        C::CHALLENGE => Rule::HANDSHAKE_OBJECTS,
        C::MESSAGE_ID => Rule::MESSAGE_ID_REPEATED,
        C::LABEL_REQUEST | C::SESSION_ATTRIBUTE => Rule::TUNNEL_OBJECT_REPEATED,
        C::LABEL => Rule::LABEL_REPEATED,
        C::EXPLICIT_ROUTE => Rule::ERO_REPEATED,
        C::RECORD_ROUTE => Rule::RRO_REPEATED,
        C::HELLO => Rule::HELLO_OBJECTS,
        C::CAPABILITY => Rule::CAPABILITY_REPEATED,
        C::DIFFSERV => Rule::DIFFSERV_REPEATED,
        C::CLASS_TYPE => Rule::CLASS_TYPE_REPEATED,
        C::PROTECTION | C::ADMIN_STATUS | C::RESTART_CAP => Rule::GMPLS_OBJECT_REPEATED,
        C::SUGGESTED_LABEL | C::RECOVERY_LABEL | C::UPSTREAM_LABEL => Rule::GMPLS_OBJECT_REPEATED,
        C::LSP_TUNNEL_INTERFACE_ID if c_type == 1 => Rule::TUNNEL_INTERFACE_REPEATED,
        _ => return None,
    })
}
