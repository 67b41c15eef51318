//! The browser's windows, on the headless host.

use demo_browser::browser::open_list_browser;
use demo_browser::source::{Library, Query};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

fn open(app: &mut Harness) -> &mut Harness {
    let library = Library::from_texts([("Lantern.sources", include_str!("sources/Lantern.sources"))]);
    open_list_browser(app.ui(), app.ui().model(library), Query::All);
    app.settle()
}

fn choose<'a>(app: &'a mut Harness, row: &str, item: &str) -> &'a mut Harness {
    app.click_with(MouseButton::Yellow, row).click(item)
}

fn selected_code(app: &Harness) -> String {
    app.top_view().sub_views().find_map(ViewRef::of_type::<TextView>).unwrap().read(TextView::selected_text)
}

#[test]
fn selecting_a_method_shows_its_code_below_the_top_quarter() {
    let mut app = Harness::new();
    assert!(open(&mut app).click("Lantern shout").shows("Lantern.sources:24"));
    assert!(
        app.find("^'light!' copyWith: $!").unwrap().top > 170.0
            && app.find("StormLantern light").unwrap().bottom < 170.0
    );
}

#[test]
fn senders_opens_another_browser_with_the_send_selected() {
    let mut app = Harness::new();
    choose(open(&mut app), "Lantern trim", "senders");
    assert_eq!(app.window_labels(), ["All methods (7)", "Senders of trim (2)"]);
    assert!(app.shows("Lantern class initialize") && selected_code(&app) == "trim");
}

#[test]
fn implementors_and_messages_open_browsers_of_implementors() {
    let mut app = Harness::new();
    choose(open(&mut app), "Lantern light", "implementors");
    choose(&mut app, "StormLantern light", "messages").click("refill:from:");
    assert_eq!(app.window_labels()[1..], ["Implementors of light (2)", "Implementors of refill:from: (1)"]);
}

#[test]
fn an_empty_answer_opens_no_window_and_says_so() {
    let mut app = Harness::new();
    assert!(
        choose(open(&mut app), "Lantern shout", "senders")
            .shows("Senders of shout: nobody, in the code that was read.")
    );
    assert!(choose(app.click("OK"), "Lantern mark", "messages").shows("Lantern mark sends no messages."));
    assert_eq!(app.window_labels().len(), 1);
}

#[test]
fn edits_are_protected_when_another_method_is_selected() {
    let mut app = Harness::new();
    open(&mut app)
        .click("Lantern mark")
        .click((500, 500))
        .type_text(" foo")
        .click("Lantern trim")
        .click("Keep editing");
    assert!(app.type_text("d").shows("^$! food") && app.shows("Lantern.sources:26"));
    assert!(app.click("Lantern trim").click("Discard").shows("^wick _ false"));
}

#[test]
fn accept_changes_the_copy_in_memory_for_every_browser_and_says_so() {
    let mut app = Harness::new();
    choose(open(&mut app), "Lantern mark", "implementors")
        .click((500, 500))
        .type_text(" shout")
        .key(Keystroke::command('s'));
    assert!(app.shows("Accepted in memory only; Lantern.sources:26 is unchanged"));
    assert!(app.key(Keystroke::command('z')).shows("^$!"), "undo reaches back past an accept");
    assert!(app.switch_to("All methods (7)").shows("^$! shout"));
    assert!(choose(&mut app, "Lantern shout", "senders").shows("Lantern mark"));
}

#[test]
fn a_text_that_is_no_method_is_refused_and_stays() {
    let mut app = Harness::new();
    open(&mut app).key(Key::Tab).key(Keystroke::command('a')).type_text("^3").key(Keystroke::command('s'));
    assert!(app.texts().iter().any(|text| text.contains("message pattern")) && app.click("OK").shows("^3"));
    app.key(Keystroke::command('a')).type_text("trim ^3").key(Keystroke::command('s'));
    assert!(app.shows("This text defines trim, so it cannot take the place of light."));
}

#[test]
fn closing_every_window_frees_everything() {
    let mut app = Harness::new();
    let before = app.ui().census();
    choose(open(&mut app), "Lantern trim", "senders").switch_to("All methods (7)").close_window();
    choose(&mut app, "Lantern refill:from:", "implementors").close_window().close_window();
    assert_eq!(app.ui().census(), before);
}
