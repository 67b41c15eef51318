//! The palette: a triad that lists a window's commands, and finds one as the user types.

mod controller;
mod entry;
mod list;
mod model;
mod view;

use mvc_core::{Control, Model, ViewRef};

use self::entry::{Entry, entries_of};
use self::model::Palette;
use self::view::PaletteView;
use crate::room::Room;

/// Shows the palette over the window of the view that has control, and runs what is chosen.
pub(super) async fn start_up(cx: Control<'_>) {
    if let Some(entry) = choose(cx).await {
        entry.run(cx).await;
    }
}

async fn choose(cx: Control<'_>) -> Option<Entry> {
    let window = cx.view().top_view();
    let _room = Room::inside(window, PaletteView::LEAST_ROOM)?;
    let palette = cx.ui().scratch_model(Palette::new(entries_of(window)));
    let view = PaletteView::build(window, *palette, cx.sensor().cursor_point());
    follow_window(view.as_any(), *palette, window);
    cx.pop_up(view).await;
    palette.read(cx, |palette| palette.chosen().cloned())
}

/// Lists the commands of `window` again whenever one of their models changes, as a task can make
/// it, until `view` is released.
fn follow_window(view: ViewRef<'_>, palette: Model<Palette>, window: ViewRef<'_>) {
    let window = window.id();
    for model in palette.read(view, |palette| palette.models(view.ui())) {
        let dependency = model.on_change(view, move |ui, _| {
            // A command's state can depend on its view's, so the views are updated first.
            ui.after_updates(move |ui| {
                if palette.is_alive(ui) {
                    let entries = entries_of(ui.view(window));
                    palette.change(ui, |palette| palette.set_entries(entries));
                }
            });
        });
        view.on_release(move |ui| dependency.remove(ui));
    }
}
