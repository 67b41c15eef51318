//! What a frame costs while a window is dragged over 50 others, at 1920 by 1080: the event, the
//! control loops and the repaint, with no window system. `cargo bench --bench drag`

use std::time::Instant;

use smalltalk_mvc::graphics::Look;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::Workspace;

const FRAMES: u32 = 2000;
const PROSE: &str = "The view manages the graphical output, and the controller interprets the mouse and the keyboard. ";

fn crowded_desktop(theme: Theme) -> Harness {
    Harness::open(|ui| {
        theme.apply(ui);
        Desktop::new().size(1920, 1080).open(ui);
        let open = |n: u32| {
            Workspace::new()
                .contents(
                    (0..20)
                        .map(|line| format!("{n}.{line} {PROSE}\n"))
                        .collect::<String>(),
                )
                .open(ui)
        };
        (0..50).for_each(|n| {
            _ = open(n)
                .size(420, 300)
                .position(20 + n % 10 * 160, 40 + n / 10 * 170 + n % 10 * 4)
        });
        open(50).label("dragged").size(600, 400).position(660, 340);
    })
}

/// A classic window is moved from its menu.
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
        let frame = |n: u32| {
            let (start, turn) = (Instant::now(), f64::from(n) / 50.0);
            app.move_to((
                700.0 + 640.0 * turn.sin(),
                340.0 + 300.0 * (1.3 * turn).sin(),
            ));
            start.elapsed().as_secs_f64() * 1e3
        };
        let mut times: Vec<_> = (0..FRAMES).map(frame).collect();
        times.sort_by(f64::total_cmp);
        assert_eq!(app.stale_pixel(), None);
        let pixels = app.take_repainted_pixels() / u64::from(FRAMES);
        println!(
            "| {look} | {:.2} | {:.2} | {pixels} |",
            times[times.len() / 2],
            times[times.len() * 99 / 100]
        );
    }
}
