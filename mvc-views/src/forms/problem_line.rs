//! The quiet line in which a form says why it cannot be sent.

use mvc_core::{
    Alignment, AnyModel, Canvas, Description, Model, Point, Role, Stretch, Update, View, ViewRef,
};

use super::Validity;
use crate::Kit;

/// Room for a sentence of some 45 letters.
const PREFERRED_WIDTH: f64 = 330.0;

/// Shows a form's first problem. Its size never depends on the message, so that nothing moves while
/// the user types. A message that is cut short is its tooltip.
pub(super) struct ProblemLine(pub Model<Validity>);

impl ProblemLine {
    fn message(&self, view: ViewRef<'_>) -> String {
        let validity = self.0.try_read(view, Validity::clone);
        validity.unwrap_or_default().problem.unwrap_or_default()
    }
}

impl View for ProblemLine {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.arrange_on_resize();
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        // This has the tooltip set, once the line's width is known.
        view.arrange_on_resize().invalidate();
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        let message = self.message(view);
        let is_cut = message.contains('\n') || Kit::of(view).label_width(&message) > view.room().x;
        view.set_tooltip(if is_cut { message.as_str() } else { "" });
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        Point::new(PREFERRED_WIDTH, Kit::of(view).theme().font.line_height())
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let message = self.message(view);
        let role = if message.is_empty() {
            Role::Group
        } else {
            Role::Label
        };
        Description::new(role).name(message)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let area = view.inset_display_box();
        kit.label(
            canvas,
            &self.message(view),
            area,
            Alignment::Left,
            kit.theme().quiet_text,
        );
    }
}
