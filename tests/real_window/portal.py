"""A stand-in for the desktop's portal. It prefers dark until a file is asked for, and chooses /chosen.txt.

With the argument `unreadable` it refuses to be read, and then announces dark.
"""

import sys

from gi.repository import Gio, GLib

PATH = "/org/freedesktop/portal/desktop"
NO_PREFERENCE, DARK, LIGHT = 0, 1, 2
INTERFACES = """<node>
<interface name="org.freedesktop.portal.Settings">
  <method name="Read"><arg type="s"/><arg type="s"/><arg type="v" direction="out"/></method>
</interface>
<interface name="org.freedesktop.portal.FileChooser">
  <method name="OpenFile"><arg type="s"/><arg type="s"/><arg type="a{sv}"/><arg type="o" direction="out"/></method>
</interface>
</node>"""


def answer(bus, sender, _path, _interface, method, arguments, call):
    if method == "Read" and "unreadable" in sys.argv:
        call.return_dbus_error("org.freedesktop.portal.Error.NotFound", "no such setting")
        return announce(bus, DARK)
    if method == "Read":
        value = DARK if arguments[1] == "color-scheme" else NO_PREFERENCE
        return call.return_value(GLib.Variant("(v)", (GLib.Variant("v", GLib.Variant("u", value)),)))
    print("parent", arguments[0], flush=True)
    request = f"{PATH}/request/{sender[1:].replace('.', '_')}/{arguments[2]['handle_token']}"
    call.return_value(GLib.Variant("(o)", (request,)))
    chosen = GLib.Variant("(ua{sv})", (0, {"uris": GLib.Variant("as", ["file:///chosen.txt"])}))
    bus.emit_signal(sender, request, "org.freedesktop.portal.Request", "Response", chosen)
    announce(bus, LIGHT)


def announce(bus, scheme):
    change = GLib.Variant("(ssv)", ("org.freedesktop.appearance", "color-scheme", GLib.Variant("u", scheme)))
    bus.emit_signal(None, PATH, "org.freedesktop.portal.Settings", "SettingChanged", change)


session = Gio.bus_get_sync(Gio.BusType.SESSION)
for interface in Gio.DBusNodeInfo.new_for_xml(INTERFACES).interfaces:
    session.register_object(PATH, interface, answer)
Gio.bus_own_name_on_connection(session, "org.freedesktop.portal.Desktop", 0, lambda *_: print("ready", flush=True))
GLib.MainLoop().run()
