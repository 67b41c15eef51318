//! Which items of a menu get a capital, and that tests know them as they are written.

use smalltalk_mvc::language::Language;

use crate::support::*;

fn menu_picture(theme: &Theme, menu: PopUpMenu) -> Form {
    let mut app = showing(|ui| {
        theme.apply(ui);
        DisplayTextView::new("")
    });
    app.with_control(async move |cx| menu.start_up(cx).await);
    app.screenshot()
}

#[test]
fn only_plain_words_that_ask_for_it_get_a_capital_and_not_in_the_classic_look() {
    let written = ["do it", "öffnen…", "notes.txt", "at:put:", "iPhone", ""];
    let shown = ["Do it", "Öffnen…", "notes.txt", "at:put:", "iPhone", ""];
    let modern = |menu| menu_picture(&Theme::light(), menu);
    let classic = |menu| menu_picture(&Theme::classic(), menu);
    let capitalized = || PopUpMenu::new(written).capitalized();

    assert!(modern(capitalized()) == modern(PopUpMenu::new(shown)));
    assert!(modern(capitalized()) != modern(PopUpMenu::new(written)));
    assert!(classic(capitalized()) == classic(PopUpMenu::new(written)));
}

fn editor_and_button() -> (Harness, Model<u32>) {
    Harness::open_returning(|ui| {
        let presses = ui.model(0);
        let note = TextView::bound_to(ui.model(String::from("note")));
        let button = ButtonView::on(presses, "Copy", |presses| *presses += 1);
        let top = ui.top_view(presses, "Editor").size(500, 500);
        top.content(Column::new().with(note).with(button)).open();
        presses
    })
}

fn open_menu(app: &mut Harness) -> &mut Harness {
    app.key(Keystroke::command('a')).key(Key::Menu)
}

#[test]
fn a_test_knows_an_item_as_it_is_written_beside_a_button_with_a_capital() {
    let (mut app, presses) = editor_and_button();
    let button = app.find("Copy");
    open_menu(&mut app);
    assert_eq!([count(&app, "copy"), count(&app, "Copy")], [1, 1]);
    assert_eq!(app.find("Copy"), button);
    assert!(app.described(Role::MenuItem, "copy").is_some());
    assert_eq!(app.find("Paste").unwrap(), app.find("paste").unwrap());

    app.click("copy").key(Key::End).key(Keystroke::command('v'));
    assert!(app.shows("notenote"));
    assert_eq!(presses.get(&app), 0);
}

#[test]
fn a_stock_item_shows_with_a_capital_in_any_language() {
    let (mut app, _) = editor_and_button();
    open_menu(&mut app).click("Cut");
    assert!(!app.shows("note"));

    Language::from_pairs([("paste", "einfügen")]).apply(&app);
    assert!(open_menu(&mut app).shows("einfügen"));
    assert!(app.click("Einfügen").shows("note"));
}

#[test]
fn the_blue_menu_has_capitals() {
    let (mut app, _) = editor_and_button();
    app.click_with(MouseButton::Blue, "Copy").click("Close");
    assert!(app.window_labels().is_empty());
}
