use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::sync::atomic::{AtomicU32, Ordering};

use rustc_hash::FxHashMap;
use slotmap::SlotMap;

use crate::control::Vetoes;
use crate::desktop::Desktop;
use crate::fault::{Fault, install_hook};
use crate::input::Input;
use crate::inspection::Watchers;
use crate::mistakes::Mistakes;
use crate::model::{Delivery, Loans, ModelEntry, ModelKey};
use crate::runtime::{Surface, SurfaceId, Windows};
use crate::scheduler::{Clock, Scheduler};
use crate::trace::Tracing;
use crate::view::{ControllerTable, Node, Remains, ViewKey};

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
    pub(crate) models: RefCell<SlotMap<ModelKey, ModelEntry>>,
    pub(crate) delivery: Delivery,
    pub(crate) loans: Loans,
    pub(crate) views: RefCell<SlotMap<ViewKey, Node>>,
    pub(crate) remains: RefCell<Vec<Remains>>,
    /// Views whose preferred size was needed while they were lent out.
    pub(crate) unmeasured: RefCell<Vec<ViewKey>>,
    pub(crate) unarranged: RefCell<Vec<ViewKey>>,
    pub(crate) default_controllers: RefCell<ControllerTable>,
    pub(crate) surfaces: RefCell<SlotMap<SurfaceId, Surface>>,
    pub(crate) windows: Windows,
    pub(crate) desktop: RefCell<Desktop>,
    pub(crate) watchers: Watchers,
    pub(crate) input: Input,
    pub(crate) vetoes: Vetoes,
    pub(crate) scheduler: Scheduler,
    pub(crate) tracing: Tracing,
    pub(crate) mistakes: Mistakes,
    pub(crate) faults: RefCell<Vec<Fault>>,
    globals: RefCell<FxHashMap<TypeId, Rc<dyn Any>>>,
}

/// Slot maps cannot tell their keys apart, so each handle also carries this.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct UiId(u32);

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
        static NEXT_ID: AtomicU32 = AtomicU32::new(0);
        install_hook();
        Rc::new_cyclic(|this| Self {
            this: this.clone(),
            id: UiId(NEXT_ID.fetch_add(1, Ordering::Relaxed)),
            models: RefCell::default(),
            delivery: Delivery::default(),
            loans: Loans::default(),
            views: RefCell::default(),
            remains: RefCell::default(),
            unmeasured: RefCell::default(),
            unarranged: RefCell::default(),
            default_controllers: RefCell::default(),
            surfaces: RefCell::default(),
            windows: Windows::default(),
            desktop: RefCell::default(),
            watchers: Watchers::default(),
            input: Input::default(),
            vetoes: Vetoes::default(),
            scheduler: Scheduler::new(clock),
            tracing: Tracing::default(),
            mistakes: Mistakes::default(),
            faults: RefCell::default(),
            globals: RefCell::default(),
        })
    }

    /// A copy of the value of type `T` that the whole program shares, such as the theme.
    pub fn global<T: Clone + Default + 'static>(&self) -> T {
        let stored = self.globals.borrow().get(&TypeId::of::<T>()).cloned();
        stored
            .and_then(|value| value.downcast_ref().cloned())
            .unwrap_or_default()
    }

    /// Replaces the shared value of type `T`. It tells nobody, so a theme is set with its own
    /// `apply`.
    pub fn set_global<T: 'static>(&self, value: T) {
        self.globals
            .borrow_mut()
            .insert(TypeId::of::<T>(), Rc::new(value));
    }

    /// Counts what is alive.
    pub fn census(&self) -> Census {
        let (models, views) = (self.models.borrow(), self.views.borrow());
        Census {
            models: models.len(),
            views: views.len(),
            controllers: views
                .values()
                .filter(|node| node.controller.is_some())
                .count(),
            tasks: self.scheduler.tasks.len(),
            dependencies: models.values().map(|entry| entry.dependents.len()).sum(),
        }
    }
}

impl AsRef<Ui> for Ui {
    fn as_ref(&self) -> &Ui {
        self
    }
}
