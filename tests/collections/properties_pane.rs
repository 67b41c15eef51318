//! Controls on the fields of the selected item, and on the draft.

use smalltalk_mvc::commands::Command;
use smalltalk_mvc::input::MouseButton::Red;

use crate::support::*;

const CONTROLS: [(Role, &str); 5] = [
    (Role::Field, "Name"),
    (Role::Field, "Count"),
    (Role::Slider, "Level"),
    (Role::DropDown, "Shelf"),
    (Role::CheckBox, "Sold"),
];

fn pane(rows: Model<Listing<Part>>) -> impl IntoView {
    let count = || rows.selected_field(|part| &mut part.count);
    let shelf = rows.selected_field(|part| &mut part.shelf);
    let name = FieldView::on(rows.selected_field(|part| &mut part.name))
        .validate(|name| name.chars().next().ok_or("Give a name."));
    let form = Grid::new()
        .labelled("Name", name)
        .labelled("Count", FieldView::on(count()).required("Give a count."))
        .labelled("Level", SliderView::on(count(), 0..=200))
        .labelled("Shelf", DropDownView::on(shelf, [("Low", 1), ("High", 2)]))
        .with(CheckBoxView::on(
            rows.selected_field(|part| &mut part.is_sold),
            "Sold",
        ));
    let table = ListingTable::on(rows).column("", |part| format!("- {}", part.name));
    Row::new().with(table.sorted()).with(form)
}

fn open(app: &mut Harness) -> Store {
    let store = Store::new(app);
    show(app, pane(store.rows));
    store
}

fn disabled(app: &Harness) -> [bool; 5] {
    CONTROLS.map(|(role, name)| described(app, role, name).is_disabled)
}

fn field(app: &Harness, name: &str) -> String {
    described(app, Role::Field, name).value
}

#[test]
fn each_control_is_empty_and_disabled_unless_just_one_item_is_selected() {
    in_each_hosting(|app| {
        let store = open(app);
        assert_eq!(disabled(app), [true; 5]);
        assert!(!described(app, Role::Field, "Name").is_invalid);
        assert!(!described(app, Role::Field, "Count").is_invalid);

        app.click("- nut").click("Sold");
        assert_eq!(disabled(app), [false; 5]);
        assert_eq!([field(app, "Name"), field(app, "Count")], ["nut", "30"]);
        assert!(store.part(app, "nut").is_sold && app.shows("Low"));

        app.click("- nut").key(command('a'));
        assert_eq!(disabled(app), [true; 5]);
        assert_eq!([field(app, "Name"), field(app, "Count")], ["", ""]);
        assert_eq!(
            described(app, Role::CheckBox, "Sold").is_checked,
            Some(false)
        );
        assert!(!app.shows("Low"));
    });
}

#[test]
fn a_subject_and_a_test_of_the_application_must_both_enable_a_control() {
    let mut app = Harness::new();
    let store = Store::new(&app);
    let is_open = app.ui().model(false);
    let sold = CheckBoxView::on(store.rows.selected_field(|part| &mut part.is_sold), "Sold");
    show(&mut app, sold.enabled_when(is_open, bool::clone));
    let is_disabled = |app: &Harness| described(app, Role::CheckBox, "Sold").is_disabled;

    store.select(&app, "nut");
    assert!(is_disabled(&app));
    is_open.set(&app, true);
    assert!(!is_disabled(&app));
    store.rows.perform(&app, Listing::deselect).unwrap();
    assert!(is_disabled(&app));
}

#[test]
fn a_command_on_a_field_is_disabled_while_no_item_is_selected() {
    let mut app = Harness::new();
    let store = Store::new(&app);
    let sell = Command::toggling("Sell", store.rows.selected_field(|part| &mut part.is_sold));
    show(&mut app, ButtonView::for_command(&sell));
    assert!(described(&app, Role::Button, "Sell").is_disabled);

    store.select(&app, "nut");
    app.settle().click("Sell");
    assert!(store.part(&app, "nut").is_sold);
}

#[test]
fn with_no_selection_the_binding_has_no_value_and_refuses_one() {
    let app = Harness::new();
    let count = Store::new(&app).rows.selected_field(|part| &mut part.count);
    assert_eq!(count.try_get(&app), None);
    assert_eq!(
        count.set(&app, 1).unwrap_err().to_string(),
        "Nothing is selected."
    );
}

#[test]
fn typing_stays_with_its_item_as_that_is_sorted_away_and_stops_matching_the_filter() {
    let mut app = Harness::new();
    let store = open(&mut app);
    store.filter(&app, "l");
    fill(app.settle().click("- Bolt"), "Name", "screw");
    assert_eq!(store.shown(&app), ["Nail", "screw"]);
    assert_eq!(store.stored(&app), ["nut", "screw", "washer", "Nail"]);

    app.key(command('z'));
    assert_eq!(store.parts.get(&app), four_parts());
    app.key(command('y'));
    store.filter(&app, "l");
    assert_eq!(store.shown(&app), ["Nail"]);
}

#[test]
fn refused_text_does_not_follow_the_selection_to_an_item_with_the_same_value() {
    let mut app = Harness::new();
    let store = open(&mut app);
    fill(app.click("- Bolt"), "Count", "x");
    store.select(&app, "Nail");
    assert_eq!(field(app.settle(), "Count"), "4");
    app.key(command('z')).key(Key::Enter);
    assert_eq!(store.parts.get(&app), four_parts());
}

#[test]
fn keys_for_an_item_that_has_gone_reach_no_other() {
    let mut app = Harness::new();
    let store = open(&mut app);
    fill(app.click("- Bolt"), "Count", "8");
    store
        .parts
        .change(&app, |parts| parts.retain(|part| part.name != "Bolt"));
    let left = store.parts.get(&app);
    app.settle().type_text("9");
    assert_eq!(store.parts.get(&app), left);
    assert_eq!(disabled(&app), [true; 5]);
}

#[test]
fn a_drag_or_an_open_drop_down_does_not_reach_an_item_that_is_selected_meanwhile() {
    let mut app = Harness::new();
    let store = open(&mut app);
    let slider = described(&app, Role::Slider, "Level").area.unwrap();
    app.click("- nut").move_to(slider.center()).press(Red);
    store.select(&app, "Nail");
    app.move_to((slider.right, slider.top)).release(Red);
    assert_ne!(store.part(&app, "nut").count, 30);

    app.click("Low");
    store.select(&app, "Bolt");
    app.settle().click("High");
    assert_eq!(store.part(&app, "Nail"), part("Nail", 4));
    assert_eq!(store.part(&app, "Bolt"), part("Bolt", 4));
}

#[test]
fn a_value_that_the_source_refuses_stays_in_its_field() {
    let mut app = Harness::new();
    let mut store = Store::new(&app);
    store.rows = Listing::all(&app, strict(store.parts));
    fill(
        show(&mut app, pane(store.rows)).click("- nut"),
        "Count",
        "501",
    );
    assert!(described(&app, Role::Field, "Count").is_invalid);
    assert_eq!(field(&app, "Count"), "501");
    assert_eq!(store.part(&app, "nut").count, 50);
}

#[test]
fn the_draft_follows_the_selection_and_changes_nothing_until_it_is_applied() {
    let mut app = Harness::new();
    let store = Store::new(&app);
    let rows = store.rows;
    let form = Grid::new()
        .with(SelectionInListView::showing(rows, |part| {
            format!("- {}", part.name)
        }))
        .labelled(
            "Name",
            FieldView::on(rows.draft_field(|part| &mut part.name)),
        )
        .with(ButtonView::on(rows, "Apply", Listing::apply_draft));
    show(&mut app, form).click("Apply");
    assert!(app.shows("Select one item."));

    fill(app.key(Key::Enter).click("- nut"), "Name", "cap");
    store.filter(&app, "t");
    assert_eq!(field(app.settle(), "Name"), "cap");
    assert!(!store.history.read(&app, History::can_undo));

    app.click("Apply");
    assert_eq!(store.part(&app, "cap").count, 30);
    app.key(command('z'));
    assert_eq!(field(&app, "Name"), "nut");
    fill(&mut app, "Name", "lid").click("- Bolt");
    assert_eq!(field(&app, "Name"), "Bolt");
}

/// Opens a field on the name of the draft, and a button that applies that.
fn show_draft(app: &mut Harness) -> Store {
    let store = Store::new(app);
    let name = FieldView::on(store.rows.draft_field(|part| &mut part.name));
    let apply = ButtonView::on(store.rows, "Apply", Listing::apply_draft);
    show(app, Grid::new().labelled("Name", name).with(apply));
    store
}

#[test]
fn a_draft_is_not_applied_to_the_item_that_an_undo_selects() {
    let mut app = Harness::new();
    let store = show_draft(&mut app);
    let before = store.stored(&app);
    store.select(&app, "Bolt");
    store.rows.change(&app, Listing::remove_selected);
    store.select(&app, "nut");
    fill(app.settle(), "Name", "cap");

    store.history.undo(&app).unwrap();
    assert_eq!(field(app.settle(), "Name"), "Bolt");
    app.click("Apply");
    assert_eq!(store.stored(&app), before);
}

#[test]
fn a_draft_waits_while_the_filter_hides_its_item() {
    let mut app = Harness::new();
    let store = show_draft(&mut app);
    store.select(&app, "nut");
    fill(app.settle(), "Name", "cap");
    store.filter(&app, "Bolt");
    assert_eq!(field(app.settle(), "Name"), "");
    store.filter(&app, "");
    assert_eq!(field(app.settle(), "Name"), "cap");
}

#[test]
fn a_draft_keeps_what_has_changed_meanwhile_in_other_fields() {
    let mut app = Harness::new();
    let store = show_draft(&mut app);
    store.select(&app, "nut");
    fill(app.settle(), "Name", "cap");
    let recount = |rows: &mut Listing<Part>| rows.change_selected(|part| part.count = 77);
    store.rows.change(&app, recount);
    app.settle().click("Apply");
    assert_eq!(store.part(&app, "cap").count, 77);
}
