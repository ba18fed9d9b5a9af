//! ICCP's capability, and the parameters of its own layer.

use super::capability::{Announcement, CapabilityState};
use super::returned::ReturnedTlv;
use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::frame::tlv::{describe_tlv_header, split_tlv, write_tlv};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, ValueError, Writer,
    describe_raw, described, next, numbers, one_field, variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The sender speaks the Inter-Chassis Communication Protocol (RFC 7275, section 8).
///
/// ```text
/// | S 1 | reserved 15 | major version 8 | minor version 8 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct IccpCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
    reserved: u8,
    /// The major version, which is 1 in a new one.
    pub major_version: u8,
    /// The minor version, which is 0 in a new one.
    pub minor_version: u8,
}

impl IccpCapability {
    /// Announces the capability or, in a Capability message, withdraws it.
    #[inline]
    pub const fn new(announced: bool) -> Self {
        Self {
            announced,
            state: CapabilityState::NEW,
            reserved: 0,
            major_version: 1,
            minor_version: 0,
        }
    }
}

impl Announcement for IccpCapability {
    #[inline]
    fn imply(&mut self) {
        self.state.imply(&mut self.announced);
    }
}

impl Decode<'_> for IccpCapability {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (first, reserved, major_version, minor_version) = whole(value)?;
        let (announced, state) = CapabilityState::split(first);
        Ok(Self { announced, state, reserved, major_version, minor_version })
    }
}

impl Encode for IccpCapability {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((
            self.state.byte(self.announced),
            self.reserved,
            self.major_version,
            self.minor_version,
        ))
    }
}

impl Describe for IccpCapability {
    fn describe(&self, out: &mut impl Fields) {
        self.state.describe(self.announced, out);
        out.field("major_version", self.major_version).field("minor_version", self.minor_version);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for IccpCapability {
    #[inline]
    fn generate(_: &mut Generator<'a, '_>) -> Self {
        Self::new(true)
    }
}

described!(IccpCapability);

numbers! {
    /// The number of a redundancy group. It is not 0.
    pub struct RgId(u32);
}

/// The redundancy group that an ICCP message is about (RFC 7275, section 6.1.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RedundancyGroup {
    /// Its ID.
    pub id: RgId,
}

one_field!(RedundancyGroup.id: RgId);

/// Why an RG Disconnect is sent (RFC 7275, section 6.3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DisconnectCode {
    /// [`StatusCode::ICCP_RG_REMOVED`] or [`StatusCode::ICCP_APPLICATION_REMOVED`].
    pub code: StatusCode,
}

impl DisconnectCode {
    /// One that holds `code`.
    #[inline]
    pub const fn new(code: StatusCode) -> Self {
        Self { code }
    }
}

impl From<StatusCode> for DisconnectCode {
    #[inline]
    fn from(code: StatusCode) -> Self {
        Self { code }
    }
}

impl Decode<'_> for DisconnectCode {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(Self::new)
    }
}

impl Encode for DisconnectCode {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code)
    }
}

impl Describe for DisconnectCode {
    fn describe(&self, out: &mut impl Fields) {
        describe_code(out, self.code);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for DisconnectCode {
    #[inline]
    fn generate(_: &mut Generator<'a, '_>) -> Self {
        // The other code needs an application's TLV, which has no row.
        Self::new(StatusCode::ICCP_RG_REMOVED)
    }
}

described!(DisconnectCode);

fn describe_code(out: &mut impl Fields, code: StatusCode) {
    out.bare("code", code).data("name", code.name().unwrap_or("Unknown"));
}

/// The version of an application that the sender of a [`Nak`] supports (RFC 7275, section 6.4.1).
///
/// ```text
/// | connection reference 16 | requested version 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RequestedVersion {
    /// The type of the application's Connect TLV.
    pub connection: TlvType,
    /// The version.
    pub version: u16,
}

impl RequestedVersion {
    /// Asks for `version` of the application whose Connect TLV has the type `connection`.
    #[inline]
    pub const fn new(connection: TlvType, version: u16) -> Self {
        Self { connection, version }
    }
}

impl Decode<'_> for RequestedVersion {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(connection, version)| Self { connection, version })
    }
}

impl Encode for RequestedVersion {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.connection, self.version))
    }
}

impl Describe for RequestedVersion {
    fn describe(&self, out: &mut impl Fields) {
        out.field("connection", self.connection).field("version", self.version);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for RequestedVersion {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(TlvType(g.one_of([0x0010, 0x0030])), g.within(1..=3))
    }
}

described!(RequestedVersion);

/// What an RG Notification rejects, and why (RFC 7275, section 6.4.1).
///
/// ```text
/// | status code 32 | rejected message ID 32 | TLVs ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Nak<'a> {
    /// Why.
    pub code: StatusCode,
    /// The ID of the rejected message, or 0.
    pub message_id: MessageId,
    /// The TLVs that its code calls for.
    pub details: List<'a, NakDetail<'a>>,
}

impl<'a> Nak<'a> {
    /// Rejects the message `message_id` with `code`.
    #[inline]
    pub const fn new(
        code: StatusCode,
        message_id: MessageId,
        details: &'a [NakDetail<'a>],
    ) -> Self {
        Self { code, message_id, details: List::new(details) }
    }

    /// The version that its sender would accept, if it names one.
    pub fn requested_version(&self) -> Option<RequestedVersion> {
        self.details.iter().find_map(|detail| match detail {
            NakDetail::Version(version) => Some(version),
            NakDetail::Rejected(_) => None,
        })
    }
}

impl<'a> Decode<'a> for Nak<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, (code, message_id)) = next(value)?;
        Ok(Self { code, message_id, details: List::decode(rest)? })
    }
}

impl Encode for Nak<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.code, self.message_id, self.details))
    }
}

impl Describe for Nak<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_code(out, self.code);
        out.field("message_id", self.message_id).children("details", self.details.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Nak<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let code = StatusCode(StatusCode::UNKNOWN_ICCP_RG.0 + g.within(0..=6));
        let version: RequestedVersion = g.any();
        let connect =
            ReturnedTlv::new(version.connection, TlvBits::new(g.any(), g.any()), g.slice(4..=4));
        let details: &[_] = match code {
            StatusCode::INCOMPATIBLE_ICCP_VERSION => &[connect.into(), version.into()],
            StatusCode::ICCP_APPLICATION_COUNT_EXCEEDED
            | StatusCode::ICCP_APPLICATION_NOT_IN_RG
            | StatusCode::ICCP_REJECTED_MESSAGE => &[connect.into()],
            _ => &[],
        };
        Self::new(code, MessageId(g.within(1..=u32::MAX)), g.keep(details))
    }
}

described!(Nak<'_>);

/// A TLV within a [`Nak`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NakDetail<'a> {
    /// The version that the sender would accept.
    Version(RequestedVersion),
    /// A TLV of the rejected message, as it came.
    Rejected(ReturnedTlv<'a>),
}

variants_from!(NakDetail<'a> { Version(RequestedVersion), Rejected(ReturnedTlv<'a>) });

impl<'a> Parse<'a> for NakDetail<'a> {
    #[inline]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        Ok(split_tlv(input)?.0)
    }

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, tlv) = next::<ReturnedTlv<'a>>(input)?;
        Ok(match (tlv.tlv_type, tlv.bits, RequestedVersion::decode(tlv.value)) {
            (TlvType::ICC_REQUESTED_VERSION, TlvBits::NONE, Ok(version)) => (rest, version.into()),
            _ => (rest, tlv.into()),
        })
    }
}

impl Encode for NakDetail<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::Version(version) => {
                write_tlv(out, TlvType::ICC_REQUESTED_VERSION, TlvBits::NONE, version)
            }
            Self::Rejected(tlv) => out.put(tlv),
        }
    }
}

impl Describe for NakDetail<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Version(version) => {
                let code = TlvType::ICC_REQUESTED_VERSION;
                describe_tlv_header(out, code, code.icc_name(), TlvBits::NONE);
                out.nested("value", version);
            }
            Self::Rejected(tlv) => {
                describe_tlv_header(out, tlv.tlv_type, tlv.tlv_type.icc_name(), tlv.bits);
                describe_raw(out, tlv.value);
            }
        }
    }
}

described!(NakDetail<'_>);
