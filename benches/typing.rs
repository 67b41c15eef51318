//! What a key costs in very large texts, from the event to repainted pixels.
//! `cargo bench --bench typing`

use std::time::Instant;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

const ROUNDS: usize = 100;

fn editor(text: String) -> Harness {
    Harness::open(|ui| {
        let text = ui.model(text);
        let pane = CodeView::on(text).text(String::clone, |old, new| *old = new.into());
        ui.top_view(text, "typing")
            .size(1000, 700)
            .content(pane)
            .open();
    })
}

/// In order of time taken, in milliseconds.
fn times(app: &mut Harness) -> Vec<f64> {
    use Key::*;
    let keys = [
        Keystroke::from('a'),
        ' '.into(),
        Backspace.into(),
        Left.into(),
        Up.into(),
        Down.into(),
    ];
    let keys = [&keys[..], &[Enter.into(), Keystroke::command('z')]].concat();
    let time = |key: &Keystroke| {
        let start = Instant::now();
        app.key(key.clone());
        start.elapsed().as_secs_f64() * 1e3
    };
    let mut times: Vec<_> = keys
        .iter()
        .cycle()
        .take(ROUNDS * keys.len())
        .map(time)
        .collect();
    times.sort_by(f64::total_cmp);
    times
}

fn main() {
    let texts: [(_, String); 3] = [
        (
            "1,000,000 lines",
            (0..1_000_000)
                .map(|n| format!("total{n} := self item: {n} with: Class new.\n"))
                .collect(),
        ),
        (
            "One line of 1 MB, of words",
            (0..100_000).map(|n| format!("word{n:05} ")).collect(),
        ),
        (
            "One line of 1 MB, with no blank",
            (0..100_000).map(|n| format!("[{n:07}],")).collect(),
        ),
    ];
    println!("| Text | Place | Median, ms | 99th percentile, ms |\n|---|---|--:|--:|");
    for (name, text) in texts {
        let mut app = editor(text);
        app.set_catching_mistakes(false);
        for (place, key) in [("start", Key::Home), ("end", Key::End)] {
            let times = times(app.key(Keystroke::new(key, Modifiers::COMMAND)));
            println!(
                "| {name} | {place} | {:.2} | {:.2} |",
                times[times.len() / 2],
                times[times.len() * 99 / 100]
            );
        }
    }
}
