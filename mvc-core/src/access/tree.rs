//! Putting the descriptions of a window's views together.

use super::{Description, Role};
use crate::Ui;
use crate::runtime::SurfaceId;
use crate::view::ViewRef;

/// Screen readers.
impl<V> ViewRef<'_, V> {
    /// What a screen reader calls the view, in place of any name that it gives itself. A label's
    /// text becomes its value.
    pub fn set_accessible_name(self, name: impl Into<String>) -> Self {
        let name = name.into();
        self.change_extras(|extras| extras.accessible_name = name);
        self.invalidate()
    }

    /// What the view says of itself, without its subviews.
    pub(crate) fn own_description(self) -> Description {
        let Some((object, kind)) = self.object() else {
            return Description::default();
        };
        let ask = || {
            self.ui
                .on_loan(|| Some(object.try_borrow().ok()?.describe(self.as_any())))
        };
        self.ui
            .contain("Describing", kind, ask)
            .flatten()
            .unwrap_or_default()
    }

    /// Of the view and all that is not hidden under it. `holder` is where a key would go.
    fn description(self, holder: ViewRef<'_>) -> Description {
        let view = self.as_any();
        let mut own = self.own_description();
        let has_focus = view == holder;
        own.has_focus = !claim_parts(&mut own.parts, view, has_focus) && has_focus;
        (own.view, own.item, own.area) = (Some(view.id()), None, Some(view.display_box()));
        (own.is_disabled, own.is_focusable) =
            (own.is_disabled || !view.is_enabled(), view.wants_keyboard());
        let (name, tooltip) = self
            .extra(|it| (it.accessible_name.clone(), it.tooltip.clone()))
            .unwrap_or_default();
        if !name.is_empty() {
            let own_name = std::mem::replace(&mut own.name, name);
            // A label's own name is the text that it shows, which the reader must still be told.
            if own.role == Role::Label && own.value.is_empty() && own_name != own.name {
                own.value = own_name;
            }
        }
        own.help = if own.help.is_empty() {
            tooltip
        } else {
            own.help
        };
        own.parts.extend(
            self.sub_views()
                .filter(|it| it.is_visible())
                .map(|it| it.description(holder)),
        );
        own
    }

    fn window_description(self, holder: ViewRef<'_>) -> Description {
        let own = self.description(holder);
        let name = self
            .window_options()
            .map(|options| options.label)
            .unwrap_or_default();
        Description {
            role: Role::Window,
            name,
            ..own
        }
    }
}

/// Answers whether one of `parts` has the focus, which it can only if their view has.
fn claim_parts(parts: &mut [Description], view: ViewRef<'_>, may_have_focus: bool) -> bool {
    parts.iter_mut().fold(false, |is_taken, part| {
        let is_within = claim_parts(&mut part.parts, view, may_have_focus && !is_taken);
        part.has_focus &= may_have_focus && !is_taken && !is_within;
        (part.view, part.is_disabled) = (Some(view.id()), part.is_disabled || !view.is_enabled());
        is_taken || is_within || part.has_focus
    })
}

impl Ui {
    /// A native window: its top view, the windows on it if it is a desktop, and its pop-ups.
    pub(crate) fn describe_surface(&self, surface: SurfaceId) -> Option<Description> {
        let top = self.top_view_on(surface)?;
        let holder = self.key_receiver(top);
        let mut all = top.window_description(holder);
        for window in top
            .as_screen()
            .into_iter()
            .flat_map(|screen| screen.windows())
        {
            let mut own = window.top_view().window_description(holder);
            own.parts.retain(|_| !window.is_collapsed());
            own.has_focus |= window.chrome() == holder;
            all.parts.push(Description {
                role: Role::Dialog,
                is_expanded: Some(!window.is_collapsed()),
                ..own
            });
        }
        all.parts.extend(
            self.pop_ups_on(surface)
                .into_iter()
                .map(|pop_up| pop_up.description(holder)),
        );
        Some(all)
    }
}
