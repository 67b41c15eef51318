//! How quickly source is read and searched, and in how much memory. `cargo bench --bench indexing`
//! makes its own Smalltalk, and copies the workspace's Rust; `-- PATH...` measures real code in
//! their place.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use demo_browser::source::{Library, Query, Sources};

const METHODS_PER_FILE: usize = 50;

fn smalltalk(class: usize) -> String {
    let method = |n| {
        format!(
            "!Class{class} methodsFor: 'accessing' stamp: 'x 1/1/2000'!\nitem{n}: index with: value\n\t\"Answer the item, \
             or make one.\"\n\t| found |\n\tfound := items at: index + {n} ifAbsent: [^self item{class}: 1 with: #none].\n\t\
             found isEmpty ifTrue: [items at: index put: value printString , 'th'].\n\t^found first! !\n\n"
        )
    };
    (0..METHODS_PER_FILE).map(method).collect()
}

fn write_corpus(folder: &Path, extension: &str, texts: impl Iterator<Item = String>) -> PathBuf {
    fs::create_dir(folder).unwrap();
    texts
        .enumerate()
        .for_each(|(n, text)| fs::write(folder.join(format!("{n}.{extension}")), text).unwrap());
    folder.into()
}

fn corpora(scratch: &Path) -> Vec<PathBuf> {
    let own = Sources::new(vec![Path::new(env!("CARGO_MANIFEST_DIR")).join("..")], None)
        .unwrap()
        .read();
    let rust = own
        .files()
        .filter(|it| it.path().extension().is_some_and(|it| it == "rs"));
    let rust: Vec<_> = rust
        .map(|file| fs::read_to_string(file.path()).unwrap())
        .collect();
    let copies = |count| rust.iter().cloned().cycle().take(rust.len() * count);
    vec![
        write_corpus(&scratch.join("smalltalk"), "st", (0..400).map(smalltalk)),
        write_corpus(
            &scratch.join("smalltalk-x10"),
            "st",
            (0..4000).map(smalltalk),
        ),
        write_corpus(
            &scratch.join("smalltalk-x10-in-one-file"),
            "st",
            [(0..4000).map(smalltalk).collect()].into_iter(),
        ),
        write_corpus(&scratch.join("rust"), "rs", copies(2)),
        write_corpus(&scratch.join("rust-x10"), "rs", copies(20)),
    ]
}

/// In bytes, on Linux.
fn peak_memory() -> f64 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kilobytes = status
        .split_once("VmHWM:")
        .and_then(|(_, rest)| rest.split_whitespace().next()?.parse().ok());
    kilobytes.unwrap_or(f64::NAN) * 1024.0
}

fn median_seconds<R>(mut work: impl FnMut() -> R) -> f64 {
    let mut times = [(); 5].map(|()| {
        let (start, _result) = (Instant::now(), work());
        start.elapsed().as_secs_f64()
    });
    times.sort_by(f64::total_cmp);
    times[2]
}

fn slowest_senders(library: &Library) -> f64 {
    let time = |name: &str| {
        median_seconds(|| Vec::from_iter(library.find(&Query::Senders(name.into())).cloned()))
    };
    ["at:put:", "new", "item7:with:", "nobody"]
        .map(time)
        .into_iter()
        .fold(0.0, f64::max)
}

fn measure(path: PathBuf) {
    let (before, sources) = (
        peak_memory(),
        Sources::new(vec![path.clone()], None).unwrap(),
    );
    let library = sources.read();
    let memory = peak_memory() - before;
    let bytes = library
        .files()
        .map(|file| fs::metadata(file.path()).unwrap().len())
        .sum::<u64>() as f64;
    let (seconds, senders) = (median_seconds(|| sources.read()), slowest_senders(&library));
    let (name, methods, megabytes) = (
        path.file_name().unwrap().display(),
        library.methods().len(),
        bytes / 1e6,
    );
    let (speed, milliseconds, share) = (megabytes / seconds, senders * 1e3, memory / bytes);
    println!(
        "| {name} | {megabytes:.1} | {methods} | {seconds:.2} | {speed:.1} | {milliseconds:.1} | {share:.1} |"
    );
}

fn main() {
    // Each in a process of its own, so that its peak of memory is its own.
    if let Some(path) = std::env::var_os("INDEX_JUST") {
        return measure(path.into());
    }
    let scratch = tempfile::tempdir().unwrap();
    let named: Vec<_> = std::env::args_os()
        .skip(1)
        .filter(|it| it != "--bench")
        .map(PathBuf::from)
        .collect();
    println!(
        "| Source | MB | Methods | Seconds | MB/s | Senders, ms | Memory over source |\n|---|--:|--:|--:|--:|--:|--:|"
    );
    for path in if named.is_empty() {
        corpora(scratch.path())
    } else {
        named
    } {
        assert!(
            Command::new(std::env::current_exe().unwrap())
                .env("INDEX_JUST", path)
                .status()
                .unwrap()
                .success()
        );
    }
}
