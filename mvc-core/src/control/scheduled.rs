//! The controllers that a control manager chooses among.

use std::fmt;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::{ControlHooks, Controller, ControllerRef};
use crate::Ui;
use crate::base::{Observation, ViewKey};
use crate::view::ViewRef;

/// The views whose controllers one manager asks, in the order of asking.
type Schedule = IndexSet<ViewKey, FxBuildHasher>;

/// The schedule of each control manager, by the manager's view.
#[derive(Default)]
pub(super) struct Schedules(FxHashMap<ViewKey, Schedule>);

impl Schedules {
    pub(super) fn forget_view(&mut self, view: ViewKey) {
        self.0.remove(&view);
        for schedule in self.0.values_mut() {
            schedule.shift_remove(&view);
        }
    }
}

/// The state of one *control manager*: the controllers that it asks, in order, and the one of them
/// that has control. This is Smalltalk's `ScheduledControllers`.
///
/// A control manager is a [`Controller`] whose next level is these, and not subviews. One manages
/// the native windows, in order of opening. Each project of a desktop has its own, which asks its
/// windows from the front. Opening a window schedules its top view's controller, and closing it
/// unschedules that.
///
/// ```
/// # use mvc_core::*;
/// /// Leaves `main` showing, but deaf to input, for as long as `palette` is open.
/// fn lock_while_open(main: ViewRef<'_>, palette: ViewRef<'_>) {
///     main.scheduled_controllers().unschedule(main);
///     let main = main.id();
///     palette.on_release(move |ui| {
///         let main = ui.view(main);
///         main.scheduled_controllers().schedule(main);
///     });
/// }
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct ScheduledControllers<'ui> {
    pub(super) manager: ViewRef<'ui>,
}

/// Looking.
impl<'ui> ScheduledControllers<'ui> {
    /// Returns the controllers, in the order in which they are asked. On a desktop the background's
    /// comes last, and is always there.
    pub fn controllers(self) -> Vec<ControllerRef<'ui>> {
        self.views()
            .into_iter()
            .filter(|view| !view.is_aside())
            .map(ControllerRef::of)
            .collect()
    }

    /// Returns the one that has control, if any has. A window's label and edges count as its own.
    pub fn active_controller(self) -> Option<ControllerRef<'ui>> {
        let is_active = |controller: &ControllerRef<'_>| {
            with_chrome(controller.view()).any(ViewRef::has_control)
        };
        self.controllers().into_iter().find(is_active)
    }

    /// Returns whether the controller of `view` is among them.
    pub fn is_scheduled<V>(self, view: ViewRef<'_, V>) -> bool {
        self.views().iter().any(|&scheduled| scheduled == view)
    }

    /// Returns the view whose controller is the manager. Outside a desktop it shows nowhere.
    pub fn manager_view(self) -> ViewRef<'ui> {
        self.manager
    }

    /// Returns the scheduled views that have not been released, and then the manager's subviews.
    fn views(self) -> SmallVec<[ViewRef<'ui>; 4]> {
        let schedules = self.manager.ui.controllers.schedules.borrow();
        let keys = schedules.0.get(&self.manager.key).into_iter().flatten();
        keys.map(|&key| self.manager.other(key))
            .filter(|view| !view.is_released())
            .chain(self.manager.sub_views().rev())
            .collect()
    }
}

/// Scheduling.
impl ScheduledControllers<'_> {
    /// Has the controller of `view` asked before all others, whether or not it was scheduled. The
    /// view need not be in a window. On a desktop, a window that opens or comes to the front later
    /// is asked before it.
    pub fn schedule<V>(self, view: ViewRef<'_, V>) {
        let view = self.manager.ui.view(view).as_any();
        // Only the outermost manager may ask another, so that none can come to ask itself.
        let root = self.manager.ui.root_manager();
        let is_manager = ScheduledControllers::managed_by(view).is_some();
        let may_be_asked = !is_manager || (self.manager == root && view != root);
        if may_be_asked && !view.is_released() {
            self.change(|schedule| schedule.shift_insert(0, view.key));
        }
    }

    /// Stops asking the controller of `view`. Its window stays as it is and follows its models, but
    /// takes no more input, and a click does not bring it to the front. It can still be closed from
    /// outside, and [take a turn](ViewRef::take_turn).
    ///
    /// An activity that is under way in it goes on to its end, and so does a drag, a menu or a
    /// prompt.
    pub fn unschedule<V>(self, view: ViewRef<'_, V>) {
        let view = self.manager.ui.view(view).as_any();
        if self.change(|schedule| schedule.shift_remove(&view.key)) == Some(true) {
            // Control climbs to the top for a requested turn, and so leaves the window.
            self.manager.take_next_turn(async |_| {});
        }
    }

    /// Makes `manager` the control manager, in place of the stock one. It takes over before the
    /// next input, or once any drag, menu or prompt has ended. The schedule stays. A desktop's
    /// projects each have their own manager, so set it after the desktop has opened.
    ///
    /// With the defaults alone, a controller is a working manager. Override `key_activity` for the
    /// keys that no window takes, or `control_to_next_level` to choose who gets control:
    ///
    /// ```
    /// # use mvc_core::*;
    /// /// Gives control to one window only.
    /// struct Kiosk { window: ViewId }
    ///
    /// impl Controller for Kiosk {
    ///     async fn control_to_next_level(&self, cx: Control<'_>) {
    ///         let scheduled = cx.view().scheduled_controllers();
    ///         let found = scheduled.search_for_active_controller(|top| top.id() == self.window);
    ///         if let Some(controller) = found {
    ///             controller.start_up().await;
    ///         }
    ///     }
    /// }
    ///
    /// fn lock_down(ui: &Ui, window: ViewId) {
    ///     ui.scheduled_controllers().set_manager(Kiosk { window });
    /// }
    /// ```
    ///
    /// Leave `control_loop` to its default, which also runs the turns that are
    /// [asked for](ViewRef::take_turn). Closing a window is one of those.
    pub fn set_manager(self, manager: impl Controller) {
        self.manager.take_next_turn(async |cx| {
            cx.view().set_controller(manager);
        });
    }

    /// Lends the schedule to `change`. That can move control, so it counts as a new state.
    fn change<R>(self, change: impl FnOnce(&mut Schedule) -> R) -> Option<R> {
        let ui = self.manager.ui;
        let result = ui
            .controllers
            .schedules
            .borrow_mut()
            .0
            .get_mut(&self.manager.key)
            .map(change);
        ui.input.renew_state();
        ui.notify(Observation::Changed);
        result
    }
}

/// What a control manager asks.
impl<'ui> ScheduledControllers<'ui> {
    /// Asks each controller in order whether it wants control, and returns the first that does. One
    /// is passed over if `may_be_active` is false of its view.
    ///
    /// On a desktop a window's label and edges are asked just after it, so the result can be their
    /// controller.
    pub fn search_for_active_controller(
        self,
        may_be_active: impl Fn(ViewRef<'ui>) -> bool,
    ) -> Option<ControllerRef<'ui>> {
        self.views()
            .into_iter()
            // The tracer is always asked, since it is how one finds what is wrong with a manager.
            .filter(|&view| may_be_active(view) || view.is_aside())
            .flat_map(with_chrome)
            .map(ControllerRef::of)
            .find(|controller| controller.is_control_wanted())
    }
}

// What the framework does with a schedule.
impl<'ui> ScheduledControllers<'ui> {
    /// Makes the controller of `manager` a control manager, with nothing scheduled.
    pub(crate) fn create(manager: ViewRef<'ui>) -> Self {
        manager.make_manager();
        let mut schedules = manager.ui.controllers.schedules.borrow_mut();
        schedules.0.insert(manager.key, Schedule::default());
        Self { manager }
    }

    /// Returns the schedule of `manager`, if its controller is a control manager.
    pub(crate) fn managed_by(manager: ViewRef<'ui>) -> Option<Self> {
        manager.standing().is_manager.then_some(Self { manager })
    }

    /// Returns whether input that is meant for `target` comes through this manager.
    pub(super) fn covers(self, target: Option<ViewRef<'_>>) -> bool {
        if self.manager == self.manager.ui.root_manager() {
            return true;
        }
        let surface = self.manager.surface();
        surface.is_some() && target.is_some_and(|target| target.surface() == surface)
    }

    /// Has the controller of `view` asked after all others.
    pub(crate) fn schedule_last(self, view: ViewRef<'_>) {
        self.change(|schedule| {
            schedule.shift_remove(&view.key);
            schedule.insert(view.key);
        });
    }

    /// Puts `new` in the place of `old`, if that is scheduled.
    pub(crate) fn substitute(self, old: ViewRef<'_>, new: ViewRef<'_>) {
        self.change(|schedule| {
            if let Some((index, _)) = schedule.shift_remove_full(&old.key) {
                schedule.insert_before(index, new.key);
            }
        });
    }
}

/// Returns `view`, and then its chrome if it is a window on a desktop.
fn with_chrome(view: ViewRef<'_>) -> impl Iterator<Item = ViewRef<'_>> {
    std::iter::once(view).chain(ControlHooks::chrome_of(view.ui, view))
}

impl fmt::Debug for ScheduledControllers<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ScheduledControllers")
            .field("controllers", &self.controllers())
            .field("active_controller", &self.active_controller())
            .finish()
    }
}

/// The control manager.
impl<'ui, V> ViewRef<'ui, V> {
    /// Returns the schedule of the control manager that this view's window is under or, for a
    /// manager's own view, that manager's.
    pub fn scheduled_controllers(self) -> ScheduledControllers<'ui> {
        let view = self.as_any();
        ScheduledControllers::managed_by(view.top_view()).unwrap_or_else(|| {
            let manager = view.control_manager().unwrap_or(self.ui.root_manager());
            ScheduledControllers { manager }
        })
    }
}

impl ViewRef<'_> {
    /// Returns whether this is the top view of a window that has been unscheduled.
    pub(crate) fn is_unscheduled(self) -> bool {
        let Some(manager) = self.control_manager() else {
            return false;
        };
        let schedules = self.ui.controllers.schedules.borrow();
        let schedule = schedules.0.get(&manager.key);
        schedule.is_some_and(|schedule| !schedule.contains(&self.key))
    }

    /// Returns the view of the manager that this view's window is under, if it is in a window.
    pub(super) fn control_manager(self) -> Option<Self> {
        let on_desktop = ControlHooks::desktop_manager_of(self.ui, self);
        on_desktop.or_else(|| self.is_open().then(|| self.ui.root_manager()))
    }
}

impl Ui {
    /// Returns the schedule of the outermost control manager, which has the native windows.
    pub(crate) fn native_schedule(&self) -> ScheduledControllers<'_> {
        ScheduledControllers {
            manager: self.root_manager(),
        }
    }
}
