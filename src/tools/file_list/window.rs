//! Lays out the file list's window.

use mvc_core::{Frame, Ui, tr};
use mvc_views::{
    Adorn, DisplayTextView, OnlyWhenSelectedCodeView, SelectionInListView, TextView, Theme,
    TopView, TopViews,
};

use super::FileList;
use super::commands::{contents_menu, list_folder, names_menu};
use crate::tools::pane;

/// The share of the window's height that the pattern and the names take.
const UPPER_SHARE: f64 = 0.35;
/// How much higher the pattern's pane is than its line of text.
const PATTERN_PADDING: f64 = 10.0;
const STATUS_HEIGHT: f64 = 20.0;

impl FileList {
    /// Opens its window: the pattern, the names and the contents. Enter accepts the pattern, and
    /// Ctrl-S puts the file.
    pub fn open(self, ui: &Ui) -> TopView<'_> {
        let model = ui.model(self);
        let theme = Theme::of(ui);

        let pattern = TextView::on(model)
            .text(|list: &Self| list.pattern().into(), Self::set_pattern)
            .accept_on_enter()
            .without_veto()
            .with_accessible_name(tr("Pattern"));
        let names = SelectionInListView::on(model)
            .rows(
                |list| list.entries().len(),
                |list, row| list.entries()[row].to_string(),
            )
            .keys(|list, row| list.entries()[row].name.clone())
            .selection(Self::selection, Self::select)
            .on_open(list_folder)
            .menu(names_menu)
            .with_accessible_name(tr("Files"));
        let contents = OnlyWhenSelectedCodeView::on(model, |list: &Self| list.file().is_some())
            .text(Self::contents, Self::put)
            .subject(|list: &Self| list.selected_entry().map(|entry| entry.name.clone()))
            .menu(contents_menu)
            .with_accessible_name(tr("Contents"));
        let status = DisplayTextView::showing(model, Self::status)
            .font(theme.font.with_size(12))
            .quiet();

        let gap = theme.pane_gap;
        let pattern_height = theme.font.line_height() + PATTERN_PADDING;
        let upper = pane(ui, Frame::rows(0.0, UPPER_SHARE));
        let lower = pane(ui, Frame::rows(UPPER_SHARE, 1.0));
        let status_line = Frame::FULL.bottom_strip(STATUS_HEIGHT);

        let top = ui
            .top_view(model, tr("File List"))
            .size(560, 480)
            .minimum_size(200, 200);
        top.add_sub_view(pattern, upper.top_strip(pattern_height));
        top.add_sub_view(names, upper.inset((0, pattern_height + gap, 0, 0)));
        top.add_sub_view(contents, lower.inset((0, 0, 0, STATUS_HEIGHT - gap)));
        top.add_sub_view(status, status_line.inset((7.0 + gap, 2, 6, 2)));
        top.open()
    }
}
