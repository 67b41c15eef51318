//! An event-driven sheet of cells in a polling window. Each cell opens a polling menu, and the
//! sheet holds a polling button. Polling, events, polling: this is the sandwich that Shan calls
//! PEP. Click a cell and type digits, or use the right button.

use smalltalk_mvc::prelude::*;

/// The number of rows, and of columns.
const SIDE: usize = 4;
const MAX_VALUE: u32 = 999_999;

/// The model: the values, row by row.
type Cells = [u32; SIDE * SIDE];

/// Shows one of the values.
struct CellView {
    cells: Model<Cells>,
    index: usize,
    hovered: bool,
}

impl View for CellView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.cells.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        let background = if self.hovered {
            theme.quiet_selection
        } else {
            theme.pane
        };
        canvas.fill(background);

        if view.has_keyboard() {
            canvas.border(view.window(), 2, theme.accent);
        } else {
            canvas.border(view.window(), 1, theme.border);
        }

        let value = self.cells.get(view)[self.index];
        let color = if value == 0 {
            theme.quiet_text
        } else {
            theme.text
        };
        let area = view.window().inset((4, 0, 8, 0));
        canvas.text_in(
            &value.to_string(),
            area,
            Alignment::Right,
            theme.font,
            color,
        );
    }
}

/// Edits one of the values, and lights its view while the pointer is over it.
struct CellHandler {
    cells: Model<Cells>,
    index: usize,
    view: ViewId<CellView>,
}

impl CellHandler {
    /// Replaces the value with what `new_value` makes of it.
    fn set(&self, cx: Control<'_>, new_value: impl FnOnce(u32) -> u32) {
        self.cells.change(cx, |cells| {
            cells[self.index] = new_value(cells[self.index]).min(MAX_VALUE);
        });
    }
}

impl EventHandler for CellHandler {
    fn interests(&self) -> &[EventKind] {
        &[
            EventKind::Enter,
            EventKind::Leave,
            EventKind::Press,
            EventKind::Key,
        ]
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        match event {
            ModeEvent::Enter | ModeEvent::Leave => {
                let view = cx.ui().view(self.view);
                view.change(|cell| cell.hovered = event == ModeEvent::Enter);
            }
            ModeEvent::Press(MouseButton::Yellow, _) => {
                match PopUpMenu::new(["double", "clear"]).start_up(cx).await {
                    Some(0) => self.set(cx, |value| value * 2),
                    Some(_) => self.set(cx, |_| 0),
                    None => {}
                }
            }
            ModeEvent::Key(key) if key.key == Key::Backspace => self.set(cx, |value| value / 10),
            ModeEvent::Key(key) => {
                let Ok(digit) = key.text.parse::<u8>() else {
                    return false;
                };
                self.set(cx, |value| value * 10 + u32::from(digit));
            }
            _ => return false,
        }
        true
    }
}

/// Gets the keys that the cells do not take. Enter moves the keyboard to the next cell.
struct SheetHandler;

impl EventHandler for SheetHandler {
    fn interests(&self) -> &[EventKind] {
        &[EventKind::Key]
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        if let ModeEvent::Key(keystroke) = event
            && keystroke.key == Key::Enter
        {
            cx.view().pass_keyboard_forwards();
            return true;
        }
        false
    }
}

/// Returns the part of the grid that a cell fills.
fn cell_frame(index: usize) -> Frame {
    let step = 1.0 / SIDE as f64;
    let left = (index % SIDE) as f64 * step;
    let top = (index / SIDE) as f64 * step;
    Frame::new(left, top, left + step, top + step).inset(1)
}

fn total(cells: &Cells) -> String {
    format!("Total: {}", cells.iter().sum::<u32>())
}

/// Builds the event-driven part: the grid of cells, above their total and a button.
fn sheet(ui: &Ui, cells: Model<Cells>) -> ViewRef<'_, PlainView> {
    let sheet = ui.view(Mode::new(PlainView, SheetHandler));

    let grid = sheet.add_sub_view(PlainView, Frame::FULL.inset((0, 0, 0, 44)));
    for index in 0..SIDE * SIDE {
        let view = ui.view(CellView {
            cells,
            index,
            hovered: false,
        });
        let handler = CellHandler {
            cells,
            index,
            view: view.id(),
        };
        grid.add_sub_view(Mode::new(view, handler), cell_frame(index));
    }

    let footer = Frame::FULL.bottom_strip(32);
    let label = DisplayTextView::showing(cells, total);
    sheet.add_sub_view(label, footer.inset((2, 0, 100, 0)));
    let clear = ButtonView::on(cells, "Clear all", |cells| cells.fill(0));
    sheet.add_sub_view(Ham::around_polling(clear), footer.right_strip(96));
    sheet
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let cells = ui.model(Cells::default());
    let top = ui
        .top_view(cells, "Sheet")
        .size(420, 210)
        .minimum_size(340, 170);
    top.add_sub_view(Ham::around_modes(sheet(ui, cells)), Frame::FULL.inset(12));

    // Give the first cell the keyboard. The sheet wants keys too, and would start with it.
    let first_cell = top
        .with_all_sub_views()
        .find_map(ViewRef::of_type::<CellView>);
    if let Some(cell) = first_cell {
        cell.take_keyboard();
    }
    top.open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
