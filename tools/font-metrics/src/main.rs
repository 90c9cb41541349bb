//! Generates the tables in `svg-layout/src/text/builtin/` from the fonts of Debian's packages
//! `fonts-liberation`, `fonts-dejavu-core`, `fonts-dejavu-extra`, `fonts-noto-core`,
//! `fonts-noto-cjk` and `fonts-noto-color-emoji`.
//!
//! `cargo run -p font-metrics [FONT_FOLDER]`

mod estimates;
mod faces;
mod shaper;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let fonts = env::args_os().nth(1).unwrap_or("/usr/share/fonts".into());
    let fonts = PathBuf::from(fonts);
    let out = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../svg-layout/src/text/builtin");
    fs::write(out.join("tables.rs"), faces::source(&fonts)?)?;
    fs::write(out.join("estimates.bin"), estimates::table(&fonts)?)?;
    Ok(())
}
