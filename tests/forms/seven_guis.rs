#![allow(dead_code, reason = "each example's `main` needs a display")]

#[path = "../../examples/cells/main.rs"]
mod cells;
#[path = "../../examples/circle_drawer.rs"]
mod circle_drawer;
#[path = "../../examples/counter.rs"]
mod counter;
#[path = "../../examples/crud.rs"]
mod crud;
#[path = "../../examples/flight_booker.rs"]
mod flight_booker;
#[path = "../../examples/temperature.rs"]
mod temperature;
#[path = "../../examples/timer.rs"]
mod timer;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

#[test]
fn dump() {
    let all: [fn(&Ui); 7] = [
        counter::open,
        temperature::open,
        flight_booker::open,
        timer::open,
        crud::open,
        circle_drawer::open,
        cells::open,
    ];
    for (i, open) in all.into_iter().enumerate() {
        let mut app = Harness::open(open);
        if i == 5 {
            app.click((100, 100))
                .click((200, 150))
                .click_with(MouseButton::Yellow, (200, 150))
                .click("Adjust diameter…");
        }
        if i == 6 {
            app.type_text("12\n=A0*2\nabc");
        }
        app.save_png(format!("/tmp/s/seven-{i}.png")).unwrap();
    }
}
