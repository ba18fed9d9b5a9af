//! The table of rules. Each has its code in the file of its family, and its inputs in
//! `testdata/rules-rsvp.tsv`.

use super::weight::{DROPPED, NOTE, WARNING, Weight, refused, unknown};
use crate::rsvp::code::error_code::{ErrorCode, ErrorValue};
use crate::wire::rules;

rules! {
    /// A rule of RSVP that can be checked on one message; see
    /// [`RawMessage::violations`](crate::rsvp::RawMessage::violations).
    ///
    /// ```
    /// use mpls_wire::{Level, rsvp::ErrorValue, rsvp::Rule};
    ///
    /// let rule: Rule = "rsvp-class-type-zero".parse()?;
    /// assert_eq!(rule, Rule::CLASS_TYPE_ZERO);
    /// assert_eq!((rule.level(), rule.spec()), (Level::Error, "RFC 4124 6.3"));
    /// assert_eq!(rule.answer(), Some(ErrorValue::INVALID_CLASS_TYPE));
    /// # Ok::<(), mpls_wire::UnknownRule>(())
    /// ```
    pub struct Rule;

    VERSION = "rsvp-version", DROPPED, "RFC 2205 3.1.1",
        "The version is 1.";
    MESSAGE_LENGTH = "rsvp-message-length", DROPPED, "RFC 2205 3.1.1",
        "The length is at least 8, and is that of the bytes that hold the message.";
    CHECKSUM = "rsvp-checksum", DROPPED, "RFC 2205 3.1.1",
        "The checksum matches the message, or is 0.";
    OBJECT_LENGTH = "rsvp-object-length", DROPPED, "RFC 2205 3.1.2",
        "An object's length is a multiple of 4, at least 4, and ends within its message.";
    OBJECT_VALUE = "rsvp-object-value", DROPPED, "RFC 2205 3.1.2",
        "An object's contents have the layout of its class and C-Type.";
    OBJECT_MISSING = "rsvp-object-missing", DROPPED, "RFC 2205 3.1",
        "A message has each object that its type requires.";
    UNKNOWN_MESSAGE = "rsvp-unknown-message", NOTE, "RFC 2205 3.1.1",
        "The message type is one that the crate knows.";
    UNKNOWN_CLASS = "rsvp-unknown-class", unknown(ErrorCode::UNKNOWN_OBJECT_CLASS), "RFC 2205 3.10",
        "An object that may not be skipped is of a class that the crate knows.";
    UNKNOWN_CLASS_SKIPPED = "rsvp-unknown-class-skipped", NOTE, "RFC 2205 3.10",
        "An object that may be skipped is of a class that the crate knows.";
    UNKNOWN_C_TYPE = "rsvp-unknown-c-type", unknown(ErrorCode::UNKNOWN_C_TYPE), "RFC 2205 3.10",
        "An object of a known class is of a C-Type that the crate knows.";
    STYLE_UNASSIGNED = "rsvp-style-unassigned", refused(ErrorValue::new(ErrorCode::UNKNOWN_STYLE, 0)), "RFC 2205 A.7",
        "The style is WF, FF or SE.";
    TSPEC_MALFORMED = "rsvp-tspec-malformed", refused(ErrorValue::BAD_TSPEC), "RFC 2210 3.1",
        "A SENDER_TSPEC has version 0 and lengths that agree.";
    FLOWSPEC_MALFORMED = "rsvp-flowspec-malformed", refused(ErrorValue::BAD_FLOWSPEC), "RFC 2210 3.2",
        "A FLOWSPEC has version 0 and lengths that agree.";
    ADSPEC_MALFORMED = "rsvp-adspec-malformed", refused(ErrorValue::BAD_ADSPEC), "RFC 2210 3.3",
        "An ADSPEC has version 0 and lengths that agree.";
    ERO_MALFORMED = "rsvp-ero-malformed", refused(ErrorValue::BAD_EXPLICIT_ROUTE), "RFC 3209 4.3.3",
        "An explicit route's subobjects have the right lengths, and prefixes that fit.";
    RRO_MALFORMED = "rsvp-rro-malformed", DROPPED, "RFC 3209 4.4.1",
        "A recorded route's subobjects have the right lengths, and prefixes that fit.";
    PRIORITY_RANGE = "rsvp-priority-range", DROPPED, "RFC 3209 4.7.1",
        "Setup and holding priorities are from 0 to 7.";
    SESSION_NAME_LENGTH = "rsvp-session-name-length", DROPPED, "RFC 3209 4.7.3",
        "A SESSION_ATTRIBUTE holds its fixed fields and all of its name.";
    IGNORED_OBJECT_MALFORMED = "rsvp-ignored-object-malformed", WARNING, "RFC 2205 3.1.2",
        "An object that its receiver ignores is well formed all the same.";
    OBJECT_REPEATED = "rsvp-object-repeated", WARNING, "RFC 2205 3.1",
        "An object that the grammar has once does not come twice.";
    OBJECT_MISPLACED = "rsvp-object-misplaced", WARNING, "RFC 2205 3.1",
        "A message has no object of RFC 2205 that its grammar leaves out.";
    INTEGRITY_FIRST = "rsvp-integrity-first", WARNING, "RFC 2205 3.1.3",
        "INTEGRITY comes straight after the header.";
    SENDER_DESCRIPTOR = "rsvp-sender-descriptor", WARNING, "RFC 2205 3.1.3",
        "A sender descriptor has both SENDER_TEMPLATE and SENDER_TSPEC.";
    STYLE_LAST = "rsvp-style-last", WARNING, "RFC 2205 3.1.4",
        "STYLE and then the flow descriptors end the message.";
    WILDCARD_FLOW = "rsvp-wildcard-flow", WARNING, "RFC 2205 3.1.4",
        "The WF style has one FLOWSPEC and no FILTER_SPEC.";
    FIXED_FILTER_FLOWS = "rsvp-fixed-filter-flows", WARNING, "RFC 2205 3.1.4",
        "The FF style starts with a FLOWSPEC, and each FLOWSPEC has a FILTER_SPEC after it.";
    SHARED_EXPLICIT_FLOW = "rsvp-shared-explicit-flow", WARNING, "RFC 2205 3.1.4",
        "The SE style has one FLOWSPEC and then one or more FILTER_SPECs.";
    PATH_ERR_ONE_SENDER = "rsvp-path-err-one-sender", WARNING, "RFC 2205 3.1.7",
        "A PathErr has at most one sender descriptor.";
    RESV_ERR_ONE_FLOW = "rsvp-resv-err-one-flow", WARNING, "RFC 2205 3.1.8",
        "A ResvErr has at most one flow descriptor, and no more in it than its style allows.";
    CONFIRMATION_CODE = "rsvp-confirmation-code", WARNING, "RFC 2205 3.1.9",
        "Error code 0, with value 0, is for a ResvConf and for no error message.";
    ERROR_CODE_DIRECTION = "rsvp-error-code-direction", WARNING, "RFC 2205 B",
        "Error codes 3 to 6 are for a ResvErr, and code 8 is for a PathErr.";
    ERROR_FLAGS = "rsvp-error-flags", WARNING, "RFC 2205 A.5",
        "The InPlace and NotGuilty flags are for a ResvErr.";
    SOURCE_PORT = "rsvp-source-port", WARNING, "RFC 2205 3.2",
        "A session with no destination port has senders with no source port.";
    SESSION_ZERO = "rsvp-session-zero", WARNING, "RFC 2205 A.1",
        "An IP session's destination and protocol are not 0.";
    SENDER_ZERO = "rsvp-sender-zero", WARNING, "RFC 2205 A.9",
        "An IP sender's address is not 0.";
    HOP_ADDRESS = "rsvp-hop-address", WARNING, "RFC 2205 A.2",
        "RSVP_HOP has an interface's address: not 0, a multicast or the broadcast address.";
    SCOPE_ORDER = "rsvp-scope-order", WARNING, "RFC 2205 A.6",
        "SCOPE lists its addresses in ascending order.";
    SCOPE_EMPTY = "rsvp-scope-empty", WARNING, "RFC 2205 3.4",
        "A Resv is not sent with an empty SCOPE.";
    TSPEC_TOKEN_BUCKET = "rsvp-tspec-token-bucket", WARNING, "RFC 2210 3.1",
        "A SENDER_TSPEC has a token bucket under the general service.";
    FLOWSPEC_PARAMETERS = "rsvp-flowspec-parameters", WARNING, "RFC 2210 3.2",
        "A FLOWSPEC names a service and has its token bucket, and for guaranteed its RSpec.";
    INTSERV_ONE_SERVICE = "rsvp-intserv-one-service", WARNING, "RFC 2210 2.2",
        "A FLOWSPEC or a SENDER_TSPEC is for one QoS control service.";
    TOKEN_BUCKET_NUMBERS = "rsvp-token-bucket-numbers", WARNING, "RFC 2215 3.6",
        "A token bucket's rates and size are numbers, not negative, and finite but for the peak.";
    TOKEN_BUCKET_PACKET_SIZES = "rsvp-token-bucket-packet-sizes", WARNING, "RFC 2215 3.6",
        "The minimum policed unit is at most the maximum packet size.";
    TOKEN_BUCKET_ZERO_UNIT = "rsvp-token-bucket-zero-unit", WARNING, "RFC 2210 3.1",
        "The minimum policed unit is not 0, except in GMPLS, which ignores it.";
    ADSPEC_GENERAL = "rsvp-adspec-general", WARNING, "RFC 2210 3.3.2",
        "An ADSPEC has the general fragment, with hop count, bandwidth, latency and MTU.";
    ADSPEC_ORDER = "rsvp-adspec-order", WARNING, "RFC 2210 3.3",
        "An ADSPEC's services ascend, and so do the general parameters that end a fragment.";
    ADSPEC_GUARANTEED = "rsvp-adspec-guaranteed", WARNING, "RFC 2210 3.3.3",
        "An ADSPEC's guaranteed fragment is empty, or has Ctot, Dtot, Csum and Dsum.";
    ADSPEC_BANDWIDTH = "rsvp-adspec-bandwidth", WARNING, "RFC 2215 3.3",
        "The path bandwidth is a finite number that is not negative.";
    ADSPEC_SERVICE_MTU = "rsvp-adspec-service-mtu", WARNING, "RFC 2215 3.5",
        "A service's own path MTU is at most the general one.";
    INTEGRITY_RESERVED = "rsvp-integrity-reserved", WARNING, "RFC 2747 4.1",
        "INTEGRITY's unused flags and reserved byte are 0.";
    HANDSHAKE_OBJECTS = "rsvp-handshake-objects", WARNING, "RFC 2747 4.3",
        "An integrity challenge or response has one CHALLENGE and no objects of a session, and no other message has a CHALLENGE.";
    HANDSHAKE_KEY = "rsvp-handshake-key", WARNING, "RFC 2747 4.3",
        "A response is signed with the key that its challenge names.";
    CHALLENGE_RESERVED = "rsvp-challenge-reserved", WARNING, "RFC 2747 4.3",
        "CHALLENGE's reserved bytes are 0.";
    VENDOR_ENTERPRISE_MISSING = "rsvp-vendor-enterprise-missing", WARNING, "RFC 3936 2.2",
        "A vendor-private object that may be skipped starts with an enterprise number.";
    SUBOBJECT_ENTERPRISE_MISSING = "rsvp-subobject-enterprise-missing", WARNING, "RFC 3936 2.3.1",
        "A vendor-private subobject of a route starts with an enterprise number.";
    BUNDLE_EMPTY = "rsvp-bundle-empty", DROPPED, "RFC 2961 3.2",
        "A Bundle holds at least one message.";
    BUNDLE_NESTED = "rsvp-bundle-nested", DROPPED, "RFC 2961 3.2",
        "A Bundle holds no Bundle.";
    ACK_EMPTY = "rsvp-ack-empty", DROPPED, "RFC 2961 4.4",
        "An Ack has at least one MESSAGE_ID_ACK or MESSAGE_ID_NACK.";
    SREFRESH_EMPTY = "rsvp-srefresh-empty", DROPPED, "RFC 2961 5.2",
        "An Srefresh has at least one list of message IDs.";
    MESSAGE_ID_REPEATED = "rsvp-message-id-repeated", WARNING, "RFC 2961 4.1",
        "A message has at most one MESSAGE_ID.";
    MESSAGE_ID_ORDER = "rsvp-message-id-order", WARNING, "RFC 2961 4.1",
        "Acknowledgements and then MESSAGE_ID come first, after any INTEGRITY.";
    ACK_OBJECTS = "rsvp-ack-objects", WARNING, "RFC 2961 4.4",
        "An Ack has no MESSAGE_ID, and nothing else but INTEGRITY and acknowledgements.";
    SREFRESH_OBJECTS = "rsvp-srefresh-objects", WARNING, "RFC 2961 5.2",
        "Lists of message IDs are for an Srefresh, which has no objects of a session.";
    SREFRESH_MIXED_LISTS = "rsvp-srefresh-mixed-lists", WARNING, "RFC 2961 5.2",
        "An Srefresh does not mix source lists with the other kinds.";
    MESSAGE_ID_LIST_EMPTY = "rsvp-message-id-list-empty", WARNING, "RFC 2961 5.1",
        "A list of message IDs has at least one.";
    ACK_FLAGS = "rsvp-ack-flags", WARNING, "RFC 2961 4.3",
        "An acknowledgement's undefined flags are 0.";
    MESSAGE_ID_LIST_FLAGS = "rsvp-message-id-list-flags", WARNING, "RFC 2961 5.1",
        "The undefined flags of a list of message IDs are 0.";
    LABEL_REQUEST_MISSING = "rsvp-label-request-missing", WARNING, "RFC 3209 3.1",
        "An LSP tunnel's Path has a LABEL_REQUEST.";
    TUNNEL_SENDER_MISSING = "rsvp-tunnel-sender-missing", WARNING, "RFC 3209 3.1",
        "An LSP tunnel's Path has a sender descriptor.";
    TUNNEL_OBJECT_REPEATED = "rsvp-tunnel-object-repeated", WARNING, "RFC 3209 3.1",
        "A Path has at most one LABEL_REQUEST and one SESSION_ATTRIBUTE.";
    TUNNEL_OBJECT_MISPLACED = "rsvp-tunnel-object-misplaced", WARNING, "RFC 3209 3",
        "RSVP-TE's objects are only in the messages that they are for.";
    TUNNEL_STYLE = "rsvp-tunnel-style", WARNING, "RFC 3209 3.2",
        "An LSP tunnel's Resv has the FF or the SE style.";
    LABEL_MISSING = "rsvp-label-missing", WARNING, "RFC 3209 3.2",
        "Each FILTER_SPEC of an LSP tunnel's Resv has a LABEL.";
    LABEL_REPEATED = "rsvp-label-repeated", WARNING, "RFC 3209 3.2",
        "A FILTER_SPEC has at most one LABEL.";
    FLOW_OBJECT_BEFORE_FILTER = "rsvp-flow-object-before-filter", WARNING, "RFC 3209 3",
        "LABEL and RECORD_ROUTE come after the FILTER_SPEC that they belong to.";
    LABEL_FOLLOWS_FILTER = "rsvp-label-follows-filter", WARNING, "RFC 3209 4.1",
        "A LABEL comes straight after its FILTER_SPEC.";
    LABEL_RANGE = "rsvp-label-range", WARNING, "RFC 3209 4.1",
        "A label fits a generic, an ATM or a Frame Relay label.";
    LABEL_RESERVED = "rsvp-label-reserved", WARNING, "RFC 3032 2.1",
        "A LABEL holds no reserved label but 0, 2 or 3.";
    LABEL_REQUEST_RESERVED = "rsvp-label-request-reserved", WARNING, "RFC 3209 4.2",
        "LABEL_REQUEST's reserved bits are 0.";
    LABEL_REQUEST_DLCI = "rsvp-label-request-dlci", WARNING, "RFC 3209 4.2.3",
        "A Frame Relay range has DLCIs of 10 or 23 bits, and bounds that fit.";
    ERO_EMPTY = "rsvp-ero-empty", refused(ErrorValue::BAD_EXPLICIT_ROUTE), "RFC 3209 4.3.4.1",
        "An explicit route has at least one hop.";
    ERO_FIRST_HOP_UNASSIGNED = "rsvp-ero-first-hop-unassigned", refused(ErrorValue::BAD_EXPLICIT_ROUTE), "RFC 3209 4.3.6",
        "An explicit route's first hop is of a type that is assigned or private.";
    UNKNOWN_SUBOBJECT = "rsvp-unknown-subobject", NOTE, "RFC 3209 4.3.6",
        "A route's subobjects are of types that the crate knows.";
    ERO_REPEATED = "rsvp-ero-repeated", WARNING, "RFC 3209 4.3",
        "A Path has at most one EXPLICIT_ROUTE.";
    ERO_PADDING = "rsvp-ero-padding", WARNING, "RFC 3209 4.3.3.2",
        "The last byte of an explicit route's prefix is 0.";
    RRO_REPEATED = "rsvp-rro-repeated", WARNING, "RFC 3209 4.4",
        "A Path, and each FILTER_SPEC, has at most one RECORD_ROUTE.";
    RRO_EMPTY = "rsvp-rro-empty", WARNING, "RFC 3209 4.4.1",
        "A recorded route has at least one subobject.";
    RRO_HOST_ADDRESS = "rsvp-rro-host-address", WARNING, "RFC 3209 4.4.1.1",
        "A recorded address is that of one unicast host, with a prefix length of 32 or 128.";
    RRO_LABEL_NO_NODE = "rsvp-rro-label-no-node", WARNING, "RFC 3209 4.4.3",
        "A recorded label comes after the address of its node.";
    RRO_LABEL_UPSTREAM = "rsvp-rro-label-upstream", WARNING, "RFC 3471 6.1",
        "Only a bidirectional LSP records an upstream label.";
    TUNNEL_SENDER_RESERVED = "rsvp-tunnel-sender-reserved", WARNING, "RFC 3209 4.6.2",
        "The two bytes before an LSP ID are 0.";
    SESSION_NAME_PADDING = "rsvp-session-name-padding", WARNING, "RFC 3209 4.7.3",
        "A session's name is padded with zeros.";
    HELLO_MISSING = "rsvp-hello-missing", DROPPED, "RFC 3209 5.1",
        "A Hello has a HELLO object.";
    HELLO_OBJECTS = "rsvp-hello-objects", WARNING, "RFC 3209 5.1",
        "A Hello has one HELLO and no objects of a session, and no other message has a HELLO.";
    HELLO_INSTANCE_ZERO = "rsvp-hello-instance-zero", WARNING, "RFC 3209 5.2.2",
        "A Hello's source instance is not 0.";
    CAPABILITY_MISPLACED = "rsvp-capability-misplaced", WARNING, "RFC 5063 4.2",
        "CAPABILITY goes only in a Hello.";
    CAPABILITY_REPEATED = "rsvp-capability-repeated", WARNING, "RFC 5063 4.2",
        "A Hello has at most one CAPABILITY.";
    CAPABILITY_RESERVED = "rsvp-capability-reserved", WARNING, "RFC 5063 4.2",
        "CAPABILITY's reserved bits are 0.";
    RECOVERY_PATH_DESIRED = "rsvp-recovery-path-desired", WARNING, "RFC 5063 4.4.2",
        "A Hello that asks for RecoveryPath messages has a RESTART_CAP with a recovery time.";
    RECOVERY_PATH_SREFRESH = "rsvp-recovery-path-srefresh", WARNING, "RFC 5063 5.2.1",
        "The S bit of CAPABILITY is set only with the R bit.";
    RECOVERY_PATH_LABEL = "rsvp-recovery-path-label", WARNING, "RFC 5063 4.5.1",
        "A RecoveryPath has a RECOVERY_LABEL.";
    CAPABILITY_REFRESH_REDUCTION = "rsvp-capability-refresh-reduction", WARNING, "RFC 8370 3.1",
        "A Hello with the I or the F capability has the refresh reduction flag.";
    CAPABILITY_FLOW_CONTROL = "rsvp-capability-flow-control", WARNING, "RFC 8370 4",
        "The F capability comes with the I capability.";
    USER_ERROR_MISSING = "rsvp-user-error-missing", DROPPED, "RFC 5284 4.2",
        "Error code 33 comes with a USER_ERROR_SPEC.";
    USER_ERROR_MISPLACED = "rsvp-user-error-misplaced", DROPPED, "RFC 5284 4.2",
        "USER_ERROR_SPEC is only in a PathErr, a ResvErr or a Notify.";
    USER_ERROR_SUBOBJECT = "rsvp-user-error-subobject", DROPPED, "RFC 5284 3.1",
        "A user error's subobjects have lengths of at least 4 that are multiples of 4, and fit.";
    USER_ERROR_DESCRIPTION = "rsvp-user-error-description", WARNING, "RFC 5284 3",
        "A user error's description is UTF-8, padded with zeros.";
    DIFFSERV_UNEXPECTED = "rsvp-diffserv-unexpected", refused(ErrorValue::UNEXPECTED_DIFFSERV), "RFC 3270 5.3",
        "A Path with DIFFSERV is for an LSP tunnel and has a LABEL_REQUEST.";
    DIFFSERV_MAP_COUNT = "rsvp-diffserv-map-count", refused(ErrorValue::INVALID_EXP_MAPPING), "RFC 3270 5.3",
        "An E-LSP has 0 to 8 MAP entries, as many as its count says.";
    DIFFSERV_EXP_REPEATED = "rsvp-diffserv-exp-repeated", refused(ErrorValue::INVALID_EXP_MAPPING), "RFC 3270 5.3",
        "No EXP value is mapped twice.";
    DIFFSERV_PHB_ID = "rsvp-diffserv-phb-id", refused(ErrorValue::INVALID_EXP_MAPPING), "RFC 3270 5.3",
        "Each mapped PHB ID has its unused bits clear.";
    DIFFSERV_SCHEDULING_CLASS = "rsvp-diffserv-scheduling-class", WARNING, "RFC 3270 5.2.2",
        "An L-LSP's scheduling class is a PHB ID with its unused bits clear.";
    DIFFSERV_RESERVED = "rsvp-diffserv-reserved", WARNING, "RFC 3270 5.2",
        "The reserved bits of DIFFSERV and of its MAP entries are zero.";
    DIFFSERV_REPEATED = "rsvp-diffserv-repeated", WARNING, "RFC 3270 5.1.1",
        "A Path has at most one DIFFSERV.";
    DIFFSERV_MISPLACED = "rsvp-diffserv-misplaced", WARNING, "RFC 3270 5.3",
        "DIFFSERV goes in a Path, never in a Resv.";
    CLASS_TYPE_UNEXPECTED = "rsvp-class-type-unexpected", refused(ErrorValue::UNEXPECTED_CLASS_TYPE), "RFC 4124 6.3",
        "A Path with CLASSTYPE is for an LSP tunnel and has a LABEL_REQUEST.";
    CLASS_TYPE_ZERO = "rsvp-class-type-zero", refused(ErrorValue::INVALID_CLASS_TYPE), "RFC 4124 6.3",
        "CLASSTYPE holds 1 to 7; Class-Type 0 leaves the object out.";
    CLASS_TYPE_RESERVED = "rsvp-class-type-reserved", WARNING, "RFC 4124 6.2.1",
        "The reserved bits of CLASSTYPE are zero.";
    CLASS_TYPE_REPEATED = "rsvp-class-type-repeated", WARNING, "RFC 4124 6.1.1",
        "A Path has at most one CLASSTYPE.";
    CLASS_TYPE_MISPLACED = "rsvp-class-type-misplaced", WARNING, "RFC 4124 6.3",
        "CLASSTYPE goes in a Path, never in a Resv.";
    GENERALIZED_LABEL_MIXED = "rsvp-generalized-label-mixed", DROPPED, "RFC 3473 2.3.1",
        "A Resv does not have both plain and generalized labels.";
    GENERALIZED_REQUEST_ZERO = "rsvp-generalized-request-zero", WARNING, "RFC 3471 12",
        "A generalized request has an encoding and a switching type other than 0.";
    SUGGESTED_LABEL_MALFORMED = "rsvp-suggested-label-malformed", WARNING, "RFC 3473 2.5",
        "A SUGGESTED_LABEL is a well-formed label; a receiver ignores one that is not.";
    LABEL_SET_MALFORMED = "rsvp-label-set-malformed", refused(ErrorValue::LABEL_SET), "RFC 3473 2.6.1",
        "A LABEL_SET can be read.";
    LABEL_SET_ACTION = "rsvp-label-set-action", refused(ErrorValue::LABEL_SET), "RFC 3473 2.6.1",
        "A LABEL_SET's action is a list or a range, inclusive or exclusive.";
    LABEL_SET_SIZE = "rsvp-label-set-size", refused(ErrorValue::LABEL_SET), "RFC 3473 2.6.1",
        "A LABEL_SET lists at least one label, or has both ends of a range.";
    ACCEPTABLE_LABEL_SET = "rsvp-acceptable-label-set", WARNING, "RFC 3473 4.1",
        "An ACCEPTABLE_LABEL_SET has a known action and the labels that it calls for.";
    LABEL_SET_RESERVED = "rsvp-label-set-reserved", WARNING, "RFC 3471 3.5.1",
        "The reserved bits of a label set are zero.";
    LABEL_SET_TYPE = "rsvp-label-set-type", WARNING, "RFC 3473 2.6",
        "A label set's label type is a C-Type, and so fits in 8 bits.";
    LINK_PROTECTION_RESERVED = "rsvp-link-protection-reserved", WARNING, "RFC 3471 7.1",
        "The reserved bits of a link PROTECTION are zero.";
    ADMIN_STATUS_RESERVED = "rsvp-admin-status-reserved", WARNING, "RFC 3471 8.1",
        "The unassigned bits of ADMIN_STATUS are zero.";
    NOTIFY_REFLECT = "rsvp-notify-reflect", WARNING, "RFC 3473 7.3",
        "ADMIN_STATUS in a Notify has the Reflect bit clear, unless it manages a call.";
    NOTIFY_NO_SESSION = "rsvp-notify-no-session", WARNING, "RFC 3473 4.3.1",
        "A Notify names at least one session.";
    NOTIFY_DESCRIPTOR = "rsvp-notify-descriptor", WARNING, "RFC 3473 4.3.1",
        "Each session of a Notify is followed by one sender descriptor or by flow descriptors, and none comes before.";
    NOTIFY_ADMIN_DOWNSTREAM = "rsvp-notify-admin-downstream", WARNING, "RFC 3473 4.3.1",
        "In a Notify, ADMIN_STATUS goes only with a session that is notified upstream, or with a call.";
    ERO_LABEL_FIRST = "rsvp-ero-label-first", refused(ErrorValue::BAD_STRICT_NODE), "RFC 3473 5.1.1",
        "An explicit route does not start with a label.";
    ERO_LABEL_NO_LINK = "rsvp-ero-label-no-link", refused(ErrorValue::BAD_EXPLICIT_ROUTE), "RFC 3473 5.1.1",
        "A label in an explicit route follows an address or an unnumbered interface.";
    ERO_LABEL_AFTER_LOOSE = "rsvp-ero-label-after-loose", refused(ErrorValue::BAD_EXPLICIT_ROUTE), "RFC 3473 5.1.1",
        "A label in an explicit route does not follow a loose hop.";
    ERO_LABEL_UPSTREAM = "rsvp-ero-label-upstream", refused(ErrorValue::BAD_EXPLICIT_ROUTE), "RFC 3473 5.1.1",
        "Only a bidirectional LSP has an upstream label in its explicit route.";
    ERO_LABEL_REPEATED = "rsvp-ero-label-repeated", refused(ErrorValue::BAD_EXPLICIT_ROUTE), "RFC 3473 5.1.1",
        "A link of an explicit route has at most one label for each direction.";
    ERO_LABEL_LOOSE = "rsvp-ero-label-loose", WARNING, "RFC 3471 6.1",
        "A label in an explicit route has its L bit clear.";
    INTERFACE_ID_DOWNSTREAM = "rsvp-interface-id-downstream", WARNING, "RFC 3473 8.1.2",
        "The IF_ID RSVP_HOP of a unidirectional LSP names its downstream data channel.";
    INTERFACE_ID_PADDING = "rsvp-interface-id-padding", WARNING, "RFC 3471 9.1.1",
        "An interface TLV is padded with zeros.";
    GMPLS_OBJECT_REPEATED = "rsvp-gmpls-object-repeated", WARNING, "RFC 3473 10.1",
        "PROTECTION, ADMIN_STATUS, RESTART_CAP and each kind of label of a Path come once.";
    GMPLS_OBJECT_MISPLACED = "rsvp-gmpls-object-misplaced", WARNING, "RFC 3473 10.1",
        "Each GMPLS object is in a message whose grammar has it.";
    ERO_UNNUMBERED_RESERVED = "rsvp-ero-unnumbered-reserved", WARNING, "RFC 3477 4",
        "The reserved bits of an explicit route's unnumbered hop are zero.";
    RRO_UNNUMBERED_RESERVED = "rsvp-rro-unnumbered-reserved", WARNING, "RFC 3477 5",
        "The reserved byte of a recorded route's unnumbered hop is zero.";
    UNNUMBERED_ID_ZERO = "rsvp-unnumbered-id-zero", WARNING, "RFC 3477 2",
        "An unnumbered interface has an ID other than 0.";
    TUNNEL_INTERFACE_REPEATED = "rsvp-tunnel-interface-repeated", WARNING, "RFC 6107 3.4",
        "A message has at most one LSP_TUNNEL_INTERFACE_ID of C-Type 1.";
    TUNNEL_INTERFACE_MISPLACED = "rsvp-tunnel-interface-misplaced", WARNING, "RFC 3477 3.1",
        "LSP_TUNNEL_INTERFACE_ID goes in a Path or a Resv.";
    TUNNEL_INTERFACE_RESERVED = "rsvp-tunnel-interface-reserved", WARNING, "RFC 6107 3.1.2",
        "A tunnel interface's unassigned actions, reserved bits and padding are zero.";
    TUNNEL_INTERFACE_COMPONENT = "rsvp-tunnel-interface-component", WARNING, "RFC 6107 3.3",
        "A tunnel interface that is part of a bundle names exactly one component link.";
    TUNNEL_INTERFACE_INSTANCE = "rsvp-tunnel-interface-instance", WARNING, "RFC 6107 3.4",
        "Each of a Path's tunnel interfaces is for another IGP instance.";
    TUNNEL_INTERFACE_INSTANCE_LENGTH = "rsvp-tunnel-interface-instance-length", WARNING, "RFC 6107 3.2",
        "An IGP instance has 4 bytes.";
    FRR_OBJECT_MISPLACED = "rsvp-frr-object-misplaced", WARNING, "RFC 4090 4",
        "FAST_REROUTE and DETOUR go only in a Path.";
    FRR_PRIORITY = "rsvp-frr-priority", DROPPED, "RFC 4090 4.1",
        "A backup's setup and holding priorities are 0 to 7.";
    FRR_LABEL_RECORDING = "rsvp-frr-label-recording", WARNING, "RFC 4090 5",
        "A Path that asks for local protection also asks for label recording.";
    DETOUR_EMPTY = "rsvp-detour-empty", WARNING, "RFC 4090 4.2",
        "A DETOUR has at least one pair of addresses.";
    DETOUR_FAST_REROUTE = "rsvp-detour-fast-reroute", WARNING, "RFC 4090 6.3",
        "A detour's Path has no FAST_REROUTE.";
    DETOUR_NO_ERO = "rsvp-detour-no-ero", WARNING, "RFC 4090 6.3",
        "A detour's Path has an EXPLICIT_ROUTE.";
    DETOUR_PROTECTION_DESIRED = "rsvp-detour-protection-desired", WARNING, "RFC 4090 6.3",
        "A detour's Path asks for no local, bandwidth or node protection.";
    RRO_PROTECTION_FLAGS = "rsvp-rro-protection-flags", WARNING, "RFC 4090 6",
        "A hop that records no available backup sets none of the other protection flags.";
    BYPASS_NO_NODE_ID = "rsvp-bypass-no-node-id", WARNING, "RFC 8271 4.5.1",
        "A bypass assignment comes straight after its node's ID.";
    BYPASS_NO_LABEL = "rsvp-bypass-no-label", WARNING, "RFC 8271 4.5.1",
        "A recorded label follows a bypass assignment.";
    BYPASS_IN_RESV = "rsvp-bypass-in-resv", WARNING, "RFC 8271 7.1",
        "A Resv's recorded route has no bypass assignment.";
    BYPASS_ERROR_IN_PATH_ERR = "rsvp-bypass-error-in-path-err", WARNING, "RFC 8271 7.2",
        "Error code 44 is not sent in a PathErr.";
    SUMMARY_FRR_LAYOUT = "rsvp-summary-frr-layout", WARNING, "RFC 8796 3",
        "A summary FRR association has the extended ID of its type and its source's family.";
    SUMMARY_FRR_RESERVED = "rsvp-summary-frr-reserved", WARNING, "RFC 8796 3.1",
        "B-SFRR-Ready has its reserved field and the flags of its MESSAGE_ID clear.";
    EGRESS_PROTECTION_RESERVED = "rsvp-egress-protection-reserved", WARNING, "RFC 8400 4.1",
        "The reserved bits of egress protection and of its subobjects are zero.";
    EGRESS_PROTECTION_FLAGS = "rsvp-egress-protection-flags", WARNING, "RFC 8400 5.1",
        "A Path that asks to protect its egress also asks for label recording and node protection.";
    REROUTE_IN_RESV_ERR = "rsvp-reroute-in-resv-err", WARNING, "RFC 5710 2.1",
        "A reroute request goes upstream, and so not in a ResvErr.";
    CRANKBACK_LAYOUT = "rsvp-crankback-layout", WARNING, "RFC 4920 6.2",
        "A crankback TLV has the layout of its type.";
    CRANKBACK_EXCLUSIONS = "rsvp-crankback-exclusions", WARNING, "RFC 4920 6.2",
        "Excluded nodes are addresses or node IDs, and excluded links are addresses or indexes.";
    PROTECTION_SECONDARY_WORKING = "rsvp-protection-secondary-working", WARNING, "RFC 4872 14.1",
        "A secondary LSP is a protecting one: S is not set without P.";
    PROTECTION_NOTIFICATION_BIT = "rsvp-protection-notification-bit", WARNING, "RFC 4872 14.1",
        "The N bit is set only with 1:N or 1+1 protection.";
    PROTECTION_OPERATIONAL_BIT = "rsvp-protection-operational-bit", WARNING, "RFC 4872 14.1",
        "The O bit is set only on a protecting LSP with 1:N or 1+1 protection.";
    PROTECTION_UNPROTECTED_ROLE = "rsvp-protection-unprotected-role", WARNING, "RFC 4872 11.2",
        "An unprotected LSP is neither secondary nor protecting.";
    PROTECTION_RESERVED = "rsvp-protection-reserved", WARNING, "RFC 4872 14.1",
        "The reserved bits of a recovery PROTECTION are zero.";
    PROTECTION_RESV_SECONDARY = "rsvp-protection-resv-secondary", WARNING, "RFC 4872 8.3",
        "PROTECTION in a Resv activates the LSP, so its S bit is clear.";
    PROTECTION_NO_ASSOCIATION = "rsvp-protection-no-association", WARNING, "RFC 4872 16.2",
        "A Path of a working or protecting LSP of a pair has an ASSOCIATION for recovery.";
    ASSOCIATION_SOURCE = "rsvp-association-source", WARNING, "RFC 4872 16.2",
        "The recovery association of a pair of LSPs has their sender's address as its source.";
    ASSOCIATION_OWN_LSP_ID = "rsvp-association-own-lsp-id", WARNING, "RFC 4872 11",
        "The recovery association of an unprotected or fully rerouted LSP has its own LSP ID.";
    ADMIN_LOCKOUT_REFLECT = "rsvp-admin-lockout-reflect", WARNING, "RFC 4872 13",
        "A Path that sets the Lockout bit also sets the Reflect bit.";
    PPRO_MALFORMED = "rsvp-ppro-malformed", refused(ErrorValue::BAD_PRIMARY_PATH_ROUTE), "RFC 4872 15.2",
        "A primary path route's subobjects have the right lengths, and prefixes that fit.";
    PPRO_EMPTY = "rsvp-ppro-empty", refused(ErrorValue::BAD_PRIMARY_PATH_ROUTE), "RFC 4872 15.2",
        "A primary path route has at least one hop.";
    PPRO_NOT_SECONDARY = "rsvp-ppro-not-secondary", refused(ErrorValue::PRIMARY_PATH_ROUTE_NOT_APPLICABLE), "RFC 4872 15.3",
        "A Path with a primary path route has no PROTECTION whose S bit is clear.";
    PPRO_PROTECTION_TYPE = "rsvp-ppro-protection-type", WARNING, "RFC 4872 15.3",
        "A primary path route comes with a PROTECTION for rerouting without extra traffic.";
    PPRO_MISPLACED = "rsvp-ppro-misplaced", WARNING, "RFC 4872 15.3",
        "PRIMARY_PATH_ROUTE goes only in a Path.";
    NOTIFY_SWITCHOVER_ACK = "rsvp-notify-switchover-ack", WARNING, "RFC 4872 6.2",
        "A Notify that reports an LSP failure asks to be acknowledged.";
    NOTIFY_SWITCHBACK_ACK = "rsvp-notify-switchback-ack", WARNING, "RFC 4872 12",
        "A Notify that reports an LSP as recovered asks to be acknowledged.";
    ASSOCIATION_MISPLACED = "rsvp-association-misplaced", WARNING, "RFC 6780 3",
        "ASSOCIATION goes in a Path or a Resv.";
    ASSOCIATION_EXTENDED_LENGTH = "rsvp-association-extended-length", DROPPED, "RFC 6780 4.2",
        "An extended ASSOCIATION has its global source: 16 bytes or more, 28 for IPv6.";
    ASSOCIATION_BOTH_SIDED = "rsvp-association-both-sided", WARNING, "RFC 7551 5.1",
        "A Path does not have both a single-sided and a double-sided association.";
    REVERSE_LSP_MISSING = "rsvp-reverse-lsp-missing", WARNING, "RFC 7551 5.2",
        "The Path of the node that makes a single-sided association has a REVERSE_LSP.";
    REVERSE_LSP_ASSOCIATION = "rsvp-reverse-lsp-association", WARNING, "RFC 7551 5.2",
        "A Path with a REVERSE_LSP has a single-sided association.";
    REVERSE_LSP_OBJECTS = "rsvp-reverse-lsp-objects", WARNING, "RFC 7551 4.4.2",
        "A REVERSE_LSP holds only objects that a Path may have.";
    REVERSE_LSP_MISPLACED = "rsvp-reverse-lsp-misplaced", WARNING, "RFC 7551 4.4.1",
        "REVERSE_LSP goes only in a Path.";
    ROUTE_PROTECTION_SUBOBJECT = "rsvp-route-protection-subobject", WARNING, "RFC 4873 4.1.1",
        "A protection subobject goes only in a secondary route.";
    SERO_MISPLACED = "rsvp-sero-misplaced", WARNING, "RFC 4873 7",
        "A secondary explicit route goes in a Path or a PathErr.";
    SERO_PROTECTION_RESERVED = "rsvp-sero-protection-reserved", WARNING, "RFC 4873 4.1.1",
        "A protection subobject has its L bit and its reserved bits clear.";
    SERO_ENDS = "rsvp-sero-ends", WARNING, "RFC 4873 4.2",
        "A recovery segment starts with its branch node and ends with its merge node.";
    SEGMENT_FAILURE_NO_SERO = "rsvp-segment-failure-no-sero", WARNING, "RFC 4873 4.2.1",
        "A PathErr for a failed recovery segment has the SERO of that segment.";
    SRRO_BEFORE_FILTER = "rsvp-srro-before-filter", WARNING, "RFC 4873 7",
        "In a Resv, a secondary recorded route follows the FILTER_SPEC that it is for.";
    XRO_BLOCKS_ERO = "rsvp-xro-blocks-ero", refused(ErrorValue::ROUTE_BLOCKED_BY_EXCLUSION), "RFC 4874 3.2",
        "The explicit route has no hop that the EXCLUDE_ROUTE rules out.";
    XRO_HOLDS_EXRS = "rsvp-xro-holds-exrs", WARNING, "RFC 4874 4.1",
        "An EXCLUDE_ROUTE holds no explicit exclusion route subobject.";
    EXRS_EMPTY = "rsvp-exrs-empty", WARNING, "RFC 4874 4.1",
        "An explicit exclusion route has at least one exclusion.";
    EXRS_LOOSE = "rsvp-exrs-loose", WARNING, "RFC 4874 4.1",
        "An explicit exclusion route has its own L bit clear.";
    DOMAIN_RESERVED = "rsvp-domain-reserved", WARNING, "RFC 7898 3.2",
        "The reserved bits and the padding of a 4-byte AS number or an area are zero.";
    ERO_PATH_KEY_FIRST = "rsvp-ero-path-key-first", refused(ErrorValue::BAD_INITIAL_SUBOBJECT), "RFC 5553 3.1",
        "An explicit route does not start with a path key.";
    P2MP_SESSION_RESERVED = "rsvp-p2mp-session-reserved", WARNING, "RFC 4875 19.1",
        "The reserved field of a point-to-multipoint SESSION is zero.";
    P2MP_SENDER_KIND = "rsvp-p2mp-sender-kind", WARNING, "RFC 4875 19.2",
        "A point-to-multipoint SESSION goes with senders of that kind, and no other does.";
    P2MP_ORIGINATOR = "rsvp-p2mp-originator", WARNING, "RFC 4875 5.2.1",
        "A Path's Sub-Group Originator ID is a router's: not 0, a multicast or the broadcast address.";
    S2L_NOT_P2MP = "rsvp-s2l-not-p2mp", WARNING, "RFC 4875 19.3",
        "Only a point-to-multipoint LSP has S2L_SUB_LSP objects.";
    P2MP_SERO_NO_ERO = "rsvp-p2mp-sero-no-ero", WARNING, "RFC 4875 5.2.2",
        "A Path with secondary explicit routes to leaves has an EXPLICIT_ROUTE.";
    P2MP_SERO_POSITION = "rsvp-p2mp-sero-position", WARNING, "RFC 4875 5.1",
        "A leaf's secondary explicit route follows its S2L_SUB_LSP, one for each.";
    P2MP_SERO_EMPTY = "rsvp-p2mp-sero-empty", WARNING, "RFC 4875 4.5",
        "A leaf's secondary explicit route has at least its branch node.";
    P2MP_SERO_FIRST_HOP = "rsvp-p2mp-sero-first-hop", WARNING, "RFC 4875 4.5",
        "A leaf's secondary explicit route starts with a node.";
    S2L_BEFORE_FILTER = "rsvp-s2l-before-filter", WARNING, "RFC 4875 6.1",
        "In a flow descriptor, an S2L_SUB_LSP follows the FILTER_SPEC that it is for.";
    P2MP_SRRO_POSITION = "rsvp-p2mp-srro-position", WARNING, "RFC 4875 6.1",
        "A leaf's secondary recorded route follows its S2L_SUB_LSP, one for each.";
    P2MP_LABELS_DIFFER = "rsvp-p2mp-labels-differ", WARNING, "RFC 4875 6.2",
        "Within a Resv, all sub-groups of one point-to-multipoint LSP have the same label.";
    P2MP_LABEL_SHARED = "rsvp-p2mp-label-shared", WARNING, "RFC 4875 6.1",
        "Different point-to-multipoint LSPs have different labels.";
    P2MP_REMERGE_NO_LEAF = "rsvp-p2mp-remerge-no-leaf", WARNING, "RFC 4875 18.1.1",
        "A PathErr that reports a re-merge lists the leaves concerned.";
    UNKNOWN_REQUIRED_ATTRIBUTE_TLV = "rsvp-unknown-required-attribute-tlv", unknown(ErrorCode::UNKNOWN_ATTRIBUTES_TLV), "RFC 5420 5.2",
        "Each TLV of LSP_REQUIRED_ATTRIBUTES is of a type that the crate knows.";
    UNKNOWN_REQUIRED_ATTRIBUTE_BIT = "rsvp-unknown-required-attribute-bit", unknown(ErrorCode::UNKNOWN_ATTRIBUTES_BIT), "RFC 5420 5.2",
        "Each flag that LSP_REQUIRED_ATTRIBUTES sets is one that the crate knows.";
    ATTRIBUTE_BIT_UNASSIGNED = "rsvp-attribute-bit-unassigned", WARNING, "RFC 5420 3.1",
        "The unassigned attribute flags are zero.";
    ATTRIBUTE_FLAGS_LENGTH = "rsvp-attribute-flags-length", DROPPED, "RFC 5420 3.1",
        "Attribute flags come in units of 32.";
    ATTRIBUTE_PADDING = "rsvp-attribute-padding", WARNING, "RFC 5420 3",
        "An attribute TLV is padded with zeros.";
    REQUIRED_ATTRIBUTES_MISPLACED = "rsvp-required-attributes-misplaced", WARNING, "RFC 5420 5.2",
        "LSP_REQUIRED_ATTRIBUTES goes in a Path, never in a Resv.";
    ATTRIBUTES_MISPLACED = "rsvp-attributes-misplaced", WARNING, "RFC 5420 9",
        "LSP_ATTRIBUTES goes in a Path, or after a FILTER_SPEC of a flow descriptor.";
    RRO_ATTRIBUTES_LENGTH = "rsvp-rro-attributes-length", DROPPED, "RFC 5420 7.2",
        "Recorded attributes have at least 32 flags.";
    HOP_ATTRIBUTES_RESERVED = "rsvp-hop-attributes-reserved", WARNING, "RFC 7570 2.1",
        "Hop attributes have their L bit and their reserved bits clear.";
    HOP_ATTRIBUTES_NO_HOP = "rsvp-hop-attributes-no-hop", WARNING, "RFC 7570 2.3",
        "In an explicit route, hop attributes follow the hop that they are for.";
    RRO_HOP_ATTRIBUTES_ORDER = "rsvp-rro-hop-attributes-order", WARNING, "RFC 7570 3.2.1",
        "A node pushes its hop attributes after its attributes, so they stand before those.";
    RRO_SRLG_NO_NODE = "rsvp-rro-srlg-no-node", WARNING, "RFC 8001 4.2",
        "Recorded SRLGs follow the address, the interface or the path key of their hop.";
    RRO_SRLG_NOT_REQUESTED = "rsvp-rro-srlg-not-requested", WARNING, "RFC 8001 5.1",
        "A Path records SRLGs only if it has the flag for their collection.";
    TE_LINK_LABEL_RECORDING = "rsvp-te-link-label-recording", WARNING, "RFC 8577 9.2",
        "A Path that asks for TE link labels also asks for label recording.";
    RRO_TE_LINK_LABEL = "rsvp-rro-te-link-label", WARNING, "RFC 8577 9.3",
        "A Path records a TE link label or a delegation label only if it asks for those.";
    DELEGATION_NOT_REQUESTED = "rsvp-delegation-not-requested", WARNING, "RFC 8577 9.4",
        "Delegation comes with TE link labels, and stacking to the egress with delegation.";
    DELEGATION_HOP_REQUIRED = "rsvp-delegation-hop-required", WARNING, "RFC 8577 9.4",
        "The hop attributes that pick a delegation hop have the R bit.";
    ETLD_VALUE = "rsvp-etld-value", WARNING, "RFC 8577 9.7",
        "An ETLD TLV has 4 bytes, and a depth other than 0.";
    ETLD_NOT_REQUESTED = "rsvp-etld-not-requested", WARNING, "RFC 8577 9.7",
        "A Path records an ETLD only if it asks for TE link labels and automatic delegation.";
    RRO_ATTRIBUTES_NO_NODE = "rsvp-rro-attributes-no-node", WARNING, "RFC 5420 7.3.1",
        "Recorded attributes follow the address or interface of their node.";
    GMPLS_TSPEC_MALFORMED = "rsvp-gmpls-tspec-malformed", refused(ErrorValue::BAD_TSPEC), "RFC 2205 B",
        "A SONET, G.709, Ethernet or flexi-grid SENDER_TSPEC has the lengths of its C-Type.";
    GMPLS_FLOWSPEC_MALFORMED = "rsvp-gmpls-flowspec-malformed", refused(ErrorValue::BAD_FLOWSPEC), "RFC 2205 B",
        "A SONET, G.709, Ethernet or flexi-grid FLOWSPEC has the lengths of its C-Type.";
    SONET_MULTIPLIER_ZERO = "rsvp-sonet-multiplier-zero", refused(ErrorValue::BAD_TSPEC), "RFC 4606 2.2",
        "A Path asks for at least one SONET or SDH signal.";
    SONET_FLOWSPEC_MULTIPLIER = "rsvp-sonet-flowspec-multiplier", WARNING, "RFC 4606 2.1",
        "A FLOWSPEC reserves at least one SONET or SDH signal.";
    SONET_CONCATENATION_RESERVED = "rsvp-sonet-concatenation-reserved", WARNING, "RFC 4606 2.1",
        "The undefined flags of contiguous concatenation are zero.";
    SONET_COMPONENTS = "rsvp-sonet-components", WARNING, "RFC 4606 2.1",
        "Contiguous components are counted if, and only if, that concatenation is requested.";
    SONET_STS_3C = "rsvp-sonet-sts-3c", WARNING, "RFC 4606 2.1",
        "Contiguous STS-1 SPEs in a multiple of three are requested as STS-3c SPEs.";
    SONET_TRANSPARENCY = "rsvp-sonet-transparency", WARNING, "RFC 4606 2.1",
        "An STS-N or STM-N frame has some transparency, and no other signal has any.";
    SONET_FULLY_TRANSPARENT = "rsvp-sonet-fully-transparent", WARNING, "RFC 4606 2",
        "A signal with all overhead transparent is not requested with SONET parameters.";
    SONET_FRAME_SINGLE = "rsvp-sonet-frame-single", WARNING, "RFC 4606 2.1",
        "A transparent frame with contiguous concatenation has one component and a multiplier of 1.";
    SONET_FRAME_VIRTUAL = "rsvp-sonet-frame-virtual", WARNING, "RFC 4606 2.1",
        "Only SPEs and VCs are concatenated virtually.";
    G709_MULTIPLIER_ZERO = "rsvp-g709-multiplier-zero", refused(ErrorValue::BAD_TSPEC), "RFC 4328 6",
        "A Path asks for at least one G.709 signal.";
    G709_FLOWSPEC_MULTIPLIER = "rsvp-g709-flowspec-multiplier", WARNING, "RFC 4328 3.2.4",
        "A FLOWSPEC reserves at least one G.709 signal.";
    G709_SIGNAL_ENCODING = "rsvp-g709-signal-encoding", WARNING, "RFC 4328 3.2.1",
        "A G.709 signal is of the layer that the label request's encoding names.";
    G709_CHANNEL_MULTIPLEXED = "rsvp-g709-channel-multiplexed", WARNING, "RFC 4328 3.2.2",
        "An optical channel has no multiplexed components.";
    G709_CHANNEL_VIRTUAL = "rsvp-g709-channel-virtual", WARNING, "RFC 4328 3.2.3",
        "An optical channel has no virtual components.";
    ETHERNET_MTU = "rsvp-ethernet-mtu", refused(ErrorValue::BAD_TSPEC), "RFC 6003 7",
        "A Path's Ethernet MTU is at least 38, or 46 if its payload is Ethernet v2.";
    ETHERNET_FLOWSPEC_MTU = "rsvp-ethernet-flowspec-mtu", WARNING, "RFC 6003 4",
        "A FLOWSPEC's Ethernet MTU is at least 38.";
    ETHERNET_NO_TLV = "rsvp-ethernet-no-tlv", WARNING, "RFC 6003 4",
        "Ethernet traffic parameters have at least one TLV.";
    ETHERNET_PADDING = "rsvp-ethernet-padding", WARNING, "RFC 6003 4",
        "An Ethernet TLV is padded with zeros.";
    ETHERNET_RATE = "rsvp-ethernet-rate", WARNING, "RFC 6003 4.1",
        "A bandwidth profile's rates are numbers that are not negative.";
    ETHERNET_BURST = "rsvp-ethernet-burst", WARNING, "RFC 6003 4.1",
        "The burst size of a rate above 0 is at least the MTU.";
    ETHERNET_INDEX = "rsvp-ethernet-index", WARNING, "RFC 6003 4.1",
        "A bandwidth profile's index from 1 to 7 is the Class-Type of its Path.";
    ETHERNET_LABEL_REQUEST = "rsvp-ethernet-label-request", WARNING, "RFC 6003 7",
        "An Ethernet LSP requests the Ethernet encoding and L2SC, or a later RFC's switching type.";
    FLEXI_GRID_WIDTH_ZERO = "rsvp-flexi-grid-width-zero", WARNING, "RFC 7792 4.1",
        "A slot's width is not 0.";
    FLEXI_GRID_RESERVED = "rsvp-flexi-grid-reserved", WARNING, "RFC 7792 4.1",
        "The two bytes after a slot's width are 0.";
    IPSEC_PORT_ZERO = "rsvp-ipsec-port-zero", WARNING, "RFC 2207 4.1",
        "An IPsec session's virtual port is not 0.";
    IPSEC_SENDER_KIND = "rsvp-ipsec-sender-kind", WARNING, "RFC 2207 4.1",
        "An IPsec SESSION goes with senders of that kind, and no other does.";
    IPSEC_FILTER_SESSION = "rsvp-ipsec-filter-session", DROPPED, "RFC 2207 4.1",
        "A Resv with an IPsec FILTER_SPEC has an IPsec SESSION.";
    AGGREGATE_SENDER_KIND = "rsvp-aggregate-sender-kind", WARNING, "RFC 3175 3.4",
        "An aggregate's sender is its aggregator, and no other session's is one.";
    DCLASS_EMPTY = "rsvp-dclass-empty", WARNING, "RFC 2996 2",
        "A DCLASS has at least one DSCP.";
    UNI_SESSION_RESERVED = "rsvp-uni-session-reserved", WARNING, "RFC 3476 3.2",
        "The two bytes before a UNI session's tunnel ID are 0.";
    UNI_EMPTY = "rsvp-uni-empty", WARNING, "RFC 3476 3.1",
        "A GENERALIZED_UNI is longer than 8 bytes.";
    VPN_SENDER_KIND = "rsvp-vpn-sender-kind", WARNING, "RFC 6016 3.6",
        "A SESSION in a VPN goes with senders in a VPN, and no other does.";
    VPN_SENDER_RESERVED = "rsvp-vpn-sender-reserved", WARNING, "RFC 6016 8.2",
        "The two bytes before the port of a sender in a VPN are 0.";
    VPN_SESSION_RESERVED = "rsvp-vpn-session-reserved", WARNING, "RFC 6016 8.5",
        "The reserved bits of an aggregate SESSION in a VPN are zero.";
    CALL_ID_ZERO = "rsvp-call-id-zero", WARNING, "RFC 4974 6.2",
        "A Notify that manages a named call has a Short Call ID other than 0.";
    CALL_BIT_MISPLACED = "rsvp-call-bit-misplaced", WARNING, "RFC 4974 6.4",
        "Only a Notify has the C bit of ADMIN_STATUS set.";
    CALL_STATUS_BITS = "rsvp-call-status-bits", WARNING, "RFC 4974 6.2",
        "The ADMIN_STATUS of a call has no bits but R, C and D.";
    CALL_NO_MESSAGE_ID = "rsvp-call-no-message-id", WARNING, "RFC 4974 6.2",
        "A Notify that sets a call up has a MESSAGE_ID.";
}

impl Rule {
    /// What a receiver reports in the PathErr or ResvErr that answers a breach. Most faults of format
    /// have no answer, and are only logged (RFC 2205, appendix B).
    ///
    /// For a note it is the answer of a receiver that does not know the element. Its value then
    /// depends on the message, and is 0 here: the class and C-Type for codes 13 and 14, the TLV's type
    /// for 29, and the flag's number for 30.
    #[inline]
    pub fn answer(self) -> Option<ErrorValue> {
        self.weight().answer
    }
}
