//! A Smalltalk-80 desktop. `cargo run --release --example desktop -- --look classic`
//!
//! The yellow button opens a pane's menu, or on the background the screen menu, and the blue button
//! opens a window's. They are the right and the middle button; in the classic look, the other way
//! round.

mod evaluator;
mod windows;

use std::process::ExitCode;

use smalltalk_mvc::prelude::*;

const USAGE: &str = "usage: desktop [--look classic|light|dark]";

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os()
        .skip(1)
        .map(|it| it.to_string_lossy().into_owned())
        .collect();
    let look = match arguments
        .iter()
        .flat_map(|it| it.splitn(2, '='))
        .collect::<Vec<_>>()[..]
    {
        [] => Ok(None),
        ["--look", name] => name.parse().map(Some).map_err(|error| format!("{error}")),
        ["--help" | "-h"] => {
            println!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        _ => Err(USAGE.into()),
    };
    let run = |theme| {
        App::new()
            .run(|ui| windows::open(ui, theme))
            .map_err(|error| error.to_string())
    };
    look.and_then(run)
        .map_err(|error| eprintln!("desktop: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
