//! `svg-dsl label`.

use std::io;

use svg_check::tools::{label, label_decorative};
use svg_check::xml::Error;

use crate::arguments::Label;
use crate::input::Input;
use crate::search::search;
use crate::settings::Settings;
use crate::{Status, diagnostics, print};

pub fn run(options: &Label) -> io::Result<Status> {
    let is_one_file = matches!(&options.inputs[..], [only] if !only.path().is_dir());
    if !options.write && !is_one_file {
        diagnostics::tell(
            "error: several files cannot be printed as one\n\
             help: add `--write` to replace each, or name one file",
        );
        return Ok(Status::Failure);
    }
    let mut status = Status::Success;
    for (input, error) in search(&options.inputs, &Settings::default()).files {
        match error.map_or_else(|| label_one(&input, options), Err) {
            Ok(output) => _ = print(&output)?,
            Err(error) => {
                diagnostics::failure(&input.to_string(), &error);
                status = Status::Failure;
            }
        }
    }
    Ok(status)
}

/// Returns what is to be printed.
fn label_one(input: &Input, options: &Label) -> Result<Vec<u8>, Error> {
    if options.write && *input == Input::Stdin {
        return Err(Error::new("standard input cannot be replaced")
            .help("name a file, or leave out `--write`"));
    }
    let old = input.read()?;
    let new = match &options.title {
        Some(title) => label(&old, title, options.desc.as_deref())?,
        None => label_decorative(&old)?,
    };
    if !options.write {
        return Ok(new);
    }
    if new != old {
        input.replace(&new)?;
    }
    Ok(Vec::new())
}
