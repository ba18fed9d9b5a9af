//! Which errors a TLV that has decoded is tried for. `Receiver` and the rule check both run these.

use super::capability::Announced;
use super::gmpls::Labels;
use super::refusal::{Refusal, Refusals};
use super::survey::Surveyor;
use super::{cr_ldp, diffserv, draft_00, fault_tolerance, gmpls, ipv6, query, session};
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::ignored::Ignored;
use crate::ldp::message::table::MessageKind;
use crate::ldp::typed::table::TlvValue;

/// The rules, with what they have learnt of one message.
#[derive(Debug, Clone, Default)]
pub(crate) struct Rules {
    pub(crate) ignored: Ignored,
    pub(crate) labels: Labels,
    announced: Announced,
    surveyor: Surveyor,
}

impl Rules {
    /// Judges `tlv` of `raw`, which the stack supports and which has decoded to `value`.
    #[inline(always)]
    pub(crate) fn check(
        &self,
        raw: &RawMessage<'_>,
        message: MessageKind,
        tlv: Framed<'_>,
        value: &TlvValue<'_>,
        out: &mut impl Refusals,
    ) -> Result<(), Refusal> {
        use MessageKind::{Capability, Hello, Initialization, LabelMapping, LabelRequest};

        let survey = || self.surveyor.of(raw);
        let counts = || !self.ignored.includes(raw, tlv);
        match (value, message) {
            (TlvValue::Ipv6TransportAddress(transport), Hello)
                if !transport.is_global() && counts() =>
            {
                ipv6::local_address(transport.address, survey())
            }
            (TlvValue::DualStack(dual_stack), Hello) => ipv6::preference(*dual_stack),
            (TlvValue::SessionParameters(proposed), Initialization) => session::version(proposed),
            (TlvValue::AtmSessionParameters(atm), Initialization) => session::atm_labels(atm),
            (TlvValue::FrameRelaySessionParameters(frame_relay), Initialization) => {
                session::frame_relay_labels(frame_relay)
            }
            (TlvValue::FtProtection(protection), _) => fault_tolerance::number(*protection),
            (TlvValue::FtCork(_), _) => fault_tolerance::cork(message, survey()),
            (TlvValue::TrafficParameters(traffic), LabelRequest | LabelMapping) => {
                cr_ldp::peak_rate(traffic)
            }
            (TlvValue::ExplicitRoute(route), LabelRequest) => {
                cr_ldp::first_hop(route).and_then(|()| gmpls::label_hops(route, survey(), out))
            }
            (TlvValue::CrTlv(route), LabelRequest) => draft_00::first_hop(route),
            (TlvValue::DiffServ(value), LabelRequest | LabelMapping) if counts() => {
                out.take(diffserv::unasked(message, survey()))?;
                diffserv::mappings(value)
            }
            (TlvValue::HopCount(hops), _) if query::may_be_spent(message, *hops) => {
                query::hops_left(*hops, survey())
            }
            (_, Initialization | Capability) => self.announced.once(value.kind(), counts),
            (_, LabelMapping) => self.labels.of_one_kind(tlv.0.tlv_type()),
            _ => Ok(()),
        }
    }
}
