//! One toast: its icon, its message and its buttons.

use mvc_core::{
    Canvas, Color, Control, Controller, Description, Frame, Icon, Key, Keystroke, Point, Rect,
    Role, View, ViewId, ViewRef, defaults, tr, tr_with,
};
use mvc_views::kit::Spacing;
use mvc_views::{ButtonView, Invocable, Kit, Text, icons};

use super::action::ToastAction;
use super::lifetime::Lifetime;
use super::step::OwnStep;
use super::{Kind, Toast};
use crate::Command;
use crate::commands::{Tool, ToolButton};

/// Before the icon or the message.
const INDENT: f64 = Spacing::LARGE + Spacing::HAIR;
/// A longer message ends in an ellipsis.
const MOST_LINES: f64 = 5.0;

/// What is on the panel of one toast. Its subviews are its buttons.
#[derive(Debug)]
pub(super) struct ToastView {
    pub(super) toast: Toast,
    /// What its button acts on, if that is *Undo* or *Redo*.
    pub(super) step: Option<OwnStep>,
    pub(super) lifetime: Lifetime,
}

impl ToastView {
    pub(super) fn new(toast: Toast, window: ViewRef<'_>) -> Self {
        let action = toast.action.as_ref();
        let step = action.and_then(|command| OwnStep::for_command(command, window));
        Self {
            toast,
            step,
            lifetime: Lifetime::default(),
        }
    }

    /// Takes away the button of its action, and leaves the message.
    pub(super) fn withdraw_action(toast: ViewRef<'_, Self>) {
        toast.change_quietly(|own| {
            own.toast.action = None;
            own.step = None;
        });
        if let Some(button) = toast.sub_views().next() {
            button.release();
        }
        toast.invalidate().remeasure();
    }

    /// Returns the height that it needs if it is `width` wide.
    pub(super) fn height_at(&self, view: ViewRef<'_>, width: f64) -> f64 {
        let kit = Kit::of(view);
        let font = kit.theme().font;
        let room = self.message_area(view, Rect::new(0, 0, width, 0)).width();
        let text_height = font.measure(&self.toast.message, Some(room.max(1.0))).y;
        let shown_height = text_height.min(MOST_LINES * font.line_height());
        let for_buttons = kit.control_height() + 2.0 * Spacing::MEDIUM;
        for_buttons.max(shown_height.ceil() + 2.0 * Spacing::LARGE)
    }

    /// Returns the part of `area` that its icon and its buttons leave.
    fn message_area(&self, view: ViewRef<'_>, area: Rect) -> Rect {
        let kit = Kit::of(view);
        let icon_room = self
            .icon(&kit)
            .map_or(0.0, |_| kit.icon_room() + Spacing::HAIR);
        let buttons = view.sub_views();
        let button_room: f64 = buttons
            .map(|button| button_width(button) + Spacing::TINY)
            .sum();
        Rect {
            left: area.left + INDENT + icon_room,
            right: area.right - Spacing::MEDIUM - button_room,
            ..area
        }
    }

    /// Returns the icon of its kind, and that icon's ink.
    fn icon(&self, kit: &Kit<'_>) -> Option<(Icon, Color)> {
        let theme = kit.theme();
        let (icon, color) = match self.toast.kind {
            Kind::Plain => return None,
            Kind::Success => (icons::CIRCLE_CHECK, theme.success),
            Kind::Error => (icons::CIRCLE_ALERT, theme.error),
        };
        // A look that has no tints would make a pattern of the colour.
        let has_tints = kit.tint(color, u8::MAX).alpha > 0;
        Some((icon, if has_tints { color } else { theme.text }))
    }
}

/// Returns the width of a button. A long label is cut short, to leave room for the message.
fn button_width(button: ViewRef<'_>) -> f64 {
    const WIDEST: f64 = 130.0;
    button.preferred_size().x.ceil().min(WIDEST)
}

impl View for ToastView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        let Some(toast) = view.of_type::<Self>().map(ViewRef::id) else {
            return;
        };
        if let Some(command) = &self.toast.action {
            let button = ButtonView::for_command(&ToastAction::new(command, toast));
            view.add_sub_view(button, Frame::FULL)
                .leave_keyboard_on_click();
        }
        let dismiss = Command::new(tr("Dismiss"), async move |cx| {
            Self::dismiss(cx.ui().view(toast));
        });
        let close_button = ToolButton::new(Tool::Command(dismiss.icon(icons::X)), false);
        view.add_sub_view(close_button, Frame::FULL);

        view.arrange_on_resize();
        self.lifetime.begin(view.ui().view(toast));
    }

    fn default_controller(&self, toast: ViewId<Self>) -> impl Controller {
        ToastController { toast }
    }

    /// Sets the buttons out leftwards from the right end.
    fn arrange(&mut self, view: ViewRef<'_>) {
        let size = view.display_box().extent();
        let mut right = size.x - Spacing::MEDIUM;
        for button in view.sub_views().rev() {
            let extent = Point::new(button_width(button), button.preferred_size().y);
            let top = ((size.y - extent.y) / 2.0).round();
            button.set_frame(Frame::fixed(Rect::from_extent(
                (right - extent.x, top),
                extent,
            )));
            right -= extent.x + Spacing::TINY;
        }
        // A button's new label leaves the message another width, and so the toast another height.
        view.remeasure();
    }

    /// Says how to reach any action, since a reader does not announce buttons.
    fn describe(&self, view: ViewRef<'_>) -> Description {
        let role = match self.toast.kind {
            Kind::Error => Role::Alert,
            Kind::Plain | Kind::Success => Role::Status,
        };
        let hint = self.toast.action.as_ref().map(|command| {
            let label = command.button_item(view).label;
            Description::part(Role::Label, 0, view.display_box())
                .name(tr_with("Press F8 for {action}", &[("action", &label)]))
        });
        Description::new(role).name(&self.toast.message).parts(hint)
    }

    fn display(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.faded(self.opacity(), |canvas| {
            defaults::display(self, view, canvas);
        });
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let area = view.display_box();
        if let Some((icon, ink)) = self.icon(&kit) {
            kit.leading_icon(canvas, Some(icon), area.inset((INDENT, 0, 0, 0)), ink);
        }
        let room = self.message_area(view, area.inset((0, Spacing::LARGE, 0, Spacing::LARGE)));
        let message = Text::from(self.toast.message.as_str());
        kit.wrapped_label(canvas, &message, room, theme.font, theme.text);
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}

/// Dismisses a toast on Escape, and keeps a click on it from the window behind.
struct ToastController {
    toast: ViewId<ToastView>,
}

impl Controller for ToastController {
    async fn red_button_activity(&self, _: Control<'_>) {}

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if key.key == Key::Escape {
            ToastView::dismiss(cx.ui().view(self.toast));
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }
}
