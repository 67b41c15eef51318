//! The framework, driven through its public API on the headless host.

mod canvas;
mod control;
mod examples;
mod faults;
mod gestures;
mod lifetimes;
mod list;
mod menus;
mod modal_editor;
mod models;
mod modes;
mod properties;
mod recording;
mod support;
mod text;
mod views;
