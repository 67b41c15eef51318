//! Shows how two texts differ, line by line.

use std::ops::Range;
use std::time::Duration;

use similar::{ChangeTag, TextDiff};
use smalltalk_mvc::stock::Syntax;

/// How long a comparison runs before it settles for a coarser result.
const LONGEST_COMPARISON: Duration = Duration::from_millis(500);

/// Returns every line of the two texts, with `-` before what went and `+` before what came.
pub fn of(old: &str, new: &str) -> String {
    let old_lines: Vec<_> = old.split_terminator('\n').collect();
    let new_lines: Vec<_> = new.split_terminator('\n').collect();
    let comparison = TextDiff::configure()
        .timeout(LONGEST_COMPARISON)
        .diff_slices(&old_lines, &new_lines);

    let mut difference = String::new();
    for line in comparison.iter_all_changes() {
        let sign = match line.tag() {
            ChangeTag::Equal => " ",
            ChangeTag::Delete => "-",
            ChangeTag::Insert => "+",
        };
        difference.extend([sign, "\t", line.value(), "\n"]);
    }
    difference
}

/// Returns the removed and the added lines of a [difference](of).
pub fn colour(difference: &str) -> Vec<(Range<usize>, Syntax)> {
    let mut coloured = Vec::new();
    let mut start = 0;
    for line in difference.split_inclusive('\n') {
        let end = start + line.len();
        if line.starts_with('-') {
            coloured.push((start..end, Syntax::Removed));
        } else if line.starts_with('+') {
            coloured.push((start..end, Syntax::Added));
        }
        start = end;
    }
    coloured
}

/// Returns a caret after the first few lines that differ, so that a pane scrolls to show them.
pub fn start(difference: &str) -> Option<Range<usize>> {
    const MOST_LINES: usize = 8;

    let coloured = colour(difference);
    let first_run = coloured.chunk_by(|a, b| a.0.end == b.0.start).next()?;
    let (last_line, _) = first_run.iter().take(MOST_LINES).next_back()?;
    let end = last_line.end - "\n".len();
    Some(end..end)
}
