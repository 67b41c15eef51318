//! The panes that show and edit a browser's selected method or class.

use smalltalk_mvc::controllers::EditCommand::{
    Accept, Again, Cancel, Copy, Cut, Find, Paste, Redo, Undo,
};
use smalltalk_mvc::controllers::KeyBindings;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::OnlyWhenSelectedCodeView;

use super::code::{Browser, confirm_accept, confirm_writing};
use super::commands::{self, Commands};
use super::difference;

const DIFFERENCE_WIDTH: f64 = 720.0;
const DIFFERENCE_HEIGHT: f64 = 260.0;

/// Returns the pane that shows and edits the selected method, or the selected class's definition.
pub(super) fn code_pane<B: Browser>(
    browser: Model<B>,
    commands: &Commands,
) -> impl IntoView + use<B> {
    let commands = commands.clone();
    OnlyWhenSelectedCodeView::on(browser, |browser: &B| browser.code().place().is_some())
        .text(
            |browser: &B| browser.code().text(),
            |browser, text| browser.code_mut().accept(text),
        )
        .subject(|browser: &B| browser.code().subject())
        .check(|browser, text| browser.code().check(text))
        .syntax(|browser, text| browser.code().syntax(text))
        .initial_selection(|browser, text| {
            let code = browser.code();
            code.initial_selection(text)
                .or_else(|| browser.initial_selection(text))
                .or_else(|| code.caret_at_name(text))
        })
        .confirm_accept(confirm_accept)
        .conflict_view(conflict_view)
        .on_command_click(commands::go_to_definition)
        .menu(move |_| code_menu(&commands))
        .with_accessible_name("Code")
        .set_up(|pane| {
            let keys = KeyBindings::new().command(Key::Tab, type_indentation);
            pane.set_controller(ParagraphEditor::new(pane.id()).key_bindings(keys));
        })
}

/// Types a tab, or spaces if the text is indented with those.
async fn type_indentation(cx: Control<'_>) {
    let Some(pane) = cx.view().of_type::<TextView>() else {
        return;
    };
    let text = pane.read(|pane| pane.paragraph().to_string());
    let indents_with = |blank| text.lines().any(|line| line.starts_with(blank));
    let has_spaces = indents_with("  ") && !indents_with("\t");
    let indentation = if has_spaces { "    " } else { "\t" };
    pane.perform(|pane, view| pane.type_text(view, indentation));
}

/// Returns the pane that shows and edits the selected class's comment.
pub(super) fn comment_pane<B: Browser>(browser: Model<B>) -> impl IntoView {
    TextView::on(browser)
        .text(
            |browser: &B| browser.code().comment(),
            |browser, text| browser.code_mut().accept_comment(text),
        )
        .subject(|browser: &B| browser.code().subject())
        .confirm_accept(async |browser, _, cx| confirm_writing(browser, cx).await)
        .conflict_view(conflict_view)
        .with_accessible_name("Comment")
}

fn code_menu<B: Browser>(commands: &Commands) -> ActionMenu<B> {
    ActionMenu::new()
        .edit_items([Again, Undo, Redo])
        .line()
        .edit_items([Copy, Cut, Paste, Find])
        .line()
        .edit_items([Accept, Cancel])
        .line()
        .with(&commands.definition)
        .with(&commands.senders)
        .with(&commands.implementors)
        .with(&commands.references)
        .with(&commands.messages)
        .with(&commands.system_browser)
        .capitalized()
}

/// Returns what replacing the saved text with the edited one would change.
fn conflict_view(ui: &Ui, saved: &str, edited: &str) -> impl IntoView + use<> {
    let lines = CodeView::on(ui.model(difference::of(saved, edited)))
        .read_only_text(String::clone)
        .syntax(|_, text| difference::colour(text))
        .initial_selection(|_, text| difference::start(text))
        .with_accessible_name("Difference")
        .with_preferred_size(DIFFERENCE_WIDTH, DIFFERENCE_HEIGHT);
    let legend =
        DisplayTextView::new("Lines with - are the other version, and lines with + are yours.");
    Column::new().with(lines).with(legend.quiet())
}
