//! Typing a label where its figure is.

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::controllers::KeyBindings;
use smalltalk_mvc::prelude::*;

use super::super::editor::Editor;
use super::super::model::{Figure, Shape};
use super::super::properties;
use super::super::snapping::Snapper;

/// The least size of the pane that a label is typed in, in pixels.
const LEAST_PANE: Point = Point::new(200.0, 64.0);

pub struct TextTool(pub Editor);

impl Controller for TextTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        let pointer = cx.cursor_in_view();
        cx.wait_no_button().await;

        let has_text = |figure: &Figure| figure.shape == Shape::Text;
        if let Some(figure) = editor.figure_at(cx, pointer, has_text) {
            editor.select(cx, &[figure.id].into());
            edit_label(cx, editor).await;
        } else {
            self.type_at(cx, Snapper::new(cx, editor).snap_point(cx, pointer))
                .await;
        }
    }
}

impl TextTool {
    pub async fn type_at(&self, cx: Control<'_>, point: Point) {
        let Self(editor) = *self;
        if editor.add(
            cx,
            Figure::new(Shape::Text, Rect::from_corners(point, point)),
        ) {
            edit_label(cx, editor).await;
            cx.name_step("Add Text");
        }
    }
}

/// Lets the user edit the label of the selected figure. The figure gets each key at once, so nothing
/// is lost however the editing ends. Text that is left empty is removed.
pub async fn edit_label(cx: Control<'_>, editor: Editor) {
    let Some(figure) = editor
        .figures
        .read(cx, |figures| figures.selected_item().cloned())
    else {
        return;
    };
    editor
        .feedback
        .change(cx, |feedback| feedback.guides.clear());

    let ui = cx.ui();
    let card = ui
        .view(PlainView)
        .set_frame(Frame::fixed(place_over(cx, &figure)));
    let pane = card.add_sub_view(TextView::bound_to(properties::label(editor)), Frame::FULL);
    pane.set_accessible_name("Label").take_keyboard();
    pane.perform(|text, view| text.select(view, 0..figure.label.len()));

    let card_id = card.id();
    let finishing =
        KeyBindings::new().command(Key::Enter, async move |cx| cx.ui().view(card_id).release());
    pane.set_controller(ParagraphEditor::new(pane.id()).key_bindings(finishing));
    let shortcut = ui.scratch_model(None);
    card.set_controller(CardController {
        shortcut: *shortcut,
    });
    cx.pop_up(card).await;

    cx.name_step("Edit Label");
    let is_empty_text =
        |figure: &Figure| figure.shape == Shape::Text && figure.label.trim().is_empty();
    if editor.figures.read(cx, |figures| {
        figures.selected_item().is_some_and(is_empty_text)
    }) {
        editor.figures.change(cx, Listing::remove_selected);
    }
    if let Some(key) = shortcut.get(cx) {
        cx.end_step();
        cx.offer_shortcut(&key).await;
    }
}

/// Returns where the pane for the label of `figure` goes, in display coordinates.
fn place_over(cx: Control<'_>, figure: &Figure) -> Rect {
    let frame = cx.view().display_transform(figure.frame);
    let place = match figure.shape {
        Shape::Text => frame.union(Rect::from_extent(frame.origin(), LEAST_PANE)),
        _ => Rect::from_extent(frame.center() - LEAST_PANE / 2.0, LEAST_PANE),
    };
    let room = cx.view().display_box();
    place.shifted_into(room).intersection(room).rounded()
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
        let is_for_text = matches!(
            EditCommand::for_key(&key),
            Some(
                EditCommand::Undo
                    | EditCommand::Redo
                    | EditCommand::Cut
                    | EditCommand::Copy
                    | EditCommand::Paste
            )
        );
        if key.modifiers.contains(Modifiers::COMMAND) && !is_for_text {
            self.shortcut.set(cx, Some(key));
            cx.view().release();
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }
}
