use mvc_controllers::{ActionMenu, StandardSystemController};
use mvc_core::{AnyModel, Control, Frame, Model, Ui, Update, View, ViewId, ViewRef};
use mvc_views::{DisplayTextView, SelectionInListView, TextView, Theme, TopView, TopViews};

use super::Inspector;
use super::subject::Subject;
use crate::tools::pane;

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
                |it| it.fields().len(),
                |it, row| it.fields()[row].name.clone(),
            )
            .selection(Inspector::selection, Inspector::select)
            .on_open(inspect_selection)
            .menu(|_| ActionMenu::new().command("inspect", inspect_selection));
        let value = TextView::on(inspector)
            .read_only_text(|it: &Inspector| {
                it.selected_field()
                    .map(|field| field.value.clone())
                    .unwrap_or_default()
            })
            .subject(Inspector::selection);
        view.add_sub_view(fields, pane(view.ui(), Frame::columns(0.0, 0.36)));
        view.add_sub_view(value, pane(view.ui(), Frame::columns(0.36, 1.0)));
        view.fork(async move |ui| Inspector::follow(ui, inspector).await);
    }

    /// Its panes look after themselves.
    fn update(&mut self, _: ViewRef<'_>, _: &Update) {}
}

async fn inspect_selection(inspector: Model<Inspector>, cx: Control<'_>) {
    match inspector.read(cx, |it| it.selected_field()?.subject.clone()) {
        Some(Subject::View(view)) => _ = open_triad(cx.ui(), view, None),
        Some(subject) => _ = open_single(cx.ui(), subject),
        None => _ = cx.view().flash(),
    }
}

#[derive(Clone, Copy, Default)]
struct IsInWindowMenu(bool);

/// Windows.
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
        StandardSystemController::add_menu_item(ui, "inspect", async |pane, cx| {
            open_triad(
                cx.ui(),
                cx.view().id(),
                Some(pane).filter(|&pane| pane != cx.view().id()),
            );
        });
    }
}

fn open_single(ui: &Ui, subject: Subject) -> TopView<'_> {
    let (label, inspector) = (subject.title(ui), ui.model(Inspector::on_subject(subject)));
    let top = ui
        .top_view(inspector, label)
        .size(460, 260)
        .minimum_size(180, 100);
    top.add_sub_view(InspectorView::on(inspector), Frame::FULL);
    top.open()
}

fn open_triad(ui: &Ui, view: ViewId, pane_in_control: Option<ViewId>) -> TopView<'_> {
    let subjects = [
        Subject::ModelOf(view),
        Subject::View(view),
        Subject::Controller(view),
    ];
    let inspectors = subjects.map(|subject| ui.model(Inspector::on_subject(subject)));
    inspectors[2].change_quietly(ui, |it| it.pane_in_control = pane_in_control);
    let (label, theme) = (
        format!("MVC Inspector: {}", ui.view(view).type_name()),
        Theme::of(ui),
    );
    let top = ui
        .top_view(inspectors[1], label)
        .size(480, 540)
        .minimum_size(180, 240);
    let sections = [
        ("model", 0.0, 0.3),
        ("view", 0.3, 0.72),
        ("controller", 0.72, 1.0),
    ];
    for (inspector, (role, from, to)) in inspectors.into_iter().zip(sections) {
        let heading = DisplayTextView::showing(inspector, move |it: &Inspector| {
            format!("{role}: {}", it.title())
        });
        let (section, gap) = (Frame::rows(from, to), theme.pane_gap);
        top.add_sub_view(
            heading.font(theme.font.with_size(12).bold()).quiet(),
            section
                .top_strip(HEADING_HEIGHT)
                .inset((7.0 + gap, 3, 0, 3)),
        );
        top.add_sub_view(
            InspectorView::on(inspector),
            section.inset((0, HEADING_HEIGHT - gap, 0, 0)),
        );
    }
    top.open()
}
