//! What an application needs: forms, tables, menus, modern text, the keyboard and screen readers.

mod controls;
mod dismissal;
mod fields;
mod following;
mod gallery;
mod habits;
mod identity;
mod interruptions;
mod key_route;
mod labels;
mod layout;
mod lifetimes;
mod menus;
mod own_controllers;
mod pending;
mod random_edits;
mod readers;
mod secrets;
mod seven_guis;
mod state;
mod support;
mod tables;
mod tall_dialogs;
mod typing;
mod windows;
