//! Follows a Linux desktop's choice of light or dark, of high contrast and of reduced motion. winit
//! reports none of them, so they are read from the settings portal over D-Bus.

use std::collections::HashMap;
use std::num::NonZeroU32;

use mvc_core::{Animation, Ui, UiHandle};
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
/// The value that means "prefer dark", "higher contrast" and "reduce motion".
const ON: u32 = 1;

/// A setting that is followed.
struct Setting {
    key: &'static str,
    /// Tells the UI whether it is on.
    apply: fn(&Ui, bool),
}

static FOLLOWED: [Setting; 3] = [
    Setting {
        key: "color-scheme",
        apply: |ui, is_on| Theme::set_system_dark(ui, is_on),
    },
    Setting {
        key: "contrast",
        apply: |ui, is_on| Theme::set_system_high_contrast(ui, is_on),
    },
    Setting {
        key: "reduced-motion",
        apply: |ui, is_on| Animation::set_system_reduces_motion(ui, is_on),
    },
];

/// The settings that have been asked for, by the number that each reply will cite.
type Requests = HashMap<NonZeroU32, &'static Setting>;

/// Starts a thread that follows the settings. With no bus, it ends quietly and the program stays
/// light.
pub(super) fn follow_appearance(ui: UiHandle) {
    std::thread::spawn(move || follow(&ui));
}

/// Passes each value of a setting to the UI, until that has gone. A read that fails changes
/// nothing: the portal may start later, or learn the setting only when the user changes it.
fn follow(ui: &UiHandle) -> zbus::Result<()> {
    let bus = Connection::session()?;
    let messages = MessageIterator::from(&bus);
    subscribe(&bus)?;
    let mut requests = request_settings(&bus)?;

    for message in messages.flatten() {
        if has_portal_started(&message) {
            requests = request_settings(&bus)?;
        } else if let Some((setting, value)) = setting_in(&message, &requests) {
            let is_on = means_on(&value);
            let sent = ui.async_exec_in_ui(move |ui| (setting.apply)(ui, is_on));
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

/// Returns a setting and its value, if `message` announces a change or replies to a request.
fn setting_in(message: &Message, requests: &Requests) -> Option<(&'static Setting, OwnedValue)> {
    if is_named(message, "SettingChanged") {
        let change = message.body().deserialize::<(String, String, OwnedValue)>();
        let (_namespace, key, value) = change.ok()?;
        let setting = FOLLOWED.iter().find(|setting| setting.key == key)?;
        Some((setting, value))
    } else {
        let setting = requests.get(&message.header().reply_serial()?)?;
        Some((setting, message.body().deserialize().ok()?))
    }
}

fn is_named(message: &Message, name: &str) -> bool {
    message
        .header()
        .member()
        .is_some_and(|member| member.as_str() == name)
}

/// Asks the bus for each change of a setting, and for each start and end of the portal.
fn subscribe(bus: &Connection) -> zbus::Result<()> {
    let signal = || MatchRule::builder().msg_type(Type::Signal);
    let restarts = signal()
        .sender("org.freedesktop.DBus")?
        .member("NameOwnerChanged")?;
    let daemon = DBusProxy::new(bus)?;
    for setting in &FOLLOWED {
        let changes = signal()
            .sender(PORTAL)?
            .interface(SETTINGS)?
            .member("SettingChanged")?;
        daemon.add_match_rule(changes.add_arg(NAMESPACE)?.add_arg(setting.key)?.build())?;
    }
    daemon.add_match_rule(restarts.add_arg(PORTAL)?.build())?;
    Ok(())
}

/// Asks for the settings. It does not wait, so that a portal which never replies cannot stop the
/// listening.
fn request_settings(bus: &Connection) -> zbus::Result<Requests> {
    let mut requests = Requests::new();
    for setting in &FOLLOWED {
        let request = Message::method_call(PATH, "Read")?
            .destination(PORTAL)?
            .interface(SETTINGS)?
            .build(&(NAMESPACE, setting.key))?;
        bus.send(&request)?;
        requests.insert(request.primary_header().serial_num(), setting);
    }
    Ok(requests)
}

/// Whether `value` means on. It may be nested, because `Read` wraps its reply twice.
fn means_on(value: &Value<'_>) -> bool {
    match value {
        Value::Value(inner) => means_on(inner),
        _ => *value == Value::U32(ON),
    }
}
