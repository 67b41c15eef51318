//! Which language and locale are in use on this thread.
//!
//! An error's `Display` has no `Ui` to ask, so the thread holds a copy of the conventions of the
//! `Ui` that was last made or run on it. A program has one `Ui`, but its tests have many, on
//! parallel threads and one after another, and none may see another's language.

use std::cell::{Cell, RefCell};

use super::{Language, Locale};
use crate::base::UiId;

thread_local! {
    static CURRENT: RefCell<Conventions> = const { RefCell::new(Conventions::DEFAULT) };
    /// The `Ui` whose conventions those are.
    static OWNER: Cell<Option<UiId>> = const { Cell::new(None) };
}

/// How a program writes for its user.
#[derive(Clone)]
pub(crate) struct Conventions {
    pub(super) language: Language,
    pub(super) locale: Locale,
}

impl Conventions {
    const DEFAULT: Self = Self {
        language: Language::english(),
        locale: Locale::NEUTRAL,
    };

    /// Returns this thread's. A thread that is ending has the default ones.
    pub(crate) fn current() -> Self {
        CURRENT
            .try_with(|current| current.borrow().clone())
            .unwrap_or(Self::DEFAULT)
    }

    /// Makes these this thread's.
    pub(crate) fn make_current(self) {
        let _replaced = CURRENT.try_with(|current| current.replace(self));
    }
}

/// The conventions of one `Ui`.
pub(crate) struct OwnConventions {
    ui: UiId,
    conventions: RefCell<Conventions>,
}

impl OwnConventions {
    /// Returns the default conventions for a new `Ui`, and makes them current.
    pub(crate) fn new(ui: UiId) -> Self {
        let own = Self {
            ui,
            conventions: RefCell::new(Conventions::DEFAULT),
        };
        own.make_current();
        own
    }

    /// Makes these the thread's, if another `Ui`'s have taken their place.
    #[inline]
    pub(crate) fn resume(&self) {
        if OWNER.get() != Some(self.ui) {
            self.make_current();
        }
    }

    /// Changes them, and makes them the thread's.
    pub(super) fn change(&self, change: impl FnOnce(&mut Conventions)) {
        change(&mut self.conventions.borrow_mut());
        self.make_current();
    }

    #[cold]
    fn make_current(&self) {
        OWNER.set(Some(self.ui));
        self.conventions.borrow().clone().make_current();
    }
}

impl Drop for OwnConventions {
    fn drop(&mut self) {
        if OWNER.get() == Some(self.ui) {
            OWNER.set(None);
            Conventions::DEFAULT.make_current();
        }
    }
}
