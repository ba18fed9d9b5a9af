//! Cuts a stream's bytes into PDUs, and reports each stretch that is none once.

use super::backlog::Backlog;
use super::search::{Debt, Search};
use crate::capture::found::Found;
use crate::capture::origin::{Flow, Stamp};
use crate::capture::outline::{HEADER, Header, Outline, Sender, Walk};
use crate::capture::pieces::{after, span};
use crate::capture::{Error, ErrorKind, Origin, Protocol, Transport};

#[derive(Debug)]
pub struct Framer {
    flow: Flow,
    backlog: Backlog,
    /// Set while the backlog is not known to begin with a PDU.
    search: Option<Search>,
    debt: Debt,
    /// How far the PDU that the backlog begins with has been checked.
    walk: Walk,
    /// Whose PDUs the stream carries.
    sender: Option<Sender>,
    start: u64,
    first_pdu: Option<u64>,
    /// Set while bytes before the first PDU are still to be reported: how many are no fault.
    opening_allowance: Option<usize>,
    first: Option<Stamp>,
    latest: Stamp,
}

impl Framer {
    /// For a stream that has a PDU at `start`.
    pub fn at_boundary(flow: Flow, start: u64) -> Self {
        Self { search: None, first_pdu: Some(start), ..Self::anywhere(flow, start) }
    }

    /// For a stream that the capture joined at `start`, perhaps inside a PDU.
    pub fn anywhere(flow: Flow, start: u64) -> Self {
        Self {
            flow,
            backlog: Backlog::at(start),
            search: Some(Search::new(start, false)),
            walk: Walk::default(),
            debt: Debt::default(),
            sender: None,
            start,
            first_pdu: None,
            opening_allowance: None,
            first: None,
            latest: Stamp::default(),
        }
    }

    /// For an earlier part of the same stream.
    pub fn before(&self, start: u64) -> Self {
        Self { sender: self.sender, ..Self::anywhere(self.flow, start) }
    }

    /// Has the bytes before the first PDU reported, since no earlier ones will explain them.
    /// If the stream was `probed`, one byte is not data.
    pub fn report_opening(&mut self, probed: bool) {
        self.opening_allowance = Some(probed.into());
    }

    pub const fn flow(&self) -> Flow {
        self.flow
    }

    pub const fn first_pdu(&self) -> Option<u64> {
        self.first_pdu
    }

    /// The frame that it had bytes from last.
    pub const fn latest(&self) -> Stamp {
        self.latest
    }

    /// The position of the byte that it needs next.
    pub fn end(&self) -> u64 {
        self.backlog.end()
    }

    pub fn cost(&self) -> usize {
        self.backlog.cost()
    }

    /// Whether it holds no part of a PDU.
    pub fn is_between_pdus(&self) -> bool {
        self.backlog.bytes().is_empty()
    }

    /// Whether `bytes` surely begin with a PDU of this stream.
    pub fn recognizes(&self, bytes: &[u8]) -> bool {
        Header::read(bytes).filter(Header::is_plausible).is_some_and(|header| match self.sender {
            Some(sender) => sender == header.sender,
            None => Walk::default().tlvs(bytes, &header) == Outline::Whole,
        })
    }

    pub fn push(&mut self, bytes: &[u8], stamp: Stamp, found: &mut Found) {
        if bytes.is_empty() {
            return;
        }
        // Waiting for the rest of what is no PDU must not hold back one that is.
        let in_doubt = self.search.is_some() || self.outline() == Some(Outline::Broken);
        let last_chance = if in_doubt && self.recognizes(bytes) { self.end() } else { 0 };
        self.first.get_or_insert(stamp);
        self.latest = stamp;
        self.backlog.push(bytes, stamp);
        self.cut(last_chance, found);
    }

    /// Passes over `missing` bytes that will not come, and the PDUs that they were part of.
    pub fn lose(&mut self, missing: usize, kind: ErrorKind, stamp: Stamp, found: &mut Found) {
        self.cut(u64::MAX, found);
        if self.search.as_ref().is_none_or(|search| !search.began_well) {
            self.close_opening(found);
        }
        self.opening_allowance = None;
        self.fault(stamp, kind, self.backlog.bytes().len(), found);
        self.resume_at(after(self.end(), missing));
    }

    /// Gives up the PDU that is unfinished, and reports it unless told to be `quiet`.
    pub fn abandon(&mut self, quiet: bool, found: &mut Found) {
        self.cut(u64::MAX, found);
        let mut received = self.backlog.bytes().len();
        if let Some(search) = self.search.as_mut().filter(|search| search.began_well) {
            received = span(search.expected, self.backlog.end());
            (search.began_well, self.opening_allowance) = (false, None);
        }
        self.close_opening(found);
        if received > 0 {
            if !quiet {
                self.fault(self.latest, ErrorKind::UnfinishedPdu, received, found);
            }
            self.resume_at(self.end());
        }
    }

    /// Drops the backlog, and looks for a PDU from `position` on.
    fn resume_at(&mut self, position: u64) {
        let header = Header::read(self.backlog.bytes());
        let boundary = match (&self.search, header) {
            (Some(search), _) => search.skip_to_expected.then_some(search.expected),
            (None, header) => header.map(|header| after(self.backlog.position(), header.length)),
        };
        self.sender = self.sender.or(header.map(|header| header.sender));
        self.backlog = Backlog::at(position);
        self.start_search(boundary.unwrap_or(position).max(position), true);
    }

    fn start_search(&mut self, expected: u64, skip_to_expected: bool) {
        self.search = Some(Search::new(expected, skip_to_expected));
        self.walk = Walk::default();
    }

    /// Reports the bytes before the first PDU, if that has been asked for and not done.
    pub fn close_opening(&mut self, found: &mut Found) {
        let skipped = span(self.start, self.first_pdu.unwrap_or(self.backlog.position()));
        if self.opening_allowance.take().is_some_and(|allowance| skipped > allowance) {
            let kind = ErrorKind::StartsInsidePdu { skipped };
            self.fault(self.first.unwrap_or(self.latest), kind, 0, found);
        }
    }

    fn fault(&self, stamp: Stamp, kind: ErrorKind, offset: usize, found: &mut Found) {
        let origin = Origin::on_flow(stamp, Transport::Tcp, self.flow);
        found.fault(Error::new(origin, kind).within(Protocol::Ldp, offset));
    }

    fn outline(&mut self) -> Option<Outline> {
        let bytes = self.backlog.bytes();
        Header::read(bytes).map(|header| self.walk.messages(bytes, &header))
    }

    /// Hands on every whole PDU. Doubtful ones that begin before `last_chance` are not waited for.
    fn cut(&mut self, last_chance: u64, found: &mut Found) {
        loop {
            if let Some(search) = &mut self.search {
                if !search.run(&mut self.backlog, self.sender, last_chance, &mut self.debt) {
                    return;
                }
                self.search = None;
                self.first_pdu.get_or_insert(self.backlog.position());
                self.close_opening(found);
            }
            if !self.cut_one(last_chance, found) {
                return;
            }
        }
    }

    /// Deals with the PDU that the backlog begins with. False if it needs more bytes.
    fn cut_one(&mut self, last_chance: u64, found: &mut Found) -> bool {
        let (bytes, position) = (self.backlog.bytes(), self.backlog.position());
        let Some(header) = Header::read(bytes) else { return false };
        let end = after(position, header.length);
        let outline = header.is_plausible().then(|| self.walk.messages(bytes, &header));
        let checked = self.walk.offset();
        let length = match outline {
            None => HEADER,
            Some(Outline::Overlong) => checked,
            Some(Outline::Whole | Outline::Broken) if header.length <= bytes.len() => header.length,
            Some(Outline::Broken) if position < last_chance => checked,
            Some(_) => return false,
        };
        // The codec finds for itself what is wrong with a header or with a PDU that is cut short.
        let origin = Origin::on_flow(self.backlog.completed_by(length), Transport::Tcp, self.flow);
        found.unit(origin, Protocol::Ldp, bytes.get(..length).unwrap_or_default());
        self.walk = Walk::default();
        if outline == Some(Outline::Whole) {
            self.sender = Some(header.sender);
        }
        match outline {
            Some(Outline::Whole | Outline::Overlong) => self.backlog.advance(length),
            // The PDU's length may be what is wrong, so the next one may begin before its end.
            _ => {
                self.backlog.advance(if outline.is_some() { checked } else { 1 });
                self.start_search(end, false);
            }
        }
        true
    }
}
