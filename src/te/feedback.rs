//! Link feedback in CR-LDP (te-feed-06, sections 4 and 5).
//!
//! Each router that answers a Label Request, or passes an answer on, does so through [`Upstream`].
//! The ingress, and any router on the way that wants to, calls [`learn`] on what it receives.
//!
//! ```
//! use mpls_wire::ldp::fec::CrLspFec;
//! use mpls_wire::ldp::message::LabelRequest;
//! use mpls_wire::ldp::{RawMessage, StatusCode};
//! use mpls_wire::te::feedback::{Upstream, learn};
//! use mpls_wire::te::{Constraints, Link, LinkId, Topology};
//! use mpls_wire::{Bandwidth, Priority};
//!
//! // The ingress believes that a link has room.
//! let rate = Bandwidth::from_bits_per_second;
//! let link = Link::new([192, 0, 2, 2], [192, 0, 2, 3], LinkId::new([10, 0, 0, 1], [10, 0, 0, 2]));
//! let mut topology = Topology::from_iter([link.with_unreserved([rate(1e9); 8])]);
//! let wanted = Constraints::new(rate(5e8), Priority::LOWEST);
//! assert!(topology.path(link.from, link.to, wanted).is_some());
//!
//! // The router at its near end knows better.
//! let request = LabelRequest::new(1, CrLspFec::new());
//! let report = link.id.report([rate(1e8); 8]);
//! let refusal = Upstream::from(&request).refuse(2, StatusCode::RESOURCE_UNAVAILABLE, Some(report))?;
//!
//! learn(&mut topology, &RawMessage::parse(refusal.as_bytes())?.decode()?);
//! assert!(topology.path(link.from, link.to, wanted).is_none());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::vec::Vec;

use super::outgoing::{Reports, is_foreign, is_forwarded_blindly};
use super::{Encoding, LinkId, Outgoing, Topology};
use crate::ldp::message::{LabelMapping, LabelRequest, LabelWithdraw, Notification};
use crate::ldp::tlv::{
    Fec, GenericLabel, LabelRequestId, LinkFeedback, LinkReport, LspId, Status, UnreservedBandwidth,
};
use crate::ldp::{Message, MessageId, MessageType, StatusCode, Tlv, TlvValue, Tlvs};
use crate::{BuildError, Label};

/// How many of each end's addresses are tried, which keeps the pairs of a hostile TLV few.
const ADDRESSES_PER_END: usize = 16;

impl LinkId {
    /// Feedback that this link has `unreserved` left.
    pub fn report(self, unreserved: impl Into<UnreservedBandwidth>) -> LinkReport {
        LinkReport::new(self.local, self.remote, unreserved)
    }
}

/// Overrides `topology` with the feedback in `message`, in either form, and returns how many of its
/// TLVs were taken. See [`Topology::learn`] for those that are not.
pub fn learn(topology: &mut Topology, message: &Message<'_>) -> usize {
    let mut taken = 0;
    for tlv in message.optional() {
        let report = match tlv.value {
            TlvValue::LinkFeedback(feedback) => known_link(topology, feedback),
            TlvValue::FlatFeedbackIpv4(feedback) => Some(feedback.report()),
            TlvValue::FlatFeedbackIpv6(feedback) => Some(feedback.report()),
            _ => None,
        };
        if let Some(LinkReport { local, remote, unreserved, .. }) = report {
            taken += usize::from(topology.learn(LinkId::new(local, remote), unreserved));
        }
    }
    taken
}

/// An interface can have several addresses, and the database knows it by one.
fn known_link(topology: &Topology, feedback: LinkFeedback<'_>) -> Option<LinkReport> {
    let remotes: Vec<_> = feedback.remote_addresses().take(ADDRESSES_PER_END).collect();
    let link = (feedback.local_addresses().take(ADDRESSES_PER_END))
        .flat_map(|local| remotes.iter().map(move |remote| LinkId::new(local, *remote)))
        .find(|link| topology.flooded(*link).is_some())?;
    Some(link.report(feedback.unreserved()?))
}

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
        Self { request_id, fec, lsp_id: None, label: None, encoding: Encoding::default() }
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
        let withdraw = LabelWithdraw::new(id, self.fec).append(self.label.map(GenericLabel::new));
        self.encoding.write(&withdraw.append(self.lsp_id).append(Reports(report.as_slice())))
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
    /// Only the blocking link's report is required, so this one is left out if it would not fit.
    ///
    /// # Errors
    /// If `received` is another message, a mapping finds no label here, or the message does not fit
    /// a PDU even without the report.
    pub fn relay(
        &self,
        id: impl Into<MessageId>,
        received: &Message<'_>,
        report: Option<LinkReport>,
    ) -> Result<Outgoing, BuildError> {
        let id = id.into();
        let tlvs = self.translate(received.optional());
        let message: Message<'_> = match received {
            Message::LabelMapping(mapping) => {
                LabelMapping::new(id, mapping.fec, self.given_label()?).with_optional(&tlvs).into()
            }
            Message::LabelWithdraw(withdraw) => {
                LabelWithdraw::new(id, withdraw.fec).with_optional(&tlvs).into()
            }
            Message::Notification(notification) => {
                let status = self.about_request(notification.status);
                Notification::new(id, status).with_optional(&tlvs).into()
            }
            _ => {
                let rule = "feedback is relayed in a mapping, a notification or a withdraw";
                return Err(BuildError::Forbidden { rule });
            }
        };
        let with_report = self.encoding.write(&message.append(Reports(report.as_slice())));
        with_report.or_else(|_| self.encoding.write(&message))
    }

    /// The TLVs to pass on, with what was agreed downstream replaced by what was agreed upstream.
    fn translate<'t>(&self, received: Tlvs<'t>) -> Vec<Tlv<'t>> {
        let translated = received.iter().filter_map(|tlv| match tlv.value {
            TlvValue::LabelRequestId(_) => Some(Tlv::new(LabelRequestId::new(self.request_id))),
            TlvValue::GenericLabel(_)
            | TlvValue::AtmLabel(_)
            | TlvValue::FrameRelayLabel(_)
            | TlvValue::GeneralizedLabel(_) => Some(Tlv::new(GenericLabel::new(self.label?))),
            _ => (!is_foreign(&tlv) || is_forwarded_blindly(&tlv)).then_some(tlv),
        });
        translated.collect()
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
