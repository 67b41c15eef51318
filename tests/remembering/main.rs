//! The user's folders, and the sizes that are remembered in them.

mod folders;
mod storage;
mod support;
mod windows;
