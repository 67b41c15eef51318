//! The modern look: contrast, the focus ring, hovering, themes, and what older recordings rely on.

mod contrast;
mod focus;
mod hover;
mod recordings;
mod shapes;
mod support;
mod themes;
