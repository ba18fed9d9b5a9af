//! The `mpls-wire` program: its arguments and its printing. The work is the `capture` module's.

mod arguments;
mod brief;
mod check;
mod date;
mod decode;
mod generate;
mod input;
mod json;
mod manual;
mod output;
mod rules;
mod select;
mod serializer;
mod spans;
mod tally;
mod tree;

use std::io;
use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::Parser;
use output::{Output, Status};

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    let output = Output::new();
    let printed = match &command {
        Command::Decode { options, inputs } => decode::run(inputs, options, &output),
        Command::Check { options, inputs } => check::run(inputs, options, &output),
        Command::Generate(options) => generate::run(options, &output),
        Command::Rules { json } => rules::run(*json, &output),
        Command::Completions { shell } => manual::completions(*shell, &output),
        Command::Man => manual::man(&output),
    };
    if let Err(error) = printed.and_then(|()| output.flush())
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        output.warn(format_args!("cannot write the output: {error}"));
        output.worsen(Status::Failed);
    }
    ExitCode::from(output.status() as u8)
}
