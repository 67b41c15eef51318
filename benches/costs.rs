//! The framework's own costs, and how they grow. `cargo bench --bench costs`

use std::hint::black_box;
use std::time::Instant;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

const SIDE: f64 = 1000.0;

/// The median of `rounds`, in microseconds.
fn time(rounds: usize, mut work: impl FnMut(usize)) -> f64 {
    let mut times = Vec::from_iter((0..rounds).map(|round| {
        let start = Instant::now();
        work(round);
        start.elapsed().as_secs_f64() * 1e6
    }));
    times.sort_by(f64::total_cmp);
    times[rounds / 2]
}

/// In nanoseconds a dependent.
fn changed(dependents: usize) -> f64 {
    let mut app = Harness::new();
    app.set_catching_mistakes(false);
    let (model, repeats) = (app.ui().model(()), 100_000 / dependents);
    (0..dependents).for_each(|_| _ = model.on_change(&app, |_, update| _ = black_box(update)));
    time(21, |_| (0..repeats).for_each(|_| model.changed(&app))) * 1e3 / 100_000.0
}

struct Tile(Model<()>);

impl View for Tile {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn display_view(&self, _: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill(Color::BLACK);
    }
}

/// A window of `count` views of one model in a square: in a view for each row, or all side by side.
fn tiles(count: usize, is_in_rows: bool) -> (Harness, ViewId<Tile>) {
    let mut app = Harness::new();
    app.set_catching_mistakes(false);
    let (model, across) = (app.ui().model(()), count.isqrt() + 1);
    let (top, edge) = (
        app.ui().top_view(model, "tiles").size(SIDE, SIDE),
        |n: usize| n as f64 / across as f64,
    );
    let mut ids = Vec::new();
    for row in 0..count.div_ceil(across) {
        let strip = Frame::rows(edge(row), edge(row + 1));
        let parent = is_in_rows.then(|| top.add_sub_view(PlainView, strip));
        ids.extend((0..across.min(count - row * across)).map(|column| {
            match parent {
                Some(parent) => parent
                    .add_sub_view(Tile(model), Frame::columns(edge(column), edge(column + 1)))
                    .id(),
                None => top
                    .add_sub_view(
                        Tile(model),
                        Frame::new(edge(column), edge(row), edge(column + 1), edge(row + 1)),
                    )
                    .id(),
            }
        }));
    }
    top.open();
    app.settle();
    (app, ids[count / 2])
}

fn among_tiles(count: usize, is_in_rows: bool) -> [f64; 4] {
    let (mut app, middle) = tiles(count, is_in_rows);
    let point = |n: usize| Point::new((n * 137 % 990) as f64, (n * 311 % 990) as f64);
    let pointer_move = time(51, |n| _ = app.move_to(point(n)));
    let top = app.top_view();
    let hit_test = time(51, |n| _ = black_box(top.view_at(point(n))));
    let repaint = time(51, |_| {
        app.ui().view(middle).invalidate();
        app.settle();
    });
    [
        pointer_move,
        hit_test,
        repaint,
        time(1, |_| app.top_view().release()),
    ]
}

fn full_repaint(app: &mut Harness) -> f64 {
    time(31, |_| {
        app.ui().redisplay_all();
        app.settle();
    })
}

/// A list over a text, both full to their edges.
fn at_4k(scale: f64) -> f64 {
    let mut app = Harness::open(|ui| {
        let line = |n| {
            format!("total{n} := self method: (items at: {n}) with: Class new. ")
                .repeat((8.0 / scale) as usize)
        };
        let text = ui.model(Vec::from_iter((0..200).map(line)));
        let list = SelectionInListView::on(text).rows(Vec::len, |lines, row| lines[row].clone());
        let pane = TextView::on(text).read_only_text(|lines: &Vec<String>| lines.join("\n"));
        ui.top_view(text, "4K")
            .size(3840.0 / scale, 2160.0 / scale)
            .content(Splitter::rows(list, pane).at(0.25))
            .open();
    });
    full_repaint(app.set_catching_mistakes(false).set_scale_factor(scale))
}

/// A pointer move into the innermost view and out again, and a full repaint.
fn nested(depth: usize) -> [f64; 2] {
    let mut app = Harness::open(|ui| {
        let (model, inner) = (ui.model(()), Frame::FULL.inset(4));
        let top = ui.top_view(model, "nested").size(SIDE, SIDE).open();
        (1..depth).fold(top.as_any(), |parent, _| {
            parent.add_sub_view(Tile(model), inner).as_any()
        });
    });
    app.set_catching_mistakes(false);
    [
        time(51, |_| _ = app.move_to((500, 500)).move_to((1, 1))),
        full_repaint(&mut app),
    ]
}

/// In milliseconds: one change that takes away every row of a `ForEachView`, each of which is a
/// dependent.
fn clear_rows(count: usize) -> f64 {
    let (mut app, numbers) = Harness::open_returning(|ui| {
        let numbers = ui.model(Vec::from_iter(0..count));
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
    println!(
        "changed, ns a dependent, with 1, 10 and 10,000: {:.1?}",
        [1, 10, 10_000].map(changed)
    );
    for (count, is_in_rows) in [
        (10_000, true),
        (100_000, true),
        (10_000, false),
        (100_000, false),
    ] {
        let (times, how) = (
            among_tiles(count, is_in_rows),
            if is_in_rows {
                "in rows"
            } else {
                "side by side"
            },
        );
        println!(
            "{count} views {how}: pointer move, hit test, one repaint, release of all, µs: {times:.1?}"
        );
    }
    println!(
        "clearing 3,000 and 30,000 rows, ms: {:.1?}",
        [3_000, 30_000].map(clear_rows)
    );
    println!(
        "full repaint at 3840x2160, at scales 2 and 1, µs: {:.0?}",
        [2.0, 1.0].map(at_4k)
    );
    println!(
        "5 and 48 deep: in and out, full repaint, µs: {:.1?}",
        [5, 48].map(nested)
    );
}
