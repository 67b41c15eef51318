//! The program that each chapter builds.

pub mod active;
pub mod background;
pub mod browser;
pub mod dragging;
pub mod events;
pub mod passive;
pub mod several;
pub mod transformations;

/// The function that opens each program, in the order of the chapters.
pub const ALL: [fn(&smalltalk_mvc::Ui); 8] = [
    passive::open,
    active::open,
    several::open,
    transformations::open,
    dragging::open,
    browser::open,
    background::open,
    events::open,
];
