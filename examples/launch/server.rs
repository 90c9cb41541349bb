//! Builds and starts ../server.rs, with the features that it needs.
//!
//! If this package turned on `axum` and `maud` itself, every example would have to build them.

use std::process::{Command, ExitCode};
use std::{env, io};

fn main() -> io::Result<ExitCode> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
        .args(["run", "--example=axum_server", "--features=integrations"])
        .args((!cfg!(debug_assertions)).then_some("--release"))
        .arg("--")
        .args(env::args_os().skip(1));
    run(cargo)
}

/// The server takes the place of this process, so whatever stops the one stops the other.
#[cfg(unix)]
fn run(mut command: Command) -> io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(&mut command))
}

#[cfg(not(unix))]
fn run(mut command: Command) -> io::Result<ExitCode> {
    Ok(ExitCode::from(u8::from(!command.status()?.success())))
}
