//! Following names, and going back and forward.

use crate::*;

const JARS: &str = "\
struct Jar { beans: u32 }
impl Jar {
    fn new() -> Self { Self { beans: 0 } }
    fn count(&self) -> u32 { self.beans }
}
impl Tin { fn new() -> Self { Self } }
fn stock(shelf: Shelf) {
    Jar::new().count();
    shelf.new();
    Vec::new(Lid::Shut);
}
enum Lid { Shut }
";

fn open_jars(scratch: &Scratch) -> (Harness, CodeBase) {
    scratch.write("jars.rs", JARS);
    open(scratch, "jars.rs")
}

/// Clicks with Ctrl in the code pane, just inside the first `word`.
fn follow(app: &mut Harness, word: &str) {
    let offset = code(app).find(word).unwrap() + 1;
    let caret = code_pane(app).perform(|pane, view| {
        pane.select(view, offset..offset);
        pane.caret_area(view).unwrap()
    });
    app.hold(Modifiers::COMMAND).click(caret.center());
    app.hold(Modifiers::NONE);
}

#[test]
fn a_click_with_control_goes_to_a_definition_and_back_returns_to_the_click() {
    let (mut app, _) = open_jars(&Scratch::new());
    app.type_text("stock\n");
    follow(&mut app, "count");
    assert!(app.shows("Jar::count"), "the filter no longer hides it");
    assert!(code(&app).contains("fn count"));

    app.key(back());
    let caret = code_pane(&app).read(|pane| pane.selection().caret);
    assert!(code(&app)[caret..].starts_with("ount();"));
    app.key(forward());
    assert!(code(&app).contains("fn count"));
}

#[test]
fn the_receiver_tells_implementors_apart_and_otherwise_they_are_listed() {
    let (mut app, _) = open_jars(&Scratch::new());
    app.click("stock");
    follow(&mut app, "new().count");
    assert!(code(&app).contains("beans: 0"));
    app.key(back());
    follow(&mut app, "new();");
    assert_eq!(app.window_labels()[1], "Implementors of new (2)");
}

#[test]
fn a_type_leads_to_its_definition_and_a_field_to_its_uses() {
    let (mut app, _) = open_jars(&Scratch::new());
    app.click("stock");
    follow(&mut app, "Jar");
    assert_eq!(code(&app), "struct Jar { beans: u32 }");
    follow(&mut app, "beans");
    assert_eq!(rows(&app, "Methods"), ["Jar::count", "Jar::new"]);
}

#[test]
fn references_from_a_list_offer_the_class_and_its_variables() {
    let (mut app, _) = open(&Scratch::new(), "Loom.class.st");
    choose(&mut app, "Loom weave", "References");
    app.click("threads");
    assert_eq!(
        rows(&app, "Methods"),
        ["Loom ,", "Loom currency", "Loom weave"]
    );
    assert_eq!(selected_code(&app), "threads");
}

#[test]
fn a_search_starts_from_the_selected_text() {
    let (mut app, _) = open(&Scratch::new(), "Loom.class.st");
    replace_code(&mut app, "isEmpty");
    app.key(Keystroke::command('a'))
        .key(Keystroke::command('f').shifted());
    app.key(Key::Enter);
    assert_eq!(rows(&app, "Methods"), ["Loom currency"]);
}

#[test]
fn going_back_asks_about_edits_and_skips_what_has_gone() {
    let scratch = Scratch::new();
    let (mut app, base) = open_jars(&scratch);
    app.click("Tin::new").click("stock").click("Jar::new");
    replace_code(&mut app, "fn new() {}");
    app.key(back()).click("Keep editing");
    assert_eq!(code(&app), "fn new() {}");

    let saved = base
        .writer
        .remove(&scratch.method("jars.rs", "stock"))
        .unwrap();
    base.library
        .change(&app, |library| library.apply(saved.update));
    app.key(back()).click("Discard");
    assert_eq!(code(&app), "fn new() -> Self { Self }");
}

#[test]
fn a_variant_leads_to_its_type_and_a_foreign_function_nowhere() {
    let (mut app, _) = open_jars(&Scratch::new());
    app.click("stock");
    follow(&mut app, "new(Lid");
    assert!(says(&app, "No class or method “new” was read"));
    follow(&mut app, "Shut");
    assert_eq!(code(&app), "enum Lid { Shut }");
}
