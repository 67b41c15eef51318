use std::fmt;

use mvc_core::{AnyModel, Model, Ui, ViewId};

use super::subject::{Field, Subject};

/// After a refresh, the next waits this many times as long as that took.
const REST_PER_WORK: u32 = 20;

/// The model of an [`InspectorView`](super::InspectorView): the fields of a model, a view or a
/// controller.
///
/// `Debug` is all that a model needs to show its fields. One without it shows its type, and a huge
/// one its start. Values are live, even where nothing announces a change, and cannot be edited.
///
/// ```
/// # use smalltalk_mvc::{prelude::*, tools::*};
/// fn debug(ui: &Ui, pane: ViewRef<'_>, names: Model<Vec<String>>) {
///     Inspector::open(ui, names);
///     Inspector::open_triad(pane);
/// }
/// ```
pub struct Inspector {
    subject: Subject,
    /// The view that had control when a window's menu opened this.
    pub(super) pane_in_control: Option<ViewId>,
    title: String,
    fields: Vec<Field>,
    selection: Option<usize>,
}

impl Inspector {
    /// An inspector of `model`. It has fields once it is in a view.
    pub fn on(model: impl Into<AnyModel>) -> Self {
        Self::on_subject(Subject::Model(model.into()))
    }

    pub(super) fn on_subject(subject: Subject) -> Self {
        Self {
            subject,
            pane_in_control: None,
            title: String::new(),
            fields: Vec::new(),
            selection: Some(0),
        }
    }

    /// What is inspected: usually the name of its type.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The names of the fields. The first is `self`.
    pub fn field_names(&self) -> Vec<&str> {
        self.fields.iter().map(|field| &*field.name).collect()
    }

    /// The value of the first field called `name`, as it is shown.
    pub fn value_of(&self, name: &str) -> Option<&str> {
        self.fields
            .iter()
            .find(|field| field.name == name)
            .map(|field| &*field.value)
    }

    /// Which field is selected.
    pub fn selection(&self) -> Option<usize> {
        self.selection.filter(|&index| index < self.fields.len())
    }

    /// Selects a field.
    pub fn select(&mut self, index: Option<usize>) {
        self.selection = index;
    }

    pub(super) fn fields(&self) -> &[Field] {
        &self.fields
    }

    pub(super) fn selected_field(&self) -> Option<&Field> {
        self.fields.get(self.selection?)
    }

    /// Runs for as long as its view lasts, and sleeps while nothing changes.
    pub(super) async fn follow(ui: &Ui, inspector: Model<Self>) {
        while inspector.is_alive(ui) {
            let start = ui.now();
            Self::refresh(ui, inspector);
            let rested = ui.now() + (ui.now() - start) * REST_PER_WORK;
            ui.next_change().await;
            ui.delay_until(rested).await;
        }
    }

    fn refresh(ui: &Ui, inspector: Model<Self>) {
        let (subject, pane) = inspector.read(ui, |it| (it.subject.clone(), it.pane_in_control));
        let (title, mut fields) = (subject.title(ui), subject.fields(ui));
        fields.extend(
            pane.map(|pane| Field::leading_to(ui, "paneInControl", Some(Subject::View(pane)))),
        );
        if inspector.read(ui, |it| (&it.title, &it.fields) != (&title, &fields)) {
            inspector.change(ui, |it| (it.title, it.fields) = (title, fields));
        }
    }
}

/// Without the values, or two inspectors of each other would never come to rest.
impl fmt::Debug for Inspector {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Inspector")
            .field("subject", &self.subject)
            .field("selection", &self.selection)
            .finish()
    }
}
