//! Whether a form is valid, as a model.

/// Whether a form may be sent, and if not, why. A form keeps one up to date: see
/// [`InputForm::validity`](crate::InputForm::validity). The default is valid.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Validity {
    pub(super) problem: Option<String>,
}

impl Validity {
    /// Returns whether nothing is wrong.
    pub fn is_valid(&self) -> bool {
        self.problem.is_none()
    }

    /// Returns the message of the first problem, if there is one.
    pub fn problem(&self) -> Option<&str> {
        self.problem.as_deref()
    }
}
