"""A stand-in for the desktop's portal. It prefers dark until a file is asked for, and chooses /chosen.txt."""

from gi.repository import Gio, GLib

PATH = "/org/freedesktop/portal/desktop"
INTERFACES = """<node>
<interface name="org.freedesktop.portal.Settings">
  <method name="Read"><arg type="s"/><arg type="s"/><arg type="v" direction="out"/></method>
</interface>
<interface name="org.freedesktop.portal.FileChooser">
  <method name="OpenFile"><arg type="s"/><arg type="s"/><arg type="a{sv}"/><arg type="o" direction="out"/></method>
</interface>
</node>"""


def answer(bus, sender, _path, _interface, method, arguments, call):
    if method == "Read":
        return call.return_value(GLib.Variant("(v)", (GLib.Variant("v", GLib.Variant("u", 1)),)))
    request = f"{PATH}/request/{sender[1:].replace('.', '_')}/{arguments[2]['handle_token']}"
    call.return_value(GLib.Variant("(o)", (request,)))
    chosen = GLib.Variant("(ua{sv})", (0, {"uris": GLib.Variant("as", ["file:///chosen.txt"])}))
    bus.emit_signal(sender, request, "org.freedesktop.portal.Request", "Response", chosen)
    light = GLib.Variant("(ssv)", ("org.freedesktop.appearance", "color-scheme", GLib.Variant("u", 2)))
    bus.emit_signal(None, PATH, "org.freedesktop.portal.Settings", "SettingChanged", light)


session = Gio.bus_get_sync(Gio.BusType.SESSION)
for interface in Gio.DBusNodeInfo.new_for_xml(INTERFACES).interfaces:
    session.register_object(PATH, interface, answer)
Gio.bus_own_name_on_connection(session, "org.freedesktop.portal.Desktop", 0, lambda *_: print("ready", flush=True))
GLib.MainLoop().run()
