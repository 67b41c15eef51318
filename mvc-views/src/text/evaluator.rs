//! The application's interpreter, for *do it* and *print it*.

use std::fmt::{self, Display};
use std::rc::Rc;

use mvc_core::{Refusal, Ui};

type Evaluate = dyn Fn(&Ui, &str) -> Result<String, Refusal>;

/// What *do it* and *print it* run. The framework has no language of its own, so an application
/// plugs one in. Clones are cheap.
///
/// ```
/// # use mvc_views::Evaluator;
/// let adder = Evaluator::new(|_, source| {
///     let terms = source.split('+').map(|term| term.trim().parse::<i64>());
///     terms.sum::<Result<i64, _>>()
/// });
/// ```
#[derive(Clone)]
pub struct Evaluator(Rc<Evaluate>);

impl Evaluator {
    /// `evaluate` is given the source, and returns its value or what is wrong with it. It can use
    /// any model and open windows.
    pub fn new<T: Display, E: Display>(
        evaluate: impl Fn(&Ui, &str) -> Result<T, E> + 'static,
    ) -> Self {
        Self(Rc::new(move |ui, source| {
            evaluate(ui, source)
                .map(|value| value.to_string())
                .map_err(Refusal::new)
        }))
    }

    /// Runs `source`, and returns its value as text.
    pub fn evaluate(&self, ui: &Ui, source: &str) -> Result<String, Refusal> {
        self.0(ui, source)
    }
}

impl fmt::Debug for Evaluator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Evaluator")
    }
}
