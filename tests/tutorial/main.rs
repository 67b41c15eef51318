//! The tutorial's programs, pictures and solutions, and the snippets and links of all the docs.

#[path = "../../examples/tutorial/solutions/mod.rs"]
mod attempts;
#[path = "../../examples/tutorial/chapters/mod.rs"]
mod chapters;
mod checks;
mod links;
mod programs;
#[path = "../common/snapshot.rs"]
mod snapshot;
mod snippets;
