//! Giving a native window its icon. winit does that on X11 and Windows, and elsewhere nothing.

use mvc_core::{Form, Icon, Path, Ui};
use mvc_views::Theme;
use winit::window::Window;

use super::failures::{failure, without_panic};

/// In pixels. The window system scales it to the sizes that it needs.
const SIDE: u32 = 96;
const TILE_RADIUS: f64 = 21.0;
/// From the edge of a tile to the icon on it.
const TILE_MARGIN: f64 = 16.0;

/// Gives `window` `icon`, or none. One that cannot be drawn counts as none.
pub(super) fn show(ui: &Ui, window: &Window, icon: Option<Icon>) {
    let native = icon.and_then(|icon| {
        let convert = || {
            let form = form_of(icon, &Theme::of(ui));
            winit::window::Icon::from_rgba(bytes_of(&form), SIDE, SIDE).map_err(failure)
        };
        without_panic(convert).ok()
    });
    #[cfg(windows)]
    winit::platform::windows::WindowExtWindows::set_taskbar_icon(window, native.clone());
    window.set_window_icon(native);
}

/// Draws `icon`. One with no colours of its own is put on a tile, since no one ink shows on both a
/// light task bar and a dark one.
fn form_of(icon: Icon, theme: &Theme) -> Form {
    let mut form = Form::new(SIDE, SIDE);
    let whole = form.bounds();
    let mut canvas = form.canvas(1.0);
    if icon.has_own_colors() {
        canvas.icon(icon, whole, theme.accent);
    } else {
        canvas.fill_path(&Path::rounded_rect(whole, TILE_RADIUS), theme.accent);
        canvas.icon(icon, whole.inset(TILE_MARGIN), theme.on_accent);
    }
    form
}

/// Returns the red, the green, the blue and the alpha of each pixel, row by row.
fn bytes_of(form: &Form) -> Vec<u8> {
    let mut bytes = Vec::new();
    for y in 0..form.height() {
        for color in (0..form.width()).filter_map(|x| form.color_at(x, y)) {
            bytes.extend([color.red, color.green, color.blue, color.alpha]);
        }
    }
    bytes
}
