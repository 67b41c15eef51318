//! Keeping a text view's last page.

use std::cell::RefCell;
use std::mem;
use std::rc::Rc;

use mvc_core::{Rect, ViewRef};

use super::page::Page;
use crate::Theme;

/// The last [`Page`] of a view. A key needs the page four times: before the change, after it, to
/// display it, and for an input method.
///
/// The view must [`clear`](Self::clear) it at each change of its own. A debug build checks that.
#[derive(Default)]
pub(super) struct PageCache {
    kept: RefCell<Option<(Surroundings, Rc<Page>)>>,
    /// Whether the view is in mid-change, when no page may be kept.
    is_suspended: bool,
}

/// What a page depends on, besides the text view's own fields.
#[derive(PartialEq)]
struct Surroundings {
    inside: Rect,
    has_keyboard: bool,
    is_emphasized: bool,
    theme: Theme,
}

impl Surroundings {
    fn of(view: ViewRef<'_>) -> Self {
        Self {
            inside: view.inset_display_box(),
            has_keyboard: view.has_keyboard(),
            is_emphasized: view.is_emphasized(),
            theme: Theme::of(view),
        }
    }
}

impl PageCache {
    /// Returns the kept page if it still holds, or else the one that `compose` makes.
    pub(super) fn get(&self, view: ViewRef<'_>, compose: impl Fn() -> Page) -> Rc<Page> {
        let surroundings = Surroundings::of(view);
        if let Some((kept_for, page)) = &*self.kept.borrow()
            && *kept_for == surroundings
        {
            debug_assert!(
                **page == compose(),
                "a text view changed and kept its old page"
            );
            return Rc::clone(page);
        }

        let page = Rc::new(compose());
        if !self.is_suspended {
            self.kept.replace(Some((surroundings, Rc::clone(&page))));
        }
        page
    }

    pub(super) fn clear(&mut self) {
        self.kept.take();
    }

    /// Clears it, and keeps nothing until [`resume`](Self::resume). Changes can nest, so this
    /// returns whether it was suspended already.
    pub(super) fn suspend(&mut self) -> bool {
        self.clear();
        mem::replace(&mut self.is_suspended, true)
    }

    pub(super) fn resume(&mut self, was_suspended: bool) {
        self.is_suspended = was_suspended;
    }
}
