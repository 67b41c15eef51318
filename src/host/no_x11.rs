//! Takes the place of `x11` on other systems than Linux. Its types have no values, so
//! their methods can never be called: an empty `match` tells the compiler so.

use std::rc::Rc;

use mvc_core::host::PixelRect;
use winit::dpi::PhysicalPosition;
use winit::event::KeyEvent;
use winit::event_loop::OwnedDisplayHandle;
use winit::window::{Window, WindowId};

use crate::AppError;

pub(super) enum Server {}

impl Server {
    pub(super) fn of(_: OwnedDisplayHandle) -> Option<Self> {
        None
    }

    pub(super) fn can_share(&self, _: u64) -> bool {
        match *self {}
    }

    pub(super) fn bypass_input_method(&self, _: &Window, _: bool) {
        match *self {}
    }

    pub(super) fn pointer_in(&self, _: &Window) -> Option<PhysicalPosition<f64>> {
        match *self {}
    }

    pub(super) fn window_at(
        &self,
        _: &Window,
        _: PhysicalPosition<f64>,
        _: impl Fn(WindowId) -> bool,
    ) -> Option<(WindowId, PhysicalPosition<f64>)> {
        match *self {}
    }

    pub(super) fn blink_focus(&self, _: &Window) -> bool {
        match *self {}
    }

    pub(super) fn type_blank_key(&self, _: &Window) -> Option<BlankKey> {
        match *self {}
    }
}

#[derive(Clone, Copy)]
pub(super) enum BlankKey {}

impl BlankKey {
    pub(super) fn is_key_of(self, _: &KeyEvent) -> bool {
        match self {}
    }
}

pub(super) enum WireBuffer {}

impl WireBuffer {
    #[allow(clippy::needless_pass_by_value, reason = "the real one keeps it")]
    pub(super) fn new(server: Rc<Server>, _: &Window, _: u32, _: u32) -> Result<Self, AppError> {
        match *server {}
    }

    pub(super) fn pixels_mut(&mut self) -> &mut [u32] {
        match *self {}
    }

    pub(super) fn present(&self, _: &[PixelRect]) -> Result<(), AppError> {
        match *self {}
    }
}
