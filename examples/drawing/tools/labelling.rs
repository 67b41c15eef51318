//! Typing a label where its figure is.

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::controllers::KeyBindings;
use smalltalk_mvc::prelude::*;

use super::super::editor::Editor;
use super::super::model::{Figure, Shape};

/// The least size of the pane that a label is typed in, in lines of its text.
const LEAST_PANE: Point = Point::new(10.0, 3.5);

/// Lets the user edit the label of the selected figure. The figure gets each key at once, so nothing
/// is lost however the editing ends. Text that is left empty is removed.
pub async fn edit_label(cx: Control<'_>, editor: Editor) {
    let Ok([figure]) = <[Figure; 1]>::try_from(editor.selected(cx)) else {
        return;
    };
    editor
        .feedback
        .change(cx, |feedback| feedback.guides.clear());
    let shortcut = pop_up_pane(cx, editor, &figure).await;

    cx.name_step("Edit Label");
    if editor.selected(cx).iter().any(is_empty_text) {
        editor.figures.change(cx, Listing::remove_selected);
    }
    if let Some(key) = shortcut {
        cx.end_step();
        cx.offer_shortcut(&key).await;
    }
}

fn is_empty_text(figure: &Figure) -> bool {
    figure.shape == Shape::Text && figure.label.trim().is_empty()
}

/// Shows a pane on the label of `figure` until the user has finished. Returns the shortcut that they
/// finished with, if any.
async fn pop_up_pane(cx: Control<'_>, editor: Editor, figure: &Figure) -> Option<Keystroke> {
    let size_on_screen = figure.style.text_size / editor.units_in(cx, 1.0);
    let font = Font::sans(size_on_screen.clamp(12.0, 48.0));
    let shortcut = cx.ui().scratch_model(None);
    let card = cx.ui().view(PlainView);
    card.set_frame(Frame::fixed(place_over(cx, figure, font)));
    card.set_controller(CardController {
        shortcut: *shortcut,
    });

    let pane = TextView::on(editor.figures).text(selected_label, set_selected_label);
    let pane = card.add_sub_view(pane.accept_each_edit().font(font), Frame::FULL);
    pane.set_accessible_name("Label").take_keyboard();
    pane.perform(|text, view| text.select(view, 0..figure.label.len()));

    let card_id = card.id();
    let close = async move |cx: Control<'_>| cx.ui().view(card_id).release();
    let keys = KeyBindings::new().command(Key::Enter, close);
    pane.set_controller(ParagraphEditor::new(pane.id()).key_bindings(keys));

    cx.pop_up(card).await;
    shortcut.get(cx)
}

fn selected_label(figures: &Listing<Figure>) -> String {
    figures
        .selected_item()
        .map(|figure| figure.label.clone())
        .unwrap_or_default()
}

fn set_selected_label(figures: &mut Listing<Figure>, label: &str) {
    figures.change_selected(|figure| figure.set_label(label.into()));
}

/// Returns where the pane goes, in display coordinates. It covers the label that is painted.
fn place_over(cx: Control<'_>, figure: &Figure, font: Font) -> Rect {
    let label = cx.view().display_transform(figure.label_box());
    let size = LEAST_PANE * font.line_height();
    let least = match figure.shape {
        Shape::Text => Rect::from_extent(label.origin(), size),
        _ => Rect::from_extent(label.center() - size / 2.0, size),
    };
    let room = cx.view().display_box();
    least
        .union(label.expanded(4))
        .shifted_into(room)
        .intersection(room)
        .rounded()
}

/// The controller of the view around the pane. It ends the editing when the user turns elsewhere.
struct CardController {
    /// The key that ended it, if that is for the window, as Ctrl-S is.
    shortcut: Model<Option<Keystroke>>,
}

impl Controller for CardController {
    async fn control_activity(&self, cx: Control<'_>) {
        let sensor = cx.sensor();
        let is_pressed_outside =
            sensor.has_press() && !cx.view().contains_point(sensor.cursor_point());
        let is_another_window_active =
            !cx.view().is_emphasized() && cx.ui().top_views().iter().any(|top| top.is_emphasized());
        if is_pressed_outside || is_another_window_active {
            cx.view().release();
        } else {
            defaults::control_activity(self, cx).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        use EditCommand::{Copy, Cut, Paste, Redo, Undo};

        let is_for_text = matches!(
            EditCommand::for_key(&key),
            Some(Undo | Redo | Cut | Copy | Paste)
        );
        if key.modifiers.contains(Modifiers::COMMAND) && !is_for_text {
            self.shortcut.set(cx, Some(key));
            cx.view().release();
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }
}
