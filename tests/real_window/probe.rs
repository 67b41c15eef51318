//! The program that the tests of the host drive. It prints its model at each change.
//!
//! Its rows are 40 pixels high: two fields, a password, a slider, a view that prints its keys, and
//! buttons.
//!
//! | Variable | Effect |
//! |---|---|
//! | `PROBE_ID` | Sets the application's id |
//! | `PROBE_TICKS` | Adds a view that changes by itself, and prints when it is painted |
//! | `PROBE_CUE` | Names a file. Another window opens once that exists |
//! | `PROBE_REMEMBERS` | Has the window's size remembered |

use std::time::Duration;

use smalltalk_mvc::input::Clipboard;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::windows::Remembered;

#[derive(Debug, Default)]
struct Values {
    first: String,
    second: String,
    password: String,
    level: f64,
}

impl Values {
    fn summary(&self) -> String {
        format!(
            "{}|{}|{}|{}",
            self.first, self.second, self.password, self.level
        )
    }
}

/// Returns the frame of a row, counting from 0.
fn row(index: i32) -> Frame {
    Frame::FULL
        .inset((0, index * 40, 0, 0))
        .top_strip(40)
        .left_strip(300)
        .inset(4)
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let mut theme = Theme::light();
    theme.caret_blinks = false;
    theme.apply(ui);

    let values = ui.model(Values::default());
    let top = ui.top_view(values, "Probe").size(300, 240);
    let first = values.field(|values| &mut values.first);
    let second = values.field(|values| &mut values.second);
    let password = values.field(|values| &mut values.password);
    let level = values.field(|values| &mut values.level);
    top.add_sub_view(FieldView::on(first), row(0));
    top.add_sub_view(FieldView::on(second), row(1));
    top.add_sub_view(FieldView::on(password).password(), row(2));
    top.add_sub_view(SliderView::on(level, 0.0..=10.0).in_steps_of(1.0), row(3));
    top.add_sub_view(DisplayTextView::new("Keys"), row(4))
        .set_controller(KeyLog);

    let buttons = [
        // At a scale of 4 this is wider than X11's 16 bits can say.
        ButtonView::new("Wide", async |cx| open_another(cx.ui(), 16_384))
            .shortcut(Keystroke::command('b')),
        ButtonView::new("File", async |cx| {
            println!("chose {:?}", FileDialog::new().open(cx).await);
        })
        .shortcut(Keystroke::command('o')),
        ButtonView::new("Clip", async |cx| {
            println!("clipboard {:?}", Clipboard::of(cx).text().await);
        })
        .shortcut(Keystroke::command('l')),
    ];
    for (index, button) in (0..).zip(buttons) {
        top.add_sub_view(button, row(5).inset((index * 70, 0, 0, 0)).left_strip(66));
    }
    if std::env::var_os("PROBE_REMEMBERS").is_some() {
        top.remembered("main");
    }
    let top = top.open();

    top.fork(async move |ui| {
        loop {
            let printed = values.read(ui, Values::summary);
            println!("values {printed}");
            values
                .wait_until(ui, move |values| values.summary() != printed)
                .await;
        }
    });
    if let Some(cue) = std::env::var_os("PROBE_CUE") {
        top.fork(async move |ui| {
            while !std::path::Path::new(&cue).exists() {
                ui.delay(Duration::from_millis(30)).await;
            }
            open_another(ui, 200);
        });
    }
    if std::env::var_os("PROBE_TICKS").is_some() {
        let ticks = ui.model(0_u32);
        top.add_sub_view(PaintLog(ticks), row(5).right_strip(20));
        top.fork(async move |ui| {
            loop {
                ui.delay(Duration::from_millis(30)).await;
                ticks.change(ui, |count| *count += 1);
                println!("tick");
            }
        });
    }
}

fn open_another(ui: &Ui, least_width: i32) {
    let top = ui
        .top_view(ui.model(()), "Another")
        .minimum_size(least_width, 100);
    top.content(DisplayTextView::new("More")).open();
}

/// Prints each key. Like a game or a drawing tool, it takes no text from an input method.
struct KeyLog;

impl Controller for KeyLog {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn key_activity(&self, _: Control<'_>, key: Keystroke) {
        println!("key {:?}", key.key);
    }
}

/// Prints a line whenever it is displayed.
struct PaintLog(Model<u32>);

impl View for PaintLog {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn display_view(&self, _: ViewRef<'_>, _: &mut Canvas<'_>) {
        println!("paint");
    }
}

fn main() -> Result<(), AppError> {
    match std::env::var("PROBE_ID") {
        Ok(id) => App::new().id(id).run(open),
        Err(_) => App::new().run(open),
    }
}
