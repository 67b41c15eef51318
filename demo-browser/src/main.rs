//! The `demo-browser` command.

mod command_line;

use std::cell::LazyCell;
use std::error::Error;
use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use demo_browser::browser::{BrowserView, ChangeListView, CodeBase, MethodListBrowserView, Origin};
use demo_browser::saving::{Journal, MethodWriter};
use demo_browser::source::{Library, ReadError, Sources};
use smalltalk_mvc::graphics::Theme;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::TextEncoding;
use smalltalk_mvc::{App, AppError, Ui};

use self::command_line::{Question, one_line, print_list};

/// Browses and edits the methods of Smalltalk and Rust source code.
#[derive(Parser)]
#[command(version)]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
#[expect(clippy::doc_markdown, reason = "the comments are the text of --help")]
struct Arguments {
    /// Files or folders to read. With none, the browser shows its own source.
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    question: Question,
    /// Print owner, selector, path and line, tab-separated, and open no window
    #[arg(long)]
    list: bool,
    /// Open the System Browser
    #[arg(long, conflicts_with_all = ["question", "list"])]
    system: bool,
    /// Open the change list, which shows each accept and can restore it
    #[arg(long, conflicts_with_all = ["question", "list", "system"])]
    changes: bool,
    /// Write nothing
    #[arg(long)]
    read_only: bool,
    /// For files that do not show their own encoding, such as latin1, macroman or shift_jis
    #[arg(long, value_name = "NAME", value_parser = parse_encoding)]
    encoding: Option<TextEncoding>,
    /// Draw the browser to a PNG file, and open no window
    #[arg(long, value_name = "FILE.png")]
    screenshot: Option<PathBuf>,
    /// Open it on a Smalltalk desktop, inside one native window
    #[arg(long)]
    desktop: bool,
    /// classic, light, dark, high-contrast or high-contrast-light. By default light or dark, as the
    /// system prefers
    #[arg(long, value_name = "LOOK")]
    look: Option<Theme>,
}

fn parse_encoding(name: &str) -> Result<TextEncoding, &'static str> {
    TextEncoding::from_name(name)
        .ok_or("try utf-8, utf-16le, latin1, macroman, iso-8859-15 or shift_jis")
}

/// The result of a step. An error becomes one line on stderr, and exit status 1.
type Outcome = Result<(), Box<dyn Error>>;

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            warn(error);
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Outcome {
    let sources = arguments.sources()?;
    let writer = MethodWriter {
        journal: Journal::of_user(),
        is_read_only: arguments.read_only,
    };
    // A list or a picture needs everything read first. A real window fills as the files are read.
    let library = LazyCell::new(|| read_all(sources.as_ref()));
    let open_filled = |ui: &Ui| {
        let base = CodeBase::new(
            ui,
            arguments.origin(),
            Library::clone(&library),
            writer.clone(),
        );
        arguments.open_window(ui, &base);
    };
    let open_and_fill = |ui: &Ui| match &sources {
        Some(sources) => {
            let base = CodeBase::watching(ui, sources.clone(), writer.clone());
            warn_of_problems_once_read(ui, &base);
            arguments.open_window(ui, &base);
        }
        None => open_filled(ui),
    };

    if arguments.list {
        print_list(&library, &arguments.question)?;
    }
    if let Some(path) = &arguments.screenshot {
        return save_screenshot(open_filled, path);
    }
    if arguments.list {
        return Ok(());
    }
    match App::new().run(open_and_fill) {
        Err(error @ AppError::NoDisplay(_)) => {
            warn(format!("{error}; drawing the browser to a picture instead"));
            save_temporary_screenshot(open_filled)
        }
        outcome => Ok(outcome?),
    }
}

impl Arguments {
    /// Returns the files and folders to read, or `None` if the browser is to show its own source.
    fn sources(&self) -> Result<Option<Sources>, ReadError> {
        if self.paths.is_empty() {
            return Ok(None);
        }
        Sources::new(self.paths.clone(), self.encoding).map(Some)
    }

    fn origin(&self) -> Origin {
        if self.paths.is_empty() {
            Origin::OwnSource
        } else {
            Origin::Paths(self.paths.clone())
        }
    }

    /// Opens the window that the flags ask for, in their look.
    fn open_window(&self, ui: &Ui, base: &CodeBase) {
        if let Some(theme) = self.look {
            theme.apply(ui);
        }
        if self.desktop {
            base.open_desktop(ui);
        }

        if self.system {
            BrowserView::open(ui, base, None);
        } else if let Some(class) = &self.question.hierarchy {
            BrowserView::open_hierarchy(ui, base, class, None);
        } else if self.changes {
            ChangeListView::open(ui, base);
        } else {
            MethodListBrowserView::open(ui, base, self.question.query());
        }
    }
}

/// Reads `sources`, or else the browser's own source, and reports any problems.
fn read_all(sources: Option<&Sources>) -> Library {
    let library = match sources {
        Some(sources) => sources.read(),
        None => Library::own_source(),
    };
    warn_of_problems(&library);
    library
}

fn warn_of_problems_once_read(ui: &Ui, base: &CodeBase) {
    let library = base.library;
    ui.fork(async move |ui| {
        library
            .wait_until(ui, |library| library.progress().is_none())
            .await;
        library.try_read(ui, warn_of_problems)
    });
}

fn warn_of_problems(library: &Library) {
    for problem in library.problems() {
        warn(problem);
    }
    if library.methods().is_empty() {
        warn(
            "no methods found: it reads Rust, and Smalltalk as chunk, Tonel, FileTree, Topaz or GNU \
             files",
        );
    }
    match library.passed_over() {
        [] => {}
        [only] => warn(format!("passed over 1 file, {only}")),
        all @ [first, ..] => warn(format!("passed over {} files, such as {first}", all.len())),
    }
}

/// Draws the browser to a new file in the temporary folder, and prints its path.
fn save_temporary_screenshot(open: impl FnOnce(&Ui)) -> Outcome {
    let file = tempfile::Builder::new()
        .prefix("demo-browser-")
        .suffix(".png")
        .tempfile()
        .map_err(|error| format!("cannot make a temporary file: {error}"))?;
    let (_, path) = file.keep()?;
    save_screenshot(open, &path)?;
    writeln!(io::stdout(), "{}", path.display())?;
    Ok(())
}

fn save_screenshot(open: impl FnOnce(&Ui), path: &Path) -> Outcome {
    Harness::open(open)
        .load_system_fonts()
        .save_png(path)
        .map_err(|error| format!("cannot write {}: {error}", path.display()).into())
}

/// Prints one line on stderr. Unlike `eprintln!`, it does not panic if that is closed.
fn warn(message: impl Display) {
    let line = one_line(&message.to_string());
    _ = writeln!(io::stderr(), "demo-browser: {line}");
}
