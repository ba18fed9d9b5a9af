//! What the wire cannot tell: which CR-LDP is spoken, and the code points that IANA never assigned.

use core::fmt;
use core::str::FromStr;

use super::assignments::Assignments;
use super::message_type::MessageType;
use super::status::StatusCode;
use super::tlv_type::TlvType;

/// The choices that both ends of a session must share. It is never guessed.
///
/// ```
/// use mpls_wire::ldp::{CodePoint, CrLdp, Dialect, TlvType};
///
/// let dialect = Dialect::new()
///     .with_cr_ldp(CrLdp::Draft00)
///     .with_code_points(&[(CodePoint::LinkFeedbackTlv, 0x0A01)])?;
/// assert_eq!(dialect.tlv_type(TlvType::LINK_FEEDBACK), TlvType(0x0A01));
///
/// // 0x0100 is the FEC TLV.
/// assert!(dialect.with_code_points(&[(CodePoint::QueryTlv, 0x0100)]).is_err());
/// # Ok::<(), mpls_wire::ldp::DialectError>(())
/// ```
///
/// With the feature `serde` it is written, and read with each key optional, as
/// `{"cr_ldp": "draft-00", "flat_feedback": false, "code_points": {"link-feedback-tlv": 2561}}`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dialect {
    pub(crate) tlvs: TlvDialect,
    messages: Assignments<MessageType, 6>,
    statuses: Assignments<StatusCode, 4>,
}

/// The part of a dialect that TLVs depend on, which a typed message keeps for its optional ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TlvDialect {
    pub(crate) cr_ldp: CrLdp,
    pub(crate) space: TlvSpace,
    types: Assignments<TlvType, 5>,
}

/// What the types of TLVs mean.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum TlvSpace {
    Ldp,
    /// As LDP, but that two are flat feedback.
    FlatFeedback,
    /// ICCP's messages number their parameters on their own (RFC 7275, section 6.1.2).
    Icc,
}

/// Which CR-LDP is spoken. The two give TLVs 0x0800 and 0x0810 different layouts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum CrLdp {
    /// RFC 3212.
    #[default]
    Rfc3212,
    /// draft-ietf-mpls-cr-ldp-00.
    Draft00,
}

/// Declares [`CodePoint`], and each namespace's defaults in the same order.
macro_rules! movable {
    ($($defaults:ident: [$code:ident; $count:literal] as $namespace:ident {
        $($variant:ident = $constant:ident, $text:literal;)+
    })+) => {
        /// A code point that IANA never assigned, and that a [`Dialect`] can move.
        ///
        /// It parses from its [name](Self::name), and prints as it.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum CodePoint {$($(
            #[doc = concat!("`", $text, "`, by default [`", stringify!($code), "::", stringify!($constant), "`].")]
            $variant,
        )+)+}

        impl CodePoint {
            /// All of them.
            pub const ALL: &'static [Self] = &[$($(Self::$variant,)+)+];

            /// Its name, such as `link-feedback-tlv`.
            pub const fn name(self) -> &'static str {
                match self {
                    $($(Self::$variant => $text,)+)+
                }
            }

            const fn default(self) -> Code {
                match self {
                    $($(Self::$variant => Code::$namespace($code::$constant),)+)+
                }
            }
        }

        $(const $defaults: [$code; $count] = [$($code::$constant),+];)+
    };
}

movable! {
    MESSAGES: [MessageType; 6] as Message {
        QueryMessage = QUERY, "query-message";
        QueryReplyMessage = QUERY_REPLY, "query-reply-message";
        PartialQueryReplyMessage = PARTIAL_QUERY_REPLY, "partial-query-reply-message";
        PathQueryMessage = PATH_QUERY, "path-query-message";
        PathQueryReplyMessage = PATH_QUERY_REPLY, "path-query-reply-message";
        PartialPathQueryReplyMessage = PARTIAL_PATH_QUERY_REPLY, "partial-path-query-reply-message";
    }
    TLVS: [TlvType; 5] as Tlv {
        QueryTlv = QUERY, "query-tlv";
        QueryLabelTlv = QUERY_LABEL, "query-label-tlv";
        QueryMergeFlagsTlv = QUERY_MERGE_FLAGS, "query-merge-flags-tlv";
        QueryPayloadTlv = QUERY_PAYLOAD, "query-payload-tlv";
        LinkFeedbackTlv = LINK_FEEDBACK, "link-feedback-tlv";
    }
    STATUSES: [StatusCode; 4] as Status {
        NoLspToQueryStatus = NO_LSP_TO_QUERY, "no-lsp-to-query-status";
        AmbiguousLabelValueStatus = AMBIGUOUS_LABEL_VALUE, "ambiguous-label-value-status";
        PayloadQueryTlvRequiredStatus = PAYLOAD_QUERY_TLV_REQUIRED, "payload-query-tlv-required-status";
        MessageSpaceExhaustedStatus = MESSAGE_SPACE_EXHAUSTED, "message-space-exhausted-status";
    }
}

/// Why a [`Dialect`] could not be made.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DialectError {
    /// The value does not fit the code point's field.
    #[non_exhaustive]
    TooLarge {
        /// The code point.
        code_point: CodePoint,
        /// The value that it was given.
        value: u32,
        /// The largest that fits.
        max: u32,
    },
    /// The value means something else already.
    #[non_exhaustive]
    Collision {
        /// The code point.
        code_point: CodePoint,
        /// The value that it was given.
        value: u32,
        /// What has that value, for people to read; the wording may change.
        other: &'static str,
    },
    /// No code point has that name.
    UnknownName,
}

impl fmt::Display for DialectError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLarge { code_point, value, max } => {
                write!(f, "{code_point} cannot be {value:#x}: the largest is {max:#x}")
            }
            Self::Collision { code_point, value, other } => {
                write!(f, "{code_point} cannot be {value:#x}: that is {other}")
            }
            Self::UnknownName => f.write_str("no code point has that name"),
        }
    }
}

impl core::error::Error for DialectError {}

impl Dialect {
    /// That of the TLVs within an ICCP message, whatever the session's.
    pub(crate) const ICC: Self =
        Self::for_tlvs(TlvDialect { space: TlvSpace::Icc, ..Self::new().tlvs });

    /// The default: RFC 3212, no flat feedback TLVs, and the default code points.
    #[inline]
    pub const fn new() -> Self {
        let types = Assignments::new(TLVS);
        Self {
            tlvs: TlvDialect { cr_ldp: CrLdp::Rfc3212, space: TlvSpace::Ldp, types },
            messages: Assignments::new(MESSAGES),
            statuses: Assignments::new(STATUSES),
        }
    }

    /// The default, but for its TLVs.
    #[inline]
    pub(crate) const fn for_tlvs(tlvs: TlvDialect) -> Self {
        Self { tlvs, ..Self::new() }
    }

    /// Speaks this CR-LDP.
    #[must_use]
    pub const fn with_cr_ldp(mut self, cr_ldp: CrLdp) -> Self {
        self.tlvs.cr_ldp = cr_ldp;
        self
    }

    /// Takes TLVs 0x0830 and 0x0831 to be te-feed-03's flat feedback, or what they mean today.
    #[must_use]
    pub const fn with_flat_feedback(mut self, enabled: bool) -> Self {
        self.tlvs.space = if enabled { TlvSpace::FlatFeedback } else { TlvSpace::Ldp };
        self
    }

    /// Moves code points, all at once, so that two can swap. A vacated number is unknown.
    ///
    /// # Errors
    /// If a value is too large for its field, or two things would share one: two of these code
    /// points, or one and a type that release 0.1.0 decoded in any dialect. Any other value is
    /// accepted, and what it otherwise names is then neither read nor written.
    pub fn with_code_points(mut self, values: &[(CodePoint, u32)]) -> Result<Self, DialectError> {
        for &(code_point, value) in values {
            let too_large = |max: u32| DialectError::TooLarge { code_point, value, max };
            let narrow = |max: u16| {
                u16::try_from(value).ok().filter(|&value| value <= max).ok_or(too_large(max.into()))
            };
            match code_point.default() {
                Code::Message(default) => {
                    self.messages.set(&MESSAGES, default, MessageType(narrow(MessageType::MAX)?));
                }
                Code::Tlv(default) => {
                    self.tlvs.types.set(&TLVS, default, TlvType(narrow(TlvType::MAX)?))
                }
                Code::Status(_) if value > StatusCode::MAX => {
                    return Err(too_large(StatusCode::MAX));
                }
                Code::Status(default) => self.statuses.set(&STATUSES, default, StatusCode(value)),
            }
        }
        for &(code_point, _) in values {
            let code = self.code(code_point);
            let rival = CodePoint::ALL
                .iter()
                .find(|&&other| other != code_point && self.code(other) == code);
            if let Some(other) = rival.map(|rival| rival.name()).or(code.fixed_meaning()) {
                return Err(DialectError::Collision { code_point, value: code.number(), other });
            }
        }
        Ok(self)
    }

    /// Which CR-LDP it speaks.
    pub const fn cr_ldp(&self) -> CrLdp {
        self.tlvs.cr_ldp
    }

    /// Whether it has the flat feedback TLVs.
    pub const fn flat_feedback(&self) -> bool {
        matches!(self.tlvs.space, TlvSpace::FlatFeedback)
    }

    /// The value that it gives `code_point`.
    pub fn code_point(&self, code_point: CodePoint) -> u32 {
        self.code(code_point).number()
    }

    /// The number on the wire of the message whose constant is `message_type`.
    #[inline]
    pub fn message_type(&self, message_type: MessageType) -> MessageType {
        self.messages.on_wire(&MESSAGES, message_type)
    }

    /// The number on the wire of the TLV whose constant is `tlv_type`.
    #[inline]
    pub fn tlv_type(&self, tlv_type: TlvType) -> TlvType {
        self.tlvs.on_wire(tlv_type)
    }

    /// The number on the wire of the status whose constant is `code`.
    pub fn status_code(&self, code: StatusCode) -> StatusCode {
        self.statuses.on_wire(&STATUSES, code)
    }

    /// The name of the status that arrived as `code`.
    pub fn status_name(&self, code: StatusCode) -> Option<&'static str> {
        let code = self.statuses.constant(&STATUSES, code)?;
        if self.cr_ldp() == CrLdp::Draft00 { code.draft_00_name() } else { code.name() }
    }

    /// The constant of the message that arrived as `message_type`; none if that is a vacated default.
    #[inline]
    pub(crate) fn message_constant(&self, message_type: MessageType) -> Option<MessageType> {
        self.messages.constant(&MESSAGES, message_type)
    }

    /// Whether a code point has moved to the number of the message whose constant is `message_type`.
    #[inline(always)]
    pub(crate) fn displaces(&self, message_type: MessageType) -> bool {
        !message_type.is_fixed() && self.messages.displaces(&MESSAGES, message_type)
    }

    /// The dialect of the TLVs in a message that arrived as `message_type`.
    #[inline]
    pub(crate) fn within(&self, message_type: Option<MessageType>) -> &Self {
        match message_type {
            Some(code) if code.is_iccp() && !self.displaces(code) => &Self::ICC,
            _ => self,
        }
    }

    fn code(&self, code_point: CodePoint) -> Code {
        match code_point.default() {
            Code::Message(default) => Code::Message(self.message_type(default)),
            Code::Tlv(default) => Code::Tlv(self.tlv_type(default)),
            Code::Status(default) => Code::Status(self.status_code(default)),
        }
    }
}

impl Default for Dialect {
    fn default() -> Self {
        Self::new()
    }
}

impl TlvDialect {
    #[inline]
    pub(crate) const fn is_default(&self) -> bool {
        self.types.moved as u8 | self.space as u8 | self.cr_ldp as u8 == 0
    }

    #[inline]
    pub(crate) const fn is_icc(&self) -> bool {
        matches!(self.space, TlvSpace::Icc)
    }

    /// Whether a code point has moved to the number of the TLV whose constant is `tlv_type`.
    #[inline(always)]
    pub(crate) fn displaces(&self, tlv_type: TlvType) -> bool {
        !tlv_type.is_fixed() && self.types.displaces(&TLVS, tlv_type)
    }

    /// The constant of the TLV that arrived as `tlv_type`; none if that is a vacated default.
    #[inline]
    pub(crate) fn constant(&self, tlv_type: TlvType) -> Option<TlvType> {
        self.types.constant(&TLVS, tlv_type)
    }

    /// The number on the wire of the TLV whose constant is `tlv_type`.
    #[inline]
    pub(crate) fn on_wire(&self, tlv_type: TlvType) -> TlvType {
        self.types.on_wire(&TLVS, tlv_type)
    }
}

/// A number in one of the three namespaces.
#[derive(Clone, Copy, PartialEq)]
enum Code {
    Message(MessageType),
    Tlv(TlvType),
    Status(StatusCode),
}

impl Code {
    fn number(self) -> u32 {
        match self {
            Self::Message(code) => code.0.into(),
            Self::Tlv(code) => code.0.into(),
            Self::Status(code) => code.0,
        }
    }

    /// The name of what has this number and cannot move.
    fn fixed_meaning(self) -> Option<&'static str> {
        match self {
            Self::Message(code) if code.is_fixed() => code.name(),
            Self::Tlv(code) if code.is_fixed() => code.nested_name().or(code.name()),
            Self::Status(code) if code.is_fixed() => code.name(),
            _ => None,
        }
    }
}

impl FromStr for CodePoint {
    type Err = DialectError;

    fn from_str(name: &str) -> Result<Self, DialectError> {
        Self::ALL
            .iter()
            .copied()
            .find(|point| point.name() == name)
            .ok_or(DialectError::UnknownName)
    }
}

impl fmt::Display for CodePoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
