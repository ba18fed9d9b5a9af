//! The command line's grammar and help.

use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum, ValueHint};
use clap_complete::Shell;
use mpls_wire::ldp::{self, CodePoint, Dialect};

const EXAMPLES: &str = "\
Examples:
  mpls-wire decode session.pcap
  mpls-wire decode --brief --message Path --message PathErr --join ring-*.pcap
  mpls-wire decode --json session.pcapng.gz | jq 'select(.name == \"Label Mapping\")'
  tcpdump -U -w - port 646 or proto 46 | mpls-wire decode -
  echo 0001000ec000020100000201000400000001 | mpls-wire decode -
  mpls-wire check --strict --allow ldp-parameter-order session.pcap
  mpls-wire check --cr-ldp draft-00 --code-point link-feedback-tlv=0x0850 run/*.pcap

Exit status:
  0  all is well
  1  something in the input is malformed, or check found an error; the rest is still printed
  2  a file could not be read, or the call is wrong";

/// Decodes and checks MPLS signalling (LDP, CR-LDP, RSVP-TE) in captures and hex text
#[derive(Debug, Parser)]
#[command(name = "mpls-wire", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Print every message
    #[command(after_help = EXAMPLES)]
    Decode {
        #[command(flatten)]
        options: DecodeOptions,
        #[command(flatten)]
        inputs: Inputs,
    },
    /// List each rule that is broken and how a receiver would answer, then count the messages by type
    #[command(after_help = EXAMPLES)]
    Check {
        #[command(flatten)]
        options: CheckOptions,
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Make valid or broken inputs for fuzzing a stack, a line of hex each
    #[command(after_help = crate::generate::EXAMPLES)]
    Generate(crate::generate::Options),
    /// List the rules that check applies, with their levels and sections
    Rules {
        /// Print one JSON object a line, one line a rule
        #[arg(long)]
        json: bool,
    },
    /// Print a script that completes this program's commands and options in a shell
    Completions {
        /// The shell
        shell: Shell,
    },
    /// Print the manual page, in roff
    Man,
}

/// What `decode` prints, and how.
#[derive(Debug, Args)]
pub struct DecodeOptions {
    /// Print one JSON object a line, one line a message
    #[arg(long)]
    pub json: bool,

    /// Print one short line a message: who, which FEC or tunnel, which label or error
    #[arg(long, conflicts_with_all = ["json", "bytes"])]
    pub brief: bool,

    /// Add each element's offset and bytes
    #[arg(long)]
    pub bytes: bool,

    /// Keep only the messages of this name, such as Path or "Label Mapping"; may be repeated
    #[arg(long = "message", value_name = "NAME", value_parser = crate::select::name)]
    pub messages: Vec<&'static str>,
}

/// What `check` reports, and how.
#[derive(Debug, Args)]
pub struct CheckOptions {
    /// Print one JSON object a line, one line a finding, and no counts
    #[arg(long)]
    pub json: bool,

    /// Exit with 1 for a warning too
    #[arg(long)]
    pub strict: bool,

    /// Leave out the findings of this rule; may be repeated
    #[arg(long = "allow", value_name = "RULE", value_parser = crate::rules::name)]
    pub allowed: Vec<&'static str>,
}

/// What to read, and how.
#[derive(Debug, Args)]
pub struct Inputs {
    /// A pcap or pcapng capture, text holding hex, or bare messages, compressed or not; - is standard input
    #[arg(value_name = "FILE", required = true, value_hint = ValueHint::FilePath)]
    pub files: Vec<PathBuf>,

    /// Read the files as one capture, in the order given, as for a ring buffer
    #[arg(long)]
    pub join: bool,

    /// Which CR-LDP is spoken
    #[arg(long, value_name = "VERSION", default_value = "rfc3212")]
    cr_ldp: CrLdp,

    /// Read TLVs 0x0830 and 0x0831 as the older, flat link feedback
    #[arg(long)]
    flat_feedback: bool,

    /// Move one of the drafts' unassigned code points; may be repeated
    #[arg(long = "code-point", value_name = "NAME=VALUE", value_parser = code_point)]
    #[arg(long_help = code_point_help())]
    code_points: Vec<(CodePoint, u32)>,

    /// Take this TCP and UDP port for LDP, as well as 646; may be repeated
    #[arg(long = "port", value_name = "N")]
    pub ports: Vec<u16>,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum CrLdp {
    #[value(name = "rfc3212")]
    Rfc3212,
    #[value(name = "draft-00")]
    Draft00,
}

impl Inputs {
    /// The dialect that the options ask for. Ends the program if there can be none.
    pub fn dialect(&self) -> Dialect {
        let cr_ldp = match self.cr_ldp {
            CrLdp::Rfc3212 => ldp::CrLdp::Rfc3212,
            CrLdp::Draft00 => ldp::CrLdp::Draft00,
        };
        let dialect = Dialect::new().with_cr_ldp(cr_ldp).with_flat_feedback(self.flat_feedback);
        dialect.with_code_points(&self.code_points).unwrap_or_else(|error| {
            Arguments::command().error(ErrorKind::ValueValidation, error).exit()
        })
    }
}

fn code_point(text: &str) -> Result<(CodePoint, u32), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    let code_point = name.parse().map_err(|error| format!("{error}\n\n{}", code_point_names()))?;
    let number = match value.strip_prefix("0x").or(value.strip_prefix("0X")) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => value.parse(),
    };
    Ok((code_point, number.map_err(|_| "VALUE is a 32-bit number, in decimal or after 0x")?))
}

fn code_point_help() -> String {
    let summary = "Move one of the drafts' unassigned code points; may be repeated";
    format!("{summary}\n\n{}", code_point_names())
}

fn code_point_names() -> String {
    let row = |&point| format!("\n  {point:36}{:#06x}", Dialect::new().code_point(point));
    format!("The names, and their defaults:{}", String::from_iter(CodePoint::ALL.iter().map(row)))
}
