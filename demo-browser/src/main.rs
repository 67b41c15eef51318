//! The `demo-browser` command.

use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use demo_browser::browser::{open_desktop, open_list_browser};
use demo_browser::source::{Library, Query};
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::{App, AppError, Theme, Ui};

/// Browses the methods of Rust source trees and Smalltalk chunk files.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// Files or folders to read. With none, the browser shows its own source.
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Only the methods called NAME
    #[arg(long, value_name = "NAME", allow_hyphen_values = true, conflicts_with = "senders")]
    implementors: Option<String>,
    /// Only the methods that send or call NAME
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    senders: Option<String>,
    /// Print owner, selector, path and line, tab-separated, and open no window
    #[arg(long)]
    list: bool,
    /// Draw the browser to a PNG file, and open no window
    #[arg(long, value_name = "FILE.png")]
    screenshot: Option<PathBuf>,
    /// Open it on a Smalltalk desktop, inside one native window
    #[arg(long)]
    desktop: bool,
    /// How it looks. By default light or dark, as the system prefers
    #[arg(long, value_name = "classic|light|dark")]
    look: Option<Theme>,
}

type Outcome = Result<(), Box<dyn Error>>;

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            warn(error);
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: Arguments) -> Outcome {
    let library = read_library(&arguments.paths)?;
    let query = arguments.senders.map(Query::Senders).or(arguments.implementors.map(Query::Implementors));
    let query = query.unwrap_or(Query::All);
    if arguments.list {
        print_list(&library, &query)?;
    }
    let open = |ui: &Ui| {
        arguments.look.into_iter().for_each(|theme| theme.apply(ui));
        let library = ui.model(library.clone());
        if arguments.desktop {
            open_desktop(ui, library);
        }
        open_list_browser(ui, library, query.clone());
    };
    match &arguments.screenshot {
        Some(path) => save_screenshot(open, path),
        None if arguments.list => Ok(()),
        None => show(open),
    }
}

fn read_library(paths: &[PathBuf]) -> Result<Library, Box<dyn Error>> {
    let library = if paths.is_empty() { Library::own_source() } else { Library::read(paths)? };
    library.problems().iter().for_each(warn);
    if library.is_empty() {
        warn("no methods found: it reads Rust files and Smalltalk chunk files");
    }
    Ok(library)
}

fn print_list(library: &Library, query: &Query) -> Outcome {
    let mut out = BufWriter::new(io::stdout().lock());
    let printed = library.find(query).try_for_each(|method| {
        let [owner, selector, path] = [method.owner(), method.selector(), method.path()].map(one_line);
        writeln!(out, "{owner}\t{selector}\t{path}\t{}", method.line())
    });
    match printed.and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot print the list: {error}").into())
        }
        _ => Ok(()),
    }
}

fn show(open: impl Fn(&Ui)) -> Outcome {
    match App::new().run(&open) {
        Err(error @ AppError::NoDisplay(_)) => {
            warn(format!("{error}; drawing the browser to a picture instead"));
            let file = tempfile::Builder::new().prefix("demo-browser-").suffix(".png").tempfile();
            let (_, path) = file.map_err(|error| format!("cannot make a temporary file: {error}"))?.keep()?;
            save_screenshot(open, &path)?;
            Ok(writeln!(io::stdout(), "{}", path.display())?)
        }
        outcome => Ok(outcome?),
    }
}

fn save_screenshot(open: impl FnOnce(&Ui), path: &Path) -> Outcome {
    Harness::open(open)
        .load_system_fonts()
        .save_png(path)
        .map_err(|error| format!("cannot write {}: {error}", path.display()).into())
}

fn warn(message: impl ToString) {
    _ = writeln!(io::stderr(), "demo-browser: {}", one_line(&message.to_string()));
}

/// A name must not break a row, or command the terminal.
fn one_line(text: &str) -> String {
    let escape = |character: char| {
        if character.is_control() { character.escape_default().collect() } else { String::from(character) }
    };
    if text.contains(char::is_control) { text.chars().map(escape).collect() } else { text.to_owned() }
}
