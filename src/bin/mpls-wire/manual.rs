//! `mpls-wire completions` and `mpls-wire man`.

use std::io::{self, Write};

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::arguments::Arguments;
use crate::output::Output;

pub fn completions(shell: Shell, output: &Output) -> io::Result<()> {
    output.print(|out| {
        clap_complete::generate(shell, &mut Arguments::command(), "mpls-wire", out);
        Ok(())
    })
}

/// One page, with a section for each command.
pub fn man(output: &Output) -> io::Result<()> {
    let mut program = Arguments::command().disable_help_subcommand(true);
    program.build();
    let page = Man::new(program.clone());
    output.print(|out| {
        page.render_title(out)?;
        page.render_name_section(out)?;
        page.render_synopsis_section(out)?;
        page.render_options_section(out)?;
        for command in program.get_subcommands() {
            let (part, mut text) = (Man::new(command.clone()), Vec::new());
            part.render_synopsis_section(&mut text)?;
            part.render_description_section(&mut text)?;
            part.render_options_section(&mut text)?;
            writeln!(out, ".SH {}", command.get_name().to_uppercase())?;
            out.write_all(String::from_utf8_lossy(&text).replace(".SH ", ".SS ").as_bytes())?;
        }
        let mut examples = Vec::new();
        page.render_extra_section(&mut examples)?;
        let examples = String::from_utf8_lossy(&examples);
        // Without `.nf`, the examples would be run together as a paragraph.
        out.write_all(
            examples.replace(".SH EXTRA\n", ".SH \"EXAMPLES AND EXIT STATUS\"\n.nf\n").as_bytes(),
        )
    })
}
