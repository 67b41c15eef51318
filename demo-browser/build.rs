//! Lists the workspace's Rust sources, so that the browser can carry a copy of them. As a package
//! it has only its own.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const FRAMEWORK: [&str; 5] = [
    "mvc-graphics/src",
    "mvc-core/src",
    "mvc-views/src",
    "mvc-controllers/src",
    "src",
];

fn main() -> io::Result<()> {
    let variable = |name| {
        env::var_os(name)
            .map(PathBuf::from)
            .ok_or_else(|| io::Error::other(name))
    };
    let (own, mut table) = (variable("CARGO_MANIFEST_DIR")?, String::from("&[\n"));
    let framework = FRAMEWORK.map(|name| (own.join("..").join(name), name));
    let is_in_workspace = framework.iter().all(|(folder, _)| folder.is_dir());
    for (folder, name) in framework
        .into_iter()
        .filter(|_| is_in_workspace)
        .chain([(own.join("src"), "demo-browser/src")])
    {
        println!("cargo::rerun-if-changed={}", folder.display());
        list_sources(&folder, name, &mut table)?;
    }
    fs::write(variable("OUT_DIR")?.join("own_source.rs"), table + "]")
}

fn list_sources(path: &Path, name: &str, table: &mut String) -> io::Result<()> {
    if path.is_dir() {
        let mut entries = fs::read_dir(path)?.collect::<io::Result<Vec<_>>>()?;
        entries.sort_by_key(fs::DirEntry::file_name);
        for entry in entries {
            list_sources(
                &entry.path(),
                &format!("{name}/{}", entry.file_name().display()),
                table,
            )?;
        }
    } else if name.ends_with(".rs") && path.is_file() {
        table.push_str(&format!("    ({name:?}, include_str!({path:?})),\n"));
    }
    Ok(())
}
