//! Takes the place of `accessibility` where that feature is off.

use mvc_core::host::{Runtime, SurfaceId};
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoopProxy};
use winit::window::Window;

pub(super) struct Reader;

impl Reader {
    pub(super) fn new(_: &ActiveEventLoop, _: &Window, _: &EventLoopProxy<()>) -> Self {
        Self
    }

    pub(super) fn process_event(&mut self, _: &Window, _: &WindowEvent) {}

    pub(super) fn note_change(&mut self) {}

    pub(super) fn serve(&mut self, _: &Runtime, _: SurfaceId, _: f64) {}
}
