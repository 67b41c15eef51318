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

/// Presses a mix of keys many times. Returns the milliseconds that each took, sorted.
fn key_times(app: &mut Harness) -> Vec<f64> {
    let keys: [Keystroke; 8] = [
        'a'.into(),
        ' '.into(),
        Key::Backspace.into(),
        Key::Left.into(),
        Key::Up.into(),
        Key::Down.into(),
        Key::Enter.into(),
        Keystroke::command('z'),
    ];
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        for key in &keys {
            let start = Instant::now();
            app.key(key.clone());
            times.push(start.elapsed().as_secs_f64() * 1e3);
        }
    }
    times.sort_by(f64::total_cmp);
    times
}

/// Returns a text of `count` pieces, each made from its number.
fn text_of(count: u32, piece: fn(u32) -> String) -> String {
    (0..count).map(piece).collect()
}

fn main() {
    let lines = text_of(1_000_000, |number| {
        format!("total{number} := self item: {number} with: Class new.\n")
    });
    let words = text_of(100_000, |number| format!("word{number:05} "));
    let unbroken = text_of(100_000, |number| format!("[{number:07}],"));

    println!("| Text | Place | Median, ms | 99th percentile, ms |\n|---|---|--:|--:|");
    for (name, text) in [
        ("1,000,000 lines", lines),
        ("One line of 1 MB, of words", words),
        ("One line of 1 MB, with no blank", unbroken),
    ] {
        let mut app = editor(text);
        app.set_catching_mistakes(false);
        for (place, key) in [("start", Key::Home), ("end", Key::End)] {
            app.key(Keystroke::new(key, Modifiers::COMMAND));
            let times = key_times(&mut app);
            let median = times[times.len() / 2];
            let p99 = times[times.len() * 99 / 100];
            println!("| {name} | {place} | {median:.2} | {p99:.2} |");
        }
    }
}
