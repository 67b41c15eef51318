//! Text that the model lacks is settled before anything acts on the model or ends its view.

use crate::support::*;

fn two_fields(app: &mut Harness) -> Model<[String; 2]> {
    let both = model(app, [String::new(), String::new()]);
    let form = Grid::new()
        .labelled("First", FieldView::on(both.field(|both| &mut both[0])))
        .labelled("Second", FieldView::on(both.field(|both| &mut both[1])));
    show(app, form);
    both
}

struct Listener(Model<Vec<&'static str>>);

impl Controller for Listener {
    fn wants_keyboard(&self) -> bool {
        true
    }

    fn keyboard_gained(&self, cx: Control<'_>) {
        self.0.change(cx, |heard| heard.push("gained"));
    }

    fn keyboard_lost(&self, cx: Control<'_>) {
        self.0.change(cx, |heard| heard.push("lost"));
    }
}

#[test]
fn a_controller_hears_when_the_keyboard_comes_and_goes() {
    in_each_hosting(|app| {
        let heard = model(app, Vec::new());
        let listener = app
            .ui()
            .view(PlainView)
            .set_controller(Listener(heard))
            .id();
        let content = Column::new()
            .with(FieldView::on(model(app, 0)))
            .with(listener);
        show(app, content);
        assert!(heard.get(&*app).is_empty());

        keys(app, [Key::Tab, Key::Tab]).click(listener);
        assert_eq!(heard.get(&*app), ["gained", "lost", "gained"]);

        app.ui()
            .top_view(heard, "other")
            .size(100, 100)
            .position(600, 400)
            .open()
            .activate_window();
        app.settle().switch_to("test");
        assert_eq!(heard.get(&*app)[3..], ["lost", "gained"]);
    });
}

#[test]
fn a_controller_can_release_its_view_when_it_loses_the_keyboard() {
    struct Fleeting;
    impl Controller for Fleeting {
        fn keyboard_lost(&self, cx: Control<'_>) {
            cx.view().release();
        }
    }
    let app = &mut Harness::new();
    show(app, Column::new());
    let leavings: [fn(ViewRef<'_>); 2] = [
        |view| {
            view.remove_from_super_view();
        },
        |view| view.release(),
    ];
    for leave in leavings {
        let view = app
            .top_view()
            .add_sub_view(PlainView, Frame::FULL)
            .set_controller(Fleeting)
            .take_keyboard();
        leave(view.as_any());
        assert!(view.is_released());
    }
    app.settle();
    assert_eq!(app.take_faults(), []);
}

#[test]
fn an_unfinished_syllable_stays_in_the_field_that_it_was_begun_in() {
    let leavings: [fn(&mut Harness); 3] = [
        |app| {
            app.click(area(app, Role::Field, "Second").center());
        },
        |app| {
            app.key(Key::Tab);
        },
        |app| {
            app.top_view().pass_keyboard_forwards();
            app.settle();
        },
    ];
    for leave in leavings {
        in_each_hosting(|app| {
            let both = two_fields(app);
            app.key(Keystroke::composing("한"));
            leave(app);
            assert_eq!(both.get(&*app), ["한", ""]);

            // An input method that had not heard delivers it again.
            app.key(Keystroke::composing("")).type_text("한 ");
            app.key(Keystroke::composing("한"))
                .key(Keystroke::composing(""))
                .type_text("한");
            assert_eq!(both.get(&*app), ["한", " 한"]);
        });
    }
}

#[test]
fn an_unfinished_syllable_is_part_of_what_a_dialog_or_a_cell_accepts() {
    let app = &mut Harness::new();
    let word = model(app, String::new());
    show_dialog(app, FieldView::on(word));
    app.key(Keystroke::composing("か")).click("OK");
    assert_eq!(word.get(&*app), "か");

    let table = TableView::on(word, |_| 1)
        .column("", |word, _| word.clone())
        .editable(|word, _, text| *word = text.into());
    show(app, table)
        .key(Key::Enter)
        .key(Keystroke::composing("き"))
        .click((200, 200));
    assert_eq!(word.get(&*app), "き");
}

#[test]
fn an_unfinished_syllable_is_asked_about_before_its_window_closes() {
    let app = &mut Harness::new();
    show(app, pane(model(app, String::new()))).key(Keystroke::composing("한"));
    app.ui().quit();
    app.settle().click("Keep editing");
    assert!(app.shows("한"));
}

#[test]
fn an_unfinished_syllable_does_not_go_into_the_next_subject() {
    let app = &mut Harness::new();
    let pair = model(app, Choice::first_of([String::new(), String::new()]));
    let content = FieldView::on(pair.field(Choice::current_mut)).subject(pair, Choice::index);
    show(app, content);
    app.key(Keystroke::composing("한"));
    pair.change(&*app, Choice::choose_second);
    app.key(Key::Tab);
    assert_eq!(pair.get(&*app).items[1], "");
}

#[test]
fn saving_from_a_pane_accepts_and_then_saves() {
    for by_key in [true, false] {
        let app = &mut Harness::new();
        let text = model(app, String::new());
        let saved = model(app, Vec::new());
        let save = async move |text: Model<String>, cx: Control<'_>| {
            saved.change(cx, |all| all.push(text.get(cx)));
        };
        let menu = move |text: &String| {
            ActionMenu::of(text)
                .command("Save", save)
                .shortcut(Keystroke::command('s'))
        };
        let content = Column::new()
            .with(MenuBarView::on(text).menu("File", menu))
            .with(pane(text));
        show(app, content).type_text("ode");
        if by_key {
            app.key(Keystroke::command('s'));
        } else {
            app.click("File").click("Save");
        }
        assert_eq!(saved.get(&*app), ["ode"]);
    }
}

#[test]
fn a_menu_bars_item_acts_on_what_its_pane_shows() {
    let app = &mut Harness::new();
    let text = model(app, String::new());
    let menu = |text: &String| {
        ActionMenu::of(text)
            .item("Shout", |text| *text = text.to_uppercase())
            .shortcut(Key::Function(5))
    };
    let content = Column::new()
        .with(MenuBarView::on(text).menu("Text", menu))
        .with(pane(text));
    show(app, content);
    app.type_text("ode").key(Key::Function(5));
    assert!(app.shows("ODE"));
}

#[test]
fn a_default_button_does_not_act_while_a_pane_is_refused() {
    let app = &mut Harness::new();
    let count = model(app, 0_u32);
    let digits = TextView::on(count).text(u32::to_string, |count, text| {
        text.parse().map(|n| *count = n).or(Err("Digits."))
    });
    let answer = show_dialog(app, digits);
    app.type_text("x").click("OK");
    assert!(app.shows("Digits."));

    app.key(Key::Enter);
    assert_eq!(answer.get(&*app), None);

    app.key(Key::Backspace).type_text("7").click("OK");
    assert_eq!(answer.get(&*app), Some(Some(0)));
    assert_eq!(count.get(&*app), 70);
}

#[test]
fn a_default_button_heeds_the_fields_of_its_own_form_on_any_page() {
    let app = &mut Harness::new();
    let sent = model(app, Vec::new());
    let button =
        |name: &'static str| ButtonView::on(sent, name, move |sent| sent.push(name)).by_default();
    let number = |label: &str| Grid::new().labelled(label, FieldView::on(model(app, 1_u32)));
    let pages = Tabs::new()
        .page("One", number("A"))
        .page("Two", number("B"));
    let left = Column::new().with(pages).with(button("Left"));
    let right = Column::new().with(number("C")).with(button("Right"));
    show(app, Splitter::columns(left, right));
    fill(app, "A", "x").click("Two").click("Right");
    fill(app, "C", "2").key(Key::Enter);
    assert_eq!(sent.get(&*app), ["Right", "Right"]);

    app.click("Left").key(Key::Enter);
    assert_eq!(sent.get(&*app).len(), 2);
    assert_eq!(focus(app).name, "A");
}

#[test]
fn a_change_of_subject_that_one_pane_refuses_costs_the_other_nothing() {
    let app = &mut Harness::new();
    let text = model(app, "text".to_owned());
    show(app, Splitter::columns(pane(text), pane(text)))
        .type_text("a")
        .key(Key::Tab)
        .key(Key::Tab)
        .type_text("b");
    app.top_view()
        .take_turn(async move |cx| text.change_request(cx).await);
    app.settle().click("Discard").click("Keep editing");
    assert!(app.shows("atext"));
    assert!(app.shows("btext"));

    app.top_view()
        .take_turn(async move |cx| text.change_request(cx).await);
    app.settle().click("Discard").click("Discard");
    assert_eq!(app.texts(), ["text", "text"]);
}

#[test]
fn a_key_that_is_typed_during_a_drag_in_a_dialog_is_delivered_there() {
    let app = &mut Harness::new();
    let word = model(app, String::new());
    show_dialog(app, Grid::new().labelled("Word", FieldView::on(word)));
    app.move_to(area(app, Role::Field, "Word").center())
        .press(Red)
        .type_text("ab")
        .release(Red);
    assert_eq!(word.get(&*app), "ab");
}

#[test]
fn a_syllable_whose_field_has_lost_the_keyboard_does_not_go_into_the_next_subject() {
    let app = &mut Harness::new();
    let pair = model(app, Choice::first_of([String::new(), String::new()]));
    let word = FieldView::on(pair.field(Choice::current_mut)).subject(pair, Choice::index);
    let content = Column::new()
        .with(word)
        .with(ButtonView::new("Other", async |_| {}));
    show(app, content).key(Keystroke::composing("한"));
    app.top_view().pass_keyboard_forwards();
    pair.change(&*app, Choice::choose_second);
    app.settle();
    assert_eq!(pair.get(&*app).items[1], "");
    assert!(!app.shows("한"));
}

#[test]
fn the_edits_of_a_pane_that_has_been_hidden_still_count() {
    let app = &mut Harness::new();
    let text = model(app, String::new());
    let is_shown = model(app, true);
    let section = pane(text).visible_when(is_shown, |is_shown| *is_shown);
    let content = Column::new()
        .with(section)
        .with(CheckBoxView::on(is_shown, "More"));
    show_dialog(app, content);
    app.type_text("ode").click("More").click("OK");
    assert_eq!(text.get(&*app), "ode");
}

#[test]
fn edits_that_the_model_refuses_can_be_given_up_so_that_an_item_acts() {
    let app = &mut Harness::new();
    let count = model(app, 5_u32);
    let digits = TextView::on(count).text(u32::to_string, |count, text| {
        text.parse().map(|n| *count = n).or(Err("Digits."))
    });
    let reset = ButtonView::on(count, "Reset", |count| *count = 0).shortcut(Key::Function(5));
    show(app, Column::new().with(digits).with(reset)).type_text("x");
    app.key(Key::Function(5)).click("Keep editing");
    assert_eq!(count.get(&*app), 5);

    app.key(Key::Function(5)).click("Discard edits");
    assert_eq!(app.texts(), ["0", "Reset"]);
}

#[test]
fn a_shortcut_does_not_run_a_line_that_accepts_on_enter() {
    let app = &mut Harness::new();
    let log = model(app, Vec::<String>::new());
    let line = TextView::on(log).text(
        |_: &Vec<String>| String::new(),
        |log, text| log.push(text.into()),
    );
    let clear =
        ButtonView::on(log, "Note", |log| log.push("note".into())).shortcut(Key::Function(5));
    show(app, Column::new().with(line.accept_on_enter()).with(clear));
    app.type_text("rm").key(Key::Function(5));
    assert_eq!(log.get(&*app), ["note"]);
}

#[test]
fn enter_does_not_press_the_default_button_of_another_form() {
    let app = &mut Harness::new();
    let sent = model(app, Vec::new());
    let form = |name: &'static str, is_enabled: bool| {
        let button = ButtonView::on(sent, name, move |sent| sent.push(name)).by_default();
        Column::new()
            .with(FieldView::on(model(app, 1)))
            .with(button.enabled_when(sent, move |_| is_enabled))
    };
    let both = Splitter::columns(form("Left", false), form("Right", true));
    show(app, both).key(Key::Enter);
    assert!(sent.get(&*app).is_empty());

    app.click("Right");
    assert_eq!(sent.get(&*app), ["Right"]);
}

#[test]
fn a_button_that_the_accepted_text_disables_does_not_act() {
    for key in [Key::Function(5), Key::Enter] {
        let app = &mut Harness::new();
        let text = model(app, "hello".to_owned());
        let button = ButtonView::on(text, "Send", |text| *text = format!("sent {text}"));
        let button = if key == Key::Enter {
            button.by_default()
        } else {
            button.shortcut(key)
        };
        let button = button.enabled_when(text, |text| !text.is_empty());
        let field = FieldView::on(model(app, 0));
        show(app, Column::new().with(pane(text)).with(field).with(button));
        keys(
            app,
            [
                Keystroke::command('a'),
                Key::Backspace.into(),
                Key::Tab.into(),
                key.into(),
            ],
        );
        assert_eq!(text.get(&*app), "");
    }
}
