//! The picker's panel, which holds its field and its list.

use mvc_core::{
    AnyModel, Bind, Canvas, Description, DesktopWindow, Frame, Model, Point, Rect, Role, Update,
    View, ViewId, ViewRef,
};
use mvc_views::kit::Spacing;
use mvc_views::{FieldView, Kit};

use super::controller::{Chooser, ListController, PickerController};
use super::list::{PickerList, row_height};
use super::{Picker, PickerModel, selection};

/// A smaller window grows while the picker is up.
pub(super) const LEAST_ROOM: Point = Point::new(360.0, 240.0);
/// Between the panel's edge and what is on it, and between the field and the list.
const PADDING: f64 = Spacing::MEDIUM;
/// The least room that is left around the panel.
const MARGIN: f64 = Spacing::LARGE;
/// From the top of the window to that of the panel, which leaves a menu bar in sight.
const DROP: f64 = 44.0;
const MOST_ROWS: usize = 10;

/// The pop-up of a picker. It covers its native window, and has a panel near the top of the window
/// that it was opened from.
#[derive(Debug)]
pub(super) struct PickerView<M> {
    picker: Picker,
    model: Model<M>,
    field: ViewId,
    list: ViewId<PickerList<M>>,
    /// Where the window is, if that is on a desktop.
    window: Option<Rect>,
    panel: Rect,
}

impl<M: PickerModel> PickerView<M> {
    /// Returns the view of `picker`, to pop up over `window` while the pointer is at `pointer`.
    pub(super) fn build<'ui>(
        picker: Picker,
        window: ViewRef<'ui>,
        chooser: &Chooser<M>,
        pointer: Point,
    ) -> ViewRef<'ui, Self> {
        let ui = window.ui();
        let model = chooser.model;
        let text = model.adapt(
            |model: &M| model.text().to_owned(),
            |model: &mut M, text| {
                model.search(text);
                selection::select_first(model);
            },
        );
        let field = ui
            .view(FieldView::on(text).placeholder(picker.placeholder.clone()))
            .set_accessible_name(&picker.placeholder);
        let list = ui.view(PickerList::on(model, &picker.name));
        list.set_controller(ListController::new(list.id(), chooser.clone(), pointer));

        let view = ui.view(Self {
            picker,
            model,
            field: field.id().as_any(),
            list: list.id(),
            window: window.desktop_window().map(DesktopWindow::bounds),
            panel: Rect::default(),
        });
        view.set_controller(PickerController::new(view.id(), chooser.clone()));
        view.add_sub_view(field, Frame::FULL).take_keyboard();
        view.add_sub_view(list, Frame::FULL);
        let room = window.intended_surface_size().unwrap_or(LEAST_ROOM);
        view.perform(|picker_view, view| picker_view.fit(view, room));
        view.set_frame(Frame::FULL).arrange_on_resize()
    }

    /// Returns where the panel is, in display coordinates.
    pub(super) fn panel(&self) -> Rect {
        self.panel
    }

    pub(super) fn list(&self) -> ViewId<PickerList<M>> {
        self.list
    }

    /// Places the panel in a native window of size `room`. Its top stays where it is while the user
    /// types, and its bottom follows the number of rows.
    fn fit(&mut self, view: ViewRef<'_>, room: Point) {
        let surface = Rect::from_extent(Point::ZERO, room);
        let window = self.window.unwrap_or(surface);
        let field_height = Kit::of(view).control_height();
        let row_height = row_height(view);
        let height_without_rows = field_height + 3.0 * PADDING;

        let allowed = surface.inset(MARGIN);
        let rows_that_fit = ((allowed.height() - height_without_rows) / row_height) as usize;
        let most_rows = rows_that_fit.clamp(1, MOST_ROWS);
        let height_with = |rows: usize| height_without_rows + rows as f64 * row_height;
        let width = self.picker.width.min(allowed.width());
        let origin = Point::new(window.center().x - width / 2.0, window.top + DROP).rounded();
        let largest =
            Rect::from_extent(origin, (width, height_with(most_rows))).shifted_into(allowed);

        let rows = self.model.read(view, M::row_count).clamp(1, most_rows);
        let panel = Rect::from_extent(largest.origin(), (width, height_with(rows)));
        if panel == self.panel {
            return;
        }
        for area in [self.panel, panel] {
            view.invalidate_display_area(area.expanded(Kit::PANEL_SHADOW));
        }
        self.panel = panel;

        let inside = panel.inset(PADDING);
        let field_area = Rect::from_extent(inside.origin(), (inside.width(), field_height));
        let list_area = inside.inset((0, field_height + PADDING, 0, 0));
        view.ui()
            .view(self.field)
            .set_frame(Frame::fixed(field_area));
        view.ui().view(self.list).set_frame(Frame::fixed(list_area));
    }
}

impl<M: PickerModel> View for PickerView<M> {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model.into())
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        self.arrange(view);
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        if let Some(room) = view.intended_surface_size() {
            self.fit(view, room);
        }
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Dialog).name(&self.picker.name)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        Kit::of(view).panel(canvas, self.panel);
    }

    fn type_name(&self) -> &'static str {
        "PickerView"
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
