//! Putting the descriptions of a window's views together, for a screen reader.

use super::Screen;
use crate::Ui;
use crate::view::{Description, Role, SurfaceId, ViewRef};

impl Ui {
    /// Describes a native window: its top view, the windows on it if it is a desktop, and its
    /// pop-ups.
    pub(crate) fn describe_surface(&self, surface: SurfaceId) -> Option<Description> {
        let top = self.top_view_on(surface)?;
        let focus = self.key_receiver(top);
        let mut whole = describe_window(top, focus);

        let desktop_windows = top.as_screen().map(Screen::windows).unwrap_or_default();
        for window in desktop_windows {
            let mut part = describe_window(window.top_view(), focus);
            part.role = Role::Dialog;
            part.is_expanded = Some(!window.is_collapsed());
            part.has_focus |= window.chrome() == focus;
            if window.is_collapsed() {
                part.parts.clear();
            }
            whole.parts.push(part);
        }
        for pop_up in self.pop_ups_on(surface) {
            whole.parts.push(describe_tree(pop_up, focus));
        }
        whole.parts.extend(self.describe_reader_message(surface));
        Some(whole)
    }
}

/// Describes the window of `top`. `focus` is the view where a key would go.
fn describe_window(top: ViewRef<'_>, focus: ViewRef<'_>) -> Description {
    let mut description = describe_tree(top, focus);
    description.role = Role::Window;
    description.name = top
        .window_options()
        .map(|options| options.label)
        .unwrap_or_default();
    description
}

/// Describes `view`, and all under it that is not hidden.
fn describe_tree(view: ViewRef<'_>, focus: ViewRef<'_>) -> Description {
    let mut description = view.description_for_reader();
    let has_focus = view == focus;
    let has_part_with_focus = complete_parts(&mut description.parts, view, has_focus);
    description.has_focus = has_focus && !has_part_with_focus;
    description.is_focusable = view.controller_wants_keyboard();
    if description.help.is_empty() {
        description.help = view.tooltip();
    }
    for sub_view in view.sub_views() {
        if sub_view.is_visible() {
            description.parts.push(describe_tree(sub_view, focus));
        }
    }
    description
}

/// Marks `parts` as those of `view`. The focus is left to the first that claims it, or to the
/// innermost within that, and only if `may_have_focus`. Returns whether one has it.
fn complete_parts(parts: &mut [Description], view: ViewRef<'_>, may_have_focus: bool) -> bool {
    let mut is_focus_taken = false;
    for part in parts {
        is_focus_taken |= complete_parts(&mut part.parts, view, may_have_focus && !is_focus_taken);
        part.has_focus &= may_have_focus && !is_focus_taken;
        is_focus_taken |= part.has_focus;
        part.view = Some(view.id());
        part.is_disabled |= !view.is_enabled();
    }
    is_focus_taken
}
