use std::cell::Cell;
use std::rc::Rc;

use mvc_controllers::{ActionMenu, EditCommand};
use mvc_core::{Control, Fault, Frame, Model, Point, Rect, TextStyle, Ui, ViewId};
use mvc_views::{
    ButtonView, DisplayTextView, StandardSystemView, Text, TextView, Theme, TopView, TopViews,
};

/// Faults in many places at once must not fill the screen.
const MOST_OPEN: usize = 4;
const MOST_FRAMES: usize = 40;
const LONGEST_MESSAGE: usize = 4000;
const SIZE: Point = Point::new(600.0, 320.0);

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

#[derive(Debug)]
struct Notifier {
    fault: Fault,
    report: Text,
    has_recurred: bool,
    has_proceeded: bool,
}

impl NotifierView {
    /// Opens a notifier on `fault`, whether or not one is open already.
    pub fn open(ui: &Ui, fault: Fault) -> TopView<'_> {
        open_window(ui, ui.model(Notifier::on(ui, fault)))
    }
}

impl Notifier {
    fn on(ui: &Ui, mut fault: Fault) -> Self {
        fault.message = TextView::mask_passwords(ui, fault.message);
        let message = &fault.message[..fault.message.floor_char_boundary(LONGEST_MESSAGE)];
        let place = fault
            .place()
            .map(|place| format!("\nat {place}"))
            .unwrap_or_default();
        let frames: String = fault
            .frames()
            .iter()
            .take(MOST_FRAMES)
            .map(|frame| format!("\n{frame}"))
            .collect();
        let report = Text::new()
            .with(message, TextStyle::PLAIN.bold())
            .with(&place, TextStyle::PLAIN);
        let report = if frames.is_empty() {
            report
        } else {
            report.with(&format!("\n{frames}"), TextStyle::PLAIN.size(12))
        };
        // A notifier can cover the view that failed, which then fails again just as it is closed.
        let has_recurred = fault.during.starts_with("Displaying");
        Self {
            fault,
            report,
            has_recurred,
            has_proceeded: false,
        }
    }

    fn advice(&self) -> &'static str {
        if self.has_recurred {
            "It keeps happening. Close stops these reports."
        } else {
            ""
        }
    }
}

fn open_window(ui: &Ui, notifier: Model<Notifier>) -> TopView<'_> {
    let heading = notifier.read(ui, |it| {
        format!("{} failed. The program goes on.", it.fault.during)
    });
    let menu = |_: &Notifier| {
        let menu = ActionMenu::new().command("proceed", async |it, cx| proceed(it, cx));
        menu.command("close", async |_, cx| close(cx))
            .line()
            .edit_items([EditCommand::Copy])
    };
    let report = TextView::on(notifier)
        .read_only_text(|it: &Notifier| it.report.clone())
        .menu(menu)
        .named("NotifierView");
    let top = ui
        .top_view(notifier, "Notifier")
        .size(SIZE.x, SIZE.y)
        .minimum_size(300, 160);
    let (inside, buttons) = (
        Frame::FULL.inset(12),
        Frame::FULL.inset(12).bottom_strip(32),
    );
    top.add_sub_view(
        DisplayTextView::new(heading).font(Theme::of(ui).font.bold()),
        inside.top_strip(36),
    );
    top.add_sub_view(report, inside.inset((0, 40, 0, 42)));
    top.add_sub_view(
        DisplayTextView::showing(notifier, Notifier::advice).quiet(),
        buttons.inset((0, 0, 200, 0)),
    );
    top.add_sub_view(
        ButtonView::new("Proceed", async move |cx| proceed(notifier, cx)),
        buttons.right_strip(192).left_strip(92),
    );
    top.add_sub_view(
        ButtonView::new("Close", async |cx| close(cx)),
        buttons.right_strip(92),
    );
    match place_on_desktop(ui) {
        Some(place) => top.position(place.left, place.top).open(),
        None => top.open(),
    }
}

/// Over the middle of the active window.
fn place_on_desktop(ui: &Ui) -> Option<Rect> {
    let screen = ui.screen()?;
    let middle = screen
        .active_window()
        .map_or(screen.bounds(), |window| window.bounds())
        .center();
    Some(Rect::from_extent(middle - SIZE * 0.5, SIZE).shifted_into(screen.bounds()))
}

fn proceed(notifier: Model<Notifier>, cx: Control<'_>) {
    notifier.change(cx, |it| it.has_proceeded = true);
    close(cx);
    cx.ui().redisplay_all();
}

fn close(cx: Control<'_>) {
    cx.view().top_view().release();
}

/// Decides which faults get a notifier.
#[derive(Default)]
pub(crate) struct Notifiers {
    open: Vec<OpenNotifier>,
    silenced: Vec<Fault>,
}

struct OpenNotifier {
    fault: Fault,
    window: ViewId<StandardSystemView>,
    /// Whether to keep quiet about the fault once the window has gone, and its model with it.
    silences: Rc<Cell<bool>>,
    model: Model<Notifier>,
}

/// A message often holds a number that differs each time, so a panic is known by its place.
fn is_same_kind(a: &Fault, b: &Fault) -> bool {
    a.during == b.during
        && a.place() == b.place()
        && (a.place().is_some() || a.message == b.message)
}

impl Notifiers {
    /// Answers whether a notifier opened or changed.
    pub(crate) fn notify(&mut self, ui: &Ui, fault: &Fault) -> bool {
        let closed = self
            .open
            .extract_if(.., |it| ui.view(it.window).is_released());
        self.silenced
            .extend(closed.filter(|it| it.silences.get()).map(|it| it.fault));
        if let Some(open) = self
            .open
            .iter()
            .find(|open| is_same_kind(&open.fault, fault))
        {
            return !open.silences.get()
                && open
                    .model
                    .try_change(ui, |it| it.has_recurred = true)
                    .is_ok();
        }
        let is_due = self.open.len() < MOST_OPEN
            && !self.silenced.iter().any(|known| is_same_kind(known, fault));
        self.open
            .extend(is_due.then(|| OpenNotifier::on(ui, fault)));
        is_due
    }
}

impl OpenNotifier {
    fn on(ui: &Ui, fault: &Fault) -> Self {
        let model = ui.model(Notifier::on(ui, fault.clone()));
        let silences = Rc::new(Cell::new(model.read(ui, |it| it.has_recurred)));
        let verdict = silences.clone();
        model.on_change(ui, move |ui, _| {
            verdict.set(model.read(ui, |it| it.has_recurred && !it.has_proceeded))
        });
        Self {
            fault: fault.clone(),
            window: open_window(ui, model).id(),
            silences,
            model,
        }
    }
}
