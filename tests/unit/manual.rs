//! Keeps the manual true to the code.

use std::collections::BTreeMap;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{env, format, fs};

use crate::wire::gmpls;
use crate::{ldp, rsvp};

/// For each specification, each namespace and its elements.
type Index = BTreeMap<(bool, &'static str), Vec<(&'static str, Vec<String>)>>;

macro_rules! index {
    ($($namespace:literal, $format:literal, $kinds:ty;)+) => {{
        let mut index = Index::new();
        $(for row in <$kinds>::ALL.iter().map(|kind| kind.row()) {
            let is_list = row.specification.starts_with("RFC");
            for specification in row.specification.split(if is_list { ", " } else { "\n" }) {
                let namespaces = index.entry((!is_list, specification)).or_default();
                if namespaces.last().is_none_or(|(last, _)| *last != $namespace) {
                    namespaces.push(($namespace, Vec::new()));
                }
                namespaces.last_mut().unwrap().1.push(format!(concat!("{} (", $format, ")"), row.name, row.code.0));
            }
        })+
        index
    }};
}

fn table(index: &Index) -> String {
    let mut text = "| specification | kind | elements |\n|---|---|---|\n".to_string();
    for ((_, specification), namespaces) in index {
        for (position, (namespace, elements)) in namespaces.iter().enumerate() {
            let first = if position == 0 { specification } else { "" };
            text += &format!("| {first} | {namespace} | {} |\n", elements.join(", "));
        }
    }
    text
}

#[test]
fn the_page_of_supported_elements_matches_the_tables() {
    let ldp = index! {
        "messages", "{:#06x}", ldp::message::table::MessageKind;
        "TLVs", "{:#06x}", ldp::typed::table::TlvKind;
        "FEC elements", "{}", ldp::fec::element::FecKind;
        "interface parameters", "{}", ldp::fec::interface_parameter::InterfaceParameterKind;
        "opaque values", "{}", ldp::fec::opaque::OpaqueValueKind;
        "multipoint status", "{}", ldp::tlv::multipoint::MpStatusKind;
        "switching point sub-TLVs", "{}", ldp::tlv::switching_point::SwitchingDetailKind;
        "MAC flush sub-TLVs", "{:#06x}", ldp::tlv::mac_flush::MacFlushScopeKind;
        "interface IDs", "{}", gmpls::interface::InterfaceIdKind;
    };
    let mut rsvp = index! {
        "messages", "{}", rsvp::message::table::MessageKind;
        "objects", "{}", rsvp::typed::table::ObjectKind;
        "explicit route subobjects", "{}", rsvp::route::explicit::ErHopKind;
        "recorded route subobjects", "{}", rsvp::route::recorded::RecordedHopKind;
        "exclusions", "{}", rsvp::route::excluded::ExclusionKind;
        "crankback TLVs", "{}", rsvp::object::crankback::CrankbackKind;
        "IntServ parameters", "{}", rsvp::intserv::parameter::ParameterKind;
        "interface IDs", "{}", gmpls::interface::InterfaceIdKind;
    };
    // A Bundle holds no objects, so it has no row.
    let (_, messages) = &mut rsvp.get_mut(&(false, "RFC 2961")).unwrap()[0];
    let bundle = rsvp::MessageType::BUNDLE;
    messages.push(format!("{} ({})", bundle.name().unwrap(), bundle.0));
    assert_page("supported.md", &table(&ldp), &table(&rsvp));
}

/// Fails unless the page has these sections after its introduction.
pub(super) fn assert_page(name: &str, ldp: &str, rsvp: &str) {
    let path = format!("{}/docs/{name}", env!("CARGO_MANIFEST_DIR"));
    let page = fs::read_to_string(&path).unwrap();
    let introduction = page.split("## LDP\n").next().unwrap();
    let expected = format!("{introduction}## LDP\n\n{ldp}\n## RSVP\n\n{rsvp}");
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, &expected).unwrap();
    }
    assert!(page == expected, "docs/{name} was out of date; UPDATE_DOCS=1 rewrites it");
}

#[test]
fn the_page_of_rules_matches_the_tables() {
    const HEAD: &str =
        "| rule | level | section | a message keeps it if | answer |\n|---|---|---|---|---|\n";
    macro_rules! table {
        ($rules:expr) => {
            $rules.iter().fold(HEAD.to_string(), |table, rule| {
                let answer = rule.answer().map_or(String::new(), |answer| answer.to_string());
                let (level, spec, text) = (rule.level(), rule.spec(), rule.text());
                table + &format!("| `{rule}` | {level} | {spec} | {text} | {answer} |\n")
            })
        };
    }
    assert_page("rules.md", &table!(ldp::Rule::ALL), &table!(rsvp::Rule::ALL));
}

#[test]
fn the_page_of_the_drafts_has_every_code_point() {
    for &point in ldp::CodePoint::ALL {
        let value = ldp::Dialect::new().code_point(point);
        let row = format!(
            "| `{point}` | {value:#0width$x} |",
            width = if value > 0xFFFF { 10 } else { 6 }
        );
        assert!(include_str!("../../docs/drafts.md").contains(&row), "{row}");
    }
}

#[test]
fn the_fuzz_target_in_the_manual_is_the_one_that_is_built() {
    let target =
        fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/fuzz/fuzz_targets/own_stack.rs"));
    assert!(include_str!("../../docs/fuzzing.md").contains(&target.unwrap()));
}
