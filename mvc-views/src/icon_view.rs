//! An icon by itself.

use std::fmt;

use mvc_core::{
    AnyModel, Canvas, Color, Description, Icon, Model, Point, Role, Stretch, View, ViewRef,
};

use crate::adaptor::Query;
use crate::kit::square_at;
use crate::{Kit, Theme};

/// An icon by itself, as beside a label or in a status bar.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn lock(is_locked: Model<bool>) -> impl IntoView {
///     let icon = |is_locked: &bool| if *is_locked { icons::LOCK } else { icons::LOCK_OPEN };
///     Row::new().with(IconView::showing(is_locked, icon)).with(DisplayTextView::new("Layer"))
/// }
/// ```
///
/// A screen reader passes over it. If it says something that no label does, give it
/// [a name](crate::Adorn::with_accessible_name).
#[must_use]
pub struct IconView {
    model: Option<AnyModel>,
    icon: Query<(), Option<Icon>>,
    size: Option<f64>,
    ink: Box<dyn Fn(&Theme) -> Color>,
}

impl IconView {
    /// Shows an icon that never changes.
    pub fn new(icon: Icon) -> Self {
        Self::asking(None, Query::from_fn(move |_, ()| Some(Some(icon))))
    }

    /// Shows the icon that `icon` chooses for `model`. It can return `None`.
    pub fn showing<M: 'static, I: Into<Option<Icon>>>(
        model: Model<M>,
        icon: impl Fn(&M) -> I + 'static,
    ) -> Self {
        let icon = Query::new(None, move |model, ()| icon(model).into());
        Self::asking(Some(model.into()), icon)
    }

    fn asking(model: Option<AnyModel>, icon: Query<(), Option<Icon>>) -> Self {
        Self {
            model,
            icon,
            size: None,
            ink: Box::new(|theme| theme.text),
        }
    }

    /// Sets the icon's width and height, in logical pixels. By default they suit the theme's font.
    pub fn size(self, side: impl Into<f64>) -> Self {
        Self {
            size: Some(side.into()),
            ..self
        }
    }

    /// Draws it in the colour that `ink` chooses, such as `|theme| theme.accent`. By default it has
    /// that of text.
    pub fn ink(self, ink: impl Fn(&Theme) -> Color + 'static) -> Self {
        Self {
            ink: Box::new(ink),
            ..self
        }
    }

    fn side(&self, view: ViewRef<'_>) -> f64 {
        self.size.unwrap_or_else(|| Kit::of(view).icon_size())
    }
}

impl View for IconView {
    fn model(&self) -> Option<AnyModel> {
        self.model
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let side = self.side(view);
        Point::new(side, side)
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Icon)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        if let Some(icon) = self.icon.ask(view, &()).flatten() {
            let area = square_at(view.inset_display_box().center(), self.side(view));
            let ink = (self.ink)(&Theme::of(view));
            canvas.in_display_coordinates().icon(icon, area, ink);
        }
    }
}

impl fmt::Debug for IconView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IconView")
            .field("model", &self.model)
            .field("size", &self.size)
            .finish_non_exhaustive()
    }
}
