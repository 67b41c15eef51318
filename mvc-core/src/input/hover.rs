//! Which part of a view the pointer is over. The view shows that with no help from its controller.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use mvc_graphics::{Point, Rect};
use rustc_hash::FxHashMap;

use super::{Event, MouseButton};
use crate::Ui;
use crate::base::ViewKey;
use crate::view::ViewRef;

/// The part of a view that the pointer is over. See [`ViewRef::track_hover`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hover {
    /// Where the part is, in display coordinates.
    pub area: Rect,
    /// Whether the red button went down on it, and is still down. The pointer may have left it.
    pub is_pressed: bool,
}

/// Returns the area of the part of a view that is at a point.
pub(crate) type PartFinder = Rc<dyn Fn(ViewRef<'_>, Point) -> Option<Rect>>;

/// The views that show where the pointer is, and the one that does so now.
#[derive(Default)]
pub(super) struct Hovers {
    finders: RefCell<FxHashMap<ViewKey, PartFinder>>,
    shown: Cell<Option<ShownHover>>,
}

#[derive(Clone, Copy, PartialEq)]
struct ShownHover {
    view: ViewKey,
    /// Where the view was. If it has moved since, so have its parts.
    display_box: Rect,
    hover: Hover,
}

impl Hovers {
    pub(super) fn forget_view(&self, view: ViewKey) {
        self.finders.borrow_mut().remove(&view);
    }
}

/// What an event does to the hover.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum HoverChange {
    Follow,
    Press,
    /// The content may move under the pointer, so nothing is lit until that moves again.
    End,
    None,
}

impl HoverChange {
    pub(super) fn of(event: &Event) -> Self {
        match event {
            Event::Move(_) | Event::Release(_) | Event::Leave => Self::Follow,
            Event::Press(MouseButton::Red, _) => Self::Press,
            Event::Press(..) | Event::Wheel(_) | Event::Key(_) | Event::Focus(false) => Self::End,
            _ => Self::None,
        }
    }
}

/// Hovering.
impl<V> ViewRef<'_, V> {
    /// Returns the part of the view that the pointer is over, if the view
    /// [tracks that](Self::track_hover).
    pub fn hover(self) -> Option<Hover> {
        let shown = self.ui.input.hovers.shown.get()?;
        (shown.view == self.key && shown.display_box == self.display_box()).then_some(shown.hover)
    }

    pub(crate) fn set_part_finder(self, finder: PartFinder) {
        if !self.is_freed() {
            let mut finders = self.ui.input.hovers.finders.borrow_mut();
            finders.insert(self.key, finder);
        }
    }
}

impl Ui {
    /// Moves the hover after an event, and has the old part and the new displayed again.
    pub(super) fn follow_hover(&self, change: HoverChange) {
        let new = match change {
            HoverChange::None => return,
            // A drag keeps the part that it began on.
            HoverChange::Follow if self.input.is_dragging() => return,
            HoverChange::Follow => self.part_under_pointer(false),
            HoverChange::Press => self.part_under_pointer(self.input.is_dragging()),
            HoverChange::End => None,
        };
        let old = self.input.hovers.shown.replace(new);
        if old != new {
            for shown in [old, new].into_iter().flatten() {
                ViewRef::at(self, shown.view).invalidate_display_area(shown.hover.area);
            }
        }
    }

    fn part_under_pointer(&self, is_pressed: bool) -> Option<ShownHover> {
        let view = self.view_under_pointer()?;
        let finder = Rc::clone(self.input.hovers.finders.borrow().get(&view.key)?);
        if !view.is_available() {
            return None;
        }
        let position = self.input.state.borrow().pointer.position;
        let area = finder(view, position)?;
        Some(ShownHover {
            view: view.key,
            display_box: view.display_box(),
            hover: Hover { area, is_pressed },
        })
    }
}
