//! A text view of one line.

use std::cell::Cell;
use std::fmt::Display;
use std::hash::Hash;
use std::rc::Rc;
use std::str::FromStr;

use mvc_core::{Action, AnyModel, Canvas, Control, IntoView, Model, Refusal, Ui, ViewRef};

use super::builder::Plugs;
use super::numbers::{as_float, parse};
use super::{Text, TextView, passwords};
use crate::identity::hash_of;
use crate::plugging::adaptor::{Command, Query};
use crate::{Binding, Kit};

type Validator = Box<dyn Fn(&str) -> Result<(), Refusal>>;

#[derive(Default)]
pub(super) struct FieldPlugs {
    pub placeholder: String,
    pub is_password: bool,
    validator: Option<Validator>,
    pub on_enter: Option<Action<()>>,
}

/// What is wrong with a field's text. It takes the tooltip's place meanwhile.
pub(super) struct Problem {
    pub reason: String,
    own_tooltip: String,
}

/// One line of text, bound to a string or to anything else that parses and prints, such as a
/// number.
///
/// The model gets each edit. One that does not parse, or that the model refuses, stays in the
/// field, which turns red and has the reason for its tooltip. A value that the model tidies shows
/// as it was typed until the user leaves the field.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn login(name: Model<String>, pin: Model<u32>) -> impl IntoView {
///     Grid::new().labelled("Name", FieldView::on(name).placeholder("yours")).labelled("PIN", FieldView::on(pin).password())
/// }
/// ```
#[must_use]
pub struct FieldView {
    model: AnyModel,
    model_of_subject: Option<AnyModel>,
    plugs: Plugs,
    field: FieldPlugs,
}

impl FieldView {
    /// A field on `value`.
    pub fn on<T: Display + FromStr<Err: Display + 'static> + 'static>(
        value: impl Into<Binding<T>>,
    ) -> Self {
        let binding: Binding<T> = value.into();
        let model = binding.model();
        let get = Query::bound_to(binding.clone());
        // A model that has held "inf", as for no limit, can be given it again.
        let has_held_infinity = Rc::new(Cell::new(false));
        let takes_infinity = has_held_infinity.clone();
        let show = move |value: T| {
            has_held_infinity
                .update(|has_held| has_held || as_float(&value).is_some_and(f64::is_infinite));
            value.to_string().into()
        };
        let accept = move |view: ViewRef<'_>, text: &Text| {
            let is_infinite =
                |value: &T| takes_infinity.get() && as_float(value).is_some_and(f64::is_infinite);
            let value = parse(text.as_str())
                .or_else(|why| text.as_str().parse().ok().filter(is_infinite).ok_or(why))?;
            binding.set_for(view, value)
        };
        let plugs = Plugs {
            text: Some(get.map(show)),
            accept: Some(Command::from_fn(accept)),
            accepts_each_edit: true,
            never_vetoes: true,
            name: Some("FieldView"),
            ..Plugs::default()
        };
        Self {
            model,
            model_of_subject: None,
            plugs,
            field: FieldPlugs::default(),
        }
    }

    /// What it shows, quietly, while it is empty.
    pub fn placeholder(mut self, text: impl Into<String>) -> Self {
        self.field.placeholder = text.into();
        self
    }

    /// Says what the value belongs to, such as the id of the selected item. When that changes the
    /// field starts afresh, even if the value reads the same, so that undo cannot carry one item's
    /// text into another.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// struct Shelf { titles: Vec<String>, shown: usize }
    ///
    /// fn title(shelf: Model<Shelf>) -> FieldView {
    ///     FieldView::on(shelf.field(|it| &mut it.titles[it.shown])).subject(shelf, |it| it.shown)
    /// }
    /// ```
    pub fn subject<M: 'static, K: Hash>(
        mut self,
        model: Model<M>,
        subject: impl Fn(&M) -> K + 'static,
    ) -> Self {
        let ask = move |view: ViewRef<'_>, _: &()| {
            model.try_read(view, |model| hash_of(subject(model))).ok()
        };
        self.plugs.subject = Some(Query::from_fn(ask));
        self.model_of_subject = Some(model.into());
        self
    }

    /// Shows a dot for each character, and lets nothing be copied or read out. Its model is
    /// [marked as a secret](AnyModel::mark_secret).
    pub fn password(mut self) -> Self {
        self.field.is_password = true;
        self
    }

    /// Turns it red while `check` fails. The model gets the text all the same.
    pub fn validate<T, E: Display>(
        mut self,
        check: impl Fn(&str) -> Result<T, E> + 'static,
    ) -> Self {
        self.field.validator = Some(Box::new(move |text| {
            check(text).map(drop).map_err(Refusal::new)
        }));
        self
    }

    /// Runs `action` on Enter, which otherwise goes to the window's default button. While the model
    /// refuses the text, Enter shows the reason instead.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// fn adder(draft: Model<String>, names: Model<Vec<String>>) -> FieldView {
    ///     FieldView::on(draft).on_enter(async move |cx| {
    ///         let name = draft.change(cx, std::mem::take);
    ///         names.change(cx, |names| names.push(name));
    ///     })
    /// }
    /// ```
    pub fn on_enter(mut self, action: impl AsyncFn(Control<'_>) + 'static) -> Self {
        self.field.on_enter = Some(Action::new(async move |(), cx: Control<'_>| {
            action(cx).await
        }));
        self
    }
}

impl IntoView for FieldView {
    type View = TextView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TextView> {
        let is_password = self.field.is_password;
        let plugs = Plugs {
            field: Some(self.field),
            ..self.plugs
        };
        let field = ui
            .view(TextView::plugged(plugs))
            .set_border(2)
            .set_model(self.model);
        if let Some(other) = self.model_of_subject.filter(|&other| other != self.model) {
            field.depend_on(other);
        }
        if is_password {
            passwords::register(field);
        }
        field
    }
}

/// As a [`FieldView`].
impl TextView {
    /// Whether it is one.
    #[doc(hidden)]
    pub fn is_field(&self) -> bool {
        self.plugs.field.is_some()
    }

    /// Whether its text is secret.
    #[doc(hidden)]
    pub fn is_password(&self) -> bool {
        self.plugs
            .field
            .as_ref()
            .is_some_and(|field| field.is_password)
    }

    /// What Enter does.
    #[doc(hidden)]
    pub fn on_enter(&self) -> Option<Action<()>> {
        self.plugs.field.as_ref()?.on_enter.clone()
    }

    /// Why its text is not valid, if it is not.
    pub fn problem(&self) -> Option<&str> {
        self.problem.as_ref().map(|problem| &*problem.reason)
    }

    /// Whether it holds text that the model has refused, and that the user would miss.
    #[doc(hidden)]
    pub fn has_refused_text(&self) -> bool {
        self.is_refused && !self.text.is_empty()
    }

    /// Shows the value as the model has kept it, which may be tidier than what was typed. Refused
    /// text stays.
    #[doc(hidden)]
    pub fn show_kept_value(&mut self, view: ViewRef<'_>) {
        if self.is_field() && !self.is_refused {
            self.end_typing();
            self.show_baseline(view);
        }
    }

    /// Whether the text differs from the model's only in how it is written, as "1." does from "1".
    #[doc(hidden)]
    pub fn shows_same_value(&self) -> bool {
        let typed = self.text.to_string();
        let kept = self.baseline.to_string();
        let is_same_number = parse::<f64>(&typed).is_ok_and(|number| Ok(number) == parse(&kept));
        typed.trim() == kept || is_same_number
    }

    /// Makes what has been typed final, unless the model has refused it.
    #[doc(hidden)]
    pub fn end_typing(&mut self) {
        if !self.is_refused {
            self.before_typing = None;
        }
    }

    /// Gives the model back its value from before the typing, if that has ended in refused text. It
    /// has had each good value on the way, such as 1.23 for "1,234".
    #[doc(hidden)]
    pub fn take_back_typing(&mut self, view: ViewRef<'_>) {
        if let Some(before) = self
            .before_typing
            .take()
            .filter(|before| self.is_refused && *before != self.baseline)
        {
            self.replace(view, 0..self.text.len(), &before.to_string());
            self.before_typing = None;
        }
    }

    /// Puts the model's text in a field, without sending it back.
    pub(super) fn show_baseline(&mut self, view: ViewRef<'_>) {
        if !self.is_dirty() && !self.is_refused {
            return;
        }
        self.repainting(view, |it| {
            if let Some(selection) = it.record_whole(it.baseline.to_text()) {
                it.show_new_text(view, selection);
            }
            it.validate(view, Ok(()));
        });
    }

    /// `sent` is how the model took the text.
    pub(super) fn validate(&mut self, view: ViewRef<'_>, sent: Result<(), Refusal>) {
        let Some(field) = &self.plugs.field else {
            return;
        };
        self.is_refused = sent.is_err();
        let checked = field
            .validator
            .as_ref()
            .map_or(Ok(()), |check| check(&self.text.to_string()))
            .and(sent);
        let reason = checked.err().map(|refusal| refusal.to_string());
        if reason.as_deref() != self.problem() {
            let own_tooltip = self
                .problem
                .take()
                .map_or_else(|| view.tooltip(), |old| old.own_tooltip);
            view.set_tooltip(reason.as_ref().unwrap_or(&own_tooltip))
                .invalidate();
            self.problem = reason.map(|reason| Problem {
                reason,
                own_tooltip,
            });
        }
    }

    pub(super) fn display_field(
        &self,
        view: ViewRef<'_>,
        field: &FieldPlugs,
        canvas: &mut Canvas<'_>,
    ) {
        let kit = Kit::of(view);
        if self.problem.is_some() {
            kit.error_plate(canvas, view.display_box());
        } else {
            kit.plate(canvas, view.display_box(), kit.theme().pane);
        }
        let layout = self.layout(view);
        if layout.text.is_empty() {
            kit.placeholder(canvas, &field.placeholder, layout.area, layout.font);
        }
    }
}
