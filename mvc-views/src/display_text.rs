//! Text that is only shown: labels, messages and status lines.

use std::fmt::Display;

use mvc_core::{
    Alignment, AnyModel, Aspect, Canvas, Description, Fetch, Font, Model, Point, Rect, Role,
    Stretch, Update, View, ViewRef,
};

use crate::adaptor::Query;
use crate::{Kit, Text, Theme};

/// Text that the user cannot change: a label, a message or a status line. It wraps to its width,
/// and in a row, a column or a grid it then grows higher. Where it cannot, it ends in an ellipsis.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn status(names: Model<Vec<String>>) -> DisplayTextView {
///     DisplayTextView::showing(names, |names| format!("{} names", names.len())).quiet()
/// }
/// ```
#[must_use]
pub struct DisplayTextView {
    text: Text,
    /// Where the text comes from, unless it never changes.
    source: Option<TextSource>,
    /// The width that it last had, if its text does not fit that on one row.
    wraps_at: Option<f64>,
    /// Whether it asks for more height when its text does not fit.
    can_grow: bool,
    font: Option<Font>,
    is_quiet: bool,
}

/// A model, and how to get the text from it.
struct TextSource {
    model: AnyModel,
    text: Query<(), Text>,
}

impl DisplayTextView {
    /// Shows a string or a [`Text`] that never changes.
    pub fn new(text: impl Into<Text>) -> Self {
        Self {
            text: text.into(),
            source: None,
            wraps_at: None,
            can_grow: true,
            font: None,
            is_quiet: false,
        }
    }

    /// Shows `model` as `Display` prints it, or a [`Text`] with its styles.
    pub fn on<M: Display + 'static>(model: Model<M>) -> Self {
        Self::showing(model, Text::of)
    }

    /// Shows what `text` makes of `model`: anything with `Display`, or a [`Text`] with its styles.
    pub fn showing<M: 'static, T: Display + 'static>(
        model: Model<M>,
        text: impl Fn(&M) -> T + 'static,
    ) -> Self {
        Self::fetching(model, text)
    }

    /// Shows an aspect of `model`, and ignores changes to its other aspects.
    pub fn showing_aspect<M: 'static, T: Display + 'static>(
        model: Model<M>,
        aspect: Aspect<M, T>,
    ) -> Self {
        Self::fetching(model, aspect)
    }

    fn fetching<M: 'static, T: Display + 'static>(
        model: Model<M>,
        fetch: impl Fetch<M, T>,
    ) -> Self {
        let source = TextSource {
            model: model.into(),
            text: Query::fetching(fetch).map(|value| Text::of(&value)),
        };
        Self {
            source: Some(source),
            ..Self::new("")
        }
    }

    /// Sets where the text goes across the view.
    pub fn aligned(self, alignment: Alignment) -> Self {
        Self {
            text: self.text.aligned(alignment),
            ..self
        }
    }

    /// Centres the text.
    pub fn centered(self) -> Self {
        self.aligned(Alignment::Center)
    }

    /// Uses `font` in place of the theme's.
    pub fn font(self, font: Font) -> Self {
        Self {
            font: Some(font),
            ..self
        }
    }

    /// Uses the theme's colour for text that matters less.
    pub fn quiet(self) -> Self {
        Self {
            is_quiet: true,
            ..self
        }
    }

    /// Returns the text that it shows.
    pub fn text(&self) -> &str {
        self.text.as_str()
    }

    /// Makes it end in an ellipsis where it would have grown higher.
    pub(crate) fn stop_growing(&mut self) {
        self.can_grow = false;
    }

    fn font_in(&self, view: ViewRef<'_>) -> Font {
        self.font.unwrap_or_else(|| Theme::of(view).font)
    }

    /// Returns the size of the text when it is wrapped to `width`, or with `None` not wrapped.
    fn extent(&self, view: ViewRef<'_>, width: Option<f64>) -> Point {
        let mut extent = Point::ZERO;
        for line in self.text.shape(self.font_in(view), width) {
            extent.x = extent.x.max(line.width().ceil());
            extent.y += line.height();
        }
        extent
    }

    /// Returns the model's text, if that differs from what is shown.
    fn changed_text(&self, view: ViewRef<'_>) -> Option<Text> {
        let source = self.source.as_ref()?;
        let text = source.text.ask(view, &())?.aligned(self.text.alignment());
        (text != self.text).then_some(text)
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        if let Some(text) = self.changed_text(view) {
            self.text = text;
            // This has the new text wrapped, the views around it arranged again, and all repainted.
            view.arrange_on_resize().remeasure();
        }
    }
}

impl View for DisplayTextView {
    fn model(&self) -> Option<AnyModel> {
        self.source.as_ref().map(|source| source.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        self.refetch(view.arrange_on_resize());
    }

    /// Wraps the text to the view's width, and asks for a new height if that needs one.
    fn arrange(&mut self, view: ViewRef<'_>) {
        let room = view.inset_display_box().width();
        let must_wrap = self.can_grow && room > 0.0 && room < self.extent(view, None).x;
        let wraps_at = must_wrap.then_some(room);
        let height_before = self.extent(view, self.wraps_at).y;
        self.wraps_at = wraps_at;
        if self.extent(view, wraps_at).y != height_before {
            view.remeasure();
        }
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if let Some(source) = &self.source
            && source.text.is_affected_by(update)
        {
            self.refetch(view);
        }
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.changed_text(view).is_some()
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let width = self.extent(view, None).x;
        let height = self.extent(view, self.wraps_at).y;
        Rect::new(0, 0, width, height.max(self.font_in(view).line_height()))
            .expanded(view.border())
            .extent()
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Label).name(self.text())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        let color = if self.is_quiet {
            theme.quiet_text
        } else {
            theme.text
        };
        let area = view.inset_display_box();
        Kit::of(view).wrapped_label(canvas, &self.text, area, self.font_in(view), color);
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(&self.text)
    }
}
