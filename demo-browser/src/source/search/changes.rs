//! Compares two versions of a list of methods, so that work on the first need not be done again.

use crate::source::Method;
use crate::source::order::compare_methods;

/// Returns, for each of `new`, its index in `old` if it is there. It is quick because it counts on
/// a library's order. In lists of another order it takes some methods for new that are not.
pub(super) fn old_indices(old: &[Method], new: &[Method]) -> Vec<Option<usize>> {
    let mut indices = Vec::with_capacity(new.len());
    let mut next = 0;
    for method in new {
        let has_gone =
            |earlier: &Method| earlier != method && compare_methods(earlier, method).is_le();
        while old.get(next).is_some_and(has_gone) {
            next += 1;
        }
        if old.get(next) == Some(method) {
            indices.push(Some(next));
            next += 1;
        } else {
            indices.push(None);
        }
    }
    indices
}
