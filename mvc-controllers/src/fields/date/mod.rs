//! A field for a date, with a calendar to pick one from.

mod calendar;
mod controller;
mod painting;
mod rules;

use std::cell::Cell;
use std::fmt::{self, Display};
use std::rc::Rc;
use std::str::FromStr;

use mvc_core::{
    Binding, CalendarDate, Canvas, Color, Control, IntoView, Key, Keystroke, Locale, Modifiers,
    Refusal, Ui, ViewRef, tr,
};
use mvc_views::{FieldView, Kit, TextView, icons};

use self::calendar::{Calendar, Pick};
use self::rules::Rules;
use super::assistant::{Assistant, assisted, is_opening_key};
use super::button::FieldButton;
use super::field::Field;
use super::panel::{self, Ending};

/// A [field](FieldView) for a date, which it shows and reads as the [`Locale`] has it. Up and Down
/// go a day on and back, and its button or Alt-Down opens a calendar.
///
/// The date is of any type that prints and parses ISO 8601: jiff's `Date`, chrono's `NaiveDate`, a
/// [`CalendarDate`], or just a `String`.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// fn arrival(ui: &Ui, date: Model<CalendarDate>) -> DateFieldView {
///     DateFieldView::on(date).earliest(CalendarDate::today(ui))
/// }
/// ```
#[must_use]
pub struct DateFieldView {
    field: FieldView,
    /// The field reads by these, so they are shared with it.
    rules: Rc<Cell<Rules>>,
}

impl DateFieldView {
    /// Starts building a date field on `date`.
    pub fn on<T: Display + FromStr<Err: Display> + 'static>(date: impl Into<Binding<T>>) -> Self {
        Self::parsing(date, T::from_str)
    }

    /// Starts building a date field on a date that may be missing. It is `None` while the field is
    /// blank.
    pub fn on_option<T: Display + FromStr<Err: Display> + 'static>(
        date: impl Into<Binding<Option<T>>>,
    ) -> Self {
        let rules = Rc::new(Cell::new(Rules::new(true)));
        let reading = Rc::clone(&rules);
        let print = |date: Option<T>| date.map(write).unwrap_or_default();
        let parse = move |text: &str| match text.trim() {
            "" => Ok(None),
            text => read(text, reading.get(), T::from_str).map(Some),
        };
        let field = FieldView::converting(date, print, parse);
        Self { field, rules }
    }

    /// As [`on`](Self::on), for a type that prints ISO 8601 and has no `FromStr`, such as the
    /// `Date` of the crate `time`. `parse` is given a date in that form.
    pub fn parsing<T: Display + 'static, E: Display>(
        date: impl Into<Binding<T>>,
        parse: impl Fn(&str) -> Result<T, E> + 'static,
    ) -> Self {
        let rules = Rc::new(Cell::new(Rules::new(false)));
        let reading = Rc::clone(&rules);
        let parse = move |text: &str| read(text, reading.get(), &parse);
        let field = FieldView::converting(date, write, parse);
        Self { field, rules }
    }

    /// Refuses any date before `date`.
    ///
    /// # Panics
    /// If that does not print as a date in ISO 8601.
    #[track_caller]
    pub fn earliest(self, date: impl Display) -> Self {
        let earliest = Some(as_limit(date));
        self.rules.update(|rules| Rules { earliest, ..rules });
        self
    }

    /// Refuses any date after `date`.
    ///
    /// # Panics
    /// If that does not print as a date in ISO 8601.
    #[track_caller]
    pub fn latest(self, date: impl Display) -> Self {
        let latest = Some(as_limit(date));
        self.rules.update(|rules| Rules { latest, ..rules });
        self
    }

    /// Sets what it shows, quietly, while it is empty.
    pub fn placeholder(mut self, text: impl Into<String>) -> Self {
        self.field = self.field.placeholder(text);
        self
    }

    /// Keeps its form from being sent while it is blank, as [a field's](FieldView::required) does.
    pub fn required(mut self, message: impl Into<String>) -> Self {
        self.field = self.field.required(message);
        self
    }
}

#[track_caller]
fn as_limit(date: impl Display) -> CalendarDate {
    let date = date.to_string().parse();
    date.expect("a date field's limit must print as a date in ISO 8601")
}

fn write(date: impl Display) -> String {
    Locale::current().format_date(date)
}

/// Reads what the user has typed, and has `parse` make the model's own type of it.
fn read<T, E: Display>(
    text: &str,
    rules: Rules,
    parse: impl Fn(&str) -> Result<T, E>,
) -> Result<T, Refusal> {
    let date = rules.parse(text)?;
    rules.check(date)?;
    parse(&date.to_string()).map_err(Refusal::new)
}

impl IntoView for DateFieldView {
    type View = TextView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TextView> {
        let picker = Rc::new(DatePicker { rules: self.rules });
        picker.rules_for_today(ui);

        let face = |view: ViewRef<'_>, canvas: &mut Canvas<'_>, color: Color| {
            Kit::of(view).icon(canvas, icons::CALENDAR, view.display_box().center(), color);
        };
        let opener = Rc::clone(&picker);
        let open = async move |cx: Control<'_>, field: Field<'_>| opener.open(cx, field).await;
        let field = self
            .field
            .wide_enough_for("0000-00-00")
            .trailing(FieldButton::new(tr("Choose a date"), face, open));
        assisted(ui, field, picker)
    }
}

impl fmt::Debug for DateFieldView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DateFieldView")
            .field(&self.rules.get())
            .finish()
    }
}

/// The assistant of a date field.
struct DatePicker {
    rules: Rc<Cell<Rules>>,
}

impl DatePicker {
    /// Returns the rules, brought up to date. A program can run for days.
    fn rules_for_today(&self, ui: &Ui) -> Rules {
        let today = CalendarDate::today(ui);
        self.rules.update(|rules| Rules { today, ..rules });
        self.rules.get()
    }

    /// Shows the calendar, and enters what is picked there.
    async fn open(&self, cx: Control<'_>, field: Field<'_>) {
        let rules = self.rules_for_today(cx.ui());
        let chosen = rules.parse(&field.text()).ok();
        let scratch = cx.ui().scratch_model(Calendar::new(rules, chosen));
        let calendar = *scratch;
        let follow_model = move |field: Field<'_>| {
            let chosen = rules.parse(&field.text()).ok();
            calendar.change(field.view(), |calendar| calendar.chosen = chosen);
        };

        let content = painting::CalendarView(calendar);
        if panel::show(cx, field, tr("Calendar"), content, follow_model).await != Ending::Finished {
            return;
        }
        match calendar.read(cx, |calendar| calendar.pick) {
            Some(Pick::Date(date)) => enter(cx, field, &write(date)),
            Some(Pick::Nothing) => enter(cx, field, ""),
            None => {}
        }
        field.end_step();
    }

    /// Goes so many days on. From a field that has no date, it goes to today.
    fn step(&self, cx: Control<'_>, field: Field<'_>, days: i32) {
        let rules = self.rules.get();
        let date = match rules.parse(&field.text()) {
            Ok(date) => date.plus_days(days).unwrap_or(date),
            Err(_) => rules.today,
        };
        cx.continue_step();
        enter(cx, field, &write(rules.nearest(date)));
    }
}

fn enter(cx: Control<'_>, field: Field<'_>, text: &str) {
    cx.name_step(tr("Change Date"));
    field.enter(text);
}

impl Assistant for DatePicker {
    async fn try_key(self: &Rc<Self>, cx: Control<'_>, field: Field<'_>, key: &Keystroke) -> bool {
        self.rules_for_today(cx.ui());
        match (key.key, key.modifiers) {
            _ if is_opening_key(key) => Box::pin(self.open(cx, field)).await,
            (Key::Up, Modifiers::NONE) => self.step(cx, field, 1),
            (Key::Down, Modifiers::NONE) => self.step(cx, field, -1),
            _ => return false,
        }
        true
    }
}
