//! `mpls-wire decode`.

use std::io;

use mpls_wire::capture::Record;

use crate::arguments::Inputs;
use crate::input::Source;
use crate::json::JsonLines;
use crate::output::{Output, Status};
use crate::tree::Tree;

pub fn run(inputs: &Inputs, json: bool, output: &Output) -> io::Result<()> {
    let dialect = inputs.dialect();
    for source in inputs.files.iter().map(|path| Source(path)) {
        let mut tree = Tree::new(output.styles, dialect);
        let mut lines = JsonLines::new(dialect);
        if !json && inputs.files.len() > 1 {
            let style = output.styles.name;
            output.line(format_args!("{style}==> {source} <=={style:#}"))?;
        }
        source.read(dialect, &inputs.ports, output, |item| {
            let is_malformed = item.as_ref().is_ok_and(Record::is_malformed);
            if is_malformed || item.is_err() {
                output.worsen(Status::Malformed);
            }
            output.print(|out| match item {
                Ok(record) if json => lines.record(out, record),
                Err(error) if json => lines.error(out, error),
                Ok(record) => tree.record(out, record, is_malformed),
                Err(error) => tree.error(out, error),
            })
        })?;
    }
    Ok(())
}
