//! Messages on a line each, with what an engineer scans for.

use std::io::{self, Write};

use mpls_wire::capture::{Error, Origin, Record};
use mpls_wire::ldp::{self, Dialect, TlvType};
use mpls_wire::rsvp::{self, ObjectClass};

use crate::date::date_and_time;
use crate::decode::Printer;
use crate::input::Source;
use crate::output::Styles;

/// The TLVs that say what an LDP message is about, and the word that introduces each.
const TLVS: [(TlvType, &str); 15] = [
    (TlvType::FEC, "FEC"),
    (TlvType::LSP_ID, "LSP"),
    (TlvType::GENERIC_LABEL, "label"),
    (TlvType::ATM_LABEL, "label"),
    (TlvType::FRAME_RELAY_LABEL, "label"),
    (TlvType::GENERALIZED_LABEL, "label"),
    (TlvType::UPSTREAM_ASSIGNED_LABEL, "upstream-assigned label"),
    (TlvType::UPSTREAM_LABEL, "upstream label"),
    (TlvType::QUERY_LABEL, "labels"),
    (TlvType::STATUS, "status"),
    (TlvType::PW_STATUS, "PW status"),
    (TlvType::ADDRESS_LIST, "addresses"),
    (TlvType::HELLO_PARAMETERS, ""),
    (TlvType::IPV4_TRANSPORT_ADDRESS, "transport"),
    (TlvType::IPV6_TRANSPORT_ADDRESS, "transport"),
];

/// The same for RSVP's objects.
const OBJECTS: [(ObjectClass, &str); 7] = [
    (ObjectClass::SESSION, ""),
    (ObjectClass::SENDER_TEMPLATE, "sender"),
    (ObjectClass::FILTER_SPEC, "sender"),
    (ObjectClass::S2L_SUB_LSP, "leaf"),
    (ObjectClass::LABEL, "label"),
    (ObjectClass::ERROR_SPEC, "error"),
    (ObjectClass::HELLO, ""),
];

pub struct Brief {
    styles: Styles,
    dialect: Dialect,
    /// What each line begins with, if files are named.
    file: Option<String>,
}

impl Brief {
    pub fn new(styles: Styles, dialect: Dialect, names_files: bool) -> Self {
        Self { styles, dialect, file: names_files.then(String::new) }
    }

    fn place(&self, out: &mut Vec<u8>, origin: &Origin) -> io::Result<()> {
        let parts = [
            origin.frame.map(|frame| format!("frame {frame}")),
            origin.line.map(|line| format!("line {line}")),
            origin.time.and_then(date_and_time),
            origin.src.zip(origin.dst).map(|(src, dst)| format!("{src} > {dst}")),
        ];
        let (style, file) = (self.styles.place, self.file.as_deref().unwrap_or_default());
        write!(out, "{style}{file}")?;
        parts.iter().flatten().try_for_each(|part| write!(out, "{part} "))?;
        write!(out, "{style:#}")
    }

    fn ldp(&self, message: ldp::RawMessage<'_>) -> Vec<String> {
        let fact = |raw: ldp::RawTlv<'_>| {
            let word = TLVS.iter().find(|row| self.dialect.tlv_type(row.0) == raw.tlv_type());
            match (raw.decode_with(self.dialect).ok()?.value, word) {
                (ldp::TlvValue::SessionParameters(session), _) => {
                    Some(format!("to {}", session.receiver))
                }
                // Only the dialect has the name of a status that it has moved.
                (ldp::TlvValue::Status(status), _) if status.code.name().is_none() => {
                    let name = self.dialect.status_name(status.code);
                    Some(name.map_or_else(
                        || introduced("status", status),
                        |it| introduced("status", it),
                    ))
                }
                // ICCP's TLVs share their numbers with others.
                (ldp::TlvValue::RedundancyGroup(group), _) => Some(introduced("group", group)),
                (ldp::TlvValue::Nak(nak), _) => Some(introduced("status", nak.code)),
                (ldp::TlvValue::DisconnectCode(it), _) => Some(introduced("status", it.code)),
                (value, word) => Some(introduced(word?.1, value)),
            }
        };
        let error =
            message.dissect_with(self.dialect).error().map(|it| introduced("malformed:", it));
        message.tlvs().map_while(Result::ok).filter_map(fact).chain(error).collect()
    }
}

fn rsvp(message: rsvp::RawMessage<'_>) -> Vec<String> {
    let fact = |raw: rsvp::RawObject<'_>| match raw.decode().ok()?.value {
        rsvp::ObjectValue::SessionAttribute(attribute) => {
            Some(format!("name {:?}", String::from_utf8_lossy(attribute.name)))
        }
        value => Some(introduced(OBJECTS.iter().find(|row| row.0 == raw.class())?.1, value)),
    };
    let bundled = message
        .messages()
        .flatten()
        .map(|message| format!("{} ({})", message.message_type(), rsvp(message).join("; ")));
    let is_dropped = message.checksum() == rsvp::Checksum::Invalid;
    let checksum = is_dropped.then(|| "checksum invalid".to_owned());
    let error = message.dissect().error().map(|error| introduced("malformed:", error));
    message
        .objects()
        .flatten()
        .filter_map(fact)
        .chain(bundled)
        .chain(checksum)
        .chain(error)
        .collect()
}

fn introduced(word: &str, value: impl std::fmt::Display) -> String {
    format!("{word} {value}").trim().to_owned()
}

impl Printer for Brief {
    fn begin_file(&mut self, _: &mut Vec<u8>, source: Source<'_>) -> io::Result<()> {
        self.file.iter_mut().for_each(|file| *file = format!("{source}: "));
        Ok(())
    }

    fn record(&mut self, out: &mut Vec<u8>, record: &Record, is_malformed: bool) -> io::Result<()> {
        self.place(out, record.origin())?;
        write!(out, "{} ", record.protocol())?;
        if let Some(pdu) = record.ldp_pdu() {
            write!(out, "{} ", pdu.ldp_id())?;
        }
        let style = if is_malformed { self.styles.fault } else { self.styles.name };
        match record.name() {
            Some(name) => write!(out, "{style}{name}{style:#}")?,
            None => write!(out, "{style}type {:#06x}{style:#}", record.message_type())?,
        }
        let facts = record.ldp().map(|message| self.ldp(message)).or(record.rsvp().map(rsvp));
        match facts.filter(|facts| !facts.is_empty()) {
            Some(facts) => writeln!(out, ": {}", facts.join("; ")),
            None => writeln!(out),
        }
    }

    fn error(&mut self, out: &mut Vec<u8>, error: &Error) -> io::Result<()> {
        self.place(out, error.origin())?;
        let style = self.styles.fault;
        writeln!(out, "{style}error:{style:#} {}", error.kind())
    }
}
