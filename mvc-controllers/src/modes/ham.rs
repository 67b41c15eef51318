//! The ham: the view that goes between a mode and a polling view.

use mvc_core::{AnyView, Control, Controller, Frame, IntoView, Point, Stretch, Ui, View, ViewRef};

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
///     let button = ButtonView::on(count, "+", |count| *count += 1);
///     mode.add_sub_view(Ham::around_polling(button), Frame::centered((80, 30)));
///     top.add_sub_view(Ham::around_modes(mode), Frame::FULL);
/// }
/// ```
#[must_use]
pub struct Ham<V> {
    filling: V,
    kind: FillingKind,
}

/// The kind of view that is inside a ham.
#[derive(Clone, Copy, PartialEq, Eq)]
enum FillingKind {
    Modes,
    Polling,
}

impl<V: IntoView> Ham<V> {
    /// Wraps a [`Mode`](super::Mode) or a [`RootMode`](super::RootMode), so that it can go in a
    /// polling view. Shan calls this sandwich PHE: polling, ham, event-driven.
    ///
    /// The ham's polling loop is also the modes' event-fetching loop, so control returns when the
    /// cursor leaves. What no mode takes goes to the controller above, so blue opens the window's
    /// menu.
    pub fn around_modes(mode: V) -> Self {
        Self {
            filling: mode,
            kind: FillingKind::Modes,
        }
    }

    /// Wraps a polling view, so that it can go in a mode. Shan calls this sandwich EHP.
    ///
    /// The view has control for as long as it wants it. Meanwhile the modes above get only what it
    /// passes up.
    pub fn around_polling(view: V) -> Self {
        Self {
            filling: view,
            kind: FillingKind::Polling,
        }
    }
}

impl<V: IntoView> IntoView for Ham<V> {
    type View = AnyView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_> {
        let filling = ui.view(self.filling);
        let ham = ui.view(HamView {
            kind: self.kind,
            stretch: filling.stretch(),
        });
        // A ham around a polling view needs no controller of its own: the event-fetching loop above
        // gives control straight to the filling.
        if self.kind == FillingKind::Modes {
            ham.set_controller(HamController);
        }
        ham.add_sub_view(filling, Frame::FULL);
        ham.as_any()
    }
}

/// The view of either kind of ham. It draws nothing, and is laid out as its filling would be.
struct HamView {
    kind: FillingKind,
    /// A copy of the filling's, since [`View::stretch`] has no way to reach a subview.
    stretch: Stretch,
}

impl View for HamView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        filling_of(view)
            .map(ViewRef::preferred_size)
            .unwrap_or_default()
    }

    fn stretch(&self) -> Stretch {
        self.stretch
    }

    /// Has the ham laid out again, since its filling's size or stretch may have changed.
    fn arrange(&mut self, view: ViewRef<'_>) {
        self.stretch = filling_of(view).map(ViewRef::stretch).unwrap_or_default();
        view.remeasure_quietly();
    }
}

/// Returns the view inside `ham`.
pub(super) fn filling_of(ham: ViewRef<'_>) -> Option<ViewRef<'_>> {
    ham.sub_views().next()
}

/// Whether `view` is a ham around a polling view.
pub(super) fn is_polling_ham(view: ViewRef<'_>) -> bool {
    view.of_type::<HamView>()
        .is_some_and(|ham| ham.read(|ham| ham.kind == FillingKind::Polling))
}

/// The controller of a ham around modes. Its control loop is their event-fetching loop, which Shan
/// calls *loop merging*.
pub(super) struct HamController;

impl Controller for HamController {
    async fn control_loop(&self, cx: Control<'_>) {
        fetch_events(cx).await;
    }
}
