//! Lists the workspace's Rust sources, so that the browser can carry a copy of them.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const FOLDERS: [&str; 5] = ["mvc-core/src", "mvc-views/src", "mvc-controllers/src", "src", "demo-browser/src"];

fn main() -> io::Result<()> {
    let variable = |name| env::var_os(name).map(PathBuf::from).ok_or_else(|| io::Error::other(name));
    let workspace = variable("CARGO_MANIFEST_DIR")?.join("..");
    let mut table = String::from("&[\n");
    for folder in FOLDERS {
        println!("cargo::rerun-if-changed={}", workspace.join(folder).display());
        list_sources(&workspace.join(folder), folder, &mut table)?;
    }
    fs::write(variable("OUT_DIR")?.join("own_source.rs"), table + "]")
}

fn list_sources(path: &Path, name: &str, table: &mut String) -> io::Result<()> {
    if path.is_dir() {
        let mut entries = fs::read_dir(path)?.collect::<io::Result<Vec<_>>>()?;
        entries.sort_by_key(fs::DirEntry::file_name);
        for entry in entries {
            list_sources(&entry.path(), &format!("{name}/{}", entry.file_name().display()), table)?;
        }
    } else if name.ends_with(".rs") && path.is_file() {
        table.push_str(&format!("    ({name:?}, include_str!({path:?})),\n"));
    }
    Ok(())
}
