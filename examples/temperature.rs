//! The second task of Eugen Kiss's 7GUIs: two fields, each of which follows the other.

use smalltalk_mvc::prelude::*;

/// Both are text, as both start empty and either can hold something that is no number.
#[derive(Debug, Default)]
struct Temperature {
    celsius: String,
    fahrenheit: String,
}

impl Temperature {
    fn set_celsius(&mut self, text: String) {
        convert(&text, &mut self.fahrenheit, |celsius| {
            celsius * 9.0 / 5.0 + 32.0
        });
        self.celsius = text;
    }

    fn set_fahrenheit(&mut self, text: String) {
        convert(&text, &mut self.celsius, |fahrenheit| {
            (fahrenheit - 32.0) * 5.0 / 9.0
        });
        self.fahrenheit = text;
    }
}

fn convert(from: &str, to: &mut String, formula: fn(f64) -> f64) {
    let hundredths = from
        .trim()
        .parse()
        .map(|degrees| (formula(degrees) * 100.0).round());
    if let Some(hundredths) = hundredths.ok().filter(|it| it.is_finite()) {
        // Adding zero turns -0 into 0.
        *to = (hundredths / 100.0 + 0.0).to_string();
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let model = ui.model(Temperature::default());
    let celsius = FieldView::on(model.adapt(|it| it.celsius.clone(), Temperature::set_celsius));
    let fahrenheit =
        FieldView::on(model.adapt(|it| it.fahrenheit.clone(), Temperature::set_fahrenheit));
    let form = Grid::new()
        .padding(12)
        .labelled("Celsius", celsius)
        .labelled("Fahrenheit", fahrenheit);
    ui.top_view(model, "Temperature").content(form).open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
