//! Selecting with no pointer.

use std::collections::HashSet;

use smalltalk_mvc::commands::{Command, CommandMenu};
use smalltalk_mvc::prelude::*;

use super::super::editor::Editor;

pub fn stepping(editor: Editor) -> CommandMenu {
    let steps = [
        ("Select Next", 'n', Step::Next),
        ("Select Previous", 'p', Step::Previous),
        ("Select Next Too", 'a', Step::NextToo),
    ];
    let command = |(label, key, step)| {
        Command::new(label, async move |cx| select_by(cx, editor, step)).shortcut(key)
    };
    steps.into_iter().map(command).collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Next,
    Previous,
    /// To the next, keeping what is selected.
    NextToo,
}

/// Selects the figure that comes after or before the selection, going round at the end.
fn select_by(cx: Control<'_>, editor: Editor, step: Step) {
    let selected = editor.selected_ids(cx);
    let mut ids: Vec<_> = editor.drawing.read(cx, |drawing| {
        drawing.editable().map(|figure| figure.id).collect()
    });
    if step == Step::Previous {
        ids.reverse();
    }
    let after = ids
        .iter()
        .rposition(|id| selected.contains(id))
        .map_or(0, |last| last + 1);
    ids.rotate_left(after);

    if let Some(&next) = ids.iter().find(|id| !selected.contains(id)) {
        let kept = if step == Step::NextToo {
            selected
        } else {
            HashSet::new()
        };
        let group = editor.with_groups(cx, |figure| figure.id == next);
        editor.select(cx, &(&kept | &group));
    }
    if let Some(bounds) = editor.selection_bounds(cx) {
        editor.zoom.change(cx, |zoom| zoom.reveal(bounds));
    }
}
