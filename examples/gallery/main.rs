//! Every stock view. `cargo run --release --example gallery`; the View menu changes the look.

mod window;

use smalltalk_mvc::prelude::*;

fn main() -> Result<(), AppError> {
    App::new().run(window::open)
}
