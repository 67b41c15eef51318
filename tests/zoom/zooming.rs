//! The scale of a zoomer: the wheel, keys, commands, fitting and sharing.

use smalltalk_mvc::accessibility::Role;
use smalltalk_mvc::commands::CommandMenu;

use crate::support::*;

/// Returns whether all of `area` is in `window`, and fills most of it in one direction.
fn just_fits(area: Rect, window: Rect) -> bool {
    let share = (area.width() / window.width()).max(area.height() / window.height());
    window.intersection(area) == area && share > 0.7
}

#[test]
fn the_wheel_with_control_zooms_about_the_pointer_up_to_the_limit() {
    in_each_hosting(|app| {
        let scene = Scene::open(app.ui());
        let pointer = scene.on_display(app.settle(), (120, 70));
        app.move_to(pointer).hold(Modifiers::CONTROL);
        for notches in [-3, 8, -100] {
            let before = scene.scale(app);
            app.wheel(notches);
            assert_eq!(scene.scale(app) > before, notches < 0);
            assert_near(scene.on_display(app, (120, 70)), pointer, 0.75);
        }
        assert_eq!(scene.scale(app), 64.0);
    });
}

#[test]
fn keys_and_commands_step_the_scale_about_the_middle() {
    let (mut app, scene) = Harness::open_returning(|ui| {
        let scene = Scene::new(ui);
        let bar = MenuBarView::new().commands("View", CommandMenu::zoom(scene.zoom));
        scene.show(ui, Column::new().with(bar).with(scene.zoomer()))
    });
    let middle = scene.window(&app).center();
    let plus = Keystroke::command('+').shifted();
    let steps = [
        (plus, 1.5),
        (Keystroke::command('='), 2.0),
        (Keystroke::command('0'), 1.0),
    ];
    for (key, scale) in steps {
        assert_eq!(scene.scale(app.key(key)), scale);
        assert_near(scene.window(&app).center(), middle, 1.0);
    }

    app.click("View").click("Zoom Out");
    assert!(
        app.description()
            .with_all_parts()
            .any(|part| { part.role == Role::ScrollArea && part.value == "75%" })
    );
    app.click("View").click("Zoom to Fit");
    assert!(just_fits(
        scene.board.read(&app, Board::extent),
        scene.window(&app)
    ));
    assert_eq!(scene.markers(&app), [None, None]);
}

#[test]
fn the_scale_and_the_top_left_survive_a_resize() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    app.key(Keystroke::command('9'));
    let scale = scene.scale(&app);
    let origin = scene.window(&app).origin();
    app.resize(700, 200);
    assert_eq!(scene.scale(&app), scale);
    assert_eq!(scene.window(&app).origin(), origin);
    assert_near(scene.window(&app).extent() * scale, (700, 200), 1e-6);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn it_starts_fitted_in_a_window_on_a_hidden_page_and_in_a_dialog() {
    in_each_hosting(|app| {
        let is_fitted = |app: &Harness, scene: Scene| {
            just_fits(scene.board.read(app, Board::extent), scene.window(app))
        };
        let [first, second, third] = [(); 3].map(|()| Scene::new(app.ui()));
        let ask = ButtonView::new("Ask", async move |cx| {
            Dialog::new("Here?")
                .start_up(cx, third.zoomer().fitted())
                .await;
        });
        let pages = Tabs::new()
            .page("First", first.zoomer().fitted())
            .page("Second", second.zoomer().fitted());
        first.show(app.ui(), Column::new().with(ask).with(pages));
        assert!(is_fitted(app.settle(), first));
        assert!(is_fitted(app.click("Second"), second));
        assert!(is_fitted(app.click("Ask"), third));

        let fitted = third.scale(app);
        assert!(third.scale(app.key(Keystroke::command('+'))) > fitted);
    });
}

#[test]
fn reveal_pans_as_little_as_it_can_and_fit_to_zooms() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    let mut ask = |request: fn(&mut Zoom, Rect), area| {
        scene.zoom.change(&app, |zoom| request(zoom, area));
        scene.window(app.settle())
    };
    assert_eq!(
        ask(Zoom::reveal, Rect::new(5, 5, 50, 50)),
        Rect::new(0, 0, 400, 300)
    );
    assert_eq!(
        ask(Zoom::reveal, Rect::new(500, 5, 600, 50)),
        Rect::new(216, 0, 616, 300)
    );
    assert_eq!(
        ask(Zoom::reveal, Rect::new(0, -90, 900, -80)),
        Rect::new(216, -106, 616, 194)
    );

    let detail = Rect::new(10, 10, 30, 20);
    let window = ask(Zoom::fit_to, detail);
    assert!(just_fits(detail, window));
    assert_eq!(ask(Zoom::fit_to, Rect::new(f64::NAN, 0, 1, 1)), window);
    assert_near(
        ask(Zoom::fit_to, Rect::default()).extent(),
        window.extent(),
        1e-9,
    );
}

#[test]
fn zoomers_that_share_a_zoom_have_one_scale_and_are_panned_apart() {
    let (mut app, [left, right]) = Harness::open_returning(|ui| {
        let left = Scene::new(ui);
        let right = Scene::on(ui, left.board, left.zoom);
        left.show(ui, Splitter::columns(left.zoomer(), right.zoomer()).at(0.3));
        [left, right]
    });
    let before = right.window(&app);
    app.move_to((20, 20)).wheel(1);
    assert!(left.window(&app).top > 0.0);
    assert_eq!(right.window(&app), before);

    app.hold(Modifiers::CONTROL).wheel(-2);
    assert_near(
        right.window(&app).extent() * left.scale(&app),
        before.extent(),
        0.01,
    );
    app.key(Keystroke::command('9'));
    assert_near(
        left.window(&app).center(),
        right.window(&app).center(),
        10.0,
    );
    assert_eq!((app.stale_pixel(), app.next_wake_up()), (None, None));
}

#[test]
fn a_view_keeps_its_own_window_as_the_extent_and_the_way_its_axes_run() {
    let (mut app, scene) = Harness::open_returning(|ui| {
        let scene = Scene::new(ui);
        ui.view(scene.content).set_window(Rect::new(0, 60, 100, 0));
        scene.show(ui, Zoomer::new(scene.content).fitted())
    });
    assert!(just_fits(
        Rect::new(0, 0, 100, 60),
        scene.window(&app).normalized()
    ));
    assert!(scene.on_display(&app, (0, 60)).y < scene.on_display(&app, (0, 0)).y);
    app.click((200, 150));
    assert_near(scene.pin(&app), (50, 30), 0.5);
}

#[test]
fn a_zoom_keeps_to_its_limits() {
    let mut zoom = Zoom::within(2.0..=5.0);
    assert!(zoom.can_zoom_in() && !zoom.can_zoom_out());
    zoom.set_scale(f64::NAN);
    let scales = [(); 4].map(|()| {
        zoom.zoom_in();
        zoom.scale()
    });
    assert_eq!(scales, [3.0, 4.0, 5.0, 5.0]);
    zoom.zoom_out();
    assert_eq!(zoom.to_string(), "400%");
    zoom.set_scale(-1.0);
    assert_eq!(zoom.scale(), 2.0);
}

#[test]
fn closing_its_window_frees_all_of_it() {
    let (mut app, _) = Harness::open_returning(Scene::open);
    let before = app.ui().census();
    Scene::open(app.ui());
    app.settle().key(Keystroke::command('+')).close_window();
    let after = app.ui().census();
    assert_eq!((after.models, after.views), (before.models, before.views));
}
