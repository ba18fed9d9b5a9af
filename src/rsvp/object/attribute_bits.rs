//! The numbers and the names of the attribute flags.

/// The number of one of the [`AttributeFlags`](super::AttributeFlags).
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AttributeBit(pub usize);

impl AttributeBit {
    /// Only the ingress may route around a failure (RFC 4920).
    pub const END_TO_END_REROUTING: Self = Self(0);
    /// A border router may route around a failure (RFC 4920).
    pub const BOUNDARY_REROUTING: Self = Self(1);
    /// Any node may route around a failure (RFC 4920).
    pub const SEGMENT_REROUTING: Self = Self(2);
    /// A point-to-multipoint LSP fails if any leaf does (RFC 4875).
    pub const LSP_INTEGRITY_REQUIRED: Self = Self(3);
    /// The LSP is neither nested nor stitched between domains (RFC 5151).
    pub const CONTIGUOUS_LSP: Self = Self(4);
    /// The LSP is a segment for stitching (RFC 5150).
    pub const STITCHING_DESIRED: Self = Self(5);
    /// The LSP is planned, and not yet committed (RFC 6001).
    pub const PRE_PLANNED_LSP: Self = Self(6);
    /// The egress gives a label other than a null one (RFC 6511).
    pub const NON_PHP: Self = Self(7);
    /// What the LSP carries is signalled out of band (RFC 6511).
    pub const OUT_OF_BAND_MAPPING: Self = Self(8);
    /// The sender can handle entropy labels (RFC 6790).
    pub const ENTROPY_LABEL_CAPABILITY: Self = Self(9);
    /// The ends are to set up OAM (RFC 7260).
    pub const OAM_MEP_DESIRED: Self = Self(10);
    /// The transit nodes are to set up OAM (RFC 7260).
    pub const OAM_MIP_DESIRED: Self = Self(11);
    /// Each node is to record its shared risk link groups (RFC 8001).
    pub const SRLG_COLLECTION: Self = Self(12);
    /// A node is to loop the traffic back (RFC 7571).
    pub const LOOPBACK: Self = Self(13);
    /// The nodes are to look for a better tree (RFC 8149).
    pub const TREE_REEVALUATION_REQUEST: Self = Self(14);
    /// The nodes are to measure residence time (RFC 8169).
    pub const RTM_SET: Self = Self(15);
    /// Each node is to use and record the shared label of its TE link (RFC 8577).
    pub const TE_LINK_LABEL: Self = Self(16);
    /// A transit node may push part of the label stack (RFC 8577).
    pub const DELEGATION: Self = Self(17);
    /// The ingress pushes the labels of all such nodes (RFC 8577).
    pub const STACK_TO_EGRESS: Self = Self(18);

    /// Its name, if it is assigned.
    #[inline]
    pub const fn name(self) -> Option<&'static str> {
        Some(match self {
            Self::END_TO_END_REROUTING => "end-to-end rerouting",
            Self::BOUNDARY_REROUTING => "boundary rerouting",
            Self::SEGMENT_REROUTING => "segment-based rerouting",
            Self::LSP_INTEGRITY_REQUIRED => "LSP integrity required",
            Self::CONTIGUOUS_LSP => "contiguous LSP",
            Self::STITCHING_DESIRED => "LSP stitching desired",
            Self::PRE_PLANNED_LSP => "pre-planned LSP",
            Self::NON_PHP => "non-PHP behavior",
            Self::OUT_OF_BAND_MAPPING => "OOB mapping",
            Self::ENTROPY_LABEL_CAPABILITY => "entropy label capability",
            Self::OAM_MEP_DESIRED => "OAM MEP entities desired",
            Self::OAM_MIP_DESIRED => "OAM MIP entities desired",
            Self::SRLG_COLLECTION => "SRLG collection",
            Self::LOOPBACK => "loopback",
            Self::TREE_REEVALUATION_REQUEST => "P2MP-TE tree re-evaluation request",
            Self::RTM_SET => "RTM_SET",
            Self::TE_LINK_LABEL => "TE link label",
            Self::DELEGATION => "LSI-D",
            Self::STACK_TO_EGRESS => "LSI-D-S2E",
            _ => return None,
        })
    }
}
