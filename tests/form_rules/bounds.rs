//! Which button a marked form governs, and where Enter reaches it from.

use smalltalk_mvc::layout::Sizable;

use crate::order_form::*;
use crate::support::*;

#[test]
fn enter_and_mistakes_outside_a_form_do_not_reach_its_button() {
    in_each_hosting(|app| {
        let shop = Shop::new(app);
        let filter = Grid::new().labelled("Filter", FieldView::on(model(app, 1_u8)));
        let table = TableView::on(model(app, vec!["Pens"]), Vec::len)
            .column("Item", |items, row| items[row])
            .with_height(80);
        let content = Column::new().with(filter).with(table).with(shop.form());
        fill_in_order(show(app, content));

        app.click("Filter").key(Key::Enter);
        app.click("Pens").key(Key::Enter);
        assert_eq!(shop.sent_count(app), 0);

        fill(app, "Filter", "many");
        assert!(is_red(app, "Filter") && is_enabled(app, "Send"));
        assert_eq!(shop.sent_count(app.click("Name").key(Key::Enter)), 1);

        // Nor does Enter outside take the keyboard to what the form lacks.
        app.click("Filter").key(Key::Enter);
        assert_eq!(focus(app).name, "Filter");
    });
}

#[test]
fn a_screen_reader_presses_the_button_from_anywhere() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let filter = Grid::new().labelled("Filter", FieldView::on(model(&app, 1_u8)));
    fill_in_order(show(&mut app, filter.with(shop.form()))).click("Filter");
    app.request(Role::Button, "Send", AccessAction::Press);
    assert_eq!(shop.sent_count(&app), 1);
}

#[test]
fn a_windows_own_default_button_serves_all_but_the_marked_form() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let searches = model(&app, 0);
    let content = Grid::new()
        .labelled("Filter", FieldView::on(model(&app, 1_u8)))
        .with(shop.form())
        .with(ButtonView::on(searches, "Search", |count| *count += 1).by_default());
    fill(show(&mut app, content), "Copies", "x").key(Key::Enter);
    assert_eq!(searches.get(&app), 0);

    app.click("Filter").key(Key::Enter);
    assert_eq!(searches.get(&app), 1);

    fill_in_order(&mut app).key(Key::Enter);
    assert_eq!((searches.get(&app), shop.sent_count(&app)), (1, 1));
}

#[test]
fn a_form_inside_another_is_part_of_it_unless_it_has_its_own_button() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let payments = model(&app, 0);
    let card = FieldView::on(model(&app, String::new())).required("Give a card");
    let outer = Column::new()
        .with(shop.form())
        .with(Row::new().with(card.with_accessible_name("Card")).as_form())
        .with(ButtonView::on(payments, "Pay", |count| *count += 1).by_default());
    show(&mut app, outer.as_form());
    assert!(!is_enabled(&app, "Pay"));

    fill(&mut app, "Card", "1234").key(Key::Enter);
    assert_eq!(payments.get(&app), 1);
    assert!(!is_enabled(&app, "Send"));
}

#[test]
fn a_form_governs_the_first_button_of_its_dialog() {
    in_each_hosting(|app| {
        let shop = Shop::new(app);
        let answer = show_dialog(app, shop.fields().as_form());
        assert!(!is_enabled(app, "OK") && is_enabled(app, "Cancel") && app.shows(NO_NAME));

        app.type_text("Ada").key(Key::Enter);
        assert_eq!(answer.get(&*app), None);
        assert_eq!(focus(app).name, "Copies");

        assert!(is_enabled(app.type_text("3"), "OK"));
        app.key(Key::Enter);
        assert_eq!(answer.get(&*app), Some(Some(0)));
    });
}

#[test]
fn an_invalid_dialog_is_cancelled_and_leaves_nothing_behind() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let ask = ButtonView::new("Ask", async move |cx| {
        Dialog::new("Order")
            .start_up(cx, shop.fields().as_form())
            .await;
    });
    show(&mut app, ask).click("Ask").click("Cancel");
    let before = app.ui().census();

    app.click("Ask")
        .type_text("A")
        .key(Key::Backspace)
        .key(Key::Escape);
    assert!(!app.shows("Order"));
    assert_eq!(app.ui().census(), before);
}

#[test]
fn a_form_lets_go_of_a_button_when_it_leaves_or_is_released() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let form = app.ui().view(shop.fields().as_form()).id();
    let column = app
        .ui()
        .view(Column::new().with(form).with(shop.send()))
        .id();
    assert!(!is_enabled(show(&mut app, column), "Send"));

    app.ui().view(form).remove_from_super_view();
    assert!(is_enabled(app.settle(), "Send"));

    app.ui().view(column).add_sub_view(form, Frame::FULL);
    assert!(!is_enabled(app.settle(), "Send"));

    app.ui().view(form).release();
    assert!(is_enabled(app.settle(), "Send"));
}

#[test]
fn with_no_mark_the_button_stays_enabled_and_says_what_is_missing() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    show(&mut app, shop.fields().with(shop.send()));
    assert!(!app.shows(NO_NAME));

    assert!(app.click("Send").shows(NO_NAME));
    assert!(is_red(app.key(Key::Enter), "Name"));
    assert_eq!(shop.sent_count(&app), 0);
}
