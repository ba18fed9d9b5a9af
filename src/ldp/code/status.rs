//! The table of status codes.

use crate::wire::{BuildError, code_points, fit};

/// Declares the codes of each specification. Each row ends with the E and F bits that its specification gives it.
macro_rules! status_codes {
    ($($spec:literal {
        $($constant:ident = $value:literal, $text:literal, E = $e:literal, F = $f:literal;)+
    })+) => {
        code_points! {
            /// The 30 bits of status data in a Status TLV (RFC 5036, section 3.9).
            ///
            /// The constants and names are those of the default dialect; see
            /// [`Dialect::status_code`](crate::ldp::Dialect::status_code) for the others.
            pub struct StatusCode(u32) {
                $($($constant = $value, $text;)+)+
            }
        }

        impl StatusCode {
            /// The E and F bits that it is sent with.
            pub(crate) const fn default_bits(self) -> (bool, bool) {
                match self {
                    $($(Self::$constant => ($e == 1, $f == 1),)+)+
                    _ => (false, false),
                }
            }

            /// The specification that has it, or nothing.
            #[cfg(feature = "arbitrary")]
            #[inline]
            pub(crate) const fn specification(self) -> &'static str {
                match self {
                    $($(Self::$constant)|+ => $spec,)+
                    _ => "",
                }
            }
        }
    };
}

status_codes! {
    "RFC 5036" {
        SUCCESS = 0x00, "Success", E = 0, F = 0;
        BAD_LDP_IDENTIFIER = 0x01, "Bad LDP Identifier", E = 1, F = 0;
        BAD_PROTOCOL_VERSION = 0x02, "Bad Protocol Version", E = 1, F = 0;
        BAD_PDU_LENGTH = 0x03, "Bad PDU Length", E = 1, F = 0;
        UNKNOWN_MESSAGE_TYPE = 0x04, "Unknown Message Type", E = 0, F = 0;
        BAD_MESSAGE_LENGTH = 0x05, "Bad Message Length", E = 1, F = 0;
        UNKNOWN_TLV = 0x06, "Unknown TLV", E = 0, F = 0;
        BAD_TLV_LENGTH = 0x07, "Bad TLV Length", E = 1, F = 0;
        MALFORMED_TLV_VALUE = 0x08, "Malformed TLV Value", E = 1, F = 0;
        HOLD_TIMER_EXPIRED = 0x09, "Hold Timer Expired", E = 1, F = 0;
        SHUTDOWN = 0x0A, "Shutdown", E = 1, F = 0;
        LOOP_DETECTED = 0x0B, "Loop Detected", E = 0, F = 0;
        UNKNOWN_FEC = 0x0C, "Unknown FEC", E = 0, F = 0;
        NO_ROUTE = 0x0D, "No Route", E = 0, F = 0;
        NO_LABEL_RESOURCES = 0x0E, "No Label Resources", E = 0, F = 0;
        LABEL_RESOURCES_AVAILABLE = 0x0F, "Label Resources Available", E = 0, F = 0;
        SESSION_REJECTED_NO_HELLO = 0x10, "Session Rejected/No Hello", E = 1, F = 0;
        SESSION_REJECTED_ADVERTISEMENT_MODE = 0x11, "Session Rejected/Parameters Advertisement Mode", E = 1, F = 0;
        SESSION_REJECTED_MAX_PDU_LENGTH = 0x12, "Session Rejected/Parameters Max PDU Length", E = 1, F = 0;
        SESSION_REJECTED_LABEL_RANGE = 0x13, "Session Rejected/Parameters Label Range", E = 1, F = 0;
        KEEPALIVE_TIMER_EXPIRED = 0x14, "KeepAlive Timer Expired", E = 1, F = 0;
        LABEL_REQUEST_ABORTED = 0x15, "Label Request Aborted", E = 0, F = 0;
        MISSING_MESSAGE_PARAMETERS = 0x16, "Missing Message Parameters", E = 0, F = 0;
        UNSUPPORTED_ADDRESS_FAMILY = 0x17, "Unsupported Address Family", E = 0, F = 0;
        SESSION_REJECTED_BAD_KEEPALIVE_TIME = 0x18, "Session Rejected/Bad KeepAlive Time", E = 1, F = 0;
        INTERNAL_ERROR = 0x19, "Internal Error", E = 1, F = 0;
    }

    "RFC 3479" {
        NO_LDP_SESSION = 0x1A, "No LDP Session", E = 0, F = 0;
        ZERO_FT_SEQUENCE_NUMBER = 0x1B, "Zero FT Sequence Number", E = 1, F = 0;
        SESSION_NOT_FT = 0x1C, "Unexpected TLV/Session Not FT", E = 1, F = 0;
        LABEL_NOT_FT = 0x1D, "Unexpected TLV/Label Not FT", E = 1, F = 0;
        MISSING_FT_PROTECTION = 0x1E, "Missing FT Protection TLV", E = 1, F = 0;
        FT_ACK_SEQUENCE_ERROR = 0x1F, "FT ACK Sequence Error", E = 1, F = 0;
        TEMPORARY_SHUTDOWN = 0x20, "Temporary Shutdown", E = 0, F = 0;
        FT_SEQUENCE_NUMBERS_EXHAUSTED = 0x21, "FT Sequence Numbers Exhausted", E = 1, F = 0;
        FT_SESSION_PARAMETERS_CHANGED = 0x22, "FT Session Parameters Changed", E = 1, F = 0;
        UNEXPECTED_FT_CORK = 0x23, "Unexpected FT Cork TLV", E = 1, F = 0;
    }

    "RFC 8077" {
        ILLEGAL_C_BIT = 0x24, "Illegal C-Bit", E = 0, F = 0;
        WRONG_C_BIT = 0x25, "Wrong C-Bit", E = 0, F = 0;
        INCOMPATIBLE_BIT_RATE = 0x26, "Incompatible Bit-Rate", E = 0, F = 0;
        CEP_TDM_MISCONFIGURATION = 0x27, "CEP-TDM Misconfiguration", E = 0, F = 0;
        PW_STATUS = 0x28, "PW Status", E = 0, F = 0;
        UNRECOGNIZED_TAI = 0x29, "Unassigned/Unrecognized TAI", E = 0, F = 0;
        GENERIC_MISCONFIGURATION = 0x2A, "Generic Misconfiguration Error", E = 0, F = 0;
        LABEL_WITHDRAW_METHOD_NOT_SUPPORTED = 0x2B, "Label Withdraw PW Status Method Not Supported", E = 0, F = 0;
    }

    "RFC 5561" {
        UNSUPPORTED_CAPABILITY = 0x2E, "Unsupported Capability", E = 0, F = 0;
    }

    "RFC 5919" {
        END_OF_LIB = 0x2F, "End-of-LIB", E = 0, F = 0;
    }

    "RFC 7552" {
        TRANSPORT_CONNECTION_MISMATCH = 0x32, "Transport Connection Mismatch", E = 1, F = 0;
        DUAL_STACK_NONCOMPLIANCE = 0x33, "Dual-Stack Noncompliance", E = 1, F = 0;
    }

    "RFC 6388" {
        MP_STATUS = 0x40, "LDP MP Status", E = 0, F = 0;
    }

    "RFC 3270" {
        UNEXPECTED_DIFFSERV_TLV = 0x0100_0001, "Unexpected Diff-Serv TLV", E = 0, F = 0;
        UNSUPPORTED_PHB = 0x0100_0002, "Unsupported PHB", E = 0, F = 0;
        INVALID_EXP_PHB_MAPPING = 0x0100_0003, "Invalid EXP-PHB Mapping", E = 0, F = 0;
        UNSUPPORTED_PSC = 0x0100_0004, "Unsupported PSC", E = 0, F = 0;
        LSP_CONTEXT_ALLOCATION_FAILURE = 0x0100_0005, "Per-LSP Context Allocation Failure", E = 0, F = 0;
    }

    "RFC 3212" {
        BAD_EXPLICIT_ROUTING_TLV = 0x0400_0001, "Bad Explicit Routing TLV", E = 0, F = 1;
        BAD_STRICT_NODE = 0x0400_0002, "Bad Strict Node", E = 0, F = 1;
        BAD_LOOSE_NODE = 0x0400_0003, "Bad Loose Node", E = 0, F = 1;
        BAD_INITIAL_ER_HOP = 0x0400_0004, "Bad Initial ER-Hop", E = 0, F = 1;
        RESOURCE_UNAVAILABLE = 0x0400_0005, "Resource Unavailable", E = 0, F = 1;
        TRAFFIC_PARAMETERS_UNAVAILABLE = 0x0400_0006, "Traffic Parameters Unavailable", E = 0, F = 1;
        LSP_PREEMPTED = 0x0400_0007, "LSP Preempted", E = 0, F = 1;
        MODIFY_REQUEST_NOT_SUPPORTED = 0x0400_0008, "Modify Request Not Supported", E = 0, F = 1;
    }

    "RFC 6073" {
        PW_LOOP_DETECTED = 0x3A, "PW Loop Detected", E = 0, F = 0;
    }

    "RFC 7307" {
        INVALID_TOPOLOGY_ID = 0x31, "Invalid Topology ID", E = 0, F = 0;
    }

    "RFC 7708" {
        VCCV_TYPE_ERROR = 0x35, "VCCV Type Error", E = 0, F = 0;
    }

    "RFC 8223" {
        SESSION_REJECTED_TARGETED_APPLICATION = 0x4C, "Session Rejected/Targeted Application Capability Mismatch", E = 1, F = 0;
    }

    "RFC 7275" {
        UNKNOWN_ICCP_RG = 0x0001_0001, "Unknown ICCP RG", E = 0, F = 0;
        ICCP_CONNECTION_COUNT_EXCEEDED = 0x0001_0002, "ICCP Connection Count Exceeded", E = 0, F = 0;
        ICCP_APPLICATION_COUNT_EXCEEDED = 0x0001_0003, "ICCP Application Connection Count Exceeded", E = 0, F = 0;
        ICCP_APPLICATION_NOT_IN_RG = 0x0001_0004, "ICCP Application Not in RG", E = 0, F = 0;
        INCOMPATIBLE_ICCP_VERSION = 0x0001_0005, "Incompatible ICCP Protocol Version", E = 0, F = 0;
        ICCP_REJECTED_MESSAGE = 0x0001_0006, "ICCP Rejected Message", E = 0, F = 0;
        ICCP_ADMINISTRATIVELY_DISABLED = 0x0001_0007, "ICCP Administratively Disabled", E = 0, F = 0;
        ICCP_RG_REMOVED = 0x0001_0010, "ICCP RG Removed", E = 0, F = 0;
        ICCP_APPLICATION_REMOVED = 0x0001_0011, "ICCP Application Removed from RG", E = 0, F = 0;
    }

    "RFC 6575" {
        IP_ADDRESS_OF_CE = 0x2C, "IP Address of CE", E = 0, F = 0;
        IP_ADDRESS_TYPE_MISMATCH = 0x4A, "IP Address Type Mismatch", E = 0, F = 0;
        WRONG_IP_ADDRESS_TYPE = 0x4B, "Wrong IP Address Type", E = 0, F = 0;
    }

    "RFC 6074" {
        BOUND_TO_DIFFERENT_CIRCUIT = 0x2D, "Attachment Circuit Bound to Different Remote Attachment Circuit", E = 0, F = 0;
        BOUND_TO_DIFFERENT_PE = 0x30, "Attachment Circuit Bound to Different PE", E = 0, F = 0;
    }

    "RFC 8320" {
        MRT_WITHOUT_MT_CAPABILITY = 0x34, "MRT Capability Negotiated without MT Capability", E = 0, F = 0;
    }

    "RFC 7267" {
        BANDWIDTH_RESOURCES_UNAVAILABLE = 0x37, "Bandwidth Resources Unavailable", E = 0, F = 0;
        PW_RESOURCES_UNAVAILABLE = 0x38, "Resources Unavailable", E = 0, F = 0;
        AII_UNREACHABLE = 0x39, "AII Unreachable", E = 0, F = 0;
    }

    "RFC 7965" {
        SUGGESTED_TUNNEL_REJECTED = 0x3B, "Reject - Unable to Use the Suggested Tunnel/LSPs", E = 1, F = 0;
        C_OR_S_BIT_UNKNOWN = 0x3C, "The C-Bit or S-Bit Unknown", E = 1, F = 0;
    }

    // The registry gives these no E bit.
    "RFC 3475" {
        INVALID_SNP_ID = 0x0400_0009, "Invalid SNP ID", E = 0, F = 0;
        CALLING_PARTY_BUSY = 0x0400_000A, "Calling Party Busy", E = 0, F = 0;
        UNAVAILABLE_SNP_ID = 0x0400_000B, "Unavailable SNP ID", E = 0, F = 0;
        INVALID_SNPP_ID = 0x0400_000C, "Invalid SNPP ID", E = 0, F = 0;
        UNAVAILABLE_SNPP_ID = 0x0400_000D, "Unavailable SNPP ID", E = 0, F = 0;
        FAILED_TO_CREATE_SNC = 0x0400_000E, "Failed to Create SNC", E = 0, F = 0;
        FAILED_TO_ESTABLISH_LC = 0x0400_000F, "Failed to Establish LC", E = 0, F = 0;
        INVALID_A_END_USER_NAME = 0x0400_0010, "Invalid A End-User Name", E = 0, F = 0;
        INVALID_Z_END_USER_NAME = 0x0400_0011, "Invalid Z End-User Name", E = 0, F = 0;
        INVALID_COS = 0x0400_0012, "Invalid CoS", E = 0, F = 0;
        UNAVAILABLE_COS = 0x0400_0013, "Unavailable CoS", E = 0, F = 0;
        INVALID_GOS = 0x0400_0014, "Invalid GoS", E = 0, F = 0;
        UNAVAILABLE_GOS = 0x0400_0015, "Unavailable GoS", E = 0, F = 0;
        FAILED_SECURITY_CHECK = 0x0400_0016, "Failed Security Check", E = 0, F = 0;
        CALL_TIMEOUT = 0x0400_0017, "Timeout", E = 0, F = 0;
        INVALID_CALL_NAME = 0x0400_0018, "Invalid Call Name", E = 0, F = 0;
        FAILED_TO_RELEASE_SNC = 0x0400_0019, "Failed to Release SNC", E = 0, F = 0;
        FAILED_TO_FREE_LC = 0x0400_001A, "Failed to Free LC", E = 0, F = 0;
    }

    "IANA" {
        UNKNOWN_VPN_ID = 0x2000_0000, "Unknown VPN ID", E = 0, F = 0;
    }

    "RFC 4906" {
        MARTINI_ILLEGAL_C_BIT = 0x2000_0001, "Illegal C-Bit", E = 0, F = 0;
        MARTINI_WRONG_C_BIT = 0x2000_0002, "Wrong C-Bit", E = 0, F = 0;
    }

    "RFC 7796" {
        E_TREE_VLAN_MAPPING_NOT_SUPPORTED = 0x2000_0003, "E-Tree VLAN Mapping Not Supported", E = 1, F = 0;
        LEAF_TO_LEAF_PW_RELEASED = 0x2000_0004, "Leaf-to-Leaf PW Released", E = 0, F = 0;
    }

    // The numbers are this crate's choice.
    "draft-ietf-mpls-lsp-query-09" {
        NO_LSP_TO_QUERY = 0x0400_0040, "No LSP to query", E = 1, F = 0;
        AMBIGUOUS_LABEL_VALUE = 0x0400_0041, "Ambiguous label value", E = 1, F = 0;
        PAYLOAD_QUERY_TLV_REQUIRED = 0x0400_0042, "Payload Query TLV Required", E = 1, F = 0;
        MESSAGE_SPACE_EXHAUSTED = 0x0400_0043, "Message space exhausted", E = 1, F = 0;
    }
}

impl StatusCode {
    /// Draft-00's Bad Constraint-Based Routing TLV: `0x0400_0001`.
    pub const DRAFT_00_BAD_CR_TLV: Self = Self(0x0400_0001);
    /// Draft-00's Service Class Unavailable: `0x0400_0006`.
    pub const DRAFT_00_SERVICE_CLASS_UNAVAILABLE: Self = Self(0x0400_0006);
    /// Draft-00's Traffic Parameters Unavailable: `0x0400_0007`.
    pub const DRAFT_00_TRAFFIC_PARAMETERS_UNAVAILABLE: Self = Self(0x0400_0007);

    /// The largest code that 30 bits hold.
    pub(crate) const MAX: u32 = 0x3FFF_FFFF;

    /// Whether its specification sends it with the E bit set, which ends the session.
    pub const fn is_fatal(self) -> bool {
        self.default_bits().0
    }

    /// The code, the E bit and the F bit of a status word.
    pub(crate) const fn from_word(word: u32) -> (Self, bool, bool) {
        (Self(word & Self::MAX), word >> 31 != 0, word >> 30 & 1 != 0)
    }

    pub(crate) fn to_word(self, fatal: bool, forward: bool) -> Result<u32, BuildError> {
        Ok(u32::from(fatal) << 31
            | u32::from(forward) << 30
            | fit("a status code", self.0, Self::MAX)?)
    }

    /// Its name where draft-00 is spoken.
    pub(crate) const fn draft_00_name(self) -> Option<&'static str> {
        match self {
            Self::DRAFT_00_BAD_CR_TLV => Some("Bad Constraint-Based Routing TLV"),
            Self::DRAFT_00_SERVICE_CLASS_UNAVAILABLE => Some("Service Class Unavailable"),
            Self::DRAFT_00_TRAFFIC_PARAMETERS_UNAVAILABLE => Some("Traffic Parameters Unavailable"),
            Self::MODIFY_REQUEST_NOT_SUPPORTED => None,
            _ => self.name(),
        }
    }
}
