//! The builder of a text view of one line.

use std::fmt::Display;
use std::hash::Hash;
use std::rc::Rc;
use std::str::FromStr;

use mvc_core::{
    Action, AnyModel, Binding, Control, Description, IntoView, Model, Refusal, Ui, ViewRef,
};

use super::accessories::{NewAccessory, Side};
use super::format::Format;
use super::plugs::Plugs;
use super::{Text, TextKind, TextOptions, TextView, passwords};
use crate::adaptor::{Query, Request};
use crate::identity::hash_of;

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
///     Grid::new()
///         .labelled("Name", FieldView::on(name).placeholder("yours"))
///         .labelled("PIN", FieldView::on(pin).password())
/// }
/// ```
#[must_use]
pub struct FieldView {
    model: AnyModel,
    model_of_subject: Option<AnyModel>,
    options: TextOptions,
    plugs: Plugs,
    format: Rc<Format>,
    accessories: Vec<NewAccessory>,
}

impl FieldView {
    /// Starts building a field on `value`.
    pub fn on<T: Display + FromStr<Err: Display + 'static> + 'static>(
        value: impl Into<Binding<T>>,
    ) -> Self {
        Self::bound_to(value.into(), Format::print, Format::read)
    }

    /// Starts building a field on a value that may be missing. It is `None` while the field is
    /// blank.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// fn age_field(age: Model<Option<u8>>) -> FieldView {
    ///     FieldView::on_option(age).required("Give your age")
    /// }
    /// ```
    pub fn on_option<T: Display + FromStr<Err: Display + 'static> + 'static>(
        value: impl Into<Binding<Option<T>>>,
    ) -> Self {
        Self::bound_to(
            value.into(),
            |format, value| value.map_or_else(Text::new, |value| format.print(value)),
            |format, text| match text.trim() {
                "" => Ok(None),
                _ => format.read(text).map(Some),
            },
        )
    }

    /// Starts building a field that shows `value` with `print`, and reads it with `parse`.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// fn in_hex(mask: Model<u32>) -> FieldView {
    ///     let parse = |text: &str| u32::from_str_radix(text, 16);
    ///     FieldView::converting(mask, |mask| format!("{mask:x}"), parse)
    /// }
    /// ```
    pub fn converting<T: 'static, E: Display>(
        value: impl Into<Binding<T>>,
        print: impl Fn(T) -> String + 'static,
        parse: impl Fn(&str) -> Result<T, E> + 'static,
    ) -> Self {
        Self::bound_to(
            value.into(),
            move |_, value| Text::from(print(value)),
            move |format, text| parse(text).map_err(|error| format.explain(Refusal::new(error))),
        )
    }

    fn bound_to<T: 'static>(
        binding: Binding<T>,
        print: impl Fn(&Format, T) -> Text + 'static,
        read: impl Fn(&Format, &str) -> Result<T, Refusal> + 'static,
    ) -> Self {
        let model = binding.model();
        let bound_subject = Box::new(binding.clone());
        let format = Rc::new(Format::default());
        let printing = Rc::clone(&format);
        let text = Query::bound_to(binding.clone())
            .map(move |value| value.map_or_else(Text::new, |value| print(&printing, value)));
        let reading = Rc::clone(&format);
        let accept = move |view: ViewRef<'_>, text: &Text| {
            binding.set_for(view, read(&reading, text.as_str())?)
        };

        Self {
            model,
            model_of_subject: None,
            options: TextOptions {
                kind: TextKind::Field,
                accepts_each_edit: true,
                name: Some("FieldView"),
                ..TextOptions::default()
            },
            plugs: Plugs {
                text: Some(text),
                bound_subject: Some(bound_subject),
                accept: Some(Request::from_fn(accept)),
                without_veto: true,
                ..Plugs::default()
            },
            format,
            accessories: Vec::new(),
        }
    }

    /// Sets what it shows, quietly, while it is empty.
    pub fn placeholder(mut self, text: impl Into<String>) -> Self {
        self.options.placeholder = text.into();
        self
    }

    /// Says what the value belongs to, such as the id of the selected item. When that changes the
    /// field starts afresh, even if the value reads the same, so that undo cannot carry one item's
    /// text into another.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// struct Shelf {
    ///     titles: Vec<String>,
    ///     shown: usize,
    /// }
    ///
    /// fn title(shelf: Model<Shelf>) -> FieldView {
    ///     let title = shelf.field(|shelf| &mut shelf.titles[shelf.shown]);
    ///     FieldView::on(title).subject(shelf, |shelf| shelf.shown)
    /// }
    /// ```
    pub fn subject<M: 'static, K: Hash>(
        mut self,
        model: Model<M>,
        subject: impl Fn(&M) -> K + 'static,
    ) -> Self {
        let ask = move |view: ViewRef<'_>, (): &()| {
            model.try_read(view, |model| hash_of(subject(model))).ok()
        };
        self.plugs.subject = Some(Query::from_fn(ask));
        self.model_of_subject = Some(model.into());
        self
    }

    /// Shows a dot for each character, and lets nothing be copied or read out. Its model is
    /// [marked as a secret](AnyModel::mark_secret).
    pub fn password(mut self) -> Self {
        self.options.kind = TextKind::Password;
        self
    }

    /// Keeps its [form](crate::InputForm) from being sent while it is blank. `message` tells the
    /// user what to give. The field turns red only if the user has emptied it or tried to send the
    /// form, and not while it is as the model left it.
    pub fn required(mut self, message: impl Into<String>) -> Self {
        self.options.requirement = Some(message.into());
        self
    }

    /// Sets what it says of text that does not parse, for a type whose own errors are not written
    /// for users.
    pub fn expecting(self, message: impl Into<String>) -> Self {
        self.format.expectation.replace(Some(message.into()));
        self
    }

    /// Shows an `f64` or an `f32` with at most so many decimals. The model's value is not rounded.
    pub fn decimals(self, most: u8) -> Self {
        self.format.decimals.set(Some(most));
        self
    }

    /// Turns it red while `check` fails. The model gets the text all the same.
    pub fn validate<T, E: Display>(
        mut self,
        check: impl Fn(&str) -> Result<T, E> + 'static,
    ) -> Self {
        self.plugs.validate = Some(Box::new(move |text| match check(text) {
            Ok(_) => Ok(()),
            Err(reason) => Err(Refusal::new(reason)),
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
        let action = Action::new(async move |(), cx: Control<'_>| action(cx).await);
        self.options.on_enter = Some(action);
        self
    }
}

/// Making a control of a field, as the stock spin field and date field are made.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn price(euros: Model<f64>) -> FieldView {
///     FieldView::on(euros).leading(DisplayTextView::new("€").quiet())
/// }
/// ```
impl FieldView {
    /// Puts `view` inside the field, before the text. It gets its preferred width.
    pub fn leading(mut self, view: impl IntoView + 'static) -> Self {
        self.accessories
            .push(NewAccessory::new(Side::Leading, view));
        self
    }

    /// Puts `view` inside the field, after the text and any views that are there already.
    pub fn trailing(mut self, view: impl IntoView + 'static) -> Self {
        self.accessories
            .push(NewAccessory::new(Side::Trailing, view));
        self
    }

    /// Has it prefer the width that `sample` needs.
    pub fn wide_enough_for(mut self, sample: impl Into<String>) -> Self {
        self.options.sample = Some(sample.into());
        self
    }

    /// Lets `amend` add to what a screen reader is told of the field.
    pub fn describing(
        mut self,
        amend: impl Fn(ViewRef<'_>, Description) -> Description + 'static,
    ) -> Self {
        self.plugs.amend_description = Some(Box::new(amend));
        self
    }
}

impl IntoView for FieldView {
    type View = TextView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TextView> {
        let is_password = self.options.is_password();
        let field = ui
            .view(TextView::new(self.options, self.plugs))
            .set_border(2)
            .set_model(self.model);
        if let Some(other) = self.model_of_subject
            && other != self.model
        {
            field.depend_on(other);
        }
        for accessory in self.accessories {
            accessory.add_to(field);
        }
        if is_password {
            passwords::register(field);
        }
        field
    }
}
