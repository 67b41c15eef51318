//! Where the pointer is, for the drags in which winit does not say.

use winit::dpi::PhysicalPosition;
use winit::window::{Window, WindowId};
use x11rb::NONE;
use x11rb::protocol::xproto::ConnectionExt as _;

use super::{Server, id_of};

impl Server {
    /// Returns where the pointer is, from the top left of `window`. The server tells this even
    /// while another program has grabbed the pointer.
    pub(in crate::host) fn pointer_in(&self, window: &Window) -> Option<PhysicalPosition<f64>> {
        let request = self.connection.query_pointer(id_of(window)).ok()?;
        let pointer = request.reply().ok()?;
        Some(PhysicalPosition::new(
            pointer.win_x.into(),
            pointer.win_y.into(),
        ))
    }

    /// Returns the window that shows at `position` from the top left of `origin`, and where that is
    /// in it, if it `is_own`. One that another program's window covers there does not show.
    pub(in crate::host) fn window_at(
        &self,
        origin: &Window,
        position: PhysicalPosition<f64>,
        is_own: impl Fn(WindowId) -> bool,
    ) -> Option<(WindowId, PhysicalPosition<f64>)> {
        let origin = id_of(origin);
        let x = position.x as i16;
        let y = position.y as i16;

        // Goes down from the root, since a window manager puts each window inside a frame.
        let mut window = self
            .connection
            .get_geometry(origin)
            .ok()?
            .reply()
            .ok()?
            .root;
        while window != NONE {
            let request = self.connection.translate_coordinates(origin, window, x, y);
            let place = request.ok()?.reply().ok()?;
            let id = WindowId::from(u64::from(window));
            if is_own(id) {
                return Some((
                    id,
                    PhysicalPosition::new(place.dst_x.into(), place.dst_y.into()),
                ));
            }
            window = place.child;
        }
        None
    }
}
