//! The programs of docs/tutorial. `tutorial 3` runs that of chapter 3, and `tutorial 3 exercise`
//! your work on it.

mod chapters;
mod exercises;
mod solutions;

use std::process::ExitCode;

use smalltalk_mvc::prelude::*;

fn chosen(arguments: &[&str]) -> Option<fn(&Ui)> {
    let programs = match arguments.get(1..)? {
        [] => chapters::ALL,
        ["exercise"] => exercises::ALL,
        ["solution"] => solutions::ALL,
        _ => return None,
    };
    programs
        .get(arguments[0].parse::<usize>().ok()?.checked_sub(1)?)
        .copied()
}

fn main() -> Result<ExitCode, AppError> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let Some(open) = chosen(&Vec::from_iter(arguments.iter().map(String::as_str))) else {
        eprintln!("usage: tutorial CHAPTER [exercise | solution], where CHAPTER is 1 to 8");
        return Ok(ExitCode::FAILURE);
    };
    App::new().run(open).map(|()| ExitCode::SUCCESS)
}
