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
        ("decode --message Pth -", "PathErr"),
        ("decode --brief --json -", "--json"),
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
        let checked = run(&format!("check {file} -"), KEEP_ALIVE);
        assert_eq!(checked.status, 2);
        assert!(checked.stdout.ends_with("1 message, 1 file not read in full\n"), "{checked:?}");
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
fn completions_and_the_manual_page_have_the_options() {
    for arguments in ["completions bash", "completions zsh", "completions fish", "man"] {
        let outcome = run(arguments, "");
        assert_eq!(outcome.status, 0);
        for option in ["brief", "join", "strict"] {
            assert!(outcome.stdout.contains(option), "{arguments}: {option}");
        }
    }
    assert_eq!(run("man", "").stdout.matches("\n.TH ").count(), 1);
}

#[test]
#[cfg(unix)]
fn a_files_name_cannot_drive_the_terminal() {
    let folder = tempfile::tempdir().unwrap();
    let (there, missing) = (folder.path().join("a\x1b[2J\n\u{9b}é'"), folder.path().join("\x1b"));
    std::fs::write(&there, SHORT_LABEL).unwrap();
    for arguments in ["decode", "decode --brief", "decode --json", "check", "check --json"] {
        let output = command(arguments).args([&there, &missing]).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(text.contains("é'") && !text.contains(['\x1b', '\u{9b}']), "{text}");
        assert!(!text.contains("[2J\n"), "{text}");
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
