//! The second task of Eugen Kiss's 7GUIs: two fields, each of which follows the other.

use smalltalk_mvc::prelude::*;

/// Returns a field that shows `celsius` on another scale: times `factor`, plus `offset`.
fn field(celsius: Model<Option<f64>>, factor: f64, offset: f64) -> FieldView {
    let on_scale = celsius.adapt(
        move |celsius| celsius.map(|degrees| degrees * factor + offset),
        move |celsius, typed| {
            // A field that is emptied leaves the other as it is.
            if let Some(degrees) = typed {
                *celsius = Some((degrees - offset) / factor);
            }
        },
    );
    FieldView::on_option(on_scale).decimals(2)
}

/// Opens the window. The model is the temperature, and there is none at first.
pub fn open(ui: &Ui) {
    let celsius = ui.model(None);
    let form = Grid::new()
        .padding(12)
        .labelled("Celsius", field(celsius, 1.0, 0.0))
        .labelled("Fahrenheit", field(celsius, 1.8, 32.0));
    ui.top_view(celsius, "Temperature").content(form).open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
