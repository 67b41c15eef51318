//! What a screen reader is told, and what it can do.

use std::cell::Cell;
use std::rc::Rc;

use crate::support::*;

#[test]
fn a_reader_sets_values_and_selections_and_presses() {
    in_each_hosting(|app| {
        let name = model(app, String::new());
        let level = model(app, 0.0);
        let is_on = model(app, false);
        let list = SelectionInListView::on(is_on).rows(|_| 1000, |_, row| row);
        let form = Grid::new()
            .labelled("Name", FieldView::on(name))
            .labelled("Level", SliderView::on(level, 0.0..=10.0));
        show(app, form.with(CheckBoxView::on(is_on, "On")).with(list));
        app.request(Role::Field, "Name", AccessAction::SetText("née".into()));
        app.request(Role::Field, "Name", AccessAction::SelectText(1, 3));
        assert_eq!(part(app, Role::Field, "Name").text_selection, Some((1, 3)));

        app.request(Role::Slider, "Level", AccessAction::SetNumber(99.0))
            .request(Role::CheckBox, "On", AccessAction::Press);
        assert_eq!(name.get(&*app), "née");
        assert_eq!(level.get(&*app), 10.0);
        assert!(is_on.get(&*app));

        app.request(Role::ListItem, "3", AccessAction::Press);
        let row = part(app, Role::ListItem, "3");
        assert_eq!(row.is_selected, Some(true));
        assert_eq!(row.position, Some((3, 1000)));
    });
}

#[test]
fn a_view_of_ones_own_describes_itself_only_when_asked() {
    struct Gauge(Rc<Cell<u32>>);
    impl View for Gauge {
        fn describe(&self, _: ViewRef<'_>) -> Description {
            self.0.set(self.0.get() + 1);
            Description::new(Role::ProgressBar)
                .name("Fuel")
                .level(3.0, 0.0..=4.0)
        }
    }
    let app = &mut Harness::new();
    let asked = Rc::new(Cell::new(0));
    show(app, Gauge(asked.clone()))
        .click((50, 50))
        .resize(340, 220);
    assert_eq!(asked.get(), 0);
    assert_eq!(
        area(app, Role::ProgressBar, "Fuel"),
        Rect::new(0, 0, 340, 220)
    );
}

#[test]
fn a_label_that_is_given_a_name_still_tells_its_text() {
    let app = &mut Harness::new();
    let total = model(app, 42);
    let content = DisplayTextView::on(total).with_accessible_name("Total");
    show(app, content);
    assert_eq!(part(app, Role::Label, "Total").value, "42");
}

/// Shows 5,000 numbered lines in a pane called Notes, with the caret in the middle.
fn long_notes(app: &mut Harness) -> (Model<String>, String) {
    let lines: Vec<_> = (0..5000)
        .map(|number| format!("línea número {number:04}.\n"))
        .collect();
    let text = lines.concat();
    let notes = model(app, text.clone());
    let pane = TextView::on(notes).text(String::clone, |notes, text| *notes = text.into());
    show(app, pane.accept_each_edit().with_accessible_name("Notes"));
    let pane = first::<TextView>(app);
    let middle = text.len() / 2;
    pane.change_quietly(|text| text.select(pane.as_any(), middle..middle));
    (notes, text)
}

#[test]
fn setting_the_value_of_a_long_text_changes_only_the_part_that_was_described() {
    let app = &mut Harness::new();
    let (notes, text) = long_notes(app);
    let seen = part(app, Role::Text, "Notes").value;
    assert!(!text.starts_with(&seen));
    assert!(!text.ends_with(&seen));

    for new in [
        seen.replace("2500", "twenty-five hundred"),
        seen.repeat(3),
        String::new(),
    ] {
        app.request(Role::Text, "Notes", AccessAction::SetText(new.clone()));
        assert!(notes.get(&*app) == text.replace(&seen, &new));

        app.key(Keystroke::command('z'));
        assert!(notes.get(&*app) == text);

        let pane = first::<TextView>(app);
        pane.change_quietly(|view| view.select(pane.as_any(), text.len() / 2..text.len() / 2));
    }
}

#[test]
fn a_value_replaces_the_part_that_was_read_wherever_the_caret_is_unless_that_part_has_changed() {
    let app = &mut Harness::new();
    let (notes, text) = long_notes(app);
    let seen = part(app, Role::Text, "Notes").value;
    let pane = first::<TextView>(app);
    pane.change_quietly(|text| {
        text.select(pane.as_any(), 0..0);
        assert!(text.replace_described(pane.as_any(), "first"));
        assert!(text.replace_described(pane.as_any(), "second"));

        text.replace(pane.as_any(), 0..0, "unseen");
        assert!(!text.replace_described(pane.as_any(), "third"));
    });
    assert!(notes.get(&*app) == format!("unseen{}", text.replace(&seen, "second")));
}

#[test]
fn the_dots_of_a_password_stand_for_what_they_hide() {
    let app = &mut Harness::new();
    let password = model(app, String::from("se\u{301}same"));
    let content = FieldView::on(password)
        .password()
        .with_accessible_name("Password");
    show(app, content);
    let steps = [
        ("••••••", "se\u{301}same"),
        ("1••-••••!", "1se\u{301}-same!"),
        ("•••", "1se\u{301}-same!"),
        ("new", "new"),
        ("", ""),
    ];
    for (value, expected) in steps {
        app.request(
            Role::PasswordField,
            "Password",
            AccessAction::SetText(value.into()),
        );
        assert_eq!(password.get(&*app), expected, "after {value}");
    }
}

#[test]
fn a_reader_cannot_set_a_read_only_text() {
    let app = &mut Harness::new();
    let notes = model(app, String::from("fixed"));
    let content = TextView::on(notes)
        .read_only_text(String::clone)
        .with_accessible_name("Notes");
    show(app, content);
    app.request(Role::Text, "Notes", AccessAction::SetText("changed".into()));
    assert_eq!(part(app, Role::Text, "Notes").value, "fixed");
}

#[test]
fn setting_a_value_keeps_the_styles_that_the_reader_was_not_told_of() {
    let app = &mut Harness::new();
    let styled = |middle| {
        Text::new()
            .with("Bold", TextStyle::PLAIN.bold())
            .with(middle, TextStyle::PLAIN)
            .with("end", TextStyle::PLAIN.italic())
    };
    let notes = model(app, styled(" old "));
    let pane = TextView::on(notes).styled_text(Text::clone, |notes, text| *notes = text.clone());
    show(app, pane.accept_each_edit().with_accessible_name("Notes"));
    app.request(
        Role::Text,
        "Notes",
        AccessAction::SetText("Bold newer end".into()),
    );
    assert_eq!(notes.get(&*app), styled(" newer "));
}

#[test]
fn a_question_about_the_role_does_not_change_which_part_was_read() {
    let app = &mut Harness::new();
    let (notes, text) = long_notes(app);
    let seen = part(app, Role::Text, "Notes").value;

    // A task's prompt asks the pane for its role, to learn whether the user is typing.
    app.key(Keystroke::new(Key::Home, Modifiers::COMMAND));
    let question = async |cx: Control<'_>| BinaryChoice::ask(cx, "Overwrite?").await;
    let window = app.top_view().id();
    app.ui()
        .fork(async move |ui| ui.view(window).take_turn(question).await);
    app.settle();

    first::<TextView>(app).perform(|pane, view| pane.replace_described(view, "new"));
    assert!(notes.get(&*app) == text.replace(&seen, "new"));
}
