//! Checking a record: the rules of its protocol, and that it encodes back to its bytes.

use alloc::vec::Vec;

use super::record::Content;
use super::{Error, ErrorKind, Finding, Origin, Record, Transport};
use crate::ldp::stack::check::Violations;
use crate::ldp::{self, EncodeMessage as _};
use crate::rsvp::frame::header::CHECKSUM_OFFSET;
use crate::rsvp::{self, EncodeMessage as _};
use crate::{BuildError, Level, Rebuilding};

impl Record {
    /// The errors among its [findings](Self::findings), which are none if the message is sound.
    pub fn check(&self) -> Vec<Finding> {
        let mut findings = self.findings();
        findings.retain(|finding| finding.level() == Level::Error);
        findings
    }

    /// Every rule that the message breaks, warnings and notes too; and whether it encodes back.
    ///
    /// ```
    /// use mpls_wire::{Level, capture::Reader};
    ///
    /// for record in Reader::open("testdata/feedback-query.pcap")? {
    ///     for finding in record?.findings() {
    ///         assert_eq!(finding.level(), Level::Note, "{finding}");
    ///     }
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn findings(&self) -> Vec<Finding> {
        let mut findings = Vec::new();
        match (self.content, self.ldp(), self.rsvp()) {
            (Content::Ldp { dialect, .. }, Some(raw), _) => {
                self.check_ldp(raw, dialect, &mut findings)
            }
            (_, _, Some(raw)) => check_rsvp(raw, &mut findings),
            _ => {}
        }
        findings
    }

    fn check_ldp(
        &self,
        raw: ldp::RawMessage<'_>,
        dialect: ldp::Dialect,
        findings: &mut Vec<Finding>,
    ) {
        let sender = self.ldp_pdu().map(|pdu| pdu.ldp_id());
        let mut first = None;
        for violation in Violations::new(raw, dialect, sender) {
            first = first.or(violation.error().map(|_| violation));
            findings.push(ldp_finding(violation, first, self.origin()));
        }
        if has_no_error(findings)
            && let Ok(message) = &raw.decode_with(dialect)
        {
            let rebuilt = &mut Rebuilding(Vec::new());
            findings.extend(lossless(raw.as_bytes(), message.encode_with(rebuilt, dialect)));
        }
    }
}

impl Error {
    /// The fault with a receiver's answer, if it lies in a PDU or a message, not in the capture.
    pub fn finding(&self) -> Option<Finding> {
        match *self.kind() {
            ErrorKind::Ldp(error) => {
                let violation = ldp::Violation::in_framing(error);
                Some(ldp_finding(violation, Some(violation), self.origin()))
            }
            ErrorKind::Rsvp(error) => Some(rsvp_finding(rsvp::Violation::in_framing(error), None)),
            _ => None,
        }
    }
}

/// The finding for `violation`, in a message that a receiver refuses for the `first`.
fn ldp_finding(
    violation: ldp::Violation,
    first: Option<ldp::Violation>,
    origin: &Origin,
) -> Finding {
    // Discovery has no session to answer on.
    let has_session = origin.transport != Some(Transport::Udp);
    let violation = if has_session { violation } else { violation.unanswered() };
    let answer = first.filter(|first| has_session && first.answer().is_some());
    match violation.error().filter(|_| violation.level() == Level::Error) {
        Some(error) => {
            Finding::MalformedLdp { error, answer: answer.and_then(|it| it.error()), violation }
        }
        None => Finding::LdpViolation { violation },
    }
}

fn check_rsvp(raw: rsvp::RawMessage<'_>, findings: &mut Vec<Finding>) {
    // In a Bundle, each message has an answer of its own.
    let refusal = match rsvp::Receiver::new().receive(raw) {
        rsvp::Verdict::Notify(error) => Some(error),
        rsvp::Verdict::Process(_) | rsvp::Verdict::Ignore(_) => None,
    };
    findings.extend(raw.violations().map(|violation| rsvp_finding(violation, refusal)));
    if has_no_error(findings) {
        let bundled = raw.messages().flatten();
        for raw in bundled.clone().next().is_none().then_some(raw).into_iter().chain(bundled) {
            let Ok(message) = raw.decode() else { continue };
            findings.extend(lossless(raw.as_bytes(), message.encode(&mut Rebuilding(Vec::new()))));
        }
    }
}

/// The finding for `violation`, in a message that a receiver may have answered with `refusal`.
fn rsvp_finding(violation: rsvp::Violation, refusal: Option<rsvp::Error>) -> Finding {
    match violation.error().filter(|_| violation.level() == Level::Error) {
        Some(error) if violation.rule() == rsvp::Rule::CHECKSUM => Finding::InvalidChecksum {
            offset: error.offset().saturating_sub(CHECKSUM_OFFSET),
            violation,
        },
        Some(error) => {
            let answer = refusal.or(violation.answer().map(|_| error));
            Finding::MalformedRsvp { error, answer, violation }
        }
        None => Finding::RsvpViolation { violation },
    }
}

fn has_no_error(findings: &[Finding]) -> bool {
    findings.iter().all(|finding| finding.level() < Level::Error)
}

fn lossless(received: &[u8], encoded: Result<&[u8], BuildError>) -> Option<Finding> {
    (encoded != Ok(received)).then_some(Finding::NotLossless { error: encoded.err() })
}
