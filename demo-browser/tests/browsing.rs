//! The browser's windows, on the headless host.

mod support;

use demo_browser::browser::{BrowserView, ChangeListView, CodeBase, MethodListBrowserView};
use demo_browser::source::{Library, News, Progress, Query};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::Folder;
use support::Scratch;

const CODE: (i32, i32) = (500, 500);

fn open_on(base: impl FnOnce(&Ui) -> CodeBase) -> (Harness, CodeBase) {
    let mut app = Harness::new();
    let base = base(app.ui());
    MethodListBrowserView::open(app.ui(), &base, Query::All);
    app.settle();
    (app, base)
}

fn open(scratch: &Scratch, name: &str) -> (Harness, CodeBase) {
    open_on(|ui| CodeBase::new(ui, scratch.read(name), scratch.scribe()))
}

fn lantern() -> Harness {
    let library =
        Library::from_texts([("Lantern.sources", include_str!("sources/Lantern.sources"))]);
    open_on(|ui| CodeBase::new(ui, library, Scratch::new().scribe())).0
}

fn choose<'a>(app: &'a mut Harness, row: &str, item: &str) -> &'a mut Harness {
    app.click_with(MouseButton::Yellow, row).click(item)
}

fn pane(app: &Harness) -> ViewRef<'_, TextView> {
    app.top_view()
        .with_all_sub_views()
        .find_map(ViewRef::of_type)
        .unwrap()
}

fn selected_code(app: &Harness) -> String {
    pane(app).read(TextView::selected_text)
}

fn says(app: &Harness, part: &str) -> bool {
    app.texts()
        .join(" ")
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .contains(part)
}

fn rows(app: &Harness, list: &str) -> Vec<String> {
    app.described(Role::List, list)
        .unwrap()
        .parts
        .into_iter()
        .map(|row| row.name)
        .collect()
}

fn accept<'a>(app: &'a mut Harness, text: &str) -> &'a mut Harness {
    app.click(CODE)
        .key(Keystroke::command('a'))
        .type_text(text)
        .key(Keystroke::command('s'))
}

#[test]
fn selecting_a_method_shows_its_place_and_its_code_below_the_top_quarter() {
    let mut app = lantern();
    assert!(app.click("Lantern shout").shows("Lantern.sources:24"));
    assert!(
        app.find("^'light!' copyWith: $!").unwrap().top > 170.0
            && app.find("StormLantern light").unwrap().bottom < 170.0
    );
}

#[test]
fn typing_in_the_list_filters_it_and_the_arrows_go_on_from_there() {
    let mut app = lantern();
    assert_eq!(
        rows(app.type_text("LIGHT st"), "Methods"),
        ["StormLantern light"]
    );
    assert!(app.key(Key::Enter).shows("Lantern.sources:47"));
    assert_eq!(
        rows(app.key(Key::Backspace).key(Key::Backspace), "Methods"),
        ["Lantern light", "StormLantern light"]
    );
    assert!(
        app.key(Key::Up).shows("Lantern.sources:13") && says(app.type_text("zz"), "No methods")
    );
}

#[test]
fn senders_implementors_and_messages_come_from_the_menu_and_from_keys() {
    let mut app = lantern();
    assert!(
        choose(&mut app, "Lantern trim", "senders").shows("Lantern class initialize")
            && selected_code(&app) == "trim"
    );
    app.close_window()
        .click("Lantern light")
        .key(Keystroke::command('m'));
    choose(&mut app, "StormLantern light", "messages")
        .click("refill:from:")
        .key(Keystroke::command('n'));
    let expected = [
        "Implementors of light (2)",
        "Implementors of refill:from: (1)",
        "Senders of refill:from: (1)",
    ];
    assert_eq!(
        (&app.window_labels()[1..], &*selected_code(&app)),
        (&expected.map(String::from)[..], "refill:")
    );
}

#[test]
fn in_the_code_pane_they_are_of_what_the_caret_or_the_selection_is_on() {
    let mut app = lantern();
    let text = "light \"see #mark\" self refill: self trim from: 3";
    app.click(CODE).key(Keystroke::command('a')).type_text(text);
    for (selected, name) in [
        ("from", "refill:from:"),
        ("refill: self trim from:", "refill:from:"),
        ("ri", "trim"),
        ("#mark", "mark"),
        ("li", "light"),
    ] {
        let (pane, start) = (pane(&app), text.find(selected).unwrap());
        pane.perform(|it, view| it.select(view, start..start + selected.len()));
        assert!(
            app.key(Keystroke::command('m')).window_labels()[1]
                .starts_with(&format!("Implementors of {name} ("))
        );
        app.close_window();
    }
}

#[test]
fn an_empty_answer_says_so_and_so_do_senders_that_are_matched_by_name() {
    let mut app = lantern();
    assert!(
        choose(&mut app, "Lantern shout", "senders")
            .shows("Senders of shout: nobody, in the code that was read.")
    );
    assert!(
        choose(app.click("OK"), "Lantern mark", "messages")
            .shows("Lantern mark sends no messages.")
    );
    let (mut app, _) = open(&Scratch::new(), "calls.rs");
    assert!(
        says(choose(&mut app, "Oven::bake", "senders"), "matched by name")
            && selected_code(&app) == "bake"
    );
}

#[test]
fn edits_are_protected_when_another_method_is_selected() {
    let mut app = lantern();
    app.click("Lantern mark")
        .click(CODE)
        .type_text(" foo")
        .click("Lantern trim")
        .click("Keep editing");
    assert!(app.type_text("d").shows("^$! food") && app.shows("Lantern.sources:26"));
    assert!(
        app.click("Lantern trim")
            .click("Discard")
            .shows("^wick _ false")
    );
}

#[test]
fn built_in_source_is_accepted_in_memory_only() {
    let mut app = lantern();
    app.click("Lantern mark")
        .click(CODE)
        .type_text(" shout")
        .key(Keystroke::command('s'));
    assert!(app.shows("Accepted in memory only; Lantern.sources:26 is unchanged"));
    assert!(
        app.key(Keystroke::command('z')).shows("^$!"),
        "undo reaches back past an accept"
    );
}

#[test]
fn an_accept_is_saved_and_shows_in_every_browser() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, "Loom.class.st");
    choose(&mut app, "Loom currency", "system browser");
    assert!(says(accept(&mut app, "currency ^self weave"), "Saved to"));
    assert!(
        scratch
            .text("Loom.class.st")
            .contains("Loom >> currency [ ^self weave\n]")
    );
    assert!(
        app.switch_to("All methods (6)")
            .shows("currency ^self weave")
    );
    assert!(choose(&mut app, "Loom weave", "senders").shows("Loom currency"));
}

#[test]
fn a_syntax_error_is_selected_and_a_rename_and_a_sources_file_are_asked_about() {
    let scratch = Scratch::new();
    let ((mut app, _), before) = (
        open(&scratch, "Lantern.sources"),
        scratch.bytes("Lantern.sources"),
    );
    assert!(
        accept(&mut app, "light ^(1 + 2").shows("This is never closed.")
            && selected_code(app.click("OK")) == "("
    );
    assert!(says(
        accept(&mut app, "glow ^1").click("Rename"),
        "byte offsets"
    ));
    assert!(app.click("Leave it").shows("glow ^1") && scratch.bytes("Lantern.sources") == before);
    assert!(
        app.key(Keystroke::command('s'))
            .click("Rename")
            .click("Write it")
            .shows("Lantern glow")
    );
    assert!(
        says(accept(&mut app, "glow ^2"), "Saved to")
            && scratch.text("Lantern.sources").contains("glow ^2!")
    );
}

#[test]
fn if_the_file_has_changed_it_says_so_and_a_second_accept_keeps_both_changes() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, "Loom.class.st");
    scratch.write(
        "Loom.class.st",
        scratch.text("Loom.class.st").replace("tighten", "loosen"),
    );
    assert!(says(
        accept(app.click("Loom currency"), "currency ^1"),
        "changed on disk"
    ));
    app.click("OK").key(Keystroke::command('s'));
    assert!(
        ["loosen", "currency [ ^1"]
            .iter()
            .all(|part| scratch.text("Loom.class.st").contains(part))
    );
}

#[test]
fn it_opens_before_anything_is_read_and_shows_progress_and_problems() {
    let scratch = Scratch::new();
    let (mut app, base) = open_on(|ui| CodeBase::new(ui, Library::awaiting(), scratch.scribe()));
    assert!(app.shows("Looking for files…"));
    let (files, progress) = (
        scratch.read("rust-shed").files().cloned().collect(),
        Some(Progress { done: 3, total: 9 }),
    );
    base.library.change(&app, |it| {
        it.take(News {
            files,
            progress,
            ..News::default()
        })
    });
    assert!(says(app.settle(), "Reading 3 of 9 files… · 1 problem"));
    assert!(says(
        choose(&mut app, "sharpen", "problems"),
        "does not parse"
    ));
}

#[test]
fn files_that_another_editor_changes_adds_or_removes_are_followed_and_edits_stay() {
    let scratch = Scratch::new();
    let (mut app, _) =
        open_on(|ui| CodeBase::following(ui, scratch.sources("tonel-pond"), scratch.scribe()));
    app.wait_until(|app| app.window_labels() == ["All methods (4)"])
        .click("TPaddling paddle");
    let (name, class) = ("tonel-pond/Pond/TPaddling.trait.st", |body| {
        format!("Trait {{}}\nTPaddling >> paddle [ {body} ]")
    });
    scratch.write(name, class("^1"));
    app.wait_until(|app| app.shows("paddle ^1") && says(app, "Changed elsewhere"))
        .click(CODE)
        .type_text("0");
    std::fs::remove_file(scratch.path(name)).unwrap();
    app.wait_until(|app| says(app, "No longer at"))
        .key(Keystroke::command('s'));
    assert!(says(&app, "is no longer in") && app.click("OK").shows("paddle ^10"));
    scratch.write(name, class("^222"));
    app.wait_until(|app| app.shows("TPaddling paddle"))
        .key(Keystroke::command('s'))
        .click("Replace");
    assert_eq!(scratch.text(name), class("^10"));
    std::fs::create_dir(scratch.path("tonel-pond/new")).unwrap();
    scratch.write("tonel-pond/new/a.rs", "fn fresh() {}");
    app.wait_until(|app| app.shows("fresh"));
}

#[test]
fn the_system_browser_leads_from_a_category_to_a_method_on_either_side() {
    let scratch = Scratch::new();
    let (mut app, base) = open(&scratch, "");
    BrowserView::open(app.ui(), &base, None);
    app.settle()
        .move_to((50, 50))
        .wheel(2)
        .click("Mill-Core")
        .click("Loom");
    assert_eq!(
        (rows(&app, "Classes"), rows(&app, "Methods").len()),
        (vec!["Loom".into()], 5)
    );
    assert_eq!(rows(app.click("combining"), "Methods"), [",", ">>"]);
    app.click(">>")
        .click(CODE)
        .type_text(" foo")
        .click("class")
        .click("Keep editing");
    assert!(app.shows("^ aLoom weave foo"));
    assert_eq!(
        rows(app.click("class").click("Discard"), "Protocols"),
        ["instance creation"]
    );
    assert!(app.click("warp:weft:").shows("^ self new , a , b") && app.stale_pixel().is_none());
}

#[test]
fn the_change_list_shows_filters_and_restores_accepts() {
    let scratch = Scratch::new();
    let ((mut app, base), before) = (open(&scratch, "Abacus.st"), scratch.bytes("Abacus.st"));
    ChangeListView::open(app.ui(), &base);
    assert!(app.settle().shows("Nothing has been accepted yet"));
    app.switch_to("All methods (15)")
        .click("Abacus array")
        .click(CODE)
        .type_text(" size")
        .key(Keystroke::command('s'));
    let after = scratch.bytes("Abacus.st");
    scratch.accept("Kettle.st", "boil", "boil ^1").unwrap();
    ChangeListView::open(app.ui(), &base);
    assert!(
        rows(app.settle(), "Changes").len() == 2 && app.shows("+\tboil ^1") && app.shows("-\tboil")
    );
    assert!(
        app.click("Restore old text").window_labels().len() == 3
            && scratch.text("Kettle.st").contains("heat _ 100")
    );
    let row = rows(app.click("Filter").type_text("abacus"), "Changes")
        .pop()
        .unwrap();
    assert_eq!(rows(&app, "Changes").len(), 1);
    assert!(
        app.click(&*row)
            .click("Restore old text")
            .window_labels()
            .len()
            == 3
            && scratch.bytes("Abacus.st") == before
    );
    assert!(!says(app.switch_to("All methods (15)"), " size"));
    assert!(
        app.switch_to("Change List")
            .click("Restore new text")
            .window_labels()
            .len()
            == 3
            && scratch.bytes("Abacus.st") == after
    );
}

#[test]
fn file_out_writes_what_is_listed() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, "Lantern.sources");
    Folder::new(scratch.path("")).install(app.ui());
    assert!(says(
        choose(app.type_text("light"), "Lantern light", "file out").key(Key::Enter),
        "Filed out to"
    ));
    choose(app.click("OK"), "Lantern light", "file out")
        .type_text("Lantern.sources\n")
        .click("Replace");
    assert!(says(&app, "being browsed") && scratch.read("Lantern.sources").methods().len() == 7);
    assert_eq!(scratch.read("methods.st").methods().len(), 2);
}

#[test]
fn closing_every_window_frees_everything() {
    let (mut app, before) = (lantern(), Harness::new().ui().census());
    choose(&mut app, "Lantern trim", "senders")
        .switch_to("All methods (7)")
        .close_window();
    choose(&mut app, "Lantern refill:from:", "system browser").key(Keystroke::command('b'));
    assert_eq!(
        app.close_window()
            .close_window()
            .close_window()
            .ui()
            .census(),
        before
    );
}
