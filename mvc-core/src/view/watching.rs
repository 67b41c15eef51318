//! Views that must hear when others in their tree come, go, or cease to be available.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::ViewRef;
use crate::Ui;
use crate::base::ViewKey;

type Listener = Rc<dyn Fn(ViewRef<'_>)>;

/// The views that watch their trees, and what they have yet to be told.
#[derive(Default)]
pub(super) struct TreeWatchers {
    listeners: RefCell<Vec<(ViewKey, Listener)>>,
    /// A view in each tree that has changed.
    changed: RefCell<Vec<ViewKey>>,
}

impl<V> ViewRef<'_, V> {
    /// Calls `listener` with this view, until that is released, after any view of its tree has been
    /// added, removed, reordered, enabled, disabled, shown or hidden. One call may serve for
    /// several changes, and comes before the next repaint.
    pub fn on_tree_change(self, listener: impl Fn(ViewRef<'_>) + 'static) -> Self {
        let key = self.key;
        let listeners = &self.ui.views.watchers.listeners;
        listeners.borrow_mut().push((key, Rc::new(listener)));
        self.on_release(move |ui| {
            // They are dropped once the list is no longer borrowed, since that can run application
            // code.
            let _ended: Vec<_> = ui
                .views
                .watchers
                .listeners
                .borrow_mut()
                .extract_if(.., |(watcher, _)| *watcher == key)
                .collect();
        })
    }

    /// Notes that the subviews have changed. Watchers hear at the end of the round, so that they
    /// are not told of each step in building a window.
    pub(super) fn note_tree_change(self) {
        let watchers = &self.ui.views.watchers;
        if !watchers.listeners.borrow().is_empty() {
            watchers.changed.borrow_mut().push(self.key);
        }
    }

    /// Notes that the view has been enabled, disabled, shown or hidden. Watchers hear before the
    /// next input, which may depend on what they do.
    pub(super) fn note_availability_change(self) {
        self.note_tree_change();
        if !self.ui.views.watchers.changed.borrow().is_empty() {
            self.ui.after_updates(Ui::tell_tree_watchers);
        }
    }
}

impl Ui {
    /// Calls the listeners in each tree that has changed.
    pub(super) fn tell_tree_watchers(&self) {
        let watchers = &self.views.watchers;
        if watchers.changed.borrow().is_empty() {
            return;
        }
        let top_of = |key| ViewRef::at(self, key).top_view().key;
        let tops: FxHashSet<_> = watchers.changed.take().into_iter().map(top_of).collect();
        let listeners = watchers.listeners.borrow().clone();
        for (key, listener) in listeners {
            let view = ViewRef::at(self, key);
            if !view.is_released() && tops.contains(&top_of(key)) {
                self.contain("Running", "a tree's listener", || listener(view));
            }
        }
    }
}
