//! The extended association IDs that reroute a group of LSPs at once (RFC 8796).

use core::net::IpAddr;

use super::association::{Association, AssociationType};
use super::hop::RsvpHop;
use super::message_id::MessageId;
use super::session::TunnelId;
use super::time_values::TimeValues;
use crate::rsvp::code::object_type::ObjectType;
use crate::rsvp::frame::element::{DecodeObject, ObjectElement};
#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_like;
use crate::rsvp::frame::field::{next_address, require_one_family};
use crate::rsvp::frame::object::{split_object, write_object};
#[cfg(feature = "arbitrary")]
use crate::wire::Generator;
use crate::wire::{
    Buffer, BuildError, Describe, Encode, Fields, List, Writer, described, fit, next, numbers,
    take, variants_from,
};

numbers! {
    /// A point of local repair's number for the LSPs that it reroutes together.
    pub struct BypassGroup(u32);
}

/// What the extended ID of a summary FRR [`Association`] holds. Its addresses are of the family of
/// the association's source, and the objects in it have their headers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SummaryFrr<'a> {
    /// B-SFRR-Ready.
    Ready(BypassReady),
    /// B-SFRR-Active.
    Active(BypassActive<'a>),
}

variants_from!(SummaryFrr<'a> { Ready(BypassReady), Active(BypassActive<'a>) });

/// Puts a protected LSP into a group (RFC 8796, section 3.1).
///
/// ```text
/// | tunnel ID 16 | reserved 16 | source 32 or 128 | destination 32 or 128 | group 32 | MESSAGE_ID |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct BypassReady {
    /// The bypass tunnel's number.
    pub tunnel_id: TunnelId,
    /// Where that starts.
    pub source: IpAddr,
    /// Where it ends.
    pub destination: IpAddr,
    /// The group.
    pub group: BypassGroup,
    /// What refreshes the LSP once it is rerouted, with no flags.
    pub message_id: MessageId,
    reserved: u16,
}

impl BypassReady {
    /// The assignment to `group` of the tunnel `tunnel_id` from `source` to `destination`.
    pub fn new(
        tunnel_id: impl Into<TunnelId>,
        source: impl Into<IpAddr>,
        destination: impl Into<IpAddr>,
        group: BypassGroup,
        message_id: MessageId,
    ) -> Self {
        let (tunnel_id, source, destination) =
            (tunnel_id.into(), source.into(), destination.into());
        Self { tunnel_id, source, destination, group, message_id, reserved: 0 }
    }

    #[inline]
    fn read(is_ipv6: bool, id: &[u8]) -> Option<Self> {
        let (rest, (tunnel_id, reserved)) = next(id).ok()?;
        let (rest, source) = next_address(is_ipv6, rest).ok()?;
        let (rest, destination) = next_address(is_ipv6, rest).ok()?;
        let (rest, group) = next(rest).ok()?;
        let (rest, message_id) = next_object(rest)?;
        rest.is_empty().then_some(Self {
            tunnel_id,
            source,
            destination,
            group,
            message_id,
            reserved,
        })
    }
}

/// Tells the merge point, in the bypass tunnel's Path, that groups are rerouted (RFC 8796,
/// section 3.2).
///
/// ```text
/// | count 16 | reserved 16 | groups, 32 each ... | RSVP_HOP | TIME_VALUES | sender 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct BypassActive<'a> {
    /// The groups.
    pub groups: List<'a, BypassGroup>,
    /// The previous hop that their LSPs have now.
    pub hop: RsvpHop<'a>,
    /// How often they are refreshed now.
    pub time_values: TimeValues,
    /// The sender of their backup paths.
    pub sender: IpAddr,
    reserved: u16,
}

impl<'a> BypassActive<'a> {
    /// One with these fields.
    pub fn new(
        groups: &'a [BypassGroup],
        hop: RsvpHop<'a>,
        time_values: TimeValues,
        sender: impl Into<IpAddr>,
    ) -> Self {
        Self { groups: List::new(groups), hop, time_values, sender: sender.into(), reserved: 0 }
    }

    #[inline]
    fn read(is_ipv6: bool, id: &'a [u8]) -> Option<Self> {
        let (rest, (count, reserved)) = next::<(u16, _)>(id).ok()?;
        let (rest, groups) = take(rest, 4 * usize::from(count)).ok()?;
        let (rest, hop) = next_object(rest)?;
        let (rest, time_values) = next_object(rest)?;
        let (rest, sender) = next_address(is_ipv6, rest).ok()?;
        rest.is_empty().then_some(Self {
            groups: List::checked(groups),
            hop,
            time_values,
            sender,
            reserved,
        })
    }
}

fn next_object<'a, T: ObjectElement + DecodeObject<'a>>(input: &'a [u8]) -> Option<(&'a [u8], T)> {
    let (rest, (ObjectType { class, c_type }, value)) = split_object(input)?;
    let is_it = class == T::CLASS && T::recognizes(c_type, value);
    Some((rest, is_it.then(|| T::decode_c_type(c_type, value))?.ok()?))
}

fn put_object<T: ObjectElement>(out: &mut Writer<'_>, object: T) -> Result<(), BuildError> {
    write_object(out, ObjectType::new(T::CLASS, object.c_type()), object)
}

impl<'a> Association<'a> {
    /// What its extended ID holds, if its type is one of summary FRR and the ID has that layout.
    #[inline]
    pub fn summary_frr(&self) -> Option<SummaryFrr<'a>> {
        let (is_ipv6, id) = (self.source.is_ipv6(), self.extended?.id);
        match self.association_type {
            AssociationType::SUMMARY_FRR_READY => BypassReady::read(is_ipv6, id).map(Into::into),
            AssociationType::SUMMARY_FRR_ACTIVE => BypassActive::read(is_ipv6, id).map(Into::into),
            _ => None,
        }
    }

    /// The association `id` of `source` for summary FRR. Its extended ID is written to `buffer`.
    ///
    /// # Errors
    /// If the addresses are of both families, or `buffer` is too small.
    pub fn for_summary_frr<'s, B: Buffer + ?Sized>(
        id: u16,
        source: impl Into<IpAddr>,
        global_source: u32,
        summary: impl Into<SummaryFrr<'s>>,
        buffer: &'a mut B,
    ) -> Result<Self, BuildError> {
        let (source, summary) = (source.into(), summary.into());
        let (association_type, address) = match summary {
            SummaryFrr::Ready(it) => (AssociationType::SUMMARY_FRR_READY, it.source),
            SummaryFrr::Active(it) => (AssociationType::SUMMARY_FRR_ACTIVE, it.sender),
        };
        require_one_family(source, address)?;
        Ok(Self::new(association_type, id, source)
            .with_extension(global_source, summary.encode(buffer)?))
    }

    /// Gives it the extended ID that its type calls for, if it calls for one.
    #[cfg(feature = "arbitrary")]
    pub(super) fn complete(self, g: &mut Generator<'a, '_>) -> Self {
        let [first, second] = [(); 2].map(|()| generate_like(self.source, g));
        let summary: SummaryFrr<'_> = match self.association_type {
            AssociationType::SUMMARY_FRR_READY => {
                let any: MessageId = g.any();
                BypassReady::new(
                    g.any::<u16>(),
                    first,
                    second,
                    g.any(),
                    MessageId::new(any.epoch, any.id),
                )
                .into()
            }
            AssociationType::SUMMARY_FRR_ACTIVE => {
                BypassActive::new(g.slice(1..=3), RsvpHop::new(first, g.any()), g.any(), second)
                    .into()
            }
            _ => return self,
        };
        let mut id = alloc::vec::Vec::new();
        self.with_extension(g.any(), g.keep(summary.encode(&mut id).unwrap_or_default()))
    }
}

impl Encode for SummaryFrr<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match *self {
            Self::Ready(it) => {
                require_one_family(it.source, it.destination)?;
                out.put((it.tunnel_id, it.reserved, it.source, it.destination, it.group))?;
                put_object(out, it.message_id)
            }
            Self::Active(it) => {
                out.put((
                    fit("the count of groups", it.groups.len(), u16::MAX)?,
                    it.reserved,
                    it.groups,
                ))?;
                put_object(out, it.hop)?;
                put_object(out, it.time_values)?;
                out.put(it.sender)
            }
        }
    }
}

impl Describe for SummaryFrr<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Ready(it) => {
                out.field("tunnel_id", it.tunnel_id).field("source", it.source);
                out.field("destination", it.destination).field("group", it.group);
                out.field("message_id", it.message_id);
            }
            Self::Active(it) => {
                out.field("groups", it.groups).field("hop", it.hop);
                out.nested("time_values", &it.time_values).field("sender", it.sender);
            }
        }
    }
}

described!(SummaryFrr<'_>);
