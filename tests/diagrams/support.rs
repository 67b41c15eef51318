//! Starting the editor, and working it.

use std::ops::{Deref, DerefMut};
use std::path::PathBuf;

use smalltalk_mvc::documents::Document;
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::Folder;
use tempfile::TempDir;

use crate::drawing;
use crate::drawing::editor::Editor;
use crate::drawing::model::{Connector, Drawing, Figure};
use crate::drawing::view::DrawingView;

/// A run of the editor, with a scratch folder for its files. Points are in the drawing's units.
pub struct Run {
    app: Harness,
    pub document: Document<Drawing>,
    pub folder: TempDir,
}

impl Run {
    /// Runs `drawing plan.drawing`, where there is no such file yet.
    pub fn blank() -> Self {
        Self::on(None)
    }

    /// Runs `drawing plan.drawing`, where that holds `contents`.
    pub fn on(contents: Option<&[u8]>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("plan.drawing");
        if let Some(contents) = contents {
            std::fs::write(&path, contents).unwrap();
        }
        Self::start(folder, Some(path), |_| ())
    }

    /// Runs `drawing` with no file, after `prepare`.
    pub fn sample(prepare: impl FnOnce(&Ui)) -> Self {
        Self::start(tempfile::tempdir().unwrap(), None, prepare)
    }

    fn start(folder: TempDir, path: Option<PathBuf>, prepare: impl FnOnce(&Ui)) -> Self {
        let (app, document) = Harness::open_returning(|ui| {
            Folder::new(folder.path()).confined().install(ui);
            prepare(ui);
            drawing::kind().start_with(ui, path)
        });
        Self {
            app,
            document,
            folder,
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn view(&self) -> ViewRef<'_, DrawingView> {
        let mut views = self.top_view().with_all_sub_views();
        views.find_map(ViewRef::of_type).unwrap()
    }

    pub fn editor(&self) -> Editor {
        self.view().read(|view| view.editor)
    }

    pub fn on_display(&self, point: impl Into<Point>) -> Point {
        self.view().display_transform(point.into())
    }

    pub fn click_at(&mut self, point: impl Into<Point>) -> &mut Self {
        let point = self.on_display(point);
        self.advance(std::time::Duration::from_secs(1)).click(point);
        self
    }

    pub fn sweep(&mut self, from: impl Into<Point>, to: impl Into<Point>) -> &mut Self {
        self.begin_sweep(from, to).release(MouseButton::Red);
        self
    }

    /// As `sweep`, but the button stays down.
    pub fn begin_sweep(&mut self, from: impl Into<Point>, to: impl Into<Point>) -> &mut Self {
        let from = self.on_display(from);
        let to = self.on_display(to);
        self.advance(std::time::Duration::from_secs(1));
        self.move_to(from).press(MouseButton::Red);
        self.move_to((from + to) / 2.0).move_to(to);
        self
    }

    /// Chooses the tool whose key is `tool`, and drags with it.
    pub fn draw(&mut self, tool: char, from: impl Into<Point>, to: impl Into<Point>) -> &mut Self {
        self.key(tool);
        self.sweep(from, to)
    }

    pub fn command(&mut self, letter: char) -> &mut Self {
        self.key(Keystroke::command(letter));
        self
    }

    pub fn drawing(&self) -> Drawing {
        self.document.value().get(&self.app)
    }

    /// Returns the figures that show, from back to front.
    pub fn figures(&self) -> Vec<Figure> {
        self.drawing().shown().cloned().collect()
    }

    pub fn frames(&self) -> Vec<Rect> {
        self.figures().iter().map(|figure| figure.frame).collect()
    }

    pub fn connectors(&self) -> Vec<Connector> {
        self.figures()
            .iter()
            .filter_map(Figure::connector)
            .copied()
            .collect()
    }

    pub fn selected(&self) -> Vec<u64> {
        self.editor()
            .selected(&self.app)
            .iter()
            .map(|figure| figure.id)
            .collect()
    }

    pub fn undo_name(&self) -> Option<String> {
        let name = |history: &History| history.undo_name().map(str::to_owned);
        self.document.history().read(&self.app, name)
    }

    pub fn says(&self, part: &str) -> bool {
        self.texts().join(" ").contains(part)
    }
}

impl Deref for Run {
    type Target = Harness;

    fn deref(&self) -> &Harness {
        &self.app
    }
}

impl DerefMut for Run {
    fn deref_mut(&mut self) -> &mut Harness {
        &mut self.app
    }
}

/// Returns a run with a rectangle, an ellipse to its right, and a connector from one to the other.
pub fn connected_pair() -> Run {
    let mut run = Run::blank();
    run.draw('r', (100, 100), (200, 160))
        .draw('e', (400, 100), (500, 160));
    run.draw('c', (150, 130), (450, 130));
    run
}

pub fn red_png() -> Vec<u8> {
    Form::filled(40, 20, Color::hex(0xff0000)).to_png().unwrap()
}
