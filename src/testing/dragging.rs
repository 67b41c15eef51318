//! Scripted drags that leave their window, or come from another program.

use std::path::PathBuf;

use mvc_core::host::{Event, FileDrag, SurfaceId};
use mvc_core::{DroppedFiles, MouseButton, Point};

use super::{Harness, Target};

/// Where the pointer is for the window that a drag began in, while it is over another.
const OUTSIDE: Point = Point::new(-10_000.0, -10_000.0);

/// Drag and drop. Within one window, [`drag`](Self::drag) is enough.
impl Harness {
    /// Presses red at `from`, and releases it at `to` in the window that is labelled `window`.
    #[track_caller]
    pub fn drag_to_window(
        &mut self,
        from: impl Target,
        window: &str,
        to: impl Target,
    ) -> &mut Self {
        self.move_to(from)
            .press(MouseButton::Red)
            .move_over_window(window, to)
            .release(MouseButton::Red)
    }

    /// Moves the pointer in mid-drag to `target` in the window that is labelled `window`. The
    /// present window stays so.
    #[track_caller]
    pub fn move_over_window(&mut self, window: &str, target: impl Target) -> &mut Self {
        let surface = self.surface_labelled(window);
        if surface == self.window() {
            return self.move_to(target);
        }

        // A target is looked for in the present window, which is the last.
        self.windows.push(surface);
        let point = target.locate(self);
        self.windows.pop();
        self.system.post(surface, Event::Over(point));
        self.move_to(OUTSIDE)
    }

    /// Drops files from another program on `target`.
    #[track_caller]
    pub fn drop_files(
        &mut self,
        paths: impl IntoIterator<Item = impl Into<PathBuf>>,
        target: impl Target,
    ) -> &mut Self {
        let point = target.locate(self);
        let paths = DroppedFiles::new(paths).paths;
        self.hover_files(&paths, point)
            .send(Event::Files(FileDrag::Drop(point, paths)))
    }

    /// Holds files from another program over `target`, until they are dropped or
    /// [withdrawn](Self::withdraw_files).
    #[track_caller]
    pub fn hover_files(
        &mut self,
        paths: impl IntoIterator<Item = impl Into<PathBuf>>,
        target: impl Target,
    ) -> &mut Self {
        let paths = DroppedFiles::new(paths).paths;
        assert!(!paths.is_empty(), "give at least one file");
        self.send(Event::Files(FileDrag::Enter(target.locate(self), paths)))
    }

    /// Takes the files that hover out of the window again.
    pub fn withdraw_files(&mut self) -> &mut Self {
        self.send(Event::Files(FileDrag::Leave))
    }

    /// Returns the native window that is labelled `label`, or else the desktop that has such a one.
    #[track_caller]
    fn surface_labelled(&self, label: &str) -> SurfaceId {
        let labels = self.window_labels();
        let Some(index) = labels.iter().rposition(|other| other == label) else {
            panic!("no window is labelled {label:?}; there are {labels:?}");
        };
        let top = self.top_views()[index];
        let root = match top.desktop_window() {
            Some(window) => window.screen().view(),
            None => top,
        };
        let has_root = |&surface: &SurfaceId| self.system.runtime.top_view(surface) == Some(root);
        let found = self.windows.iter().copied().find(has_root);
        found.unwrap_or(self.window())
    }
}
