//! A controller of your own for a stock view: a `TextView` that is edited in the manner of vi.
//!
//! In normal mode `h j k l w b 0 $` move, `x` and `dd` delete, `u` undoes, and `:w` gives the text
//! to the model. `i`, `a` and `o` start insert mode, and Escape ends it.

use std::ops::Range;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::{CaretMotion, Paragraph, Selection};

/// What the next key means. It is a model, so that a label can show it.
#[derive(Clone, Copy, Debug, PartialEq)]
enum EditMode {
    Normal,
    Insert,
    /// After the first `d` of `dd`.
    Delete,
    /// After the colon of `:w`.
    Command,
}

/// Interprets the keys of normal mode, and leaves all else to a stock editor.
struct ModalEditor {
    pane: ViewId<TextView>,
    mode: Model<EditMode>,
    stock: ParagraphEditor,
}

impl Controller for ModalEditor {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let mode = self.mode.get(cx);
        if mode == EditMode::Insert && key.key != Key::Escape {
            self.stock.key_activity(cx, key).await;
            return;
        }

        self.mode.set(cx, EditMode::Normal);
        let pane = cx.ui().view(self.pane);
        match (mode, key.text.as_str()) {
            (EditMode::Normal, "i") => self.mode.set(cx, EditMode::Insert),
            (EditMode::Normal, "a") => {
                pane.perform(|text, view| run_command(text, view, "l"));
                self.mode.set(cx, EditMode::Insert);
            }
            (EditMode::Normal, "o") => {
                pane.perform(|text, view| run_command(text, view, "$"));
                self.stock.key_activity(cx, Key::Enter.into()).await;
                self.mode.set(cx, EditMode::Insert);
            }
            (EditMode::Normal, "d") => self.mode.set(cx, EditMode::Delete),
            (EditMode::Normal, ":") => self.mode.set(cx, EditMode::Command),
            (EditMode::Normal, command) => {
                if !pane.perform(|text, view| run_command(text, view, command)) {
                    // Tab and the window's shortcuts work only if an unused key climbs.
                    defaults::key_activity(self, cx, key).await;
                }
            }
            (EditMode::Delete, "d") => pane.perform(delete_line),
            // Typing can go on behind a prompt, but no key may run a command there.
            (EditMode::Command, "w") if !cx.is_behind_pop_up() => EditCommand::Accept.run(cx).await,
            // Escape, or a wrong second letter, only goes back to normal mode.
            (_, letter) if key.key == Key::Escape || !letter.is_empty() => {}
            _ => defaults::key_activity(self, cx, key).await,
        }
    }

    /// The stock editor follows the mouse, the wheel and the scroll bar, and sends the keys here.
    async fn start_up(&self, cx: Control<'_>) {
        self.stock.start_up_passing_keys(cx).await;
    }

    async fn accept_pending_input(&self, cx: Control<'_>) -> bool {
        self.stock.accept_pending_input(cx).await
    }

    async fn update_request(&self, cx: Control<'_>) -> bool {
        self.stock.update_request(cx).await
    }
}

/// Runs a command of one letter that moves or edits. Returns false if there is no such command.
fn run_command(text: &mut TextView, view: ViewRef<'_>, command: &str) -> bool {
    let paragraph = text.paragraph();
    let caret = text.selection().caret;
    let line = line_around(paragraph, caret);
    let left = paragraph.previous_grapheme(caret).max(line.start);
    let right = paragraph.next_grapheme(caret).min(line.end);

    match command {
        "h" => text.select(view, Selection::at(left)),
        "l" => text.select(view, Selection::at(right)),
        "j" => text.move_caret(view, CaretMotion::Down),
        "k" => text.move_caret(view, CaretMotion::Up),
        "w" => text.select(view, Selection::at(start_of_next_word(paragraph, caret))),
        "b" => text.select(view, Selection::at(paragraph.previous_word(caret))),
        "0" => text.select(view, Selection::at(line.start)),
        "$" => text.select(view, Selection::at(line.end)),
        "x" if caret == line.end => {
            text.replace(view, left..caret, "");
        }
        "x" => {
            text.replace(view, caret..right, "");
        }
        "u" => {
            text.undo(view);
        }
        _ => return false,
    }
    true
}

fn delete_line(text: &mut TextView, view: ViewRef<'_>) {
    let paragraph = text.paragraph();
    let caret = text.selection().caret;
    let mut line = paragraph.whole_line_at(caret);
    // The last line has no break of its own, so it takes the one before it.
    if line == line_around(paragraph, caret) {
        line.start = paragraph.previous_grapheme(line.start);
    }
    text.replace(view, line, "");
    run_command(text, view, "0");
}

/// Returns the line that `offset` is on, without its break.
fn line_around(paragraph: &Paragraph, offset: usize) -> Range<usize> {
    paragraph.line_range(paragraph.line_at(offset))
}

fn start_of_next_word(paragraph: &Paragraph, caret: usize) -> usize {
    let skip_blanks = |from| {
        let mut rest = paragraph.chars_after(from);
        let next = rest.find(|(_, character)| !character.is_whitespace());
        next.map_or(paragraph.len(), |(offset, _)| offset)
    };
    if skip_blanks(caret) > caret {
        skip_blanks(caret)
    } else {
        skip_blanks(paragraph.next_word(caret))
    }
}

/// Opens a window that edits `document`.
pub fn open_on(ui: &Ui, document: Model<String>) {
    let mode = ui.model(EditMode::Normal);
    let pane = ui.view(
        CodeView::on(document).text(String::clone, |document, edited| {
            *document = edited.into();
        }),
    );
    pane.set_controller(ModalEditor {
        pane: pane.id(),
        mode,
        stock: ParagraphEditor::new(pane.id()),
    });
    let status = DisplayTextView::showing(mode, |mode| format!("{mode:?} mode"));

    let content = Column::new().padding(8).with(pane.id()).with(status);
    let top = ui.top_view(document, "Modal editor").size(520, 320);
    top.content(content).open();
}

const HELP: &str = "\
h j k l   left, down, up, right
w b 0 $   by words, and to the ends of a line
x dd u    delete a character or a line, and undo
i a o     insert here, after, or on a new line
Escape    back to normal mode
:w        accept";

fn main() -> Result<(), AppError> {
    App::new().run(|ui| open_on(ui, ui.model(HELP.into())))
}
