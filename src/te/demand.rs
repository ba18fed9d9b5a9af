//! What a CR-LDP Label Request asks for (cr-ldp-00, sections 4.1 and 5; RFC 3212, section 4).
//!
//! ```
//! use mpls_wire::ldp::tlv::{CrTlv, ServiceClass, Traffic, TrafficParameter};
//! use mpls_wire::ldp::{StatusCode, Tlv, fec::CrLspFec, message::LabelRequest};
//! use mpls_wire::te::demand::{Demand, Policy};
//!
//! let traffic = [TrafficParameter::cdr(125_000)?, TrafficParameter::cbt(4_000)?];
//! let tlvs = [Tlv::new(CrTlv::new(ServiceClass::DELAY_SENSITIVE, &[])), Tlv::new(Traffic::new(&traffic))];
//! let request = LabelRequest::new(1, CrLspFec::new()).with_optional(&tlvs);
//!
//! let demand = Demand::read(&request, Policy::new(1_500))?;
//! assert_eq!(demand.constraints.bandwidth.to_string(), "1 Mbit/s");
//!
//! // Its burst tolerance is less than one packet of this MTU.
//! let error = Demand::read(&request, Policy::new(9_000)).unwrap_err();
//! assert_eq!(error.status_code(), StatusCode::DRAFT_00_TRAFFIC_PARAMETERS_UNAVAILABLE);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use core::num::NonZeroU32;

use super::Constraints;
use super::bumping::Reservation;
use crate::ldp::message::LabelRequest;
use crate::ldp::tlv::{CrTlv, ResourceClass, ServiceClass, Traffic};
use crate::ldp::{CrLdp, StatusCode};
use crate::rsvp::intserv::TokenBucket;
use crate::{Bandwidth, BurstSize, Priority};

const DRAFT_00_DEFAULT_PRIORITY: Priority = Priority::ALL[2];
const DRAFT_00_LOWEST_PRIORITY: Priority = Priority::ALL[4];
const DRAFT_00_CLASSES: [ServiceClass; 3] =
    [ServiceClass::BEST_EFFORT, ServiceClass::THROUGHPUT_SENSITIVE, ServiceClass::DELAY_SENSITIVE];

/// What a router holds a request against.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Policy<'a> {
    /// The MTU of the interface where the LSP's traffic originates, in bytes. A router further on
    /// gives that of the link on which the request came.
    pub mtu: u32,
    /// The service classes of draft-00 that it offers; by default all three.
    pub service_classes: &'a [ServiceClass],
}

impl Policy<'_> {
    /// For packets of up to `mtu` bytes, in any of the draft's classes.
    pub const fn new(mtu: u32) -> Self {
        Self { mtu, service_classes: &DRAFT_00_CLASSES }
    }
}

/// The parameters of a Label Request in either CR-LDP, with their defaults filled in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Demand {
    /// Its committed rate and setup priority, for route selection and admission.
    pub constraints: Constraints,
    /// The priority at which it keeps its bandwidth.
    pub holding_priority: Priority,
    /// Whether it is pinned; see [`Selector::reroute`](super::route::Selector::reroute).
    pub is_pinned: bool,
    /// Its service class, if it has a CR-TLV.
    pub service_class: Option<ServiceClass>,
    /// The groups of links that it may use. A [`Topology`](super::Topology) knows no groups, so
    /// keeping to them is the caller's job.
    pub resource_class: Option<ResourceClass>,
    /// Its peak rate; infinite if it gives none.
    pub peak_rate: Bandwidth,
    /// What to police it by, if it has a committed rate (cr-ldp-00, section 5.4).
    pub token_bucket: Option<TokenBucket>,
}

/// Why a request's parameters are refused.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The router does not offer its service class.
    #[error("service class {} is not offered", .0.0)]
    ServiceClass(ServiceClass),
    /// Its CR-TLV has a priority above 4.
    #[error("draft-00 reserves the priorities above 4")]
    ReservedPriority,
    /// Its traffic parameters break a rule.
    #[error("the traffic parameters break the rule that {rule}")]
    #[non_exhaustive]
    TrafficParameters {
        /// The CR-LDP that they are written in.
        cr_ldp: CrLdp,
        /// The rule, in words.
        rule: &'static str,
    },
}

impl Error {
    /// The status of the Notification that reports it, in the request's own CR-LDP.
    pub const fn status_code(&self) -> StatusCode {
        match self {
            Self::ServiceClass(_) => StatusCode::DRAFT_00_SERVICE_CLASS_UNAVAILABLE,
            Self::ReservedPriority => StatusCode::DRAFT_00_BAD_CR_TLV,
            Self::TrafficParameters { cr_ldp: CrLdp::Draft00, .. } => {
                StatusCode::DRAFT_00_TRAFFIC_PARAMETERS_UNAVAILABLE
            }
            Self::TrafficParameters { .. } => StatusCode::TRAFFIC_PARAMETERS_UNAVAILABLE,
        }
    }
}

impl Demand {
    /// Reads `request` by draft-00 if it has one of that draft's TLVs, and otherwise by RFC 3212.
    ///
    /// # Errors
    /// If its parameters do not go together, or `policy` does not allow them. Whether a link has
    /// room for them is for [`bumping::admit`](super::bumping::admit) to say.
    pub fn read(request: &LabelRequest<'_>, policy: Policy<'_>) -> Result<Self, Error> {
        let demand = match (request.cr_tlv(), request.traffic()) {
            (None, None) => Self::by_rfc_3212(request, policy.mtu)?,
            (route, traffic) => {
                Self::by_draft_00(route, traffic.unwrap_or(Traffic::new(&[])), policy)?
            }
        };
        Ok(Self { resource_class: request.resource_class(), ..demand })
    }

    /// What it holds on a link once it is admitted.
    pub const fn reservation(&self) -> Reservation {
        Reservation::new(self.constraints.bandwidth, self.holding_priority)
    }

    fn by_rfc_3212(request: &LabelRequest<'_>, mtu: u32) -> Result<Self, Error> {
        let priorities = request.preemption().unwrap_or_default();
        let mut demand = Self::new(priorities.setup_priority, priorities.holding_priority);
        demand.is_pinned = request.route_pinning().is_some_and(|pinning| pinning.pinned);
        let Some(traffic) = request.traffic_parameters() else { return Ok(demand) };

        let sizes = [traffic.pbs, traffic.cbs, traffic.ebs].map(BurstSize::bytes);
        let rates = [traffic.pdr, traffic.cdr].map(Bandwidth::bytes_per_second);
        let are_amounts = sizes.iter().chain(&rates).all(|value| *value >= 0.0);
        require(CrLdp::Rfc3212, are_amounts, "no rate or size is negative or NaN")?;
        require(CrLdp::Rfc3212, traffic.is_valid(), "the PDR is at least the CDR")?;
        demand.peak_rate = traffic.pdr;
        Ok(demand.committing(traffic.cdr, traffic.cbs, mtu))
    }

    fn by_draft_00(
        route: Option<CrTlv<'_>>,
        traffic: Traffic<'_>,
        Policy { mtu, service_classes }: Policy<'_>,
    ) -> Result<Self, Error> {
        let mut demand = Self::new(DRAFT_00_DEFAULT_PRIORITY, DRAFT_00_DEFAULT_PRIORITY);
        if let Some(route) = route {
            if route.setup_priority().max(route.holding_priority()) > DRAFT_00_LOWEST_PRIORITY {
                return Err(Error::ReservedPriority);
            }
            if !service_classes.contains(&route.service_class) {
                return Err(Error::ServiceClass(route.service_class));
            }
            demand = Self::new(route.setup_priority(), route.holding_priority());
            (demand.is_pinned, demand.service_class) = (route.pinned, Some(route.service_class));
        }

        let [pdr, cdr, cbt] =
            [traffic.pdr(), traffic.cdr(), traffic.cbt()].map(|value| value.map(NonZeroU32::get));
        let check = |holds, rule| require(CrLdp::Draft00, holds, rule);
        match demand.service_class {
            Some(ServiceClass::BEST_EFFORT) => {
                check(cdr.or(cbt).is_none(), "best effort has only a PDR")?;
            }
            Some(ServiceClass::THROUGHPUT_SENSITIVE | ServiceClass::DELAY_SENSITIVE) => {
                check(cdr.is_some(), "a throughput or delay sensitive LSP has a CDR")?;
            }
            _ => {}
        }
        check(cbt.is_none_or(|cbt| cbt >= mtu), "the CBT is at least the MTU")?;
        check(pdr.is_none() || pdr >= cdr, "the PDR is at least the CDR")?;

        let rate = |bytes: u32| Bandwidth::from_bytes_per_second(bytes as f32);
        demand.peak_rate = pdr.map_or(Bandwidth::INFINITE, rate);
        // Without a CBT no excess is tolerated, and one packet is the least that a bucket can hold.
        let depth = BurstSize::from_bytes(cbt.unwrap_or(mtu) as f32);
        Ok(demand.committing(rate(cdr.unwrap_or(0)), depth, mtu))
    }

    const fn new(setup_priority: Priority, holding_priority: Priority) -> Self {
        Self {
            constraints: Constraints::new(Bandwidth::ZERO, setup_priority),
            holding_priority,
            is_pinned: false,
            service_class: None,
            resource_class: None,
            peak_rate: Bandwidth::INFINITE,
            token_bucket: None,
        }
    }

    fn committing(mut self, rate: Bandwidth, size: BurstSize, mtu: u32) -> Self {
        if rate.bytes_per_second() > 0.0 {
            let (peak_rate, min_policed_unit, max_packet_size) = (self.peak_rate, 1, mtu);
            self.constraints.bandwidth = rate;
            self.token_bucket =
                Some(TokenBucket { rate, size, peak_rate, min_policed_unit, max_packet_size });
        }
        self
    }
}

fn require(cr_ldp: CrLdp, holds: bool, rule: &'static str) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::TrafficParameters { cr_ldp, rule }) }
}
