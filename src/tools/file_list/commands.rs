//! The file list's menus, and the commands in them.

use mvc_controllers::EditCommand::{Again, Copy, Cut, Paste, Redo, Undo};
use mvc_controllers::{ActionMenu, BinaryChoice, FillInTheBlank, Notice, PasteBuffer};
use mvc_core::{Control, Keystroke, Model, tr, tr_with};
use mvc_views::TextView;

use super::FileList;
use crate::tools::TextFile;
use crate::tools::files::has_other_hard_links;

pub(super) fn names_menu(list: &FileList) -> ActionMenu<FileList> {
    let menu = ActionMenu::<FileList>::new().item(tr("list again"), FileList::relist);
    if list.selection().is_none() {
        return menu.capitalized();
    }
    menu.command(tr("get contents"), get)
        .line()
        .command(tr("copy name"), async |list, cx| {
            PasteBuffer::set(cx, selected_name(list, cx));
        })
        .command(tr("rename"), rename)
        .line()
        .command(tr("remove"), remove)
        .capitalized()
}

pub(super) fn contents_menu(_: &FileList) -> ActionMenu<FileList> {
    ActionMenu::new()
        .edit_items([Again, Undo, Redo])
        .line()
        .edit_items([Copy, Cut, Paste])
        .line()
        .command(tr("put"), put)
        .shortcut(Keystroke::command('s'))
        .command(tr("get"), get)
        .capitalized()
}

/// Returns the selected name, or an empty one if there is none.
fn selected_name(list: Model<FileList>, cx: Control<'_>) -> String {
    list.read(cx, |list| match list.selected_entry() {
        Some(entry) => entry.name.display().to_string(),
        None => String::new(),
    })
}

/// Lists what is in the selected folder. Does nothing for a file.
pub(super) async fn list_folder(list: Model<FileList>, cx: Control<'_>) {
    let is_folder = list.read(cx, |list| {
        list.selected_entry().is_some_and(|entry| entry.is_folder)
    });
    if is_folder {
        let pattern = format!("{}/*", selected_name(list, cx));
        list.change(cx, |list| {
            list.select(None);
            list.set_pattern(&pattern);
        });
    }
}

/// Reads the file again, once any edits have been asked about.
async fn get(list: Model<FileList>, cx: Control<'_>) {
    if list.change_request(cx).await {
        list.change(cx, FileList::get);
    }
}

/// Writes the pane's text. Asks first if the file has other hard links, or has changed on disk.
async fn put(list: Model<FileList>, cx: Control<'_>) {
    let Some(pane) = cx.view().of_type::<TextView>() else {
        return;
    };

    let is_hard_linked = list.read(cx, |list| {
        list.file()
            .is_some_and(|file| has_other_hard_links(file.path()))
    });
    if is_hard_linked {
        let name = selected_name(list, cx);
        let question = tr_with(
            "{name} has other hard links, which will keep the old text.\nPut it anyway?",
            &[("name", &name)],
        );
        let choice = BinaryChoice::new(question).answers(tr("Put it"), tr("Leave it"));
        if !choice.start_up(cx).await {
            return;
        }
    }

    let has_changed = list.read(cx, |list| {
        list.file().is_some_and(TextFile::has_changed_on_disk)
    });
    if has_changed {
        let name = selected_name(list, cx);
        let question = tr_with(
            "{name} has changed on disk since it was read.\nReplace it with this text?",
            &[("name", &name)],
        );
        let choice = BinaryChoice::new(question).answers(tr("Replace"), tr("Leave it"));
        if !choice.start_up(cx).await {
            return;
        }
        list.change_quietly(cx, |list| list.may_overwrite = true);
    }

    let outcome = pane.change_quietly(|text| text.accept(cx.view()));
    Notice::show_refusal(cx, outcome).await;
}

/// Asks for a name, and renames the file. Edits are asked about last, so that giving up at the
/// first prompt keeps them.
async fn rename(list: Model<FileList>, cx: Control<'_>) {
    let old = selected_name(list, cx);
    let question = tr_with("Rename {name} to:", &[("name", &old)]);
    let prompt = FillInTheBlank::new(question).initial_answer(&old);
    let Some(new) = prompt.start_up(cx).await else {
        return;
    };
    if !new.is_empty() && new != old && list.change_request(cx).await {
        let outcome = list.perform(cx, |list| list.rename(&new));
        Notice::show_refusal(cx, outcome).await;
    }
}

/// Asks, and deletes the file.
async fn remove(list: Model<FileList>, cx: Control<'_>) {
    let name = selected_name(list, cx);
    let question = tr_with("Remove {name} for good?", &[("name", &name)]);
    let choice = BinaryChoice::new(question).answers(tr("Remove"), tr("Keep"));
    if choice.start_up(cx).await && list.change_request(cx).await {
        let outcome = list.perform(cx, FileList::remove);
        Notice::show_refusal(cx, outcome).await;
    }
}
