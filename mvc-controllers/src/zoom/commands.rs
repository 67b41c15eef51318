//! The commands that zoom, and their keys.

use mvc_core::{Key, Keystroke, Model, Modifiers, tr};
use mvc_views::icons;

use super::Zoom;
use crate::{Command, CommandMenu};

const ZOOM_IN: char = '+';
/// On many keyboards this is the key for plus, without Shift.
const ZOOM_IN_UNSHIFTED: char = '=';
const ZOOM_OUT: char = '-';
const ACTUAL_SIZE: char = '0';
const FIT: char = '9';

/// Stock commands for a [`Zoom`].
impl Command {
    /// *Zoom In*, with Ctrl-plus. It is disabled at the limit.
    pub fn zoom_in(zoom: Model<Zoom>) -> Self {
        Self::zooming(zoom, tr("Zoom In"), ZOOM_IN)
            .icon(icons::ZOOM_IN)
            .enabled_when(zoom, Zoom::can_zoom_in)
    }

    /// *Zoom Out*, with Ctrl-minus. It is disabled at the limit.
    pub fn zoom_out(zoom: Model<Zoom>) -> Self {
        Self::zooming(zoom, tr("Zoom Out"), ZOOM_OUT)
            .icon(icons::ZOOM_OUT)
            .enabled_when(zoom, Zoom::can_zoom_out)
    }

    /// *Actual Size*, with Ctrl-0.
    pub fn actual_size(zoom: Model<Zoom>) -> Self {
        Self::zooming(zoom, tr("Actual Size"), ACTUAL_SIZE).icon(icons::SCAN_SEARCH)
    }

    /// *Zoom to Fit*, with Ctrl-9.
    pub fn zoom_to_fit(zoom: Model<Zoom>) -> Self {
        Self::zooming(zoom, tr("Zoom to Fit"), FIT).icon(icons::MAXIMIZE)
    }

    /// Returns a command that does what Ctrl and `sign` do. Unlike one from [`Command::on`] it
    /// leaves pending input alone, since it changes nothing that is being edited.
    fn zooming(zoom: Model<Zoom>, label: String, sign: char) -> Self {
        let key = Keystroke::command(sign);
        let change = change_for(&key).expect("each command's key zooms");
        Self::new(label, async move |cx| zoom.change(cx, change))
            .shortcut(key)
            .using(zoom)
    }
}

impl CommandMenu {
    /// *Zoom In*, *Zoom Out*, *Actual Size* and *Zoom to Fit*.
    pub fn zoom(zoom: Model<Zoom>) -> Self {
        Self::new()
            .with(&Command::zoom_in(zoom))
            .with(&Command::zoom_out(zoom))
            .with(&Command::actual_size(zoom))
            .with(&Command::zoom_to_fit(zoom))
    }
}

/// Returns what `key` does to a zoom, if anything.
pub(super) fn change_for(key: &Keystroke) -> Option<fn(&mut Zoom)> {
    match key.key {
        _ if key.modifiers != Modifiers::COMMAND => None,
        Key::Char(ZOOM_IN | ZOOM_IN_UNSHIFTED) => Some(Zoom::zoom_in),
        Key::Char(ZOOM_OUT) => Some(Zoom::zoom_out),
        Key::Char(ACTUAL_SIZE) => Some(|zoom| zoom.set_scale(1.0)),
        Key::Char(FIT) => Some(Zoom::fit),
        _ => None,
    }
}
