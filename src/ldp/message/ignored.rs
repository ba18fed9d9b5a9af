//! The TLVs that a specification tells a receiver to ignore.

use core::cell::OnceCell;

use crate::ldp::code::dialect::TlvDialect;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::fec::list::Fec;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::tlv::{Framed, split_tlv};
use crate::ldp::tlv::Status;
use crate::ldp::typed::table::TlvKind;
use crate::wire::Decode;

/// Whether [`Ignored::includes`] has a rule for this type.
#[inline(always)]
pub(crate) const fn may_be_ignored(tlv_type: TlvType) -> bool {
    tlv_type.0 >= TlvType::IPV4_TRANSPORT_ADDRESS.0
        && matches!(
            tlv_type,
            TlvType::IPV4_TRANSPORT_ADDRESS
                | TlvType::IPV6_TRANSPORT_ADDRESS
                | TlvType::FT_SESSION
                | TlvType::DYNAMIC_CAPABILITY
                | TlvType::UPSTREAM_ASSIGNMENT_CAPABILITY
                | TlvType::DIFFSERV
                | TlvType::PW_INTERFACE_PARAMETERS
                | TlvType::PW_GROUP
        )
}

/// The ignored TLVs of one message. It reads the message once, when it is first asked, so ask only
/// of a TLV that is faulty or rare.
#[derive(Debug, Clone, Default)]
pub(crate) struct Ignored(OnceCell<Survey>);

impl Ignored {
    /// Whether this TLV of `raw` does not count, whatever it holds.
    #[cold]
    #[inline(never)]
    pub(crate) fn includes(&self, raw: &RawMessage<'_>, (header, value): Framed<'_>) -> bool {
        let survey = || self.survey(raw);
        let is_after = |first: u16| usize::from(first) < start_of(raw, value);
        match (header.tlv_type(), raw.message_type()) {
            // RFC 3270, sections 6.4.1 and 6.4.2.
            (TlvType::DIFFSERV, MessageType::LABEL_MAPPING | MessageType::LABEL_REQUEST) => {
                is_after(survey().diffserv)
            }
            // RFC 7552, section 6.1.
            (TlvType::IPV4_TRANSPORT_ADDRESS, MessageType::HELLO) => {
                is_after(survey().ipv4_address)
            }
            (TlvType::IPV6_TRANSPORT_ADDRESS, MessageType::HELLO) => {
                is_after(survey().ipv6_address)
            }
            // RFC 5561, sections 4 and 9.
            (TlvType::FT_SESSION | TlvType::DYNAMIC_CAPABILITY, MessageType::CAPABILITY) => true,
            // RFC 6389, section 3.
            (TlvType::UPSTREAM_ASSIGNMENT_CAPABILITY, MessageType::CAPABILITY) => true,
            // RFC 8077, section 6.3.2.
            (TlvType::PW_INTERFACE_PARAMETERS, _) => survey().is_pw_status,
            // RFC 6667, section 2.
            (TlvType::PW_GROUP, _) => survey().is_for_every_fec_129,
            _ => false,
        }
    }

    /// Whether `raw` stands although this TLV of it does not decode.
    #[cold]
    #[inline(never)]
    pub(crate) fn excuses(
        &self,
        raw: &RawMessage<'_>,
        tlv: Framed<'_>,
        dialect: &TlvDialect,
    ) -> bool {
        match dialect.kind(tlv.0.tlv_type()) {
            // RFC 4762, section 6.2.1.
            Some(TlvKind::MacList) => true,
            // RFC 8077, section 6.3.2.
            Some(TlvKind::Fec) => {
                Fec::without_parameters(tlv.1).is_some() && self.survey(raw).is_pw_status
            }
            _ => self.includes(raw, tlv),
        }
    }

    fn survey(&self, raw: &RawMessage<'_>) -> &Survey {
        self.0.get_or_init(|| Survey::of(raw))
    }
}

/// What the rules need to know of a message. A number is where the first such TLV's value starts.
#[derive(Debug, Clone)]
struct Survey {
    diffserv: u16,
    ipv4_address: u16,
    ipv6_address: u16,
    is_pw_status: bool,
    is_for_every_fec_129: bool,
}

impl Survey {
    fn of(raw: &RawMessage<'_>) -> Self {
        let (mut status, mut fec) = (None, None);
        let (mut diffserv, mut ipv4_address, mut ipv6_address) = (u16::MAX, u16::MAX, u16::MAX);
        let mut tlvs = raw.parameters();
        while let Ok((rest, (header, value))) = split_tlv(tlvs) {
            let start = start_of(raw, value).try_into().unwrap_or(u16::MAX);
            match header.tlv_type() {
                TlvType::DIFFSERV => diffserv = diffserv.min(start),
                TlvType::IPV4_TRANSPORT_ADDRESS => ipv4_address = ipv4_address.min(start),
                TlvType::IPV6_TRANSPORT_ADDRESS => ipv6_address = ipv6_address.min(start),
                TlvType::STATUS => status = status.or(Some(value)),
                TlvType::FEC => fec = fec.or(Some(value)),
                _ => {}
            }
            tlvs = rest;
        }
        let status = status.filter(|_| raw.message_type() == MessageType::NOTIFICATION);
        let code = status.and_then(|value| Some(Status::decode(value).ok()?.code));
        let every_fec_129 = [FecType::TYPED_WILDCARD.0, FecType::GENERALIZED_PW_ID.0];
        Self {
            diffserv,
            ipv4_address,
            ipv6_address,
            is_pw_status: code == Some(StatusCode::PW_STATUS),
            is_for_every_fec_129: fec.and_then(<[u8]>::first_chunk) == Some(&every_fec_129),
        }
    }
}

/// Where `value` starts among the parameters of `raw`.
fn start_of(raw: &RawMessage<'_>, value: &[u8]) -> usize {
    value.as_ptr().addr().wrapping_sub(raw.parameters().as_ptr().addr())
}
