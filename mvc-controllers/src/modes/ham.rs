use mvc_core::{
    AnyView, Control, Controller, Frame, IntoView, Point, Stretch, Ui, View, ViewId, ViewRef,
};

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
    /// cursor leaves. What no mode takes goes to the controller above, so blue opens the window's
    /// menu.
    pub fn around_modes(mode: V) -> Self {
        Self {
            filling: mode,
            holds_polling: false,
        }
    }

    /// Shan's EHP: a polling view, for a mode. While the view wants control it has it, and no
    /// events are generated. What it passes up goes to the modes above.
    pub fn around_polling(view: V) -> Self {
        Self {
            filling: view,
            holds_polling: true,
        }
    }
}

impl<V: IntoView> IntoView for Ham<V> {
    type View = AnyView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_> {
        let filling = ui.view(self.filling);
        let stretch = filling.stretch();
        let ham = if self.holds_polling {
            ui.view(PollingHam(stretch)).as_any()
        } else {
            ui.view(ModesHam(stretch)).as_any()
        };
        ham.add_sub_view(filling, Frame::FULL);
        ham
    }
}

/// The ham of PHE, which is also its own controller. It has the stretch of its filling.
#[derive(Clone, Copy)]
pub(super) struct ModesHam(Stretch);

impl View for ModesHam {
    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        *self
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        size_of_filling(view)
    }

    fn stretch(&self) -> Stretch {
        self.0
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        follow_filling(view, &mut self.0);
    }
}

impl Controller for ModesHam {
    async fn control_loop(&self, cx: Control<'_>) {
        fetch_events(cx).await;
    }
}

/// The ham of EHP. The event-fetching loop knows it, and gives control to the view inside.
pub(super) struct PollingHam(Stretch);

impl View for PollingHam {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        size_of_filling(view)
    }

    fn stretch(&self) -> Stretch {
        self.0
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        follow_filling(view, &mut self.0);
    }
}

fn size_of_filling(ham: ViewRef<'_>) -> Point {
    ham.sub_views()
        .next()
        .map(ViewRef::preferred_size)
        .unwrap_or_default()
}

/// Has the ham laid out again, since its filling's size or stretch may have changed.
fn follow_filling(ham: ViewRef<'_>, stretch: &mut Stretch) {
    *stretch = ham
        .sub_views()
        .next()
        .map(ViewRef::stretch)
        .unwrap_or_default();
    ham.remeasure_quietly();
}
