//! The public modules that gather, by topic, what the lower crates define.

pub mod accessibility;
pub mod animation;
pub mod collections;
pub mod commands;
pub mod controllers;
pub mod dragging;
pub mod forms;
pub mod graphics;
pub mod icons;
pub mod input;
pub mod kit;
pub mod language;
pub mod layout;
pub mod models;
pub mod modes;
pub mod prelude;
pub mod prompts;
pub mod stock;
pub mod tasks;
pub mod views;
pub mod windows;
