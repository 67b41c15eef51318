//! The steps of tasks, and what they do to the user's.

use std::time::Duration;

use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;

use crate::support::{Picture, Program, Studio};

const PAUSE: Duration = Duration::from_millis(10);

/// Adds a letter to the title after each of four pauses.
async fn spell(ui: &Ui, studio: Model<Studio>) {
    for letter in "abcd".chars() {
        ui.delay(PAUSE).await;
        studio.change(ui, |studio| studio.picture.title.push(letter));
    }
}

fn start_import(program: &mut Program) {
    let studio = program.studio;
    let import = async move |ui: &Ui| History::one_step(ui, "Import", spell(ui, studio)).await;
    program.app.ui().fork(import);
    program.app.settle();
}

#[test]
fn an_import_is_one_step_while_the_user_selects() {
    let mut program = Program::start();
    start_import(&mut program);
    program.app.advance(PAUSE * 2).click("Select");
    program.app.advance(PAUSE * 2);
    assert_eq!(program.picture().title, "abcd");
    assert_eq!(program.undo_name().unwrap(), "Import");
    assert_eq!(program.undo(), Picture::default());
}

#[test]
fn an_edit_in_the_middle_of_an_import_divides_it() {
    let mut program = Program::start();
    start_import(&mut program);
    program.app.advance(PAUSE * 2).click("Grow");
    program.app.advance(PAUSE * 2);
    let undone = program.undo();
    assert_eq!((&*undone.title, undone.size), ("ab", 1));
    let undone = program.undo();
    assert_eq!((&*undone.title, undone.size), ("ab", 0));
}

#[test]
fn a_busy_task_does_not_flood_the_history() {
    let mut program = Program::start();
    program.app.click("Grow");
    let studio = program.studio;
    program
        .app
        .ui()
        .fork(async move |ui| spell(ui, studio).await);
    program.app.advance(PAUSE * 5);
    assert_eq!(program.undo().title, "");
    assert_eq!(program.undo_name().unwrap(), "Grow");
}

#[test]
fn escape_does_not_take_away_what_a_task_changed_in_mid_drag() {
    let mut program = Program::start();
    start_import(&mut program);
    program.begin_drag(MouseButton::Red);
    program.app.advance(PAUSE * 4);
    let interrupted = program.picture();

    let further = program.on_easel(90);
    program.app.move_to(further).key(Key::Escape);
    program.app.release(MouseButton::Red);
    assert_eq!(program.picture(), interrupted);
    assert_eq!(program.undo().title, "");
    assert_eq!(program.undo_name().unwrap(), "Drag");
    assert_eq!(program.undo(), Picture::default());
}

#[test]
fn a_task_that_changes_the_rest_of_the_model_does_not_divide_a_drag() {
    let mut program = Program::start();
    program.begin_drag(MouseButton::Red);
    let studio = program.studio;
    let select = async move |ui: &Ui| studio.change(ui, |studio| studio.selected = 7);
    program.app.ui().fork(select);
    program.app.settle().key(Key::Escape);
    assert_eq!(program.picture(), Picture::default());
    assert_eq!(studio.read(&program.app, |studio| studio.selected), 7);
}

#[test]
fn typing_behind_a_tasks_prompt_is_no_part_of_what_that_does() {
    let mut program = Program::start();
    program.enter_field("Title").type_text("Da");
    let studio = program.studio;
    let easel = program.easel;
    program.app.ui().fork(async move |ui| {
        ui.view(easel).take_turn(async move |cx| {
            if BinaryChoice::ask(cx, "Start again?").await {
                studio.change(cx, |studio| studio.picture = Picture::default());
            }
        });
    });
    program.app.settle().type_text("wn").click("Yes");
    assert_eq!(program.picture().title, "");
    assert_eq!(program.undo().title, "Dawn");
}
