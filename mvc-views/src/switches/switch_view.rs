//! Views that are on or off: switches, radio-like buttons and check boxes.

use std::fmt;

use mvc_core::{
    Action, Announce, AnyModel, Binding, Canvas, Control, Description, Fetch, Form, Model, Point,
    Refusal, Role, Stretch, Update, View, ViewRef,
};

use super::face::{Face, Label};
use super::{Pressable, SwitchModel, SwitchState};
use crate::adaptor::{Query, Request, model_action};

/// A label that is lit while its model is on. It acts on a click, and on Space or Enter.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn mute(is_muted: Model<bool>) -> SwitchView {
///     SwitchView::new(is_muted, "Mute", bool::clone, async |is_muted, cx| {
///         is_muted.set(cx, !is_muted.get(cx));
///     })
/// }
/// ```
#[must_use]
pub struct SwitchView {
    face: Face,
    /// The label, which a picture does not replace for a screen reader.
    name: String,
    model: AnyModel,
    /// Asks the model whether the switch is on.
    query: Query<(), bool>,
    effect: SwitchEffect,
    key: Option<char>,
}

/// What pressing a switch does.
enum SwitchEffect {
    /// It runs an action with control.
    Run(Action<()>),
    /// It gives the model a `BooleanView`'s value, once the model's dependents agree.
    Choose(Request<()>),
    /// It gives a `CheckBoxView`'s binding the opposite value.
    Toggle(Binding<bool>),
}

impl SwitchView {
    /// The view of a [`Switch`](crate::Switch), a [`Button`](crate::Button) or a
    /// [`OneOnSwitch`](crate::OneOnSwitch).
    pub fn on(switch: impl SwitchModel, label: impl Into<String>) -> Self {
        Self::new(
            switch.model(),
            label,
            |state: &SwitchState| state.on,
            async move |_, cx| switch.press(cx),
        )
    }

    /// A switch on any model: `is_on` says whether it is lit, and `press` runs with control.
    pub fn new<M: 'static>(
        model: Model<M>,
        label: impl Into<String>,
        is_on: impl Fn(&M) -> bool + 'static,
        press: impl AsyncFn(Model<M>, Control<'_>) + 'static,
    ) -> Self {
        Self::with_effect(
            model.into(),
            label.into(),
            Query::fetching(is_on),
            SwitchEffect::Run(model_action(press)),
        )
    }

    fn with_effect(
        model: AnyModel,
        label: String,
        query: Query<(), bool>,
        effect: SwitchEffect,
    ) -> Self {
        Self {
            name: label.clone(),
            face: Face::new(Label::Text(label)),
            model,
            query,
            effect,
            key: None,
        }
    }

    /// Shows `picture` in place of the label.
    pub fn picture(mut self, picture: Form) -> Self {
        self.face.label = Label::Picture(picture);
        self
    }

    /// Sets the key that presses it in a [`FormMenuView`](crate::FormMenuView).
    pub fn key(self, key: char) -> Self {
        Self {
            key: Some(key),
            ..self
        }
    }

    /// Returns whether it is lit.
    pub fn is_on(&self) -> bool {
        self.face.state.is_on
    }

    pub(crate) fn has_key(&self, key: char) -> bool {
        self.key == Some(key)
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        if let SwitchEffect::Toggle(binding) = &self.effect {
            binding.update_enabled(view);
        }
        let is_on = self.query.ask(view, &()).unwrap_or(false);
        self.face.show(view, self.face.state.on(is_on));
    }

    /// Returns the action that a press runs, if that is its effect.
    fn action(&self) -> Option<Action<()>> {
        match &self.effect {
            SwitchEffect::Run(action) => Some(action.clone()),
            SwitchEffect::Choose(_) | SwitchEffect::Toggle(_) => None,
        }
    }

    /// Makes the change to the model that a press stands for, if that is its effect.
    fn change_model(&self, view: ViewRef<'_>) -> Result<(), Refusal> {
        match &self.effect {
            SwitchEffect::Choose(choose) => choose.send(view, &()),
            SwitchEffect::Toggle(binding) => binding.set_for(view, !self.is_on()),
            SwitchEffect::Run(_) => Ok(()),
        }
    }
}

/// A pluggable [`SwitchView`] that is lit while an aspect has its value, and gives the aspect that
/// value once the model's dependents agree. Several on one aspect are radio buttons.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn add_sides(top: TopView<'_>, meta: Model<bool>) {
///     let side = |label, value| {
///         BooleanView::on(meta, label, value, bool::clone, |meta, value| *meta = value)
///     };
///     top.add_sub_view(side("instance", false), Frame::columns(0.0, 0.5));
///     top.add_sub_view(side("class", true), Frame::columns(0.5, 1.0));
/// }
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct BooleanView;

impl BooleanView {
    /// `aspect` fetches the present value, and `change` is given `value`.
    pub fn on<M: 'static, T: Clone + PartialEq + 'static, A: Announce<M>>(
        model: Model<M>,
        label: impl Into<String>,
        value: T,
        aspect: impl Fetch<M, T>,
        change: impl Fn(&mut M, T) -> A + 'static,
    ) -> SwitchView {
        let own = value.clone();
        let query = Query::new(aspect.aspect_name(), move |model, ()| {
            aspect.fetch(model) == own
        });
        let choose = Request::new(move |model, ()| change(model, value.clone()));
        SwitchView::with_effect(
            model.into(),
            label.into(),
            query,
            SwitchEffect::Choose(choose),
        )
    }
}

/// A [`SwitchView`] that is a box to tick, with a label beside it.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn wrapping(is_gift: Model<bool>) -> SwitchView {
///     CheckBoxView::on(is_gift, "Wrap it")
/// }
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct CheckBoxView;

impl CheckBoxView {
    /// A box that is ticked while `value` is true.
    pub fn on(value: impl Into<Binding<bool>>, label: impl Into<String>) -> SwitchView {
        let binding: Binding<bool> = value.into();
        let model = binding.model();
        let query = Query::bound_to(binding.clone()).map(|value| value == Some(true));
        let mut switch =
            SwitchView::with_effect(model, label.into(), query, SwitchEffect::Toggle(binding));
        switch.face.label = Label::Checked(switch.name.clone());
        switch
    }
}

impl Pressable for SwitchView {
    async fn act(view: ViewRef<'_, Self>, cx: Control<'_>) -> Result<(), Refusal> {
        if let Some(action) = view.read(Self::action) {
            action.run((), cx).await;
            return Ok(());
        }

        let must_ask = view.read(|switch| matches!(switch.effect, SwitchEffect::Choose(_)));
        if must_ask && let Some(dependency) = view.dependency() {
            let model = dependency.model();
            if view.read(Self::is_on) || !model.change_request_from(cx, dependency).await {
                return Ok(());
            }
        }
        view.read(|switch| switch.change_model(view.as_any()))
    }

    fn takes_enter(&self) -> bool {
        !matches!(self.effect, SwitchEffect::Toggle(_))
    }

    fn show_state(&mut self, view: ViewRef<'_>, hovered: bool, pressed: bool) {
        self.face.show_pointer(view, hovered, pressed);
    }
}

impl View for SwitchView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        self.refetch(view);
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if self.query.is_affected_by(update) {
            self.refetch(view);
        }
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.query
            .ask(view, &())
            .is_some_and(|is_on| is_on != self.is_on())
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        self.face.preferred_size(view)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.face.display(view, canvas);
    }

    fn type_name(&self) -> &'static str {
        match self.effect {
            SwitchEffect::Run(_) => "SwitchView",
            SwitchEffect::Choose(_) => "BooleanView",
            SwitchEffect::Toggle(_) => "CheckBoxView",
        }
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        let role = match self.effect {
            SwitchEffect::Run(_) => Role::Button,
            SwitchEffect::Choose(_) => Role::RadioButton,
            SwitchEffect::Toggle(_) => Role::CheckBox,
        };
        Description::new(role)
            .name(&self.name)
            .checked(self.is_on())
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for SwitchView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.type_name())
            .field("label", &self.face.label)
            .field("is_on", &self.is_on())
            .field("key", &self.key)
            .finish()
    }
}
