use std::time::Duration;

use crate::support::*;

#[inline(never)]
fn boil_dry() {
    panic!("the kettle is empty");
}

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
            let report = {
                app.click("boil");
                text_of(app, views(app)[0])
            };
            let mut lines = report.lines().filter(|line| !line.is_empty());
            assert_eq!(lines.next(), Some("the kettle is empty"));
            assert!(
                lines.next().unwrap().contains("notifier.rs:7:5"),
                "{report}"
            );
            assert!(lines.next().unwrap().contains("boil_dry"), "{report}");
            assert_eq!(app.click(dismiss).window_labels(), ["w"]);
        }
        assert_eq!(
            (
                text_of(app.click("unsaved").key(Key::End).key('!'), pane),
                app.take_faults().len()
            ),
            ("unsaved!".into(), 1)
        );
    });
}

#[test]
fn a_panic_on_another_thread_keeps_its_own_place() {
    let mut app = Harness::open(|ui| _ = ui.fork(async |_| on_thread(boil_dry).await));
    let fault = app
        .wait_until(|app| notifiers(app) == 1)
        .take_faults()
        .remove(0);
    assert!(
        fault.place().unwrap().ends_with("notifier.rs:7:5")
            && fault.frames()[0].contains("boil_dry")
    );
}

#[test]
fn a_view_that_panics_at_each_repaint_makes_one_notifier_which_can_be_closed() {
    in_each_hosting(|app| {
        let top = workspace(app, "w", "", (100, 100));
        let cracked = app.ui().view(top).add_sub_view(Cracked, Frame::FULL).id();
        let repaint_often = |app: &mut Harness| {
            (0..20).for_each(|_| {
                _ = app
                    .advance(Duration::from_secs(1))
                    .ui()
                    .view(cracked)
                    .invalidate()
            });
            notifiers(app.settle())
        };
        assert_eq!(repaint_often(app), 1);
        assert_eq!(repaint_often(app.click("Proceed")), 1);
        assert_eq!(repaint_often(app.click("Close")), 0);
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
    (0..50).for_each(|n| app.ui().report(Fault::new("Counting", n.to_string())));
    assert_eq!((app.settle().take_faults().len(), notifiers(&app)), (50, 4));
}

#[test]
fn a_notifier_that_covers_the_view_that_failed_can_be_closed() {
    let mut app = desktop(Theme::light());
    let top = workspace(&mut app, "w", "", (300, 250));
    app.ui().view(top).add_sub_view(Cracked, Frame::FULL);
    assert_eq!(app.settle().click("Close").window_labels(), ["w"]);
    assert!(!app.take_faults().is_empty());
}
