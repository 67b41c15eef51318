//! The second task of Eugen Kiss's 7GUIs: two fields, each of which follows the other.

use smalltalk_mvc::prelude::*;

/// The model. The temperatures are text, since both start empty and either can hold something that
/// is no number.
#[derive(Debug, Default)]
struct Temperature {
    celsius: String,
    fahrenheit: String,
}

impl Temperature {
    fn celsius(&self) -> String {
        self.celsius.clone()
    }

    fn fahrenheit(&self) -> String {
        self.fahrenheit.clone()
    }

    fn set_celsius(&mut self, text: String) {
        if let Some(converted) = convert(&text, |celsius| celsius * 9.0 / 5.0 + 32.0) {
            self.fahrenheit = converted;
        }
        self.celsius = text;
    }

    fn set_fahrenheit(&mut self, text: String) {
        if let Some(converted) = convert(&text, |fahrenheit| (fahrenheit - 32.0) * 5.0 / 9.0) {
            self.celsius = converted;
        }
        self.fahrenheit = text;
    }
}

/// Applies `formula` to the number in `text`, and rounds to two decimals. Returns `None` if the
/// text is no number, or the result is not finite.
fn convert(text: &str, formula: fn(f64) -> f64) -> Option<String> {
    let degrees = text.trim().parse().ok()?;
    let hundredths = (formula(degrees) * 100.0).round();
    if !hundredths.is_finite() {
        return None;
    }
    // Adding zero turns -0 into 0.
    Some((hundredths / 100.0 + 0.0).to_string())
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let model = ui.model(Temperature::default());
    let celsius = model.adapt(Temperature::celsius, Temperature::set_celsius);
    let fahrenheit = model.adapt(Temperature::fahrenheit, Temperature::set_fahrenheit);
    let form = Grid::new()
        .padding(12)
        .labelled("Celsius", FieldView::on(celsius))
        .labelled("Fahrenheit", FieldView::on(fahrenheit));
    ui.top_view(model, "Temperature").content(form).open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
