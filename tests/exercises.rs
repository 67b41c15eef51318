//! Checks your solutions to the tutorial's exercises: `cargo test --test exercises chapter_1`.
//! Plain `cargo test` leaves these out, since they fail until the exercises are done.

#[path = "../examples/tutorial/exercises/mod.rs"]
mod attempts;
#[path = "../examples/tutorial/chapters/mod.rs"]
#[expect(dead_code, reason = "the exercises use only parts of them")]
mod chapters;
#[path = "tutorial/checks.rs"]
mod checks;
