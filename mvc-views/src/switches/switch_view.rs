use std::fmt;

use mvc_core::{
    Action, Announce, AnyModel, Canvas, Control, Description, Fetch, Form, Model, Point, Refusal,
    Role, Stretch, Update, View, ViewRef,
};

use super::face::{Face, Label};
use super::{Pressable, SwitchModel, SwitchState};
use crate::Binding;
use crate::plugging::adaptor::{Command, Query, model_action};

/// A label that is lit while its model is on. It acts on a click, and on Space or Enter.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn mute(is_muted: Model<bool>) -> SwitchView {
///     SwitchView::new(is_muted, "Mute", |it| *it, async |is_muted, cx| is_muted.change(cx, |it| *it = !*it))
/// }
/// ```
#[must_use]
pub struct SwitchView {
    face: Face,
    /// The label, which a picture does not replace for a screen reader.
    name: String,
    model: AnyModel,
    query: Query<(), bool>,
    deed: Deed,
    is_on: bool,
    key: Option<char>,
}

enum Deed {
    Run(Action<()>),
    /// A `BooleanView`'s, which waits for the model's dependents to agree.
    Choose(Command<()>),
    /// A `CheckBoxView`'s.
    Toggle(Command<bool>),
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
        Self::doing(
            model.into(),
            label.into(),
            Query::fetching(is_on),
            Deed::Run(model_action(press)),
        )
    }

    fn doing(model: AnyModel, label: String, query: Query<(), bool>, deed: Deed) -> Self {
        Self {
            name: label.clone(),
            face: Face::new(Label::Text(label)),
            model,
            query,
            deed,
            is_on: false,
            key: None,
        }
    }

    /// Shows `picture` in place of the label.
    pub fn picture(mut self, picture: Form) -> Self {
        self.face.label = Label::Picture(picture);
        self
    }

    /// The key that presses it in a [`FormMenuView`](crate::FormMenuView).
    pub fn key(self, key: char) -> Self {
        Self {
            key: Some(key),
            ..self
        }
    }

    /// Whether it is lit.
    pub fn is_on(&self) -> bool {
        self.is_on
    }

    pub(crate) fn has_key(&self, key: char) -> bool {
        self.key == Some(key)
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        let is_on = self.query.ask(view, &()).unwrap_or(false);
        if std::mem::replace(&mut self.is_on, is_on) != is_on {
            view.invalidate();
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
///     let side = |label, value| BooleanView::on(meta, label, value, bool::clone, |meta, value| *meta = value);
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
        let choose = Command::new(move |model, ()| change(model, value.clone()));
        SwitchView::doing(model.into(), label.into(), query, Deed::Choose(choose))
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
        let get = Query::bound_to(binding.clone());
        let set = Command::from_fn(move |view, &is_on| binding.set_for(view, is_on));
        let mut switch = SwitchView::doing(model, label.into(), get, Deed::Toggle(set));
        switch.face.label = Label::Checked(switch.name.clone());
        switch
    }
}

impl SwitchView {
    fn send(&self, view: ViewRef<'_>) -> Result<(), Refusal> {
        match &self.deed {
            Deed::Choose(choose) => choose.send(view, &()),
            Deed::Toggle(set) => set.send(view, &!self.is_on),
            Deed::Run(_) => Ok(()),
        }
    }
}

impl Pressable for SwitchView {
    async fn act(view: ViewRef<'_, Self>, cx: Control<'_>) -> Result<(), Refusal> {
        if let Some(action) = view.read(|it| {
            if let Deed::Run(action) = &it.deed {
                Some(action.clone())
            } else {
                None
            }
        }) {
            action.run((), cx).await;
            return Ok(());
        }
        let is_allowed = match view
            .dependency()
            .filter(|_| view.read(|it| matches!(it.deed, Deed::Choose(_))))
        {
            Some(own) => !view.read(Self::is_on) && own.model().change_request_from(cx, own).await,
            None => true,
        };
        if is_allowed {
            view.read(|it| it.send(view.as_any()))
        } else {
            Ok(())
        }
    }

    fn takes_enter(&self) -> bool {
        !matches!(self.deed, Deed::Toggle(_))
    }

    fn show_state(&mut self, view: ViewRef<'_>, hovered: bool, pressed: bool) {
        self.face.show_state(view, hovered, pressed);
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
            .is_some_and(|is_on| is_on != self.is_on)
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        self.face.preferred_size(view)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.face.display(view, self.is_on, canvas);
    }

    fn type_name(&self) -> &'static str {
        match self.deed {
            Deed::Run(_) => "SwitchView",
            Deed::Choose(_) => "BooleanView",
            Deed::Toggle(_) => "CheckBoxView",
        }
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        let role = match self.deed {
            Deed::Run(_) => Role::Button,
            Deed::Choose(_) => Role::RadioButton,
            Deed::Toggle(_) => Role::CheckBox,
        };
        Description::new(role).name(&self.name).checked(self.is_on)
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for SwitchView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(self.type_name());
        fields
            .field("label", &self.face.label)
            .field("is_on", &self.is_on)
            .field("key", &self.key)
            .finish()
    }
}
