//! Which characters of an edited text were there before the edit.

use std::time::{Duration, Instant};

use similar::{Algorithm, DiffOp, capture_diff_slices_deadline};

/// After this the comparison settles for a coarser result. Only a rewrite of thousands of lines
/// takes so long.
const LONGEST_COMPARISON: Duration = Duration::from_secs(2);

/// Returns, for each character of `new`, its index in `old`, or `None` if the edit brought it.
///
/// Whole lines are matched first, so that scattered letters cannot draw an untouched line away from
/// its own.
pub(super) fn origins(old: &[char], new: &[char]) -> Vec<Option<usize>> {
    let deadline = Some(Instant::now() + LONGEST_COMPARISON);
    let (old_lines, old_starts) = lines_and_starts(old);
    let (new_lines, new_starts) = lines_and_starts(new);
    let mut origins = vec![None; new.len()];
    for step in capture_diff_slices_deadline(Algorithm::Myers, &old_lines, &new_lines, deadline) {
        if let DiffOp::Insert { .. } | DiffOp::Delete { .. } = step {
            continue;
        }
        let from = old_starts[step.old_range().start]..old_starts[step.old_range().end];
        let to = new_starts[step.new_range().start]..new_starts[step.new_range().end];
        for part in capture_diff_slices_deadline(
            Algorithm::Myers,
            &old[from.clone()],
            &new[to.clone()],
            deadline,
        ) {
            if let DiffOp::Equal {
                old_index,
                new_index,
                len,
            } = part
            {
                for offset in 0..len {
                    origins[to.start + new_index + offset] = Some(from.start + old_index + offset);
                }
            }
        }
    }
    origins
}

/// Returns the lines with their ends, and the index of each. The last index is the text's length.
fn lines_and_starts(text: &[char]) -> (Vec<&[char]>, Vec<usize>) {
    let lines: Vec<_> = text
        .split_inclusive(|character| matches!(character, '\n' | '\r'))
        .collect();
    let mut starts = vec![0];
    let mut end = 0;
    for line in &lines {
        end += line.len();
        starts.push(end);
    }
    (lines, starts)
}
