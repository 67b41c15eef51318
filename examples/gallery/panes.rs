//! The pages of text panes, and of the views that Smalltalk-80 had.

use smalltalk_mvc::graphics::Pen;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::{FormView, PenView};
use smalltalk_mvc::tools::{TextCollectorView, Transcript};

const PROSE: &str = "\
    Type here. Ctrl-F finds, Ctrl-Z undoes, and Ctrl-B makes the selection bold.\n\n\
    Accents: café, naïve, Ελληνικά, кириллица.\n\
    From the system's fonts: 日本語, 中文, 😀🎉.\n\
    שלום עולם, with English inside, וסוף.\n\
    Tabs\tline\tup";

const CODE: &str = "fn main() -> Result<(), AppError> {\n\tApp::new().run(open)\n}";

const SKY: Color = Color::hex(0xf6d8a8);
const SUN: Color = Color::hex(0xe2662c);
const SEA: Color = Color::hex(0x27496d);

/// Returns a page with styled prose above code.
pub fn text_page(ui: &Ui) -> impl IntoView {
    let prose = TextView::on(ui.model(Text::from(PROSE)))
        .styled_text(Text::clone, |old, new| *old = new.clone());
    let code = CodeView::on(ui.model(String::from(CODE)))
        .text(String::clone, |old, new| *old = new.into());
    Splitter::rows(
        prose.accept_each_edit().with_accessible_name("Prose"),
        code.accept_each_edit().with_accessible_name("Code"),
    )
    .at(0.6)
}

fn spiral(ui: &Ui) -> impl IntoView {
    let mut pen = Pen::new();
    for length in 1..96 {
        pen.go(length).turn(89);
    }
    let window = pen.bounds().unwrap_or_default().expanded(8);
    PenView::on(ui.model(pen))
        .set_up(move |view| {
            view.set_window(window);
        })
        .with_preferred_size(140, 140)
        .with_accessible_name("Spiral")
}

fn sunset(ui: &Ui) -> impl IntoView {
    let mut form = Form::filled(200, 140, SKY);
    form.canvas(1.0)
        .fill_path(&Path::circle((100, 90), 46.0), SUN);
    form.canvas(1.0).fill_rect(Rect::new(0, 100, 200, 140), SEA);
    FormView::on(ui.model(form)).with_accessible_name("Sunset")
}

/// Returns a page with switches, a pen's drawing, a form and the transcript.
pub fn smalltalk_page(ui: &Ui) -> impl IntoView {
    let transcript = Transcript::of(ui);
    transcript.show_line("This is the Transcript. The desktop example has the other tools.");

    // A `BooleanView` is on while the model has its value, so two of them are radio buttons.
    let is_class_side = ui.model(false);
    let side_switch = |name, value| {
        BooleanView::on(is_class_side, name, value, bool::clone, |old, new| {
            *old = new;
        })
    };
    let switches = Row::new()
        .with(side_switch("instance", false))
        .with(side_switch("class", true))
        .with(SwitchView::on(Switch::new(ui, false), "lamp"));

    Column::new()
        .with(switches)
        .with(Row::new().with(spiral(ui)).with(sunset(ui)))
        .with(TextCollectorView::on(transcript.collector()).with_accessible_name("Transcript"))
}
