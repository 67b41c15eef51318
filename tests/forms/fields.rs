//! What a field shows and what its model holds, when the two differ.

use crate::support::*;

#[test]
fn a_field_shows_what_the_model_kept_on_enter_and_when_its_window_is_left() {
    let app = &mut Harness::new();
    let name = model(app, String::new());
    let shouted = name.adapt(String::clone, |name, typed| *name = typed.to_uppercase());
    show(app, Grid::new().labelled("Name", FieldView::on(shouted)));
    app.type_text("ada");
    assert_eq!(field(app, "Name"), "ada");

    app.key(Key::Enter);
    assert_eq!(field(app, "Name"), "ADA");

    app.type_text("m").set_focus(false);
    assert_eq!(field(app, "Name"), "ADAM");

    app.set_focus(true).type_text("s").key(Key::Tab);
    assert_eq!(field(app, "Name"), "ADAMS");
}

#[test]
fn a_number_can_be_finished_after_a_look_at_another_window() {
    let app = &mut Harness::new();
    let litres = model(app, 0.0);
    show(app, Grid::new().labelled("Litres", FieldView::on(litres)));
    fill(app, "Litres", "1,")
        .set_focus(false)
        .set_focus(true)
        .type_text("5");
    assert_eq!(litres.get(&*app), 1.5);
}

#[test]
fn a_refused_text_is_asked_about_before_its_window_closes() {
    in_each_hosting(|app| {
        let content = Grid::new().labelled("Count", FieldView::on(model(app, 5_u32)));
        show(app, content);
        fill(app, "Count", "1,234").close_window();
        assert!(app.texts().concat().contains("comma"), "{:?}", app.texts());

        app.click("Keep editing");
        assert_eq!(field(app, "Count"), "1,234");

        app.close_window().click("Discard");
        assert!(app.window_labels().is_empty());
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
        app.settle().click("Discard");
        assert_eq!(price.get(&*app), 7.0);
    }
}

#[test]
fn enter_does_not_run_a_fields_action_on_a_value_that_it_no_longer_shows() {
    let app = &mut Harness::new();
    let count = model(app, 1_u32);
    let sent = model(app, Vec::new());
    let content = FieldView::on(count)
        .on_enter(async move |cx| sent.change(cx, |all| all.push(count.get(cx))));
    show(app, content);
    app.type_text("2x\n");
    assert!(app.shows("This must be a whole number, in digits alone."));

    keys(app, [Key::Enter, Key::End, Key::Backspace, Key::Enter]);
    assert_eq!(sent.get(&*app), [12]);
}

#[test]
fn infinity_can_be_typed_where_the_model_has_held_it() {
    let app = &mut Harness::new();
    let limit = model(app, f64::INFINITY);
    show(app, Grid::new().labelled("Limit", FieldView::on(limit)));
    fill(app, "Limit", "5");
    assert_eq!(limit.get(&*app), 5.0);

    fill(app, "Limit", "nan");
    assert_eq!(limit.get(&*app), 5.0);

    fill(app, "Limit", "inf");
    assert_eq!(limit.get(&*app), f64::INFINITY);
}

#[test]
fn a_field_that_is_emptied_takes_nothing_back_unasked() {
    let app = &mut Harness::new();
    let count = model(app, 5_u32);
    show(app, Grid::new().labelled("Count", FieldView::on(count)));
    fill(app, "Count", "42");
    fill(app, "Count", "").close_window();
    assert_eq!(count.get(&*app), 42);
}

#[test]
fn discarding_does_not_carry_an_old_value_into_another_item_that_reads_the_same() {
    let app = &mut Harness::new();
    let counts = model(app, Choice::first_of([5_u32, 1]));
    let content = Grid::new().labelled("Count", FieldView::on(counts.field(Choice::current_mut)));
    show(app, content);
    fill(app, "Count", "1x");
    counts.change(&*app, Choice::choose_second);
    app.close_window().click("Discard");
    assert_eq!(counts.get(&*app).items, [1, 1]);
}

#[test]
fn a_click_selects_its_item_though_the_discarding_sorts_the_rows() {
    #[derive(Clone, Debug)]
    struct Shop {
        /// Names and prices, cheapest first.
        items: Vec<(&'static str, u32)>,
        selected: &'static str,
    }

    impl Shop {
        fn name(&self, row: usize) -> &'static str {
            self.items[row].0
        }

        fn selected_row(&self) -> Option<usize> {
            self.items
                .iter()
                .position(|&(name, _)| name == self.selected)
        }

        fn select(&mut self, row: Option<usize>) {
            self.selected = self.name(row.unwrap());
        }

        fn price(&self) -> u32 {
            self.items[self.selected_row().unwrap()].1
        }

        fn set_price(&mut self, price: u32) {
            let row = self.selected_row().unwrap();
            self.items[row].1 = price;
            self.items.sort_by_key(|&(_, price)| price);
        }
    }

    let app = &mut Harness::new();
    let items = [("nuts", 10), ("bolts", 20), ("tacks", 30)];
    let shop = model(
        app,
        Shop {
            items: items.into(),
            selected: "tacks",
        },
    );
    let price = FieldView::on(shop.adapt(Shop::price, Shop::set_price));
    let list = SelectionInListView::on(shop)
        .rows(|shop| shop.items.len(), Shop::name)
        .keys(Shop::name)
        .selection(Shop::selected_row, Shop::select);
    let content = Splitter::columns(list, Grid::new().labelled("Price", price));
    show(app, content);

    fill(app, "Price", "5x").click("nuts").click("Discard");
    assert_eq!(shop.get(&*app).items, items);
    assert_eq!(shop.get(&*app).selected, "nuts");
}
