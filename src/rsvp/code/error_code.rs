//! The error codes and values of ERROR_SPEC.

use core::fmt;

use crate::wire::code_points;
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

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
        DIFFSERV_ERROR = 27, "Diff-Serv error";
        DIFFSERV_TE_ERROR = 28, "Diffserv-aware TE error";
        UNKNOWN_ATTRIBUTES_TLV = 29, "Unknown attributes TLV";
        UNKNOWN_ATTRIBUTES_BIT = 30, "Unknown attributes bit";
        USER_ERROR_SPEC = 33, "User error spec";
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

macro_rules! error_values {
    ($($code:ident { $($constant:ident = $value:literal, $text:literal, $spec:literal;)+ })+) => {
        impl ErrorValue {
            $($(
                #[doc = concat!("Value ", $value, " of [`ErrorCode::", stringify!($code), "`]: ", $text, " (", $spec, ").")]
                pub const $constant: Self = Self::new(ErrorCode::$code, $value);
            )+)+

            /// The value's name, if this crate knows one.
            pub const fn name(self) -> Option<&'static str> {
                match self {
                    $($(Self::$constant => Some($text),)+)+
                    _ => None,
                }
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for ErrorValue {
            fn generate(g: &mut Generator<'a, '_>) -> Self {
                if g.any() { g.any::<ErrorCode>().into() } else { g.one_of([$($(Self::$constant),+),+]) }
            }
        }
    };
}

error_values! {
    ADMISSION_CONTROL_FAILURE {
        DELAY_BOUND_NOT_MET = 1, "delay bound cannot be met", "RFC 2205";
        BANDWIDTH_UNAVAILABLE = 2, "requested bandwidth unavailable", "RFC 2205";
        MTU_TOO_LARGE = 3, "MTU in flowspec larger than interface MTU", "RFC 2205";
        LSP_ADMISSION_FAILURE = 4, "LSP admission failure", "RFC 4872";
        BAD_ASSOCIATION_TYPE = 5, "bad association type", "RFC 4872";
    }
    POLICY_CONTROL_FAILURE {
        HARD_PREEMPTED = 20, "hard preempted", "RFC 4872";
    }
    TRAFFIC_CONTROL_ERROR {
        SERVICE_CONFLICT = 1, "service conflict", "RFC 2205";
        SERVICE_UNSUPPORTED = 2, "service unsupported", "RFC 2205";
        BAD_FLOWSPEC = 3, "bad flowspec value", "RFC 2205";
        BAD_TSPEC = 4, "bad Tspec value", "RFC 2205";
        BAD_ADSPEC = 5, "bad Adspec value", "RFC 2205";
    }
    ROUTING_PROBLEM {
        BAD_EXPLICIT_ROUTE = 1, "bad EXPLICIT_ROUTE object", "RFC 3209";
        BAD_STRICT_NODE = 2, "bad strict node", "RFC 3209";
        BAD_LOOSE_NODE = 3, "bad loose node", "RFC 3209";
        BAD_INITIAL_SUBOBJECT = 4, "bad initial subobject", "RFC 3209";
        NO_ROUTE = 5, "no route available toward destination", "RFC 3209";
        UNACCEPTABLE_LABEL = 6, "unacceptable label value", "RFC 3209";
        ROUTING_LOOP = 7, "RRO indicated routing loops", "RFC 3209";
        NON_RSVP_ROUTER = 8, "a router without RSVP stands in the path", "RFC 3209";
        LABEL_ALLOCATION_FAILURE = 9, "MPLS label allocation failure", "RFC 3209";
        UNSUPPORTED_L3PID = 10, "unsupported L3PID", "RFC 3209";
        LABEL_SET = 11, "label set", "RFC 3473";
        SWITCHING_TYPE = 12, "switching type", "RFC 3473";
        UNSUPPORTED_ENCODING = 14, "unsupported encoding", "RFC 3473";
        UNSUPPORTED_LINK_PROTECTION = 15, "unsupported link protection", "RFC 3473";
        UNKNOWN_INTERFACE_INDEX = 16, "unknown interface index", "RFC 3477";
        UNSUPPORTED_LSP_PROTECTION = 17, "unsupported LSP protection", "RFC 4872";
        PROTECTION_NOT_APPLICABLE = 18, "PROTECTION object not applicable", "RFC 4872";
        BAD_PRIMARY_PATH_ROUTE = 19, "bad PRIMARY_PATH_ROUTE object", "RFC 4872";
        PRIMARY_PATH_ROUTE_NOT_APPLICABLE = 20, "PRIMARY_PATH_ROUTE object not applicable", "RFC 4872";
        SEGMENT_PROTECTION_FAILED = 21, "LSP segment protection failed", "RFC 4873";
        UNABLE_TO_BRANCH = 23, "unable to branch", "RFC 4875";
        UNSUPPORTED_LSP_INTEGRITY = 24, "unsupported LSP integrity", "RFC 4875";
        REMERGE_DETECTED = 25, "P2MP re-merge detected", "RFC 4875";
        REMERGE_PARAMETER_MISMATCH = 26, "P2MP re-merge parameter mismatch", "RFC 4875";
        ERO_RESULTED_IN_REMERGE = 27, "ERO resulted in re-merge", "RFC 4875";
        UNSUPPORTED_EXCLUSION_TYPE = 64, "unsupported exclude route subobject type", "RFC 4874";
        INCONSISTENT_SUBOBJECT = 65, "inconsistent subobject", "RFC 4874";
        LOCAL_NODE_EXCLUDED = 66, "local node in exclude route", "RFC 4874";
        ROUTE_BLOCKED_BY_EXCLUSION = 67, "route blocked by exclude route", "RFC 4874";
        XRO_TOO_COMPLEX = 68, "XRO too complex", "RFC 4874";
        EXRS_TOO_COMPLEX = 69, "EXRS too complex", "RFC 4874";
    }
    NOTIFY {
        RRO_TOO_LARGE = 1, "RRO too large for MTU", "RFC 3209";
        RRO_NOTIFICATION = 2, "RRO notification", "RFC 3209";
        TUNNEL_LOCALLY_REPAIRED = 3, "tunnel locally repaired", "RFC 3209";
        CONTROL_CHANNEL_ACTIVE = 4, "control channel active state", "RFC 3473";
        CONTROL_CHANNEL_DEGRADED = 5, "control channel degraded state", "RFC 3473";
        PREFERABLE_PATH_EXISTS = 6, "preferable path exists", "RFC 4736";
        LOCAL_LINK_MAINTENANCE_REQUIRED = 7, "local link maintenance required", "RFC 4736";
        LOCAL_NODE_MAINTENANCE_REQUIRED = 8, "local node maintenance required", "RFC 4736";
        LSP_FAILURE = 9, "LSP failure", "RFC 4872";
        LSP_RECOVERED = 10, "LSP recovered", "RFC 4872";
        LSP_LOCALLY_FAILED = 11, "LSP locally failed", "RFC 4872";
    }
    DIFFSERV_ERROR {
        UNEXPECTED_DIFFSERV = 1, "unexpected DIFFSERV object", "RFC 3270";
        UNSUPPORTED_PHB = 2, "unsupported PHB", "RFC 3270";
        INVALID_EXP_MAPPING = 3, "invalid mapping of EXP to PHB", "RFC 3270";
        UNSUPPORTED_PSC = 4, "unsupported PSC", "RFC 3270";
        CONTEXT_ALLOCATION_FAILURE = 5, "per-LSP context allocation failure", "RFC 3270";
    }
    DIFFSERV_TE_ERROR {
        UNEXPECTED_CLASS_TYPE = 1, "unexpected CLASSTYPE object", "RFC 4124";
        UNSUPPORTED_CLASS_TYPE = 2, "unsupported Class-Type", "RFC 4124";
        INVALID_CLASS_TYPE = 3, "invalid Class-Type value", "RFC 4124";
        NO_TE_CLASS_FOR_SETUP = 4, "no TE-Class for the setup priority", "RFC 4124";
        NO_TE_CLASS_FOR_HOLDING = 5, "no TE-Class for the holding priority", "RFC 4124";
        NO_TE_CLASS_FOR_EITHER = 6, "no TE-Class for either priority", "RFC 4124";
        PSC_INCONSISTENT = 7, "PSC inconsistent with the Class-Type", "RFC 4124";
        PHBS_INCONSISTENT = 8, "PHBs inconsistent with the Class-Type", "RFC 4124";
    }
    USER_ERROR_SPEC {
        SEE_USER_ERROR_SPEC = 0, "further details in USER_ERROR_SPEC", "RFC 5284";
    }
}
