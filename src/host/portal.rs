//! Follows a Linux desktop's choice of light or dark. winit does not report that, so it is read
//! from the settings portal over D-Bus.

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
const NAMESPACE: &str = "org.freedesktop.appearance";
const KEY: &str = "color-scheme";
const PREFERS_DARK: u32 = 1;

/// Starts a thread that follows the setting. With no bus, it ends quietly and the program stays
/// light.
pub(super) fn follow_color_scheme(ui: UiHandle) {
    std::thread::spawn(move || follow(&ui));
}

/// Passes each value of the setting to the UI, until that has gone. A read that fails changes
/// nothing: the portal may start later, or learn the setting only when the user changes it.
fn follow(ui: &UiHandle) -> zbus::Result<()> {
    let bus = Connection::session()?;
    let messages = MessageIterator::from(&bus);
    subscribe(&bus)?;
    let mut request = request_setting(&bus)?;

    for message in messages.flatten() {
        if has_portal_started(&message) {
            request = request_setting(&bus)?;
        } else if let Some(value) = setting_in(&message, request) {
            let is_dark = prefers_dark(&value);
            let sent = ui.async_exec_in_ui(move |ui| Theme::set_system_dark(ui, is_dark));
            if sent.is_err() {
                break;
            }
        }
    }
    Ok(())
}

fn has_portal_started(message: &Message) -> bool {
    if !is_named(message, "NameOwnerChanged") {
        return false;
    }
    let names = message.body().deserialize::<(String, String, String)>();
    names.is_ok_and(|(_name, _old_owner, new_owner)| !new_owner.is_empty())
}

/// Returns the setting's value, if `message` announces a change or is the reply to `request`.
fn setting_in(message: &Message, request: NonZeroU32) -> Option<OwnedValue> {
    if is_named(message, "SettingChanged") {
        let change = message.body().deserialize::<(String, String, OwnedValue)>();
        let (_namespace, _key, value) = change.ok()?;
        Some(value)
    } else if message.header().reply_serial() == Some(request) {
        message.body().deserialize().ok()
    } else {
        None
    }
}

fn is_named(message: &Message, name: &str) -> bool {
    message
        .header()
        .member()
        .is_some_and(|member| member.as_str() == name)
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
    daemon.add_match_rule(changes.add_arg(NAMESPACE)?.add_arg(KEY)?.build())?;
    daemon.add_match_rule(restarts.add_arg(PORTAL)?.build())?;
    Ok(())
}

/// Asks for the setting, and returns the number that the reply will cite. It does not wait, so that
/// a portal which never replies cannot stop the listening.
fn request_setting(bus: &Connection) -> zbus::Result<NonZeroU32> {
    let request = Message::method_call(PATH, "Read")?
        .destination(PORTAL)?
        .interface(SETTINGS)?
        .build(&(NAMESPACE, KEY))?;
    bus.send(&request)?;
    Ok(request.primary_header().serial_num())
}

/// Whether `value` means dark. It may be nested, because `Read` wraps its reply twice.
fn prefers_dark(value: &Value<'_>) -> bool {
    match value {
        Value::Value(inner) => prefers_dark(inner),
        _ => *value == Value::U32(PREFERS_DARK),
    }
}
