"""A screen reader, through AT-SPI. Each command waits for the thing with the role and the name that it is given.

    list ROLE NAME     prints the names of its children, with * after a selected one
    press ROLE NAME    does its first action
    text ROLE NAME     prints the caret's place and the text
    choice ROLE NAME   prints the name of its selected child
"""

import sys
import time

from gi.repository import Gio, GLib


def announce_a_reader():
    bus = Gio.bus_get_sync(Gio.BusType.SESSION)
    for setting in ("IsEnabled", "ScreenReaderEnabled"):
        value = GLib.Variant("(ssv)", ("org.a11y.Status", setting, GLib.Variant("b", True)))
        bus.call_sync("org.a11y.Bus", "/org/a11y/bus", "org.freedesktop.DBus.Properties", "Set", value, None, 0, -1)


announce_a_reader()
import pyatspi  # It connects as it is imported.


def find(role, name):
    for _ in range(300):
        while GLib.MainContext.default().iteration(False):
            pass
        desktop = pyatspi.Registry.getDesktop(0)
        found = pyatspi.findDescendant(desktop, lambda node: role in node.getRoleName() and node.name == name)
        if found is not None:
            return found
        time.sleep(0.1)
    sys.exit(f"no {role} is called {name}")


command, thing = sys.argv[1], find(*sys.argv[2:])
if command == "list":
    for child in thing:
        print(child.name + "*" * child.getState().contains(pyatspi.STATE_SELECTED))
elif command == "choice":
    print(thing.querySelection().getSelectedChild(0).name)
elif command == "press":
    thing.queryAction().doAction(0)
else:
    print(thing.queryText().caretOffset, thing.queryText().getText(0, -1))
