//! What stands around the panes of a browser: the menu bar, the tool bar, the hints and the status
//! bar.

use smalltalk_mvc::commands::{Command, CommandMenu, ToolBarView};
use smalltalk_mvc::icons::{self, IconView};
use smalltalk_mvc::kit::Spacing;
use smalltalk_mvc::layout::Sizable;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::{LinkView, StatusBar};
use smalltalk_mvc::windows::Remembered;

use super::code::Browser;
use super::commands::{self, Commands};
use super::{CodeBase, not_read};
use crate::source::{Library, Progress};

const PROGRESS_WIDTH: f64 = 120.0;

/// Returns a window on `browser` that is yet to be opened. `tools` stand at the end of its tool
/// bar, and `panes` fill the rest.
pub(super) fn around<'ui, B: Browser>(
    ui: &'ui Ui,
    browser: Model<B>,
    commands: &Commands,
    tools: impl IntoView,
    panes: impl IntoView,
) -> TopView<'ui> {
    let base = browser.read(ui, |browser| browser.code().base.clone());
    let shows_hints = base.shows_hints;
    let help = CommandMenu::new()
        .with(&hints_command(shows_hints))
        .with(&Command::palette());
    let tools = ui.view(tools).as_any().id();
    let tool_bar = ToolBarView::new()
        .commands(commands.tools())
        .space()
        .with(tools);
    let panes = Column::new()
        .padding(Theme::of(ui).pane_gap)
        .with_stretched(panes);

    let content = Column::new()
        .gap(0)
        .padding(0)
        .with(commands.menu_bar(help))
        .with(tool_bar)
        .with(hints(shows_hints))
        .with_stretched(panes)
        .with(status_bar(&base, browser));

    let top = ui
        .top_view(browser, "")
        .icon(icons::BOOK_OPEN)
        .content(content);
    top.add_drop_target(commands::drop_zone(&base));
    top
}

/// Opens `top` as the last window called `name` was left. Under `--read-only` nothing is kept.
pub(super) fn open(top: TopView<'_>, base: &CodeBase, name: &str) {
    if base.writer.is_read_only {
        top.open();
    } else {
        top.remembered(name).open();
    }
}

/// Returns the command that shows and hides the hints. It is no `Command::toggling`, which would
/// first save the pane's edits.
fn hints_command(shows_hints: Model<bool>) -> Command {
    let toggle = async move |cx: Control<'_>| shows_hints.set(cx, !shows_hints.get(cx));
    Command::new("Hints", toggle).checked_when(shows_hints, |shows| *shows)
}

fn hints(shows_hints: Model<bool>) -> impl IntoView {
    let control = if cfg!(target_os = "macos") {
        "Cmd"
    } else {
        "Ctrl"
    };
    let text = format!(
        "Try {control}-click on a name to go to it, {control}-N to see who calls it, \
         {control}-P to find anything, and {control}-O to open your own code."
    );
    let hide = ButtonView::new("Hide hints", async move |cx| shows_hints.set(cx, false));
    Row::new()
        .padding((Spacing::LARGE, Spacing::SMALL, Spacing::MEDIUM, 0.0))
        .with(IconView::new(icons::LIGHTBULB))
        .with_stretched(DisplayTextView::new(text))
        .with(hide.icon(icons::X).icon_only())
        .visible_when(shows_hints, |shows| *shows)
}

fn status_bar<B: Browser>(base: &CodeBase, browser: Model<B>) -> impl IntoView + use<B> {
    let library = base.library;
    let is_loading = |library: &Library| library.progress().is_some();
    let progress_bar = ProgressBarView::on(library, fraction_read)
        .with_accessible_name("Reading")
        .with_width(PROGRESS_WIDTH)
        .visible_when(library, is_loading);
    let progress = DisplayTextView::showing(library, describe_progress)
        .quiet()
        .visible_when(library, is_loading);

    let not_read_count = DisplayTextView::showing(library, not_read::summary).quiet();
    let for_link = base.clone();
    let details = LinkView::new("Details", async move |cx| {
        not_read::open(cx.ui(), &for_link);
    });
    StatusBar::new()
        .with(progress_bar)
        .with(progress)
        .with(DisplayTextView::showing(browser, B::status).quiet())
        .space()
        .with(not_read_count.visible_when(library, not_read::has_any))
        .with(details.visible_when(library, not_read::has_any))
        .with(DisplayTextView::new(base.to_string()))
}

fn fraction_read(library: &Library) -> f64 {
    match library.progress() {
        Some(Progress { done, total }) => done as f64 / total.max(1) as f64,
        None => 1.0,
    }
}

fn describe_progress(library: &Library) -> String {
    match library.progress() {
        Some(Progress { total: 0, .. }) => "Looking for files…".into(),
        Some(Progress { done, total }) => format!("Reading {done} of {total} files…"),
        None => String::new(),
    }
}
