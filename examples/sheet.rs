//! An event-driven sheet of cells in a polling window. Each cell opens a polling menu, and the
//! sheet holds a polling button: Shan's PEP. Click a cell and type digits, or use the right button.

use smalltalk_mvc::prelude::*;

const SIDE: usize = 4;

type Cells = [u32; SIDE * SIDE];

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
        let (theme, value) = (Theme::of(view), self.cells.get(view)[self.index]);
        canvas.fill(if self.hovered {
            theme.quiet_selection
        } else {
            theme.pane
        });
        let (width, edge) = if view.has_keyboard() {
            (2, theme.accent)
        } else {
            (1, theme.border)
        };
        canvas.border(view.window(), width, edge);
        let color = if value == 0 {
            theme.quiet_text
        } else {
            theme.text
        };
        canvas.text_in(
            &value.to_string(),
            view.window().inset((4, 0, 8, 0)),
            Alignment::Right,
            theme.font,
            color,
        );
    }
}

struct CellHandler {
    cells: Model<Cells>,
    index: usize,
    view: ViewId<CellView>,
}

impl CellHandler {
    fn set(&self, cx: Control<'_>, new_value: impl FnOnce(u32) -> u32) {
        self.cells.change(cx, |cells| {
            cells[self.index] = new_value(cells[self.index]).min(999_999)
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
            ModeEvent::Enter | ModeEvent::Leave => cx
                .ui()
                .view(self.view)
                .change(|cell| cell.hovered = event == ModeEvent::Enter),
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

/// Gets the keys that the cells leave.
struct SheetHandler;

impl EventHandler for SheetHandler {
    fn interests(&self) -> &[EventKind] {
        &[EventKind::Key]
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        let ModeEvent::Key(Keystroke {
            key: Key::Enter, ..
        }) = event
        else {
            return false;
        };
        cx.view().pass_keyboard_forwards();
        true
    }
}

fn sheet(ui: &Ui, cells: Model<Cells>) -> ViewRef<'_, PlainView> {
    let sheet = ui.view(Mode::new(PlainView, SheetHandler));
    let grid = sheet.add_sub_view(PlainView, Frame::FULL.inset((0, 0, 0, 44)));
    for index in 0..SIDE * SIDE {
        let view = ui.view(CellView {
            cells,
            index,
            hovered: false,
        });
        let [left, top, step] = [index % SIDE, index / SIDE, 1].map(|n| n as f64 / SIDE as f64);
        let cell = Mode::new(
            view,
            CellHandler {
                cells,
                index,
                view: view.id(),
            },
        );
        grid.add_sub_view(
            cell,
            Frame::new(left, top, left + step, top + step).inset(1),
        );
    }
    let total = DisplayTextView::showing(cells, |cells: &Cells| {
        format!("Total: {}", cells.iter().sum::<u32>())
    });
    sheet.add_sub_view(total, Frame::FULL.bottom_strip(32).inset((2, 0, 100, 0)));
    let clear = ButtonView::on(cells, "Clear all", |cells| cells.fill(0));
    sheet.add_sub_view(
        Ham::around_polling(clear),
        Frame::FULL.bottom_strip(32).right_strip(96),
    );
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
    // Otherwise the sheet itself would start with the keyboard, since it wants keys too.
    top.with_all_sub_views()
        .find_map(ViewRef::of_type::<CellView>)
        .map(ViewRef::take_keyboard);
    top.open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
