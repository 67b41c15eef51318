//! What winit leaves out of drag and drop.
//!
//! While a button is down, the window that it went down in gets every move, even over another
//! window. And files from other programs come one to an event, with no position.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use mvc_core::host::FileDrag;
use mvc_core::{Point, Rect};
use winit::dpi::PhysicalPosition;
use winit::event::WindowEvent;
use winit::window::{Window, WindowId};

use super::input::in_logical_pixels;
use super::platform::Platform;
use super::window::NativeWindow;

/// Returns the other window that a drag from `source` is over at `position`, and where in that.
pub(super) fn other_window_at<'a>(
    platform: &Platform,
    windows: &'a HashMap<WindowId, NativeWindow>,
    source: WindowId,
    position: PhysicalPosition<f64>,
) -> Option<(&'a NativeWindow, Point)> {
    let origin = &windows.get(&source)?.window;
    let (id, position) = match &platform.x11 {
        Some(server) => server.window_at(origin, position, |id| windows.contains_key(&id))?,
        None => window_by_bounds(windows, origin, position)?,
    };
    let window = windows.get(&id).filter(|_| id != source)?;
    Some((window, in_logical_pixels(position, window.scale_factor())))
}

/// Returns a window whose bounds hold `position`, unless those of `origin` do. It cannot tell what
/// covers what. On Wayland no window has a position, so it finds none.
fn window_by_bounds(
    windows: &HashMap<WindowId, NativeWindow>,
    origin: &Window,
    position: PhysicalPosition<f64>,
) -> Option<(WindowId, PhysicalPosition<f64>)> {
    if holds(origin, position) {
        return None;
    }
    let origin = origin.inner_position().ok()?;
    windows.iter().find_map(|(&id, other)| {
        let corner = other.window.inner_position().ok()?;
        let position = PhysicalPosition::new(
            position.x + f64::from(origin.x - corner.x),
            position.y + f64::from(origin.y - corner.y),
        );
        holds(&other.window, position).then_some((id, position))
    })
}

fn holds(window: &Window, position: PhysicalPosition<f64>) -> bool {
    let size = window.inner_size();
    Rect::new(0, 0, size.width, size.height).contains((position.x, position.y))
}

/// Gathers winit's events for the files that are dragged over one window.
#[derive(Default)]
pub(super) struct DraggedFiles {
    /// On X11 winit can report a file more than once.
    hovering: BTreeSet<PathBuf>,
    dropped: Vec<PathBuf>,
    /// Where the program was last told that the files are, unless it knows of none.
    reported_at: Option<Point>,
    has_new_files: bool,
}

impl DraggedFiles {
    pub(super) fn note(&mut self, event: &WindowEvent) {
        match event {
            WindowEvent::HoveredFile(path) => {
                self.has_new_files |= self.hovering.insert(path.clone());
            }
            WindowEvent::DroppedFile(path) => self.dropped.push(path.clone()),
            // A click or a key also shows that the drag is over. On X11 winit can report files
            // after they have left, and then never takes that back.
            WindowEvent::HoveredFileCancelled
            | WindowEvent::MouseInput { .. }
            | WindowEvent::KeyboardInput { .. } => self.hovering.clear(),
            _ => {}
        }
    }

    /// Returns what has happened since the last call. Call it once winit has no more events, which
    /// on X11 is also after each move of the files.
    pub(super) fn take_news(&mut self, platform: &Platform, window: &Window) -> Option<FileDrag> {
        if !self.dropped.is_empty() {
            let point = self.locate(platform, window);
            return Some(FileDrag::Drop(point, std::mem::take(self).dropped));
        }
        if self.hovering.is_empty() {
            return self.reported_at.take().map(|_| FileDrag::Leave);
        }

        let point = self.locate(platform, window);
        let has_moved = self.reported_at.replace(point) != Some(point);
        if std::mem::take(&mut self.has_new_files) {
            Some(FileDrag::Enter(
                point,
                self.hovering.iter().cloned().collect(),
            ))
        } else {
            has_moved.then_some(FileDrag::Move(point))
        }
    }

    /// Returns where the files are. If the system does not say, or the pointer has left already,
    /// that is where they were last seen, or else the middle of the window.
    fn locate(&self, platform: &Platform, window: &Window) -> Point {
        let scale = window.scale_factor();
        let pointer = platform.x11.as_ref().and_then(|x11| x11.pointer_in(window));
        if let Some(position) = pointer.filter(|&position| holds(window, position)) {
            return in_logical_pixels(position, scale);
        }
        let size = window.inner_size().to_logical::<f64>(scale);
        let middle = Point::new(size.width, size.height) * 0.5;
        self.reported_at.unwrap_or(middle)
    }
}
