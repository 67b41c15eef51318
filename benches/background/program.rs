//! The program that is measured: a square to drag, a count of keys, and a line of progress.

use std::hint::black_box;
use std::time::{Duration, Instant};

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::tasks::AppContext;

pub const TITLE: &str = "background-bench";
/// The height of the strip at the top, where nothing but the response to a key is drawn.
pub const KEY_STRIP: i16 = 30;

/// Whether the message loop spins, as Smalltalk-80's did, in place of sleeping.
#[derive(Clone, Copy, Default)]
pub struct BusyPolling(pub bool);

pub async fn message_loop(context: AppContext<'_>) {
    loop {
        if !context.read_and_dispatch().await && !context.ui().global::<BusyPolling>().0 {
            context.sleep().await;
        }
    }
}

/// Does some tens of microseconds of arithmetic.
fn step() {
    let mut hash = black_box(1_u64);
    for _ in 0..20_000 {
        hash = (hash ^ (hash >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    }
    black_box(hash);
}

/// Works for `duration` with nothing between the steps. Returns the steps a second.
pub fn compute(duration: Duration) -> f64 {
    let start = Instant::now();
    let mut steps = 0;
    while start.elapsed() < duration {
        step();
        steps += 1;
    }
    f64::from(steps) / start.elapsed().as_secs_f64()
}

/// Does the same as a task, which shows its progress and yields after each step.
pub async fn compute_cooperatively(ui: &Ui, duration: Duration) -> f64 {
    let start = Instant::now();
    let progress = ui
        .global::<Option<Model<u32>>>()
        .expect("the window is open");
    progress.set(ui, 0);
    while start.elapsed() < duration {
        step();
        progress.change(ui, |steps| *steps += 1);
        ui.yield_now().await;
    }
    f64::from(progress.get(ui)) / start.elapsed().as_secs_f64()
}

/// Drags the square, and counts keys.
struct SquareController {
    square: ViewId<PlainView>,
    keys: Model<u32>,
}

impl Controller for SquareController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        while cx.sensor().red_button_pressed() {
            cx.ui()
                .view(self.square)
                .set_viewport(Rect::from_extent(cx.cursor_in_view(), (200, 150)));
            cx.yield_now().await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, _: Keystroke) {
        self.keys.change(cx, |keys| *keys += 1);
    }
}

pub fn open(ui: &Ui) {
    let keys = ui.model(0_u32);
    let progress = ui.model(0_u32);
    ui.set_global(Some(progress));
    let top = ui.top_view(keys, TITLE).size(800, 600).position(0, 0);
    top.add_sub_view(
        DisplayTextView::on(keys),
        Frame::FULL.top_strip(KEY_STRIP).left_strip(200),
    );
    top.add_sub_view(
        DisplayTextView::on(progress),
        Frame::FULL.bottom_strip(30).left_strip(200),
    );
    let square = top
        .add_sub_view(PlainView, Place::viewport(Rect::new(100, 100, 300, 250)))
        .set_border(1);
    square
        .add_sub_view(DisplayTextView::new("Drag me").centered(), Frame::FULL)
        .set_inside_color(Color::WHITE);
    top.set_controller(SquareController {
        square: square.id(),
        keys,
    });
    top.open();
}
