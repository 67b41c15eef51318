//! The palette: a picker that lists a window's commands, and finds one as the user types.

mod entry;
mod model;

use mvc_core::{Control, Dependency, Model, Ui, ViewRef, tr};

use self::entry::{Entry, entries_of};
use self::model::Palette;
use crate::Picker;

/// Shows the palette over the window of the view that has control, and runs what is chosen.
pub(super) async fn start_up(cx: Control<'_>) {
    if let Some(entry) = choose(cx).await {
        entry.run(cx).await;
    }
}

async fn choose(cx: Control<'_>) -> Option<Entry> {
    let window = cx.view().top_view();
    let palette = cx.ui().scratch_model(Palette::new(entries_of(window)));
    let _following = Following::start(*palette, window);
    Picker::new(tr("Commands"), tr("Search commands"))
        .start_up(cx, *palette)
        .await
}

/// Lists the commands of a window again whenever one of their models changes, as a task can make
/// it, until this is dropped.
struct Following<'ui> {
    ui: &'ui Ui,
    dependencies: Vec<Dependency>,
}

impl<'ui> Following<'ui> {
    fn start(palette: Model<Palette>, window: ViewRef<'ui>) -> Self {
        let ui = window.ui();
        let window = window.id();
        let list_again = move |ui: &Ui| {
            if palette.is_alive(ui) {
                let entries = entries_of(ui.view(window));
                palette.change(ui, |palette| palette.set_entries(entries));
            }
        };
        // A command's state can depend on its view's, so the views are updated first.
        let dependencies = palette
            .read(ui, |palette| palette.models(ui))
            .into_iter()
            .map(|model| model.on_change(ui, move |ui, _| ui.after_updates(list_again)))
            .collect();
        Self { ui, dependencies }
    }
}

impl Drop for Following<'_> {
    fn drop(&mut self) {
        for dependency in self.dependencies.drain(..) {
            dependency.remove(self.ui);
        }
    }
}
