//! A Smalltalk-80 desktop. `cargo run --release --example desktop -- --look classic`
//!
//! The yellow button opens a pane's menu, or on the background the screen menu, and the blue button
//! opens a window's. They are the right and the middle button; in the classic look, the other way
//! round.

mod evaluator;
mod windows;

use std::error::Error;
use std::process::ExitCode;

use smalltalk_mvc::prelude::*;

const USAGE: &str = "usage: desktop [--look classic|light|dark|high-contrast]";

fn run() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args_os()
        .skip(1)
        .map(|argument| argument.to_string_lossy().into_owned())
        .collect();
    // `--look=dark` is the same as `--look dark`.
    let words: Vec<&str> = arguments
        .iter()
        .flat_map(|argument| argument.splitn(2, '='))
        .collect();

    let theme = match words[..] {
        [] => None,
        ["--look", name] => Some(name.parse::<Theme>()?),
        ["--help" | "-h"] => {
            println!("{USAGE}");
            return Ok(());
        }
        _ => return Err(USAGE.into()),
    };
    App::new().run(|ui| windows::open(ui, theme))?;
    Ok(())
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("desktop: {error}");
            ExitCode::FAILURE
        }
    }
}
