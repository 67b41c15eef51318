//! The desktop and the ready-made tools, driven through the public API on the headless host.

mod classic;
mod control_manager;
mod editor;
#[path = "../../examples/desktop/evaluator.rs"]
mod evaluator;
#[path = "../../examples/desktop/windows.rs"]
mod example;
mod file_list;
mod form_editors;
mod inspector;
mod lifetimes;
mod monkey;
mod notifier;
mod projects;
mod prompts;
mod snapshots;
mod support;
mod switches;
mod transcript;
mod windows;
