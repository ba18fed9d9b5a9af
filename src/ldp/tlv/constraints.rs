//! RFC 3212's TLVs that name a constraint-based LSP and say what it needs.

use core::net::Ipv4Addr;

use crate::wire::{
    Bandwidth, BuildError, BurstSize, Decode, Describe, Encode, Fields, Priority, ValueError,
    Writer, code_points, described, fit, flags, numbers, one_field, require, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// Which [`TrafficParameters`] an LSR on the path may lower.
    pub struct Negotiable(u8) {
        /// The peak data rate.
        PDR = 0x01, "pdr_negotiable";
        /// The peak burst size.
        PBS = 0x02, "pbs_negotiable";
        /// The committed data rate.
        CDR = 0x04, "cdr_negotiable";
        /// The committed burst size.
        CBS = 0x08, "cbs_negotiable";
        /// The excess burst size.
        EBS = 0x10, "ebs_negotiable";
        /// The weight.
        WEIGHT = 0x20, "weight_negotiable";
    }
}

code_points! {
    /// Over how short an interval the committed rate must be available.
    pub struct Frequency(u8) {
        UNSPECIFIED = 0, "unspecified";
        FREQUENT = 1, "frequent";
        VERY_FREQUENT = 2, "very frequent";
    }

    /// What to do if the LSP exists already.
    pub struct LspAction(u8) {
        SETUP = 0, "setup";
        MODIFY = 1, "modify";
    }
}

numbers! {
    /// The number that an ingress LSR gives a constraint-based LSP.
    pub struct LocalLspId(u16);
}

/// The traffic that an LSP is to carry (RFC 3212, section 4.3).
///
/// ```text
/// | flags 8 | frequency 8 | reserved 8 | weight 8 | PDR 32 | PBS 32 | CDR 32 | CBS 32 | EBS 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TrafficParameters {
    /// Which of the others may be lowered.
    pub negotiable: Negotiable,
    /// Over how short an interval the committed rate holds.
    pub frequency: Frequency,
    /// The LSP's share of bandwidth beyond its committed rate; 0 if that does not apply.
    pub weight: u8,
    /// The peak data rate.
    pub pdr: Bandwidth,
    /// The peak burst size.
    pub pbs: BurstSize,
    /// The committed data rate.
    pub cdr: Bandwidth,
    /// The committed burst size.
    pub cbs: BurstSize,
    /// The excess burst size.
    pub ebs: BurstSize,
    reserved: u8,
}

impl TrafficParameters {
    /// A peak and a committed token bucket, with nothing negotiable and the other fields 0.
    ///
    /// Setting `pdr` below `cdr` afterwards breaks the rule `ldp-cr-peak-rate`.
    ///
    /// # Errors
    /// If the peak rate is less than the committed one.
    pub fn new(
        pdr: Bandwidth,
        pbs: BurstSize,
        cdr: Bandwidth,
        cbs: BurstSize,
    ) -> Result<Self, BuildError> {
        let parameters = Self { pdr, pbs, cdr, cbs, ..Self::ZERO };
        require(parameters.is_valid(), "PDR is at least CDR").map(|()| parameters)
    }

    /// Whether the peak rate is at least the committed one, as the RFC demands.
    pub fn is_valid(&self) -> bool {
        self.pdr.bytes_per_second() >= self.cdr.bytes_per_second()
    }

    const ZERO: Self = Self {
        negotiable: Negotiable::empty(),
        frequency: Frequency::UNSPECIFIED,
        weight: 0,
        pdr: Bandwidth::ZERO,
        pbs: BurstSize::ZERO,
        cdr: Bandwidth::ZERO,
        cbs: BurstSize::ZERO,
        ebs: BurstSize::ZERO,
        reserved: 0,
    };
}

impl Decode<'_> for TrafficParameters {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (negotiable, frequency, reserved, weight, pdr, pbs, cdr, cbs, ebs) = whole(value)?;
        Ok(Self { negotiable, frequency, weight, pdr, pbs, cdr, cbs, ebs, reserved })
    }
}

impl Encode for TrafficParameters {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.negotiable, self.frequency, self.reserved, self.weight))?;
        out.put((self.pdr, self.pbs, self.cdr, self.cbs, self.ebs))
    }
}

impl Describe for TrafficParameters {
    fn describe(&self, out: &mut impl Fields) {
        out.field("pdr", self.pdr).field("pbs", self.pbs);
        out.field("cdr", self.cdr).field("cbs", self.cbs).field("ebs", self.ebs);
        self.negotiable
            .describe(out.field("frequency", self.frequency).field("weight", self.weight));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for TrafficParameters {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let mut rates: [Bandwidth; 2] = g.any();
        rates.sort_by(|a, b| a.bytes_per_second().total_cmp(&b.bytes_per_second()));
        let ([cdr, pdr], [pbs, cbs, ebs]) = (rates, g.any());
        Self {
            negotiable: g.any(),
            frequency: g.any(),
            weight: g.any(),
            pdr,
            pbs,
            cdr,
            cbs,
            ebs,
            reserved: 0,
        }
    }
}

/// Which LSPs this one may bump, and be bumped by (RFC 3212, section 4.4). The default is 4 and 4.
///
/// ```text
/// | setup priority 8 | holding priority 8 | reserved 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Preemption {
    /// Its priority in taking resources.
    pub setup_priority: Priority,
    /// Its priority in keeping them.
    pub holding_priority: Priority,
    reserved: u16,
}

impl Preemption {
    /// These two priorities.
    pub const fn new(setup_priority: Priority, holding_priority: Priority) -> Self {
        Self { setup_priority, holding_priority, reserved: 0 }
    }
}

impl Default for Preemption {
    fn default() -> Self {
        Self::new(Priority::ALL[4], Priority::ALL[4])
    }
}

impl Decode<'_> for Preemption {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (setup_priority, holding_priority, reserved) = whole(value)?;
        Ok(Self { setup_priority, holding_priority, reserved })
    }
}

impl Encode for Preemption {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.setup_priority, self.holding_priority, self.reserved))
    }
}

impl Describe for Preemption {
    fn describe(&self, out: &mut impl Fields) {
        out.field("setup_priority", self.setup_priority)
            .field("holding_priority", self.holding_priority);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Preemption {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any())
    }
}

/// The name of a constraint-based LSP (RFC 3212, section 4.5).
///
/// ```text
/// | reserved 12 | action 4 | local LSP ID 16 | ingress LSR 32 |
/// ```
///
/// The RFC's text gives it a length of 4, but its fields take 8 bytes, and 8 is what counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct LspId {
    /// What to do if the LSP exists already.
    pub action: LspAction,
    /// Its ID at its ingress.
    pub local_id: LocalLspId,
    /// Its ingress LSR.
    pub ingress: Ipv4Addr,
    reserved: u16,
}

impl LspId {
    /// LSP `local_id` of `ingress`, to be set up.
    pub fn new(ingress: impl Into<Ipv4Addr>, local_id: impl Into<LocalLspId>) -> Self {
        Self {
            action: LspAction::SETUP,
            local_id: local_id.into(),
            ingress: ingress.into(),
            reserved: 0,
        }
    }

    /// With this action.
    #[must_use]
    pub const fn with_action(self, action: LspAction) -> Self {
        Self { action, ..self }
    }
}

impl Decode<'_> for LspId {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (word, local_id, ingress): (u16, _, _) = whole(value)?;
        Ok(Self {
            action: LspAction(word.to_be_bytes()[1] & 0xF),
            local_id,
            ingress,
            reserved: word & 0xFFF0,
        })
    }
}

impl Encode for LspId {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((
            self.reserved | fit("an LSP's action", self.action.0, 0xF_u16)?,
            self.local_id,
            self.ingress,
        ))
    }
}

impl Describe for LspId {
    fn describe(&self, out: &mut impl Fields) {
        out.field("ingress", self.ingress)
            .field("local_id", self.local_id)
            .field("action", self.action);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for LspId {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { action: g.any(), local_id: g.any(), ingress: g.any(), reserved: 0 }
    }
}

/// The links that an LSP may cross (RFC 3212, section 4.6).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ResourceClass {
    /// A bit for each of the 32 administrative groups that it may use.
    pub mask: u32,
}

one_field!(ResourceClass.mask: u32);

/// Whether an LSP's loose segments stay put when routing changes (RFC 3212, section 4.9).
///
/// ```text
/// | P 1 | reserved 31 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RoutePinning {
    /// Whether they do.
    pub pinned: bool,
    reserved: u32,
}

impl RoutePinning {
    /// Asks for pinning, or for none.
    pub const fn new(pinned: bool) -> Self {
        Self { pinned, reserved: 0 }
    }
}

impl Decode<'_> for RoutePinning {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|word: u32| Self { pinned: word >> 31 != 0, reserved: word & 0x7FFF_FFFF })
    }
}

impl Encode for RoutePinning {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(u32::from(self.pinned) << 31 | self.reserved)
    }
}

impl Describe for RoutePinning {
    fn describe(&self, out: &mut impl Fields) {
        out.data("pinned", self.pinned).remark(if self.pinned { "pinned" } else { "not pinned" });
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for RoutePinning {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any())
    }
}

described!(TrafficParameters, Preemption, LspId, RoutePinning);
