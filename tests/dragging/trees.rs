//! Moving the nodes of a plain tree.

use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use smalltalk_mvc::dragging::NodeMove;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

#[derive(Debug)]
struct Node {
    name: &'static str,
    children: Vec<Node>,
}

impl Node {
    fn new<const N: usize>(name: &'static str, children: [Self; N]) -> Self {
        Self {
            name,
            children: children.into(),
        }
    }

    fn at(&self, path: &[usize]) -> &Self {
        path.iter().fold(self, |node, &index| &node.children[index])
    }

    fn reorder(&mut self, moved: &NodeMove) {
        moved.apply(&mut self.children, |node| &mut node.children);
    }

    /// Returns its children as text, with theirs in brackets.
    fn outline(&self) -> String {
        let text_of = |child: &Self| match child.children[..] {
            [] => child.name.into(),
            _ => format!("{}({})", child.name, child.outline()),
        };
        self.children
            .iter()
            .map(text_of)
            .collect::<Vec<_>>()
            .join(" ")
    }
}

/// Opens `a(b(c) d) e(f) g`, with all open but `e`.
fn open(ui: &Ui) -> Model<Node> {
    let leaf = |name| Node::new(name, []);
    let first = Node::new("a", [Node::new("b", [leaf("c")]), leaf("d")]);
    let root = ui.model(Node::new(
        "",
        [first, Node::new("e", [leaf("f")]), leaf("g")],
    ));
    let tree = TreeView::on(root, |root, path| root.at(path).children.len())
        .column("", |root, path| root.at(path).name)
        .reordering(Node::reorder);
    let tree = ui.view(tree);
    tree.perform(|tree, view| tree.open_to(view, &[vec![0, 0, 0]]));
    ui.top_view(root, "Tree")
        .size(300, 300)
        .content(tree)
        .open();
    root
}

#[test]
fn a_node_is_dropped_between_nodes_or_into_one() {
    let (mut app, root) = Harness::open_returning(open);
    drag_above(&mut app, "g", "d");
    assert_eq!(root.read(&app, Node::outline), "a(b(c) g d) e(f)");
    drag_below(&mut app, "d", "b");
    assert_eq!(root.read(&app, Node::outline), "a(b(d c) g) e(f)");
    drag(&mut app, "b", "e");
    assert_eq!(root.read(&app, Node::outline), "a(g) e(f b(d c))");
    assert_eq!(selected(&app), ["b"]);
    assert_eq!(
        app.texts(),
        words("a g e f b d c"),
        "what was open still is"
    );
}

#[test]
fn where_levels_end_the_pointer_picks_one() {
    let (mut app, root) = Harness::open_returning(open);
    let at_the_left = Point::new(row_area(&app, "d").left + 2.0, below(&app, "d").y);
    drag(&mut app, "g", at_the_left);
    assert_eq!(root.read(&app, Node::outline), "a(b(c) d) g e(f)");
    drag_below(&mut app, "g", "d");
    assert_eq!(root.read(&app, Node::outline), "a(b(c) d g) e(f)");
}

#[test]
fn a_node_never_goes_into_itself() {
    let (mut app, root) = Harness::open_returning(open);
    let places = [
        row_area(&app, "a").center(),
        row_area(&app, "c").center(),
        above(&app, "d"),
    ];
    for place in places {
        assert_eq!(carry(&mut app, "a", place).cursor(), Cursor::NotAllowed);
        app.release(MouseButton::Red);
    }
    assert_eq!(root.read(&app, Node::outline), "a(b(c) d) e(f) g");
}

#[test]
fn a_closed_node_opens_when_the_pointer_stays_on_it() {
    let (mut app, root) = Harness::open_returning(open);
    assert!(
        !carry(&mut app, "g", "e")
            .advance(Duration::from_millis(300))
            .shows("f")
    );
    assert!(app.advance(Duration::from_millis(400)).shows("f"));
    let gap = above(&app, "f");
    app.move_to(gap).release(MouseButton::Red);
    assert_eq!(root.read(&app, Node::outline), "a(b(c) d) e(g f)");
}

#[test]
fn keys_move_a_node_among_its_siblings_and_in_and_out() {
    let (mut app, root) = Harness::open_returning(open);
    app.click("g").key(alt(Key::Right));
    assert_eq!(root.read(&app, Node::outline), "a(b(c) d) e(f g)");
    assert_eq!(last_message(&app), "g moved to 2 of 2 in e");
    app.key(alt(Key::Up)).key(alt(Key::Up)).key(alt(Key::Right));
    assert_eq!(root.read(&app, Node::outline), "a(b(c) d) e(g f)");
    app.key(alt(Key::Left))
        .key(alt(Key::Left))
        .key(alt(Key::Up));
    assert_eq!(root.read(&app, Node::outline), "a(b(c) d) g e(f)");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 12,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_drag_loses_a_node_or_the_selection(
        drags in prop::collection::vec((0..7usize, 15.0..200.0, 10.0..220.0), 10),
    ) {
        let (mut app, root) = Harness::open_returning(open);
        for (row, x, y) in drags {
            let shown = app.texts();
            let name = &shown[row % shown.len()];
            drag(&mut app, name.as_str(), Point::new(x, y));

            let mut letters: Vec<_> = root.read(&app, Node::outline).chars().collect();
            letters.retain(char::is_ascii_lowercase);
            letters.sort_unstable();
            prop_assert_eq!(String::from_iter(letters), "abcdefg");
            prop_assert_eq!(selected(&app), [name.as_str()]);
        }
    }
}
