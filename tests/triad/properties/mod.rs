//! Seeded property tests, over random trees and random input.

mod nesting;
mod release;
mod repaint;
mod routing;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

/// Returns a configuration that tries the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1983),
        failure_persistence: None,
        ..Config::default()
    }
}

/// One view of a random tree: which earlier view it goes in, and where. Siblings often overlap.
#[derive(Clone, Debug)]
struct Branch {
    parent: prop::sample::Index,
    frame: Frame,
    border: i32,
    /// Random bits, from which each test chooses the kind of view.
    kind: u8,
}

fn frames() -> impl Strategy<Value = Frame> {
    (0.0..0.6, 0.0..0.6, 0.2..0.9, 0.2..0.9)
        .prop_map(|(x, y, width, height)| Frame::new(x, y, x + width, y + height))
}

fn trees(most: usize) -> impl Strategy<Value = Vec<Branch>> {
    let branch = (any::<prop::sample::Index>(), frames(), 0..3, any::<u8>());
    let branch = branch.prop_map(|(parent, frame, border, kind)| Branch {
        parent,
        frame,
        border,
        kind,
    });
    prop::collection::vec(branch, 1..most)
}

/// Builds `tree` under `top`, and returns all the views, `top` first.
fn grow<'ui>(
    top: ViewRef<'ui>,
    tree: &[Branch],
    mut make: impl FnMut(usize, u8) -> ViewRef<'ui>,
) -> Vec<ViewId> {
    let mut views = vec![top];
    for branch in tree {
        let view = make(views.len(), branch.kind).set_border(branch.border);
        views.push(branch.parent.get(&views).add_sub_view(view, branch.frame));
    }
    views.into_iter().map(ViewRef::id).collect()
}

fn buttons() -> impl Strategy<Value = MouseButton> {
    prop_oneof![
        3 => Just(MouseButton::Red),
        1 => Just(MouseButton::Yellow),
        1 => Just(MouseButton::Blue),
    ]
}

/// Points in or just outside a window of 400 by 300.
fn points() -> impl Strategy<Value = Point> {
    (-10..410, -10..310).prop_map(Point::from)
}

#[derive(Clone, Debug)]
enum Input {
    Move(Point),
    Click(MouseButton, Point),
    /// With keys typed while the button is down.
    Drag(Point, Point, String),
    Key(char),
    Wheel(Point),
    Leave,
}

fn inputs() -> impl Strategy<Value = Input> {
    prop_oneof![
        2 => points().prop_map(Input::Move),
        4 => (buttons(), points()).prop_map(|(button, at)| Input::Click(button, at)),
        2 => (points(), points(), "[a-z]{0,2}")
            .prop_map(|(from, to, keys)| Input::Drag(from, to, keys)),
        4 => prop::char::range('a', 'z').prop_map(Input::Key),
        1 => points().prop_map(Input::Wheel),
        1 => Just(Input::Leave),
    ]
}

fn send(app: &mut Harness, input: &Input) {
    match input {
        Input::Move(to) => app.move_to(*to),
        Input::Click(button, at) => app.click_with(*button, *at),
        Input::Drag(from, to, keys) => app
            .move_to(*from)
            .press(MouseButton::Red)
            .move_to(*to)
            .type_text(keys)
            .release(MouseButton::Red),
        Input::Key(key) => app.key(*key),
        Input::Wheel(at) => app.move_to(*at).wheel(1),
        Input::Leave => app.leave(),
    };
}
