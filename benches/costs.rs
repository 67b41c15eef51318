//! The framework's own costs, and how they grow. `cargo bench --bench costs`

use std::hint::black_box;
use std::time::Instant;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

/// The width and height of a window.
const SIDE: f64 = 1000.0;
const UPDATES_PER_ROUND: usize = 100_000;

/// Returns the median time of `work` in microseconds. It is given the number of each round.
fn time(rounds: usize, mut work: impl FnMut(usize)) -> f64 {
    let mut times = Vec::with_capacity(rounds);
    for round in 0..rounds {
        let start = Instant::now();
        work(round);
        times.push(start.elapsed().as_secs_f64() * 1e6);
    }
    times.sort_by(f64::total_cmp);
    times[rounds / 2]
}

/// Returns the time of `changed` in nanoseconds for each dependent.
fn changed(dependents: usize) -> f64 {
    let mut app = Harness::new();
    app.set_catching_mistakes(false);
    let model = app.ui().model(());
    for _ in 0..dependents {
        model.on_change(&app, |_, update| {
            black_box(update);
        });
    }

    let repeats = UPDATES_PER_ROUND / dependents;
    let microseconds = time(21, |_| {
        for _ in 0..repeats {
            model.changed(&app);
        }
    });
    microseconds * 1e3 / UPDATES_PER_ROUND as f64
}

/// A black view that depends on a model.
struct Tile(Model<()>);

impl View for Tile {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn display_view(&self, _: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill(Color::BLACK);
    }
}

/// How tiles are put in their window.
#[derive(Clone, Copy)]
enum Arrangement {
    /// In a view for each row.
    InRows,
    /// All directly in the top view.
    SideBySide,
}

impl Arrangement {
    fn name(self) -> &'static str {
        match self {
            Self::InRows => "in rows",
            Self::SideBySide => "side by side",
        }
    }
}

/// Opens a window with `count` views of one model in a square. Returns the middle one.
fn tiles(count: usize, arrangement: Arrangement) -> (Harness, ViewId<Tile>) {
    let mut app = Harness::new();
    app.set_catching_mistakes(false);
    let model = app.ui().model(());
    let top = app.ui().top_view(model, "tiles").size(SIDE, SIDE);

    let across = count.isqrt() + 1;
    let edge = |index: usize| index as f64 / across as f64;
    let mut ids = Vec::new();
    for row in 0..count.div_ceil(across) {
        let columns = 0..across.min(count - row * across);
        match arrangement {
            Arrangement::InRows => {
                let strip = top.add_sub_view(PlainView, Frame::rows(edge(row), edge(row + 1)));
                for column in columns {
                    let frame = Frame::columns(edge(column), edge(column + 1));
                    ids.push(strip.add_sub_view(Tile(model), frame).id());
                }
            }
            Arrangement::SideBySide => {
                for column in columns {
                    let frame =
                        Frame::new(edge(column), edge(row), edge(column + 1), edge(row + 1));
                    ids.push(top.add_sub_view(Tile(model), frame).id());
                }
            }
        }
    }
    top.open();
    app.settle();
    (app, ids[count / 2])
}

/// Returns a point in the window that is far from that of the round before.
fn scattered_point(round: usize) -> Point {
    Point::new((round * 137 % 990) as f64, (round * 311 % 990) as f64)
}

fn report_tiles(count: usize, arrangement: Arrangement) {
    let (mut app, middle) = tiles(count, arrangement);
    let pointer_move = time(51, |round| {
        app.move_to(scattered_point(round));
    });
    let top = app.top_view();
    let hit_test = time(51, |round| {
        black_box(top.view_at(scattered_point(round)));
    });
    let repaint = time(51, |_| {
        app.ui().view(middle).invalidate();
        app.settle();
    });
    let release = time(1, |_| app.top_view().release());

    println!(
        "{count} views {}: pointer move, hit test, one repaint, release of all, µs: {:.1?}",
        arrangement.name(),
        [pointer_move, hit_test, repaint, release]
    );
}

fn full_repaint(app: &mut Harness) -> f64 {
    time(31, |_| {
        app.ui().redisplay_all();
        app.settle();
    })
}

/// Returns the time to repaint a list over a text, both full to their edges, at 3840 by 2160.
fn at_4k(scale: f64) -> f64 {
    let mut app = Harness::open(|ui| {
        let line = |number| {
            format!("total{number} := self method: (items at: {number}) with: Class new. ")
                .repeat((8.0 / scale) as usize)
        };
        let lines: Vec<_> = (0..200).map(line).collect();
        let text = ui.model(lines);
        let list = SelectionInListView::on(text).rows(Vec::len, |lines, row| lines[row].clone());
        let pane = TextView::on(text).read_only_text(|lines: &Vec<String>| lines.join("\n"));
        ui.top_view(text, "4K")
            .size(3840.0 / scale, 2160.0 / scale)
            .content(Splitter::rows(list, pane).at(0.25))
            .open();
    });
    app.set_catching_mistakes(false).set_scale_factor(scale);
    full_repaint(&mut app)
}

/// Returns the times of a pointer move into the innermost view and out again, and of a full
/// repaint.
fn nested(depth: usize) -> [f64; 2] {
    let mut app = Harness::open(|ui| {
        let model = ui.model(());
        let top = ui.top_view(model, "nested").size(SIDE, SIDE).open();
        let mut parent = top.as_any();
        for _ in 1..depth {
            parent = parent
                .add_sub_view(Tile(model), Frame::FULL.inset(4))
                .as_any();
        }
    });
    app.set_catching_mistakes(false);
    let in_and_out = time(51, |_| {
        app.move_to((500, 500)).move_to((1, 1));
    });
    [in_and_out, full_repaint(&mut app)]
}

/// Returns the milliseconds for one change that takes away every row of a `ForEachView`, each of
/// which is a dependent.
fn clear_rows(count: usize) -> f64 {
    let (mut app, numbers) = Harness::open_returning(|ui| {
        let numbers = ui.model((0..count).collect::<Vec<_>>());
        let row = move |number: usize| {
            DisplayTextView::showing(numbers, move |_: &Vec<usize>| number.to_string())
        };
        let rows = ForEachView::on(numbers, Vec::clone, row);
        ui.top_view(numbers, "rows")
            .size(400, 400)
            .content(Scroller::around(rows))
            .open();
        numbers
    });
    app.set_catching_mistakes(false);
    let microseconds = time(1, |_| {
        numbers.change(&app, Vec::clear);
        app.settle();
    });
    microseconds / 1e3
}

fn main() {
    let times = [1, 10, 10_000].map(changed);
    println!("changed, ns a dependent, with 1, 10 and 10,000: {times:.1?}");

    for arrangement in [Arrangement::InRows, Arrangement::SideBySide] {
        report_tiles(10_000, arrangement);
        report_tiles(100_000, arrangement);
    }

    let times = [3_000, 30_000].map(clear_rows);
    println!("clearing 3,000 and 30,000 rows, ms: {times:.1?}");

    let times = [2.0, 1.0].map(at_4k);
    println!("full repaint at 3840x2160, at scales 2 and 1, µs: {times:.0?}");

    let times = [5, 48].map(nested);
    println!("5 and 48 deep: in and out, full repaint, µs: {times:.1?}");
}
