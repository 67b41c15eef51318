//! What can be inspected, and the fields that each kind of thing has.

use mvc_core::{AnyModel, DependentKind, Insets, Rect, Ui, ViewId, ViewRef};
use mvc_views::TextView;

use super::printed::{self, cut_to, print};

const MOST_FIELDS: usize = 1000;
const LONGEST_VALUE: usize = 16 * 1024;
const LONGEST_NAME: usize = 200;
const NOTHING: &str = "nil";

/// It names the thing and does not hold it, so inspecting keeps nothing alive.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Subject {
    Model(AnyModel),
    /// Whichever model the view has.
    ModelOf(ViewId),
    View(ViewId),
    Controller(ViewId),
    SubViews(ViewId),
    Dependents(AnyModel),
    /// The field with this name, in what a subject prints.
    Part(Box<Subject>, String),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Field {
    pub name: String,
    pub value: String,
    /// What *inspect* opens.
    pub subject: Option<Subject>,
}

impl Field {
    fn plain(name: &str, value: impl ToString) -> Self {
        Self {
            name: name.into(),
            value: value.to_string(),
            subject: None,
        }
    }

    pub(super) fn leading_to(ui: &Ui, name: &str, subject: Option<Subject>) -> Self {
        Self {
            name: name.into(),
            value: subject.as_ref().map_or(NOTHING.into(), |it| it.summary(ui)),
            subject,
        }
    }
}

impl Subject {
    pub(super) fn title(&self, ui: &Ui) -> String {
        match self {
            Self::Model(model) => model.type_name(ui),
            Self::ModelOf(view) => ui
                .view(*view)
                .model()
                .map_or(NOTHING.into(), |model| model.type_name(ui)),
            Self::View(view) => ui.view(*view).type_name(),
            Self::Controller(view) => {
                // Asking for its fields makes a controller that was not yet needed.
                ui.view(*view).read_controller_debug(|_| ());
                ui.view(*view).controller_name().unwrap_or(NOTHING.into())
            }
            Self::SubViews(view) => format!("subViews of {}", ui.view(*view).type_name()),
            Self::Dependents(model) => format!("dependents of {}", model.type_name(ui)),
            Self::Part(whole, name) => {
                format!("{}.{}", whole.title(ui), cut_to(name.clone(), LONGEST_NAME))
            }
        }
    }

    pub(super) fn fields(&self, ui: &Ui) -> Vec<Field> {
        let printed = self.printed(ui);
        let whole = printed
            .clone()
            .map_or_else(|| self.summary(ui), |text| cut_to(text, LONGEST_VALUE));
        let own = printed::fields(printed.as_deref().unwrap_or_default())
            .take(MOST_FIELDS)
            .map(|(name, value)| Field {
                name: cut_to(name.clone(), LONGEST_NAME),
                value: cut_to(value, LONGEST_VALUE),
                subject: Some(Self::Part(Box::new(self.clone()), name)),
            });
        let whole = Field {
            name: "self".into(),
            value: whole,
            subject: Some(self.clone()),
        };
        let is_cut = printed
            .as_ref()
            .is_some_and(|text| text.ends_with(printed::MORE));
        let rest = is_cut.then(|| {
            Field::plain(
                printed::MORE,
                "Printing stopped here, so any later fields are not shown.",
            )
        });
        [whole]
            .into_iter()
            .chain(self.links(ui))
            .chain(own)
            .chain(rest)
            .collect()
    }

    /// One line, or one for each of a collection.
    fn summary(&self, ui: &Ui) -> String {
        match self {
            Self::SubViews(_) | Self::Dependents(_) => {
                let members: Vec<_> = self
                    .links(ui)
                    .into_iter()
                    .map(|field| field.value)
                    .collect();
                if members.is_empty() {
                    "none".into()
                } else {
                    members.join("\n")
                }
            }
            Self::Part(..) => "gone".into(),
            _ => self.title(ui),
        }
    }

    fn printed(&self, ui: &Ui) -> Option<String> {
        let without_passwords =
            |printed: Option<String>| Some(TextView::mask_passwords(ui, printed?));
        match self {
            Self::Model(model) if model.is_secret(ui) => model.read_debug(ui, printed::print_names),
            Self::Model(model) => without_passwords(model.read_debug(ui, print)),
            Self::ModelOf(view) => Self::Model(ui.view(*view).model()?).printed(ui),
            Self::View(view) => without_passwords(ui.view(*view).read_debug(print)),
            Self::Controller(view) => {
                without_passwords(ui.view(*view).read_controller_debug(print))
            }
            Self::Part(whole, name) => printed::fields(&whole.printed(ui)?)
                .find(|it| it.0 == *name)
                .map(|it| it.1),
            Self::SubViews(_) | Self::Dependents(_) => None,
        }
    }

    /// The fields that the framework keeps for it.
    fn links(&self, ui: &Ui) -> Vec<Field> {
        match *self {
            Self::Model(model) => vec![Field::leading_to(
                ui,
                "dependents",
                Some(Self::Dependents(model)),
            )],
            Self::ModelOf(view) => ui
                .view(view)
                .model()
                .map(|model| Self::Model(model).links(ui))
                .unwrap_or_default(),
            Self::View(view) => view_fields(ui.view(view)),
            Self::Controller(view) => controller_fields(ui.view(view)),
            Self::SubViews(view) => members(
                ui,
                ui.view(view)
                    .sub_views()
                    .map(|it| Some(Self::View(it.id()))),
            ),
            Self::Dependents(model) => members(
                ui,
                model
                    .dependents(ui)
                    .into_iter()
                    .map(|it| dependent(it.dependent(ui)?)),
            ),
            Self::Part(..) => Vec::new(),
        }
    }
}

fn dependent(kind: DependentKind) -> Option<Subject> {
    match kind {
        DependentKind::View(view) => Some(Subject::View(view)),
        DependentKind::Model(model) => Some(Subject::Model(model)),
        _ => None,
    }
}

fn members(ui: &Ui, members: impl Iterator<Item = Option<Subject>>) -> Vec<Field> {
    let field = |(index, subject): (usize, Option<Subject>)| {
        let value = subject
            .as_ref()
            .map_or("a closure or a Dependent".into(), |it| it.title(ui));
        Field {
            name: format!("{index} {value}"),
            value,
            subject,
        }
    };
    members.take(MOST_FIELDS).enumerate().map(field).collect()
}

fn view_fields(view: ViewRef<'_>) -> Vec<Field> {
    let (ui, id, map) = (view.ui(), view.id(), view.transformation());
    let rect = |it: Rect| format!("{}@{} corner: {}@{}", it.left, it.top, it.right, it.bottom);
    let (
        scale,
        shift,
        Insets {
            left,
            top,
            right,
            bottom,
        },
    ) = (map.scale(), map.translation(), view.border());
    vec![
        Field::leading_to(ui, "model", view.model().map(Subject::Model)),
        Field::leading_to(ui, "controller", Some(Subject::Controller(id))),
        Field::leading_to(
            ui,
            "superView",
            view.super_view().map(|it| Subject::View(it.id())),
        ),
        Field::leading_to(ui, "subViews", Some(Subject::SubViews(id))),
        Field::plain("window", rect(view.window())),
        Field::plain("viewport", rect(view.viewport())),
        Field::plain(
            "transformation",
            format!(
                "scale: {}@{} translation: {}@{}",
                scale.x, scale.y, shift.x, shift.y
            ),
        ),
        Field::plain("displayBox", rect(view.display_box())),
        Field::plain("insetDisplayBox", rect(view.inset_display_box())),
        Field::plain(
            "border",
            format!("left: {left} top: {top} right: {right} bottom: {bottom}"),
        ),
        Field::plain("isEmphasized", view.is_emphasized()),
        Field::plain("hasKeyboard", view.has_keyboard()),
    ]
}

fn controller_fields(view: ViewRef<'_>) -> Vec<Field> {
    vec![
        Field::leading_to(view.ui(), "model", view.model().map(Subject::Model)),
        Field::leading_to(view.ui(), "view", Some(Subject::View(view.id()))),
        Field::plain("hasControl", view.has_control()),
    ]
}
