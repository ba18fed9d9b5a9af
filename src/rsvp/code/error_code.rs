//! The error codes and values of ERROR_SPEC.

use core::fmt;

use crate::wire::code_points;

code_points! {
    /// The kind of an error (RFC 2205, appendix B).
    pub struct ErrorCode(u8) {
        CONFIRMATION = 0, "Confirmation";
        ADMISSION_CONTROL_FAILURE = 1, "Admission control failure";
        POLICY_CONTROL_FAILURE = 2, "Policy control failure";
        NO_PATH_INFORMATION = 3, "No path information";
        NO_SENDER_INFORMATION = 4, "No sender information";
        CONFLICTING_STYLE = 5, "Conflicting reservation style";
        UNKNOWN_STYLE = 6, "Unknown reservation style";
        CONFLICTING_DESTINATION_PORTS = 7, "Conflicting destination ports";
        CONFLICTING_SENDER_PORTS = 8, "Conflicting sender ports";
        SERVICE_PREEMPTED = 12, "Service preempted";
        UNKNOWN_OBJECT_CLASS = 13, "Unknown object class";
        UNKNOWN_C_TYPE = 14, "Unknown object C-Type";
        API_ERROR = 20, "API error";
        TRAFFIC_CONTROL_ERROR = 21, "Traffic control error";
        TRAFFIC_CONTROL_SYSTEM_ERROR = 22, "Traffic control system error";
        RSVP_SYSTEM_ERROR = 23, "RSVP system error";
        ROUTING_PROBLEM = 24, "Routing problem";
        NOTIFY = 25, "Notify";
        NEW_AGGREGATE_NEEDED = 26, "New aggregate needed";
        DIFFSERV_ERROR = 27, "Diff-Serv error";
        DIFFSERV_TE_ERROR = 28, "Diffserv-aware TE error";
        UNKNOWN_ATTRIBUTES_TLV = 29, "Unknown attributes TLV";
        UNKNOWN_ATTRIBUTES_BIT = 30, "Unknown attributes bit";
        ALARMS = 31, "Alarms";
        CALL_MANAGEMENT = 32, "Call management";
        USER_ERROR_SPEC = 33, "User error spec";
        REROUTE = 34, "Reroute";
        HANDOVER_FAILURE = 35, "Handover procedure failure";
        RECEIVER_PROXY_ERROR = 36, "Unrecoverable receiver proxy error";
        RSVP_OVER_MPLS_PROBLEM = 37, "RSVP over MPLS problem";
        LSP_HIERARCHY_ISSUE = 38, "LSP hierarchy issue";
        VCAT_CALL_MANAGEMENT = 39, "VCAT call management";
        OAM_PROBLEM = 40, "OAM problem";
        DUPLICATE_TLV = 41, "Duplicate TLV";
        DUPLICATE_SUB_TLV = 42, "Duplicate sub-TLV";
        RTM_SET_TLV_ABSENT = 43, "RTM_SET TLV absent";
        BYPASS_ASSIGNMENT_ERROR = 44, "FRR bypass assignment error";
    }
}

/// An error value together with its code, without which it means nothing.
///
/// ```
/// use mpls_wire::rsvp::{ErrorCode, ErrorValue};
///
/// let error = ErrorValue::new(ErrorCode::NOTIFY, 6);
/// assert_eq!(error, ErrorValue::PREFERABLE_PATH_EXISTS);
/// assert_eq!(error.to_string(), "Notify (preferable path exists)");
/// assert_eq!(ErrorValue::new(ErrorCode(125), 1).to_string(), "code 125 (value 1)");
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ErrorValue {
    /// The error code.
    pub code: ErrorCode,
    /// The error value.
    pub value: u16,
}

impl ErrorValue {
    /// The `value` of `code`.
    pub const fn new(code: ErrorCode, value: u16) -> Self {
        Self { code, value }
    }
}

/// With a value of 0.
impl From<ErrorCode> for ErrorValue {
    fn from(code: ErrorCode) -> Self {
        Self::new(code, 0)
    }
}

impl fmt::Display for ErrorValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.code.name().is_some() { "" } else { "code " }, self.code)?;
        match (self.name(), self.value) {
            (Some(name), _) => write!(f, " ({name})"),
            (None, 0) => Ok(()),
            (None, value) => write!(f, " (value {value})"),
        }
    }
}
