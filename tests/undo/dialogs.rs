//! What is done in a dialog is part of the step of the command that opened it.

use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;

use crate::support::{Picture, Program};

#[test]
fn a_dialog_is_one_step_with_the_name_of_its_command() {
    let mut program = Program::start();
    program.app.click("Edit").type_text("Dawn");
    program.app.key(Key::Tab).key(Key::End).click("OK");
    assert_eq!(program.picture().size, 100);
    assert_eq!(program.undo_name().unwrap(), "Edit");
    assert_eq!(program.undo(), Picture::default());
    assert_eq!(program.redo().title, "Dawn");
}

#[test]
fn a_cancelled_dialog_can_be_rolled_back() {
    let mut program = Program::start();
    program.app.click("Grow");
    let before = program.picture();
    program.app.click("Edit").type_text("Dawn").click("Cancel");
    assert_eq!(program.picture(), before);
    assert_eq!(program.undo_name().unwrap(), "Grow");
}

#[test]
fn in_a_dialog_the_key_undoes_only_the_typing_there() {
    let mut program = Program::start();
    program.app.click("Grow").click("Edit").type_text("Dawn");
    assert_eq!(program.undo().title, "");
    assert_eq!(program.undo().size, 1);
    assert_eq!(program.redo().title, "Dawn");
}

#[test]
fn escape_in_a_drag_in_a_dialog_rolls_back_only_the_drag() {
    let mut program = Program::start();
    program.app.click("Edit").type_text("Dawn");
    let track = program.area_of(Role::Slider, "New size");
    program.app.move_to(track.center()).press(MouseButton::Red);
    assert_ne!(program.picture().size, 0);
    program.app.key(Key::Escape).release(MouseButton::Red);

    program.app.click("OK");
    assert_eq!(program.picture().size, 0);
    assert_eq!(program.picture().title, "Dawn");
}

#[test]
fn a_dialog_can_have_a_history_of_its_own() {
    let mut program = Program::start();
    program.app.with_control(async |cx| {
        let count = cx.ui().scratch_model(10);
        History::of(cx, *count);
        let add = ButtonView::on(*count, "Add", |count| *count += 1);
        let content = Row::new().with(DisplayTextView::on(*count)).with(add);
        Dialog::new("Count").start_up(cx, content).await;
    });
    program.app.click("Add").click("Add");
    program.undo();
    assert!(program.app.shows("11"));
}
