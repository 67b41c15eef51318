//! What an application adds to a text pane: a question, a view of a conflict, and a Ctrl-click.

use smalltalk_mvc::commands::Command;
use smalltalk_mvc::stock::TextBuilder;

use crate::support::*;

fn pane(text: Model<String>) -> TextBuilder<String> {
    TextView::on(text).text(String::clone, |text, edited| *text = edited.into())
}

#[test]
fn an_accept_is_confirmed_whether_a_key_or_a_command_asks_for_it() {
    in_each_hosting(|app| {
        let text = model(app, String::from("tea"));
        let confirm = async |_, edited: &str, cx: Control<'_>| {
            BinaryChoice::ask(cx, format!("Order {edited}?")).await
        };
        let shout = Command::on(text, "Shout", |text| text.push('!'));
        let content = Column::new()
            .with(
                pane(text)
                    .confirm_accept(confirm)
                    .with_preferred_size(200, 60),
            )
            .with(ButtonView::for_command(&shout));
        show(app, content);

        app.click("tea").key(Key::End).type_text("s");
        app.key(Keystroke::command('s'));
        assert!(app.shows("Order teas?"));
        app.click("No").click("Shout").click("No");
        assert_eq!(text.get(&*app), "tea");
        app.click("Shout").click("Yes");
        assert_eq!(text.get(&*app), "teas!");
    });
}

#[test]
fn a_conflict_that_arises_during_the_question_is_shown_and_enter_loses_nothing() {
    in_each_hosting(|app| {
        let text = model(app, String::from("tea"));
        let editor = pane(text)
            .confirm_accept(async |_, _, cx| BinaryChoice::ask(cx, "Order?").await)
            .conflict_view(|_, theirs, edited| {
                DisplayTextView::new(format!("{theirs} or {edited}"))
            });
        show(app, editor.with_preferred_size(200, 60));
        app.click("tea").key(Key::End).type_text("s");
        let before = app.ui().census();

        app.key(Keystroke::command('s'));
        text.set(&*app, "milk".into());
        app.click("Yes");
        assert!(app.shows("milk or teas"));
        app.key(Key::Enter);
        assert_eq!(text.get(&*app), "milk");
        assert_eq!(app.ui().census().views, before.views);

        app.key(Keystroke::command('s'))
            .click("Yes")
            .click("Replace");
        assert_eq!(text.get(&*app), "teas");
    });
}

#[test]
fn a_click_with_control_is_followed_but_a_plain_one_and_a_drag_are_not() {
    in_each_hosting(|app| {
        let text = model(app, String::from("one\ntwo\nthree"));
        let carets = model(app, Vec::new());
        let editor = pane(text).on_command_click(async move |_, cx| {
            let pane = cx.view().of_type::<TextView>().unwrap();
            let caret = pane.read(|pane| pane.selection().caret);
            carets.change(cx, |carets| carets.push(caret));
        });
        show(app, editor.with_preferred_size(200, 90));

        app.click("three").hold(Modifiers::COMMAND);
        app.drag("one", "three");
        assert!(carets.get(&*app).is_empty());
        app.click("two");
        assert!(matches!(carets.get(&*app)[..], [5 | 6]));
    });
}
