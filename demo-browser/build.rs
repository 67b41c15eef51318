//! Lists the workspace's Rust sources, so that the browser can carry a copy of them. As a package
//! it has only its own.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// The framework's source folders, from the workspace's root.
const FRAMEWORK: [&str; 5] = [
    "mvc-graphics/src",
    "mvc-core/src",
    "mvc-views/src",
    "mvc-controllers/src",
    "src",
];

fn main() -> Result<(), Box<dyn Error>> {
    let package = path_in_variable("CARGO_MANIFEST_DIR")?;
    let workspace = package.join("..");

    let mut table = String::from("&[\n");
    if FRAMEWORK.iter().all(|name| workspace.join(name).is_dir()) {
        for name in FRAMEWORK {
            add_folder(&workspace.join(name), name, &mut table)?;
        }
    }
    add_folder(&package.join("src"), "demo-browser/src", &mut table)?;
    table.push(']');

    fs::write(path_in_variable("OUT_DIR")?.join("own_source.rs"), table)?;
    Ok(())
}

fn path_in_variable(name: &str) -> Result<PathBuf, String> {
    let value = env::var_os(name).ok_or_else(|| format!("{name} is not set"))?;
    Ok(value.into())
}

/// Adds the sources in `folder`, and has cargo run this script again when they change.
fn add_folder(folder: &Path, name: &str, table: &mut String) -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={}", folder.display());
    add_sources(folder, name, table)
}

/// Adds a row to `table` for each Rust file at or under `path`, which the browser shows as `name`.
#[expect(
    clippy::unnecessary_debug_formatting,
    reason = "it writes a string literal"
)]
fn add_sources(path: &Path, name: &str, table: &mut String) -> Result<(), Box<dyn Error>> {
    if path.is_dir() {
        let mut entries = fs::read_dir(path)?.collect::<io::Result<Vec<_>>>()?;
        entries.sort_by_key(fs::DirEntry::file_name);
        for entry in entries {
            let entry_name = format!("{name}/{}", entry.file_name().display());
            add_sources(&entry.path(), &entry_name, table)?;
        }
    } else if path.is_file() && path.extension().is_some_and(|extension| extension == "rs") {
        writeln!(table, "    ({name:?}, include_str!({path:?})),")?;
    }
    Ok(())
}
