//! The view that holds a window's toasts, one above another.

use mvc_core::{
    Canvas, Control, Controller, Frame, Key, Keystroke, Point, Rect, View, ViewId, ViewRef,
};
use mvc_views::kit::Spacing;
use mvc_views::{Kit, StatusBarView};

use super::Toast;
use super::view::ToastView;

const MOST_TOASTS: usize = 3;
const WIDTH: f64 = 340.0;
/// How far below its place a toast starts to appear.
const SLIDE: f64 = 12.0;

/// Covers a window while that has toasts, which are its subviews, oldest first. It draws their
/// panels, since the shadows lie outside them, where the pointer goes through.
#[derive(Debug, Default)]
pub(super) struct ToastStack {
    /// What its panels and their shadows cover, in display coordinates.
    painted: Option<Rect>,
    /// The last view outside it that had the keyboard.
    earlier_holder: Option<ViewId>,
}

impl ToastStack {
    /// Shows `toast` in `window`, which gets a stack if it has none.
    pub(super) fn add(window: ViewRef<'_>, toast: Toast) {
        let toast = ToastView::new(toast, window);
        let known = window.sub_views().find_map(ViewRef::of_type::<Self>);
        let stack = known.unwrap_or_else(|| window.add_sub_view(Self::default(), Frame::FULL));
        stack.add_sub_view(toast, Frame::FULL);

        // Those that are fading out count too, so that a flood of toasts cannot pile up. One that
        // the user is at goes only if no other can.
        let mut older: Vec<_> = toasts_in(stack.as_any()).collect();
        older.pop();
        if older.len() >= MOST_TOASTS {
            let is_unheeded = |toast: &&ViewRef<'_, ToastView>| !ToastView::is_heeded(**toast);
            ToastView::remove(*older.iter().find(is_unheeded).unwrap_or(&older[0]));
        }
    }

    /// Returns the keyboard to where it was, if it is in `toast`.
    pub(super) fn return_keyboard_from(toast: ViewRef<'_, ToastView>) {
        let stack = toast.super_view().and_then(ViewRef::of_type::<Self>);
        if holds_keyboard(toast.as_any())
            && let Some(earlier) = stack.and_then(|stack| stack.read(|stack| stack.earlier_holder))
            && !toast.ui().view(earlier).is_released()
        {
            toast.ui().view(earlier).take_keyboard();
        }
    }

    /// Notes where the keyboard is, and goes once the last toast has.
    fn follow_window(view: ViewRef<'_>) {
        if view.sub_views().next().is_none() {
            view.release();
        } else if let Some(stack) = view.of_type::<Self>()
            && !holds_keyboard(view)
        {
            let holder = view.keyboard_holder().map(ViewRef::id);
            stack.change_quietly(|stack| stack.earlier_holder = holder);
        }
    }
}

/// Returns the toasts that show in `stack`, oldest first.
fn toasts_in(stack: ViewRef<'_>) -> impl DoubleEndedIterator<Item = ViewRef<'_, ToastView>> {
    let toasts = stack.sub_views().filter_map(ViewRef::of_type::<ToastView>);
    toasts.filter(|toast| toast.is_visible())
}

/// Returns whether the keyboard is in `view` or under it.
pub(super) fn holds_keyboard(view: ViewRef<'_>) -> bool {
    let holder = view.keyboard_holder();
    holder.is_some_and(|holder| holder.with_ancestors().any(|above| above == view))
}

/// Returns the height of a status bar along the bottom of the window, which toasts keep above.
fn status_bar_height(stack: ViewRef<'_>) -> f64 {
    let views = stack.top_view().with_all_sub_views();
    let bars = views.filter(|view| view.of_type::<StatusBarView>().is_some());
    bars.map(ViewRef::shown_box)
        .find(|bar| !bar.is_empty() && bar.bottom >= stack.display_box().bottom)
        .map_or(0.0, Rect::height)
}

impl View for ToastStack {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.let_pointer_through()
            .leave_keyboard_on_click()
            .arrange_on_resize()
            .after_each_round(Self::follow_window);
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        StackController
    }

    /// Sets the toasts out upwards from the bottom right corner, the newest first.
    fn arrange(&mut self, view: ViewRef<'_>) {
        let whole = view.display_box();
        let room = Rect::from_extent(Point::ZERO, whole.extent()).inset(Spacing::MARGIN);
        let width = WIDTH.min(room.width()).max(0.0);
        let mut bottom = room.bottom - status_bar_height(view);

        let mut painted = None;
        for toast in toasts_in(view).rev() {
            let height = toast.read(|own| own.height_at(toast.as_any(), width));
            let presence = toast.read(ToastView::presence);
            let top = (bottom - height + SLIDE * (1.0 - presence)).round();
            let area = Rect::from_extent((room.right - width, top), (width, height));
            toast.set_frame(Frame::fixed(area));
            bottom -= (height + Spacing::MEDIUM) * presence;

            let covered = area.translated(whole.origin()).expanded(Kit::PANEL_SHADOW);
            painted = Some(covered.union(painted.unwrap_or(covered)));
        }
        for area in [self.painted, painted].into_iter().flatten() {
            view.invalidate_display_area(area);
        }
        self.painted = painted;
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let canvas = &mut canvas.in_display_coordinates();
        for toast in toasts_in(view) {
            let area = toast.display_box();
            let opacity = toast.read(ToastView::opacity);
            let mut canvas = canvas.clipped(area.expanded(Kit::PANEL_SHADOW));
            canvas.faded(opacity, |canvas| kit.panel(canvas, area));
        }
    }
}

/// Brings the keyboard to the newest toast on F8.
struct StackController;

impl Controller for StackController {
    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        key.matches(&Key::Function(8).into())
            && toasts_in(cx.view()).rev().any(ViewRef::offer_keyboard)
    }
}
