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

/// A window and its pane, in Shan's letters: P polls, E is event-driven, and H is the ham.
#[derive(Clone, Copy)]
enum Nesting {
    Pp,
    Ehp,
    Ee,
    Phe,
}

impl Nesting {
    fn name(self) -> &'static str {
        match self {
            Self::Pp => "PP",
            Self::Ehp => "EHP",
            Self::Ee => "EE",
            Self::Phe => "PHE",
        }
    }
}

/// What each event costs besides its delivery.
#[derive(Clone, Copy)]
enum Work {
    RepaintLabel,
    OnlyCount,
}

impl Work {
    fn name(self) -> &'static str {
        match self {
            Self::RepaintLabel => "repaints a small label",
            Self::OnlyCount => "only counts",
        }
    }
}

/// One window, driven as a host would drive it.
struct Bench {
    runtime: Runtime,
    surface: SurfaceId,
    count: Model<u64>,
    pixels: Vec<u32>,
}

impl Bench {
    fn new(nesting: Nesting, work: Work) -> Self {
        let runtime = Runtime::new(Clock::Virtual, ControlManager);
        let ui = runtime.ui();
        let count = ui.model(0);
        let top = ui.top_view(count, nesting.name()).size(400, 300);
        let pane = match work {
            Work::RepaintLabel => ui.view(DisplayTextView::on(count)).as_any(),
            Work::OnlyCount => ui.view(PlainView).as_any(),
        };

        let frame = Frame::FULL.top_strip(24).left_strip(100);
        let counting = Counting(count);
        match nesting {
            Nesting::Pp => top.add_sub_view(pane.set_controller(counting), frame),
            Nesting::Ehp => {
                top.add_sub_view(Ham::around_polling(pane.set_controller(counting)), frame)
            }
            Nesting::Ee => top.add_sub_view(Mode::new(pane, counting), frame),
            Nesting::Phe => top.add_sub_view(Ham::around_modes(Mode::new(pane, counting)), frame),
        };
        if let Nesting::Ehp | Nesting::Ee = nesting {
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

/// Times the two nestings in alternate rounds, and prints a row of the table.
fn compare(plain: Nesting, sandwich: Nesting, work: Work) {
    let mut plain_bench = Bench::new(plain, work);
    let mut sandwich_bench = Bench::new(sandwich, work);
    let mut plain_times = Vec::new();
    let mut sandwich_times = Vec::new();
    let mut extra_percents = Vec::new();
    for _ in 0..ROUNDS {
        let without = plain_bench.time_per_event().as_nanos() as f64;
        let with = sandwich_bench.time_per_event().as_nanos() as f64;
        plain_times.push(without);
        sandwich_times.push(with);
        extra_percents.push(100.0 * (with / without - 1.0));
    }

    println!(
        "| {}: {} against {} | {} | {} | {:.1}% |",
        work.name(),
        sandwich.name(),
        plain.name(),
        median(plain_times),
        median(sandwich_times),
        median(extra_percents)
    );
}

fn main() {
    println!("| Each event | Without, ns | With a sandwich, ns | Extra |\n|---|--:|--:|--:|");
    for work in [Work::RepaintLabel, Work::OnlyCount] {
        compare(Nesting::Pp, Nesting::Ehp, work);
        compare(Nesting::Ee, Nesting::Phe, work);
    }
}
