use mvc_controllers::EditCommand::{Again, Copy, Cut, Paste, Redo, Undo};
use mvc_controllers::{ActionMenu, BinaryChoice, FillInTheBlank, Notice, PasteBuffer};
use mvc_core::{Control, Frame, Keystroke, Model, Ui};
use mvc_views::{
    Adorn, DisplayTextView, OnlyWhenSelectedCodeView, SelectionInListView, TextView, Theme,
    TopView, TopViews,
};

use super::FileList;
use crate::tools::files::has_other_hard_links;
use crate::tools::{TextFile, pane};

const STATUS_HEIGHT: f64 = 20.0;

impl FileList {
    /// Opens its window: the pattern, the names and the contents. Enter accepts the pattern, and
    /// Ctrl-S puts the file.
    pub fn open(self, ui: &Ui) -> TopView<'_> {
        let (list, theme) = (ui.model(self), Theme::of(ui));
        let pattern = TextView::on(list)
            .text(|it: &Self| it.pattern().into(), Self::set_pattern)
            .accept_on_enter()
            .without_veto();
        let names = SelectionInListView::on(list)
            .rows(
                |it| it.entries().len(),
                |it, row| it.entries()[row].to_string(),
            )
            .keys(|it, row| it.entries()[row].name.clone())
            .selection(Self::selection, Self::select)
            .on_open(list_folder)
            .menu(names_menu);
        let contents = OnlyWhenSelectedCodeView::on(list, |it: &Self| it.file().is_some())
            .text(Self::contents, Self::put)
            .subject(|it: &Self| it.chosen_entry().map(|entry| entry.name.clone()))
            .menu(contents_menu);
        let status = DisplayTextView::showing(list, Self::status)
            .font(theme.font.with_size(12))
            .quiet();

        let top = ui
            .top_view(list, "File List")
            .size(560, 480)
            .minimum_size(200, 200);
        let (upper, line) = (
            pane(ui, Frame::rows(0.0, 0.35)),
            theme.font.line_height() + 10.0,
        );
        top.add_sub_view(
            pattern.with_accessible_name("Pattern"),
            upper.top_strip(line),
        );
        top.add_sub_view(
            names.with_accessible_name("Files"),
            upper.inset((0, line + theme.pane_gap, 0, 0)),
        );
        top.add_sub_view(
            contents.with_accessible_name("Contents"),
            pane(ui, Frame::rows(0.35, 1.0)).inset((0, 0, 0, STATUS_HEIGHT - theme.pane_gap)),
        );
        top.add_sub_view(
            status,
            Frame::FULL
                .bottom_strip(STATUS_HEIGHT)
                .inset((7.0 + theme.pane_gap, 2, 6, 2)),
        );
        top.open()
    }
}

fn names_menu(list: &FileList) -> ActionMenu<FileList> {
    let relist = ActionMenu::<FileList>::new().item("list again", FileList::relist);
    if list.selection().is_none() {
        return relist;
    }
    let copy_name = async |list, cx: Control<'_>| PasteBuffer::set(cx, chosen_name(list, cx));
    relist
        .command("get contents", get)
        .line()
        .command("copy name", copy_name)
        .command("rename", rename)
        .line()
        .command("remove", remove)
}

fn contents_menu(_: &FileList) -> ActionMenu<FileList> {
    let editing = ActionMenu::new()
        .edit_items([Again, Undo, Redo])
        .line()
        .edit_items([Copy, Cut, Paste]);
    editing
        .line()
        .command("put", put)
        .shortcut(Keystroke::command('s'))
        .command("get", get)
}

fn chosen_name(list: Model<FileList>, cx: Control<'_>) -> String {
    list.read(cx, |list| {
        list.chosen_entry()
            .map(|entry| entry.name.display().to_string())
    })
    .unwrap_or_default()
}

async fn list_folder(list: Model<FileList>, cx: Control<'_>) {
    if list.read(cx, |list| {
        list.chosen_entry().is_some_and(|entry| entry.is_folder)
    }) {
        let pattern = format!("{}/*", chosen_name(list, cx));
        list.change(cx, |list| {
            list.select(None);
            list.set_pattern(&pattern);
        });
    }
}

async fn get(list: Model<FileList>, cx: Control<'_>) {
    if list.change_request(cx).await {
        list.change(cx, FileList::get);
    }
}

async fn put(list: Model<FileList>, cx: Control<'_>) {
    let Some(pane) = cx.view().of_type::<TextView>() else {
        return;
    };
    if list.read(cx, |list| {
        list.file()
            .is_some_and(|file| has_other_hard_links(file.path()))
    }) {
        let question = format!(
            "{} has other hard links, which will keep the old text.\nPut it anyway?",
            chosen_name(list, cx)
        );
        if !BinaryChoice::new(question)
            .answers("Put it", "Leave it")
            .start_up(cx)
            .await
        {
            return;
        }
    }
    if list.read(cx, |list| {
        list.file().is_some_and(TextFile::has_changed_on_disk)
    }) {
        let question = format!(
            "{} has changed on disk since it was read.\nReplace it with this text?",
            chosen_name(list, cx)
        );
        if !BinaryChoice::new(question)
            .answers("Replace", "Leave it")
            .start_up(cx)
            .await
        {
            return;
        }
        list.change_quietly(cx, |list| list.may_overwrite = true);
    }
    Notice::show_refusal(cx, pane.change_quietly(|text| text.accept(cx.view()))).await;
}

/// Edits are asked about last, so that giving up at the first prompt leaves them.
async fn rename(list: Model<FileList>, cx: Control<'_>) {
    let old = chosen_name(list, cx);
    let new = FillInTheBlank::new(format!("Rename {old} to:"))
        .initial_answer(&old)
        .start_up(cx)
        .await;
    if let Some(new) = new.filter(|new| !new.is_empty() && *new != old)
        && list.change_request(cx).await
    {
        Notice::show_refusal(cx, list.perform(cx, |list| list.rename(&new))).await;
    }
}

async fn remove(list: Model<FileList>, cx: Control<'_>) {
    let question = BinaryChoice::new(format!("Remove {} for good?", chosen_name(list, cx)))
        .answers("Remove", "Keep");
    if question.start_up(cx).await && list.change_request(cx).await {
        Notice::show_refusal(cx, list.perform(cx, FileList::remove)).await;
    }
}
