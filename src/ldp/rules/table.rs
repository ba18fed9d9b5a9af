//! The table of rules. Each has its code in the file of its family, and its inputs in
//! `testdata/rules-ldp.tsv`.

use super::weight::{NOTE, WARNING, Weight, dropped, refused, unknown};
use crate::ldp::code::status::StatusCode;
use crate::wire::rules;

rules! {
    /// A rule of LDP that can be checked on one PDU; see [`Pdu::violations`](crate::ldp::Pdu::violations).
    ///
    /// ```
    /// use mpls_wire::{Level, ldp::Rule};
    ///
    /// let rule: Rule = "ldp-fec-one-element".parse()?;
    /// assert_eq!(rule, Rule::FEC_ONE_ELEMENT);
    /// assert_eq!((rule.level(), rule.spec()), (Level::Warning, "RFC 5036 3.4.1"));
    /// # Ok::<(), mpls_wire::UnknownRule>(())
    /// ```
    pub struct Rule;

    VERSION = "ldp-version", refused(StatusCode::BAD_PROTOCOL_VERSION), "RFC 5036 3.5.1.2.1",
        "A PDU has version 1.";
    PDU_LENGTH = "ldp-pdu-length", refused(StatusCode::BAD_PDU_LENGTH), "RFC 5036 3.5.1.2.1",
        "A PDU's length is at least 14.";
    PDU_TRUNCATED = "ldp-pdu-truncated", refused(StatusCode::BAD_PDU_LENGTH), "RFC 5036 3.1",
        "A PDU has just the bytes that its length says.";
    MESSAGE_LENGTH = "ldp-message-length", refused(StatusCode::BAD_MESSAGE_LENGTH), "RFC 5036 3.5.1.2.1",
        "A message holds its ID and ends within its PDU.";
    TLV_LENGTH = "ldp-tlv-length", refused(StatusCode::BAD_TLV_LENGTH), "RFC 5036 3.5.1.2.2",
        "A TLV ends within its message.";
    TLV_VALUE = "ldp-tlv-value", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 5036 3.5.1.2.2",
        "A TLV's value has the length and layout of its type.";
    IGNORED_TLV_MALFORMED = "ldp-ignored-tlv-malformed", WARNING, "RFC 5036 3.5.1.2.2",
        "A TLV is well formed even where a receiver has to ignore it.";
    TLV_MISSING = "ldp-tlv-missing", refused(StatusCode::MISSING_MESSAGE_PARAMETERS), "RFC 5036 3.5.1.2.1",
        "A message has all of its mandatory TLVs.";
    UNKNOWN_MESSAGE = "ldp-unknown-message", unknown(StatusCode::UNKNOWN_MESSAGE_TYPE), "RFC 5036 3.5.1.2.1",
        "The type of a message is one that the receiver knows.";
    UNKNOWN_TLV = "ldp-unknown-tlv", unknown(StatusCode::UNKNOWN_TLV), "RFC 5036 3.5.1.2.2",
        "The type of a TLV is one that the receiver knows.";
    UNKNOWN_FEC = "ldp-unknown-fec", unknown(StatusCode::UNKNOWN_FEC), "RFC 5036 3.4.1.1",
        "The type of a FEC element is one that the receiver knows.";
    FEC_TYPE_UNASSIGNED = "ldp-fec-type-unassigned", refused(StatusCode::UNKNOWN_FEC), "RFC 5036 3.4.1.1",
        "A FEC element's type is assigned or private.";
    UNKNOWN_ADDRESS_FAMILY = "ldp-unknown-address-family", unknown(StatusCode::UNSUPPORTED_ADDRESS_FAMILY), "RFC 5036 3.4.1.1",
        "An address family is one that the receiver knows.";
    ADDRESS_FAMILY_UNASSIGNED = "ldp-address-family-unassigned", refused(StatusCode::UNSUPPORTED_ADDRESS_FAMILY), "RFC 5036 3.4.1.1",
        "An address family is an assigned one.";
    PRIVATE_OWNER = "ldp-private-owner", WARNING, "RFC 5036 3.6",
        "A private message or TLV starts with a Vendor or Experiment ID.";
    PARAMETER_ORDER = "ldp-parameter-order", WARNING, "RFC 5036 3.5",
        "Mandatory TLVs come first, in their order.";
    TLV_REPEATED = "ldp-tlv-repeated", WARNING, "RFC 5036 3.5",
        "A message has each parameter of RFC 5036 once, and one label.";
    TLV_MISPLACED = "ldp-tlv-misplaced", WARNING, "RFC 5036 3.5",
        "A TLV of RFC 5036 is in a message that has a place for it.";
    MESSAGE_U_BIT = "ldp-message-u-bit", WARNING, "RFC 5036 3.5",
        "A message of RFC 5036 has U clear.";
    TLV_BITS = "ldp-tlv-bits", WARNING, "RFC 5036 3.3",
        "A TLV whose figure in RFC 5036 shows U and F clear has them clear.";
    FEC_EMPTY = "ldp-fec-empty", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 5036 3.4.1",
        "A FEC has at least one element.";
    FEC_ONE_ELEMENT = "ldp-fec-one-element", WARNING, "RFC 5036 3.4.1",
        "Only a Label Mapping has several elements in a FEC.";
    WILDCARD_ALONE = "ldp-wildcard-alone", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 5036 3.4.1",
        "A wildcard is the only element of its FEC.";
    WILDCARD_MISPLACED = "ldp-wildcard-misplaced", WARNING, "RFC 5036 3.4.1",
        "A wildcard FEC is only in a Label Withdraw or Label Release.";
    PREFIX_LENGTH = "ldp-prefix-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 5036 2.1",
        "A prefix is no longer than an address of its family.";
    HOST_ADDRESS_LENGTH = "ldp-host-address-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 3036 3.4.1",
        "A host address has the length of its family.";
    LABEL_20_BITS = "ldp-label-20-bits", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 5036 3.4.2.1",
        "A generic label fits in 20 bits.";
    LABEL_RESERVED = "ldp-label-reserved", WARNING, "RFC 3032 2.1",
        "A mapping binds no reserved label but 0, 2 or 3.";
    ATM_LABEL_RESERVED = "ldp-atm-label-reserved", WARNING, "RFC 5036 3.4.2.2",
        "An ATM label's reserved bits are 0.";
    ATM_LABEL_V_BITS = "ldp-atm-label-v-bits", WARNING, "RFC 5036 3.4.2.2",
        "An ATM label's V bits are 0, 1 or 2.";
    ATM_LABEL_VCI = "ldp-atm-label-vci", WARNING, "RFC 5036 3.4.2.2",
        "An ATM label for a virtual path has VCI 0.";
    FRAME_RELAY_LABEL_RESERVED = "ldp-frame-relay-label-reserved", WARNING, "RFC 5036 3.4.2.3",
        "A Frame Relay label's reserved bits are 0.";
    FRAME_RELAY_LABEL_DLCI = "ldp-frame-relay-label-dlci", WARNING, "RFC 5036 3.4.2.3",
        "A DLCI has 10 or 23 bits, and fits in them.";
    PATH_VECTOR_EMPTY = "ldp-path-vector-empty", WARNING, "RFC 5036 3.4.5",
        "A path vector has at least one LSR ID.";
    PATH_VECTOR_HOP_COUNT = "ldp-path-vector-hop-count", WARNING, "RFC 5036 2.8",
        "A path vector comes with a hop count.";
    PATH_VECTOR_SENDER = "ldp-path-vector-sender", WARNING, "RFC 5036 2.8",
        "A path vector holds its sender's LSR ID.";
    STATUS_E_BIT = "ldp-status-e-bit", WARNING, "RFC 5036 3.9",
        "A status has the E bit that its code requires.";
    ABORTED_REQUEST_ID = "ldp-aborted-request-id", WARNING, "RFC 5036 3.5.9.1",
        "Label Request Aborted names the request by its message ID.";
    RETURNED_HEADER = "ldp-returned-header", WARNING, "RFC 5036 3.5.1",
        "A returned PDU or message has at least its header.";
    HELLO_RESERVED = "ldp-hello-reserved", WARNING, "RFC 5036 3.5.2",
        "A Hello's reserved flags are 0.";
    SESSION_VERSION = "ldp-session-version", refused(StatusCode::BAD_PROTOCOL_VERSION), "RFC 5036 3.5.1.2.1",
        "An Initialization proposes version 1.";
    KEEPALIVE_ZERO = "ldp-keepalive-zero", WARNING, "RFC 5036 3.5.3",
        "A proposed KeepAlive time is above 0.";
    PATH_VECTOR_LIMIT = "ldp-path-vector-limit", WARNING, "RFC 5036 3.5.3",
        "The path vector limit is 0 without loop detection.";
    SESSION_RESERVED = "ldp-session-reserved", WARNING, "RFC 5036 3.5.3",
        "The reserved bits of session parameters are 0.";
    LABEL_RANGE_EMPTY = "ldp-label-range-empty", refused(StatusCode::SESSION_REJECTED_LABEL_RANGE), "RFC 5036 3.5.3",
        "ATM or Frame Relay session parameters offer at least one label.";
    LABEL_RANGE_BOUNDS = "ldp-label-range-bounds", WARNING, "RFC 5036 3.5.3",
        "A label range's minimum is not above its maximum.";
    FRAME_RELAY_SESSION_VALUES = "ldp-frame-relay-session-values", WARNING, "RFC 5036 3.5.3",
        "Frame Relay session parameters have merge 0 or 1, and DLCIs of 10 or 23 bits.";

    UNSUPPORTED_CAPABILITY = "ldp-unsupported-capability", unknown(StatusCode::UNSUPPORTED_CAPABILITY), "RFC 5561 6",
        "A capability with U clear is one that the receiver supports.";
    CAPABILITY_REPEATED = "ldp-capability-repeated", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 5561 3",
        "A message has each capability once.";
    UNKNOWN_CAPABILITY_REPEATED = "ldp-unknown-capability-repeated", WARNING, "RFC 5561 3",
        "A message has each capability once, even one that the crate does not know.";
    CAPABILITY_F_BIT = "ldp-capability-f-bit", WARNING, "RFC 5561 3",
        "A capability has F clear.";
    CAPABILITY_S_BIT = "ldp-capability-s-bit", WARNING, "RFC 5561 6",
        "A capability in an Initialization has S set.";
    MP_CAPABILITY_RESERVED = "ldp-mp-capability-reserved", WARNING, "RFC 6388 1.1",
        "The reserved bits of the P2MP, MP2MP and MBB capabilities are 0.";
    CAPABILITY_MISPLACED = "ldp-capability-misplaced", WARNING, "RFC 5561 3",
        "A capability is only in an Initialization, a Capability message, or their answer.";
    CAPABILITY_MESSAGE_U_BIT = "ldp-capability-message-u-bit", WARNING, "RFC 5561 4",
        "A Capability message has U clear.";
    CAPABILITY_EMPTY = "ldp-capability-empty", WARNING, "RFC 5561 4",
        "A Capability message has at least one capability.";
    CAPABILITY_BACKWARD_TLV = "ldp-capability-backward-tlv", WARNING, "RFC 5561 4",
        "A Capability message has no FT Session TLV.";
    DYNAMIC_CAPABILITY_MISPLACED = "ldp-dynamic-capability-misplaced", WARNING, "RFC 5561 9",
        "Dynamic Capability Announcement is not in a Capability message.";
    DYNAMIC_CAPABILITY_U_BIT = "ldp-dynamic-capability-u-bit", WARNING, "RFC 5561 9",
        "Dynamic Capability Announcement has U set.";
    DYNAMIC_CAPABILITY_LENGTH = "ldp-dynamic-capability-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 5561 9",
        "Dynamic Capability Announcement has length 1.";
    UNSUPPORTED_CAPABILITY_E_BIT = "ldp-unsupported-capability-e-bit", WARNING, "RFC 5561 8",
        "Unsupported Capability has E clear.";
    RETURNED_CAPABILITIES = "ldp-returned-capabilities", WARNING, "RFC 5561 8",
        "Unsupported Capability returns only capabilities.";
    RETURNED_TLVS_MISPLACED = "ldp-returned-tlvs-misplaced", WARNING, "RFC 5561 8",
        "Returned TLVs are only in a Notification.";

    TYPED_WILDCARD_ALONE = "ldp-typed-wildcard-alone", WARNING, "RFC 5918 4",
        "A typed wildcard is the only element of its FEC.";
    TYPED_WILDCARD_TYPE = "ldp-typed-wildcard-type", refused(StatusCode::UNKNOWN_FEC), "RFC 5918 7",
        "A typed wildcard is not for wildcards or hosts.";
    TYPED_WILDCARD_UNSUPPORTED = "ldp-typed-wildcard-unsupported", refused(StatusCode::UNKNOWN_FEC), "RFC 5918 4",
        "A typed wildcard is for a FEC type that has one.";
    TYPED_WILDCARD_FAMILY = "ldp-typed-wildcard-family", WARNING, "RFC 5918 6",
        "A typed wildcard for prefixes names an address family.";
    TYPED_WILDCARD_LENGTH = "ldp-typed-wildcard-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 5918 6",
        "A typed wildcard for IPv4 or IPv6 prefixes has length 2.";
    TYPED_WILDCARD_MAPPING = "ldp-typed-wildcard-mapping", WARNING, "RFC 5918 4",
        "A Label Mapping has no typed wildcard, except for pseudowires.";
    TYPED_WILDCARD_CAPABILITY_BITS = "ldp-typed-wildcard-capability-bits", WARNING, "RFC 5918 5",
        "The typed wildcard capability has U and S set, and F clear.";
    TYPED_WILDCARD_CAPABILITY_MISPLACED = "ldp-typed-wildcard-capability-misplaced", WARNING, "RFC 5918 5",
        "The typed wildcard capability is only in an Initialization.";
    TYPED_WILDCARD_CAPABILITY_LENGTH = "ldp-typed-wildcard-capability-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 5918 5",
        "The typed wildcard capability has length 1.";
    UNRECOGNIZED_NOTIFICATION_BITS = "ldp-unrecognized-notification-bits", WARNING, "RFC 5919 3",
        "The Unrecognized Notification capability has U and S set, and F clear.";
    END_OF_LIB_FEC = "ldp-end-of-lib-fec", WARNING, "RFC 5919 4",
        "End-of-LIB has a FEC with a typed wildcard.";
    END_OF_LIB_BITS = "ldp-end-of-lib-bits", WARNING, "RFC 5919 4",
        "End-of-LIB has E and F clear.";
    STATE_CONTROL_BITS = "ldp-state-control-bits", WARNING, "RFC 7473 4.1",
        "State Advertisement Control has U and S set, and F clear.";
    STATE_CONTROL_EMPTY = "ldp-state-control-empty", WARNING, "RFC 7473 4.1",
        "State Advertisement Control has at least one element.";
    STATE_CONTROL_REPEATED = "ldp-state-control-repeated", WARNING, "RFC 7473 4.1",
        "State Advertisement Control names each application once.";
    STATE_CONTROL_APPLICATION = "ldp-state-control-application", WARNING, "RFC 7473 4.1",
        "A state control element names an application from 1 to 4.";
    STATE_CONTROL_ENABLE = "ldp-state-control-enable", WARNING, "RFC 7473 4.1",
        "In an Initialization, state control elements only disable.";
    STATE_CONTROL_UNUSED = "ldp-state-control-unused", WARNING, "RFC 7473 4.1",
        "A state control element's unused bits are 0.";

    TRANSPORT_ADDRESS_REPEATED = "ldp-transport-address-repeated", WARNING, "RFC 7552 6.1",
        "A Hello has at most one transport address.";
    TARGETED_HELLO_ADDRESS = "ldp-targeted-hello-address", dropped(StatusCode::MALFORMED_TLV_VALUE), "RFC 7552 6.1",
        "A Targeted Hello's IPv6 transport address is global unicast.";
    IPV6_LSR_ID = "ldp-ipv6-lsr-id", WARNING, "RFC 7552 4",
        "An LSR that speaks IPv6 has an LSR ID other than 0.";
    DUAL_STACK_PREFERENCE = "ldp-dual-stack-preference", dropped(StatusCode::TRANSPORT_CONNECTION_MISMATCH), "RFC 7552 6.1.1",
        "The transport preference is IPv4 or IPv6.";
    DUAL_STACK_PLACEMENT = "ldp-dual-stack-placement", WARNING, "RFC 7552 6.1.1",
        "The transport preference is in the first four bits.";
    DUAL_STACK_RESERVED = "ldp-dual-stack-reserved", WARNING, "RFC 7552 6.1.1",
        "The Dual-Stack capability's reserved bits are 0.";
    DUAL_STACK_BITS = "ldp-dual-stack-bits", WARNING, "RFC 7552 6.1.1",
        "The Dual-Stack capability has U set and F clear.";
    DUAL_STACK_MISPLACED = "ldp-dual-stack-misplaced", WARNING, "RFC 7552 6.1.1",
        "The Dual-Stack capability is only in a Hello.";
    DUAL_STACK_STATUS_E_BIT = "ldp-dual-stack-status-e-bit", WARNING, "RFC 7552 6.1.1",
        "The two dual-stack status codes have E set.";
    IPV4_MAPPED_ADDRESS = "ldp-ipv4-mapped-address", WARNING, "RFC 7552 7.1",
        "An Address message has no IPv4-mapped IPv6 address.";
    IPV6_BINDING = "ldp-ipv6-binding", WARNING, "RFC 7552 7.2",
        "No label is bound to a link-local or IPv4-mapped IPv6 prefix.";

    FT_SESSION_FLAGS = "ldp-ft-session-flags", WARNING, "RFC 3479 8.2",
        "An FT Session has S or C, or else L without S, A and C.";
    GRACEFUL_RESTART_FLAGS = "ldp-graceful-restart-flags", WARNING, "RFC 3478 2",
        "Graceful restart sets no FT flag but L.";
    FT_RECONNECT_ACK = "ldp-ft-reconnect-ack", WARNING, "RFC 3479 7.1",
        "An Initialization has an FT ACK just when its FT Session has R set.";
    FT_TLV_MISPLACED = "ldp-ft-tlv-misplaced", WARNING, "RFC 3479 7",
        "An FT TLV is in a message that has a place for it.";
    FT_TLV_BITS = "ldp-ft-tlv-bits", WARNING, "RFC 3479 8",
        "FT Session has only U set, and the other FT TLVs have U and F clear.";
    FT_SEQUENCE_ZERO = "ldp-ft-sequence-zero", refused(StatusCode::ZERO_FT_SEQUENCE_NUMBER), "RFC 3479 8.3",
        "An FT Protection sequence number is above 0.";
    FT_CORK_MISPLACED = "ldp-ft-cork-misplaced", refused(StatusCode::UNEXPECTED_FT_CORK), "RFC 3479 8.5",
        "An FT Cork is only in a KeepAlive.";
    FT_CORK_SEQUENCE_MISSING = "ldp-ft-cork-sequence-missing", refused(StatusCode::UNEXPECTED_FT_CORK), "RFC 3479 8.5",
        "An FT Cork comes with FT Protection or an FT ACK.";
    FT_STATUS_E_BIT = "ldp-ft-status-e-bit", WARNING, "RFC 3479 8.1",
        "An FT status has the E bit that its code requires.";

    MTU_BITS = "ldp-mtu-bits", WARNING, "RFC 3988 2.4",
        "The MTU TLV has U and F set.";
    MTU_MISPLACED = "ldp-mtu-misplaced", WARNING, "RFC 3988 2.3",
        "The MTU TLV is only in a Label Mapping.";
    ENTROPY_LABEL_BITS = "ldp-entropy-label-bits", WARNING, "RFC 6790 5.1",
        "The Entropy Label Capability has U and F set.";
    ENTROPY_LABEL_MISPLACED = "ldp-entropy-label-misplaced", WARNING, "RFC 6790 5.1",
        "The Entropy Label Capability is only in a Label Mapping.";
    ENTROPY_LABEL_LENGTH = "ldp-entropy-label-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 6790 5.1",
        "The Entropy Label Capability has length 0.";

    PW_FEC_ALONE = "ldp-pw-fec-alone", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 8077 6",
        "A pseudowire element is the only element of its FEC TLV.";
    PW_GENERIC_LABEL = "ldp-pw-generic-label", WARNING, "RFC 8077 6",
        "A pseudowire's label is a Generic Label.";
    PW_LABEL_SPACE = "ldp-pw-label-space", WARNING, "RFC 8077 4",
        "A pseudowire's label comes from the platform-wide label space, 0.";
    PW_ID_ZERO = "ldp-pw-id-zero", WARNING, "RFC 8077 6.1",
        "A PW ID is not 0.";
    PW_INFO_LENGTH = "ldp-pw-info-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 8077 6.1",
        "A pseudowire's info length is 0, or covers its whole identifiers within its FEC.";
    PW_THREE_IDENTIFIERS = "ldp-pw-three-identifiers", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 8077 6.2.2",
        "A Generalized PWid element has an AGI, an SAII and a TAII, or none of them.";
    PW_MAPPING_NAMES_ONE = "ldp-pw-mapping-names-one", WARNING, "RFC 8077 6.1",
        "A Label Mapping names one pseudowire, not a whole group.";
    PW_GROUP_MISSING = "ldp-pw-group-missing", WARNING, "RFC 8077 6.2.2",
        "A FEC 129, 130 or 132 for a whole group comes with a PW Group ID TLV.";
    PW_GROUP_PARAMETERS = "ldp-pw-group-parameters", WARNING, "RFC 8077 6.2.2",
        "A FEC 129, 130 or 132 for a whole group comes without interface parameters.";
    PW_GROUP_FEC = "ldp-pw-group-fec", WARNING, "RFC 8077 6.2.2.2",
        "The PW Group ID TLV goes only with a FEC 129, 130 or 132.";
    PW_PARAMETERS_FEC = "ldp-pw-parameters-fec", WARNING, "RFC 8077 6.2.2.1",
        "The PW Interface Parameters TLV goes only with a FEC 129, 130 or 132.";
    PW_WITHDRAW_PARAMETERS = "ldp-pw-withdraw-parameters", WARNING, "RFC 8077 6.5",
        "A pseudowire's Label Withdraw or Label Release has no interface parameters.";
    PW_GROUP_LABEL = "ldp-pw-group-label", WARNING, "RFC 8077 6.5",
        "A Label Withdraw or Label Release for a whole group of pseudowires has no label.";
    PW_MTU_MISSING = "ldp-pw-mtu-missing", WARNING, "RFC 8077 6.4",
        "The mapping of a pseudowire that carries packets gives its interface MTU.";
    PW_PARAMETER_LENGTH = "ldp-pw-parameter-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 8077 6.4",
        "An interface parameter's length counts its header, and fits its type and its list.";
    PW_DESCRIPTION_LENGTH = "ldp-pw-description-length", WARNING, "RFC 8077 6.4",
        "An interface description has at most 80 bytes.";
    PW_DESCRIPTION_UTF8 = "ldp-pw-description-utf8", WARNING, "RFC 8077 6.4",
        "An interface description is UTF-8.";
    PW_STATUS_NOTIFICATION = "ldp-pw-status-notification", WARNING, "RFC 8077 6.3.2",
        "A PW Status notification has a PW Status TLV and a pseudowire FEC.";
    PW_STATUS_CODE = "ldp-pw-status-code", WARNING, "RFC 8077 6.3.2",
        "A Notification with a PW Status TLV has the status code PW Status.";
    PW_STATUS_MISPLACED = "ldp-pw-status-misplaced", WARNING, "RFC 8077 6.3",
        "A PW Status TLV is only in a Notification or a message about a label.";
    PW_STATUS_MESSAGE_ID = "ldp-pw-status-message-id", WARNING, "RFC 8077 6.3.2",
        "A PW Status notification refers to no message: its Status has message ID 0.";
    PW_STATUS_E_BIT = "ldp-pw-status-e-bit", WARNING, "RFC 8077 8.2",
        "The status codes of pseudowires are sent with E clear.";
    PW_TLV_BITS = "ldp-pw-tlv-bits", WARNING, "RFC 8077 6",
        "PW Status has U set and F clear; the other pseudowire TLVs have both clear.";
    PW_TYPE_ZERO = "ldp-pw-type-zero", WARNING, "RFC 4446 3",
        "No pseudowire or interface parameter has type 0, nor does an attachment identifier that has a value.";
    PW_IDENTIFIER_LENGTH = "ldp-pw-identifier-length", WARNING, "RFC 4446 3.4",
        "An AGI of type 1 has 8 bytes and an AII of type 1 has 4, unless it is empty.";
    PW_OPTION_LENGTH = "ldp-pw-option-length", WARNING, "RFC 4446 3.3",
        "TDM options take 4, 8 or 12 bytes, and a fragmentation indicator at most 4.";
    FLOW_LABEL_RESERVED = "ldp-flow-label-reserved", WARNING, "RFC 6391 4.1",
        "The Flow Label parameter's reserved bits are 0.";
    PW_WILDCARD_SCOPE = "ldp-pw-wildcard-scope", WARNING, "RFC 6667 2",
        "A typed wildcard for pseudowires gives a PW type, 0x7FFF for all.";
    PW_WILDCARD_LENGTH = "ldp-pw-wildcard-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 6667 2",
        "The PW type in a typed wildcard has 2 bytes.";
    PW_WILDCARD_RESERVED = "ldp-pw-wildcard-reserved", WARNING, "RFC 6667 2",
        "The R bit of a typed wildcard for pseudowires is 0.";
    PW_WILDCARD_GROUP = "ldp-pw-wildcard-group", WARNING, "RFC 6667 2",
        "A typed wildcard for Generalized PWid elements comes without a PW Group ID TLV.";
    PW_WILDCARD_MAC_LIST = "ldp-pw-wildcard-mac-list", WARNING, "RFC 6667 3",
        "With a typed wildcard for pseudowires, the MAC List is empty.";
    MAC_LIST_BITS = "ldp-mac-list-bits", WARNING, "RFC 4762 6.2.1",
        "The MAC List TLV has U set and F clear.";
    MAC_LIST_LENGTH = "ldp-mac-list-length", WARNING, "RFC 4762 6.2.1",
        "A MAC List's length is a multiple of 6.";
    MAC_LIST_MISPLACED = "ldp-mac-list-misplaced", WARNING, "RFC 4762 6.2.1",
        "A MAC List comes in an Address Withdraw, with the FEC of its VPLS.";
    VPLS_PW_TYPE = "ldp-vpls-pw-type", WARNING, "RFC 4762 6.1.1",
        "The pseudowire of a VPLS is Ethernet or tagged Ethernet.";

    MP_FEC_ALONE = "ldp-mp-fec-alone", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 6388 2.2",
        "A multipoint element is the only element of its FEC TLV.";
    MP_ROOT_LENGTH = "ldp-mp-root-length", refused(StatusCode::UNKNOWN_FEC), "RFC 6388 2.2",
        "A root's address length is 4 for IPv4 and 16 for IPv6.";
    MP_OPAQUE_EMPTY = "ldp-mp-opaque-empty", WARNING, "RFC 6388 2.2",
        "A multipoint element has at least one opaque value.";
    MP_LSP_ID_LENGTH = "ldp-mp-lsp-id-length", WARNING, "RFC 6388 2.3.1",
        "A Generic LSP Identifier has 4 bytes.";
    MP_LABEL_SPACE = "ldp-mp-label-space", WARNING, "RFC 6388 2.4",
        "A multipoint LSP's label comes from the platform-wide label space, 0.";
    MP_WILDCARD_SCOPE = "ldp-mp-wildcard-scope", WARNING, "RFC 6388 9",
        "A typed wildcard for multipoint LSPs gives an address family.";
    MP_WILDCARD_LENGTH = "ldp-mp-wildcard-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 6388 9",
        "The address family in a typed wildcard for multipoint LSPs has 2 bytes.";
    MP_STATUS_BITS = "ldp-mp-status-bits", WARNING, "RFC 6388 5",
        "The LDP MP Status TLV has U set and F clear.";
    MP_CAPABILITY_BITS = "ldp-mp-capability-bits", WARNING, "RFC 6388 2.1",
        "The P2MP, MP2MP and MBB capabilities have U set and F clear.";
    MP_STATUS_EMPTY = "ldp-mp-status-empty", WARNING, "RFC 6388 5",
        "An LDP MP Status TLV has at least one element.";
    MP_STATUS_MISPLACED = "ldp-mp-status-misplaced", WARNING, "RFC 6388 5.2",
        "An LDP MP Status TLV stands only in a Label Mapping or a Notification.";
    MP_STATUS_NOTIFICATION = "ldp-mp-status-notification", WARNING, "RFC 6388 5.2.1",
        "In a Notification, the status code LDP MP Status and its TLV come together.";
    MP_STATUS_MESSAGE_ID = "ldp-mp-status-message-id", WARNING, "RFC 6388 5.2.1",
        "An LDP MP Status notification refers to no message: its ID and type are 0.";
    MP_STATUS_E_BIT = "ldp-mp-status-e-bit", WARNING, "RFC 6388 11",
        "The status code LDP MP Status is sent with E clear, as IANA lists it.";
    MBB_LENGTH = "ldp-mbb-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 6388 8.2",
        "A make-before-break status element has 1 byte.";
    MBB_CODE = "ldp-mbb-code", WARNING, "RFC 6388 8.4.1",
        "Make before break is a request in a Label Mapping and an ack in a Notification.";
    MBB_LSP = "ldp-mbb-lsp", WARNING, "RFC 6388 8.4.1",
        "Make before break names a P2MP or MP2MP downstream LSP, and its label.";
    IN_BAND_LAYOUT = "ldp-in-band-layout", WARNING, "RFC 6826 3",
        "A transit source or bidir value has its type's length, and a mask that fits.";
    IN_BAND_BIDIR_MP2MP = "ldp-in-band-bidir-mp2mp", WARNING, "RFC 6826 2.3",
        "A bidirectional multicast tree is carried on an MP2MP LSP.";
    VPN_IN_BAND_LAYOUT = "ldp-vpn-in-band-layout", WARNING, "RFC 7246 3",
        "A transit VPN source or bidir value has its type's length, and a mask that fits.";
    VPN_IN_BAND_TREE = "ldp-vpn-in-band-tree", WARNING, "RFC 7246 2",
        "In a VPN, a source tree is carried on a P2MP LSP and a bidirectional one on MP2MP.";

    UNKNOWN_TOPOLOGY = "ldp-unknown-topology", NOTE, "RFC 7307 3.7",
        "An MT-ID is one that RFC 7307 assigns, or an experimental one.";
    MT_WILDCARD_TOPOLOGY = "ldp-mt-wildcard-topology", WARNING, "RFC 7307 3.3",
        "A typed wildcard for MT IPv4 or MT IPv6 prefixes names a topology.";
    MT_WILDCARD_LENGTH = "ldp-mt-wildcard-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 7307 3.3",
        "The MT-ID of a typed wildcard has 2 bytes, after 2 reserved ones or none.";
    MT_CAPABILITY_BITS = "ldp-mt-capability-bits", WARNING, "RFC 7307 3.5.1",
        "The Multi-Topology capability has U set and F clear.";
    MT_CAPABILITY_EMPTY = "ldp-mt-capability-empty", WARNING, "RFC 7307 3.5.1",
        "The Multi-Topology capability has at least one element.";
    MT_CAPABILITY_WILDCARD = "ldp-mt-capability-wildcard", WARNING, "RFC 7307 3.5.1",
        "The Multi-Topology capability holds only typed wildcards for any topology.";

    UPSTREAM_CAPABILITY_BITS = "ldp-upstream-capability-bits", WARNING, "RFC 6389 3",
        "The Upstream Label Assignment capability has U set and F clear.";
    UPSTREAM_CAPABILITY_RESERVED = "ldp-upstream-capability-reserved", WARNING, "RFC 6389 3",
        "The Upstream Label Assignment capability's reserved bits are 0.";
    UPSTREAM_CAPABILITY_MISPLACED = "ldp-upstream-capability-misplaced", WARNING, "RFC 6389 3",
        "The Upstream Label Assignment capability is not in a Capability message.";
    UPSTREAM_TLV_BITS = "ldp-upstream-tlv-bits", WARNING, "RFC 6389 4",
        "An upstream-assigned label and the request for one have U and F clear.";
    UPSTREAM_TLV_MISPLACED = "ldp-upstream-tlv-misplaced", WARNING, "RFC 6389 4",
        "An upstream-assigned label, or the request for one, is in a message that has a place for it.";
    UPSTREAM_TUNNEL = "ldp-upstream-tunnel", WARNING, "RFC 6389 5",
        "A tunnel has the layout of its type, with addresses of its Interface ID's family.";
    CONTEXT_LABEL_FEC = "ldp-context-label-fec", WARNING, "RFC 6389 5",
        "A context label is only for a multipoint LSP.";
    HSMP_CAPABILITY_BITS = "ldp-hsmp-capability-bits", WARNING, "RFC 7140 3.1",
        "The HSMP capability has U set and F clear.";
    HSMP_FEC_ALONE = "ldp-hsmp-fec-alone", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 7140 3.2",
        "A hub-and-spoke element is the only element of its FEC TLV.";
    HSMP_LABEL_SPACE = "ldp-hsmp-label-space", WARNING, "RFC 7140 3.3",
        "A hub-and-spoke LSP's label comes from the platform-wide label space, 0.";
    RECURSIVE_LAYOUT = "ldp-recursive-layout", WARNING, "RFC 6512 2.1",
        "A recursive opaque value holds one multipoint element, in a VPN after its route distinguisher.";
    NODE_PROTECTION_BITS = "ldp-node-protection-bits", WARNING, "RFC 7715 5.4",
        "The Node Protection capability has U set and F clear.";
    NODE_PROTECTION_LENGTH = "ldp-node-protection-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 7715 5.4",
        "The Node Protection capability has length 2.";
    NODE_PROTECTION_RESERVED = "ldp-node-protection-reserved", WARNING, "RFC 7715 5.4",
        "The Node Protection capability's reserved bits are 0.";
    NODE_PROTECTION_LAYOUT = "ldp-node-protection-layout", WARNING, "RFC 7715 2.3",
        "A PLR or protected node status has the addresses that its family and its count say.";
    PLR_RESERVED = "ldp-plr-reserved", WARNING, "RFC 7715 2.3",
        "A PLR entry's reserved bits are 0.";
    PLR_MISPLACED = "ldp-plr-misplaced", WARNING, "RFC 7715 2.3",
        "A PLR status is in a Notification, with the FEC of its multipoint LSP.";
    PROTECTED_NODE_MISPLACED = "ldp-protected-node-misplaced", WARNING, "RFC 7715 3",
        "A protected node status is in the Label Mapping of a multipoint LSP.";

    TARGETED_APPLICATION_U_BIT = "ldp-targeted-application-u-bit", WARNING, "RFC 8223 2.1",
        "The Targeted Application capability has U set.";
    TARGETED_APPLICATION_REPEATED = "ldp-targeted-application-repeated", WARNING, "RFC 8223 2.2",
        "The Targeted Application capability names each application once.";
    TARGETED_APPLICATION_EMPTY = "ldp-targeted-application-empty", WARNING, "RFC 8223 2.2",
        "A Capability message that announces targeted applications names at least one.";
    TARGETED_APPLICATION_ENABLE = "ldp-targeted-application-enable", WARNING, "RFC 8223 2.3.1",
        "In an Initialization, each targeted application has E set.";
    QUEUE_REQUEST_BITS = "ldp-queue-request-bits", WARNING, "RFC 7032 5",
        "The Queue Request TLV has U set and F clear.";
    QUEUE_REQUEST_LENGTH = "ldp-queue-request-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 7032 5",
        "The Queue Request TLV has length 0.";
    QUEUE_REQUEST_MISPLACED = "ldp-queue-request-misplaced", WARNING, "RFC 7032 5",
        "The Queue Request TLV is only in a Label Request.";

    SWITCHING_POINT_BITS = "ldp-switching-point-bits", WARNING, "RFC 6073 7.4",
        "A switching point has U set and F clear.";
    SWITCHING_POINT_EMPTY = "ldp-switching-point-empty", WARNING, "RFC 6073 7.4",
        "A switching point has at least one sub-TLV.";
    SWITCHING_POINT_MISPLACED = "ldp-switching-point-misplaced", WARNING, "RFC 6073 7.4",
        "A switching point comes with the FEC of a pseudowire.";
    SWITCHING_POINT_REPEATED = "ldp-switching-point-repeated", WARNING, "RFC 6073 10",
        "A Notification has at most one switching point.";
    SWITCHING_POINT_LAYOUT = "ldp-switching-point-layout", WARNING, "RFC 6073 7.4.1",
        "A switching point's sub-TLV has the layout of its type.";
    SWITCHING_POINT_DESCRIPTION = "ldp-switching-point-description", WARNING, "RFC 6073 7.4.1",
        "A switching point's description is UTF-8 of at most 80 characters.";
    SWITCHING_POINT_ADDRESS = "ldp-switching-point-address", WARNING, "RFC 6073 7.4.1",
        "A switching point's L2 PW address has attachment circuit 0.";
    AGGREGATE_AII_LENGTH = "ldp-aggregate-aii-length", WARNING, "RFC 5003 3.2",
        "An AII of type 2 has 12 bytes, or 8 without its circuit, unless it is empty.";
    VCCV_GAL = "ldp-vccv-gal", WARNING, "RFC 7708 6",
        "VCCV over the GAL is offered neither with a control word nor beside VCCV over one.";
    MAC_FLUSH_BITS = "ldp-mac-flush-bits", WARNING, "RFC 7361 5.1.1",
        "The MAC Flush Parameters TLV has U and F set.";
    MAC_FLUSH_MISPLACED = "ldp-mac-flush-misplaced", WARNING, "RFC 7361 5.1.2",
        "MAC Flush Parameters come in an Address Withdraw, with the FEC of their VPLS.";
    MAC_FLUSH_SCOPE = "ldp-mac-flush-scope", WARNING, "RFC 7361 5.2",
        "A flush of customers' addresses has a B-MAC list or an I-SID list.";
    MAC_FLUSH_LISTS = "ldp-mac-flush-lists", WARNING, "RFC 7361 5.2",
        "A B-MAC list has one or more whole addresses, and an I-SID list whole I-SIDs.";
    P2MP_PW_SOURCE = "ldp-p2mp-pw-source", WARNING, "RFC 8338 3.2.1",
        "A P2MP pseudowire's SAII is of type 2, or else empty and of type 0.";
    P2MP_PW_TRANSPORT = "ldp-p2mp-pw-transport", WARNING, "RFC 8338 3.2.1",
        "A FEC 130 in a mapping names its transport LSP, and a FEC 132 never does.";
    P2MP_PW_MLDP = "ldp-p2mp-pw-mldp", WARNING, "RFC 8338 3.2.1",
        "An mLDP transport LSP is a P2MP element with an L2VPN-MCAST opaque value.";
    P2MP_PW_OPTIONAL_LAYOUT = "ldp-p2mp-pw-optional-layout", WARNING, "RFC 8338 3.2.1",
        "What follows the transport LSP in a FEC 130 is well-formed TLVs.";
    P2MP_PW_WILDCARD = "ldp-p2mp-pw-wildcard", WARNING, "RFC 8338 3.3",
        "A typed wildcard for FEC 130 or 132 gives a PW type and a tunnel type, for FEC 132 0xFF.";
    P2MP_PW_CAPABILITY_LENGTH = "ldp-p2mp-pw-capability-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 8338 4",
        "The P2MP PW capability has length 2.";
    SELECTIVE_TREE_LAYOUT = "ldp-selective-tree-layout", WARNING, "RFC 8338 3.2.1",
        "A selective tree has a source and a group, each after its length.";
    L2VPN_MULTICAST_LENGTH = "ldp-l2vpn-multicast-length", WARNING, "RFC 8338 7.3",
        "An L2VPN-MCAST opaque value has 4 bytes.";

    ICCP_GROUP_ZERO = "ldp-iccp-group-zero", WARNING, "RFC 7275 6.1.1",
        "An RG ID is not 0.";
    ICCP_TLV_BITS = "ldp-iccp-tlv-bits", WARNING, "RFC 7275 6",
        "ICCP's own parameters have U and F clear.";
    ICCP_TLV_MISPLACED = "ldp-iccp-tlv-misplaced", WARNING, "RFC 7275 6",
        "An ICC parameter is in a message that has a place for it.";
    ICCP_TLV_REPEATED = "ldp-iccp-tlv-repeated", WARNING, "RFC 7275 6",
        "An ICCP message has at most one RG ID, sender name and disconnect code.";
    ICCP_APPLICATION_TLVS = "ldp-iccp-application-tlvs", WARNING, "RFC 7275 6",
        "A message is for one application, with at most one Connect TLV, and one Disconnect TLV just when that application is removed.";
    ICCP_SENDER_NAME = "ldp-iccp-sender-name", WARNING, "RFC 7275 6.2.1",
        "A sender name is UTF-8 of at most 80 bytes, with no null at its end.";
    ICCP_DISCONNECT_U_BIT = "ldp-iccp-disconnect-u-bit", WARNING, "RFC 7275 6.3",
        "An RG Disconnect has U clear.";
    ICCP_DISCONNECT_CODE = "ldp-iccp-disconnect-code", WARNING, "RFC 7275 6.3",
        "A disconnect code says that the RG or the application was removed.";
    ICCP_NAK_MISSING = "ldp-iccp-nak-missing", WARNING, "RFC 7275 6.4",
        "An RG Notification has a NAK.";
    ICCP_NAK_CODE = "ldp-iccp-nak-code", WARNING, "RFC 7275 6.4.1",
        "A NAK has one of ICCP's seven codes of rejection.";
    ICCP_NAK_DETAILS = "ldp-iccp-nak-details", WARNING, "RFC 7275 6.4.1",
        "A NAK holds the rejected TLVs, and the requested version, that its code calls for.";

    CR_FEC_ALONE = "ldp-cr-fec-alone", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 3212 4.10",
        "A CR-LSP element is the only element of its FEC TLV.";
    CR_FEC_ONE_ELEMENT = "ldp-cr-fec-one-element", WARNING, "RFC 3212 3.2",
        "A CR-LDP Label Request has one FEC element.";
    CR_LSPID_MISSING = "ldp-cr-lspid-missing", WARNING, "RFC 3212 3.2",
        "A CR-LDP Label Request has an LSPID TLV.";
    CR_REQUEST_ID_MISSING = "ldp-cr-request-id-missing", WARNING, "RFC 3212 3.3",
        "A CR-LDP Label Mapping has the message ID of the request that it answers.";
    CR_ONE_LABEL = "ldp-cr-one-label", WARNING, "RFC 3212 3.3",
        "A CR-LDP Label Mapping has one label TLV.";
    CR_TLV_REPEATED = "ldp-cr-tlv-repeated", WARNING, "RFC 3212 3.2",
        "Each CR-LDP TLV stands at most once in a message.";
    CR_TLV_MISPLACED = "ldp-cr-tlv-misplaced", WARNING, "RFC 3212 3",
        "A CR-LDP TLV is in a message that has a place for it.";
    CR_TLV_BITS = "ldp-cr-tlv-bits", WARNING, "RFC 3212 4",
        "CR-LDP's TLVs and hops have U and F clear.";
    CR_RESERVED = "ldp-cr-reserved", WARNING, "RFC 3212 4",
        "The reserved bits of CR-LDP's TLVs and hops are 0.";
    CR_STATUS_BITS = "ldp-cr-status-bits", WARNING, "RFC 3212 3.4",
        "CR-LDP's status codes are sent with F set and E clear.";
    CR_PEAK_RATE = "ldp-cr-peak-rate", refused(StatusCode::TRAFFIC_PARAMETERS_UNAVAILABLE), "RFC 3212 4.3.2.1",
        "The peak data rate is at least the committed one.";
    CR_FREQUENCY = "ldp-cr-frequency", WARNING, "RFC 3212 4.3",
        "The frequency of Traffic Parameters is 0, 1 or 2.";
    CR_PRIORITY = "ldp-cr-priority", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 3212 4.4",
        "Setup and holding priorities run from 0 to 7.";
    ER_EMPTY = "ldp-er-empty", refused(StatusCode::BAD_EXPLICIT_ROUTING_TLV), "RFC 3212 4.8.1",
        "An explicit route has at least one hop.";
    ER_HOP_LENGTH = "ldp-er-hop-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 3212 4.7",
        "An ER-hop has the length that its type gives it.";
    ER_PREFIX_LENGTH = "ldp-er-prefix-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 3212 4.7",
        "A hop's prefix length is 1 to 32 for IPv4, and 1 to 128 for IPv6.";
    UNKNOWN_ER_HOP = "ldp-unknown-er-hop", NOTE, "RFC 3212 4.2",
        "The hops of an explicit route are of types that this crate knows.";

    DIFFSERV_MAPPING = "ldp-diffserv-mapping", refused(StatusCode::INVALID_EXP_PHB_MAPPING), "RFC 3270 6.4",
        "An E-LSP maps 1 to 8 EXP values, each once, to well-formed PHB IDs.";
    DIFFSERV_LENGTH = "ldp-diffserv-length", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 3270 6.1",
        "A Diff-Serv TLV has 4 bytes, and 4 more for each mapping that it counts.";
    DIFFSERV_IN_ANSWER = "ldp-diffserv-in-answer", refused(StatusCode::UNEXPECTED_DIFFSERV_TLV), "RFC 3270 6.4.2",
        "A Label Mapping that answers a request has no Diff-Serv TLV.";
    DIFFSERV_REPEATED = "ldp-diffserv-repeated", WARNING, "RFC 3270 6.3",
        "A message has at most one Diff-Serv TLV.";
    DIFFSERV_MISPLACED = "ldp-diffserv-misplaced", WARNING, "RFC 3270 6.3",
        "A Diff-Serv TLV is only in a Label Request, a Label Mapping or a Notification.";
    DIFFSERV_SCHEDULING_CLASS = "ldp-diffserv-scheduling-class", WARNING, "RFC 3270 6.1",
        "An L-LSP's scheduling class is a well-formed PHB ID.";
    DIFFSERV_E_LSP_LABEL = "ldp-diffserv-e-lsp-label", WARNING, "RFC 3270 8",
        "An E-LSP has no ATM or Frame Relay label.";
    DIFFSERV_RESERVED = "ldp-diffserv-reserved", WARNING, "RFC 3270 6.1",
        "The Diff-Serv TLV's reserved bits are 0.";
    DIFFSERV_BITS = "ldp-diffserv-bits", WARNING, "RFC 3270 6.5",
        "The Diff-Serv TLV has U and F clear.";
    DIFFSERV_STATUS_E_BIT = "ldp-diffserv-status-e-bit", WARNING, "RFC 3270 6.2",
        "The status codes of Diff-Serv are sent with E clear.";
    DIFFSERV_RELEASE_LABEL = "ldp-diffserv-release-label", WARNING, "RFC 3270 6.4",
        "A Label Release that rejects a mapping's Diff-Serv TLV has its label.";

    GENERALIZED_LABEL_MIXED = "ldp-generalized-label-mixed", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 3472 2.2.1",
        "A Label Mapping has a generalized label or a plain one, not both.";
    GENERALIZED_LABEL_EMPTY = "ldp-generalized-label-empty", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 3472 2.2",
        "A generalized label is not empty, except in a query or its reply.";
    GENERALIZED_REQUEST_ZERO = "ldp-generalized-request-zero", WARNING, "RFC 3471 12",
        "A Generalized Label Request's encoding and switching types are not 0.";
    GMPLS_TLV_MISPLACED = "ldp-gmpls-tlv-misplaced", WARNING, "RFC 3472 2",
        "A TLV of RFC 3472 is in a message that has a place for it.";
    SUGGESTED_LABEL_EMPTY = "ldp-suggested-label-empty", WARNING, "RFC 3472 2.4",
        "A suggested label is not empty.";
    LABEL_SET_MALFORMED = "ldp-label-set-malformed", refused(StatusCode::MALFORMED_TLV_VALUE), "RFC 3472 2.5.1",
        "A Label Set has a 4-byte header and whole subchannels.";
    LABEL_SET_SIZE = "ldp-label-set-size", WARNING, "RFC 3471 3.5.1",
        "A label set's list has at least one label, and its range has two.";
    LABEL_SET_ACTION = "ldp-label-set-action", WARNING, "RFC 3471 3.5.1",
        "A label set's action is 0 to 3.";
    LABEL_SET_TYPE = "ldp-label-set-type", WARNING, "RFC 3472 2.5",
        "A label set's label type is the type of a label TLV.";
    LABEL_SET_RESERVED = "ldp-label-set-reserved", WARNING, "RFC 3471 3.5.1",
        "A label set's reserved bits are 0.";
    LINK_PROTECTION_RESERVED = "ldp-link-protection-reserved", WARNING, "RFC 3471 7.1",
        "The Protection TLV's reserved bits are 0.";
    ADMIN_STATUS_RESERVED = "ldp-admin-status-reserved", WARNING, "RFC 3471 8.1",
        "The Admin Status TLV's reserved bits are 0.";
    INTERFACE_ID_PADDING = "ldp-interface-id-padding", WARNING, "RFC 3471 9.1.1",
        "An interface ID is padded with zeros.";
    INTERFACE_ID_DOWNSTREAM = "ldp-interface-id-downstream", WARNING, "RFC 3472 8.1.2",
        "The Interface ID of a one-way LSP names a downstream data channel.";
    ER_LABEL_FIRST = "ldp-er-label-first", refused(StatusCode::BAD_STRICT_NODE), "RFC 3472 5.1",
        "An explicit route does not start with a label hop.";
    ER_LABEL_NO_LINK = "ldp-er-label-no-link", refused(StatusCode::BAD_EXPLICIT_ROUTING_TLV), "RFC 3472 5.1",
        "A label hop follows a strict hop that names an address or an interface.";
    ER_LABEL_UPSTREAM = "ldp-er-label-upstream", refused(StatusCode::BAD_EXPLICIT_ROUTING_TLV), "RFC 3472 5.1",
        "Only a bidirectional LSP has an upstream label hop.";
    ER_LABEL_REPEATED = "ldp-er-label-repeated", refused(StatusCode::BAD_EXPLICIT_ROUTING_TLV), "RFC 3472 5.1",
        "A link has at most one label hop for each direction.";
    ER_LABEL_LOOSE = "ldp-er-label-loose", WARNING, "RFC 3471 6.1",
        "A label hop has its L bit clear.";
    ER_LABEL_BITS = "ldp-er-label-bits", WARNING, "RFC 3472 5",
        "A label hop's TLV header has U and F clear.";

    DRAFT00_ROUTE_EMPTY = "ldp-draft00-route-empty", refused(StatusCode::DRAFT_00_BAD_CR_TLV), "draft-ietf-mpls-cr-ldp-00 4.8.1",
        "A CR-TLV has at least one hop.";
    DRAFT00_HOP_LENGTH = "ldp-draft00-hop-length", refused(StatusCode::MALFORMED_TLV_VALUE), "draft-ietf-mpls-cr-ldp-00 4.2",
        "A hop's length is a multiple of 4, at least 4, and the one that its type has.";
    DRAFT00_PREFIX_LENGTH = "ldp-draft00-prefix-length", refused(StatusCode::MALFORMED_TLV_VALUE), "draft-ietf-mpls-cr-ldp-00 4.7",
        "A hop's prefix length is 1 to 32 for IPv4, and 1 to 128 for IPv6.";
    UNKNOWN_DRAFT00_HOP = "ldp-unknown-draft00-hop", NOTE, "draft-ietf-mpls-cr-ldp-00 4.2",
        "The hops of a CR-TLV are of types that this crate knows.";
    DRAFT00_RESERVED = "ldp-draft00-reserved", WARNING, "draft-ietf-mpls-cr-ldp-00 4",
        "A CR-TLV's reserved bits and its hops' padding are 0.";
    DRAFT00_PRIORITY = "ldp-draft00-priority", WARNING, "draft-ietf-mpls-cr-ldp-00 4.1",
        "Setup and holding priorities run from 0 to 4.";
    DRAFT00_BEST_EFFORT = "ldp-draft00-best-effort", WARNING, "draft-ietf-mpls-cr-ldp-00 5.1",
        "A best-effort LSP has no traffic parameter but a peak rate.";
    DRAFT00_COMMITTED_RATE = "ldp-draft00-committed-rate", WARNING, "draft-ietf-mpls-cr-ldp-00 5.2",
        "A throughput or delay sensitive LSP has a committed data rate.";
    DRAFT00_TRAFFIC_ZERO = "ldp-draft00-traffic-zero", refused(StatusCode::MALFORMED_TLV_VALUE), "draft-ietf-mpls-cr-ldp-00 5.4",
        "A traffic parameter is not 0.";
    DRAFT00_TLV_REPEATED = "ldp-draft00-tlv-repeated", WARNING, "draft-ietf-mpls-cr-ldp-00 5.4",
        "A request has one CR-TLV and one Traffic TLV, with each parameter once.";
    DRAFT00_TLV_MISPLACED = "ldp-draft00-tlv-misplaced", WARNING, "draft-ietf-mpls-cr-ldp-00 3",
        "A CR-TLV or a Traffic TLV is in a message that has a place for it.";
    DRAFT00_STATUS_E_BIT = "ldp-draft00-status-e-bit", WARNING, "draft-ietf-mpls-cr-ldp-00 3.3",
        "The status codes of CR-LDP are sent with E clear.";

    FEEDBACK_BITS = "ldp-feedback-bits", WARNING, "draft-ietf-mpls-te-feed-06 3.1",
        "The Link Feedback TLV has U and F set.";
    FEEDBACK_EMPTY = "ldp-feedback-empty", WARNING, "draft-ietf-mpls-te-feed-06 3.0",
        "Link feedback has at least one sub-TLV, except in a query or its reply.";
    FEEDBACK_LENGTH = "ldp-feedback-length", refused(StatusCode::MALFORMED_TLV_VALUE), "draft-ietf-mpls-te-feed-06 3",
        "A feedback sub-TLV fits its TLV, and holds whole addresses or eight bandwidths.";
    FEEDBACK_PADDING = "ldp-feedback-padding", WARNING, "draft-ietf-mpls-te-feed-06 3.0",
        "A feedback sub-TLV is padded to a multiple of 4 bytes.";
    FEEDBACK_ADDRESSES_REPEATED = "ldp-feedback-addresses-repeated", WARNING, "draft-ietf-mpls-te-feed-06 3.2",
        "All of a link's local addresses of one family stand in one sub-TLV.";
    FEEDBACK_MISPLACED = "ldp-feedback-misplaced", WARNING, "draft-ietf-mpls-te-feed-06 2.0",
        "Feedback goes in a mapping, notification, withdrawal, release, query or reply.";
    FLAT_FEEDBACK_LENGTH = "ldp-flat-feedback-length", refused(StatusCode::MALFORMED_TLV_VALUE), "draft-ietf-mpls-te-feed-03 3",
        "Flat feedback holds eight bandwidths and two addresses.";

    QUERY_MESSAGE_U_BIT = "ldp-query-message-u-bit", WARNING, "draft-ietf-mpls-lsp-query-09 6.1",
        "Queries and their replies are sent with U clear.";
    QUERY_TLV_BITS = "ldp-query-tlv-bits", WARNING, "draft-ietf-mpls-lsp-query-09 8",
        "The query TLVs have U and F clear.";
    QUERY_TLV_MISPLACED = "ldp-query-tlv-misplaced", WARNING, "draft-ietf-mpls-lsp-query-09 8",
        "A query TLV is in a message that has a place for it.";
    QUERY_TLV_REPEATED = "ldp-query-tlv-repeated", WARNING, "draft-ietf-mpls-lsp-query-09 6.1",
        "A message has at most one Query, Query Label and Query Merge Flags TLV.";
    QUERY_STATUS_E_BIT = "ldp-query-status-e-bit", WARNING, "draft-ietf-mpls-lsp-query-09 8.4",
        "The status codes of queries are sent with E set.";
    QUERY_RESERVED = "ldp-query-reserved", WARNING, "draft-ietf-mpls-lsp-query-09 8",
        "The reserved bits of the Query and Query Payload TLVs are 0.";
    QUERY_HOP_COUNT = "ldp-query-hop-count", refused(StatusCode::LOOP_DETECTED), "draft-ietf-mpls-lsp-query-09 6.1",
        "A query has hops left once its receiver has subtracted 1: its count is above 1.";
    QUERY_LABEL_EMPTY = "ldp-query-label-empty", WARNING, "draft-ietf-mpls-lsp-query-09 6.1",
        "A Query names its LSP by at least one label.";
    QUERY_LABEL_TYPE = "ldp-query-label-type", refused(StatusCode::MALFORMED_TLV_VALUE), "draft-ietf-mpls-lsp-query-09 8.1",
        "A Query Label TLV holds only Generalized Label TLVs.";
    QUERY_MERGE_COUNT = "ldp-query-merge-count", refused(StatusCode::MALFORMED_TLV_VALUE), "draft-ietf-mpls-lsp-query-09 8.2",
        "The number of merge flags agrees with their TLV's length.";
    QUERY_MERGE_FLAG = "ldp-query-merge-flag", WARNING, "draft-ietf-mpls-lsp-query-09 8.2",
        "A merge flag is 0, 1 or 2.";
    QUERY_PAYLOAD = "ldp-query-payload", WARNING, "draft-ietf-mpls-lsp-query-09 8.3",
        "A Query Payload holds the label stack or IP header that its identifier announces.";
    QUERY_REPLY_CONTENTS = "ldp-query-reply-contents", WARNING, "draft-ietf-mpls-lsp-query-09 7.2",
        "A reply holds the hops, labels and merge flags that its Query TLV asks for.";
    PATH_QUERY_NAMES_LSP = "ldp-path-query-names-lsp", WARNING, "Gario, 2003 A.1",
        "A Path Query has no Query Label, FEC or LSPID TLV.";
}

impl Rule {
    /// The status that a receiver answers with, if it refuses a message for this and answers.
    /// For a note, that is a receiver which does not know the element and may not skip it.
    pub fn answer(self) -> Option<StatusCode> {
        let Weight { status, is_answered, .. } = self.weight();
        is_answered.then_some(status)
    }

    /// The status of the error that a receiver refuses with, answered or not.
    pub(crate) fn status(self) -> StatusCode {
        self.weight().status
    }
}
