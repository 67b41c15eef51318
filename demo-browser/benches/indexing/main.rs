//! Measures how quickly source is read and searched, and in how much memory.
//!
//! `cargo bench --bench indexing` makes its own Smalltalk, and copies the workspace's Rust. With
//! `-- PATH...` it measures real code in their place, and with `-- --finding` it prints only the
//! second table, whose times are in milliseconds.

mod finding;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs, iter};

use demo_browser::source::{Library, Query, Sources};

const METHODS_PER_CLASS: usize = 50;
/// The length of each single file of Rust, in bytes.
const LARGE_FILE: usize = 32 << 20;
/// The variable that tells a child process which path to measure.
const PATH_TO_MEASURE: &str = "INDEX_JUST";

fn smalltalk_method(class: usize, number: usize) -> String {
    format!(
        "!Class{class} methodsFor: 'accessing' stamp: 'x 1/1/2000'!\n\
         item{number}: index with: value\n\
         \t\"Answer the item, or make one.\"\n\
         \t| found |\n\
         \tfound := items at: index + {number} ifAbsent: [^self item{class}: 1 with: #none].\n\
         \tfound isEmpty ifTrue: [items at: index put: value printString , 'th'].\n\
         \t^found first! !\n\n"
    )
}

/// Returns the text of each of `count` classes.
fn smalltalk_classes(count: usize) -> impl Iterator<Item = String> {
    (0..count).map(|class| {
        (0..METHODS_PER_CLASS)
            .map(|number| smalltalk_method(class, number))
            .collect()
    })
}

/// Returns the text of each of the workspace's Rust files.
fn workspace_rust() -> Vec<String> {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let library = Sources::new(vec![workspace], None).unwrap().read();
    library
        .files()
        .filter(|file| {
            file.path()
                .extension()
                .is_some_and(|extension| extension == "rs")
        })
        // Leaves out the samples, some of which are broken on purpose.
        .filter(|file| !file.path().iter().any(|part| part == "sources"))
        .map(|file| fs::read_to_string(file.path()).unwrap())
        .collect()
}

/// Returns `pieces`, joined, up to the first that takes them past [`LARGE_FILE`].
fn large_file(pieces: impl Iterator<Item = String>) -> String {
    let mut text = String::new();
    for piece in pieces {
        text.push_str(&piece);
        if text.len() >= LARGE_FILE {
            break;
        }
    }
    text
}

/// Makes `folder` with a file for each text, and returns it.
fn write_corpus(folder: PathBuf, extension: &str, texts: impl Iterator<Item = String>) -> PathBuf {
    fs::create_dir(&folder).unwrap();
    for (number, text) in texts.enumerate() {
        fs::write(folder.join(format!("{number}.{extension}")), text).unwrap();
    }
    folder
}

/// Writes the standard corpora under `scratch`, and returns their folders.
fn write_corpora(scratch: &Path) -> Vec<PathBuf> {
    let rust = workspace_rust();
    let rust_copies = |count| rust.iter().cycle().take(rust.len() * count).cloned();
    let one_file = iter::once(smalltalk_classes(4000).collect());
    let modules = rust
        .iter()
        .cycle()
        .map(|text| format!("mod m {{\n{text}}}\n"));
    let tiny_functions = (0..u32::MAX).map(|number| format!("fn f{number}() {{}}\n"));
    let small_types = (0..u32::MAX).map(|number| {
        format!(
            "pub struct S{number} {{ a: u32 }}\n\
             impl S{number} {{\n    pub fn get(&self) -> u32 {{ self.a }}\n}}\n"
        )
    });
    let one_rust_file = |name, text| write_corpus(scratch.join(name), "rs", iter::once(text));
    vec![
        write_corpus(scratch.join("smalltalk"), "st", smalltalk_classes(400)),
        write_corpus(scratch.join("smalltalk-x10"), "st", smalltalk_classes(4000)),
        write_corpus(scratch.join("smalltalk-x10-in-one-file"), "st", one_file),
        write_corpus(scratch.join("rust"), "rs", rust_copies(2)),
        write_corpus(scratch.join("rust-x10"), "rs", rust_copies(20)),
        one_rust_file("rust-in-one-file", large_file(modules)),
        one_rust_file("rust-tiny-functions", large_file(tiny_functions)),
        one_rust_file("rust-small-types", large_file(small_types)),
    ]
}

/// Returns the most memory that this process has used, in bytes. It is NaN except on Linux.
fn peak_memory() -> f64 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kilobytes = status
        .split_once("VmHWM:")
        .and_then(|(_, rest)| rest.split_whitespace().next()?.parse().ok());
    kilobytes.unwrap_or(f64::NAN) * 1024.0
}

/// Times `work`, without the dropping of its result.
fn median_seconds<R>(mut work: impl FnMut() -> R) -> f64 {
    const RUNS: usize = 5;

    let mut times = Vec::new();
    for _ in 0..RUNS {
        let start = Instant::now();
        let _result = work();
        times.push(start.elapsed().as_secs_f64());
    }
    times.sort_by(f64::total_cmp);
    times[RUNS / 2]
}

/// Returns the seconds that the slowest of a few searches for senders takes.
fn slowest_senders(library: &Library) -> f64 {
    let mut slowest = 0.0;
    for name in ["at:put:", "new", "item7:with:", "nobody"] {
        let query = Query::Senders(name.into());
        let seconds = median_seconds(|| library.find(&query).cloned().collect::<Vec<_>>());
        slowest = f64::max(slowest, seconds);
    }
    slowest
}

/// Prints the table's row for `path`.
fn measure(path: &Path) {
    let memory_before = peak_memory();
    let sources = Sources::new(vec![path.into()], None).unwrap();
    let library = sources.read();
    let memory = peak_memory() - memory_before;

    let bytes: u64 = library
        .files()
        .map(|file| fs::metadata(file.path()).unwrap().len())
        .sum();
    let seconds = median_seconds(|| sources.read());
    let senders_ms = slowest_senders(&library) * 1e3;

    let name = path.file_name().unwrap().display();
    let methods = library.methods().len();
    let megabytes = bytes as f64 / 1e6;
    let speed = megabytes / seconds;
    let memory_ratio = memory / bytes as f64;
    println!(
        "| {name} | {megabytes:.1} | {methods} | {seconds:.2} | {speed:.1} | {senders_ms:.1} \
         | {memory_ratio:.1} |"
    );
}

fn main() {
    if let Some(path) = env::var_os(PATH_TO_MEASURE) {
        measure(path.as_ref());
        return;
    }

    let paths: Vec<_> = env::args_os()
        .skip(1)
        .filter(|argument| argument != "--bench" && argument != "--finding")
        .map(PathBuf::from)
        .collect();
    if !env::args_os().any(|argument| argument == "--finding") {
        print_reading_table(paths.clone());
        println!();
    }
    finding::print_table(&paths);
}

/// Prints a row for each of `paths`, or for the standard corpora if there are none.
fn print_reading_table(mut paths: Vec<PathBuf>) {
    let scratch = tempfile::tempdir().unwrap();
    if paths.is_empty() {
        paths = write_corpora(scratch.path());
    }

    println!("| Source | MB | Methods | Seconds | MB/s | Senders, ms | Memory over source |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    // Measures each in a process of its own, so that each has its own peak of memory.
    for path in paths {
        let mut child = Command::new(env::current_exe().unwrap());
        let status = child.env(PATH_TO_MEASURE, path).status().unwrap();
        assert!(status.success());
    }
}
