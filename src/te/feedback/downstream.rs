//! The Label Release, which goes toward an LSP's egress.

use super::session::Session;
use crate::ldp::MessageId;
use crate::ldp::message::{LabelMapping, LabelRelease};
use crate::ldp::tlv::{Fec, LinkReport, LspId};
use crate::te::{Encoding, Outgoing};
use crate::{BuildError, Label};

/// A CR-LSP as a router's downstream neighbour knows it, and the Label Release that goes there
/// (te-feed-06, section 1).
///
/// A report is of this router's own link downstream, once the LSP's bandwidth is freed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Downstream<'a> {
    /// The FEC of the neighbour's Label Mapping.
    pub fec: Fec<'a>,
    /// Its generic label. A release without one gives back every label for the FEC.
    pub label: Option<Label>,
    /// Its LSPID, which draft-00 lacks.
    pub lsp_id: Option<LspId>,
    /// How to write to the neighbour.
    pub encoding: Encoding,
}

impl<'a> From<&LabelMapping<'a>> for Downstream<'a> {
    fn from(mapping: &LabelMapping<'a>) -> Self {
        let (fec, label, lsp_id) = (mapping.fec, mapping.label.generic(), mapping.lsp_id());
        Self { fec, label, lsp_id, encoding: Encoding::default() }
    }
}

impl<'a> Downstream<'a> {
    /// An LSP for which the neighbour gave `label`.
    pub fn new(fec: impl Into<Fec<'a>>, label: Label) -> Self {
        Self { fec: fec.into(), label: Some(label), lsp_id: None, encoding: Encoding::default() }
    }

    /// With its LSPID.
    #[must_use]
    pub const fn with_lsp_id(self, lsp_id: LspId) -> Self {
        Self { lsp_id: Some(lsp_id), ..self }
    }

    /// Written in `encoding`.
    #[must_use]
    pub const fn with_encoding(self, encoding: Encoding) -> Self {
        Self { encoding, ..self }
    }

    /// At the router that gives the LSP up, or answers its Label Withdraw: the Label Release.
    ///
    /// # Errors
    /// If the message does not fit a PDU even without `report`.
    pub fn release(
        &self,
        id: impl Into<MessageId>,
        report: Option<LinkReport>,
    ) -> Result<Outgoing, BuildError> {
        self.session().end(LabelRelease::new(id, self.fec).into(), report)
    }

    /// At a transit router: the release that was `received` from upstream, with this LSP's label
    /// and with `report` at its end. It is fitted to the neighbour's session as in
    /// [`Upstream::relay`](super::Upstream::relay).
    ///
    /// # Errors
    /// If the FEC alone outgrows the PDU.
    pub fn relay(
        &self,
        id: impl Into<MessageId>,
        received: &LabelRelease<'_>,
        report: Option<LinkReport>,
    ) -> Result<Outgoing, BuildError> {
        self.session().relay(LabelRelease::new(id, self.fec).into(), received.optional, report)
    }

    fn session(&self) -> Session {
        let Self { encoding, label, lsp_id, .. } = *self;
        Session { encoding, label, lsp_id, request_id: None, received_in: None }
    }
}
