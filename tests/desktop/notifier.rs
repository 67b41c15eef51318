//! The notifier that a panic opens.

use std::time::Duration;

use crate::support::*;

#[inline(never)]
fn boil_dry() {
    panic!("the kettle is empty");
}

/// The line and column of the panic above.
const BOIL_DRY_PLACE: &str = "notifier.rs:9:5";

struct Cracked;

impl View for Cracked {
    fn display_view(&self, view: ViewRef<'_>, _: &mut Canvas<'_>) {
        panic!("cracked at {:?}", view.ui().now());
    }
}

fn notifiers(app: &Harness) -> usize {
    app.window_labels()
        .iter()
        .filter(|label| *label == "Notifier")
        .count()
}

#[test]
fn a_panic_shows_its_message_place_and_frames_and_unsaved_text_survives() {
    in_each_hosting(|app| {
        let top = workspace(app, "w", "", (100, 100));
        let pane = views::<TextView>(app)[0];
        app.ui().view(top).add_sub_view(
            ButtonView::new("boil", async |_| boil_dry()),
            Frame::FULL.bottom_strip(30),
        );
        app.type_text("unsaved");
        for dismiss in ["Proceed", "Close", "Proceed"] {
            app.click("boil");
            let report = text_of(app, views(app)[0]);
            let mut lines = report.lines().filter(|line| !line.is_empty());
            assert_eq!(lines.next(), Some("the kettle is empty"));
            assert!(lines.next().unwrap().contains(BOIL_DRY_PLACE), "{report}");
            assert!(lines.next().unwrap().contains("boil_dry"), "{report}");

            app.click(dismiss);
            assert_eq!(app.window_labels(), ["w"]);
        }
        app.click("unsaved").key(Key::End).key('!');
        assert_eq!(text_of(app, pane), "unsaved!");
        assert_eq!(app.take_faults().len(), 1);
    });
}

#[test]
fn a_panic_on_another_thread_keeps_its_own_place() {
    let mut app = Harness::open(|ui| {
        ui.fork(async |_| on_thread(boil_dry).await);
    });
    let fault = app
        .wait_until(|app| notifiers(app) == 1)
        .take_faults()
        .remove(0);
    assert!(fault.place().unwrap().ends_with(BOIL_DRY_PLACE));
    assert!(fault.frames()[0].contains("boil_dry"));
}

#[test]
fn a_view_that_panics_at_each_repaint_makes_one_notifier_which_can_be_closed() {
    in_each_hosting(|app| {
        let top = workspace(app, "w", "", (100, 100));
        let cracked = app.ui().view(top).add_sub_view(Cracked, Frame::FULL).id();
        let repaint_often = |app: &mut Harness| {
            for _ in 0..20 {
                app.advance(Duration::from_secs(1))
                    .ui()
                    .view(cracked)
                    .invalidate();
            }
            notifiers(app.settle())
        };
        assert_eq!(repaint_often(app), 1);

        app.click("Proceed");
        assert_eq!(repaint_often(app), 1);

        app.click("Close");
        assert_eq!(repaint_often(app), 0);

        app.ui().view(cracked).release();
        assert!(
            app.take_faults()
                .iter()
                .all(|fault| fault.during == "Displaying Cracked")
        );
    });
}

#[test]
fn many_different_faults_do_not_fill_the_screen() {
    let mut app = desktop(Theme::light());
    for n in 0..50 {
        app.ui().report(Fault::new("Counting", n.to_string()));
    }
    app.settle();
    assert_eq!(app.take_faults().len(), 50);
    assert_eq!(notifiers(&app), 4);
}

#[test]
fn a_notifier_that_covers_the_view_that_failed_can_be_closed() {
    let mut app = desktop(Theme::light());
    let top = workspace(&mut app, "w", "", (300, 250));
    app.ui().view(top).add_sub_view(Cracked, Frame::FULL);
    app.settle().click("Close");
    assert_eq!(app.window_labels(), ["w"]);
    assert!(!app.take_faults().is_empty());
}
