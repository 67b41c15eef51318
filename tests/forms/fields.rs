//! What a field shows and what its model holds, when the two differ.

use crate::support::*;

#[test]
fn a_field_shows_what_the_model_kept_on_enter_and_when_its_window_is_left() {
    let app = &mut Harness::new();
    let name = model(app, String::new());
    let shouted = name.adapt(String::clone, |name, typed| *name = typed.to_uppercase());
    show(app, Grid::new().labelled("Name", FieldView::on(shouted)));
    assert_eq!(field(app.type_text("ada"), "Name"), "ada");
    assert_eq!(field(app.key(Key::Enter), "Name"), "ADA");
    assert_eq!(field(app.type_text("m").set_focus(false), "Name"), "ADAM");
    assert_eq!(
        field(app.set_focus(true).type_text("s").key(Key::Tab), "Name"),
        "ADAMS"
    );
}

#[test]
fn a_number_can_be_finished_after_a_look_at_another_window() {
    let app = &mut Harness::new();
    let litres = model(app, 0.0);
    show(app, Grid::new().labelled("Litres", FieldView::on(litres)));
    assert_eq!(
        litres.get(
            fill(app, "Litres", "1,")
                .set_focus(false)
                .set_focus(true)
                .type_text("5")
        ),
        1.5
    );
}

#[test]
fn a_refused_text_is_asked_about_before_its_window_closes() {
    in_each_hosting(|app| {
        show(
            app,
            Grid::new().labelled("Count", FieldView::on(model(app, 5_u32))),
        );
        fill(app, "Count", "1,234").close_window();
        assert!(app.texts().concat().contains("comma"), "{:?}", app.texts());
        assert_eq!(field(app.click("Keep editing"), "Count"), "1,234");
        assert!(
            app.close_window()
                .click("Discard")
                .window_labels()
                .is_empty()
        );
    });
}

#[test]
fn discarding_a_refused_text_brings_back_the_value_from_before_it() {
    for quits in [false, true] {
        let app = &mut Harness::new();
        let price = model(app, 7.0);
        show(app, Grid::new().labelled("Price", FieldView::on(price)));
        fill(app, "Price", "1,234");
        if quits {
            app.ui().quit();
        } else {
            app.close_window();
        }
        assert_eq!(price.get(app.settle().click("Discard")), 7.0);
    }
}

#[test]
fn enter_does_not_run_a_fields_action_on_a_value_that_it_no_longer_shows() {
    let app = &mut Harness::new();
    let count = model(app, 1_u32);
    let sent = model(app, Vec::new());
    show(
        app,
        FieldView::on(count)
            .on_enter(async move |cx| sent.change(cx, |all| all.push(count.get(cx)))),
    );
    assert!(
        app.type_text("2x\n")
            .shows("This must be a whole number, in digits alone.")
    );
    assert_eq!(
        sent.get(keys(
            app,
            [Key::Enter, Key::End, Key::Backspace, Key::Enter]
        )),
        [12]
    );
}

#[test]
fn infinity_can_be_typed_where_the_model_has_held_it() {
    let app = &mut Harness::new();
    let limit = model(app, f64::INFINITY);
    show(app, Grid::new().labelled("Limit", FieldView::on(limit)));
    assert_eq!(limit.get(fill(app, "Limit", "5")), 5.0);
    assert_eq!(limit.get(fill(app, "Limit", "nan")), 5.0);
    assert_eq!(limit.get(fill(app, "Limit", "inf")), f64::INFINITY);
}

#[test]
fn a_field_that_is_emptied_takes_nothing_back_unasked() {
    let app = &mut Harness::new();
    let count = model(app, 5_u32);
    show(app, Grid::new().labelled("Count", FieldView::on(count)));
    fill(app, "Count", "42");
    assert_eq!(count.get(fill(app, "Count", "").close_window()), 42);
}

#[test]
fn discarding_does_not_carry_an_old_value_into_another_item_that_reads_the_same() {
    let app = &mut Harness::new();
    let counts = model(app, ([5_u32, 1], 0));
    show(
        app,
        Grid::new().labelled("Count", FieldView::on(counts.field(|it| &mut it.0[it.1]))),
    );
    fill(app, "Count", "1x");
    counts.change(&*app, |it| it.1 = 1);
    assert_eq!(counts.get(app.close_window().click("Discard")).0, [1, 1]);
}

#[test]
fn a_click_selects_its_item_though_the_discarding_sorts_the_rows() {
    type Shop = (Vec<(&'static str, u32)>, &'static str);
    let app = &mut Harness::new();
    let shop: Model<Shop> = model(
        app,
        (vec![("nuts", 10), ("bolts", 20), ("tacks", 30)], "tacks"),
    );
    let row = |it: &Shop| it.0.iter().position(|item| item.0 == it.1);
    let set_price = move |it: &mut Shop, price| {
        let row = row(it).unwrap();
        it.0[row].1 = price;
        it.0.sort_by_key(|item| item.1);
    };
    let price = FieldView::on(shop.adapt(move |it| it.0[row(it).unwrap()].1, set_price));
    let list = SelectionInListView::on(shop)
        .rows(|it| it.0.len(), |it, row| it.0[row].0)
        .keys(|it, row| it.0[row].0)
        .selection(row, |it, row| it.1 = it.0[row.unwrap()].0);
    show(
        app,
        Splitter::columns(list, Grid::new().labelled("Price", price)),
    );
    fill(app, "Price", "5x").click("nuts").click("Discard");
    assert_eq!(
        shop.get(&*app),
        (vec![("nuts", 10), ("bolts", 20), ("tacks", 30)], "nuts")
    );
}
