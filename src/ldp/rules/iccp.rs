//! ICCP (RFC 7275).

use super::context::{Context, framed};
use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{DisconnectCode, IccSenderName, Nak, NakDetail};
use crate::ldp::typed::table::TlvKind;

/// Each application's types, from that of its Connect TLV, which its Disconnect TLV follows, to its
/// last: PW-RED, mLACP, STP and PON.
const APPLICATIONS: [(u16, u16); 4] =
    [(0x0010, 0x0019), (0x0030, 0x003A), (0x2000, 0x200C), (0x200D, 0x2010)];

/// The type of the Connect TLV of the application that has `tlv_type`.
#[inline]
fn application_of(tlv_type: TlvType) -> Option<u16> {
    APPLICATIONS.iter().find(|(first, last)| (*first..=*last).contains(&tlv_type.0)).map(|it| it.0)
}

/// Section 6.2.1.
pub(super) fn sender_name(name: &IccSenderName<'_>, out: &mut impl Warnings) {
    let fits = name.as_str().is_some_and(|text| text.len() <= 80 && !text.ends_with('\0'));
    out.require(Rule::ICCP_SENDER_NAME, fits);
}

/// Section 6.3.
pub(super) fn disconnect_code(reason: DisconnectCode, out: &mut impl Warnings) {
    let is_allowed =
        matches!(reason.code, StatusCode::ICCP_RG_REMOVED | StatusCode::ICCP_APPLICATION_REMOVED);
    out.require(Rule::ICCP_DISCONNECT_CODE, is_allowed);
}

/// Section 6.4.1.
pub(super) fn nak(nak: &Nak<'_>, out: &mut impl Warnings) {
    // One that has no name may be the Connect TLV of an application that is new.
    let may_connect =
        |code: TlvType| application_of(code) == Some(code.0) || code.icc_name().is_none();
    let has_connect = nak
        .details
        .iter()
        .any(|it| matches!(it, NakDetail::Rejected(tlv) if may_connect(tlv.tlv_type)));
    let has_version = nak.details.iter().any(|it| matches!(it, NakDetail::Version(_)));
    let has_its_details = match nak.code {
        StatusCode::UNKNOWN_ICCP_RG
        | StatusCode::ICCP_CONNECTION_COUNT_EXCEEDED
        | StatusCode::ICCP_ADMINISTRATIVELY_DISABLED => true,
        StatusCode::ICCP_APPLICATION_COUNT_EXCEEDED | StatusCode::ICCP_APPLICATION_NOT_IN_RG => {
            has_connect
        }
        StatusCode::INCOMPATIBLE_ICCP_VERSION => has_connect && has_version,
        StatusCode::ICCP_REJECTED_MESSAGE => !nak.details.is_empty(),
        _ => return out.require(Rule::ICCP_NAK_CODE, false),
    };
    out.require(Rule::ICCP_NAK_DETAILS, has_its_details);
}

/// Sections 6.2 to 6.5.
pub(super) fn of_message(message: &Context<'_>, out: &mut impl Warnings) {
    let types = || framed(message.raw.parameters()).map(|(header, _)| header.tlv_type());
    let count = |place| {
        types().filter(|&it| application_of(it).is_some_and(|first| first + place == it.0)).count()
    };
    let (connects, disconnects) = (count(0), count(1));
    let has_its_count =
        match (message.kind, message.all::<DisconnectCode>().next().map(|it| it.code)) {
            (MessageKind::RgConnect, _) => connects <= 1,
            (MessageKind::RgDisconnect, Some(StatusCode::ICCP_RG_REMOVED)) => disconnects == 0,
            (MessageKind::RgDisconnect, Some(StatusCode::ICCP_APPLICATION_REMOVED)) => {
                disconnects == 1 || (disconnects == 0 && types().any(|it| it.icc_name().is_none()))
            }
            _ => true,
        };
    let details = message.all::<Nak<'_>>().flat_map(|nak| nak.details);
    let rejected = details.filter_map(|it| match it {
        NakDetail::Rejected(tlv) => Some(tlv.tlv_type),
        NakDetail::Version(_) => None,
    });
    let mut applications = types().chain(rejected).filter_map(application_of);
    let first = applications.next();
    let is_of_one = applications.all(|it| Some(it) == first);
    out.require(Rule::ICCP_APPLICATION_TLVS, has_its_count && is_of_one);
    if message.is(MessageKind::RgNotification) {
        out.require(Rule::ICCP_NAK_MISSING, message.present.has(TlvKind::Nak));
    }
}
