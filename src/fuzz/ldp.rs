//! LDP, to the generators.

use alloc::vec::Vec;
use core::fmt;

use super::draft::{Draft, ELEMENT_HEAD_LEN, set_length};
use super::sample::Outcome;
use super::target::{Company, Protocol, Target};
use super::usual_ldp as usual;
use super::valid::DEFAULT_SENDER;
use crate::ldp::fec::element::FecKind;
use crate::ldp::fec::topology::is_topology_family;
use crate::ldp::fec::{
    FecElement, FecType, GenericLspId, InterfaceMtu, P2mpFec, PrefixFec, PwId, PwIdFec, PwType,
};
use crate::ldp::frame::pdu::{HEADER_LEN, PREAMBLE_LEN};
use crate::ldp::frame::tlv::split_tlv;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{AnyLabel, Fec, MultiTopologyCapability, Status};
use crate::ldp::typed::table::TlvKind;
use crate::ldp::{
    EncodeMessage, EncodeTlvs, Message, MessageType, Pdu, RawTlv, Receiver, Rule, StatusCode,
    TlvType, TlvValue, Verdict, Violation,
};
use crate::wire::pieces::Code;
use crate::wire::{Decode, Generator as Dice, Label, Level, Prefix};

/// The type, the length and the ID.
const MESSAGE_HEAD_LEN: usize = 8;

impl Target for Receiver<'_> {}

impl Protocol for Receiver<'_> {
    type Rule = Rule;
    type MessageType = MessageType;
    type Answer = StatusCode;

    const HEAD_LEN: usize = HEADER_LEN + MESSAGE_HEAD_LEN;
    const TYPE_OFFSET: usize = 0;
    const MAX_LEN: usize = 4096;
    const BASE: &'static [&'static str] = &["RFC 5036"];
    const SEEDS: &'static str = include_str!("../../testdata/rules-ldp.tsv");

    fn specs() -> Vec<&'static str> {
        let messages = MessageKind::ALL.iter().map(|kind| kind.specification());
        let tlvs = TlvKind::ALL.iter().map(|kind| kind.specification());
        let fecs = FecKind::ALL.iter().map(|kind| kind.specification());
        Vec::from_iter(alloc::collections::BTreeSet::from_iter(messages.chain(tlvs).chain(fecs)))
    }

    fn weigh(rule: Rule) -> (Level, &'static str) {
        (rule.level(), rule.spec())
    }

    fn messages(&self) -> Vec<(MessageType, &'static str, usize)> {
        let share = |kind| match kind {
            MessageKind::LabelMapping => 12,
            MessageKind::LabelWithdraw | MessageKind::LabelRequest => 4,
            MessageKind::LabelRelease | MessageKind::Notification => 2,
            _ => 1,
        };
        let supported = MessageKind::ALL.iter().filter(|kind| self.supports_message(kind.code()));
        supported.map(|&kind| (kind.code(), kind.specification(), share(kind))).collect()
    }

    fn draw(
        &self,
        message_type: MessageType,
        specs: &[&str],
        dice: &mut Dice<'_, '_>,
    ) -> Option<Draft> {
        let mut bytes = [[0, 1, 0, 0].as_slice(), &DEFAULT_SENDER].concat();
        let message = Message::generate_kind(MessageKind::of(message_type)?, dice, &self.dialect());
        message.encode_with(&mut bytes, self.dialect()).ok()?;
        let (head, tlvs) = bytes.split_at_checked(Self::HEAD_LEN)?;
        let mut draft = Draft::new::<TlvType>(head.to_vec(), tlvs);
        let chosen = chosen_fecs(specs);
        let pooled = dice.any::<bool>().then(|| dice.evenly(0..=5_u8));
        for tlv in &mut draft.elements {
            let Some((tlv_type, _)) = TlvType::frame(tlv) else { continue };
            let new = match (tlv_type, pooled) {
                (TlvType::FEC, _) if !chosen.is_empty() && dice.any() => {
                    bytes_of(Fec::from(FecElement::generate_kind(dice.pick(&chosen)?, dice)))
                }
                (TlvType::FEC, Some(index)) => pooled_fec(index),
                (TlvType::FEC, None) if dice.any() => bytes_of(Fec::from(dice.any::<PrefixFec>())),
                (_, Some(index)) if AnyLabel::has_type(tlv_type) => {
                    bytes_of(Label::from(16 + u16::from(index)))
                }
                (_, None) if AnyLabel::has_type(tlv_type) && dice.any() => {
                    bytes_of(dice.any::<Label>())
                }
                // A path vector starts with its sender.
                (TlvType::PATH_VECTOR, _) => {
                    tlv.iter_mut()
                        .skip(ELEMENT_HEAD_LEN)
                        .zip(DEFAULT_SENDER)
                        .take(4)
                        .for_each(|(to, from)| *to = from);
                    None
                }
                _ => None,
            };
            *tlv = new.unwrap_or(core::mem::take(tlv));
        }
        Some(draft)
    }

    fn oddities(&self, draft: &Draft, specs: &[&str]) -> Vec<Option<usize>> {
        let decoded = |tlv| RawTlv::parse(tlv).and_then(|tlv| tlv.decode_with(self.dialect())).ok();
        let tlvs: Vec<_> =
            draft.elements.iter().map(|tlv| decoded(tlv).map(|tlv| tlv.value)).collect();
        let message = usual::Message::new(self.type_of(draft), tlvs.iter().flatten());
        // Where the extensions that are chosen have FECs, no message has another.
        let has_fecs = !chosen_fecs(specs).is_empty();
        let is_unchosen =
            |tlv: &[u8]| has_fecs && !self.sources(tlv).iter().any(|it| specs.contains(it));
        let is_odd = |(value, bytes): (&Option<_>, &Vec<u8>)| match value {
            Some(TlvValue::Fec(_)) if is_unchosen(bytes) => true,
            value => value.is_some_and(|value| !message.usually_has(&value)),
        };
        let odd = tlvs.iter().zip(&draft.elements).map(is_odd).enumerate();
        odd.filter_map(|(index, is_odd)| is_odd.then_some(Some(index))).collect()
    }

    fn company(&self, message_type: MessageType) -> Company<MessageType> {
        // A Hello is not for a session, and an Initialization is not for one that is up.
        let is_social =
            |it: &MessageType| !matches!(*it, MessageType::HELLO | MessageType::INITIALIZATION);
        match is_social(&message_type) {
            true => Company::Among(
                MessageKind::ALL.iter().map(|kind| kind.code()).filter(is_social).collect(),
            ),
            false => Company::None,
        }
    }

    fn split(bytes: &[u8]) -> Vec<Draft> {
        let Some((header, mut rest)) = bytes.split_at_checked(HEADER_LEN) else {
            return Vec::new();
        };
        let mut drafts = Vec::new();
        while let Some((head @ [_, _, high, low, ..], after)) =
            rest.split_first_chunk::<MESSAGE_HEAD_LEN>()
        {
            let length = usize::from(u16::from_be_bytes([*high, *low])).checked_sub(4);
            let tlvs;
            (tlvs, rest) =
                length.and_then(|length| after.split_at_checked(length)).unwrap_or((after, &[]));
            drafts.push(Draft::new::<TlvType>([header, head].concat(), tlvs));
        }
        drafts
    }

    fn join(drafts: &[Draft]) -> Vec<u8> {
        let mut pdu = drafts
            .first()
            .and_then(|first| first.head.get(..HEADER_LEN))
            .unwrap_or_default()
            .to_vec();
        for draft in drafts {
            let start = pdu.len();
            pdu.extend(draft.head.iter().skip(HEADER_LEN).chain(draft.elements.iter().flatten()));
            let length = pdu.len().saturating_sub(start + 4);
            set_length(&mut pdu, start + 2, length);
        }
        let length = pdu.len().saturating_sub(PREAMBLE_LEN);
        set_length(&mut pdu, 2, length);
        pdu
    }

    fn type_of(&self, draft: &Draft) -> Option<MessageType> {
        let word = u16::from_be_bytes(*draft.head.get(HEADER_LEN..)?.first_chunk()?);
        self.dialect().message_kind(MessageType(word & MessageType::MAX)).map(MessageKind::code)
    }

    fn adopt(&self, draft: &mut Draft, sender: Option<[u8; 6]>) {
        let own = draft.head.get_mut(PREAMBLE_LEN..).and_then(<[u8]>::first_chunk_mut);
        let Some((own, sender @ [new @ .., _, _])) = own.zip(sender) else { return };
        let [old @ .., _, _] = core::mem::replace(own, sender);
        for tlv in
            draft.elements.iter_mut().filter(|tlv| Self::code(tlv) == Some(TlvType::PATH_VECTOR.0))
        {
            tlv.as_chunks_mut()
                .0
                .iter_mut()
                .skip(1)
                .filter(|id| **id == old)
                .for_each(|id| *id = new);
        }
    }

    fn translate(&self, draft: &mut Draft) {
        let dialect = self.dialect();
        renumber(draft.head.get_mut(HEADER_LEN..), MessageType::MAX, |code| {
            dialect.message_type(MessageType(code)).0
        });
        for tlv in &mut draft.elements {
            renumber(Some(tlv), TlvType::MAX, |code| dialect.tlv_type(TlvType(code)).0);
        }
    }

    fn code(tlv: &[u8]) -> Option<u16> {
        let (tlv_type, _) = TlvType::frame(tlv)?;
        Some(if AnyLabel::has_type(tlv_type) { TlvType::GENERIC_LABEL.0 } else { tlv_type.0 })
    }

    fn mend(tlv: &mut Vec<u8>) {
        let length = tlv.len().saturating_sub(ELEMENT_HEAD_LEN);
        set_length(tlv, 2, length);
    }

    fn supports(&self, tlv: &[u8]) -> bool {
        // One that cannot be framed is refused before its type counts.
        let Ok((_, (header, value))) = split_tlv(tlv) else { return true };
        // Only a peer that has announced topologies is sent any (RFC 7307, section 3.5).
        let may_announce = || {
            bytes_of(MultiTopologyCapability::new(true, &[])).is_some_and(|it| self.supports(&it))
        };
        let is_in_topology =
            header.tlv_type() == TlvType::FEC && Fec::decode(value).is_ok_and(has_topology);
        self.supports_tlv((header, value)) && (!is_in_topology || may_announce())
    }

    fn sources(&self, tlv: &[u8]) -> Vec<&'static str> {
        let Ok((_, (header, value))) = split_tlv(tlv) else { return Vec::new() };
        let kind = self.dialect().tlvs.kind_anywhere(header.tlv_type());
        let mut sources = Vec::from([kind.map_or("", TlvKind::specification)]);
        let of_fec = |code| FecKind::of(code).map(FecKind::specification);
        match kind {
            Some(TlvKind::Fec) => {
                sources.extend(value.first().and_then(|&code| of_fec(FecType(code))));
                if let Ok(fec) = Fec::decode(value) {
                    sources.extend(has_topology(fec).then_some(FecKind::MtPrefix.specification()));
                    let wildcard = fec.typed_wildcard().map(|wildcard| wildcard.fec_type);
                    sources.extend(
                        fec.iter().map(|element| element.code()).chain(wildcard).filter_map(of_fec),
                    );
                }
            }
            Some(TlvKind::Status) => {
                sources.extend(Status::decode(value).map(|status| status.code.specification()))
            }
            _ => {}
        }
        sources
    }

    fn violations(&self, bytes: &[u8]) -> Vec<(Rule, usize)> {
        let placed = |violation: Violation| (violation.rule(), violation.offset());
        match Pdu::parse(bytes) {
            Ok(pdu) => pdu.violations_with(self.dialect()).map(placed).collect(),
            Err(error) => Vec::from([placed(Violation::in_framing(error))]),
        }
    }

    fn receive(&self, bytes: &[u8]) -> (Outcome<StatusCode>, usize) {
        let verdict = |raw| match raw {
            Ok(raw) => Receiver::receive(self, raw),
            Err(error) => Verdict::Notify(error),
        };
        let refusal = |verdict| match verdict {
            Verdict::Process(_) => None,
            Verdict::Ignore(error) => Some((Outcome::Ignore, error.offset())),
            Verdict::Notify(error) => Some((Outcome::Answer(error.status()), error.offset())),
        };
        match Pdu::parse(bytes) {
            Ok(pdu) => pdu.messages().map(verdict).find_map(refusal),
            Err(error) => refusal(Verdict::Notify(error)),
        }
        .unwrap_or((Outcome::Process, 0))
    }

    fn unrestricted(&self) -> Self {
        Self::new().with_dialect(self.dialect())
    }

    fn print(&self, bytes: &[u8], f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Pdu::parse(bytes) {
            Ok(pdu) => pdu.messages().try_for_each(|raw| match raw {
                Ok(raw) => writeln!(f, "{:#}", raw.dissect_with(self.dialect())),
                Err(error) => writeln!(f, "{error}"),
            }),
            Err(error) => writeln!(f, "{error}"),
        }
    }
}

/// Changes the bits of `mask` in the first two of `bytes`.
fn renumber(bytes: Option<&mut [u8]>, mask: u16, change: impl Fn(u16) -> u16) {
    if let Some(field) = bytes.and_then(<[u8]>::first_chunk_mut) {
        let word = u16::from_be_bytes(*field);
        *field = (word & !mask | change(word & mask)).to_be_bytes();
    }
}

fn bytes_of(tlv: impl EncodeTlvs) -> Option<Vec<u8>> {
    tlv.encode_tlvs(&mut Vec::new()).ok().map(<[u8]>::to_vec)
}

fn chosen_fecs(specs: &[&str]) -> Vec<FecKind> {
    FecKind::ALL.iter().copied().filter(|kind| specs.contains(&kind.specification())).collect()
}

/// One of the few FECs that messages share.
fn pooled_fec(index: u8) -> Option<Vec<u8>> {
    let (mtu, tree) = ([InterfaceMtu::new(1500).into()], [GenericLspId::new(1).into()]);
    bytes_of(match index {
        0 => Fec::from(PwIdFec::new(PwType::ETHERNET, PwId(100)).with_parameters(&mtu)),
        1 => PwIdFec::new(PwType::ETHERNET, PwId(100)).into(),
        2 => P2mpFec::new([192, 0, 2, 9], &tree).into(),
        3 => Prefix::new([0x2001, 0x0DB8, 0, 0, 0, 0, 0, 0_u16], 64).ok()?.into(),
        4 => Prefix::new([198, 51, 100, 0], 24).ok()?.into(),
        _ => Prefix::host([192, 0, 2, 1]).into(),
    })
}

fn has_topology(fec: Fec<'_>) -> bool {
    fec.iter().any(|element| element.family().is_some_and(is_topology_family))
}
