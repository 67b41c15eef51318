use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

pub const SECOND: Duration = Duration::from_secs(1);

/// Collects what happens, in order.
#[derive(Clone, Default)]
pub struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    pub fn add(&self, entry: impl ToString) {
        self.0.borrow_mut().push(entry.to_string());
    }

    pub fn take(&self) -> Vec<String> {
        self.0.take()
    }

    /// A dependent that logs `name`.
    pub fn listener(&self, name: &'static str) -> impl FnMut(&Ui, &Update) + use<> {
        let log = self.clone();
        move |_, _| log.add(name)
    }
}

/// An empty window of 400 by 300.
pub fn window() -> Harness {
    Harness::open(|ui| _ = ui.top_view(ui.model(()), "test").size(400, 300).open())
}

pub fn add<I: IntoView>(app: &mut Harness, view: I, place: impl Into<Place>) -> ViewId<I::View> {
    let id = app.top_view().add_sub_view(view, place).id();
    app.settle();
    id
}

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

/// Logs the start and end of each turn, and each red press and key.
pub struct Traced(pub &'static str, pub Log);

impl Controller for Traced {
    fn control_initialize(&self, _: Control<'_>) {
        self.1.add(format!("{} starts", self.0));
    }

    fn control_terminate(&self, _: Control<'_>) {
        self.1.add(format!("{} ends", self.0));
    }

    async fn red_button_activity(&self, _: Control<'_>) {
        self.1.add(format!("{} red", self.0));
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if key.text.is_empty() {
            defaults::key_activity(self, cx, key).await
        } else {
            self.1.add(format!("{} {}", self.0, key.text))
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
