//! The messages that go toward an LSP's ingress.

use super::session::Session;
use crate::ldp::message::{LabelMapping, LabelRequest, LabelWithdraw, Notification};
use crate::ldp::tlv::{Fec, LabelRequestId, LinkReport, LspId, Status, UnreservedBandwidth};
use crate::ldp::{CrLdp, Message, MessageId, MessageType, StatusCode};
use crate::te::outgoing::Reports;
use crate::te::{Encoding, LinkId, Outgoing};
use crate::{BuildError, Label};

/// A CR-LSP as a router's upstream neighbour knows it, and the messages that go there.
///
/// Each method takes the ID for the new message. A report is of this router's own link downstream,
/// after what the message tells of has been reserved or freed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Upstream<'a> {
    /// The message ID of the neighbour's Label Request.
    pub request_id: MessageId,
    /// The request's FEC.
    pub fec: Fec<'a>,
    /// The request's LSPID, which draft-00 lacks.
    pub lsp_id: Option<LspId>,
    /// The label that this router gives the neighbour, from its Label Mapping on.
    pub label: Option<Label>,
    /// How to write to the neighbour.
    pub encoding: Encoding,
    /// The CR-LDP that the router downstream speaks, if it may differ from the neighbour's.
    pub downstream_cr_ldp: Option<CrLdp>,
}

impl<'a> From<&LabelRequest<'a>> for Upstream<'a> {
    fn from(request: &LabelRequest<'a>) -> Self {
        Self { lsp_id: request.lsp_id(), ..Self::new(request.id, request.fec) }
    }
}

impl<'a> Upstream<'a> {
    /// An LSP that was requested in the message `request_id`, and has no label yet.
    pub fn new(request_id: impl Into<MessageId>, fec: impl Into<Fec<'a>>) -> Self {
        let (request_id, fec) = (request_id.into(), fec.into());
        Self {
            request_id,
            fec,
            lsp_id: None,
            label: None,
            encoding: Encoding::default(),
            downstream_cr_ldp: None,
        }
    }

    /// With its LSPID.
    #[must_use]
    pub const fn with_lsp_id(self, lsp_id: LspId) -> Self {
        Self { lsp_id: Some(lsp_id), ..self }
    }

    /// With its label.
    #[must_use]
    pub const fn with_label(self, label: Label) -> Self {
        Self { label: Some(label), ..self }
    }

    /// Written in `encoding`.
    #[must_use]
    pub const fn with_encoding(self, encoding: Encoding) -> Self {
        Self { encoding, ..self }
    }

    /// With the CR-LDP of the router downstream. The two number their statuses differently, so
    /// [`relay`](Self::relay) then translates a refusal's.
    #[must_use]
    pub const fn with_downstream_cr_ldp(self, cr_ldp: CrLdp) -> Self {
        Self { downstream_cr_ldp: Some(cr_ldp), ..self }
    }

    /// At the egress: the Label Mapping. It has no feedback, which the router before adds.
    ///
    /// # Errors
    /// If it has no label, or the message does not fit a PDU.
    pub fn accept(&self, id: impl Into<MessageId>) -> Result<Outgoing, BuildError> {
        let mapping = LabelMapping::new(id, self.fec, self.given_label()?);
        self.encoding
            .write(&mapping.append(LabelRequestId::new(self.request_id)).append(self.lsp_id))
    }

    /// At the router that cannot satisfy the request: the Notification, with the `blocking` link.
    ///
    /// # Errors
    /// If `status` is too large for its field.
    pub fn refuse(
        &self,
        id: impl Into<MessageId>,
        status: StatusCode,
        blocking: Option<LinkReport>,
    ) -> Result<Outgoing, BuildError> {
        let status = self.about_request(Status::new_with(status, self.encoding.dialect));
        let notification = Notification::new(id, status).append(self.lsp_id);
        self.encoding.write(&notification.append(Reports(blocking.as_slice())))
    }

    /// At the router that ends an established LSP: the Label Withdraw. The egress has no `report`.
    ///
    /// # Errors
    /// If the message does not fit a PDU.
    pub fn withdraw(
        &self,
        id: impl Into<MessageId>,
        report: Option<LinkReport>,
    ) -> Result<Outgoing, BuildError> {
        self.session().end(LabelWithdraw::new(id, self.fec).into(), report)
    }

    /// When the session over the LSP's `link` downstream has gone down: a Label Withdraw if it has
    /// a label and otherwise a Notification, with zeros for that link.
    ///
    /// # Errors
    /// If the message does not fit a PDU.
    pub fn link_down(
        &self,
        id: impl Into<MessageId>,
        link: LinkId,
    ) -> Result<Outgoing, BuildError> {
        let zeros = Some(link.report(UnreservedBandwidth::ZERO.0));
        match self.label {
            Some(_) => self.withdraw(id, zeros),
            None => self.refuse(id, StatusCode::RESOURCE_UNAVAILABLE, zeros),
        }
    }

    /// At a transit router: the Label Mapping, Notification or Label Withdraw that was `received`
    /// from downstream, with this LSP's label and request ID, and with `report` at its end.
    ///
    /// Reports are converted to the neighbour's form. What its dialect lacks is left out, and so is
    /// what its PDU has no room for, the newest reports first: see [`Outgoing::left_out`]. So a
    /// Notification always goes on.
    ///
    /// # Errors
    /// If `received` is another message, or a FEC alone outgrows the PDU. If a mapping finds no
    /// label here, has terms that the neighbour's dialect lacks, or does not fit even without reports.
    /// If a withdraw finds no label here, and the neighbour has no LSPIDs.
    pub fn relay(
        &self,
        id: impl Into<MessageId>,
        received: &Message<'_>,
        report: Option<LinkReport>,
    ) -> Result<Outgoing, BuildError> {
        let id = id.into();
        let bare: Message<'_> = match received {
            Message::LabelMapping(mapping) => {
                LabelMapping::new(id, mapping.fec, self.given_label()?).into()
            }
            Message::LabelWithdraw(withdraw) => LabelWithdraw::new(id, withdraw.fec).into(),
            Message::Notification(Notification { status, .. }) => {
                Notification::new(id, self.about_request(self.session().renumber(*status))).into()
            }
            _ => {
                let rule = "feedback is relayed in a mapping, a notification or a withdraw";
                return Err(BuildError::Forbidden { rule });
            }
        };
        self.session().relay(bare, received.optional(), report)
    }

    fn session(&self) -> Session {
        let Self { encoding, label, lsp_id, request_id, downstream_cr_ldp, .. } = *self;
        let (request_id, received_in) = (Some(request_id), downstream_cr_ldp);
        Session { encoding, label, lsp_id, request_id, received_in }
    }

    /// A refusal is advisory: whatever went wrong downstream must not end the session upstream.
    fn about_request(&self, mut status: Status) -> Status {
        status.fatal = false;
        status.about(self.request_id, MessageType::LABEL_REQUEST)
    }

    fn given_label(&self) -> Result<Label, BuildError> {
        self.label.ok_or(BuildError::Forbidden { rule: "a Label Mapping needs a label" })
    }
}
