//! The view tree: frames, insertion, display and damage.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::views::TreeError;

use crate::support::*;

const RED: Color = Color::hex(0xff0000);

fn box_of<V>(app: &Harness, view: ViewId<V>) -> Rect {
    app.ui().view(view).display_box()
}

#[test]
fn frames_follow_a_resize_and_keep_their_pixel_offsets() {
    let mut app = window();
    let quarter = add(&mut app, PlainView, Frame::rows(0.0, 0.25).inset(4));
    let corner = add(
        &mut app,
        PlainView,
        Frame::FULL.bottom_strip(20).right_strip(50),
    );
    let middle = add(&mut app, PlainView, Frame::centered((100, 40)));
    app.resize(600, 400);
    assert_eq!(box_of(&app, quarter), Rect::new(4, 4, 596, 96));
    assert_eq!(box_of(&app, corner), Rect::new(550, 380, 600, 400));
    assert_eq!(box_of(&app, middle), Rect::new(250, 180, 350, 220));
    assert_eq!(app.ui().view(quarter).window(), Rect::new(0, 0, 592, 92));
}

#[test]
fn a_frame_is_a_part_of_the_window_whatever_its_origin_scale_or_direction() {
    let app = window();
    let plot = app
        .top_view()
        .add_sub_view(PlainView, Frame::FULL)
        .set_window(Rect::new(-1, 1, 1, -1));
    assert_eq!(
        plot.add_sub_view(PlainView, Frame::new(0.5, 0.0, 1.0, 0.5).inset(10))
            .display_box(),
        Rect::new(210, 10, 390, 140)
    );
}

#[test]
fn a_window_with_no_size_fits_subviews_that_have_their_own() {
    let app = Harness::open(|ui| {
        let top = ui.top_view(ui.model(()), "stack");
        let first = top.add_sub_view(PlainView, Place::viewport(Rect::new(0, 0, 200, 30)));
        top.add_sub_view(
            ui.view(PlainView).set_window(Rect::new(0, 0, 150, 40)),
            Place::below(first),
        );
        top.open();
    });
    assert_eq!(app.top_view().display_box(), Rect::new(0, 0, 200, 70));
}

#[test]
fn a_label_that_has_its_preferred_size_grows_with_its_text() {
    let mut app = window();
    let word = app.ui().model("i");
    let label = add(&mut app, DisplayTextView::on(word), Place::AS_IT_IS);
    word.set(&app, "a good deal longer");
    app.settle();
    assert_eq!(
        box_of(&app, label).extent(),
        Font::default().measure("a good deal longer", None)
    );
    assert_no_stale_pixel(&app);
}

#[test]
fn a_refused_insertion_changes_nothing() {
    let app = window();
    let ui = app.ui();
    let top = app.top_view();
    let child = top.add_sub_view(PlainView, Frame::FULL);
    let grandchild = child.add_sub_view(PlainView, Frame::FULL);
    assert_eq!(
        grandchild.try_add_sub_view(child, Frame::FULL).err(),
        Some(TreeError::Cycle)
    );
    assert_eq!(
        child.try_add_sub_view(child, Frame::FULL).err(),
        Some(TreeError::Cycle)
    );
    assert_eq!(
        ui.view(PlainView).try_add_sub_view(top, Frame::FULL).err(),
        Some(TreeError::Open)
    );
    assert_eq!(
        top.try_add_sub_view(child, Place::below(grandchild)).err(),
        Some(TreeError::NoSuchSibling)
    );
    assert_eq!(
        top.with_all_sub_views().collect::<Vec<_>>(),
        [top, child.as_any(), grandchild.as_any()]
    );

    grandchild.release();
    assert_eq!(
        top.try_add_sub_view(grandchild, Frame::FULL).err(),
        Some(TreeError::Released)
    );
}

#[test]
fn a_tree_works_at_the_depth_limit_and_is_refused_beyond_it() {
    let mut app = window();
    let log = Log::default();
    let mut deepest = app.top_view();
    for _ in 1..ViewRef::MAX_DEPTH {
        deepest = deepest.add_sub_view(PlainView, Frame::FULL).as_any();
    }
    assert_eq!(
        deepest.try_add_sub_view(PlainView, Frame::FULL).err(),
        Some(TreeError::TooDeep)
    );

    deepest
        .set_inside_color(RED)
        .set_controller(Traced("deep", log.clone()));
    app.click((5, 5)).click_with(MouseButton::Blue, (5, 5));
    assert!(app.shows("close"));
    assert!(app.screenshot().color_at(399, 299) == Some(RED));
    assert_eq!(log.take(), ["deep starts", "deep red"]);
}

#[test]
fn a_change_of_geometry_unlocks_the_subtree() {
    let app = Harness::new();
    let parent = app
        .ui()
        .view(PlainView)
        .set_viewport(Rect::new(0, 0, 100, 100));
    let child = parent.add_sub_view(PlainView, Frame::FULL).lock();
    assert!(parent.is_locked());
    assert!(child.is_locked());

    parent.set_border(2);
    assert!(!child.is_locked());
    assert_eq!(child.display_box(), Rect::new(2, 2, 98, 98));
    assert!(!child.unlock().is_locked());
    assert!(parent.is_locked());
}

#[test]
fn display_is_border_then_view_then_subviews_each_clipped() {
    struct Flood;
    impl View for Flood {
        fn display_view(&self, _: ViewRef<'_>, canvas: &mut Canvas<'_>) {
            canvas.fill_rect(Rect::new(-50, -50, 50, 500), RED);
        }
    }
    let mut app = window();
    let view = app
        .top_view()
        .add_sub_view(Flood, Place::viewport(Rect::new(10, 10, 110, 110)));
    view.set_border(2).set_inside_color(Color::WHITE);
    view.add_sub_view(PlainView, Place::viewport(Rect::new(20, 0, 30, 500)))
        .set_inside_color(Color::hex(0x0000ff));
    let shot = app.settle().screenshot();
    let expected = [
        Theme::light().background,
        Color::BLACK,
        RED,
        Color::hex(0x0000ff),
        Color::WHITE,
    ];
    assert_eq!(
        [9, 11, 12, 35, 70].map(|x| shot.color_at(x, 50).unwrap()),
        expected
    );
    assert_eq!(shot.color_at(35, 109), Some(Color::BLACK));
}

#[test]
fn a_border_has_one_width_all_round_at_any_scale_factor() {
    for (scale, width) in [(1.0, 1), (1.25, 1), (1.5, 1), (2.0, 2)] {
        let mut app = window();
        app.top_view()
            .add_sub_view(PlainView, Place::viewport(Rect::new(13, 13, 54, 54)))
            .set_border(1);
        let shot = app.set_scale_factor(scale).screenshot();
        let black = (0..shot.width()).filter(|&x| shot.color_at(x, 40) == Some(Color::BLACK));
        assert_eq!(black.count(), 2 * width);
    }
}

#[test]
fn only_the_damage_is_repainted() {
    let mut app = window();
    let small = add(
        &mut app,
        PlainView,
        Place::viewport(Rect::new(10, 10, 30, 20)),
    );
    app.take_repainted_pixels();
    app.ui()
        .view(small)
        .invalidate()
        .invalidate_area(Rect::new(0, 0, 5, 5));
    app.settle();
    assert_eq!(app.take_repainted_pixels(), 200);

    app.move_to(small);
    assert_eq!(app.take_repainted_pixels(), 0);
}

#[test]
fn emphasis_follows_the_active_window_down_the_tree() {
    let mut app = window();
    let pane = add(&mut app, PlainView, Frame::FULL);
    app.ui().top_view(app.ui().model(()), "second").open();
    app.settle();
    assert!(!app.ui().view(pane).is_emphasized());

    app.switch_to("test");
    assert!(app.ui().view(pane).is_emphasized());
}

#[test]
fn the_default_controller_is_made_on_first_request_and_the_table_can_change_it() {
    let mut app = window();
    app.ui()
        .set_default_controller(|_: ViewId<PlainView>| NoController);
    let pane = add(&mut app, PlainView, Frame::FULL);
    assert_eq!(app.ui().view(pane).controller_name(), None);

    app.move_to(pane);
    assert_eq!(
        app.ui().view(pane).controller_name().unwrap(),
        "NoController"
    );
}

#[test]
fn setting_a_model_moves_the_registration_and_the_adaptors_follow() {
    let mut app = window();
    let first = app.ui().model(1);
    let second = app.ui().model(2);
    let label = add(&mut app, DisplayTextView::on(first), Frame::FULL);
    app.ui()
        .view(label)
        .set_model_and_controller(second, on_red(async move |cx| second.set(cx, 3)));
    app.settle().click("2");
    assert!(app.shows("3"));
    assert_eq!(first.dependents(&app).len(), 0);
    assert_eq!(second.dependents(&app).len(), 1);
}

#[test]
fn a_label_and_a_theme_can_change_while_the_window_is_open() {
    let mut app = window();
    TopView::of(app.top_view()).unwrap().label("renamed");
    Theme::dark().apply(&app);
    app.settle();
    assert_eq!(app.window_labels(), ["renamed"]);
    assert_eq!(
        app.screenshot().color_at(0, 0),
        Some(Theme::dark().background)
    );
}

#[test]
fn a_view_that_sorts_its_subviews_as_it_arranges_them_comes_to_rest() {
    struct Sorter(Vec<ViewId>);

    impl View for Sorter {
        fn arrange(&mut self, view: ViewRef<'_>) {
            view.reorder_sub_views(&self.0);
        }
    }

    let mut app = window();
    let first = app.ui().view(PlainView).id().as_any();
    let second = app.ui().view(PlainView).id().as_any();
    let sorter = add(&mut app, Sorter(vec![second, first]), Frame::FULL);
    app.ui().view(sorter).add_sub_view(first, Frame::FULL);
    app.ui().view(sorter).add_sub_view(second, Frame::FULL);

    assert_eq!(app.settle().next_wake_up(), None);
    let order: Vec<_> = app.ui().view(sorter).sub_views().map(ViewRef::id).collect();
    assert_eq!(order, [second, first]);
}
