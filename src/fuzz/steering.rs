//! What a generator is to keep to.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{format, vec};

use super::draft::Draft;
use super::generator::Generator;
use super::sample::Outcome;
use super::target::Target;
use crate::ldp::{self, LdpId};
use crate::wire::Level;

/// What to generate: only what a receiver supports, and of that, what you choose.
#[derive(Debug, Clone)]
pub struct Steering<R: Target> {
    pub(super) receiver: R,
    messages: Option<Vec<R::MessageType>>,
    /// None are chosen if it is empty.
    pub(super) specs: Vec<&'static str>,
    unknown_spec: Option<String>,
    pub(super) sender: Option<[u8; 6]>,
    pub(super) max_length: usize,
}

/// Why a [`Steering`] makes no generator.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No element of the protocol is from a specification of this name.
    #[error("no element is from {name}; those that have some are {}", known.join(", "))]
    #[non_exhaustive]
    UnknownSpec {
        /// The name that was given.
        name: String,
        /// The names that can be.
        known: Vec<&'static str>,
    },
    /// No valid message is left.
    #[error(
        "no valid message is among those chosen, supported, of the chosen specifications and short enough"
    )]
    NoMessage,
    /// No message that is left can break any of the rules.
    #[error(
        "no message that is chosen, supported, of the chosen specifications and short enough can break just that"
    )]
    NoRule,
}

impl Steering<ldp::Receiver<'_>> {
    /// Sends as the label space `ldp_id`, and not as 192.0.2.1:0.
    #[must_use]
    pub fn with_ldp_id(self, ldp_id: LdpId) -> Self {
        let ([a, b, c, d], [high, low]) =
            (ldp_id.lsr_id.octets(), ldp_id.label_space.0.to_be_bytes());
        Self { sender: Some([a, b, c, d, high, low]), ..self }
    }
}

impl<R: Target> Steering<R> {
    /// All that `receiver` supports, in its dialect.
    pub fn new(receiver: R) -> Self {
        let (messages, specs, unknown_spec, sender) = (None, Vec::new(), None, None);
        Self { receiver, messages, specs, unknown_spec, sender, max_length: R::MAX_LEN }
    }

    /// Only these messages.
    #[must_use]
    pub fn with_messages(self, messages: &[R::MessageType]) -> Self {
        Self { messages: Some(messages.to_vec()), ..self }
    }

    /// Only the elements of these specifications, each an RFC's number or a draft's name.
    ///
    /// An extension brings what it builds on: RFC 5036, or RFC 2205 and RFC 2210. Unless that is chosen
    /// too, each message has something of an extension. With RFC 3209, no session is a plain IP flow.
    #[must_use]
    pub fn with_specs(self, specs: &[impl AsRef<str>]) -> Self {
        let known = R::specs();
        let find = |name: &str| {
            let number = name.trim_start_matches(['R', 'F', 'C', 'r', 'f', 'c', ' ']);
            known.iter().copied().find(|&spec| spec == name || spec == format!("RFC {number}"))
        };
        let names = specs.iter().map(AsRef::as_ref);
        let unknown_spec = names.clone().find(|name| find(name).is_none()).map(str::to_string);
        Self { specs: names.filter_map(find).collect(), unknown_spec, ..self }
    }

    /// Keeps each input within `max_length` bytes, and not 4096 for LDP or 1480 for RSVP.
    #[must_use]
    pub fn with_max_length(self, max_length: u16) -> Self {
        Self { max_length: max_length.into(), ..self }
    }

    /// A generator of inputs that break no rule, not even a warning, and that the receiver processes.
    ///
    /// # Errors
    /// If a specification is unknown, or nothing is left to generate.
    pub fn valid(&self) -> Result<Generator<R>, Error> {
        self.check_specs()?;
        Generator::valid(self)
    }

    /// A generator of inputs that are valid but for one of `rules`; give `Rule::ALL` for any. It
    /// leaves out those that the steering does not allow to be broken.
    ///
    /// # Errors
    /// If a specification is unknown, or none of the rules is left.
    pub fn breaking(&self, rules: &[R::Rule]) -> Result<Generator<R>, Error> {
        self.check_specs()?;
        Generator::breaking(self, rules)
    }

    fn check_specs(&self) -> Result<(), Error> {
        let error = |name| Err(Error::UnknownSpec { name, known: R::specs() });
        self.unknown_spec.clone().map_or(Ok(()), error)
    }

    /// The messages that may be sent, with their specifications and shares.
    pub(super) fn messages(&self) -> Vec<(R::MessageType, &'static str, usize)> {
        let mut messages = self.receiver.messages();
        messages.retain(|&(it, spec, _)| self.is_chosen(it) && self.allows(spec));
        messages
    }

    pub(super) fn is_chosen(&self, message_type: R::MessageType) -> bool {
        self.messages.as_ref().is_none_or(|chosen| chosen.contains(&message_type))
    }

    /// With any message, for what a container holds.
    pub(super) fn with_any_message(&self) -> Self {
        Self { messages: None, ..self.clone() }
    }

    fn allows(&self, spec: &str) -> bool {
        self.specs.is_empty() || self.specs.contains(&spec) || R::BASE.contains(&spec)
    }

    pub(super) fn admits(&self, element: &[u8]) -> bool {
        self.receiver.supports(element)
            && (self.specs.is_empty()
                || self.receiver.sources(element).iter().all(|spec| self.allows(spec)))
    }

    /// Whether `draft` has something of a chosen specification.
    fn is_wanted(&self, draft: &Draft) -> bool {
        let is_chosen = |spec: &&str| self.specs.contains(spec);
        let is_own = |&(it, spec, _): &(_, &str, _)| {
            self.receiver.type_of(draft) == Some(it) && is_chosen(&spec)
        };
        self.specs.is_empty()
            || R::BASE.first().is_some_and(is_chosen)
            || self.receiver.messages().iter().any(is_own)
            || draft.elements.iter().any(|it| self.receiver.sources(it).iter().any(is_chosen))
    }

    /// What keeps `draft` from being valid: for each fault, the element that it is in, if any.
    pub(super) fn faults(&self, draft: &Draft) -> Vec<Option<usize>> {
        let alone = Draft { is_contained: false, ..draft.clone() };
        let bytes = R::join(&[alone]);
        let elements = draft.elements.iter().enumerate();
        let mut faults: Vec<_> =
            elements.filter(|(_, it)| !self.admits(it)).map(|(index, _)| Some(index)).collect();
        faults.extend(
            self.receiver.violations(&bytes).iter().map(|&(_, offset)| draft.element_at(offset)),
        );
        if let (Outcome::Ignore | Outcome::Answer(_), offset) = self.receiver.receive(&bytes) {
            faults.push(draft.element_at(offset));
        }
        // Each word too many counts, so that leaving out an element is a step forward.
        faults.extend(vec![None; bytes.len().saturating_sub(self.max_length).div_ceil(4)]);
        faults.extend(self.receiver.oddities(draft, &self.specs));
        faults.extend((!self.is_wanted(draft)).then_some(None));
        faults
    }

    /// The rule that `bytes` break, if that is all that is wrong with them.
    pub(super) fn sole_rule(&self, bytes: &[u8]) -> Option<R::Rule> {
        let violations = self.receiver.violations(bytes);
        let &(rule, offset) = violations.first()?;
        let (level, section) = R::weigh(rule);
        let is_note = level == Level::Note;
        let is_cited =
            |spec: &&str| section.strip_prefix(spec).is_some_and(|rest| rest.starts_with(' '));
        let messages = self.messages();
        let suits = |draft: &Draft| {
            let mut others = draft.elements.iter().enumerate();
            let is_unknown = |it: &Vec<u8>| !self.receiver.unrestricted().supports(it);
            let at_fault = draft.element_at(offset);
            let unknown = at_fault
                .filter(|&index| is_note || draft.elements.get(index).is_some_and(is_unknown));
            let is_sent = match self.receiver.type_of(draft) {
                Some(own) => messages.iter().any(|&(it, ..)| it == own),
                None => self.messages.is_none(),
            };
            // The fault may be that an unknown element is repeated.
            let repeated =
                unknown.filter(|_| !is_note).and_then(|index| R::code(draft.elements.get(index)?));
            let is_twin = |it: &[u8]| repeated.is_some() && R::code(it) == repeated;
            is_sent
                && others
                    .all(|(index, it)| Some(index) == unknown || is_twin(it) || self.admits(it))
        };
        let drafts = R::split(bytes);
        let is_alone = violations.iter().all(|&(other, _)| other == rule)
            && bytes.len() <= self.max_length
            && (self.specs.is_empty() || self.specs.iter().chain(R::BASE).any(is_cited))
            && drafts.iter().all(suits)
            && (!drafts.is_empty() || self.messages.is_none())
            && (is_note
                || self.receiver.receive(bytes) == self.receiver.unrestricted().receive(bytes));
        is_alone.then_some(rule)
    }
}
