//! Drawing a connector, and dragging an end of one.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::prompts::Toast;
use smalltalk_mvc::views::Zoomer;

use super::super::editor::Editor;
use super::super::model::{End, Figure, FigureId, Side};
use super::super::snapping::Snapper;

pub struct ConnectionTool(pub Editor);

impl Controller for ConnectionTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        editor.select(cx, &[].into());
        let start = end_at(cx, editor, &Snapper::new(cx, editor), None);
        let finish = End {
            figure: None,
            ..start
        };

        if cx.wait_for_drag().await && editor.add(cx, Figure::connecting(start, finish)) {
            let side = Side::Finish;
            EndTool { editor, side }.red_button_activity(cx).await;
            cx.name_step("Add Connector");
        }
    }
}

impl ConnectionTool {
    /// Connects the two selected figures, from the older to the newer.
    pub fn connect_selected(&self, cx: Control<'_>) {
        let Self(editor) = *self;
        let mut shapes = editor.selected(cx);
        shapes.retain(|figure| figure.connector().is_none());
        let [from, to] = shapes.as_slice() else {
            return Toast::new("Select two figures to connect").show(cx);
        };
        let on = |figure: &Figure| End {
            point: figure.frame.center(),
            figure: Some(figure.id),
        };
        cx.name_step("Add Connector");
        editor.add(cx, Figure::connecting(on(from), on(to)));
    }
}

/// Drags one end of the selected connector.
pub struct EndTool {
    pub editor: Editor,
    pub side: Side,
}

impl Controller for EndTool {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Self { editor, side } = *self;
        let selected = editor.selected(cx);
        let Some(connector) = selected.first().and_then(Figure::connector) else {
            return;
        };

        cx.name_step("Reconnect");
        let at_other_end = connector.end(side.other()).figure;
        let snapper = Snapper::new(cx, editor);
        let follow = |_| {
            let end = end_at(cx, editor, &snapper, at_other_end);
            editor.change_selected(cx, |figure| {
                if let Some(connector) = figure.connector_mut() {
                    connector.set_end(side, end);
                }
            });
        };
        Zoomer::track_drag(cx, follow).await;
    }
}

/// Returns an end at the pointer. If a figure other than `excluded` is there, the end is tied to
/// it, and it is highlighted.
fn end_at(cx: Control<'_>, editor: Editor, snapper: &Snapper, excluded: Option<FigureId>) -> End {
    let pointer = cx.cursor_in_view();
    let can_hold = |figure: &Figure| figure.connector().is_none() && Some(figure.id) != excluded;
    let target = editor.figure_at(cx, pointer, can_hold);
    let point = snapper.snap_point(cx, pointer);

    editor.feedback.change(cx, |feedback| {
        feedback.highlight = target.as_ref().map(|figure| figure.frame.expanded(4));
        if target.is_some() {
            feedback.guides.clear();
        }
    });
    let figure = target.map(|figure| figure.id);
    End { point, figure }
}
