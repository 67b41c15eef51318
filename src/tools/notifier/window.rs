//! The window of a notifier.

use mvc_controllers::{ActionMenu, EditCommand};
use mvc_core::{Control, Fault, Frame, Model, Point, Rect, Ui, tr, tr_in, tr_with};
use mvc_views::kit::Spacing;
use mvc_views::{ButtonView, DisplayTextView, TextView, Theme, TopView, TopViews};

use super::model::Notifier;

const SIZE: Point = Point::new(600.0, 320.0);
const MARGIN: f64 = Spacing::LARGE;
const HEADING_HEIGHT: f64 = 36.0;
const BUTTON_SIZE: Point = Point::new(92.0, 32.0);
const BUTTON_GAP: f64 = Spacing::MEDIUM;

/// The window that reports a [`Fault`]: its message, its place and the frames that led there. The
/// host opens one for each panic in a controller, a view, an update or a task, and the rest of the
/// program goes on. [`Ui::report`] has one opened for a fault of your own.
///
/// What failed has been unwound, and cannot be resumed. *Proceed* displays everything again, and
/// reports the fault afresh if it recurs. *Close* also stops reports of a fault that recurred while
/// its notifier was open, and of any in displaying a view.
#[derive(Debug)]
#[non_exhaustive]
pub struct NotifierView;

impl NotifierView {
    /// Opens a notifier on `fault`, whether or not one is open already.
    pub fn open(ui: &Ui, fault: Fault) -> TopView<'_> {
        open_window(ui, ui.model(Notifier::on(ui, fault)))
    }
}

/// Lays out and opens the window: a heading, the report, and a row of advice and buttons.
pub(super) fn open_window(ui: &Ui, notifier: Model<Notifier>) -> TopView<'_> {
    let heading = notifier.read(ui, |notifier| {
        tr_with(
            "{activity} failed. The program goes on.",
            &[("activity", &notifier.fault.during)],
        )
    });
    let heading = DisplayTextView::new(heading).font(Theme::of(ui).font.bold());
    let report = TextView::on(notifier)
        .read_only_text(|notifier: &Notifier| notifier.report.clone())
        .menu(report_menu)
        .named("NotifierView");
    let advice = DisplayTextView::showing(notifier, Notifier::advice).quiet();
    let proceed_button = ButtonView::new(tr("Proceed"), async move |cx| proceed(notifier, cx));
    let close_button = ButtonView::new(tr("Close"), async |cx| close(cx));

    let inside = Frame::FULL.inset(MARGIN);
    let middle = inside.inset((0, HEADING_HEIGHT + 4.0, 0, BUTTON_SIZE.y + 10.0));
    let bottom_row = inside.bottom_strip(BUTTON_SIZE.y);
    let buttons_width = 2.0 * BUTTON_SIZE.x + BUTTON_GAP;
    let buttons = bottom_row.right_strip(buttons_width);

    let mut top = ui
        .top_view(notifier, tr("Notifier"))
        .size(SIZE.x, SIZE.y)
        .minimum_size(300, 160);
    top.add_sub_view(heading, inside.top_strip(HEADING_HEIGHT));
    top.add_sub_view(report, middle);
    top.add_sub_view(
        advice,
        bottom_row.inset((0, 0, buttons_width + BUTTON_GAP, 0)),
    );
    top.add_sub_view(proceed_button, buttons.left_strip(BUTTON_SIZE.x));
    top.add_sub_view(close_button, bottom_row.right_strip(BUTTON_SIZE.x));

    if let Some(place) = place_on_desktop(ui) {
        top = top.position(place.left, place.top);
    }
    top.open()
}

fn report_menu(_: &Notifier) -> ActionMenu<Notifier> {
    ActionMenu::new()
        .command(tr("proceed"), async |notifier, cx| proceed(notifier, cx))
        .command(tr_in("window", "close"), async |_, cx| close(cx))
        .line()
        .edit_items([EditCommand::Copy])
        .capitalized()
}

/// Returns where a notifier goes if there is a desktop: over the middle of the active window.
fn place_on_desktop(ui: &Ui) -> Option<Rect> {
    let screen = ui.screen()?;
    let behind = match screen.active_window() {
        Some(window) => window.bounds(),
        None => screen.bounds(),
    };
    let centered = Rect::from_extent(behind.center() - SIZE * 0.5, SIZE);
    Some(centered.shifted_into(screen.bounds()))
}

/// Closes the notifier without silencing its fault, and displays everything again.
fn proceed(notifier: Model<Notifier>, cx: Control<'_>) {
    notifier.change(cx, |notifier| notifier.has_proceeded = true);
    close(cx);
    cx.ui().redisplay_all();
}

fn close(cx: Control<'_>) {
    cx.view().top_view().release();
}
