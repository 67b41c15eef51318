//! Icons and where they show, tool bars, status bars and toasts.

mod drawing;
mod places;
mod status_bar;
mod support;
mod toast_undo;
mod toasts;
mod tool_bar;
mod tool_bar_editing;
