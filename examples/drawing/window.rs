//! A window on a drawing. Each has a selection, a tool and a zoom of its own.

use smalltalk_mvc::commands::{Command, CommandMenu, ToolBarView};
use smalltalk_mvc::documents::Document;
use smalltalk_mvc::dragging::{AcceptDrops, DroppedFiles};
use smalltalk_mvc::icons;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::StatusBar;
use smalltalk_mvc::views::Zoomer;
use smalltalk_mvc::windows::Remembered;

use super::editor::Editor;
use super::model::Drawing;
use super::view::DrawingView;
use super::{commands, layers, pictures, side_bar};

/// About how much of the drawing a new window shows.
const PAPER_SIZE: Point = Point::new(680.0, 560.0);

/// Fills the window of `top`.
pub fn fill(top: TopView<'_>, document: Document<Drawing>) {
    let editor = Editor::on(top.ui(), document.value());
    let paper = top.ui().view(paper(editor)).as_any();
    let add_picture = commands::add_picture(editor, paper.id());

    let zoomer = Zoomer::new(paper)
        .zoom(editor.zoom)
        .extent(editor.drawing, Drawing::painted_area)
        .endless();
    let body = Splitter::columns(zoomer, side_bar::build(editor, paper)).second_size(280);
    let content = Column::new()
        .gap(0)
        .with(menu_bar(editor, document, &add_picture))
        .with(tool_bar(editor, &add_picture))
        .with_stretched(body)
        .with(status_bar(editor));
    top.size(1000, 690)
        .minimum_size(600, 580)
        .icon(icons::SHAPES)
        .remembered("main")
        .content(content);
    paper.take_keyboard();
    show_whole_drawing(top.ui(), editor);
}

/// Zooms out or pans to the drawing, unless a new window shows all of it as it is.
fn show_whole_drawing(ui: &Ui, editor: Editor) {
    let first_sight = Rect::from_extent(Point::ZERO, PAPER_SIZE);
    if let Some(area) = editor.drawing.read(ui, Drawing::painted_area)
        && first_sight.union(area) != first_sight
    {
        let at_actual_size = Rect::from_extent(area.center() - PAPER_SIZE / 2.0, PAPER_SIZE);
        editor
            .zoom
            .change(ui, |zoom| zoom.fit_to(area.union(at_actual_size)));
    }
}

fn paper(editor: Editor) -> impl IntoView {
    // A drawing that is dropped is left to the window, which opens it.
    let has_no_drawing = |files: &DroppedFiles| !files.has_extension(&["drawing"]);
    DrawingView::on(editor).accepting_drops_if(has_no_drawing, async move |files, cx| {
        pictures::add(cx, editor, files.paths, cx.cursor_in_view()).await;
    })
}

fn menu_bar(editor: Editor, document: Document<Drawing>, add_picture: &Command) -> impl IntoView {
    let edit = commands::editing(editor)
        .line()
        .append(commands::stepping(editor));
    let arrange = commands::arranging(editor)
        .line()
        .append(layers::commands(editor));
    let view = CommandMenu::zoom(editor.zoom)
        .line()
        .with(&commands::snapping(editor))
        .submenu("Look", commands::looks())
        .line()
        .with(&Command::palette());
    MenuBarView::new()
        .commands("File", document.file_menu_with(commands::exports(document)))
        .commands("Edit", edit)
        .commands("Draw", commands::tools(editor).line().with(add_picture))
        .commands("Arrange", arrange)
        .commands("View", view)
}

fn tool_bar(editor: Editor, add_picture: &Command) -> impl IntoView {
    let commands = commands::tools(editor)
        .with(add_picture)
        .line()
        .with(&Command::undo())
        .with(&Command::redo())
        .line()
        .append(commands::arranging(editor))
        .line()
        .with(&commands::snapping(editor))
        .with(&Command::zoom_out(editor.zoom))
        .with(&Command::zoom_in(editor.zoom))
        .with(&Command::zoom_to_fit(editor.zoom));
    ToolBarView::new().commands(commands)
}

fn status_bar(editor: Editor) -> impl IntoView {
    StatusBar::new()
        .with(DisplayTextView::showing(editor.tool, |tool| tool.hint()).quiet())
        .space()
        .with(DisplayTextView::on(editor.zoom).quiet())
}
