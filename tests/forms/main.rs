//! What an application needs: forms, tables, menus, the keyboard and screen readers.

mod gallery;
mod seven_guis;
