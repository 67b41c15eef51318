//! Every stock view. `cargo run --release --example gallery`; the View menu changes the look.

mod window;

use smalltalk_mvc::icons;
use smalltalk_mvc::prelude::*;

fn main() -> Result<(), AppError> {
    App::new().icon(icons::SHAPES).run(window::open)
}
