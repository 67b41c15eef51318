//! Windows, controllers and a log that several test programs share.

use std::cell::RefCell;
use std::fmt::Display;
use std::rc::Rc;
use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

pub const SECOND: Duration = Duration::from_secs(1);

/// Collects what happens, in order.
#[derive(Clone, Default)]
pub struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    pub fn add(&self, entry: impl Display) {
        self.0.borrow_mut().push(entry.to_string());
    }

    pub fn take(&self) -> Vec<String> {
        self.0.take()
    }

    /// Returns a dependent that logs `name`.
    pub fn listener(&self, name: &'static str) -> impl FnMut(&Ui, &Update) + use<> {
        let log = self.clone();
        move |_, _| log.add(name)
    }
}

/// Opens an empty window of 400 by 300.
pub fn window() -> Harness {
    Harness::open(|ui| {
        ui.top_view(ui.model(()), "test").size(400, 300).open();
    })
}

/// Adds `view` to the present window, and settles.
pub fn add<I: IntoView>(app: &mut Harness, view: I, place: impl Into<Place>) -> ViewId<I::View> {
    let id = app.top_view().add_sub_view(view, place).id();
    app.settle();
    id
}

/// Adds a plain view with `controller` to the present window, and settles.
pub fn add_pane(app: &mut Harness, place: impl Into<Place>, controller: impl Controller) -> ViewId {
    let id = app
        .top_view()
        .add_sub_view(PlainView, place)
        .set_controller(controller)
        .as_any()
        .id();
    app.settle();
    id
}

/// A controller whose red button activity is a closure.
pub struct OnRed<F>(F);

pub fn on_red<F: AsyncFn(Control<'_>) + 'static>(activity: F) -> OnRed<F> {
    OnRed(activity)
}

impl<F: AsyncFn(Control<'_>) + 'static> Controller for OnRed<F> {
    async fn red_button_activity(&self, cx: Control<'_>) {
        self.0(cx).await;
    }
}

/// Logs, under its name, the start and end of each turn, and each red press and key.
pub struct Traced(pub &'static str, pub Log);

impl Traced {
    fn note(&self, what: &str) {
        let Self(name, log) = self;
        log.add(format!("{name} {what}"));
    }
}

impl Controller for Traced {
    fn control_initialize(&self, _: Control<'_>) {
        self.note("starts");
    }

    fn control_terminate(&self, _: Control<'_>) {
        self.note("ends");
    }

    async fn red_button_activity(&self, _: Control<'_>) {
        self.note("red");
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if key.text.is_empty() {
            defaults::key_activity(self, cx, key).await;
        } else {
            self.note(&key.text);
        }
    }

    fn wants_keyboard(&self) -> bool {
        true
    }
}

#[track_caller]
pub fn assert_no_stale_pixel(app: &Harness) {
    assert_eq!(app.stale_pixel(), None);
}
