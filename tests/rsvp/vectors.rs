//! Messages laid out from the RFCs whose verdict is easy to get wrong.

use crate::verdicts::{broken, outcome};
use crate::*;

#[test]
fn each_breaks_just_its_rules_and_gets_its_answer() {
    let rows = Vec::from_iter(include_str!("../../testdata/verdicts-rsvp.tsv").lines().skip(1));
    assert_eq!(rows.len(), 27);
    for row in rows {
        let [name, bytes, rules, answer] = Vec::from_iter(row.split('\t'))[..] else {
            panic!("{row}")
        };
        let raw = RawMessage::parse(hex(bytes).leak()).unwrap();
        let rules = Vec::from_iter(rules.split_whitespace().map(|rule| rule.parse().unwrap()));
        assert_eq!((broken(raw), &*outcome(Receiver::new(), raw)), (rules, answer), "{name}");
    }
}
