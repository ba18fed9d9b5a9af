//! Fitting a message to the session that it goes to, whose dialect and PDU may be unlike those of
//! the one that it came from.

use std::vec::Vec;

use crate::ldp::tlv::{GenericLabel, LabelRequestId, LinkReport, LspId, Status};
use crate::ldp::{CrLdp, Message, MessageId, StatusCode, Tlv, TlvValue, Tlvs};
use crate::te::outgoing::{Passed, is_foreign, is_forwarded_blindly};
use crate::te::{Encoding, Outgoing};
use crate::{BuildError, Label};

/// What was agreed with the neighbour that the message goes to.
pub(super) struct Session {
    pub(super) encoding: Encoding,
    pub(super) label: Option<Label>,
    pub(super) lsp_id: Option<LspId>,
    pub(super) request_id: Option<MessageId>,
    /// The CR-LDP of the session that the message came from, if it is known.
    pub(super) received_in: Option<CrLdp>,
}

/// The order in which TLVs get the room in a PDU.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    /// It tells which LSP is meant.
    Name,
    /// Anything else that a mapping says of its LSP.
    Terms,
    /// The first report, which in a refusal is of the blocking link.
    FirstReport,
    Detail,
    LaterReport,
}

impl Session {
    /// `bare`, a withdraw or a release, with the LSP's label and LSPID and then `report`.
    pub(super) fn end(
        &self,
        bare: Message<'_>,
        report: Option<LinkReport>,
    ) -> Result<Outgoing, BuildError> {
        let named = bare.append(self.label.map(GenericLabel::new)).append(self.lsp_id);
        (self.encoding.write(&named.append(report.map(Passed::Report))))
            .or_else(|_| Ok(self.encoding.write(&named)?.leaving_out(1)))
    }

    /// `bare` with the TLVs that were `received`, and then `report`.
    pub(super) fn relay(
        &self,
        bare: Message<'_>,
        received: Tlvs<'_>,
        report: Option<LinkReport>,
    ) -> Result<Outgoing, BuildError> {
        let mut tlvs: Vec<_> = received.iter().filter_map(|tlv| self.translate(tlv)).collect();
        if matches!(bare, Message::LabelWithdraw(_) | Message::LabelRelease(_)) {
            self.name_the_lsp(&mut tlvs)?;
        }
        tlvs.extend(report.map(Passed::Report));
        let is_doubtful = |tlv: &Passed<'_>| {
            matches!(tlv, Passed::Received(it) if is_foreign(it)) || self.is_strange_lsp_id(tlv)
        };
        if !tlvs.iter().any(is_doubtful)
            && let Ok(whole) = self.encoding.write(&bare.append(&tlvs[..]))
        {
            return Ok(whole);
        }
        let fitted = |takes_details| {
            let kept = self.those_that_fit(bare, &tlvs, takes_details)?;
            Ok(self.encoding.write(&bare.append(&kept[..]))?.leaving_out(tlvs.len() - kept.len()))
        };
        // A refusal may return the very TLVs that cannot go together.
        fitted(true).or_else(|_: BuildError| fitted(false))
    }

    /// A withdraw or a release with neither a label nor an LSPID is for every LSP of its FEC.
    fn name_the_lsp(&self, tlvs: &mut Vec<Passed<'_>>) -> Result<(), BuildError> {
        let is_label = |tlv: &Passed<'_>| {
            matches!(tlv, Passed::Received(Tlv { value: TlvValue::GenericLabel(_), .. }))
        };
        match self.label {
            Some(_) if tlvs.iter().any(is_label) => {}
            Some(label) => tlvs.insert(0, Passed::Received(Tlv::new(GenericLabel::new(label)))),
            None if tlvs.iter().any(|tlv| self.is_strange_lsp_id(tlv)) => {
                let rule = "a neighbour that has no LSPIDs knows an LSP by its label";
                return Err(BuildError::Forbidden { rule });
            }
            None => {}
        }
        Ok(())
    }

    /// A received `status`, by the number that it has for the neighbour.
    pub(super) fn renumber(&self, mut status: Status) -> Status {
        let own = self.encoding.dialect.cr_ldp();
        let Some(other) = self.received_in.filter(|it| *it != own) else {
            return status;
        };
        status.code = match (other, status.code) {
            (CrLdp::Draft00, StatusCode::DRAFT_00_TRAFFIC_PARAMETERS_UNAVAILABLE) => {
                StatusCode::TRAFFIC_PARAMETERS_UNAVAILABLE
            }
            (CrLdp::Rfc3212, StatusCode::TRAFFIC_PARAMETERS_UNAVAILABLE) => {
                StatusCode::DRAFT_00_TRAFFIC_PARAMETERS_UNAVAILABLE
            }
            // The other CR-LDP has no name for these.
            (CrLdp::Draft00, StatusCode::DRAFT_00_SERVICE_CLASS_UNAVAILABLE)
            | (
                CrLdp::Rfc3212,
                StatusCode::LSP_PREEMPTED | StatusCode::MODIFY_REQUEST_NOT_SUPPORTED,
            ) => StatusCode::RESOURCE_UNAVAILABLE,
            (_, code) => code,
        };
        status
    }

    /// `tlv` in the terms of the session that it goes to, if it has a place there.
    fn translate<'t>(&self, tlv: Tlv<'t>) -> Option<Passed<'t>> {
        Some(Passed::Received(match tlv.value {
            TlvValue::LabelRequestId(_) => Tlv::new(LabelRequestId::new(self.request_id?)),
            TlvValue::GenericLabel(_)
            | TlvValue::AtmLabel(_)
            | TlvValue::FrameRelayLabel(_)
            | TlvValue::GeneralizedLabel(_) => Tlv::new(GenericLabel::new(self.label?)),
            TlvValue::Status(status) => Tlv::new(self.renumber(status)).with_bits(tlv.bits),
            _ if is_foreign(&tlv) && !is_forwarded_blindly(&tlv) => return None,
            _ => tlv,
        }))
    }

    /// Draft-00 has no LSPID, and a neighbour that does not know a TLV ignores the whole message.
    fn is_strange_lsp_id(&self, tlv: &Passed<'_>) -> bool {
        matches!(tlv, Passed::Received(Tlv { value: TlvValue::LspId(_), .. }))
            && self.encoding.dialect.cr_ldp() == CrLdp::Draft00
            && self.lsp_id.is_none()
    }

    fn those_that_fit<'t>(
        &self,
        bare: Message<'_>,
        tlvs: &[Passed<'t>],
        takes_details: bool,
    ) -> Result<Vec<Passed<'t>>, BuildError> {
        let is_mapping = matches!(bare, Message::LabelMapping(_));
        let first_report = tlvs.iter().position(Passed::is_feedback);
        let need = |position, tlv: &Passed<'_>| match tlv {
            _ if Some(position) == first_report => Need::FirstReport,
            _ if tlv.is_feedback() => Need::LaterReport,
            _ if is_mapping => Need::Terms,
            Passed::Received(Tlv {
                value: TlvValue::LspId(_) | TlvValue::LabelRequestId(_) | TlvValue::GenericLabel(_),
                ..
            }) => Need::Name,
            _ => Need::Detail,
        };
        let mut ranked: Vec<_> =
            tlvs.iter().enumerate().map(|(at, tlv)| (need(at, tlv), at, *tlv)).collect();
        ranked.sort_by_key(|(need, position, _)| (*need, *position));

        let mut room = self.encoding.room_beside(&self.encoding.write(&bare)?);
        ranked.retain(|(need, _, tlv)| {
            if self.is_strange_lsp_id(tlv) || (*need == Need::Detail && !takes_details) {
                return false;
            }
            // A mapping that lost its terms would promise something else, so it fails instead.
            let is_term = *need == Need::Terms;
            let Some(length) = self.encoding.measure(tlv) else {
                return is_term && !matches!(tlv, Passed::Received(it) if is_foreign(it));
            };
            let is_kept = length <= room || is_term;
            room = room.saturating_sub(if is_kept { length } else { 0 });
            is_kept
        });
        ranked.sort_by_key(|(_, position, _)| *position);
        Ok(ranked.into_iter().map(|(.., tlv)| tlv).collect())
    }
}
