//! The names of the assigned messages and classes that have no row in a table.

use super::message_type::MessageType;
use super::object_type::ObjectClass;

#[inline]
pub(crate) const fn message_name(message_type: MessageType) -> Option<&'static str> {
    Some(match message_type.0 {
        8 => "DREQ",
        9 => "DREP",
        12 => "Bundle",

        66 => "DSBM_willing",
        67 => "I_AM_DSBM",
        _ => return None,
    })
}

#[inline]
pub(crate) const fn class_name(class: ObjectClass) -> Option<&'static str> {
    Some(match class.0 {
        17 => "HOP_COUNT",
        18 => "STRICT_SOURCE_ROUTE",
        30 => "DIAGNOSTIC",
        31 => "ROUTE",
        32 => "DIAG_RESPONSE",
        33 => "DIAG_SELECT",

        42 => "DSBM_IP_ADDRESS",
        43 => "SBM_PRIORITY",
        44 => "DSBM_TIMER_INTERVALS",
        45 => "SBM_INFO",

        120 => "UPSTREAM_FLOWSPEC",
        121 => "UPSTREAM_TSPEC",
        122 => "UPSTREAM_ADSPEC",
        128 => "NODE_CHAR",
        132 => "SESSION_OF_INTEREST",
        133 => "LINK_CAPABILITY",
        135 => "CONDITIONS",
        161 => "RSVP_HOP_L2",
        162 => "LAN_NHOP_L2",
        163 => "LAN_NHOP_L3",
        164 => "LAN_LOOPBACK",
        165 => "TCLASS",
        192 => "SESSION_ASSOC",
        198 => "ALARM_SPEC",
        202 => "CALL_ATTRIBUTES",

        204 => "S2L_SUB_LSP_FRAG",
        226 => "PACKETCABLE_EXTENSIONS",
        227 => "ATM_SERVICECLASS",
        228 => "CALL_OPS",
        230 => "CALL_ID",
        231 => "3GPP2_OBJECT",
        248 => "PCN",
        _ => return None,
    })
}
