//! The file dialog's views and keys.

use std::path::{MAIN_SEPARATOR, Path};

use mvc_core::{
    Alignment, Bind, Control, Controller, Frame, IntoView, Key, Keystroke, Model, Modifiers,
    PlainView, Point, ViewId, ViewRef, defaults, tr, tr_in,
};
use mvc_views::{
    Adorn, ButtonView, CheckBoxView, Column, DisplayTextView, DropDownView, FieldView, Kit,
    PromptView, Row, TableView,
};

use super::Purpose;
use super::commands::{accept, dismiss, make_folder, open_entry, select_name};
use super::entries::printable;
use super::model::FileChooser;

/// The least window that the dialog is of use in.
const LEAST_ROOM: Point = Point::new(440.0, 340.0);
/// The size that the listing would like. In a smaller window it is as much smaller, down to the
/// least that a window grows for.
const LISTING_SIZE: Point = Point::new(540.0, 260.0);
const LEAST_LISTING_SIZE: Point = Point::new(460.0, 160.0);
/// About how much of the window the rest of the dialog needs, with a margin around it.
const AROUND_LISTING: Point = Point::new(72.0, 250.0);
const SIZE_WIDTH: f64 = 84.0;
const AGE_WIDTH: f64 = 132.0;
/// The least widths of the drop-downs, which must not follow their labels.
const TRAIL_WIDTH: f64 = 100.0;
const FILTER_WIDTH: f64 = 180.0;
/// How far from the listing's edges its remark starts. That is below the titles.
const REMARK_INSETS: (f64, f64, f64, f64) = (16.0, 48.0, 16.0, 4.0);

/// Returns whether the window of `asker` is large enough for the dialog, or can grow to be.
pub(super) fn has_room(asker: ViewRef<'_>) -> bool {
    let top = asker.top_view();
    let can_grow = top.is_open() && top.desktop_window().is_none() && top.as_screen().is_none();
    let room = asker.intended_surface_size().unwrap_or_default();
    can_grow || (room.x >= LEAST_ROOM.x && room.y >= LEAST_ROOM.y)
}

/// Lays out the dialog, for the controller of `asker`. The name has the keyboard.
pub(super) fn build(asker: ViewRef<'_>, chooser: Model<FileChooser>) -> ViewRef<'_, PromptView> {
    let ui = asker.ui();
    let name_label = if chooser.read(ui, FileChooser::wants_folder) {
        tr("Folder name")
    } else {
        tr("File name")
    };
    let name = FieldView::on(chooser.adapt(FileChooser::name, FileChooser::set_name));
    let name = ui.view(name).set_accessible_name(&name_label).as_any();
    let field = name.id();
    let size = listing_size(asker);

    let naming = Row::new().with(DisplayTextView::new(name_label)).with(name);
    // The name comes last, so that Tab goes from it to the buttons, as at the plain prompt.
    let content = Column::new()
        .with(folder_bar(asker, chooser, field, size.x))
        .with(filter_bar(asker, chooser))
        .with(listing(asker, chooser, field, size))
        .with(naming);
    let content = ui
        .view(content)
        .set_controller(ChooserKeys { chooser, field });

    let ok = ButtonView::new(tr("OK"), async move |cx| accept(cx, chooser, field).await);
    let cancel = ButtonView::new(tr("Cancel"), async |cx| dismiss(cx));
    let title = chooser.read(ui, |chooser| chooser.request.title());
    let buttons = [ok.by_default(), cancel];
    let prompt = PromptView::build(asker, &title, Some(content.as_any()), buttons);
    select_name(name);
    prompt
}

fn listing_size(asker: ViewRef<'_>) -> Point {
    let spare = asker.intended_surface_size().unwrap_or_default() - AROUND_LISTING;
    Point::new(
        spare.x.clamp(LEAST_LISTING_SIZE.x, LISTING_SIZE.x),
        spare.y.clamp(LEAST_LISTING_SIZE.y, LISTING_SIZE.y),
    )
}

/// Returns the present folder, as a drop-down of those above it, and the buttons for folders.
fn folder_bar(
    asker: ViewRef<'_>,
    chooser: Model<FileChooser>,
    field: ViewId,
    width: f64,
) -> Row<'static> {
    let kit = Kit::of(asker);
    let up = ButtonView::on(chooser, tr_in("go to folder", "Up"), |chooser| {
        chooser.go_up(1);
    });
    let home = ButtonView::on(chooser, tr_in("go to folder", "Home"), FileChooser::go_home);
    let new_folder = ButtonView::new(tr("New folder"), async move |cx| {
        make_folder(cx, chooser, field).await;
    });

    let mut buttons = Row::new()
        .with(up.enabled_when(chooser, |chooser| chooser.trail().count() > 1))
        .with(home);
    if chooser.read(asker, |chooser| chooser.request.purpose) == Purpose::Save {
        buttons = buttons.with(new_folder.shortcut(Keystroke::command('n').shifted()));
    }
    let buttons = asker.ui().view(buttons);

    // The drop-down's own edges and arrow take about two of its heights.
    let label_room = width - buttons.preferred_size().x - 2.0 * kit.control_height();
    let font = kit.theme().font;
    let fits = move |label: &str| font.measure(label, None).x <= label_room;
    let labels = move |chooser: &FileChooser| {
        let label = |folder| shortened(chooser.request.scope.for_user(folder), fits);
        chooser.trail().map(label).collect()
    };
    let trail = DropDownView::listing(chooser, labels, |_| Some(0), FileChooser::go_up)
        .with_accessible_name(tr("Folder"))
        .with_preferred_size(TRAIL_WIDTH, kit.control_height());
    Row::new().with_stretched(trail).with(buttons.id())
}

/// Returns as much of the end of `path` as `fits`, and at least its last name.
fn shortened(path: &Path, fits: impl Fn(&str) -> bool) -> String {
    let mut label = printable(path);
    let mut parts = path.components();
    while !fits(&label) && parts.next().is_some() && parts.as_path().file_name().is_some() {
        label = format!("…{MAIN_SEPARATOR}{}", printable(parts.as_path()));
    }
    label
}

/// Returns the table of entries, with a remark over it for when there are none.
fn listing(
    asker: ViewRef<'_>,
    chooser: Model<FileChooser>,
    field: ViewId,
    size: Point,
) -> ViewRef<'_, PlainView> {
    let open = async move |chooser: Model<FileChooser>, cx: Control<'_>| {
        open_entry(cx, chooser, field).await;
    };
    let table = TableView::on(chooser, FileChooser::row_count)
        .keys(|chooser, row| chooser.entry(row).name.clone())
        .column(tr("Name"), |chooser, row| chooser.entry(row).label.clone())
        .icon(|chooser, row| chooser.entry(row).icon())
        .width(size.x - SIZE_WIDTH - AGE_WIDTH)
        .column(tr("Size"), |chooser, row| chooser.entry(row).size_text())
        .aligned(Alignment::Right)
        .width(SIZE_WIDTH)
        .column(tr("Modified"), |chooser, row| chooser.entry(row).age_text())
        // The last column takes what is left, which is less if the panel is short of room.
        .width(AGE_WIDTH / 2.0)
        .sorting(|chooser| Some(chooser.order()), FileChooser::sort)
        .selection(FileChooser::selected_row, FileChooser::select)
        .on_open(open);
    let remark = DisplayTextView::showing(chooser, FileChooser::remark)
        .centered()
        .quiet()
        .visible_when(chooser, |chooser| chooser.row_count() == 0);

    let listing = asker.ui().view(PlainView).set_preferred_size(size);
    let table = listing.add_sub_view(table, Frame::FULL);
    table.set_accessible_name(tr("Files"));
    start_each_folder_at_top(table, chooser);
    listing.add_sub_view(remark, Frame::FULL.inset(REMARK_INSETS));
    listing
}

fn start_each_folder_at_top(table: ViewRef<'_, TableView>, chooser: Model<FileChooser>) {
    let id = table.id();
    let mut listed = chooser.read(table, |chooser| chooser.folder().to_owned());
    chooser.on_change(table, move |ui, _| {
        let folder = chooser.read(ui, |chooser| chooser.folder().to_owned());
        if folder != listed && !ui.view(id).is_released() {
            listed = folder;
            ui.view(id)
                .perform(|table, view| table.move_cursor(view, (0, 0)));
        }
    });
}

/// Returns the controls that choose which files show.
fn filter_bar(asker: ViewRef<'_>, chooser: Model<FileChooser>) -> impl IntoView {
    let shows_hidden = chooser.adapt(FileChooser::shows_hidden, FileChooser::show_hidden);
    let bar = Row::new()
        .with(CheckBoxView::on(shows_hidden, tr("Hidden files")))
        .space();

    let filters = chooser.read(asker, |chooser| chooser.request.dialog.filters.clone());
    if filters.is_empty() {
        return bar;
    }
    let has_all_files = filters.iter().any(|filter| filter.matches(""));
    let mut labels: Vec<String> = filters.into_iter().map(|filter| filter.name).collect();
    if !has_all_files {
        labels.push(tr("All files"));
    }
    let chosen = chooser.adapt(FileChooser::filter_index, FileChooser::choose_filter);
    let kinds = DropDownView::on(chosen, labels.into_iter().zip(0..))
        .with_accessible_name(tr("Kind of file"))
        .with_preferred_size(FILTER_WIDTH, Kit::of(asker).control_height());
    bar.with(kinds)
}

/// The controller of the dialog's content. It takes the keys that the controls pass on.
struct ChooserKeys {
    chooser: Model<FileChooser>,
    field: ViewId,
}

impl Controller for ChooserKeys {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        // Backspace that is held down in the name must not go on to leave the folder.
        let is_in_name = cx.ui().view(self.field).has_keyboard();
        if key.key == Key::Backspace && !is_in_name {
            self.chooser.change(cx, |chooser| chooser.go_up(1));
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let Self { chooser, field } = *self;
        match (key.key, key.modifiers) {
            (Key::Up, Modifiers::ALT) => chooser.change(cx, |chooser| chooser.go_up(1)),
            (Key::Home, Modifiers::ALT) => chooser.change(cx, FileChooser::go_home),
            (Key::Function(5), Modifiers::NONE) => chooser.change(cx, FileChooser::read_folder),
            (Key::Char('h'), Modifiers::CONTROL) => {
                chooser.change(cx, |chooser| chooser.show_hidden(!chooser.shows_hidden()));
            }
            (Key::Char('s'), Modifiers::COMMAND) => accept(cx, chooser, field).await,
            _ => return false,
        }
        true
    }
}
