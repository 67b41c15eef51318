//! The view of an inspector, and the windows that hold one inspector or three.

use mvc_controllers::{ActionMenu, StandardSystemController};
use mvc_core::{
    AnyModel, Control, Frame, Model, Ui, Update, View, ViewId, ViewRef, tr, tr_with, translatable,
};
use mvc_views::{DisplayTextView, SelectionInListView, TextView, Theme, TopView, TopViews};

use super::Inspector;
use super::subject::Subject;
use crate::tools::pane;

/// The share of an inspector's width that its list takes.
const LIST_WIDTH: f64 = 0.36;
/// The height of the heading over each part of the MVC inspector.
const HEADING_HEIGHT: f64 = 22.0;

/// The fields of an [`Inspector`] on the left, and the selected one's value on the right. *Inspect*
/// in the list's menu, a double click or Enter opens a further inspector on a field.
#[derive(Debug)]
#[must_use]
pub struct InspectorView {
    inspector: Model<Inspector>,
}

impl InspectorView {
    /// A view of `inspector`, which it keeps up to date.
    pub fn on(inspector: Model<Inspector>) -> Self {
        Self { inspector }
    }
}

impl View for InspectorView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.inspector.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        let inspector = self.inspector;
        let fields = SelectionInListView::on(inspector)
            .rows(
                |inspector| inspector.fields().len(),
                |inspector, row| inspector.fields()[row].name.clone(),
            )
            .selection(Inspector::selection, Inspector::select)
            .on_open(inspect_selection)
            .menu(|_| {
                ActionMenu::new()
                    .command(tr("inspect"), inspect_selection)
                    .capitalized()
            });
        let value = TextView::on(inspector)
            .read_only_text(selected_value)
            .subject(Inspector::selection);

        view.add_sub_view(fields, pane(view.ui(), Frame::columns(0.0, LIST_WIDTH)));
        view.add_sub_view(value, pane(view.ui(), Frame::columns(LIST_WIDTH, 1.0)));
        view.fork(async move |ui| Inspector::follow(ui, inspector).await);
    }

    /// Does nothing, since each pane depends on the inspector itself.
    fn update(&mut self, _: ViewRef<'_>, _: &Update) {}
}

fn selected_value(inspector: &Inspector) -> String {
    match inspector.selected_field() {
        Some(field) => field.value.clone(),
        None => String::new(),
    }
}

/// Opens a further inspector on the selected field, or flashes if that leads nowhere.
async fn inspect_selection(inspector: Model<Inspector>, cx: Control<'_>) {
    let subject = inspector.read(cx, |inspector| inspector.selected_field()?.subject.clone());
    match subject {
        Some(Subject::View(view)) => {
            open_triad(cx.ui(), view, None);
        }
        Some(subject) => {
            open_single(cx.ui(), subject);
        }
        None => {
            cx.view().flash();
        }
    }
}

/// Whether *inspect* is in the window menu, as a global of the `Ui`.
#[derive(Clone, Copy, Default)]
struct IsInWindowMenu(bool);

/// Opening an inspector's window.
impl Inspector {
    /// Opens an inspector of `model`.
    pub fn open(ui: &Ui, model: impl Into<AnyModel>) -> TopView<'_> {
        open_single(ui, Subject::Model(model.into()))
    }

    /// Opens the *MVC inspector*: the model of `view`, the view and its controller at once.
    pub fn open_triad<V>(view: ViewRef<'_, V>) -> TopView<'_> {
        open_triad(view.ui(), view.id().as_any(), None)
    }

    /// Puts *inspect*, which opens the MVC inspector, in the blue menu of every window.
    ///
    /// It is there already on a desktop, in the test harness, in a debug build, and when
    /// `MVC_TRACE` is set. A release build with native windows lacks it, since it shows the user
    /// everything that the models hold.
    pub fn add_to_window_menu(ui: &Ui) {
        if ui.global::<IsInWindowMenu>().0 {
            return;
        }
        ui.set_global(IsInWindowMenu(true));
        let label = translatable("inspect");
        StandardSystemController::add_translated_menu_item(ui, label, async |pane, cx| {
            let top_view = cx.view().id();
            let pane_in_control = (pane != top_view).then_some(pane);
            open_triad(cx.ui(), top_view, pane_in_control);
        });
    }
}

/// Opens a window with one inspector.
fn open_single(ui: &Ui, subject: Subject) -> TopView<'_> {
    let label = subject.title(ui);
    let inspector = ui.model(Inspector::on_subject(subject));
    let top = ui
        .top_view(inspector, label)
        .size(460, 260)
        .minimum_size(180, 100);
    top.add_sub_view(InspectorView::on(inspector), Frame::FULL);
    top.open()
}

/// Opens the MVC inspector on `view`. The controller's part gets a link to `pane_in_control`.
fn open_triad(ui: &Ui, view: ViewId, pane_in_control: Option<ViewId>) -> TopView<'_> {
    let of_model = ui.model(Inspector::on_subject(Subject::ModelOf(view)));
    let of_view = ui.model(Inspector::on_subject(Subject::View(view)));
    let of_controller = ui.model(Inspector::on_subject(Subject::Controller(view)));
    of_controller.change_quietly(ui, |inspector| inspector.pane_in_control = pane_in_control);

    let name = ui.view(view).type_name();
    let label = tr_with("MVC Inspector: {name}", &[("name", &name)]);
    let top = ui
        .top_view(of_view, label)
        .size(480, 540)
        .minimum_size(180, 240);
    add_section(top, tr("model"), of_model, Frame::rows(0.0, 0.3));
    add_section(top, tr("view"), of_view, Frame::rows(0.3, 0.72));
    add_section(top, tr("controller"), of_controller, Frame::rows(0.72, 1.0));
    top.open()
}

/// Adds one part of the MVC inspector: a heading that names `role`, over a view of `inspector`.
fn add_section(top: TopView<'_>, role: String, inspector: Model<Inspector>, frame: Frame) {
    let theme = Theme::of(top.ui());
    let gap = theme.pane_gap;

    let title = move |inspector: &Inspector| format!("{role}: {}", inspector.title());
    let heading = DisplayTextView::showing(inspector, title)
        .font(theme.font.with_size(12).bold())
        .quiet();
    let heading_frame = frame.top_strip(HEADING_HEIGHT).inset((7.0 + gap, 3, 0, 3));
    top.add_sub_view(heading, heading_frame);

    let body_frame = frame.inset((0, HEADING_HEIGHT - gap, 0, 0));
    top.add_sub_view(InspectorView::on(inspector), body_frame);
}
