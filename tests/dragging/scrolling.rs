//! Views that scroll while a payload is held near their edge.

use std::ops::Range;
use std::time::Duration;

use smalltalk_mvc::controllers::ScrollController;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

const NEAR_BOTTOM: (i32, i32) = (200, 195);
const NEAR_TOP: (i32, i32) = (200, 5);

/// A scrolling view of an application's own.
struct Tall {
    scrolled: f64,
}

impl View for Tall {
    fn default_controller(&self, id: ViewId<Self>) -> impl Controller {
        ScrollController::new(id)
    }
}

impl Scrollable for Tall {
    fn visible_part(&self, _: ViewRef<'_>) -> Range<f64> {
        self.scrolled / 1000.0..(self.scrolled + 200.0) / 1000.0
    }

    fn scroll_by(&mut self, _: ViewRef<'_>, pixels: f64) {
        self.scrolled = (self.scrolled + pixels).clamp(0.0, 800.0);
    }

    fn scroll_to(&mut self, _: ViewRef<'_>, fraction: f64) {
        self.scrolled = fraction * 800.0;
    }
}

fn check_scrolling<I: IntoView<View: Scrollable>>(make: impl FnOnce(&Ui) -> I) {
    let (mut app, pane) = Harness::open_returning(|ui| {
        let top = ui.top_view(ui.model(()), "Scroll").size(300, 200);
        top.add_sub_view(coin_source(ui), Frame::FULL.left_strip(100));
        let pane = top.add_sub_view(make(ui), Frame::FULL.inset((100, 0, 0, 0)));
        top.open();
        pane.id()
    });
    let part = |app: &Harness| {
        app.ui()
            .view(pane)
            .perform(|pane, view| pane.visible_part(view))
    };

    carry(&mut app, "Coins", NEAR_BOTTOM).advance(Duration::from_millis(100));
    assert_eq!(
        part(&app).start,
        0.0,
        "passing over an edge does not scroll"
    );
    app.advance(Duration::from_secs(5));
    assert_eq!(part(&app).end, 1.0);
    assert_eq!(app.next_wake_up(), None);
    assert_eq!(app.stale_pixel(), None);

    app.move_to((200, 100)).advance(Duration::from_secs(1));
    assert_eq!(part(&app).end, 1.0);
    assert!(part(app.wheel(-1)).end < 1.0);

    // A pointer that keeps moving scrolls too.
    let before = part(&app).start;
    for step in 0..40 {
        app.move_to((NEAR_TOP.0 + step % 2, NEAR_TOP.1))
            .advance(Duration::from_millis(8));
    }
    assert!(part(&app).start < before);
}

#[test]
fn a_list_scrolls() {
    check_scrolling(|ui| SelectionInListView::on(ui.model(())).rows(|()| 25, |(), row| row));
}

#[test]
fn a_table_scrolls() {
    check_scrolling(|ui| TableView::on(ui.model(()), |()| 20).column("Row", |(), row| row));
}

#[test]
fn a_scroller_scrolls() {
    check_scrolling(|_| Scroller::around(PlainView.with_preferred_size(50, 500)));
}

#[test]
fn a_scrollable_view_of_ones_own_scrolls() {
    check_scrolling(|_| Tall { scrolled: 0.0 });
}
