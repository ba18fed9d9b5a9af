//! What a reply tells of the routers along a path, and how it is cut to fit a PDU.

use std::vec::Vec;

use crate::BuildError;
use crate::ldp::Message;
use crate::ldp::tlv::{ErHop, ExplicitRoute, MergeFlag, QueryLabel, QueryMergeFlags, StackedLabel};
use crate::te::outgoing::Passed;
use crate::te::{Encoding, Outgoing};

/// Each list is there if it was asked for, and has the nearest router first.
pub(super) struct Entries<'a> {
    pub(super) hops: Option<Vec<ErHop<'a>>>,
    pub(super) labels: Option<Vec<StackedLabel<'a>>>,
    pub(super) merge_flags: Option<Vec<MergeFlag>>,
    /// Feedback, with the nearest link last, and unknown TLVs.
    pub(super) tlvs: Vec<Passed<'a>>,
}

impl Entries<'_> {
    pub(super) fn write(
        &self,
        bare: Message<'_>,
        encoding: Encoding,
    ) -> Result<Outgoing, BuildError> {
        self.write_some(bare, encoding, usize::MAX, &self.tlvs)
    }

    /// `bare` with the entries of as many of the nearest routers as fit. Unknown TLVs go too,
    /// unless they leave no room even for this router's.
    pub(super) fn write_nearest(&self, bare: Message<'_>, encoding: Encoding) -> Option<Outgoing> {
        let (reports, unknown): (Vec<_>, Vec<_>) =
            self.tlvs.iter().copied().partition(Passed::is_feedback);
        let lengths = [
            self.hops.as_ref().map(Vec::len),
            self.labels.as_ref().map(Vec::len),
            self.merge_flags.as_ref().map(Vec::len),
        ];
        let most = lengths.into_iter().flatten().fold(reports.len().max(1), usize::max);
        let counts: Vec<_> = (1..=most).collect();
        [&unknown[..], &[]].into_iter().find_map(|unknown| {
            let write = |routers: usize| {
                let nearest = reports.get(reports.len().saturating_sub(routers)..)?;
                let tlvs = [unknown, nearest].concat();
                let message = self.write_some(bare, encoding, routers, &tlvs).ok()?;
                Some(message.leaving_out(self.tlvs.len() - tlvs.len()))
            };
            let fitting = counts.partition_point(|routers| write(*routers).is_some());
            write(Some(fitting).filter(|routers| *routers > 0)?)
        })
    }

    fn write_some(
        &self,
        bare: Message<'_>,
        encoding: Encoding,
        routers: usize,
        tlvs: &[Passed<'_>],
    ) -> Result<Outgoing, BuildError> {
        let message = bare
            .append(first(&self.hops, routers).map(ExplicitRoute::new))
            .append(first(&self.labels, routers).map(QueryLabel::new))
            .append(first(&self.merge_flags, routers).map(QueryMergeFlags::new));
        encoding.write(&message.append(tlvs))
    }
}

fn first<T>(list: &Option<Vec<T>>, count: usize) -> Option<&[T]> {
    list.as_deref().map(|list| list.get(..count).unwrap_or(list))
}
