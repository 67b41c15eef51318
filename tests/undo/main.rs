//! Undo: where steps begin and end, and how it meets drags, dialogs, tasks and text.

mod dialogs;
mod drags;
mod jobs;
mod random_runs;
mod steps;
mod support;
mod tasks;
mod text;
