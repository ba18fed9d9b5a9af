//! The capture that the README decodes.

use crate::run::*;

#[path = "../../examples/write_sample.rs"]
#[allow(dead_code, reason = "its main is not called")]
mod write_sample;

#[test]
fn the_file_is_what_its_example_writes() {
    let mut written = Vec::new();
    write_sample::write(&mut written).unwrap();
    let hint = "run: cargo run --features capture --example write_sample";
    assert!(written == std::fs::read(SAMPLE).unwrap(), "{hint}");
}

#[test]
fn it_shows_feedback_and_a_query_without_a_fault() {
    let names = run(&format!("decode --json {SAMPLE}"), "").json();
    let names = Vec::from_iter(names.iter().map(|line| line["name"].as_str().unwrap()));
    assert_eq!(names, ["Label Request", "Label Mapping", "Query", "Query-Reply"]);
    assert_eq!(run(&format!("check {SAMPLE}"), "").status, 0);
}

#[test]
fn the_docs_show_its_real_output() {
    let docs = std::fs::read_to_string("docs/command-line.md").unwrap();
    for command in ["decode", "decode --brief"] {
        let arguments = format!("{command} {SAMPLE}");
        let shown = format!("$ mpls-wire {arguments}\n{}```", run(&arguments, "").stdout);
        assert!(docs.contains(&shown), "{shown}");
    }
}

#[test]
fn the_docs_show_the_real_output_for_other_inputs() {
    for (page, arguments) in [
        ("command-line", "decode --bytes testdata/inputs/hex-title.txt"),
        ("pasted-text", "decode --brief testdata/inputs/hex-title.txt"),
        ("captures", "check testdata/inputs/link-l2tpv3-ip.pcap"),
    ] {
        let Outcome { stdout, stderr, .. } = run(arguments, "");
        let shown = format!("$ mpls-wire {arguments}\n{stderr}{stdout}```");
        let docs = std::fs::read_to_string(format!("docs/{page}.md")).unwrap();
        assert!(docs.contains(&shown), "{shown}");
    }
}

#[test]
fn the_readme_shows_part_of_its_real_output() {
    let readme = std::fs::read_to_string("README.md").unwrap();
    let (_, after) = readme.split_once(&format!(" -- decode {SAMPLE}\n")).unwrap();
    let (shown, _) = after.split_once("$ ").unwrap();
    assert!(
        shown.starts_with("frame 2") && run(&format!("decode {SAMPLE}"), "").stdout.contains(shown)
    );
}
