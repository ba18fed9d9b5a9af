//! What the rules need to know of a message's other TLVs.

use core::cell::OnceCell;

use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::tlv::{HelloFlags, HelloParameters, HopCount};
use crate::wire::Decode;

/// Reads a message once, when it is first asked, so ask only of a TLV that is faulty or rare.
#[derive(Debug, Clone, Default)]
pub(super) struct Surveyor(OnceCell<Survey>);

impl Surveyor {
    #[cold]
    #[inline(never)]
    pub(super) fn of(&self, raw: &RawMessage<'_>) -> &Survey {
        self.0.get_or_init(|| Survey::of(raw))
    }
}

#[derive(Debug, Clone)]
pub(super) struct Survey {
    pub(super) is_targeted: bool,
    pub(super) has_ipv4_transport_address: bool,
    pub(super) has_ft_number: bool,
    pub(super) has_request_id: bool,
    pub(super) has_upstream_label: bool,
    pub(super) has_hops_left: bool,
}

impl Survey {
    fn of(raw: &RawMessage<'_>) -> Self {
        let first = |tlv_type| {
            let mut tlvs = raw.tlvs().map_while(Result::ok);
            tlvs.find(|tlv| tlv.tlv_type() == tlv_type).map(|tlv| tlv.value())
        };
        let has = |tlv_type| first(tlv_type).is_some();
        Self {
            is_targeted: first(TlvType::HELLO_PARAMETERS)
                .and_then(|value| HelloParameters::decode(value).ok())
                .is_some_and(|hello| hello.flags.contains(HelloFlags::TARGETED)),
            has_ipv4_transport_address: has(TlvType::IPV4_TRANSPORT_ADDRESS),
            has_ft_number: has(TlvType::FT_PROTECTION) || has(TlvType::FT_ACK),
            has_request_id: has(TlvType::LABEL_REQUEST_ID),
            has_upstream_label: has(TlvType::UPSTREAM_LABEL),
            has_hops_left: first(TlvType::HOP_COUNT)
                .and_then(|value| HopCount::decode(value).ok())
                .is_some_and(|hops| hops.count > 1),
        }
    }
}
