//! The controls of a form, by mouse and by keys.

use smalltalk_mvc::controllers::PasteBuffer;

use crate::support::*;

#[test]
fn a_check_box_radio_buttons_and_a_drop_down_follow_mouse_keys_and_model() {
    in_each_hosting(|app| {
        let is_on = model(app, false);
        let size = model(app, 1);
        let sizes = [("S", 1), ("M", 2), ("L", 3)];
        let radio = RadioGroupView::on(size, sizes);
        let drop_down = DropDownView::on(size, [("one", 1), ("three", 3)]);
        let content = Column::new()
            .with(CheckBoxView::on(is_on, "On"))
            .with(radio)
            .with(drop_down);
        show(app, content);
        app.click("On");
        assert!(is_on.get(&*app));

        app.key(' ');
        assert!(!is_on.get(&*app));

        app.key(Key::Tab).key(Key::Down);
        assert_eq!(size.get(&*app), 2);
        assert!(!app.shows("one"));

        app.click("L");
        assert!(app.shows("three"));

        app.click("three").click("one");
        assert_eq!(size.get(&*app), 1);

        app.key(' ');
        keys(app, [Key::Down, Key::Enter]);
        assert_eq!(size.get(&*app), 3);

        size.set(&*app, 2);
        app.settle();
        assert_eq!(part(app, Role::RadioButton, "M").is_checked, Some(true));
    });
}

#[test]
fn a_field_keeps_what_does_not_parse_and_the_model_its_last_good_value() {
    in_each_hosting(|app| {
        let count = model(app, 7_u8);
        let content = Grid::new().labelled("Count", FieldView::on(count).placeholder("how many"));
        show(app, content);
        fill(app, "Count", "");
        assert!(app.shows("how many"));

        app.type_text("300");
        assert_eq!(count.get(&*app), 30);

        let state = |app: &Harness| {
            (
                field(app, "Count"),
                part(app, Role::Field, "Count").is_invalid,
            )
        };
        assert_eq!(state(app), ("300".into(), true));

        count.set(&*app, 5);
        app.settle();
        assert_eq!(state(app), ("5".into(), false));

        app.close_window();
        assert!(app.window_labels().is_empty());
    });
}

#[test]
fn a_field_is_one_line_and_enter_goes_to_the_default_button() {
    in_each_hosting(|app| {
        let name = model(app, String::new());
        let presses = model(app, 0);
        let content = Column::new()
            .with(FieldView::on(name))
            .with(ButtonView::on(presses, "Go", |count| *count += 1).by_default());
        show(app, content);
        app.with_control(async |cx| PasteBuffer::set(cx, "a\r\nb"));
        app.key(Keystroke::command('v')).key(Key::Enter);
        assert_eq!(name.get(&*app), "a b");
        assert_eq!(presses.get(&*app), 1);
    });
}

#[test]
fn a_password_is_not_shown_copied_or_read_out() {
    let app = &mut Harness::new();
    let secret = model(app, String::new());
    let plain = model(app, String::new());
    let content = Column::new()
        .with(FieldView::on(secret).password())
        .with(FieldView::on(plain));
    show(app, content).type_text("sésame");
    keys(app, ['a', 'c'].map(Keystroke::command))
        .key(Key::Tab)
        .key(Keystroke::command('v'));
    assert_eq!(secret.get(&*app), "sésame");
    assert_eq!(plain.get(&*app), "");
    assert!(app.shows("••••••"));
    assert!(!format!("{:?}", app.description()).contains("same"));
}

#[test]
fn a_slider_keeps_to_its_steps_and_its_range() {
    in_each_hosting(|app| {
        let value = model(app, 0.0);
        let content = Grid::new().labelled("V", SliderView::on(value, 0.0..=1.0).in_steps_of(0.1));
        show(app, content);
        let track = area(app, Role::Slider, "V");
        app.click(track.center() + Point::new(3.0, 0.0));
        assert_eq!(value.get(&*app), 0.5);

        keys(app, [Key::Left; 2]);
        assert_eq!(value.get(&*app), 0.3);

        app.drag(track.center(), (2000, 0));
        assert_eq!(value.get(&*app), 1.0);

        app.key(Key::Home).key(Key::Left);
        assert_eq!(value.get(&*app), 0.0);

        value.set(&*app, f64::NAN);
        app.key(Key::End);
        assert_eq!(value.get(&*app), 1.0);
    });
}

#[test]
fn a_disabled_container_takes_no_click_key_shortcut_or_request_and_tab_passes_it() {
    in_each_hosting(|app| {
        let is_on = model(app, true);
        let presses = model(app, 0);
        let button =
            ButtonView::on(presses, "Go", |count| *count += 1).shortcut(Keystroke::command('g'));
        let inner = Row::new().with(button).enabled_when(is_on, |is_on| *is_on);
        let content = Column::new()
            .with(inner)
            .with(CheckBoxView::on(is_on, "On"));
        show(app, content);
        let try_all = |app: &mut Harness| {
            app.click("Go").key(Keystroke::command('g')).request(
                Role::Button,
                "Go",
                AccessAction::Press,
            );
            presses.get(app)
        };
        assert_eq!(try_all(app), 3);

        app.click("On");
        assert_eq!(try_all(app), 3);

        app.key(Key::Tab);
        assert_eq!(focus(app).name, "On");
    });
}

#[test]
fn a_tooltip_comes_after_a_rest_or_on_f1_and_goes_with_the_pointer() {
    in_each_hosting(|app| {
        let content =
            Column::new().with(ButtonView::new("Go", async |_| ()).with_tooltip("It goes"));
        show(app, content);
        app.move_to("Go");
        assert!(!app.shows("It goes"));

        app.advance(SECOND);
        assert!(app.shows("It goes"));
        assert_eq!(app.next_wake_up(), None);
        assert_eq!(app.stale_pixel(), None);

        app.move_to((300, 280));
        assert!(!app.shows("It goes"));

        app.key(Key::Function(1));
        assert!(app.shows("It goes"));
    });
}

#[test]
fn a_dialog_returns_its_button_and_a_file_dialog_a_path() {
    in_each_hosting(|app| {
        let folder = tempfile::tempdir().unwrap();
        let name = model(app, String::new());
        Folder::new(folder.path()).install(app.ui());
        show(app, PlainView);
        let asked = app
            .top_view()
            .take_turn(async move |cx| Dialog::new("Who?").start_up(cx, FieldView::on(name)).await);
        app.type_text("me\n");
        assert_eq!(name.get(&*app), "me");
        assert_eq!(asked.try_take(), Some(Some(0)));

        let asked = app
            .top_view()
            .take_turn(async |cx| FileDialog::new().save(cx).await);
        app.type_text("new.txt\n");
        assert_eq!(asked.try_take(), Some(Some(folder.path().join("new.txt"))));
    });
}

#[test]
fn the_default_button_points_to_a_red_field_and_does_not_send_the_form() {
    in_each_hosting(|app| {
        let count = model(app, 3_u8);
        let sent = model(app, false);
        let button = ButtonView::on(sent, "Send", |sent| *sent = true).by_default();
        let content = Grid::new()
            .labelled("Count", FieldView::on(count))
            .with(button);
        show(app, content).type_text("00");
        app.click("Send");
        assert!(app.shows("This number is too large."));
        assert!(!sent.get(&*app));

        keys(app, [Key::Enter, Key::Backspace, Key::Enter]);
        assert!(sent.get(&*app));
        assert_eq!(count.get(&*app), 30);
    });
}

#[test]
fn a_field_that_tab_has_passed_through_looks_as_it_did() {
    let app = &mut Harness::new();
    let form = Column::new()
        .with(CheckBoxView::on(model(app, true), "On"))
        .with(FieldView::on(model(app, 12345)));
    // The check box has its ring only once a key has been pressed.
    let before = show(app, form).key(Key::Function(7)).screenshot();
    app.key(Key::Tab);
    assert!(app.screenshot() != before);

    app.key(Key::Tab);
    assert!(app.screenshot() == before);
}

#[test]
fn a_slider_on_a_whole_number_moves_by_ones_and_is_found_by_its_name() {
    let (mut app, stars) = Harness::open_returning(|ui| {
        let stars = ui.model(1_u8);
        ui.top_view(stars, "stars")
            .content(
                SliderView::on(stars, 1..=5)
                    .in_steps_of(0.4)
                    .with_accessible_name("Stars"),
            )
            .open();
        stars
    });
    app.click("Stars");
    assert_eq!(stars.get(&app), 3);

    app.key(Key::Right);
    assert_eq!(stars.get(&app), 4);

    app.move_to((2, 9)).press(MouseButton::Red);
    assert_eq!(stars.get(&app), 1);

    app.key(Key::Escape).release(MouseButton::Red);
    assert_eq!(stars.get(&app), 4);
}

fn button_out_of_sight() -> (Harness, ViewId<ButtonView>) {
    Harness::open_returning(|ui| {
        let button = ui.view(ButtonView::new("far", async |_| ()));
        let column = Column::new()
            .with(PlainView.with_preferred_size(50, 900))
            .with(button);
        ui.top_view(ui.model(()), "test")
            .content(Scroller::around(column))
            .open();
        button.id()
    })
}

#[test]
#[should_panic(expected = "ButtonView does not show")]
fn the_harness_refuses_to_click_a_view_that_is_out_of_sight() {
    let (mut app, button) = button_out_of_sight();
    app.click(button);
}

#[test]
#[should_panic(expected = "\"far\" does not show")]
fn and_also_by_its_name() {
    button_out_of_sight().0.click("far");
}
