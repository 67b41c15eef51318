//! Whether a Linux desktop prefers dark, which winit does not say. Its settings portal does.

use mvc_core::UiHandle;
use mvc_views::Theme;
use zbus::blocking::{Connection, Proxy};
use zbus::zvariant::{OwnedValue, Value};

const SETTING: (&str, &str) = ("org.freedesktop.appearance", "color-scheme");
const PREFERS_DARK: u32 = 1;

/// With no bus or no portal, the thread ends quietly and the program stays light.
pub(super) fn follow_color_scheme(ui: UiHandle) {
    std::thread::spawn(move || follow(&ui));
}

fn follow(ui: &UiHandle) -> zbus::Result<()> {
    let bus = Connection::session()?;
    let settings = Proxy::new(
        &bus,
        "org.freedesktop.portal.Desktop",
        "/org/freedesktop/portal/desktop",
        "org.freedesktop.portal.Settings",
    )?;
    let changes = settings.receive_signal_with_args("SettingChanged", &[(0, SETTING.0), (1, SETTING.1)])?;
    let first: OwnedValue = settings.call("Read", &SETTING)?;
    let later = changes.filter_map(|signal| signal.body().deserialize::<(String, String, OwnedValue)>().ok());
    for value in [first].into_iter().chain(later.map(|(_, _, value)| value)) {
        let is_dark = prefers_dark(&value);
        if ui.async_exec_in_ui(move |ui| Theme::set_system_dark(ui, is_dark)).is_err() {
            break;
        }
    }
    Ok(())
}

/// `Read` wraps its answer twice.
fn prefers_dark(value: &Value<'_>) -> bool {
    match value {
        Value::Value(inner) => prefers_dark(inner),
        _ => *value == Value::U32(PREFERS_DARK),
    }
}
