//! Commands and undo: the names of steps, and *Undo* and *Redo* themselves.

use smalltalk_mvc::models::History;

use crate::support::*;

fn last_step(app: &Harness, history: Model<History>) -> Option<String> {
    history.read(app, |history| history.undo_name().map(String::from))
}

#[test]
fn a_step_is_named_after_whatever_was_chosen_less_its_ellipsis() {
    let mut app = Harness::new();
    let count = model(&app, 0);
    let history = History::of(&app, count);
    let ask = Command::new("Ask…", async move |cx| {
        Notice::show(cx, "Here goes.").await;
        count.change(cx, |count| *count += 1);
    });
    let bar = MenuBarView::on(count)
        .commands("Do", menu_of([&ask, &Command::palette()]))
        .menu("Old", |count| {
            ActionMenu::of(count)
                .item("Item", |count| *count += 1)
                .command("Run...", async |count, cx| count.set(cx, 0))
        });
    let button = ButtonView::on(count, "Press…", |count| *count += 1);
    show(&mut app, Column::new().with(bar).with(button));

    for (clicks, name) in [
        (&["Do", "Ask…", "OK"][..], "Ask"),
        (&["Old", "Item"], "Item"),
        (&["Old", "Run..."], "Run"),
        (&["Press…"], "Press"),
        (&["Do", "Find Command…", "Item"], "Item"),
    ] {
        for &label in clicks {
            app.click(label);
        }
        assert_eq!(last_step(&app, history).as_deref(), Some(name));
    }
}

#[test]
fn the_edit_menu_names_the_step_and_the_edits_that_were_accepted_are_another() {
    let mut app = Harness::new();
    let text = model(&app, String::new());
    History::of(&app, text);
    let shout = Command::on(text, "Shout", |text| *text = text.to_uppercase());
    let bar = MenuBarView::new().commands("Edit", CommandMenu::edit().with(&shout));
    show(&mut app, Column::new().with(bar).with(pane(text)));

    app.type_text("abc").click("Edit").click("Shout");
    assert_eq!(text.get(&app), "ABC");
    app.click("Edit").click("Undo Shout");
    assert_eq!(text.get(&app), "abc");
    app.click("Edit");
    assert!(app.shows("Undo Typing"));
    app.click("Redo Shout").key(control('z'));
    assert_eq!(text.get(&app), "abc");
}

#[test]
fn buttons_for_undo_and_redo_follow_the_history_of_their_window() {
    in_each_hosting(|app| {
        let count = model(app, 0);
        History::of(&*app, count);
        count.set(&*app, 10);
        let buttons = Row::new()
            .with(ButtonView::for_command(&Command::undo()))
            .with(ButtonView::for_command(&Command::redo()))
            .with(ButtonView::on(count, "More", |count| *count += 1));
        show(app, Column::new().with(buttons));
        let dimmed =
            |app: &Harness| ["Undo", "Redo"].map(|name| is_dimmed(app, Role::Button, name));
        assert_eq!(dimmed(app), [false, true]);

        app.click("More").click("Undo");
        assert_eq!((count.get(&*app), dimmed(app)), (10, [false, false]));
        app.key(control('z'));
        assert_eq!((count.get(&*app), dimmed(app)), (0, [true, false]));
        app.click("Redo").key(control('z').shifted());
        assert_eq!((count.get(&*app), dimmed(app)), (11, [false, true]));
    });
}
