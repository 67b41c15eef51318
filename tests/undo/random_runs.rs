//! Random runs of edits are undone back to the start, and redone to the end.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use smalltalk_mvc::prelude::*;

use crate::support::{Picture, Program};

/// Something that the user or a task does, from one state of rest to the next.
#[derive(Clone, Debug)]
enum Edit {
    Draw,
    AbandonDrawing,
    Click(&'static str),
    Type(String),
    InDialog { title: String, button: &'static str },
    Import,
    Undo,
    Redo,
}

fn edit() -> impl Strategy<Value = Edit> {
    let labels = prop::sample::select(&["Grow", "Select", "Framed"][..]);
    let buttons = prop::sample::select(&["OK", "Cancel"][..]);
    prop_oneof![
        Just(Edit::Draw),
        Just(Edit::AbandonDrawing),
        labels.prop_map(Edit::Click),
        "[a-z]{1,3}".prop_map(Edit::Type),
        ("[a-z]{1,3}", buttons).prop_map(|(title, button)| Edit::InDialog { title, button }),
        Just(Edit::Import),
        Just(Edit::Undo),
        Just(Edit::Redo),
    ]
}

fn perform(program: &mut Program, edit: &Edit) {
    match edit {
        Edit::Draw => program.draw(),
        Edit::AbandonDrawing => {
            program.begin_drag(MouseButton::Red);
            program.app.key(Key::Escape).release(MouseButton::Red);
        }
        Edit::Click(label) => {
            program.app.click(*label);
        }
        Edit::Type(text) => {
            program.enter_field("Title").type_text(text);
        }
        Edit::InDialog { title, button } => {
            program.app.click("Edit").type_text(title).click(*button);
        }
        Edit::Import => {
            let studio = program.studio;
            program.app.click("Select").ui().fork(async move |ui| {
                for _ in 0..3 {
                    studio.change(ui, |studio| studio.picture.dots.push(Point::ZERO));
                    ui.yield_now().await;
                }
            });
            program.app.settle();
        }
        Edit::Undo => {
            program.undo();
        }
        Edit::Redo => {
            program.redo();
        }
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 40,
        rng_seed: RngSeed::Fixed(15),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_run_is_undone_to_the_start_and_redone_to_the_end(
        edits in prop::collection::vec(edit(), 1..16)
    ) {
        let mut program = Program::start();
        // Every state that the history should hold, and the index of the present one.
        let mut states = vec![Picture::default()];
        let mut present: usize = 0;

        for edit in &edits {
            perform(&mut program, edit);
            match edit {
                Edit::Undo => present = present.saturating_sub(1),
                Edit::Redo => present = (present + 1).min(states.len() - 1),
                Edit::AbandonDrawing
                | Edit::Click("Select")
                | Edit::InDialog { button: "Cancel", .. } => {}
                _ => {
                    states.truncate(present + 1);
                    states.push(program.picture());
                    present += 1;
                }
            }
            prop_assert_eq!(&program.picture(), &states[present]);
        }

        for earlier in states[..present].iter().rev() {
            prop_assert_eq!(&program.undo(), earlier);
        }
        prop_assert_eq!(program.undo_name(), None);
        for later in &states[1..] {
            prop_assert_eq!(&program.redo(), later);
        }
        prop_assert!(!program.can_redo());
    }
}
