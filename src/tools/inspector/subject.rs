//! What can be inspected, and the fields that each kind of thing has.

use mvc_core::{
    AnyModel, ControllerRef, DependentKind, Insets, Point, Rect, Ui, ViewId, ViewRef, tr_with,
};
use mvc_views::FieldView;

use super::printed::{self, PrintedField, cut_to, print};

/// How many of a value's fields, or of a collection's members, are listed.
const MOST_FIELDS: usize = 1000;
/// How many bytes of a field's value are shown.
const LONGEST_VALUE: usize = 16 * 1024;
/// How many bytes of a field's name are shown.
const LONGEST_NAME: usize = 200;
/// What shows where there is no model, controller or superview.
const NOTHING: &str = "nil";

/// What an inspector looks at. A subject names the thing and does not hold it, so inspecting keeps
/// nothing alive.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Subject {
    Model(AnyModel),
    /// Whichever model the view has.
    ModelOf(ViewId),
    View(ViewId),
    /// Whichever controller the view has.
    Controller(ViewId),
    SubViews(ViewId),
    Dependents(AnyModel),
    /// The controllers that the control manager with this view has scheduled.
    Scheduled(ViewId),
    /// The field with this name, in what a subject prints.
    Part(Box<Subject>, String),
}

/// One row of an inspector's list.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Field {
    pub name: String,
    pub value: String,
    /// What *inspect* opens.
    pub subject: Option<Subject>,
}

impl Field {
    /// A field that cannot be inspected further.
    fn plain(name: &str, value: String) -> Self {
        Self {
            name: name.into(),
            value,
            subject: None,
        }
    }

    /// A field that leads to `subject`, and shows a summary of it.
    pub(super) fn link(ui: &Ui, name: &str, subject: Option<Subject>) -> Self {
        let value = match &subject {
            Some(subject) => subject.summary(ui),
            None => NOTHING.into(),
        };
        Self {
            name: name.into(),
            value,
            subject,
        }
    }
}

impl Subject {
    /// A short name for the thing: usually the name of its type.
    pub(super) fn title(&self, ui: &Ui) -> String {
        match self {
            Self::Model(model) => model.type_name(ui),
            Self::ModelOf(view) => match ui.view(*view).model() {
                Some(model) => model.type_name(ui),
                None => NOTHING.into(),
            },
            Self::View(view) => ui.view(*view).type_name(),
            Self::Controller(view) => {
                let view = ui.view(*view);
                // A default controller is made when it is first needed, and has no name till then.
                // Reading it has it made.
                view.read_controller_debug(|_| ());
                view.controller_name().unwrap_or(NOTHING.into())
            }
            Self::SubViews(view) => tr_with(
                "subViews of {name}",
                &[("name", &ui.view(*view).type_name())],
            ),
            Self::Dependents(model) => {
                tr_with("dependents of {name}", &[("name", &model.type_name(ui))])
            }
            Self::Scheduled(_) => "scheduledControllers".into(),
            Self::Part(whole, name) => {
                format!("{}.{}", whole.title(ui), cut_to(name.clone(), LONGEST_NAME))
            }
        }
    }

    /// Returns `self`, then the fields that the framework keeps, and then those that `Debug`
    /// prints.
    pub(super) fn fields(&self, ui: &Ui) -> Vec<Field> {
        let printed = self.printed(ui);
        let whole = match &printed {
            Some(text) => cut_to(text.clone(), LONGEST_VALUE),
            None => self.summary(ui),
        };
        let mut fields = vec![Field {
            name: "self".into(),
            value: whole,
            subject: Some(self.clone()),
        }];
        fields.extend(self.framework_fields(ui));

        if let Some(text) = printed {
            let parts = printed::fields(&text).take(MOST_FIELDS);
            fields.extend(parts.map(|part| self.field_for(part)));
            if text.ends_with(printed::MORE) {
                let note = "Printing stopped here, so any later fields are not shown.";
                fields.push(Field::plain(printed::MORE, note.into()));
            }
        }
        fields
    }

    /// Returns the row for one part of what this subject prints.
    fn field_for(&self, part: PrintedField) -> Field {
        Field {
            name: cut_to(part.name.clone(), LONGEST_NAME),
            value: cut_to(part.value, LONGEST_VALUE),
            subject: Some(Self::Part(Box::new(self.clone()), part.name)),
        }
    }

    /// Describes the thing without `Debug`: in one line, or a line for each member of a collection.
    fn summary(&self, ui: &Ui) -> String {
        match self {
            Self::SubViews(_) | Self::Dependents(_) | Self::Scheduled(_) => {
                let members = self.framework_fields(ui);
                let lines: Vec<_> = members.into_iter().map(|field| field.value).collect();
                if lines.is_empty() {
                    "none".into()
                } else {
                    lines.join("\n")
                }
            }
            // A part needs a summary only when its whole no longer prints it.
            Self::Part(..) => "gone".into(),
            _ => self.title(ui),
        }
    }

    /// Returns what `Debug` prints for the thing, if anything, with secrets and passwords left out.
    fn printed(&self, ui: &Ui) -> Option<String> {
        let masked = |text: String| FieldView::mask_passwords(ui, text);
        match self {
            Self::Model(model) if model.is_secret(ui) => model.read_debug(ui, printed::print_names),
            Self::Model(model) => model.read_debug(ui, print).map(masked),
            Self::ModelOf(view) => Self::Model(ui.view(*view).model()?).printed(ui),
            Self::View(view) => ui.view(*view).read_debug(print).map(masked),
            Self::Controller(view) => ui.view(*view).read_controller_debug(print).map(masked),
            Self::Part(whole, name) => printed::fields(&whole.printed(ui)?)
                .find(|field| field.name == *name)
                .map(|field| field.value),
            Self::SubViews(_) | Self::Dependents(_) | Self::Scheduled(_) => None,
        }
    }

    /// Returns the fields that the framework keeps for the thing, which its `Debug` cannot know.
    fn framework_fields(&self, ui: &Ui) -> Vec<Field> {
        match *self {
            Self::Model(model) => model_fields(ui, model),
            Self::ModelOf(view) => match ui.view(view).model() {
                Some(model) => model_fields(ui, model),
                None => Vec::new(),
            },
            Self::View(view) => view_fields(ui.view(view)),
            Self::Controller(view) => controller_fields(ui.view(view)),
            Self::SubViews(view) => {
                let sub_views = ui.view(view).sub_views();
                member_fields(
                    ui,
                    sub_views.map(|sub_view| Some(Self::View(sub_view.id()))),
                )
            }
            Self::Dependents(model) => {
                let dependencies = model.dependents(ui).into_iter();
                let subjects = dependencies.map(|dependency| subject_of(dependency.dependent(ui)?));
                member_fields(ui, subjects)
            }
            Self::Scheduled(manager) => {
                let controllers = ui.view(manager).scheduled_controllers().controllers();
                member_fields(
                    ui,
                    controllers
                        .into_iter()
                        .map(|controller| Some(controller_subject(controller))),
                )
            }
            Self::Part(..) => Vec::new(),
        }
    }
}

/// Returns the subject for a dependent, if it is of a kind that can be inspected.
fn subject_of(dependent: DependentKind) -> Option<Subject> {
    match dependent {
        DependentKind::View(view) => Some(Subject::View(view)),
        DependentKind::Model(model) => Some(Subject::Model(model)),
        _ => None,
    }
}

/// Returns a numbered field for each member. `None` is a dependent that cannot be inspected.
fn member_fields(ui: &Ui, members: impl Iterator<Item = Option<Subject>>) -> Vec<Field> {
    let mut fields = Vec::new();
    for (index, subject) in members.take(MOST_FIELDS).enumerate() {
        let value = match &subject {
            Some(subject) => subject.title(ui),
            None => "a closure or a Dependent".into(),
        };
        fields.push(Field {
            name: format!("{index} {value}"),
            value,
            subject,
        });
    }
    fields
}

fn model_fields(ui: &Ui, model: AnyModel) -> Vec<Field> {
    vec![Field::link(
        ui,
        "dependents",
        Some(Subject::Dependents(model)),
    )]
}

/// Returns a view's fields, with the names and in the notation that Smalltalk gives them.
fn view_fields(view: ViewRef<'_>) -> Vec<Field> {
    let ui = view.ui();
    let super_view = view.super_view().map(|parent| Subject::View(parent.id()));

    let scale = point_text(view.transformation().scale());
    let translation = point_text(view.transformation().translation());
    let transformation = format!("scale: {scale} translation: {translation}");

    let Insets {
        left,
        top,
        right,
        bottom,
    } = view.border();
    let border = format!("left: {left} top: {top} right: {right} bottom: {bottom}");

    vec![
        Field::link(ui, "model", view.model().map(Subject::Model)),
        Field::link(ui, "controller", Some(Subject::Controller(view.id()))),
        Field::link(ui, "superView", super_view),
        Field::link(ui, "subViews", Some(Subject::SubViews(view.id()))),
        Field::plain("window", rect_text(view.window())),
        Field::plain("viewport", rect_text(view.viewport())),
        Field::plain("transformation", transformation),
        Field::plain("displayBox", rect_text(view.display_box())),
        Field::plain("insetDisplayBox", rect_text(view.inset_display_box())),
        Field::plain("border", border),
        Field::plain("isEmphasized", view.is_emphasized().to_string()),
        Field::plain("hasKeyboard", view.has_keyboard().to_string()),
    ]
}

/// Returns the fields of the controller of `view`. A window's leads to its control manager, and
/// that to its schedule.
fn controller_fields(view: ViewRef<'_>) -> Vec<Field> {
    let ui = view.ui();
    let mut fields = vec![
        Field::link(ui, "model", view.model().map(Subject::Model)),
        Field::link(ui, "view", Some(Subject::View(view.id()))),
        Field::plain("hasControl", view.has_control().to_string()),
    ];

    let scheduled = view.scheduled_controllers();
    let manager = scheduled.manager_view();
    if manager == view {
        let active = scheduled.active_controller().map(controller_subject);
        fields.push(Field::link(
            ui,
            "scheduledControllers",
            Some(Subject::Scheduled(view.id())),
        ));
        fields.push(Field::link(ui, "activeController", active));
    } else if view.is_open() && view.super_view().is_none() {
        fields.push(Field::link(
            ui,
            "controlManager",
            Some(Subject::Controller(manager.id())),
        ));
    }
    fields
}

fn controller_subject(controller: ControllerRef<'_>) -> Subject {
    Subject::Controller(controller.view().id())
}

fn point_text(point: Point) -> String {
    format!("{}@{}", point.x, point.y)
}

fn rect_text(rect: Rect) -> String {
    let Rect {
        left,
        top,
        right,
        bottom,
    } = rect;
    format!("{left}@{top} corner: {right}@{bottom}")
}
