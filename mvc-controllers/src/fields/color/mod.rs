//! A field for a colour, with a panel to mix one in.

mod mix;
mod notation;
mod pad;
mod palette;
mod swatch;

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use mvc_core::{
    Alignment, Binding, Canvas, Color, Control, IntoView, Keystroke, Model, Point, Rect, Refusal,
    Ui, ViewRef, tr,
};
use mvc_views::{Column, DrawnCell, FieldView, Kit, TextView};

use self::mix::{Channel, Mix};
use self::pad::Pad;
use self::palette::{Palette, STOCK_COLORS};
use self::swatch::display_swatch;
use super::assistant::{Assistant, assisted, is_opening_key};
use super::button::FieldButton;
use super::field::Field;
use super::panel::{self, Ending};

/// The side of the swatch in a field or a cell.
const SWATCH_SIZE: f64 = 16.0;
/// Between the swatch and the text of a cell.
const SWATCH_GAP: f64 = 6.0;

/// A [field](FieldView) for a colour, which shows a swatch and hexadecimal digits. It also reads
/// `rgb(..)` and the common English names.
///
/// A click on the swatch, or Alt-Down, opens a panel to mix a colour in. The model follows the
/// panel at once. All that is done there is one step to undo, and Escape takes it back.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// fn fill_picker(fill: Model<Color>) -> impl IntoView {
///     ColorPickerView::on(fill).with_opacity()
/// }
/// ```
#[must_use]
pub struct ColorPickerView(Picker);

impl ColorPickerView {
    /// Starts building a picker on `color`.
    pub fn on(color: impl Into<Binding<Color>>) -> Self {
        Self(Picker {
            color: color.into(),
            has_opacity: false,
            palette: STOCK_COLORS.map(Color::hex).into(),
            last_mix: Cell::default(),
        })
    }

    /// Lets the user choose the opacity too. Without this, only an opaque colour can be entered.
    pub fn with_opacity(mut self) -> Self {
        self.0.has_opacity = true;
        self
    }

    /// Offers these swatches, ten to a row, in place of the stock ones.
    pub fn palette(mut self, colors: impl IntoIterator<Item = Color>) -> Self {
        self.0.palette = colors.into_iter().collect();
        self
    }

    /// Draws `color` as a picker shows it, for a table's column that is
    /// [`drawn`](mvc_views::ListingTable::drawn).
    pub fn draw_cell(color: Color, canvas: &mut Canvas<'_>, cell: DrawnCell<'_>) {
        let area = cell.text_area;
        let middle = Point::new(area.left + SWATCH_SIZE / 2.0, area.center().y);
        let text_area = area.inset((SWATCH_SIZE + SWATCH_GAP, 0.0, 0.0, 0.0));
        let text = color.to_string();
        display_swatch(&cell.kit, canvas, swatch_at(middle), color);
        cell.kit
            .label(canvas, &text, text_area, Alignment::Left, cell.text_color);
    }
}

impl IntoView for ColorPickerView {
    type View = TextView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TextView> {
        let picker = Rc::new(self.0);
        let has_opacity = picker.has_opacity;
        let read = move |text: &str| match notation::parse(text, has_opacity)? {
            color if has_opacity || color.alpha == u8::MAX => Ok(color),
            _ => Err(Refusal::new(tr("This colour must be opaque."))),
        };
        let sample = if has_opacity { "#dddddddd" } else { "#dddddd" };
        let field = FieldView::converting(picker.color.clone(), |color| color.to_string(), read)
            .wide_enough_for(sample)
            .leading(swatch_button(&picker));
        assisted(ui, field, picker)
    }
}

impl fmt::Debug for ColorPickerView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ColorPickerView")
            .field("color", &self.0.color)
            .field("has_opacity", &self.0.has_opacity)
            .finish()
    }
}

fn swatch_at(middle: Point) -> Rect {
    let extent = Point::new(SWATCH_SIZE, SWATCH_SIZE);
    Rect::from_extent((middle - extent * 0.5).rounded(), extent)
}

fn swatch_button(picker: &Rc<Picker>) -> FieldButton {
    let color = picker.color.clone();
    let face = move |view: ViewRef<'_>, canvas: &mut Canvas<'_>, _: Color| {
        let kit = Kit::of(view);
        let shown = Field::around(view).and_then(|field| color.get_for(field.view()));
        let area = swatch_at(view.display_box().center());
        display_swatch(&kit, canvas, area, shown.unwrap_or(kit.theme().pane));
    };
    let picker = Rc::clone(picker);
    let open = async move |cx: Control<'_>, field: Field<'_>| picker.open(cx, field).await;
    FieldButton::new(tr("Choose a colour"), face, open)
}

/// The assistant of a colour picker.
struct Picker {
    color: Binding<Color>,
    has_opacity: bool,
    palette: Rc<[Color]>,
    /// What the panel last showed, so that a grey opens with the hue that it was mixed from.
    last_mix: Cell<Mix>,
}

/// The colours that a panel must remember while it is up.
struct Visit {
    /// What Escape goes back to.
    original: Cell<Color>,
    /// What the model was last known to hold. Any other value has come from elsewhere.
    known: Cell<Color>,
}

impl Picker {
    /// Shows the panel until the user is done with it.
    async fn open(&self, cx: Control<'_>, field: Field<'_>) {
        field.abandon_refused_text();
        let Some(color) = self.color.get_for(field.view()) else {
            return;
        };
        let mut first_mix = self.last_mix.get();
        first_mix.set_color(color);
        let scratch = cx.ui().scratch_model(first_mix);
        let mix = *scratch;
        let visit = Rc::new(Visit {
            original: Cell::new(color),
            known: Cell::new(color),
        });
        self.enter_each_change(mix, field, Rc::clone(&visit));

        let binding = self.color.clone();
        let following = Rc::clone(&visit);
        let follow_model = move |field: Field<'_>| {
            if let Some(color) = binding.get_for(field.view())
                && following.known.replace(color) != color
            {
                following.original.set(color);
                mix.change(field.view(), |mix| mix.set_color(color));
            }
        };

        cx.name_step(tr("Change Colour"));
        field.end_step();
        let content = self.content(mix);
        let ending = panel::show(cx, field, tr("Colour"), content, follow_model).await;
        if ending == Ending::Cancelled {
            self.restore(cx, field, visit.original.get());
        } else {
            self.last_mix.set(mix.get(cx));
        }
        field.end_step();
    }

    fn content(&self, mix: Model<Mix>) -> impl IntoView {
        let mut column = Column::new()
            .gap(2)
            .with(Pad::square(mix))
            .with(Pad::strip(mix, Channel::Hue));
        if self.has_opacity {
            column = column.with(Pad::strip(mix, Channel::Opacity));
        }
        let colors = Rc::clone(&self.palette);
        column.with(Palette { mix, colors })
    }

    /// Has each colour that the user mixes typed into `field`.
    fn enter_each_change(&self, mix: Model<Mix>, field: Field<'_>, visit: Rc<Visit>) {
        let id = field.0.id();
        let subject = field.subject();
        let binding = self.color.clone();
        let has_opacity = self.has_opacity;
        mix.on_change(field.view(), move |ui, _| {
            let field = Field(ui.view(id));
            let mut color = mix.get(ui).color();
            let is_known = color == visit.known.get();
            if !field.is_still_for(subject) || (is_known && !field.is_refused()) {
                return;
            }
            if !has_opacity {
                color.alpha = u8::MAX;
            }
            field.enter(&color.to_string());
            if let Some(kept) = binding.get_for(field.view()) {
                visit.known.set(kept);
            }
        });
    }

    /// Takes back what was done in the panel. A history does that best, since the binding may stand
    /// for more than one colour, as for all the figures of a selection.
    fn restore(&self, cx: Control<'_>, field: Field<'_>, original: Color) {
        cx.roll_back();
        if field.0.is_released() {
            return;
        }
        field.enter(&original.to_string());
        // The field refuses a colour that is not opaque, even one that came from the model.
        if field.is_refused() && self.color.set_for(field.view(), original).is_ok() {
            field.0.perform(TextView::expect_new_subject);
        }
    }
}

impl Assistant for Picker {
    async fn try_key(self: &Rc<Self>, cx: Control<'_>, field: Field<'_>, key: &Keystroke) -> bool {
        let is_opening = is_opening_key(key);
        if is_opening {
            Box::pin(self.open(cx, field)).await;
        }
        is_opening
    }
}
