//! A question that a task raises while the user is typing.

use crate::support::*;

const BETWEEN_KEYS: Duration = Duration::from_millis(200);

/// Has a task ask a question in the present window, and returns where its answer will be.
fn ask_from_task(app: &mut Harness) -> Model<Option<bool>> {
    let answer = model(app, None);
    let window = app.top_view().id();
    app.ui().fork(async move |ui| {
        let said = ui
            .view(window)
            .take_turn(async |cx| BinaryChoice::ask(cx, "Overwrite?").await)
            .await;
        answer.set(ui, said);
    });
    app.settle();
    answer
}

#[test]
fn the_typing_goes_on_behind_it_until_the_user_pauses() {
    in_each_hosting(|app| {
        let text = model(app, String::new());
        let each_edit = TextView::on(text)
            .text(String::clone, |text, edited| *text = edited.into())
            .accept_each_edit();
        show(app, each_edit).type_text("Dear");
        let answer = ask_from_task(app);
        for key in " Sir,\nyes no ".chars() {
            app.advance(BETWEEN_KEYS).key(key);
        }
        assert!(app.shows("Overwrite?"));
        assert_eq!(text.get(&*app), "Dear Sir,\nyes no ");
        assert_eq!(answer.get(&*app), None);

        app.advance(SECOND).key(Key::Left).key(Key::Enter);
        assert_eq!(answer.get(&*app), Some(true));
    });
}

#[test]
fn a_click_or_escape_answers_at_once() {
    let app = &mut Harness::new();
    show(app, FieldView::on(model(app, String::new())));
    app.type_text("a");
    let answer = ask_from_task(app);
    app.click("Yes");
    assert_eq!(answer.get(&*app), Some(true));

    app.type_text("b");
    let answer = ask_from_task(app);
    app.key(Key::Escape);
    assert_eq!(answer.get(&*app), Some(false));
}

#[test]
fn enter_behind_it_presses_no_button_of_either() {
    let app = &mut Harness::new();
    let sent = model(app, 0);
    let button = ButtonView::on(sent, "Send", |sent| *sent += 1).by_default();
    let content = Column::new()
        .with(FieldView::on(model(app, String::new())))
        .with(button);
    show(app, content);
    app.type_text("a");
    let answer = ask_from_task(app);
    app.key(Key::Enter).key(Key::Tab).key(' ');
    assert_eq!(sent.get(&*app), 0);
    assert_eq!(answer.get(&*app), None);
}

#[test]
fn a_question_that_follows_enter_in_a_field_takes_keys_at_once() {
    let app = &mut Harness::new();
    show(app, FieldView::on(model(app, String::new()))).type_text("a\n");
    let answer = ask_from_task(app);
    app.key(Key::Enter);
    assert_eq!(answer.get(&*app), Some(false));
}

#[test]
fn a_syllable_that_is_being_composed_is_finished_behind_it() {
    let app = &mut Harness::new();
    let word = model(app, String::new());
    show(app, FieldView::on(word)).key(Keystroke::composing("하"));
    let answer = ask_from_task(app);
    app.advance(SECOND * 3)
        .key(Keystroke::composing("한"))
        .key(Keystroke::composing(""))
        .type_text("한 ");
    assert_eq!(word.get(&*app), "한 ");
    assert_eq!(answer.get(&*app), None);
}

#[test]
fn one_that_waited_for_a_cell_is_not_answered_by_the_typing_for_the_next() {
    let app = &mut Harness::new();
    let cells = model(app, vec![1, 2, 3]);
    let sheet = TableView::on(cells, Vec::len)
        .column("A", |cells, row| cells[row])
        .editable(|cells, row, text| text.parse().map(|number| cells[row] = number))
        .sheet(|row| row + 10);
    show(app, sheet).type_text("4");
    let answer = ask_from_task(app);
    app.type_text("4\n55\n66\n");
    assert_eq!(cells.get(&*app), [44, 55, 66]);
    assert_eq!(answer.get(&*app), None);
}

#[test]
fn one_in_another_window_does_not_take_the_typing_with_the_focus() {
    in_each_hosting(|app| {
        let word = model(app, String::new());
        let other = app
            .ui()
            .top_view(word, "other")
            .size(300, 200)
            .position(500, 400)
            .open()
            .id();
        app.settle();
        show(app, FieldView::on(word)).type_text("a");
        app.ui().fork(async move |ui| {
            ui.view(other)
                .take_turn(async |cx| Notice::show(cx, "Done.").await);
        });
        app.settle().type_text(" b");
        assert!(app.shows("Done."));
        assert_eq!(word.get(&*app), "a b");
    });
}

#[test]
fn filling_in_a_form_counts_as_typing() {
    let last_keys: [Keystroke; 4] = [
        Key::Tab.into(),
        Key::Left.into(),
        Key::Backspace.into(),
        Keystroke::command('v'),
    ];
    for last_key in last_keys {
        let app = &mut Harness::new();
        let words = model(app, ["one".to_owned(), "two".to_owned()]);
        let fields = [0, 1].map(|nth| FieldView::on(words.field(move |words| &mut words[nth])));
        let [one, two] = fields;
        show(app, Column::new().with(one).with(two));
        app.key(last_key.clone());
        let answer = ask_from_task(app);
        app.type_text("\nx y");
        assert_eq!(answer.get(&*app), None, "{last_key}");
        assert!(words.get(&*app).concat().contains("x y"), "{last_key}");
    }
}

#[test]
fn a_tick_that_was_meant_for_the_form_does_not_answer_it() {
    let app = &mut Harness::new();
    let tick = CheckBoxView::on(model(app, false), "Gift");
    let content = Column::new()
        .with(FieldView::on(model(app, String::new())))
        .with(tick);
    show(app, content);
    app.type_text("Ada\t");
    let answer = ask_from_task(app);
    app.key(' ');
    assert_eq!(answer.get(&*app), None);
}

#[test]
fn typing_that_begins_just_as_it_comes_goes_on_behind_it() {
    let app = &mut Harness::new();
    let word = model(app, String::new());
    show(app, FieldView::on(word));
    let answer = ask_from_task(app);
    app.advance(BETWEEN_KEYS).type_text("a b\n");
    assert_eq!(word.get(&*app), "a b");
    assert_eq!(answer.get(&*app), None);

    app.advance(SECOND).key(' ');
    assert_eq!(answer.get(&*app), Some(false));

    app.advance(SECOND);
    let answer = ask_from_task(app);
    app.key(Key::Enter);
    assert_eq!(answer.get(&*app), Some(false));
}

#[test]
fn one_that_comes_between_two_cells_is_not_answered_by_the_second() {
    let app = &mut Harness::new();
    let cells = model(app, vec![1, 2]);
    let sheet = TableView::on(cells, Vec::len)
        .column("A", |cells, row| cells[row])
        .editable(|cells, row, text| text.parse().map(|number| cells[row] = number))
        .sheet(|row| row + 10);
    show(app, sheet).type_text("44\n");
    let answer = ask_from_task(app);
    app.type_text("55\n");
    assert_eq!(cells.get(&*app), [44, 55]);
    assert_eq!(answer.get(&*app), None);
}

#[test]
fn nothing_acts_behind_it() {
    let app = &mut Harness::new();
    let acts = model(app, 0);
    let field = FieldView::on(model(app, String::new()))
        .on_enter(async move |cx| acts.change(cx, |acts| *acts += 1));
    show(app, field);
    app.type_text("a");
    let answer = ask_from_task(app);
    app.key(Key::Enter);
    assert_eq!(acts.get(&*app), 0);
    assert_eq!(answer.get(&*app), None);
}

#[test]
fn nor_does_a_panes_menu_or_a_line_that_accepts_on_enter() {
    let app = &mut Harness::new();
    let acts = model(app, 0);
    let menu = |acts: &i32| ActionMenu::of(acts).item("act", |acts| *acts += 1);
    let line = TextView::on(acts)
        .text(|_: &i32| String::new(), |acts, _| *acts += 1)
        .accept_on_enter()
        .menu(move |acts| menu(acts).shortcut(control(Key::Enter)));
    let table = TableView::on(acts, |_| 1)
        .column("", |_, row| row)
        .menu(move |acts| menu(acts).shortcut('d'));
    show(app, Column::new().with(line).with(table)).type_text("a");
    let answer = ask_from_task(app);
    app.key(Key::Enter)
        .key(control(Key::Enter))
        .type_text("\td");
    assert_eq!(acts.get(&*app), 0);
    assert_eq!(answer.get(&*app), None);
}

#[test]
fn typing_that_begins_with_a_correction_goes_on_behind_it_too() {
    for first in [
        Key::Backspace.into(),
        Key::Left.into(),
        Keystroke::command('v'),
        Keystroke::composing("ㅎ"),
    ] {
        let app = &mut Harness::new();
        show(app, FieldView::on(model(app, "Dear".to_owned())));
        let answer = ask_from_task(app);
        app.key(first).type_text("a b");
        assert_eq!(answer.get(&*app), None);
    }
}

#[test]
fn one_that_a_button_has_led_to_takes_keys_at_once() {
    let app = &mut Harness::new();
    let content = Column::new()
        .with(FieldView::on(model(app, String::new())))
        .with(ButtonView::new("Go", async |_| {}));
    show(app, content);
    app.type_text("a\t ");
    let answer = ask_from_task(app);
    app.key(' ');
    assert_eq!(answer.get(&*app), Some(false));
}
