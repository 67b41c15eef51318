use std::fmt::Display;

use mvc_core::{Alignment, AnyModel, Canvas, Fetch, Font, Model, Point, Update, View, ViewRef};

use crate::Theme;
use crate::adaptor::Query;

/// Text that the user cannot change: a label, a message or a status line. It wraps to its width.
#[must_use]
pub struct DisplayTextView {
    text: String,
    source: Option<(AnyModel, Query<(), String>)>,
    alignment: Alignment,
    font: Option<Font>,
    quiet: bool,
}

impl DisplayTextView {
    /// Shows a text that never changes.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), source: None, alignment: Alignment::Left, font: None, quiet: false }
    }

    /// Shows `model` as `Display` prints it.
    pub fn on<M: Display + 'static>(model: Model<M>) -> Self {
        Self::showing(model, M::to_string)
    }

    /// Shows one aspect of `model`.
    pub fn showing<M: 'static, T: Display>(model: Model<M>, aspect: impl Fetch<M, T>) -> Self {
        let query = Query::new(aspect.aspect_name(), move |model, ()| aspect.fetch(model).to_string());
        Self { source: Some((model.into(), query)), ..Self::new("") }
    }

    /// Sets where the text goes across the view.
    pub fn aligned(self, alignment: Alignment) -> Self {
        Self { alignment, ..self }
    }

    /// Centres the text.
    pub fn centered(self) -> Self {
        self.aligned(Alignment::Center)
    }

    /// Uses `font` in place of the theme's.
    pub fn font(self, font: Font) -> Self {
        Self { font: Some(font), ..self }
    }

    /// Uses the theme's colour for text that matters less.
    pub fn quiet(self) -> Self {
        Self { quiet: true, ..self }
    }

    /// What it shows.
    pub fn text(&self) -> &str {
        &self.text
    }

    fn font_in(&self, view: ViewRef<'_>) -> Font {
        self.font.unwrap_or_else(|| Theme::of(view).font)
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        let fetched = self.source.as_ref().and_then(|(_, query)| query.ask(view, &()));
        if let Some(text) = fetched.filter(|text| *text != self.text) {
            self.text = text;
            view.remeasure();
        }
    }
}

impl View for DisplayTextView {
    fn model(&self) -> Option<AnyModel> {
        self.source.as_ref().map(|(model, _)| *model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        self.refetch(view);
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if self.source.as_ref().is_some_and(|(_, query)| query.is_affected_by(update)) {
            self.refetch(view);
        }
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let (font, border) = (self.font_in(view), view.border());
        let text = font.measure(&self.text, None);
        Point::new(text.x + border.left + border.right, text.y.max(font.line_height()) + border.top + border.bottom)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        let color = if self.quiet { theme.quiet_text } else { theme.text };
        canvas.in_display_coordinates().text_in(
            &self.text,
            view.inset_display_box(),
            self.alignment,
            self.font_in(view),
            color,
        );
    }
}
