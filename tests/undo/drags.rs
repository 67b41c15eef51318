//! A drag is one step, and Escape rolls it back.

use smalltalk_mvc::prelude::*;

use crate::support::{Picture, Program, Studio};

#[test]
fn a_drag_is_one_step() {
    let mut program = Program::start();
    program.draw();
    let first = program.picture();
    program.draw();
    assert!(first.dots.len() > 1);
    assert_eq!(program.undo_name().unwrap(), "Drag");
    assert_eq!(program.undo(), first);
    assert_eq!(program.undo(), Picture::default());
}

fn check_escape(mut program: Program) {
    program.app.click("Grow").click("Grow");
    let before = program.undo();

    program.begin_drag(MouseButton::Red);
    assert_ne!(program.picture(), before);
    program.app.key(Key::Escape);
    assert_eq!(program.picture(), before);

    // The rest of the drag draws nothing, and what could be redone still can.
    let further = program.on_easel(90);
    program.app.move_to(further).release(MouseButton::Red);
    assert_eq!(program.picture(), before);
    assert_eq!(program.redo().size, 2);

    program.draw();
    assert!(!program.picture().dots.is_empty());
    assert_eq!(program.app.stale_pixel(), None);
}

#[test]
fn escape_rolls_a_drag_back() {
    check_escape(Program::start());
}

#[test]
fn escape_rolls_a_drag_back_on_a_desktop() {
    check_escape(Program::start_after(|ui| Desktop::new().open(ui)));
}

#[test]
fn escape_rolls_back_a_drag_that_changes_the_model_at_its_end() {
    let mut program = Program::start();
    program.begin_drag(MouseButton::Yellow);
    program.app.key(Key::Escape).release(MouseButton::Yellow);
    assert_eq!(program.picture(), Picture::default());
    assert_eq!(program.undo_name(), None);

    program.begin_drag(MouseButton::Yellow);
    program.app.release(MouseButton::Yellow);
    assert_eq!(program.undo_name().unwrap(), "Stamp");
}

#[test]
fn a_slider_names_its_step_and_its_keys_make_one() {
    let mut program = Program::start();
    let track = program.area_of(Role::Slider, "Size");
    let start = (track.left + 20.0, track.center().y);
    program.app.drag(start, track.center());
    let dragged = program.picture();
    assert_eq!(program.undo_name().unwrap(), "Size");

    program.app.key(Key::Right).key(Key::Right).key(Key::Right);
    assert_eq!(program.picture().size, dragged.size + 3);
    assert_eq!(program.undo(), dragged);
    assert_eq!(program.undo(), Picture::default());
}

/// Draws from its own `control_activity`, and so has no activities.
struct Poller(Model<Studio>);

impl Controller for Poller {
    async fn control_activity(&self, cx: Control<'_>) {
        if cx.sensor().red_button_pressed() {
            let point = cx.cursor_in_view();
            self.0.change(cx, |studio| studio.picture.dots.push(point));
        }
    }
}

#[test]
fn a_controller_with_no_activities_gets_steps_and_escape_too() {
    let mut program = Program::start();
    let easel = program.app.ui().view(program.easel);
    easel.set_controller(Poller(program.studio));
    program.draw();
    let first = program.picture();

    program.begin_drag(MouseButton::Red);
    program.app.key(Key::Escape).release(MouseButton::Red);
    assert_eq!(program.picture(), first);

    program.draw();
    program.enter_field("Search");
    assert_eq!(program.undo(), first);
    assert_eq!(program.undo(), Picture::default());
}
