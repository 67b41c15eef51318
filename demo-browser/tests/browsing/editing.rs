//! Adding, removing and moving methods, and the questions on the way.

use crate::*;

const LOOM: &str = "Loom.class.st";

/// Puts `text` in the code pane exactly. Typing it would add indentation.
fn set_code(app: &mut Harness, text: &str) {
    code_pane(app).perform(|pane, view| {
        pane.select(view, 0..pane.paragraph().len());
        pane.type_text(view, text)
    });
    app.settle();
}

#[test]
fn a_new_method_starts_as_a_template_and_can_be_edited_again_once_it_is_added() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, LOOM);
    choose(&mut app, "Loom currency", "New Method");
    assert!(says(&app, "A new method for"));
    app.type_text("price ^3").key(Keystroke::command('s'));
    assert_eq!(scratch.method(LOOM, "price").protocol(), "pricing");
    assert_eq!(app.window_labels(), ["All methods (7)"]);

    app.type_text("0").key(Keystroke::command('s'));
    assert_eq!(scratch.method(LOOM, "price").text(), "price ^30");
    app.key(back());
    assert!(code(&app).starts_with("currency"));
}

#[test]
fn a_new_method_is_added_though_its_file_changes_while_it_is_typed() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, LOOM);
    choose(&mut app, "Loom currency", "New Method");
    app.type_text("price ^3");
    scratch.write(LOOM, scratch.text(LOOM).replace("tighten", "loosen"));
    app.key(Keystroke::command('s'));
    assert!(scratch.method(LOOM, "weave").text().contains("loosen"));
    assert_eq!(scratch.method(LOOM, "price").text(), "price ^3");
}

#[test]
fn another_selector_can_make_a_second_method_and_the_menu_bar_asks_too() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, LOOM);
    app.click("Loom currency");
    replace_code(&mut app, "coin ^1");
    app.click("File").click("Accept").click("Keep both");
    assert!(app.shows("Loom coin") && app.shows("Loom currency"));
    assert_eq!(scratch.read(LOOM).methods().len(), 7);
}

#[test]
fn a_removal_is_asked_about_and_the_change_list_undoes_it() {
    let scratch = Scratch::new();
    let before = scratch.bytes(LOOM);
    let (mut app, _) = open(&scratch, LOOM);
    choose(&mut app, "Loom brackets", "Remove Method…");
    assert!(says(&app, "One method uses the name “brackets”."));
    app.click("Keep it");
    assert_eq!(scratch.bytes(LOOM), before);

    choose(&mut app, "Loom brackets", "Remove Method…");
    app.click("Remove");
    assert_eq!(app.window_labels(), ["All methods (5)"]);
    app.click("Change List").click("Undo change");
    assert_eq!(scratch.bytes(LOOM), before);
    assert_eq!(app.window_labels()[0], "All methods (6)");
}

#[test]
fn a_method_that_changes_while_its_removal_is_asked_about_stays() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, LOOM);
    choose(&mut app, "Loom weave", "Remove Method…");
    let theirs = scratch.text(LOOM).replace("tighten", "loosen");
    scratch.write(LOOM, &theirs);
    app.click("Remove");
    assert!(says(&app, "changed elsewhere meanwhile"));
    assert_eq!(scratch.text(LOOM), theirs);
}

#[test]
fn a_change_of_protocol_moves_the_method_and_leaves_its_edits_in_the_pane() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, LOOM);
    choose(&mut app, "Loom currency", "System Browser");
    replace_code(&mut app, "currency ^1");
    app.click("Edit").click("Change Protocol…");
    app.type_text("it's money\n");
    let method = scratch.method(LOOM, "currency");
    assert_eq!(method.protocol(), "it's money");
    assert!(method.text().contains("isEmpty"));
    assert!(rows(&app, "Protocols").contains(&"it's money".into()));

    app.key(Keystroke::command('s'));
    assert_eq!(scratch.method(LOOM, "currency").text(), "currency ^1");
}

#[test]
fn the_question_about_a_conflict_shows_the_difference() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, LOOM);
    app.click("Loom weave");
    let mine = code(&app).replace("tighten", "knot");
    set_code(&mut app, &mine);
    let theirs = scratch.text(LOOM).replace("tighten", "loosen");
    scratch.write(LOOM, &theirs);

    app.key(Keystroke::command('s'));
    assert!(app.shows("-\t\t\teach loosen") && app.shows("+\t\t\teach knot"));
    app.key(Key::Enter);
    assert_eq!(scratch.text(LOOM), theirs);
    app.key(Keystroke::command('s')).click("Replace");
    assert_eq!(scratch.method(LOOM, "weave").text(), mine);
}

#[test]
fn a_conflict_at_the_end_of_a_long_method_shows_both_lines() {
    let scratch = Scratch::new();
    let long = |last| {
        format!(
            "fn long() {{\n{}    {last}()\n}}",
            "    step();\n".repeat(25)
        )
    };
    scratch.write("long.rs", long("first"));
    let (mut app, _) = open(&scratch, "long.rs");
    set_code(&mut app, &long("mine"));
    scratch.write("long.rs", long("theirs"));
    app.key(Keystroke::command('s'));
    assert!(app.shows("-\t    theirs()") && app.shows("+\t    mine()"));
}

#[test]
fn a_method_that_was_removed_under_its_edits_can_be_added_again() {
    let scratch = Scratch::new();
    let (mut app, base) = open(&scratch, LOOM);
    app.click("Loom currency");
    replace_code(&mut app, "currency ^1");
    base.writer
        .remove(&scratch.method(LOOM, "currency"))
        .unwrap();
    app.key(Keystroke::command('s'));
    assert!(says(&app, "Add it again?"));
    app.click("Add it");
    let method = scratch.method(LOOM, "currency");
    assert_eq!(method.text(), "currency ^1");
    assert_eq!(method.protocol(), "pricing");
    assert!(says(&app, "Saved to"));
}

#[test]
fn after_a_removal_the_system_browser_shows_the_class() {
    let scratch = Scratch::new();
    let (mut app, _) = open(&scratch, LOOM);
    choose(&mut app, "Loom currency", "System Browser");
    app.click("Edit").click("Remove Method…").click("Remove");
    assert!(code(&app).contains("#superclass"));
}

#[test]
fn back_leads_from_a_template_to_where_it_was_begun() {
    let (mut app, _) = open(&Scratch::new(), LOOM);
    let first = code(&app);
    app.key(Keystroke::command('n').shifted()).key(back());
    assert_eq!(code(&app), first);
}

#[test]
fn tab_indents_as_the_text_does() {
    for (name, indentation) in [("calls.rs", "    "), (LOOM, "\t")] {
        let (mut app, _) = open(&Scratch::new(), name);
        let before = code(&app);
        app.click(CODE).key(Key::Tab);
        assert_eq!(code(&app), before + indentation);
    }
}
