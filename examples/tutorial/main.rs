//! The programs of docs/tutorial. `tutorial 3` runs that of chapter 3, and `tutorial 3 exercise`
//! your work on it.

mod chapters;
mod exercises;
mod solutions;

use std::process::ExitCode;

use smalltalk_mvc::prelude::*;

/// Returns the function that opens the program which the arguments name.
fn chosen_program(arguments: &[String]) -> Option<fn(&Ui)> {
    let (chapter, rest) = arguments.split_first()?;
    let programs = match rest {
        [] => chapters::ALL,
        [kind] if kind == "exercise" => exercises::ALL,
        [kind] if kind == "solution" => solutions::ALL,
        _ => return None,
    };
    let chapter: usize = chapter.parse().ok()?;
    let index = chapter.checked_sub(1)?;
    programs.get(index).copied()
}

fn main() -> Result<ExitCode, AppError> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let Some(open) = chosen_program(&arguments) else {
        eprintln!("usage: tutorial CHAPTER [exercise | solution], where CHAPTER is 1 to 8");
        return Ok(ExitCode::FAILURE);
    };
    App::new().run(open)?;
    Ok(ExitCode::SUCCESS)
}
