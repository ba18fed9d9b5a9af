//! Wrong calls, unreadable files, help and colour.

use std::process::Command;

use crate::run::*;

#[test]
fn a_wrong_call_is_status_2_and_says_why() {
    for (arguments, cause) in [
        ("", "Usage"),
        ("decode", "FILE"),
        ("decode --strict -", "--strict"),
        ("decode --cr-ldp draft-01 -", "draft-00"),
        ("decode --port 65536 -", "65536"),
        ("decode --code-point query-tlv -", "NAME=VALUE"),
        ("decode --code-point feedback=1 -", "link-feedback-tlv"),
        ("decode --code-point query-tlv=ten -", "number"),
        ("decode --code-point query-tlv=0x0100 -", "FEC"),
    ] {
        let outcome = run(arguments, KEEP_ALIVE);
        assert_eq!((outcome.status, &*outcome.stdout), (2, ""), "{arguments}");
        assert!(outcome.stderr.contains(cause), "{arguments}: {}", outcome.stderr);
    }
}

#[test]
fn an_unreadable_file_is_status_2_and_the_others_are_still_read() {
    for file in ["no-such-file", "src", "Cargo.toml"] {
        let outcome = run(&format!("decode --json {file} -"), SHORT_LABEL);
        assert_eq!((outcome.status, outcome.json().len()), (2, 1), "{file}");
        assert!(outcome.stderr.starts_with(&format!("mpls-wire: {file}: ")), "{}", outcome.stderr);
        assert_eq!(run(&format!("check {file}"), "").status, 2);
    }
}

#[test]
fn an_unsupported_link_is_status_2() {
    let mut file = capture(|file, a, b| file.udp(a, b, &bytes(KEEP_ALIVE)));
    file[20] = 105;
    let outcome = run("decode --json -", file);
    assert_eq!((outcome.status, &*outcome.stdout), (2, ""));
    assert!(outcome.stderr.contains("link type 105"));
}

#[test]
fn help_has_examples_and_the_docs_have_its_options_and_code_points() {
    let help = run("decode --help", "").stdout;
    assert!(help.contains("Examples:") && run("--help", "").stdout.contains("Exit status:"));
    let docs = ["docs/command-line.md", "docs/drafts.md"]
        .map(|page| std::fs::read_to_string(page).unwrap())
        .concat();
    let is_name = |word: &&str| {
        word.starts_with("--") || ["-tlv", "-message", "-status"].iter().any(|s| word.ends_with(s))
    };
    let names = Vec::from_iter(help.split_whitespace().filter(is_name));
    assert!(names.len() > 20);
    for name in names {
        assert!(docs.contains(name), "{name}");
    }
}

#[test]
fn no_colour_in_a_pipe() {
    let output = command(&format!("decode {SAMPLE}")).env("CLICOLOR_FORCE", "1").output().unwrap();
    assert!(!output.stdout.is_empty() && !output.stdout.contains(&0x1b));
}

/// What a terminal shows of `shell_command`.
fn on_a_terminal(shell_command: &str) -> String {
    let mut script = Command::new("script");
    script.args(["-qec", shell_command, "/dev/null"]).env("TERM", "xterm").env_remove("NO_COLOR");
    String::from_utf8(script.output().unwrap().stdout).unwrap()
}

#[test]
#[ignore = "needs util-linux's script, for a terminal"]
fn colour_and_progress_on_a_terminal() {
    assert!(on_a_terminal(&format!("'{PROGRAM}' decode {SAMPLE}")).contains('\x1b'));
    let plain = on_a_terminal(&format!("NO_COLOR=1 '{PROGRAM}' decode {SAMPLE}"));
    assert!(plain.contains("Query") && !plain.contains('\x1b'));
    let slow = format!("(sleep 2; cat {SAMPLE}) | '{PROGRAM}' check -");
    assert!(on_a_terminal(&slow).contains(" read"));
    assert!(!on_a_terminal(&format!("{slow} 2>&1 | cat")).contains(" read"));
}
