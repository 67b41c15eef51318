//! The file dialog that is used where the system's is not.

mod confinement;
mod folders;
mod hosting;
mod listing;
mod naming;
mod replaying;
mod support;
