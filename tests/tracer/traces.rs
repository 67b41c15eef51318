//! The harness's trace.

use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::{Harness, PartyKind};

use crate::counter;
use crate::support::{add, window};

#[test]
fn a_click_is_traced_from_the_control_manager_to_the_display() {
    let mut app = Harness::open(counter::open);
    let trace = app.trace(|app| {
        app.click("+");
    });
    let expected = [
        "ControlManager -> StandardSystemController: is_control_wanted(yes)",
        "ControlManager -> StandardSystemController: start_up",
        "StandardSystemController -> BaseController: is_control_wanted(yes)",
        "StandardSystemController -> BaseController: start_up",
        "BaseController -> BaseController 2: is_control_wanted(yes)",
        "BaseController -> BaseController 2: start_up",
        "BaseController 2 -> ButtonController 2: is_control_wanted(yes)",
        "BaseController 2 -> ButtonController 2: start_up",
        "ButtonController 2 -> ButtonController 2: red_button_activity",
        "ButtonController 2 -> i32: changed",
        "i32 -> StandardSystemView: update",
        "i32 -> DisplayTextView: update",
        "i32 -> ButtonView: update",
        "i32 -> ButtonView 2: update",
    ];
    assert_eq!(trace.filtered("-display").lines(), expected);
    assert_eq!(
        trace.lines().last().unwrap(),
        "Column -> DisplayTextView: display"
    );

    let changed = &trace.filtered("changed").messages()[0].clone();
    assert_eq!(
        changed.sender.kind,
        PartyKind::Controller(*changed.control_path.last().unwrap())
    );
}

#[test]
fn a_turn_that_began_before_the_trace_is_seen_to_end() {
    let mut app = Harness::open(counter::open);
    let trace = app.move_to("+").trace(|app| {
        app.move_to("−");
    });
    let expected = [
        "ButtonController 2 -> ButtonController 2: control_terminate",
        "BaseController 2 -> ButtonController: start_up",
    ];
    assert_eq!(trace.filtered("start_up|terminate").lines(), expected);
}

#[test]
fn tasks_closures_other_models_and_aspects_are_named() {
    const SIZE: Aspect<u8, u8> = Aspect::new("size", |size| *size);
    let mut app = window();
    let size = app.ui().model(1_u8);
    let twice = app.ui().model(2_u16);
    twice.depend_on(&app, size, |twice, size, _| *twice = u16::from(*size) * 2);
    twice.on_change(&app, |_, _| ());
    app.ui().fork(async move |ui| {
        ui.delay(Duration::from_secs(1)).await;
        size.changed_aspect(ui, SIZE);
    });
    let expected = [
        "a task -> u8: changed(#size)",
        "u8 -> u16: update(#size)",
        "u16 -> u16: changed",
        "u16 -> a closure in tasks_closures_other_models_and_aspects_are_named: update",
    ];
    let trace = app.trace(|app| {
        app.advance(Duration::from_secs(2));
    });
    assert_eq!(trace.lines(), expected);
}

#[test]
fn what_is_typed_is_not_in_a_trace_and_looking_is_not_either() {
    let mut app = window();
    let secret = app.ui().model(String::new());
    let field = add(&mut app, FieldView::on(secret).password(), Frame::FULL);
    let trace = app.click(field).trace(|app| {
        app.type_text("§");
    });
    assert_eq!(trace.filtered("key_activity").messages().len(), 1);
    assert!(!trace.to_string().contains('§'));

    let looking = app.trace(|app| assert!(!app.shows("§")));
    assert_eq!(looking.lines(), [""; 0]);
}

#[test]
fn names_stay_text_in_mermaid() {
    const ODD: Aspect<Vec<u8>, usize> = Aspect::new("a;b\nend %%{x}", Vec::len);
    let mut app = window();
    let bytes = app.ui().model(Vec::<u8>::new());
    let expected = concat!(
        "sequenceDiagram\n",
        "    participant p1 as the program\n",
        "    participant p2 as Vec#60;u8#62;\n",
        "    p1->>p2: changed(#35;a#59;b#10;end #37;#37;#123;x#125;)\n",
    );
    assert_eq!(
        app.trace(|app| bytes.changed_aspect(app, ODD)).to_mermaid(),
        expected
    );
}
