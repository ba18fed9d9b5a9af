//! The vectors that are kept beside the repository, each given as a file of hex.

use mpls_wire::ldp::StatusCode;

use crate::run::run;

#[test]
#[ignore = "needs ../shared/vectors"]
fn every_row_gives_what_it_expects() {
    let mut rows = 0;
    for table in ["drafts", "interop"] {
        let table = std::fs::read_to_string(format!("../shared/vectors/{table}.tsv")).unwrap();
        for row in table.lines().skip(1) {
            let [name, protocol, options, hex, expect, _] = Vec::from_iter(row.split('\t'))[..]
            else {
                panic!("{row}");
            };
            let outcome = run(&format!("decode --json {options} -"), hex);
            let lines = outcome.json();
            assert!(!lines.is_empty() && lines.iter().all(|line| line["protocol"] == protocol));
            let status = lines[0]["error"]["status"].as_u64().map(|code| StatusCode(code as u32));
            assert_eq!(status.map_or("ok".into(), |status| status.to_string()), expect, "{name}");
            let checked = run(&format!("check {options} -"), hex);
            assert_eq!([outcome.status, checked.status], [i32::from(expect != "ok"); 2], "{name}");
            rows += 1;
        }
    }
    assert_eq!(rows, 44);
}
