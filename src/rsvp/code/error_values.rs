//! The table of error values.

use super::error_code::{ErrorCode, ErrorValue};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

macro_rules! error_values {
    ($($code:ident { $($constant:ident = $value:literal, $text:literal, $spec:literal;)+ })+) => {
        impl ErrorValue {
            $($(
                #[doc = concat!("Value ", $value, " of [`ErrorCode::", stringify!($code), "`]: ", $text, " (", $spec, ").")]
                pub const $constant: Self = Self::new(ErrorCode::$code, $value);
            )+)+

            /// The value's name, if this crate knows one.
            #[inline]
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
        REVERSE_LSP_FAILURE = 6, "reverse LSP failure", "RFC 7551";
    }
    POLICY_CONTROL_FAILURE {
        POLICY_INFORMATION = 0, "information reporting", "RFC 2750";
        POLICY_WARNING = 1, "warning", "RFC 2750";
        POLICY_REASON_UNKNOWN = 2, "reason unknown", "RFC 2750";
        GENERIC_POLICY_REJECTION = 3, "generic policy rejection", "RFC 2750";
        QUOTA_VIOLATION = 4, "quota or accounting violation", "RFC 2750";
        FLOW_PREEMPTED = 5, "flow was preempted", "RFC 2750";
        POLICY_EXPIRED = 6, "policy expired", "RFC 2750";
        POLICY_REPLACED = 7, "policy data replaced", "RFC 2750";
        POLICIES_NOT_MERGED = 8, "policies could not be merged", "RFC 2750";
        PDP_DOWN = 9, "PDP down", "RFC 2750";
        THIRD_PARTY_UNAVAILABLE = 10, "third party server unavailable", "RFC 2750";
        BAD_POLICY_DATA = 11, "POLICY_DATA object has bad syntax", "RFC 2750";
        POLICY_DATA_INTEGRITY = 12, "POLICY_DATA object failed integrity check", "RFC 2750";
        BAD_POLICY_ELEMENT = 13, "POLICY_ELEMENT object has bad syntax", "RFC 2750";
        POLICY_ELEMENT_MISSING = 14, "mandatory policy element missing", "RFC 2750";
        PEP_OUT_OF_RESOURCES = 15, "PEP out of resources", "RFC 2750";
        PDP_BAD_OBJECTS = 16, "PDP encountered bad RSVP objects or syntax", "RFC 2750";
        SERVICE_TYPE_REJECTED = 17, "service type was rejected", "RFC 2750";
        STYLE_REJECTED = 18, "reservation style was rejected", "RFC 2750";
        FLOWSPEC_REJECTED = 19, "flowspec was rejected", "RFC 2750";
        HARD_PREEMPTED = 20, "hard preempted", "RFC 4872";
        SRLG_RECORDING_REJECTED = 21, "SRLG recording rejected", "RFC 8001";
        UNAUTHORIZED_SENDER = 100, "unauthorized sender", "RFC 3476";
        UNAUTHORIZED_RECEIVER = 101, "unauthorized receiver", "RFC 3476";
        PARTIAL_PREEMPTION = 102, "partial preemption", "RFC 4495";
        INTER_DOMAIN_POLICY_FAILURE = 103, "inter-domain policy failure", "RFC 5151";
        INTER_DOMAIN_EXPLICIT_ROUTE_REJECTED = 104, "inter-domain explicit route rejected", "RFC 5151";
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
        REROUTING_LIMIT_EXCEEDED = 22, "re-routing limit exceeded", "RFC 4920";
        UNABLE_TO_BRANCH = 23, "unable to branch", "RFC 4875";
        UNSUPPORTED_LSP_INTEGRITY = 24, "unsupported LSP integrity", "RFC 4875";
        REMERGE_DETECTED = 25, "P2MP re-merge detected", "RFC 4875";
        REMERGE_PARAMETER_MISMATCH = 26, "P2MP re-merge parameter mismatch", "RFC 4875";
        ERO_RESULTED_IN_REMERGE = 27, "ERO resulted in re-merge", "RFC 4875";
        CONTIGUOUS_LSP_TYPE_NOT_SUPPORTED = 28, "contiguous LSP type not supported", "RFC 5151";
        ERO_CONFLICTS_WITH_METHOD = 29, "ERO conflicts with inter-domain signaling method", "RFC 5151";
        STITCHING_UNSUPPORTED = 30, "stitching unsupported", "RFC 5150";
        UNKNOWN_PCE_ID = 31, "unknown PCE-ID for PKS expansion", "RFC 5553";
        UNREACHABLE_PCE = 32, "unreachable PCE for PKS expansion", "RFC 5553";
        UNKNOWN_PATH_KEY = 33, "unknown path key for PKS expansion", "RFC 5553";
        ERO_TOO_LARGE = 34, "ERO too large for MTU", "RFC 5553";
        UNKNOWN_ENDPOINT = 35, "unknown endpoint", "RFC 6005";
        UNSUPPORTED_DIVERSITY_IDENTIFIER_TYPE = 36, "unsupported diversity identifier type", "RFC 8390";
        UNSUPPORTED_EXCLUSION_TYPE = 64, "unsupported exclude route subobject type", "RFC 4874";
        INCONSISTENT_SUBOBJECT = 65, "inconsistent subobject", "RFC 4874";
        LOCAL_NODE_EXCLUDED = 66, "local node in exclude route", "RFC 4874";
        ROUTE_BLOCKED_BY_EXCLUSION = 67, "route blocked by exclude route", "RFC 4874";
        XRO_TOO_COMPLEX = 68, "XRO too complex", "RFC 4874";
        EXRS_TOO_COMPLEX = 69, "EXRS too complex", "RFC 4874";
        TE_LINK_LABEL_USAGE_FAILURE = 70, "TE link label usage failure", "RFC 8577";
        LABEL_STACK_IMPOSITION_FAILURE = 71, "label stack imposition failure", "RFC 8577";
        DIVERSITY_NOT_AVAILABLE = 100, "diversity not available", "RFC 3476";
        SERVICE_LEVEL_NOT_AVAILABLE = 101, "service level not available", "RFC 3476";
        INVALID_CONNECTION_ID = 102, "invalid/unknown connection ID", "RFC 3476";
        NO_ROUTE_TO_SOURCE = 103, "no route available toward source", "RFC 3474";
        UNACCEPTABLE_INTERFACE_ID = 104, "unacceptable interface ID", "RFC 3474";
        INVALID_CALL_ID = 105, "invalid/unknown call ID", "RFC 3474";
        INVALID_SPC_INTERFACE = 106, "invalid SPC interface ID/label", "RFC 3474";
        UNSUPPORTED_WAVELENGTH_SYMMETRY = 107, "unsupported WavelengthSelection symmetry value", "RFC 7689";
        UNSUPPORTED_WAVELENGTH_ASSIGNMENT = 108, "unsupported wavelength assignment value", "RFC 7689";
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
        NO_OOB_MAPPING_RECEIVED = 12, "no OOB mapping received", "RFC 6511";
        PREFERABLE_TREE_EXISTS = 13, "preferable P2MP-TE tree exists", "RFC 8149";
        XRO_LSP_UNKNOWN = 14, "route of XRO LSP identifier unknown", "RFC 8390";
        EXCLUSION_NOT_SATISFIED = 15, "failed to satisfy exclude route", "RFC 8390";
        COMPLIANT_PATH_EXISTS = 16, "compliant path exists", "RFC 8390";
        SHARED_RESOURCES_UNAVAILABLE = 17, "shared resources unavailable", "RFC 9270";
        SHARED_RESOURCES_AVAILABLE = 18, "shared resources available", "RFC 9270";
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
    CALL_MANAGEMENT {
        CALL_ID_CONTENTION = 1, "call ID contention", "RFC 4974";
        CONNECTIONS_STILL_EXIST = 2, "connections still exist", "RFC 4974";
        UNKNOWN_CALL_ID = 3, "unknown call ID", "RFC 4974";
        DUPLICATE_CALL = 4, "duplicate call", "RFC 4974";
    }
    USER_ERROR_SPEC {
        SEE_USER_ERROR_SPEC = 0, "further details in USER_ERROR_SPEC", "RFC 5284";
    }
    REROUTE {
        REROUTE_REQUEST = 0, "generic LSP reroute request", "RFC 5710";
        SOFT_PREEMPTION = 1, "reroute request soft preemption", "RFC 5712";
    }
    HANDOVER_FAILURE {
        CROSS_CONNECTION_MISMATCH = 1, "cross-connection mismatch", "RFC 5852";
        OTHER_HANDOVER_FAILURE = 2, "other failure", "RFC 5852";
    }
    RSVP_OVER_MPLS_PROBLEM {
        HOP_UNREACHABLE_ACROSS_VPN = 1, "RSVP_HOP not reachable across VPN", "RFC 6016";
    }
    LSP_HIERARCHY_ISSUE {
        LINK_ADVERTISEMENT_NOT_SUPPORTED = 1, "link advertisement not supported", "RFC 6107";
        LINK_ADVERTISEMENT_NOT_ALLOWED = 2, "link advertisement not allowed by policy", "RFC 6107";
        TE_LINK_CREATION_NOT_SUPPORTED = 3, "TE link creation not supported", "RFC 6107";
        TE_LINK_CREATION_NOT_ALLOWED = 4, "TE link creation not allowed by policy", "RFC 6107";
        ROUTING_ADJACENCY_CREATION_NOT_SUPPORTED = 5, "routing adjacency creation not supported", "RFC 6107";
        ROUTING_ADJACENCY_CREATION_NOT_ALLOWED = 6, "routing adjacency creation not allowed by policy", "RFC 6107";
        BUNDLE_CREATION_NOT_SUPPORTED = 7, "bundle creation not supported", "RFC 6107";
        BUNDLE_CREATION_NOT_ALLOWED = 8, "bundle creation not allowed by policy", "RFC 6107";
        HIERARCHICAL_LSP_NOT_SUPPORTED = 9, "hierarchical LSP not supported", "RFC 6107";
        LSP_STITCHING_NOT_SUPPORTED = 10, "LSP stitching not supported", "RFC 6107";
        LINK_ADDRESS_NOT_SUPPORTED = 11, "link address type or family not supported", "RFC 6107";
        IGP_INSTANCE_UNKNOWN = 12, "IGP instance unknown", "RFC 6107";
        IGP_INSTANCE_ADVERTISEMENT_NOT_ALLOWED = 13, "IGP instance advertisement not allowed by policy", "RFC 6107";
        COMPONENT_LINK_IDENTIFIER_NOT_VALID = 14, "component link identifier not valid", "RFC 6107";
        UNSUPPORTED_COMPONENT_FAMILY = 15, "unsupported component link identifier address family", "RFC 6107";
        COMPONENT_LINK_IDENTIFIER_MISSING = 16, "component link identifier missing", "RFC 6107";
    }
    VCAT_CALL_MANAGEMENT {
        VCG_SIGNAL_TYPE_NOT_SUPPORTED = 1, "VCG signal type not supported", "RFC 6344";
        LCAS_OPTION_NOT_SUPPORTED = 2, "LCAS option not supported", "RFC 6344";
        TOO_MANY_VCGS = 3, "max number of VCGs exceeded", "RFC 6344";
        TOO_MANY_VCG_MEMBERS = 4, "max number of VCG members exceeded", "RFC 6344";
        LSP_INCOMPATIBLE_WITH_VCAT = 5, "LSP type incompatible with VCAT call", "RFC 6344";
        UNKNOWN_LCR = 6, "unknown LCR (LCAS required) value", "RFC 6344";
        UNKNOWN_VCAT_ACTION = 7, "unknown or unsupported ACTION", "RFC 6344";
    }
    OAM_PROBLEM {
        MEP_ESTABLISHMENT_NOT_SUPPORTED = 1, "MEP establishment not supported", "RFC 7260";
        MIP_ESTABLISHMENT_NOT_SUPPORTED = 2, "MIP establishment not supported", "RFC 7260";
        UNSUPPORTED_OAM_TYPE = 3, "unsupported OAM type", "RFC 7260";
        OAM_CONFIGURATION_ERROR = 4, "configuration error", "RFC 7260";
        OAM_TYPE_MISMATCH = 5, "OAM type mismatch", "RFC 7260";
        UNSUPPORTED_OAM_FUNCTION = 6, "unsupported OAM function", "RFC 7260";
        UNSUPPORTED_OAM_VERSION = 7, "unsupported OAM version", "RFC 7369";
        UNSUPPORTED_MD_LEVEL = 8, "unsupported MD level", "RFC 7369";
        UNKNOWN_MD_NAME_FORMAT = 9, "unknown MD name format", "RFC 7369";
        UNKNOWN_MA_NAME_FORMAT = 10, "unknown MA name format", "RFC 7369";
        OAM_NAME_LENGTH = 11, "name length problem", "RFC 7369";
        UNSUPPORTED_CC_INTERVAL = 12, "unsupported CC interval", "RFC 7369";
        UNSUPPORTED_BFD_VERSION = 13, "unsupported BFD version", "RFC 7487";
        UNSUPPORTED_BFD_ENCAPSULATION_FORMAT = 14, "unsupported BFD encapsulation format", "RFC 7487";
        UNSUPPORTED_BFD_AUTHENTICATION_TYPE = 15, "unsupported BFD authentication type", "RFC 7487";
        BFD_KEY_ID_MISMATCH = 16, "mismatch of BFD authentication key ID", "RFC 7487";
        UNSUPPORTED_TIMESTAMP_FORMAT = 17, "unsupported timestamp format", "RFC 7487";
        UNSUPPORTED_DELAY_MODE = 18, "unsupported delay mode", "RFC 7487";
        UNSUPPORTED_LOSS_MODE = 19, "unsupported loss mode", "RFC 7487";
        DELAY_VARIATION_UNSUPPORTED = 20, "delay variation unsupported", "RFC 7487";
        DYADIC_MODE_UNSUPPORTED = 21, "dyadic mode unsupported", "RFC 7487";
        LOOPBACK_MODE_UNSUPPORTED = 22, "loopback mode unsupported", "RFC 7487";
        COMBINED_MODE_UNSUPPORTED = 23, "combined mode unsupported", "RFC 7487";
        FAULT_MANAGEMENT_SIGNALING_UNSUPPORTED = 24, "fault management signaling unsupported", "RFC 7487";
        NO_FAULT_MANAGEMENT_ASSOCIATION = 25, "unable to create fault management association", "RFC 7487";
        LOCK_FAILURE = 26, "lock failure", "RFC 7571";
        UNLOCK_FAILURE = 27, "unlock failure", "RFC 7571";
        LOOPBACK_FAILURE = 28, "loopback failure", "RFC 7571";
        EXIT_LOOPBACK_FAILURE = 29, "exit loopback failure", "RFC 7571";
    }
    BYPASS_ASSIGNMENT_ERROR {
        BYPASS_ASSIGNMENT_UNUSABLE = 0, "bypass assignment cannot be used", "RFC 8271";
        BYPASS_TUNNEL_NOT_FOUND = 1, "bypass tunnel not found", "RFC 8271";
        ONE_TO_ONE_BYPASS_IN_USE = 2, "one-to-one bypass already in-use", "RFC 8271";
    }
}
