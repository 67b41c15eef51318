//! The owner of everything, and the only file that knows every layer.
//!
//! A layer calls only those below it. Where it must tell or ask one above, it declares a trait of
//! *hooks*, and the second half of this file connects each hook to the layer that serves it.

use std::rc::{Rc, Weak};

use mvc_graphics::{Canvas, Point, Rect};

use crate::base::{
    BoxFuture, DeferredCall, Faults, Globals, ObserverSlot, OwnConventions, UiId, ViewKey,
    install_panic_hook,
};
use crate::control::{Control, ControlHooks, Controllers};
use crate::diagnostics::Diagnostics;
use crate::dragging::Drops;
use crate::input::{FileDrag, Input, InputHooks};
use crate::model::{AnyModel, ModelHooks, Models};
use crate::scheduler::{Clock, Scheduler, SchedulerHooks};
use crate::view::{SurfaceId, ViewHooks, ViewRef, Views};
use crate::window::{DesktopWindow, Windows};

/// The one owner of all models, views and controllers.
///
/// Everything else is a `Copy` handle that is used together with a `Ui`. Where a function takes
/// `cx: impl AsRef<Ui>`, pass a `&Ui`, a [`Control`](crate::Control) or a
/// [`ViewRef`](crate::ViewRef), whichever is at hand.
///
/// ```
/// # use mvc_core::*;
/// fn make(ui: &Ui) -> (Model<u32>, ViewId<PlainView>) {
///     (ui.model(0), ui.view(PlainView).id())
/// }
/// ```
pub struct Ui {
    pub(crate) id: UiId,
    /// For tasks, which must own what they borrow from.
    pub(crate) this: Weak<Ui>,
    pub(crate) globals: Globals,
    pub(crate) conventions: OwnConventions,
    pub(crate) faults: Faults,
    pub(crate) observer: ObserverSlot,

    // One field for each layer that has state, from the ground up.
    pub(crate) scheduler: Scheduler,
    pub(crate) models: Models,
    pub(crate) views: Views,
    pub(crate) input: Input,
    pub(crate) controllers: Controllers,
    pub(crate) windows: Windows,
    pub(crate) drops: Drops,
    pub(crate) diagnostics: Diagnostics,
}

/// How many objects a [`Ui`] holds. Compare two to find a leak.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Census {
    /// Models that are not freed.
    pub models: usize,
    /// Views that are not freed.
    pub views: usize,
    /// Controllers that have been made and not freed.
    pub controllers: usize,
    /// Registrations of a dependent with a model.
    pub dependencies: usize,
    /// Tasks that have not ended.
    pub tasks: usize,
}

impl Ui {
    pub(crate) fn new(clock: Clock) -> Rc<Self> {
        install_panic_hook();
        let id = UiId::unique();
        Rc::new_cyclic(|this| Self {
            id,
            this: this.clone(),
            globals: Globals::default(),
            conventions: OwnConventions::new(id),
            faults: Faults::default(),
            observer: ObserverSlot::default(),
            scheduler: Scheduler::new(clock),
            models: Models::default(),
            views: Views::default(),
            input: Input::default(),
            controllers: Controllers::default(),
            windows: Windows::default(),
            drops: Drops::default(),
            diagnostics: Diagnostics::default(),
        })
    }

    /// Counts what is alive.
    pub fn census(&self) -> Census {
        Census {
            models: self.models.len(),
            views: self.views.len(),
            controllers: self.controllers.len(),
            dependencies: self.models.dependency_count(),
            tasks: self.scheduler.tasks.len(),
        }
    }
}

impl AsRef<Ui> for Ui {
    fn as_ref(&self) -> &Ui {
        self
    }
}

impl SchedulerHooks for Ui {
    fn round_ended(&self) {
        // A panic can end a loan without delivering what it held back.
        self.deliver_held_back();
        self.end_background_steps();
        self.tell_round_listeners();
        self.settle_layout();
    }

    fn round_was_idle(&self) -> bool {
        self.break_deadlock()
    }

    fn task_paused(&self) {
        self.free_released_views();
    }

    fn run_when_safe(&self, call: DeferredCall) {
        self.after_updates(call);
    }
}

impl ModelHooks for Ui {
    #[inline]
    fn updates_ended(&self) {
        self.free_released_views();
    }
}

impl ViewHooks for Ui {
    fn layout_changed(&self) {
        self.input.layout_changed();
    }

    fn damaged(&self, surface: SurfaceId, area: Rect) {
        self.spread_damage(surface, area);
        self.doubt_tooltip();
    }

    fn emphasis_changed(&self, view: ViewRef<'_>) {
        if let Some(holder) = view.keyboard_holder() {
            holder.tell_about_keyboard();
        }
        view.tell_about_activation();
    }

    fn leaving_tree(&self, view: ViewRef<'_>) {
        view.give_up_keyboard();
    }

    fn joining_tree(&self, view: ViewRef<'_>) {
        view.move_keyboard_to(None);
    }

    fn models_unused(&self, top: ViewRef<'_>, models: Vec<AnyModel>) {
        top.remember_used_models(models);
    }

    fn released(
        &self,
        view: ViewRef<'_>,
        top: ViewRef<'_>,
        models: Vec<AnyModel>,
    ) -> Vec<AnyModel> {
        view.leave_window(top, models)
    }

    fn freed(&self, view: ViewKey) {
        self.input.forget_view(view);
        self.controllers.forget_view(view);
        self.windows.forget_view(view);
        self.drops.forget_view(view);
    }

    fn is_on_desktop(&self, top: ViewRef<'_>) -> bool {
        top.desktop_window().is_some()
    }
}

impl InputHooks for Ui {
    fn wants_keyboard(&self, view: ViewRef<'_>) -> bool {
        view.controller_wants_keyboard()
    }

    fn keyboard_moved(&self, view: ViewRef<'_>) {
        view.tell_about_keyboard();
    }

    fn view_at(&self, surface: SurfaceId, point: Point) -> Option<ViewRef<'_>> {
        self.view_on(surface, point)
    }

    fn active_root<'ui>(&self, top: ViewRef<'ui>) -> Option<ViewRef<'ui>> {
        Some(top.as_screen()?.active_window()?.root_for_keys())
    }

    fn is_in_inactive_window(&self, view: ViewRef<'_>) -> bool {
        view.window_around()
            .is_some_and(DesktopWindow::is_another_active)
    }

    fn is_in_unscheduled_window(&self, view: ViewRef<'_>) -> bool {
        let on_desktop = view.window_around().map(DesktopWindow::top_view);
        on_desktop.unwrap_or(view.top_view()).is_unscheduled()
    }

    fn display_unseen(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.without_tracing(|| self.on_loan(|| view.display_on(canvas)));
    }

    fn view_chosen(&self, view: ViewRef<'_>) {
        if let Some(window) = view.window_around() {
            window.raise_and_activate();
        }
    }

    fn view_requested(&self, view: ViewRef<'_>) {
        if view.desktop_window().is_some() {
            view.activate_window();
        }
    }

    fn focus_changed(&self) {
        self.emphasize_active_window();
    }

    fn close_requested(&self, top: ViewRef<'_>) {
        top.answer_close_button();
    }

    fn files_dragged(&self, surface: SurfaceId, drag: FileDrag) {
        self.follow_file_drag(surface, drag);
    }
}

impl ControlHooks for Ui {
    fn desktop_manager_of<'ui>(&self, view: ViewRef<'ui>) -> Option<ViewRef<'ui>> {
        Some(view.window_around()?.screen().view())
    }

    fn chrome_of<'ui>(&self, top: ViewRef<'ui>) -> Option<ViewRef<'ui>> {
        let window = top.desktop_window()?;
        (window.top_view() == top).then(|| window.chrome())
    }

    fn surface_for_pop_ups(&self, view: ViewRef<'_>) -> Option<SurfaceId> {
        view.surface_around()
    }

    fn desktop_closing<'a>(&self, cx: Control<'a>) -> Option<BoxFuture<'a, ()>> {
        cx.view().as_screen()?;
        Some(Box::pin(cx.close_desktop()))
    }
}
