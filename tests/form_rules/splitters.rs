//! Splitters whose sides have sizes and limits, or are hidden.

use smalltalk_mvc::layout::{DividerPlace, Sizable, SplitterView};

use crate::support::*;

fn window_of(splitter: Splitter<'_>) -> Harness {
    let mut app = Harness::new();
    let top = app.ui().top_view(app.ui().model(()), "test");
    top.size(400, 300)
        .minimum_size(1, 1)
        .content(splitter)
        .open();
    app.settle();
    app
}

/// Returns the boxes of the two views.
fn sides(app: &Harness) -> [Rect; 2] {
    let parts: Vec<_> = first::<SplitterView>(app).sub_views().collect();
    [parts[0], parts[2]].map(ViewRef::display_box)
}

fn widths(app: &Harness) -> [f64; 2] {
    sides(app).map(Rect::width)
}

fn place(app: &Harness) -> Model<DividerPlace> {
    first::<SplitterView>(app).read(SplitterView::place)
}

fn drag_divider(app: &mut Harness, by: f64) -> &mut Harness {
    let from = area(app, Role::Splitter, "Divider").center();
    app.drag(from, from + Point::new(by, 0.0))
}

#[test]
fn a_side_keeps_its_size_through_a_resize_and_after_a_drag() {
    let mut app = window_of(Splitter::columns(PlainView, PlainView).first_size(100));
    assert_eq!(widths(&app), [100.0, 292.0]);
    assert_eq!(widths(app.resize(600, 300)), [100.0, 492.0]);
    assert_eq!(widths(drag_divider(&mut app, 50.0)), [150.0, 442.0]);
    assert_eq!(widths(app.resize(400, 300)), [150.0, 242.0]);
    assert_eq!(widths(app.key(Key::Left)), [134.0, 258.0]);
    assert_eq!(app.stale_pixel(), None);
    assert_eq!(app.next_wake_up(), None);
}

#[test]
fn the_second_of_two_rows_keeps_its_size() {
    let mut app = window_of(Splitter::rows(PlainView, PlainView).second_size(80));
    assert_eq!(sides(&app).map(Rect::height), [212.0, 80.0]);
    assert_eq!(sides(app.resize(400, 500)).map(Rect::height), [412.0, 80.0]);
}

#[test]
fn a_side_gives_way_in_a_small_window_and_gets_its_size_back() {
    let mut app =
        window_of(Splitter::columns(PlainView, PlainView.with_width(150..)).first_size(200));
    assert_eq!(widths(app.resize(258, 300)), [100.0, 150.0]);
    assert_eq!(place(&app).get(&app), DividerPlace::FirstSize(200.0));
    assert_eq!(widths(app.resize(500, 300)), [200.0, 292.0]);
}

#[test]
fn a_drag_and_a_resize_stop_at_the_limits() {
    let mut app = window_of(Splitter::columns(
        PlainView.with_width(120..=250),
        PlainView,
    ));
    assert_eq!(widths(drag_divider(&mut app, 150.0))[0], 250.0);
    assert_eq!(widths(app.resize(800, 300))[0], 250.0);
    assert_eq!(widths(drag_divider(&mut app, -240.0))[0], 120.0);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn it_closes_up_round_a_hidden_side_and_opens_where_it_was() {
    let mut app = window_of(Splitter::columns(PlainView, PlainView).first_size(100));
    drag_divider(&mut app, 20.0);
    for (hidden, other) in [(0, 1), (2, 0)] {
        let side = first::<SplitterView>(&app)
            .sub_views()
            .nth(hidden)
            .unwrap()
            .id();
        app.ui().view(side).set_visible(false);
        assert_eq!(widths(app.settle())[other], 400.0);
        assert!(app.described(Role::Splitter, "Divider").is_none());

        app.ui().view(side).set_visible(true);
        assert_eq!(widths(app.settle()), [120.0, 272.0]);
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn the_place_is_a_model_that_is_set_and_heard_and_goes_with_the_splitter() {
    let mut app = window_of(Splitter::columns(PlainView, PlainView));
    let place = place(&app);
    let heard = model(&app, Vec::new());
    place.on_change(&app, move |ui, _| {
        heard.change(ui, |heard| heard.push(place.get(ui)));
    });

    drag_divider(&mut app, 100.0).resize(800, 300);
    assert_eq!(heard.get(&app), [DividerPlace::Fraction(0.75)]);

    place.set(&app, DividerPlace::SecondSize(92.0));
    assert_eq!(widths(app.settle()), [700.0, 92.0]);

    place.set(&app, DividerPlace::FirstSize(1e9));
    assert_eq!(widths(app.settle()), [764.0, 28.0]);

    place.set(&app, DividerPlace::FirstSize(f64::NAN));
    assert_eq!(widths(app.settle()), [28.0, 764.0]);

    app.close_window();
    assert!(!place.is_alive(&app));
}

#[test]
fn it_would_like_a_sides_size_within_that_sides_limits() {
    let app = Harness::new();
    let main = || PlainView.with_preferred_size(200, 100);
    let width_of = |splitter| app.ui().view::<Splitter<'_>>(splitter).preferred_size().x;
    assert_eq!(
        width_of(Splitter::columns(PlainView, main()).first_size(50)),
        258.0
    );

    let limited = Splitter::columns(PlainView.with_width(120..), main()).first_size(50);
    assert_eq!(width_of(limited), 328.0);
}
