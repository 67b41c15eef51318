//! The browser's windows, on the headless host.

mod classes;
mod editing;
mod finding;
mod going;
#[path = "../support/mod.rs"]
mod support;
mod window;

use std::fs;

use demo_browser::browser::{BrowserView, ChangeListView, CodeBase, MethodListBrowserView, Origin};
use demo_browser::source::{Library, LibraryUpdate, Progress, Query};
use smalltalk_mvc::accessibility::AccessAction;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::TextKind;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::Folder;
use support::Scratch;

/// A point in the code pane.
const CODE: (i32, i32) = (300, 600);
const HISTORY_MODIFIER: Modifiers = if cfg!(target_os = "macos") {
    Modifiers::CONTROL
} else {
    Modifiers::ALT
};

fn back() -> Keystroke {
    Keystroke::new(Key::Left, HISTORY_MODIFIER)
}

fn forward() -> Keystroke {
    Keystroke::new(Key::Right, HISTORY_MODIFIER)
}

/// Returns a code base on a library that no path leads to.
fn base_of(ui: &Ui, library: Library, scratch: &Scratch) -> CodeBase {
    CodeBase::new(ui, Origin::Paths(Vec::new()), library, scratch.writer())
}

/// Returns a code base on the file or the folder `name`, which has been read and is not watched.
fn base_on(ui: &Ui, scratch: &Scratch, name: &str) -> CodeBase {
    let origin = Origin::Paths(vec![scratch.path(name)]);
    CodeBase::new(ui, origin, scratch.read(name), scratch.writer())
}

/// Opens a browser on all the methods of the code base that `make_base` returns.
fn open_on(make_base: impl FnOnce(&Ui) -> CodeBase) -> (Harness, CodeBase) {
    let mut app = Harness::new();
    let base = make_base(app.ui());
    MethodListBrowserView::open(app.ui(), &base, Query::All);
    app.settle();
    (app, base)
}

fn open(scratch: &Scratch, name: &str) -> (Harness, CodeBase) {
    open_on(|ui| base_on(ui, scratch, name))
}

/// Opens a browser on a copy of `Lantern.sources` that is only in memory.
fn open_lantern() -> Harness {
    let text = include_str!("../sources/Lantern.sources");
    let library = Library::from_texts([("Lantern.sources", text)]);
    let (app, _) = open_on(|ui| base_of(ui, library, &Scratch::new()));
    app
}

/// Chooses `item` from the menu of `row`.
fn choose(app: &mut Harness, row: &str, item: &str) {
    app.click_with(MouseButton::Yellow, row).click(item);
}

fn code_pane(app: &Harness) -> ViewRef<'_, TextView> {
    app.top_view()
        .with_all_sub_views()
        .filter_map(ViewRef::of_type::<TextView>)
        .find(|pane| pane.read(|pane| pane.options().kind == TextKind::Code))
        .unwrap()
}

fn code(app: &Harness) -> String {
    code_pane(app).read(|pane| pane.paragraph().to_string())
}

fn selected_code(app: &Harness) -> String {
    code_pane(app).read(TextView::selected_text)
}

/// Returns whether the window shows `part` anywhere, however its text is wrapped.
fn says(app: &Harness, part: &str) -> bool {
    let texts = app.texts().join(" ");
    let words: Vec<_> = texts.split_whitespace().collect();
    words.join(" ").contains(part)
}

/// Returns the rows of the list whose accessible name is `list`.
fn rows(app: &Harness, list: &str) -> Vec<String> {
    let description = app.described(Role::List, list).unwrap();
    description.parts.into_iter().map(|row| row.name).collect()
}

/// Returns what each row of the change list says was done.
fn changes(app: &Harness) -> Vec<String> {
    let table = app.described(Role::Table, "Changes").unwrap();
    let cells = table.parts.iter().filter_map(|row| row.parts.get(1));
    cells
        .filter(|cell| cell.role == Role::Cell)
        .map(|cell| cell.name.clone())
        .collect()
}

fn replace_code(app: &mut Harness, text: &str) {
    app.click(CODE).key(Keystroke::command('a')).type_text(text);
}

/// Types `text` over all of the code, and accepts it.
fn accept(app: &mut Harness, text: &str) {
    replace_code(app, text);
    app.key(Keystroke::command('s'));
}

#[test]
fn selecting_a_method_shows_its_place_and_its_code_below_the_top_quarter() {
    /// The bars, and a quarter of what is left.
    const QUARTER_HEIGHT: f64 = 240.0;

    let mut app = open_lantern();
    app.click("Lantern shout");
    assert!(app.shows("Lantern.sources:24"));
    assert!(app.find("^'light!' copyWith: $!").unwrap().top > QUARTER_HEIGHT);
    assert!(app.find("StormLantern light").unwrap().bottom < QUARTER_HEIGHT);
}

#[test]
fn typing_in_the_list_filters_it_and_the_arrows_go_on_from_there() {
    let mut app = open_lantern();
    app.type_text("LIGHT st");
    assert_eq!(rows(&app, "Methods"), ["StormLantern light"]);
    app.key(Key::Enter);
    assert!(app.shows("Lantern.sources:47"));

    app.key(Key::Backspace).key(Key::Backspace);
    assert_eq!(
        rows(&app, "Methods"),
        ["Lantern light", "StormLantern light"]
    );
    app.key(Key::Up);
    assert!(app.shows("Lantern.sources:13"));

    app.type_text("zz");
    assert!(says(&app, "No methods"));
}

#[test]
fn senders_implementors_and_messages_come_from_the_menu_and_from_keys() {
    let mut app = open_lantern();
    choose(&mut app, "Lantern trim", "Senders");
    assert!(app.shows("Lantern class initialize"));
    assert_eq!(selected_code(&app), "trim");
    app.close_window();

    app.click("Lantern light").key(Keystroke::command('m'));
    choose(&mut app, "StormLantern light", "Messages");
    app.click("refill:from:").key(Keystroke::command('n'));
    let expected = [
        "Implementors of light (2)",
        "Implementors of refill:from: (1)",
        "Senders of refill:from: (1)",
    ];
    assert_eq!(app.window_labels()[1..], expected);
    assert_eq!(selected_code(&app), "refill:");
}

#[test]
fn in_the_code_pane_they_are_of_what_the_caret_or_the_selection_is_on() {
    let mut app = open_lantern();
    let text = "light \"see #mark\" self refill: self trim from: 3";
    replace_code(&mut app, text);
    for (selected, name) in [
        ("from", "refill:from:"),
        ("refill: self trim from:", "refill:from:"),
        ("ri", "trim"),
        ("#mark", "mark"),
        ("li", "light"),
    ] {
        let start = text.find(selected).unwrap();
        code_pane(&app).perform(|pane, view| pane.select(view, start..start + selected.len()));
        app.key(Keystroke::command('m'));
        assert!(app.window_labels()[1].starts_with(&format!("Implementors of {name} (")));
        app.close_window();
    }
}

#[test]
fn an_empty_answer_says_so_and_so_do_senders_that_are_matched_by_name() {
    let mut app = open_lantern();
    choose(&mut app, "Lantern shout", "Senders");
    assert!(app.shows("Senders of shout: nobody, in the code that was read."));
    app.click("OK");
    choose(&mut app, "Lantern mark", "Messages");
    assert!(app.shows("Lantern mark sends no messages."));

    let (mut app, _) = open(&Scratch::new(), "calls.rs");
    choose(&mut app, "Oven::bake", "Senders");
    assert!(says(&app, "matched by name"));
    assert_eq!(selected_code(&app), "bake");
}

#[test]
fn edits_are_protected_when_another_method_is_selected() {
    let mut app = open_lantern();
    app.click("Lantern mark").click(CODE).type_text(" foo");
    app.click("Lantern trim").click("Keep editing");
    app.type_text("d");
    assert!(app.shows("^$! food"));
    assert!(app.shows("Lantern.sources:26"));

    app.click("Lantern trim").click("Discard");
    assert!(app.shows("^wick _ false"));
}

#[test]
fn built_in_source_is_accepted_in_memory_only() {
    let mut app = open_lantern();
    app.click("Lantern mark").click(CODE).type_text(" shout");
    app.key(Keystroke::command('s'));
    assert!(app.shows("Accepted in memory only; Lantern.sources:26 is unchanged"));
    app.key(Keystroke::command('z'));
    assert!(app.shows("^$!"), "undo reaches back past an accept");
}

#[test]
fn an_accept_is_saved_and_shows_in_every_browser() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, "Loom.class.st");
    choose(&mut app, "Loom currency", "System Browser");
    accept(&mut app, "currency ^self weave");
    assert!(says(&app, "Saved to"));
    let saved = scratch.text("Loom.class.st");
    assert!(saved.contains("Loom >> currency [ ^self weave\n]"));

    app.switch_to("All methods (6)");
    assert!(app.shows("currency ^self weave"));
    choose(&mut app, "Loom weave", "Senders");
    assert!(app.shows("Loom currency"));
}

#[test]
fn a_syntax_error_is_selected_and_a_rename_and_a_sources_file_are_asked_about() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, "Lantern.sources");
    let before = scratch.bytes("Lantern.sources");
    accept(&mut app, "light ^(1 + 2");
    assert!(app.shows("This is never closed."));
    app.click("OK");
    assert_eq!(selected_code(&app), "(");

    accept(&mut app, "glow ^1");
    app.click("Rename");
    assert!(says(&app, "byte offsets"));
    app.click("Leave it");
    assert!(app.shows("glow ^1"));
    assert_eq!(scratch.bytes("Lantern.sources"), before);

    app.key(Keystroke::command('s'));
    app.click("Rename").click("Write it");
    assert!(app.shows("Lantern glow"));

    // The question about the image is not asked again.
    accept(&mut app, "glow ^2");
    assert!(says(&app, "Saved to"));
    assert!(scratch.text("Lantern.sources").contains("glow ^2!"));
}

#[test]
fn if_another_method_of_the_file_has_changed_an_accept_keeps_both_changes() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, "Loom.class.st");
    let theirs = scratch.text("Loom.class.st").replace("tighten", "loosen");
    scratch.write("Loom.class.st", theirs);
    app.click("Loom currency");
    accept(&mut app, "currency ^1");
    let saved = scratch.text("Loom.class.st");
    assert!(saved.contains("loosen"));
    assert!(saved.contains("currency [ ^1"));
}

#[test]
fn it_opens_before_anything_is_read_and_shows_progress_and_problems() {
    let scratch = Scratch::new();
    let (mut app, base) = open_on(|ui| base_of(ui, Library::loading(), &scratch));
    assert!(app.shows("Looking for files…"));

    let update = LibraryUpdate {
        files: scratch.read("rust-shed").files().cloned().collect(),
        progress: Some(Progress { done: 3, total: 9 }),
        ..LibraryUpdate::default()
    };
    base.library.change(&app, |library| library.apply(update));
    app.settle();
    assert!(app.shows("Reading 3 of 9 files…") && app.shows("1 problem"));
    assert!(app.described(Role::ProgressBar, "Reading").is_some());
    app.click("Details");
    assert!(says(
        &app,
        "half_written.rs:6: this bracket is never closed"
    ));
}

#[test]
fn files_that_another_editor_changes_adds_or_removes_are_followed_and_edits_stay() {
    let name = "tonel-pond/Pond/TPaddling.trait.st";
    let file_with = |body| format!("Trait {{}}\nTPaddling >> paddle [ {body} ]");
    let scratch = Scratch::new();
    let (mut app, _) =
        open_on(|ui| CodeBase::watching(ui, scratch.sources("tonel-pond"), scratch.writer()));
    app.wait_until(|app| app.window_labels() == ["All methods (4)"]);
    app.click("TPaddling paddle");

    scratch.write(name, file_with("^1"));
    app.wait_until(|app| app.shows("paddle ^1") && says(app, "Changed elsewhere"));
    app.click(CODE).type_text("0");

    fs::remove_file(scratch.path(name)).unwrap();
    app.wait_until(|app| says(app, "No longer at"));
    app.key(Keystroke::command('s'));
    assert!(says(&app, "is no longer in"));
    app.click("OK");
    assert!(app.shows("paddle ^10"));

    scratch.write(name, file_with("^222"));
    app.wait_until(|app| app.shows("TPaddling paddle"));
    app.key(Keystroke::command('s')).click("Replace");
    assert_eq!(scratch.text(name), file_with("^10"));

    fs::create_dir(scratch.path("tonel-pond/new")).unwrap();
    scratch.write("tonel-pond/new/a.rs", "fn fresh() {}");
    app.wait_until(|app| app.shows("fresh"));
}

#[test]
fn the_system_browser_leads_from_a_category_to_a_method_on_either_side() {
    let scratch = Scratch::new();
    let (mut app, base) = open(&scratch, "");
    BrowserView::open(app.ui(), &base, None);
    app.settle().move_to((50, 50)).wheel(2);
    app.click("Mill-Core").click("Loom");
    assert_eq!(rows(&app, "Classes"), ["Loom"]);
    assert_eq!(rows(&app, "Methods").len(), 5);
    app.click("combining");
    assert_eq!(rows(&app, "Methods"), [",", ">>"]);

    app.click(">>").click(CODE).type_text(" foo");
    app.click("class").click("Keep editing");
    assert!(app.shows("^ aLoom weave foo"));

    app.click("class").click("Discard");
    assert_eq!(rows(&app, "Protocols"), ["instance creation"]);
    app.click("warp:weft:");
    assert!(app.shows("^ self new , a , b"));
    assert!(app.stale_pixel().is_none());
}

#[test]
fn the_change_list_shows_filters_and_restores_accepts() {
    /// The browser and two change lists. A restore that showed a notice would add to them.
    const WINDOWS: usize = 3;

    let scratch = Scratch::new();
    let (mut app, base) = open(&scratch, "Abacus.st");
    let before = scratch.bytes("Abacus.st");
    ChangeListView::open(app.ui(), &base);
    app.settle();
    assert!(app.shows("Nothing has been accepted yet"));

    app.switch_to("All methods (15)").click("Abacus array");
    app.click(CODE).type_text(" size");
    app.key(Keystroke::command('s'));
    let after = scratch.bytes("Abacus.st");
    scratch.accept("Kettle.st", "boil", "boil ^1").unwrap();
    ChangeListView::open(app.ui(), &base);
    app.settle();
    assert_eq!(changes(&app).len(), 2);
    assert!(app.shows("+\tboil ^1"));
    assert!(app.shows("-\tboil"));

    app.click("Undo change");
    assert_eq!(app.window_labels().len(), WINDOWS);
    assert!(scratch.text("Kettle.st").contains("heat _ 100"));

    app.click("Filter").type_text("abacus");
    assert_eq!(changes(&app), ["Edited Abacus array"]);
    app.click("Edited Abacus array").click("Undo change");
    assert_eq!(app.window_labels().len(), WINDOWS);
    assert_eq!(scratch.bytes("Abacus.st"), before);
    app.switch_to("All methods (15)");
    assert!(!says(&app, " size"));

    app.switch_to("Change List").click("Redo change");
    assert_eq!(app.window_labels().len(), WINDOWS);
    assert_eq!(scratch.bytes("Abacus.st"), after);
}

#[test]
fn file_out_writes_what_is_listed() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, "Lantern.sources");
    Folder::new(scratch.path("")).install(app.ui());
    app.type_text("light");
    choose(&mut app, "Lantern light", "File Out…");
    app.key(Key::Enter);
    assert!(says(&app, "Filed out to"));
    app.click("OK");

    choose(&mut app, "Lantern light", "File Out…");
    app.type_text("Lantern.sources\n").click("Replace");
    assert!(says(&app, "being browsed"));
    assert_eq!(scratch.read("Lantern.sources").methods().len(), 7);
    assert_eq!(scratch.read("methods.st").methods().len(), 2);
}

#[test]
fn closing_every_window_frees_everything() {
    let mut app = open_lantern();
    let empty = Harness::new().ui().census();
    choose(&mut app, "Lantern trim", "Senders");
    app.switch_to("All methods (7)").close_window();
    choose(&mut app, "Lantern refill:from:", "System Browser");
    app.key(Keystroke::command('b'));
    app.close_window().close_window().close_window();
    assert_eq!(app.ui().census(), empty);
}
