//! Draft-00's CR-TLV.

use super::explicit_route::{nonempty_prefix, prefix_fields};
use crate::wire::{
    AsNumber, BuildError, Decode, Describe, Encode, Fields, List, Octets, Parse, Parsed, Prefix,
    Priority, Unknown, ValueError, Writer, code_points, described, fit, ipv4_prefix_contents,
    ipv6_prefix_contents, next, split_subobject, variants_from, whole, write_subobject,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

code_points! {
    /// The service that an LSP gets in draft-00.
    pub struct ServiceClass(u8) {
        BEST_EFFORT = 0, "best effort";
        THROUGHPUT_SENSITIVE = 1, "throughput sensitive";
        DELAY_SENSITIVE = 2, "delay sensitive";
    }

    /// The 7-bit type of a [`CrHop`].
    pub struct CrHopType(u8) {
        IPV4_PREFIX = 1, "IPv4 Prefix";
        IPV6_PREFIX = 2, "IPv6 Prefix";
        AS_NUMBER = 32, "AS Number";
    }
}

/// An LSP's route, service class and priorities (draft-ietf-mpls-cr-ldp-00, section 4.1).
///
/// ```text
/// | reserved 22 | service class 3 | P 1 | holding priority 3 | setup priority 3 | hops ...
/// ```
///
/// It needs [`CrLdp::Draft00`](crate::ldp::CrLdp::Draft00). A reserved priority decodes, and cannot
/// be built. Nor can a message whose [`Traffic`](super::Traffic) does not fit the class.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct CrTlv<'a> {
    /// The service that the LSP gets.
    pub service_class: ServiceClass,
    /// Whether its loose segments stay put when routing changes.
    pub pinned: bool,
    /// Its hops, in order.
    pub hops: List<'a, CrHop<'a>>,
    setup_priority: Priority,
    holding_priority: Priority,
    reserved: u32,
}

impl<'a> CrTlv<'a> {
    /// A route through `hops`, not pinned, with both priorities at their default of 2.
    pub const fn new(service_class: ServiceClass, hops: &'a [CrHop<'a>]) -> Self {
        let (setup_priority, holding_priority) = (Priority::ALL[2], Priority::ALL[2]);
        Self {
            service_class,
            pinned: false,
            hops: List::new(hops),
            setup_priority,
            holding_priority,
            reserved: 0,
        }
    }

    /// Pinned, or not.
    #[must_use]
    pub const fn with_pinned(self, pinned: bool) -> Self {
        Self { pinned, ..self }
    }

    /// With these priorities.
    ///
    /// # Errors
    /// If one is above 4: the draft reserves those.
    pub fn with_priorities(
        self,
        setup_priority: Priority,
        holding_priority: Priority,
    ) -> Result<Self, BuildError> {
        fit("a draft-00 priority", setup_priority.max(holding_priority).get(), 4_u8)?;
        Ok(Self { setup_priority, holding_priority, ..self })
    }

    /// Its priority in taking resources.
    pub const fn setup_priority(&self) -> Priority {
        self.setup_priority
    }

    /// Its priority in keeping them.
    pub const fn holding_priority(&self) -> Priority {
        self.holding_priority
    }
}

impl<'a> Decode<'a> for CrTlv<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, word) = next::<u32>(value)?;
        let byte_at = |shift: u32| (word >> shift).to_be_bytes()[3];
        Ok(Self {
            service_class: ServiceClass(byte_at(7) & 7),
            pinned: byte_at(6) & 1 != 0,
            hops: List::decode(rest)?,
            setup_priority: Priority::from_low_bits(byte_at(0)),
            holding_priority: Priority::from_low_bits(byte_at(3)),
            reserved: word & !0x3FF,
        })
    }
}

impl Encode for CrTlv<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let class = fit("a service class", self.service_class.0, 7_u32)?;
        let low = u8::from(self.pinned) << 6
            | self.holding_priority.get() << 3
            | self.setup_priority.get();
        out.put((self.reserved | class << 7 | u32::from(low), self.hops))
    }
}

impl Describe for CrTlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("service_class", self.service_class)
            .flag("pinned", self.pinned)
            .field("setup_priority", self.setup_priority)
            .field("holding_priority", self.holding_priority)
            .children("hops", self.hops.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for CrTlv<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let [setup_priority, holding_priority] =
            [(); 2].map(|()| Priority::from_low_bits(g.within(0..=4)));
        Self {
            setup_priority,
            holding_priority,
            pinned: g.any(),
            ..Self::new(g.any(), g.slice(1..=4))
        }
    }
}

/// The node, or group of nodes, that a [`CrHop`] names.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CrNode<'a> {
    /// The nodes with an address in a prefix of at least one bit.
    Prefix(Prefix),
    /// The nodes of an autonomous system.
    AsNumber(AsNumber),
    /// A hop of any other type.
    Unknown(Unknown<'a, CrHopType>),
}

variants_from!(CrNode<'a> { Prefix(Prefix), AsNumber(AsNumber), Unknown(Unknown<'a, CrHopType>) });

/// One hop of a [`CrTlv`] (draft-ietf-mpls-cr-ldp-00, section 4.2).
///
/// ```text
/// | L 1 | type 7 | length of the whole hop 8 | contents ...
/// prefix:    | address 32 or 128 | length 8 | padding 8 |
/// AS number: | AS number 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct CrHop<'a> {
    /// Whether other nodes may lie before it.
    pub loose: bool,
    /// What it names.
    pub node: CrNode<'a>,
    padding: u8,
}

impl<'a> CrHop<'a> {
    /// A hop that follows the one before it directly.
    pub fn strict(node: impl Into<CrNode<'a>>) -> Self {
        Self { loose: false, node: node.into(), padding: 0 }
    }

    /// A hop that other nodes may lie before.
    pub fn loose(node: impl Into<CrNode<'a>>) -> Self {
        Self { loose: true, ..Self::strict(node) }
    }

    /// Its type.
    pub const fn code(&self) -> CrHopType {
        match self.node {
            CrNode::Prefix(prefix) if prefix.address().is_ipv4() => CrHopType::IPV4_PREFIX,
            CrNode::Prefix(_) => CrHopType::IPV6_PREFIX,
            CrNode::AsNumber(_) => CrHopType::AS_NUMBER,
            CrNode::Unknown(unknown) => unknown.code,
        }
    }
}

impl<'a> Parse<'a> for CrHop<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (first, contents)) = split_subobject(input)?;
        let prefix_node = |(prefix, padding)| {
            nonempty_prefix(contents, prefix).map(|prefix| (CrNode::Prefix(prefix), padding))
        };
        let (node, padding) = match CrHopType(first & 0x7F) {
            CrHopType::IPV4_PREFIX => ipv4_prefix_contents(contents).and_then(prefix_node)?,
            CrHopType::IPV6_PREFIX => ipv6_prefix_contents(contents).and_then(prefix_node)?,
            CrHopType::AS_NUMBER => (CrNode::AsNumber(whole(contents)?), 0),
            code => (Unknown::new(code, contents).into(), 0),
        };
        Ok((rest, Self { loose: first & 0x80 != 0, node, padding }))
    }
}

impl Encode for CrHop<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let first = u8::from(self.loose) << 7 | fit("a hop's type", self.code().0, 0x7F_u8)?;
        match self.node {
            CrNode::Prefix(prefix) => {
                write_subobject(out, first, (prefix_fields(prefix)?, self.padding))
            }
            CrNode::AsNumber(number) => write_subobject(out, first, number),
            CrNode::Unknown(unknown) => write_subobject(out, first, unknown),
        }
    }
}

impl Describe for CrHop<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let code = self.code();
        out.data("type", code).data("name", code.name().unwrap_or("Unknown"));
        match self.node {
            CrNode::Prefix(prefix) => out.bare("prefix", prefix),
            CrNode::AsNumber(number) => {
                out.remark(format_args!("AS {number}")).data("as_number", number)
            }
            CrNode::Unknown(unknown) => {
                out.heading(format_args!("type {code}")).field("raw", Octets(unknown.value))
            }
        };
        out.flag("loose", self.loose);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for CrHop<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let node =
            if g.within(0..=2) == 2 { CrNode::AsNumber(g.any()) } else { CrNode::Prefix(g.any()) };
        Self { loose: g.any(), ..Self::strict(node) }
    }
}

described!(CrTlv<'_>, CrHop<'_>);
