//! What makes a step, and the history as a model.

use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{Picture, Program};

#[test]
fn each_press_of_a_button_is_a_step_with_its_label() {
    let mut program = Program::start();
    program.app.click("Grow").click("Grow").click("Framed");
    assert_eq!(program.undo_name().unwrap(), "Framed");
    assert!(!program.undo().is_framed);
    assert_eq!(program.undo_name().unwrap(), "Grow");
    assert_eq!(program.undo().size, 1);
    assert_eq!(program.undo(), Picture::default());
    assert_eq!(program.undo_name(), None);

    assert_eq!(program.redo().size, 1);
    program.app.key(Keystroke::command('y'));
    assert_eq!(program.picture().size, 2);
    assert_eq!(program.app.stale_pixel(), None);
}

#[test]
fn selecting_is_no_step_and_keeps_what_can_be_redone() {
    let mut program = Program::start();
    program.app.click("Grow").click("Select");
    assert_eq!(program.undo(), Picture::default());
    assert_eq!(program.studio.read(&program.app, |all| all.selected), 1);
    program.app.click("Select");
    assert_eq!(program.undo_name(), None);
    assert_eq!(program.redo().size, 1);
}

#[test]
fn a_new_step_ends_what_could_be_redone() {
    let mut program = Program::start();
    program.app.click("Grow");
    program.undo();
    program.app.click("Framed");
    assert!(!program.can_redo());
}

#[test]
fn the_oldest_steps_are_forgotten_at_the_limit() {
    let mut program = Program::start();
    for _ in 0..History::DEFAULT_LIMIT + 5 {
        program.app.key(Keystroke::command('k'));
    }
    while program.undo_name().is_some() {
        program.undo();
    }
    assert_eq!(program.picture().size, 5);

    program.history.change(&program.app, |all| all.set_limit(2));
    program.redo();
    program.redo();
    assert_eq!(program.redo().size, 7);
}

#[test]
fn a_change_from_outside_the_loop_is_a_step_at_once() {
    let mut program = Program::start();
    for size in [3, 4] {
        let studio = program.studio;
        studio.change(&program.app, |studio| studio.picture.size = size);
    }
    assert_eq!(program.undo_name().unwrap(), "Change");
    assert_eq!(program.undo().size, 3);

    program.history.clear(&program.app);
    assert_eq!(program.undo().size, 3);
    assert!(!program.can_redo());
}

#[test]
fn a_history_is_freed_with_its_model() {
    let mut program = Program::start();
    program.app.click("Grow").close_window();
    assert!(!program.studio.is_alive(&program.app));
    assert!(!program.history.is_alive(&program.app));
    assert_eq!(program.history.undo(&program.app), Ok(()));
}

#[test]
fn the_key_reaches_a_history_by_way_of_another_model() {
    let (mut app, count) = Harness::open_returning(|ui| {
        let count = ui.model(0);
        History::of(ui, count);
        let double = ui.model(0);
        double.depend_on(ui, count, |double, count, _| *double = count * 2);
        let top = ui.top_view(double, "Double");
        top.content(DisplayTextView::on(double)).open();
        count
    });
    count.set(&app, 21);
    assert!(app.shows("42"));
    app.key(Keystroke::command('z'));
    assert!(app.shows("0"));
}

#[test]
fn each_window_undoes_its_own_model() {
    let (mut app, counts) = Harness::open_returning(|ui| {
        ["One", "Two"].map(|name| {
            let count = ui.model(0);
            History::of(ui, count);
            let add = ButtonView::on(count, "Add", |count| *count += 1);
            ui.top_view(count, name).content(add).open();
            count
        })
    });
    app.switch_to("One").click("Add");
    app.switch_to("Two").click("Add");
    app.switch_to("One").key(Keystroke::command('z'));
    assert_eq!(counts.map(|count| count.get(&app)), [0, 1]);
}

#[test]
fn a_step_stays_if_the_model_refuses_its_old_value() {
    let (app, (count, history)) = Harness::open_returning(|ui| {
        let count = ui.model(0);
        let only_upwards = count.adapt(i32::clone, |count, new| {
            if new < *count {
                return Err("It only goes up.");
            }
            *count = new;
            Ok(())
        });
        ui.top_view(count, "Count").open();
        (count, History::of(ui, only_upwards))
    });
    count.set(&app, 1);
    let refusal = history.undo(&app).unwrap_err();
    assert_eq!(refusal.to_string(), "It only goes up.");
    assert!(history.read(&app, History::can_undo));
}

#[test]
fn what_an_activity_changed_before_it_panicked_can_be_undone() {
    let (mut app, count) = Harness::open_returning(|ui| {
        let count = ui.model(0);
        History::of(ui, count);
        let fail = ButtonView::new("Fail", async move |cx| {
            count.set(cx, 1);
            panic!("on purpose");
        });
        ui.top_view(count, "Count").content(fail).open();
        count
    });
    app.click("Fail");
    assert_eq!(app.take_faults().len(), 1);
    app.switch_to("Count").key(Keystroke::command('z'));
    assert_eq!(count.get(&app), 0);
}

#[test]
fn an_activity_can_make_several_steps() {
    let mut program = Program::start();
    let studio = program.studio;
    program.app.with_control(async move |cx| {
        for name in ["First", "Second"] {
            cx.name_step(name);
            studio.change(cx, |studio| studio.picture.size += 1);
            cx.end_step();
        }
    });
    assert_eq!(program.undo_name().unwrap(), "Second");
    assert_eq!(program.undo().size, 1);
    assert_eq!(program.undo_name().unwrap(), "First");
}

#[test]
fn a_dependent_cannot_undo_in_the_middle_of_an_undo() {
    let mut program = Program::start();
    let history = program.history;
    program.app.click("Grow").click("Grow");
    program.studio.on_change(&program.app, move |ui, _| {
        if History::is_restoring(ui) {
            history.undo(ui).unwrap();
        }
    });
    let sizes = [
        program.undo().size,
        program.undo().size,
        program.redo().size,
        program.redo().size,
    ];
    assert_eq!(sizes, [1, 0, 1, 2]);
}
