//! The view of a choice among labels, and the names that build one.

use std::fmt;
use std::rc::Rc;

use mvc_core::{
    Announce, AnyModel, Binding, Canvas, Description, Icon, Model, Point, Rect, Refusal, Role,
    Stretch, Update, View, ViewRef,
};

use super::order::TabOrder;
use super::painting;
use crate::adaptor::{BoundSubject, Query, Request};

/// How the choices are shown.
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
    pub(super) tab_order: Option<TabOrder>,
    fetch: Query<(), Choices>,
    choose: Request<usize>,
    subject: Option<Box<dyn BoundSubject>>,
    shown: Choices,
    /// The icons of tabs, by index.
    icons: Vec<Option<Icon>>,
}

/// The labels, and which of them is chosen.
#[derive(Default, PartialEq)]
struct Choices {
    labels: Vec<String>,
    chosen: Option<usize>,
}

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
        let fetch = Query::fetching(move |model: &M| Choices {
            labels: labels(model),
            chosen: chosen(model),
        });
        let choose = Request::new(move |model, &index| choose(model, index));
        ChoiceView::new(model.into(), Style::DropDown, fetch, choose)
    }
}

impl ChoiceView {
    /// Returns a view of fixed `choices`, each of which gives `binding` its value.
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
        let model = binding.model();

        let known_values = Rc::clone(&values);
        let fetch = Query::bound_to(binding.clone()).map(move |present| Choices {
            labels: labels.clone(),
            chosen: known_values
                .iter()
                .position(|value| Some(value) == present.as_ref()),
        });
        let subject = Box::new(binding.clone());
        let choose = Request::from_fn(move |view, &index: &usize| {
            binding.set_for(view, values[index].clone())
        });
        Self {
            subject: Some(subject),
            ..Self::new(model, style, fetch, choose)
        }
    }

    fn new(
        model: AnyModel,
        style: Style,
        fetch: Query<(), Choices>,
        choose: Request<usize>,
    ) -> Self {
        Self {
            model,
            style,
            tab_order: None,
            fetch,
            choose,
            subject: None,
            shown: Choices::default(),
            icons: Vec::new(),
        }
    }

    pub(crate) fn with_icons(self, icons: Vec<Option<Icon>>) -> Self {
        Self { icons, ..self }
    }

    pub(super) fn icon(&self, index: usize) -> Option<Icon> {
        *self.icons.get(index)?
    }

    /// Puts radio buttons side by side.
    pub fn in_a_row(mut self) -> Self {
        if self.style == Style::RadioColumn {
            self.style = Style::RadioRow;
        }
        self
    }

    /// Returns the labels of the choices.
    pub fn labels(&self) -> &[String] {
        &self.shown.labels
    }

    /// Returns which is chosen, if the value is any of them.
    pub fn chosen(&self) -> Option<usize> {
        self.shown.chosen
    }

    /// Returns the label that is chosen, or an empty one.
    pub(super) fn chosen_label(&self) -> &str {
        self.chosen().map_or("", |index| &self.labels()[index])
    }

    /// Returns the area of each choice, in display coordinates.
    pub(super) fn areas(&self, view: ViewRef<'_>) -> Vec<Rect> {
        let origin = view.inset_display_box().origin();
        let mut areas = painting::areas(self, view);
        self.put_in_order(&mut areas);
        areas
            .into_iter()
            .map(|area| area.translated(origin))
            .collect()
    }

    /// Returns the model's choices, if they differ from those shown.
    fn changed_choices(&self, view: ViewRef<'_>) -> Option<Choices> {
        let mut choices = self.fetch.ask(view, &())?;
        choices.chosen = choices.chosen.filter(|&index| index < choices.labels.len());
        (choices != self.shown).then_some(choices)
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        if let Some(subject) = &self.subject {
            subject.update_enabled(view);
        }
        if let Some(choices) = self.changed_choices(view) {
            self.shown = choices;
            view.remeasure();
        }
        self.refetch_order(view);
    }

    /// Describes the tab or radio button that has `index`, and shows at `place` among the others.
    fn describe_choice(&self, index: usize, place: usize, area: Rect) -> Description {
        let is_chosen = self.chosen() == Some(index);
        let part = if self.style == Style::Tabs {
            Description::part(Role::Tab, index as u64, area).selected(is_chosen)
        } else {
            Description::part(Role::RadioButton, index as u64, area).checked(is_chosen)
        };
        part.name(&self.labels()[index])
            .position(place, self.labels().len())
            .focused(is_chosen)
    }
}

/// What a controller asks.
///
/// It finds the index that the user means, and then calls [`choose`](Self::choose). For a drop-down
/// it finds that by showing the [`labels`](Self::labels) in a menu. The view only tells its model,
/// and shows the choice when the model announces the change.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn choose_at_pointer(cx: Control<'_>, choices: &ChoiceView) -> Result<(), Refusal> {
///     match choices.choice_at(cx.view(), cx.sensor().cursor_point()) {
///         Some(index) => choices.choose(cx.view(), index),
///         None => Ok(()),
///     }
/// }
/// ```
impl ChoiceView {
    /// Returns whether it shows only what is chosen, and leaves the rest to a menu.
    pub fn is_drop_down(&self) -> bool {
        self.style == Style::DropDown
    }

    /// Returns a hash of the [subject](Binding::of_subject) of its binding, if there is one. A
    /// choice that was offered for one subject must not be made for another.
    pub fn subject(&self, view: ViewRef<'_>) -> Option<u64> {
        self.subject.as_ref()?.hash(view)
    }

    /// Returns the choice at `point`, in display coordinates. A drop-down has none anywhere.
    pub fn choice_at(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        self.areas(view)
            .iter()
            .position(|area| area.contains(point))
    }

    /// Gives the model the choice at `index`. It does nothing if that is chosen already, or if
    /// there is no such choice.
    pub fn choose(&self, view: ViewRef<'_>, index: usize) -> Result<(), Refusal> {
        // Asks the model, since a view hears of no change while it is lent.
        let fetched = self.fetch.ask(view, &());
        let present = fetched.as_ref().unwrap_or(&self.shown);
        if index >= present.labels.len() || present.chosen == Some(index) {
            return Ok(());
        }
        self.choose.send(view, &index)
    }
}

impl View for ChoiceView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(painting::part_at);
        self.refetch(view);
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        self.refetch(view);
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.changed_choices(view).is_some()
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        painting::preferred_size(self, view)
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let role = match self.style {
            Style::DropDown => return Description::new(Role::DropDown).value(self.chosen_label()),
            Style::Tabs => Role::TabList,
            Style::RadioColumn | Style::RadioRow => Role::RadioGroup,
        };
        let areas = self.areas(view);
        let order = self.order().into_iter().enumerate();
        let parts = order.map(|(place, index)| self.describe_choice(index, place, areas[index]));
        Description::new(role).parts(parts)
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
            .field("labels", &self.labels())
            .field("chosen", &self.chosen())
            .finish()
    }
}
