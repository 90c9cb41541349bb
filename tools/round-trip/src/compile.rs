//! Builds many scenes as one crate, and runs it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;

fn target(workspace: &Path) -> PathBuf {
    workspace.join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into()))
}

fn cargo(folder: &Path, workspace: &Path) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", target(workspace));
    cargo
}

/// Builds `svg-dsl` and returns its path.
pub fn command(workspace: &Path) -> Result<PathBuf> {
    if !cargo(workspace, workspace)
        .args(["build", "--quiet", "-p", "svg-dsl-cli"])
        .status()?
        .success()
    {
        return Err("the command does not build".into());
    }
    Ok(target(workspace).join("debug/svg-dsl"))
}

/// The SVG that each expression gives, or why it gives none.
pub fn run(workspace: &Path, mut scenes: Vec<Result<String>>) -> Result<Vec<Result<Vec<u8>>>> {
    let folder = target(workspace).join("round-trip");
    set_up(&folder, workspace)?;
    for (index, scene) in scenes.iter().enumerate() {
        if let Ok(code) = scene {
            fs::write(folder.join(format!("src/{index}.rs")), code)?;
        }
    }
    // One error fails the whole crate, so build again without the scenes that had errors.
    loop {
        fs::write(folder.join("src/main.rs"), program(&scenes))?;
        let output = cargo(&folder, workspace)
            .args(["run", "--quiet", "--message-format=short"])
            .output()?;
        if output.status.success() {
            break;
        }
        let log = String::from_utf8_lossy(&output.stderr);
        let mut has_progressed = false;
        for (index, message) in log.lines().filter_map(error_in_scene) {
            if let Some(scene @ Ok(_)) = scenes.get_mut(index) {
                *scene = Err(message.into());
                has_progressed = true;
            }
        }
        if !has_progressed {
            return Err(format!("the scenes do not build:\n{log}").into());
        }
    }
    let read = |index| Ok(fs::read(folder.join(format!("out/{index}.svg")))?);
    Ok(scenes
        .into_iter()
        .enumerate()
        .map(|(index, scene)| scene.and_then(|_| read(index)))
        .collect())
}

fn set_up(folder: &Path, workspace: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir_all(folder.join("src"))?;
    fs::create_dir_all(folder.join("out"))?;
    let manifest = format!(
        "[package]\nname = \"scenes\"\nedition = \"2024\"\n\n[workspace]\n\n[profile.dev]\ndebug = false\n\n\
         [dependencies]\nsvg-dsl = {{ path = {:?}, features = [\"encodings\"] }}\n",
        workspace.join("svg-dsl")
    );
    fs::write(folder.join("Cargo.toml"), manifest)?;
    fs::copy(workspace.join("Cargo.lock"), folder.join("Cargo.lock"))?;
    Ok(())
}

fn program(scenes: &[Result<String>]) -> String {
    let mut program =
        "#![allow(deprecated, unused_imports)]\nuse svg_dsl::{Svg, include_svg, svg};\n".to_owned();
    program += "const SCENES: &[(usize, fn() -> Svg)] = &[\n";
    for (index, _) in scenes.iter().enumerate().filter(|(_, scene)| scene.is_ok()) {
        program += &format!("    ({index}, || include!(\"{index}.rs\")),\n");
    }
    program
        + "];\nfn main() {\n    for (index, scene) in SCENES {\n        \
           std::fs::write(format!(\"out/{index}.svg\"), scene().as_str()).unwrap();\n    }\n}\n"
}

/// Reads a line such as `src/12.rs:3:5: error: …`.
fn error_in_scene(line: &str) -> Option<(usize, &str)> {
    let (index, rest) = line.strip_prefix("src/")?.split_once(".rs:")?;
    rest.contains(": error")
        .then_some((index.parse().ok()?, line))
}
