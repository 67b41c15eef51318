//! A tree of the items of a listing.

use crate::support::*;

#[derive(Clone, Debug, PartialEq)]
struct Node {
    id: u32,
    parent: Option<u32>,
    name: String,
}

fn node(id: u32, parent: Option<u32>, name: &str) -> Node {
    let name = name.into();
    Node { id, parent, name }
}

fn animals() -> Collection<Node> {
    Collection::from([
        node(3, Some(2), "wolf"),
        node(1, None, "mammals"),
        node(2, Some(1), "dogs"),
        node(4, Some(1), "cats"),
        node(5, None, "birds"),
        node(6, Some(5), "owl"),
    ])
}

fn open(app: &mut Harness, nodes: Collection<Node>) -> Model<Listing<Node>> {
    let nodes = app.ui().model(nodes);
    History::of(&*app, nodes);
    let rows = Listing::of(&*app, nodes, |node, query| query.is_in(&node.name));
    let tree = ListingTree::on(rows, |node| node.id, |node| node.parent)
        .column("Name", |node| node.name.clone())
        .sortable()
        .editable(|node, name| node.name = name)
        .running_total("Ids", |node| node.id);
    let content = Column::new()
        .with(FieldView::on(rows.filter_binding()).with_accessible_name("Filter"))
        .with(tree)
        .with(ButtonView::on(rows, "Remove", Listing::remove_selected));
    show(app, content);
    rows
}

#[test]
fn each_level_is_sorted_and_what_is_open_stays_so() {
    in_each_hosting(|app| {
        open(app, animals());
        app.click("mammals").key(Key::Right);
        assert_eq!(rows_read_out(app), ["mammals", "dogs", "cats", "birds"]);
        app.click("Name");
        assert_eq!(rows_read_out(app), ["birds", "mammals", "cats", "dogs"]);
        assert_eq!(described(app, Role::Row, "cats").parts[1].name, "16");

        app.multi_click(2, "cats")
            .type_text("seals")
            .key(Key::Enter);
        assert_eq!(rows_read_out(app), ["birds", "mammals", "dogs", "seals"]);
    });
}

#[test]
fn a_filter_keeps_the_ancestors_of_what_matches_and_opens_them() {
    let mut app = Harness::new();
    open(&mut app, animals());
    fill(&mut app, "Filter", "W");
    assert_eq!(
        rows_read_out(&app),
        ["mammals", "dogs", "wolf", "birds", "owl"]
    );
    app.type_text("o");
    assert_eq!(rows_read_out(&app), ["mammals", "dogs", "wolf"]);
    app.type_text("x");
    assert!(rows_read_out(&app).is_empty());
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn removing_takes_the_descendants_and_undo_brings_them_back() {
    let mut app = Harness::new();
    let rows = open(&mut app, animals());
    app.click("mammals").click("Remove");
    assert_eq!(rows.read(&app, |rows| rows.items().len()), 2);
    app.key(command('z'));
    assert_eq!(rows.read(&app, |rows| rows.items().clone()), animals());
    assert_eq!(
        described(&app, Role::Row, "mammals").is_selected,
        Some(true)
    );
}

#[test]
fn the_tree_opens_to_an_item_that_is_added_or_given_another_parent() {
    let mut app = Harness::new();
    let rows = open(&mut app, animals());
    rows.change(&app, |rows| rows.add(node(7, Some(2), "fox")));
    assert!(app.settle().shows("fox"));
    rows.change(&app, |rows| {
        rows.change_selected(|node| node.parent = Some(6));
    });
    assert_eq!(described(app.settle(), Role::Row, "fox").depth, Some(2));
    assert!(app.shows("owl"));
}

#[test]
fn an_open_node_stays_open_under_another_parent_and_back_again() {
    let mut app = Harness::new();
    let rows = open(&mut app, animals());
    app.click("mammals").key(Key::Right);
    app.click("dogs").key(Key::Right).click("mammals");
    let mammals = ["mammals", "dogs", "wolf", "cats"];

    rows.change(&app, |rows| {
        rows.change_selected(|node| node.parent = Some(5));
    });
    assert_eq!(rows_read_out(app.settle())[1..5], mammals);
    app.key(command('z'));
    assert_eq!(rows_read_out(&app)[..4], mammals);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn an_open_node_is_open_again_after_a_filter_or_an_undone_removal() {
    let mut app = Harness::new();
    open(&mut app, animals());
    app.click("mammals").key(Key::Right);
    app.click("dogs").key(Key::Right).click("birds");
    let before = ["mammals", "dogs", "wolf", "cats", "birds"];

    fill(&mut app, "Filter", "x").key(Key::Backspace);
    assert_eq!(rows_read_out(&app), before);
    app.click("mammals").click("Remove").key(command('z'));
    assert_eq!(rows_read_out(&app), before);

    // One that the user has closed since stays closed.
    app.click("dogs").key(Key::Left).click("birds");
    fill(&mut app, "Filter", "x").key(Key::Backspace);
    assert_eq!(rows_read_out(&app), ["mammals", "dogs", "cats", "birds"]);
}

#[test]
fn orphans_and_cycles_still_show() {
    let mut app = Harness::new();
    let nodes = [
        node(1, Some(99), "orphan"),
        node(2, Some(2), "itself"),
        node(3, Some(4), "hen"),
        node(4, Some(3), "egg"),
    ];
    open(&mut app, nodes.into());
    app.click("hen").key(Key::Right);
    assert_eq!(rows_read_out(&app), ["orphan", "itself", "hen", "egg"]);
}
