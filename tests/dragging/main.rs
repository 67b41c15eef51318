//! Drag and drop: between views and windows, of rows and tabs, and of files from other programs.

mod files;
#[path = "../common/hosting.rs"]
mod hosting;
mod listings;
mod payloads;
mod rows;
mod scene;
mod scrolling;
mod support;
mod tabs;
mod transfers;
mod trees;
mod windows;
