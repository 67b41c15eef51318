use std::fmt;
use std::rc::Rc;

use mvc_core::{
    Announce, AnyModel, Canvas, Description, Model, Point, Rect, Refusal, Role, Stretch, Update,
    View, ViewRef,
};

use super::painting;
use crate::Binding;
use crate::plugging::adaptor::{Command, Query};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    RadioColumn,
    RadioRow,
    DropDown,
    Tabs,
}

/// Labels of which one is chosen. [`RadioGroupView`] and [`DropDownView`] make one. The arrows move
/// the choice.
#[must_use]
pub struct ChoiceView {
    model: AnyModel,
    pub(super) style: Style,
    fetch: Box<FetchChoices>,
    choose: Command<usize>,
    pub(super) labels: Vec<String>,
    pub(super) chosen: Option<usize>,
}

type FetchChoices = dyn Fn(ViewRef<'_>) -> Option<(Vec<String>, Option<usize>)>;

/// A [`ChoiceView`] of round buttons, one under another.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn sizes(inches: Model<u8>) -> ChoiceView {
///     RadioGroupView::on(inches, [("Small", 9), ("Large", 14)]).in_a_row()
/// }
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct RadioGroupView;

impl RadioGroupView {
    /// A button for each label, which gives `value` what is paired with it.
    pub fn on<T: Clone + PartialEq + 'static>(
        value: impl Into<Binding<T>>,
        choices: impl IntoIterator<Item = (impl Into<String>, T)>,
    ) -> ChoiceView {
        ChoiceView::among(Style::RadioColumn, value.into(), choices)
    }
}

/// A [`ChoiceView`] that shows what is chosen, and the rest in a menu.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn units(factor: Model<u32>) -> ChoiceView {
///     DropDownView::on(factor, [("metres", 1), ("kilometres", 1000)])
/// }
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct DropDownView;

impl DropDownView {
    /// An item for each label, which gives `value` what is paired with it.
    pub fn on<T: Clone + PartialEq + 'static>(
        value: impl Into<Binding<T>>,
        choices: impl IntoIterator<Item = (impl Into<String>, T)>,
    ) -> ChoiceView {
        ChoiceView::among(Style::DropDown, value.into(), choices)
    }

    /// For choices that change: `labels` fetches them, `chosen` says which is chosen, and `choose`
    /// hears the user.
    pub fn listing<M: 'static, A: Announce<M>>(
        model: Model<M>,
        labels: impl Fn(&M) -> Vec<String> + 'static,
        chosen: impl Fn(&M) -> Option<usize> + 'static,
        choose: impl Fn(&mut M, usize) -> A + 'static,
    ) -> ChoiceView {
        let both = Query::new(None, move |model: &M, ()| (labels(model), chosen(model)));
        let choose = Command::new(move |model, &index| choose(model, index));
        ChoiceView::new(
            model.into(),
            Style::DropDown,
            Box::new(move |view| both.ask(view, &())),
            choose,
        )
    }
}

impl ChoiceView {
    pub(crate) fn among<T: Clone + PartialEq + 'static>(
        style: Style,
        binding: Binding<T>,
        choices: impl IntoIterator<Item = (impl Into<String>, T)>,
    ) -> Self {
        let (labels, values): (Vec<String>, Vec<T>) = choices
            .into_iter()
            .map(|(label, value)| (label.into(), value))
            .unzip();
        let values = Rc::new(values);
        let known = values.clone();
        let model = binding.model();
        let get = Query::bound_to(binding.clone());
        let fetch = move |view: ViewRef<'_>| {
            get.ask(view, &())
                .map(|now| (labels.clone(), known.iter().position(|it| *it == now)))
        };
        Self::new(
            model,
            style,
            Box::new(fetch),
            Command::from_fn(move |view, &index: &usize| {
                binding.set_for(view, values[index].clone())
            }),
        )
    }

    fn new(
        model: AnyModel,
        style: Style,
        fetch: Box<FetchChoices>,
        choose: Command<usize>,
    ) -> Self {
        Self {
            model,
            style,
            fetch,
            choose,
            labels: Vec::new(),
            chosen: None,
        }
    }

    /// Puts radio buttons side by side.
    pub fn in_a_row(self) -> Self {
        Self {
            style: if self.style == Style::RadioColumn {
                Style::RadioRow
            } else {
                self.style
            },
            ..self
        }
    }

    /// The choices.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    /// Which is chosen, if the value is any of them.
    pub fn chosen(&self) -> Option<usize> {
        self.chosen
    }

    /// Whether the choices are in a menu.
    #[doc(hidden)]
    pub fn is_drop_down(&self) -> bool {
        self.style == Style::DropDown
    }

    /// The choice at `point`, in display coordinates.
    #[doc(hidden)]
    pub fn choice_at(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        self.areas(view)
            .iter()
            .position(|area| area.contains(point))
    }

    /// Tells the model, unless that is chosen already.
    #[doc(hidden)]
    pub fn choose(&self, view: ViewRef<'_>, index: usize) -> Result<(), Refusal> {
        if index < self.labels.len() && self.chosen != Some(index) {
            self.choose.send(view, &index)
        } else {
            Ok(())
        }
    }

    pub(super) fn areas(&self, view: ViewRef<'_>) -> Vec<Rect> {
        painting::areas(self, view)
            .into_iter()
            .map(|area| area.translated(view.inset_display_box().origin()))
            .collect()
    }

    fn news(&self, view: ViewRef<'_>) -> Option<(Vec<String>, Option<usize>)> {
        let (labels, chosen) = (self.fetch)(view)?;
        let chosen = chosen.filter(|&index| index < labels.len());
        ((&labels, chosen) != (&self.labels, self.chosen)).then_some((labels, chosen))
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        if let Some((labels, chosen)) = self.news(view) {
            (self.labels, self.chosen) = (labels, chosen);
            view.remeasure();
        }
    }
}

impl View for ChoiceView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        self.refetch(view);
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        self.refetch(view);
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.news(view).is_some()
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        painting::preferred_size(self, view)
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        if self.is_drop_down() {
            return Description::new(Role::DropDown)
                .value(self.chosen.map_or("", |index| &self.labels[index]));
        }
        let part = |(index, area)| {
            let (is_chosen, role) = (
                self.chosen == Some(index),
                if self.style == Style::Tabs {
                    Role::Tab
                } else {
                    Role::RadioButton
                },
            );
            let part = Description::part(role, index as u64, area)
                .name(&self.labels[index])
                .position(index, self.labels.len());
            if role == Role::Tab {
                part.selected(is_chosen)
            } else {
                part.checked(is_chosen)
            }
            .focused(is_chosen)
        };
        let role = if self.style == Style::Tabs {
            Role::TabList
        } else {
            Role::RadioGroup
        };
        Description::new(role).parts(self.areas(view).into_iter().enumerate().map(part))
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        painting::display(self, view, &mut canvas.in_display_coordinates());
    }

    fn type_name(&self) -> &'static str {
        match self.style {
            Style::RadioColumn | Style::RadioRow => "RadioGroupView",
            Style::DropDown => "DropDownView",
            Style::Tabs => "ChoiceView",
        }
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for ChoiceView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.type_name())
            .field("labels", &self.labels)
            .field("chosen", &self.chosen)
            .finish()
    }
}
