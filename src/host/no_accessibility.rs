//! Takes the place of `accessibility` where that feature is off.

use mvc_core::host::{Runtime, SurfaceId};
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoopProxy};
use winit::window::Window;

/// A link to no screen reader.
pub(super) struct ScreenReaderLink;

#[expect(clippy::unused_self, reason = "it has the methods of the real link")]
impl ScreenReaderLink {
    pub(super) fn new(_: &ActiveEventLoop, _: &Window, _: &EventLoopProxy<()>) -> Self {
        Self
    }

    pub(super) fn process_event(&mut self, _: &Window, _: &WindowEvent) {}

    pub(super) fn note_change(&mut self) {}

    pub(super) fn serve(&mut self, _: &Runtime, _: SurfaceId, _: f64) {}
}
