//! What a frame costs while a window is dragged over 50 others, at 1920 by 1080: the event, the
//! control loops and the repaint, with no window system. `cargo bench --bench drag`

use std::time::Instant;

use smalltalk_mvc::graphics::Look;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::Workspace;

const FRAMES: u32 = 2000;
const OTHER_WINDOWS: u32 = 50;
const PROSE: &str = "The view manages the graphical output, \
                     and the controller interprets the mouse and the keyboard. ";

fn open_workspace(ui: &Ui, number: u32) -> TopView<'_> {
    let lines: Vec<_> = (0..20)
        .map(|line| format!("{number}.{line} {PROSE}\n"))
        .collect();
    Workspace::new().contents(lines.concat()).open(ui)
}

fn crowded_desktop(theme: Theme) -> Harness {
    Harness::open(|ui| {
        theme.apply(ui);
        Desktop::new().size(1920, 1080).open(ui);
        for number in 0..OTHER_WINDOWS {
            let column = number % 10;
            let row = number / 10;
            open_workspace(ui, number)
                .size(420, 300)
                .position(20 + column * 160, 40 + row * 170 + column * 4);
        }
        open_workspace(ui, OTHER_WINDOWS)
            .label("dragged")
            .size(600, 400)
            .position(660, 340);
    })
}

/// Returns where the pointer is at a frame. It sweeps the whole desktop.
fn pointer_at(frame: u32) -> Point {
    let angle = f64::from(frame) / 50.0;
    Point::new(
        700.0 + 640.0 * angle.sin(),
        340.0 + 300.0 * (1.3 * angle).sin(),
    )
}

/// Begins to move the window: by its label, or in the classic look from its menu.
fn take_hold(app: &mut Harness) {
    if Look::is_classic(&*app) {
        app.click_with(MouseButton::Blue, "dragged").click("move");
    } else {
        app.move_to("dragged").press(MouseButton::Red);
    }
}

fn main() {
    println!(
        "| Look | Median, ms | 99th percentile, ms | Pixels repainted a frame |\n|---|--:|--:|--:|"
    );
    for look in ["light", "classic"] {
        let mut app = crowded_desktop(look.parse().unwrap());
        app.set_catching_mistakes(false);
        take_hold(&mut app);
        app.take_repainted_pixels();

        let mut times = Vec::new();
        for frame in 0..FRAMES {
            let start = Instant::now();
            app.move_to(pointer_at(frame));
            times.push(start.elapsed().as_secs_f64() * 1e3);
        }
        assert_eq!(app.stale_pixel(), None);

        times.sort_by(f64::total_cmp);
        let median = times[times.len() / 2];
        let p99 = times[times.len() * 99 / 100];
        let pixels = app.take_repainted_pixels() / u64::from(FRAMES);
        println!("| {look} | {median:.2} | {p99:.2} | {pixels} |");
    }
}
