//! What the tests of labels share.

pub use std::time::Duration;

pub use smalltalk_mvc::accessibility::AccessAction;
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;

pub const SECOND: Duration = Duration::from_secs(1);
pub const F1: Key = Key::Function(1);
pub const LONG: &str = "a text that is far too long for so narrow a window as this one is";
pub const OTHER: &str = "one more text which is much too long to be shown whole in this window";

/// Opens a narrow window that is filled by the view that `make` returns.
pub fn showing<I: IntoView>(make: impl FnOnce(&Ui) -> I) -> Harness {
    let mut app = Harness::new();
    open_in(&mut app, make);
    app
}

pub fn open_in<I: IntoView>(app: &mut Harness, make: impl FnOnce(&Ui) -> I) {
    let ui = app.ui();
    let top = ui.top_view(ui.model(()), "Labels").size(200, 300);
    top.minimum_size(40, 40).content(make(ui)).open();
    app.settle();
}

pub fn list_of(rows: Model<Vec<String>>) -> impl IntoView {
    SelectionInListView::on(rows).rows(Vec::len, |rows, row| rows[row].clone())
}

pub fn strings(ui: &Ui, texts: &[&str]) -> Model<Vec<String>> {
    ui.model(texts.iter().map(ToString::to_string).collect())
}

/// Returns how often `text` is drawn. A tooltip that repeats a label makes that twice.
pub fn count(app: &Harness, text: &str) -> usize {
    let drawn = [app.texts(), app.repeated_texts()].concat();
    drawn.iter().filter(|shown| *shown == text).count()
}
