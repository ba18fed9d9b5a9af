//! What LDP routers send together. No rule forbids the rest, but real stacks refuse it at the door.

use crate::ldp::fec::{FecElement, FecType, PwIdFec};
use crate::ldp::tlv::Fec;
use crate::ldp::{MessageType, StatusCode, TlvValue};
use crate::wire::{AddressFamily, Label};

/// What a TLV's sense depends on.
pub(super) struct Message<'a> {
    message_type: Option<MessageType>,
    fec: Option<Fec<'a>>,
    status: Option<StatusCode>,
    has_mac_list: bool,
}

impl<'a> Message<'a> {
    pub(super) fn new<'t>(
        message_type: Option<MessageType>,
        tlvs: impl Iterator<Item = &'t TlvValue<'a>>,
    ) -> Self
    where
        'a: 't,
    {
        let mut message = Self { message_type, fec: None, status: None, has_mac_list: false };
        for tlv in tlvs {
            match *tlv {
                TlvValue::Fec(fec) => message.fec = Some(fec),
                TlvValue::Status(status) => message.status = Some(status.code),
                TlvValue::MacList(_) => message.has_mac_list = true,
                _ => {}
            }
        }
        message
    }

    pub(super) fn usually_has(&self, tlv: &TlvValue<'_>) -> bool {
        let is = |message_type| self.message_type == Some(message_type);
        let is_plain_notice =
            is(MessageType::NOTIFICATION) && self.status <= Some(StatusCode::INTERNAL_ERROR);
        match tlv {
            TlvValue::Fec(_) if is(MessageType::ADDRESS_WITHDRAW) => self.has_mac_list,
            TlvValue::Fec(_) if is_plain_notice => false,
            TlvValue::Fec(fec) => match fec.first() {
                FecElement::Wildcard(_) | FecElement::PwId(PwIdFec { pw_id: None, .. }) => {
                    !self.binds()
                }
                FecElement::TypedWildcard(_) => !self.binds() || is(MessageType::LABEL_REQUEST),
                _ => true,
            },
            TlvValue::GenericLabel(_)
                if is(MessageType::NOTIFICATION) && self.status != Some(StatusCode::MP_STATUS) =>
            {
                false
            }
            TlvValue::GenericLabel(label) => self.can_have(label.label),
            TlvValue::LabelRequestId(_) if is(MessageType::NOTIFICATION) => {
                self.status == Some(StatusCode::LABEL_REQUEST_ABORTED)
            }
            TlvValue::PwStatus(_) => {
                self.fec.is_some_and(|fec| fec.first().code() != FecType::PREFIX)
            }
            TlvValue::AddressList(list) if self.has_mac_list => {
                list.family() == AddressFamily::IPV4
            }
            _ => true,
        }
    }

    fn binds(&self) -> bool {
        matches!(
            self.message_type,
            Some(
                MessageType::LABEL_MAPPING
                    | MessageType::LABEL_REQUEST
                    | MessageType::LABEL_ABORT_REQUEST
            )
        )
    }

    /// A reserved label is a null, for prefixes, and if it is explicit, of their family.
    fn can_have(&self, label: Label) -> bool {
        let family = match label {
            Label::IPV4_EXPLICIT_NULL => Some(AddressFamily::IPV4),
            Label::IPV6_EXPLICIT_NULL => Some(AddressFamily::IPV6),
            Label::IMPLICIT_NULL => None,
            _ => return label >= Label::FIRST_UNRESERVED,
        };
        let suits = |element| matches!(element, FecElement::Prefix(it) if family.is_none_or(|own| own == it.prefix.family()));
        self.fec.is_some_and(|fec| fec.iter().all(suits))
    }
}
