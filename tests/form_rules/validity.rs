//! What makes a marked form valid, and what it shows meanwhile.

use smalltalk_mvc::commands::Command;
use smalltalk_mvc::forms::{Problem, Validity, report_problem};
use smalltalk_mvc::layout::GridView;

use crate::order_form::*;
use crate::support::*;

#[test]
fn a_form_is_sent_only_when_whole_and_is_then_untouched_again() {
    in_each_hosting(|app| {
        let shop = Shop::new(app);
        show(app, shop.form());
        for round in 1..=2 {
            assert!(!is_enabled(app, "Send") && app.shows(NO_NAME));
            assert!(!is_red(app, "Name") && !is_red(app, "Copies"));

            app.click("Name").type_text("Ada");
            assert!(!is_enabled(app, "Send") && app.shows(NO_COPIES));

            app.key(Key::Tab).type_text("3");
            assert!(is_enabled(app, "Send") && !app.shows(NO_COPIES));
            assert_eq!(shop.sent_count(app.key(Key::Enter)), round);
        }
        assert_eq!(shop.sent.get(&*app)[1].copies, Some(3));
    });
}

#[test]
fn a_red_field_is_told_of_before_an_untouched_one_and_nothing_moves() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    show(&mut app, shop.form());
    let button = area(&app, Role::Button, "Send");
    assert!(area(&app, Role::Label, NO_NAME).bottom <= button.top);

    fill(&mut app, "Copies", "3x");
    assert!(is_red(&app, "Copies") && app.shows(NOT_WHOLE));
    assert_eq!(area(&app, Role::Button, "Send"), button);

    fill(&mut app, "Copies", " ");
    assert!(is_red(&app, "Copies") && app.shows(NO_COPIES));
    fill(&mut app, "Name", "Ada");
    assert!(is_red(&app, "Copies"));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_message_that_is_cut_short_is_the_tooltip_of_its_line() {
    let mut app = Harness::new();
    let long = "Say who it is for. ".repeat(10);
    let field = FieldView::on(model(&app, String::new())).required(&long);
    show(&mut app, Column::new().with(field).as_form());
    assert_eq!(part(&app, Role::Label, &long).help, long);
}

#[test]
fn a_reset_leaves_untouched_a_field_that_the_user_had_emptied() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    fill_in_order(show(&mut app, shop.form())).key(Key::Backspace);
    assert!(is_red(&app, "Copies"));

    shop.draft.set(&app, Order::default());
    assert!(!is_red(app.settle(), "Copies") && app.shows(NO_NAME));

    // Here the model has nothing to empty, so only a request tells the field.
    fill(&mut app, "Name", " ").key(Key::Backspace);
    assert!(is_red(&app, "Name"));
    app.with_control(async move |cx| shop.draft.change_request(cx).await);
    assert!(!is_red(&app, "Name"));
}

#[test]
fn a_rule_spans_fields_follows_the_model_and_is_told_of_last() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let is_modest = |order: &Order| order.name == "Ada" || order.copies == Some(1);
    show(
        &mut app,
        shop.form()
            .valid_when(shop.draft, is_modest, "Only one each"),
    );
    assert!(app.shows(NO_NAME));

    fill_in_order(&mut app);
    assert!(is_enabled(&app, "Send"));

    shop.draft.change(&app, |order| order.name = "Bob".into());
    assert!(app.settle().shows("Only one each") && !is_enabled(&app, "Send"));
    assert_eq!(shop.sent_count(app.key(Key::Enter)), 0);
    assert_eq!(focus(&app).name, "Copies");
}

#[test]
fn hidden_and_disabled_fields_do_not_count() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let asks_name = model(&app, true);
    let asks_copies = model(&app, true);
    let name = Row::new()
        .with(shop.name())
        .visible_when(asks_name, |&asks| asks);
    let copies = shop.copies().enabled_when(asks_copies, |&asks| asks);
    let validity = model(&app, Validity::default());
    let form = Column::new().with(name).with(copies).with(shop.send());
    show(&mut app, form.as_form().validity(validity));
    assert_eq!(validity.get(&app).problem(), Some(NO_NAME));

    asks_name.set(&app, false);
    assert_eq!(validity.get(&app).problem(), Some(NO_COPIES));
    asks_copies.set(&app, false);
    assert!(validity.get(&app).is_valid() && is_enabled(app.settle(), "Send"));
    asks_name.set(&app, true);
    assert!(!is_enabled(app.settle(), "Send"));
}

#[test]
fn a_field_on_another_tab_counts_and_enter_goes_to_it() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let tabs = Tabs::new()
        .page("Who", Grid::new().labelled("Name", shop.name()))
        .page("What", Grid::new().labelled("Copies", shop.copies()));
    show(
        &mut app,
        Column::new().with(tabs).with(shop.send()).as_form(),
    );
    fill(&mut app, "Name", "Ada");
    assert!(!is_enabled(&app, "Send") && app.shows(NO_COPIES));

    app.key(Key::Enter);
    assert!(focus(&app).name == "Copies" && is_red(&app, "Copies"));
    assert_eq!(shop.sent_count(app.type_text("2").key(Key::Enter)), 1);
}

#[test]
fn the_button_keeps_its_own_conditions() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let is_open = model(&app, false);
    let send = shop.send().enabled_when(is_open, |&is_open| is_open);
    fill_in_order(show(&mut app, shop.fields().with(send).as_form()));
    assert!(!is_enabled(&app, "Send"));

    is_open.set(&app, true);
    assert!(is_enabled(app.settle(), "Send"));
    assert!(!is_enabled(app.type_text("x"), "Send"));
    is_open.changed(&app);
    assert!(!is_enabled(app.settle(), "Send"));
}

#[test]
fn keys_that_come_all_at_once_send_just_what_is_valid() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    show(&mut app, shop.form()).click("Name").burst(|app| {
        app.type_text("Ada").key(Key::Tab).type_text("3");
        app.key(Key::Enter).key(Key::Enter);
    });
    assert_eq!(shop.sent_count(&app), 1);
}

#[test]
fn fields_that_come_and_go_are_followed() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let rows = model(&app, Vec::<u8>::new());
    let fields = ForEachView::on(rows, Vec::clone, move |_| shop.name());
    show(
        &mut app,
        Column::new().with(fields).with(shop.send()).as_form(),
    );
    assert!(is_enabled(&app, "Send"));

    rows.set(&app, vec![1]);
    assert!(!is_enabled(app.settle(), "Send") && app.shows(NO_NAME));
    rows.set(&app, Vec::new());
    assert!(is_enabled(app.settle(), "Send") && !app.shows(NO_NAME));
}

#[test]
fn a_control_of_the_applications_own_takes_part() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let validity = model(&app, Validity::default());
    let form = Column::new().with(PlainView).with(shop.send()).as_form();
    show(&mut app, form.validity(validity).without_problem_line());
    assert_eq!(first::<GridView>(&app).sub_views().len(), 2);

    let problem = Problem::Unfinished("Sign here".into());
    report_problem(first::<PlainView>(&app).as_any(), Some(problem));
    assert!(!is_enabled(app.settle(), "Send") && !app.shows("Sign here"));
    assert_eq!(validity.get(&app).problem(), Some("Sign here"));

    report_problem(first::<PlainView>(&app).as_any(), None);
    assert!(is_enabled(app.settle(), "Send"));
}

#[test]
fn a_pane_is_accepted_first_and_may_break_a_rule() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let note = model(&app, String::new());
    let editor = pane(note).valid_when(note, |note| note.len() < 3, "Be brief");
    let form = Column::new()
        .with(editor.with_accessible_name("Note"))
        .with(shop.send());
    show(&mut app, form.as_form())
        .click("Note")
        .type_text("Hurry")
        .click("Send");
    assert!(app.shows("Be brief"));
    assert_eq!(shop.sent_count(&app), 0);
}

#[test]
fn a_form_leaves_nothing_behind() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    show(&mut app, PlainView);
    let before = app.ui().census();

    let form = shop.form().valid_when(shop.draft, |_| true, "Never");
    let form = app.top_view().add_sub_view(form, Frame::FULL).id().as_any();
    fill_in_order(app.settle());
    app.ui().view(form).release();
    let after = app.settle().ui().census();
    assert_eq!(
        (after.models, after.views, after.dependencies),
        (before.models, before.views, before.dependencies)
    );
}

#[test]
fn the_button_of_a_command_needs_both_that_and_the_form() {
    let mut app = Harness::new();
    let shop = Shop::new(&app);
    let send = Command::on(shop.sent, "Send", |sent| sent.push(Order::default()))
        .enabled_when(shop.sent, Vec::is_empty);
    let button = ButtonView::for_command(&send).by_default();
    show(&mut app, shop.fields().with(button).as_form());
    assert!(!is_enabled(&app, "Send"));

    fill_in_order(&mut app).key(Key::Enter).key(Key::Enter);
    assert_eq!(shop.sent_count(&app), 1);
    assert!(!is_enabled(app.type_text("0"), "Send"));
}
