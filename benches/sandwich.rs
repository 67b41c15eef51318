//! What a sandwich adds to the cost of an event: `cargo bench --bench sandwich`.

use std::time::{Duration, Instant};

use mvc_core::host::{Clock, Event, Runtime, Source, SurfaceId};
use smalltalk_mvc::controllers::ControlManager;
use smalltalk_mvc::prelude::*;

const ROUNDS: usize = 41;
const EVENTS_PER_ROUND: usize = 4000;

/// Counts each event in its model, by either mechanism.
struct Counting(Model<u64>);

impl Counting {
    fn count(&self, cx: Control<'_>) {
        self.0.change(cx, |count| *count += 1);
    }
}

impl Controller for Counting {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn control_activity(&self, cx: Control<'_>) {
        let sensor = cx.sensor();
        if sensor.take_move()
            || sensor.take_press().is_some()
            || sensor.take_release().is_some()
            || sensor.take_key().is_some()
        {
            self.count(cx);
        }
    }
}

impl EventHandler for Counting {
    fn interests(&self) -> &[EventKind] {
        &[
            EventKind::Move,
            EventKind::Press,
            EventKind::Release,
            EventKind::Key,
        ]
    }

    async fn handle(&self, cx: Control<'_>, _: ModeEvent) -> bool {
        self.count(cx);
        true
    }
}

struct Bench {
    runtime: Runtime,
    surface: SurfaceId,
    count: Model<u64>,
    pixels: Vec<u32>,
}

impl Bench {
    /// A window of the first kind in `nesting`, with a pane of the last. If `shows_count`, each
    /// event changes a small label.
    fn new(nesting: &str, shows_count: bool) -> Self {
        let runtime = Runtime::new(Clock::Virtual, ControlManager);
        let (ui, count) = (runtime.ui(), runtime.ui().model(0));
        let top = ui.top_view(count, nesting).size(400, 300);
        let pane = if shows_count {
            ui.view(DisplayTextView::on(count)).as_any()
        } else {
            ui.view(PlainView).as_any()
        };
        let frame = Frame::FULL.top_strip(24).left_strip(100);
        match nesting {
            "PP" => top.add_sub_view(pane.set_controller(Counting(count)), frame),
            "EHP" => top.add_sub_view(
                Ham::around_polling(pane.set_controller(Counting(count))),
                frame,
            ),
            "EE" => top.add_sub_view(Mode::new(pane, Counting(count)), frame),
            _ => top.add_sub_view(Ham::around_modes(Mode::new(pane, Counting(count))), frame),
        };
        if nesting.starts_with('E') {
            ui.view(RootMode::new(*top, Counting(ui.model(0))));
        }
        top.open();
        pane.take_keyboard();
        let surface = runtime.surfaces()[0];
        runtime.resize(surface, 400, 300, 1.0);
        Self {
            runtime,
            surface,
            count,
            pixels: vec![0; 400 * 300],
        }
    }

    fn time_per_event(&mut self) -> Duration {
        let click_and_key = |x: i32| {
            let red = MouseButton::Red;
            [
                Event::Move((x, 9).into()),
                Event::Press(red, 1),
                Event::Release(red),
                Event::Key('k'.into()),
            ]
        };
        let cycle = [9, 19].map(click_and_key).concat();
        self.count.set(self.runtime.ui(), 0);
        let start = Instant::now();
        for event in cycle.iter().cycle().take(EVENTS_PER_ROUND) {
            self.runtime
                .post(self.surface, Source::Local, event.clone());
            self.runtime.run();
            self.runtime.repaint(self.surface, &mut self.pixels);
        }
        let elapsed = start.elapsed();
        assert_eq!(self.count.get(self.runtime.ui()), EVENTS_PER_ROUND as u64);
        elapsed / EVENTS_PER_ROUND as u32
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn main() {
    println!("| Each event | Without, ns | With a sandwich, ns | Extra |\n|---|--:|--:|--:|");
    for (what, shows_count) in [("repaints a small label", true), ("only counts", false)] {
        for (plain, sandwich) in [("PP", "EHP"), ("EE", "PHE")] {
            let mut pair = [plain, sandwich].map(|nesting| Bench::new(nesting, shows_count));
            let rounds: Vec<_> = (0..ROUNDS)
                .map(|_| {
                    pair.each_mut()
                        .map(|it| it.time_per_event().as_nanos() as f64)
                })
                .collect();
            let [without, with] =
                [0, 1].map(|side| median(rounds.iter().map(|round| round[side]).collect()));
            let extra = median(
                rounds
                    .iter()
                    .map(|[without, with]| 100.0 * (with / without - 1.0))
                    .collect(),
            );
            println!("| {what}: {sandwich} against {plain} | {without} | {with} | {extra:.1}% |");
        }
    }
}
