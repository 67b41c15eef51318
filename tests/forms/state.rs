//! State that must stay right where two features meet.

use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

#[test]
fn a_cell_edit_never_lands_in_another_row_when_rows_move_meanwhile() {
    let (mut app, stock) = Harness::open_returning(|ui| {
        let stock = ui.model(vec![("bolts".to_owned(), 5_u32), ("nuts".to_owned(), 7)]);
        let table = TableView::on(stock, Vec::len)
            .column("Item", |rows, row| rows[row].0.clone())
            .column("Count", |rows, row| rows[row].1)
            .editable(|rows, row, text| text.parse().map(|count| rows[row].1 = count));
        ui.top_view(stock, "Stock")
            .size(400, 240)
            .content(table)
            .open();
        stock
    });
    app.multi_click(2, "7").type_text("99");
    stock.change(&app, |rows| rows.insert(0, ("washers".to_owned(), 1)));
    app.key(Key::Enter);
    let rows = stock.get(&app);
    assert_eq!(rows[0].1, 1, "only nuts may change: {rows:?}");
    assert_eq!(rows[1].1, 5, "only nuts may change: {rows:?}");
}

#[test]
fn an_application_does_not_offer_its_users_a_look_at_a_password() {
    let mut app = Harness::open(|ui| {
        let secret = ui.model(String::new());
        let form = Grid::new().labelled("Password", FieldView::on(secret).password());
        ui.top_view(secret, "Log in")
            .size(300, 200)
            .content(form)
            .open();
    });
    app.type_text("tangerine")
        .key(Keystroke::new(Key::Function(10), Modifiers::CONTROL));
    if app.shows("inspect") {
        app.click("inspect");
    }
    for label in app.window_labels() {
        app.switch_to(&label);
        assert!(
            !app.texts().concat().contains("tangerine"),
            "{label} shows it"
        );
    }
}

#[test]
fn a_hidden_field_does_not_hold_up_the_default_button() {
    #[derive(Debug, Default)]
    struct Order {
        is_gift: bool,
        ribbons: u32,
        is_sent: bool,
    }
    let (mut app, order) = Harness::open_returning(|ui| {
        let order = ui.model(Order {
            is_gift: true,
            ribbons: 3,
            is_sent: false,
        });
        let form = Column::new()
            .with(CheckBoxView::on(
                order.field(|order| &mut order.is_gift),
                "Gift",
            ))
            .with(
                FieldView::on(order.field(|order| &mut order.ribbons))
                    .visible_when(order, |order| order.is_gift),
            )
            .with(ButtonView::on(order, "Send", |order| order.is_sent = true).by_default());
        ui.top_view(order, "Order")
            .size(400, 240)
            .content(form)
            .open();
        order
    });
    app.click("3").type_text("x").click("Gift").click("Send");
    assert!(order.read(&app, |order| order.is_sent), "{:?}", app.texts());
}

#[test]
fn a_field_that_is_left_shows_what_the_model_holds() {
    let (mut app, percent) = Harness::open_returning(|ui| {
        let percent = ui.model(100_u32);
        let note = ui.model("note".to_owned());
        let clamped = percent.adapt(
            |percent| *percent,
            |percent, value: u32| *percent = value.min(100),
        );
        ui.top_view(percent, "Volume")
            .content(
                Column::new()
                    .with(FieldView::on(clamped))
                    .with(FieldView::on(note)),
            )
            .open();
        percent
    });
    app.click("100").key(Key::End).type_text("5").key(Key::Tab);
    assert_eq!(percent.get(&app), 100);
    assert!(app.texts().contains(&"100".to_owned()), "{:?}", app.texts());
}

#[test]
fn a_model_lives_while_a_view_is_enabled_by_it() {
    let (mut app, is_armed) = Harness::open_returning(|ui| {
        let is_armed = ui.model(false);
        let shots = ui.model(0);
        let fire = ButtonView::on(shots, "Fire", |shots| *shots += 1)
            .enabled_when(is_armed, |is_armed| *is_armed);
        ui.top_view(shots, "Main")
            .content(Column::new().with(fire))
            .open();
        ui.top_view(is_armed, "Settings")
            .content(Column::new().with(CheckBoxView::on(is_armed, "Armed")))
            .open();
        is_armed
    });
    app.switch_to("Settings").close_window();
    assert!(is_armed.try_read(&app, |is_armed| *is_armed).is_ok());
}

#[test]
fn after_updates_waits_when_a_view_calls_it_from_its_update() {
    struct Echo {
        model: Model<i32>,
        echoes: i32,
    }
    impl View for Echo {
        fn model(&self) -> Option<AnyModel> {
            Some(self.model.into())
        }
        fn update(&mut self, view: ViewRef<'_>, _: &Update) {
            let id = view.of_type::<Echo>().unwrap().id();
            view.ui()
                .after_updates(move |ui| ui.view(id).change(|echo| echo.echoes += 1));
        }
    }
    let (mut app, (count, echo)) = Harness::open_returning(|ui| {
        let count = ui.model(0);
        let top = ui.top_view(count, "Echo").size(100, 100);
        let echo = top
            .add_sub_view(
                Echo {
                    model: count,
                    echoes: 0,
                },
                Frame::FULL,
            )
            .id();
        top.open();
        (count, echo)
    });
    count.set(&app, 1);
    app.settle();
    assert_eq!(app.take_faults().len(), 0);
    assert_eq!(app.ui().view(echo).read(|echo| echo.echoes), 1);
}

#[test]
fn a_veto_that_fails_costs_no_pane_its_edits() {
    let mut app = Harness::open(|ui| {
        let pair = ui.model(("left".to_owned(), "right".to_owned()));
        let left = TextView::on(pair).text(
            |pair: &(String, String)| pair.0.clone(),
            |pair, text| pair.0 = text.into(),
        );
        let right = TextView::on(pair).text(
            |pair: &(String, String)| pair.1.clone(),
            |pair, text| pair.1 = text.into(),
        );
        ui.top_view(pair, "Pair")
            .size(600, 300)
            .content(Splitter::columns(left, right))
            .open();
    });
    app.click("left")
        .key(Key::End)
        .type_text("-one")
        .click("right")
        .key(Key::End)
        .type_text("-two");
    app.close_window().click("Discard");
    if app.shows("Keep editing") {
        app.click("Keep editing");
        assert!(app.shows("left-one"), "{:?}", app.texts());
        assert!(app.shows("right-two"), "{:?}", app.texts());
    } else {
        assert!(app.window_labels().is_empty());
    }
}

#[test]
fn what_is_typed_for_a_field_does_not_answer_a_question_that_a_task_asks_meanwhile() {
    let (mut app, (note, answer)) = Harness::open_returning(|ui| {
        let note = ui.model("Dear".to_owned());
        let answer = ui.model(None);
        let top = ui
            .top_view(note, "Note")
            .size(400, 300)
            .content(Column::new().with(FieldView::on(note)))
            .open();
        let window = top.id();
        ui.fork(async move |ui| {
            ui.delay(Duration::from_secs(1)).await;
            ui.view(window).take_turn(async move |cx| {
                let said = BinaryChoice::ask(cx, "Overwrite the backup?").await;
                answer.set(cx, Some(said));
            });
        });
        (note, answer)
    });
    app.click("Dear")
        .key(Key::End)
        .advance(Duration::from_millis(950))
        .type_text(" Sir")
        .advance(Duration::from_millis(80));
    app.type_text(" y");
    assert_eq!(answer.get(&app), None, "the note is {:?}", note.get(&app));
}

#[test]
fn stretching_a_view_along_a_row_keeps_its_stretch_down() {
    let (app, list) = Harness::open_returning(|ui| {
        let list = ui.view(SelectionInListView::on(ui.model(())).rows(|()| 3, |(), row| row));
        ui.top_view(ui.model(()), "Row")
            .size(800, 600)
            .content(Row::new().with_stretched(list))
            .open();
        list.id()
    });
    assert!(app.ui().view(list).display_box().height() > 550.0);
}

#[test]
fn a_ham_takes_the_room_of_what_it_holds() {
    let app = Harness::open(|ui| {
        let column = Column::new()
            .with(Ham::around_modes(ui.view(DisplayTextView::new("one"))))
            .with(DisplayTextView::new("two"));
        ui.top_view(ui.model(()), "Ham")
            .size(400, 600)
            .content(column)
            .open();
    });
    assert!(app.find("two").unwrap().top < 100.0);
}

#[test]
fn a_field_with_nothing_to_undo_leaves_the_key_to_the_window() {
    let (mut app, undone) = Harness::open_returning(|ui| {
        let undone = ui.model(0);
        let bar = MenuBarView::on(undone).menu("Edit", |undone| {
            ActionMenu::of(undone)
                .item("Undo", |undone| *undone += 1)
                .shortcut(Keystroke::command('z'))
        });
        ui.top_view(undone, "Undo")
            .size(400, 200)
            .content(
                Column::new()
                    .with(bar)
                    .with(FieldView::on(ui.model(String::new()))),
            )
            .open();
        undone
    });
    app.key(Keystroke::command('z'));
    assert_eq!(undone.get(&app), 1);
}
