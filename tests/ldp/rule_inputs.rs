//! The inputs of each rule, from `testdata/rules-ldp.tsv`.

use std::sync::LazyLock;

use mpls_wire::ldp::{CrLdp, Dialect, Rule};

use crate::hex;

pub struct Inputs {
    pub rule: Rule,
    /// A PDU that breaks this rule and no other.
    pub breaks: Vec<u8>,
    /// One that breaks none, and is as like it as can be.
    pub keeps: Vec<u8>,
    pub dialect: Dialect,
}

pub fn inputs() -> &'static [Inputs] {
    static INPUTS: LazyLock<Vec<Inputs>> = LazyLock::new(|| {
        include_str!("../../testdata/rules-ldp.tsv").lines().skip(1).map(parse).collect()
    });
    &INPUTS
}

fn parse(line: &str) -> Inputs {
    let [name, breaks, keeps, dialect] = Vec::from_iter(line.split('\t'))[..] else {
        panic!("{line}")
    };
    let rule = name.parse().unwrap_or_else(|error| panic!("{name}: {error}"));
    Inputs { rule, breaks: hex(breaks), keeps: hex(keeps), dialect: named(dialect) }
}

pub fn named(dialect: &str) -> Dialect {
    match dialect {
        "" => Dialect::new(),
        "draft-00" => Dialect::new().with_cr_ldp(CrLdp::Draft00),
        "flat-feedback" => Dialect::new().with_flat_feedback(true),
        _ => panic!("no dialect is named {dialect}"),
    }
}
