use mvc_core::{Control, Controller, Frame, IntoView, Point, Ui, View, ViewRef};

use super::dispatch::fetch_events;

/// The invisible layer of a *sandwich*, which lets one kind of view live inside the other with no
/// change to either. Add it where the view would have gone.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn mix(top: TopView<'_>, handler: impl EventHandler, count: Model<i32>) {
///     let mode = top.ui().view(Mode::new(PlainView, handler));
///     mode.add_sub_view(Ham::around_polling(ButtonView::on(count, "+", |n| *n += 1)), Frame::centered((80, 30)));
///     top.add_sub_view(Ham::around_modes(mode), Frame::FULL);
/// }
/// ```
#[must_use]
pub struct Ham<V> {
    filling: V,
    holds_polling: bool,
}

impl<V: IntoView> Ham<V> {
    /// Shan's PHE: a [`Mode`](super::Mode) or a [`RootMode`](super::RootMode), for a polling view.
    /// The ham's polling loop is also the modes' event-fetching loop, so control returns when the
    /// cursor leaves. What no mode takes goes to the controller above, so blue opens the window's menu.
    pub fn around_modes(mode: V) -> Self {
        Self { filling: mode, holds_polling: false }
    }

    /// Shan's EHP: a polling view, for a mode. While the view wants control it has it, and no
    /// events are generated. What it passes up goes to the modes above.
    pub fn around_polling(view: V) -> Self {
        Self { filling: view, holds_polling: true }
    }
}

impl<V: IntoView> IntoView for Ham<V> {
    type View = HamView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, HamView> {
        let ham = ui.view(HamView);
        ham.add_sub_view(self.filling, Frame::FULL);
        if self.holds_polling { ham.set_controller(ToPolling) } else { ham.set_controller(MergedLoop) }
    }
}

/// The view of a [`Ham`]. Its one subview fills it.
#[derive(Debug)]
#[non_exhaustive]
pub struct HamView;

impl View for HamView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        view.sub_views().next().map(ViewRef::preferred_size).unwrap_or_default()
    }
}

/// The controller of the ham in PHE.
pub(super) struct MergedLoop;

impl Controller for MergedLoop {
    async fn control_loop(&self, cx: Control<'_>) {
        fetch_events(cx).await;
    }
}

/// The controller of the ham in EHP. Its turn is just the turn of the view inside.
pub(super) struct ToPolling;

impl Controller for ToPolling {
    async fn start_up(&self, cx: Control<'_>) {
        self.control_to_next_level(cx).await;
    }
}
