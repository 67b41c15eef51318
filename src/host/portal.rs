//! Whether a Linux desktop prefers dark, which winit does not say. Its settings portal does.

use std::num::NonZeroU32;

use mvc_core::UiHandle;
use mvc_views::Theme;
use zbus::MatchRule;
use zbus::blocking::fdo::DBusProxy;
use zbus::blocking::{Connection, MessageIterator};
use zbus::message::{Message, Type};
use zbus::zvariant::{OwnedValue, Value};

const PORTAL: &str = "org.freedesktop.portal.Desktop";
const PATH: &str = "/org/freedesktop/portal/desktop";
const SETTINGS: &str = "org.freedesktop.portal.Settings";
const SETTING: (&str, &str) = ("org.freedesktop.appearance", "color-scheme");
const PREFERS_DARK: u32 = 1;

/// With no bus, the thread ends quietly and the program stays light.
pub(super) fn follow_color_scheme(ui: UiHandle) {
    std::thread::spawn(move || follow(&ui));
}

/// A read that fails changes nothing. The portal may start later, or learn the setting only when
/// the user changes it.
fn follow(ui: &UiHandle) -> zbus::Result<()> {
    let bus = Connection::session()?;
    let messages = MessageIterator::from(&bus);
    subscribe(&bus)?;
    let mut request = request_setting(&bus)?;
    for message in messages.flatten() {
        let header = message.header();
        let value = match header.member().map(|name| name.as_str()) {
            Some("NameOwnerChanged") => {
                let names = message.body().deserialize::<(String, String, String)>();
                if names.is_ok_and(|(_, _, new_owner)| !new_owner.is_empty()) {
                    request = request_setting(&bus)?;
                }
                None
            }
            Some("SettingChanged") => message
                .body()
                .deserialize::<(String, String, OwnedValue)>()
                .ok()
                .map(|(_, _, value)| value),
            _ if header.reply_serial() == Some(request) => {
                message.body().deserialize::<OwnedValue>().ok()
            }
            _ => None,
        };
        if let Some(value) = value {
            let is_dark = prefers_dark(&value);
            if ui
                .async_exec_in_ui(move |ui| Theme::set_system_dark(ui, is_dark))
                .is_err()
            {
                break;
            }
        }
    }
    Ok(())
}

/// Asks the bus for each change of the setting, and for each start and end of the portal.
fn subscribe(bus: &Connection) -> zbus::Result<()> {
    let signal = || MatchRule::builder().msg_type(Type::Signal);
    let changes = signal()
        .sender(PORTAL)?
        .interface(SETTINGS)?
        .member("SettingChanged")?;
    let restarts = signal()
        .sender("org.freedesktop.DBus")?
        .member("NameOwnerChanged")?;
    let daemon = DBusProxy::new(bus)?;
    daemon.add_match_rule(changes.add_arg(SETTING.0)?.add_arg(SETTING.1)?.build())?;
    daemon.add_match_rule(restarts.add_arg(PORTAL)?.build())?;
    Ok(())
}

/// Asks for the setting, and returns the number that the reply will cite. It does not wait, so that
/// a portal which never replies cannot stop the listening.
fn request_setting(bus: &Connection) -> zbus::Result<NonZeroU32> {
    let request = Message::method_call(PATH, "Read")?
        .destination(PORTAL)?
        .interface(SETTINGS)?
        .build(&SETTING)?;
    bus.send(&request)?;
    Ok(request.primary_header().serial_num())
}

/// `Read` wraps its answer twice.
fn prefers_dark(value: &Value<'_>) -> bool {
    match value {
        Value::Value(inner) => prefers_dark(inner),
        _ => *value == Value::U32(PREFERS_DARK),
    }
}
