//! The `demo-browser` command.

use std::cell::LazyCell;
use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use demo_browser::browser::{BrowserView, ChangeListView, CodeBase, MethodListBrowserView};
use demo_browser::saving::{Journal, Scribe};
use demo_browser::source::{Encoding, Library, Query, Sources};
use smalltalk_mvc::graphics::Theme;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::{App, AppError, Ui};

/// Browses and edits the methods of Smalltalk and Rust source code.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// Files or folders to read. With none, the browser shows its own source.
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Only the methods called NAME
    #[arg(
        long,
        value_name = "NAME",
        allow_hyphen_values = true,
        conflicts_with = "senders"
    )]
    implementors: Option<String>,
    /// Only the methods that send or call NAME
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    senders: Option<String>,
    /// Print owner, selector, path and line, tab-separated, and open no window
    #[arg(long)]
    list: bool,
    /// Open the System Browser
    #[arg(long, conflicts_with_all = ["senders", "implementors", "list"])]
    system: bool,
    /// Open the change list, which shows each accept and can restore it
    #[arg(long, conflicts_with_all = ["senders", "implementors", "list", "system"])]
    changes: bool,
    /// Write nothing
    #[arg(long)]
    read_only: bool,
    /// For files that do not show their own encoding, such as latin1, macroman or shift_jis
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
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
    let sources = Sources::new(arguments.paths.clone(), arguments.encoding)?;
    let sources = Some(sources).filter(|_| !arguments.paths.is_empty());
    let scribe = Scribe {
        journal: Journal::of_user(),
        is_read_only: arguments.read_only,
    };
    let library = LazyCell::new(|| {
        let library = sources
            .as_ref()
            .map_or_else(Library::own_source, Sources::read);
        warn_of_problems(&library);
        library
    });
    let open_at_once = |ui: &Ui| {
        arguments.open(
            ui,
            &CodeBase::new(ui, Library::clone(&library), scribe.clone()),
        )
    };
    let open_and_fill = |ui: &Ui| match &sources {
        Some(sources) => arguments.open(
            ui,
            &warning_once_read(ui, CodeBase::following(ui, sources.clone(), scribe.clone())),
        ),
        None => open_at_once(ui),
    };
    if arguments.list {
        print_list(&library, &arguments.query())?;
    }
    match &arguments.screenshot {
        Some(path) => save_screenshot(open_at_once, path),
        None if arguments.list => Ok(()),
        None => match App::new().run(open_and_fill) {
            Err(error @ AppError::NoDisplay(_)) => draw_instead(error, open_at_once),
            outcome => Ok(outcome?),
        },
    }
}

impl Arguments {
    fn query(&self) -> Query {
        let senders = self.senders.clone().map(Query::Senders);
        senders
            .or(self.implementors.clone().map(Query::Implementors))
            .unwrap_or(Query::All)
    }

    fn open(&self, ui: &Ui, base: &CodeBase) {
        self.look.into_iter().for_each(|theme| theme.apply(ui));
        if self.desktop {
            base.open_desktop(ui);
        }
        match self {
            Self { system: true, .. } => BrowserView::open(ui, base, None),
            Self { changes: true, .. } => ChangeListView::open(ui, base),
            _ => MethodListBrowserView::open(ui, base, self.query()),
        }
    }
}

fn warning_once_read(ui: &Ui, base: CodeBase) -> CodeBase {
    let library = base.library;
    ui.fork(async move |ui| {
        library.wait_until(ui, |it| it.progress().is_none()).await;
        library.try_read(ui, warn_of_problems)
    });
    base
}

fn warn_of_problems(library: &Library) {
    library.problems().iter().for_each(warn);
    if library.methods().is_empty() {
        warn(
            "no methods found: it reads Rust, and Smalltalk as chunk, Tonel, FileTree or GNU files",
        );
    }
}

fn print_list(library: &Library, query: &Query) -> Outcome {
    let mut out = BufWriter::new(io::stdout().lock());
    let printed = library.find(query).try_for_each(|method| {
        let [owner, selector, path] = [
            method.owner(),
            method.selector(),
            &method.path().to_string_lossy(),
        ]
        .map(one_line);
        writeln!(out, "{owner}\t{selector}\t{path}\t{}", method.line())
    });
    match printed.and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot print the list: {error}").into())
        }
        _ => Ok(()),
    }
}

fn draw_instead(error: AppError, open: impl FnOnce(&Ui)) -> Outcome {
    warn(format!("{error}; drawing the browser to a picture instead"));
    let file = tempfile::Builder::new()
        .prefix("demo-browser-")
        .suffix(".png")
        .tempfile();
    let (_, path) = file
        .map_err(|error| format!("cannot make a temporary file: {error}"))?
        .keep()?;
    save_screenshot(open, &path)?;
    Ok(writeln!(io::stdout(), "{}", path.display())?)
}

fn save_screenshot(open: impl FnOnce(&Ui), path: &Path) -> Outcome {
    Harness::open(open)
        .load_system_fonts()
        .save_png(path)
        .map_err(|error| format!("cannot write {}: {error}", path.display()).into())
}

fn warn(message: impl ToString) {
    _ = writeln!(
        io::stderr(),
        "demo-browser: {}",
        one_line(&message.to_string())
    );
}

/// A name must not break a row, or command the terminal.
fn one_line(text: &str) -> String {
    let is_unsafe =
        |character: char| character.is_control() || matches!(character, '\u{2028}' | '\u{2029}');
    let escape = |character| {
        if is_unsafe(character) {
            character.escape_default().collect()
        } else {
            String::from(character)
        }
    };
    if text.contains(is_unsafe) {
        text.chars().map(escape).collect()
    } else {
        text.to_owned()
    }
}
