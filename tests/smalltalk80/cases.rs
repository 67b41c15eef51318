//! Reads the file of cases, and runs the steps of a case.

use serde_json::Value;

use crate::values::{self, items, text};

const KINDS: [&str; 3] = ["transformation", "layout", "dependents"];

/// What the steps of one case act on.
pub trait Subject {
    /// Carries out a step that has an `op`.
    fn perform(&mut self, op: &str, step: &Value);

    /// Returns the result of a step that has an `ask`.
    fn ask(&mut self, question: &str, step: &Value) -> Value;
}

/// The file of cases.
pub struct CaseFile {
    pub contents: Value,
    /// Whether it is cases.json, and not a file that `SMALLTALK80_CASES` names.
    pub is_bundled: bool,
}

impl CaseFile {
    pub fn load() -> Self {
        let other_path = std::env::var_os("SMALLTALK80_CASES");
        let json = match &other_path {
            Some(path) => std::fs::read_to_string(path)
                .unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display())),
            None => include_str!("cases.json").to_string(),
        };
        let contents: Value = serde_json::from_str(&json).unwrap();
        assert!(
            items(&contents["cases"]).all(|case| KINDS.contains(&text(&case["kind"]))),
            "a case is of no known kind"
        );
        Self {
            contents,
            is_bundled: other_path.is_none(),
        }
    }

    pub fn cases(&self, kind: &str) -> Vec<&Value> {
        let cases: Vec<_> = items(&self.contents["cases"])
            .filter(|case| case["kind"] == kind)
            .collect();
        assert!(!cases.is_empty() || !self.is_bundled);
        cases
    }

    /// Runs the steps of `case` in order, and returns the outcome of each question.
    pub fn run<'a>(&self, case: &'a Value, mut subject: impl Subject) -> Vec<Outcome<'a>> {
        let mut outcomes = Vec::new();
        for step in items(&case["steps"]) {
            if let Some(op) = step["op"].as_str() {
                subject.perform(op, step);
            } else {
                let result = subject.ask(text(&step["ask"]), step);
                let may_round_either_way = step["half_pixel"] == true && !self.is_bundled;
                outcomes.push(Outcome {
                    case,
                    step,
                    result,
                    may_round_either_way,
                });
            }
        }
        outcomes
    }
}

/// The result of one step that asks something.
pub struct Outcome<'a> {
    pub case: &'a Value,
    pub step: &'a Value,
    pub result: Value,
    /// Whether an edge lies on a half pixel, where the format allows either rounding. The bundled
    /// cases are not given this allowance, since they pass without it.
    may_round_either_way: bool,
}

impl Outcome<'_> {
    pub fn question(&self) -> &str {
        text(&self.step["ask"])
    }

    pub fn agrees_with(&self, expected: &Value) -> bool {
        if self.may_round_either_way {
            return values::are_within_a_pixel(&self.result, expected);
        }
        values::agree(self.question(), &self.result, expected)
    }

    /// Whether the result is the one that Smalltalk-80 printed.
    pub fn is_as_printed(&self) -> bool {
        self.agrees_with(&self.step["expect"])
    }

    pub fn report(&self) -> String {
        format!("{}: {} gave {}", self.case["id"], self.step, self.result)
    }
}

/// Fails with a list of all the outcomes that are not as Smalltalk-80 printed them.
#[track_caller]
pub fn assert_as_printed(outcomes: &[Outcome<'_>]) {
    let failures: Vec<_> = outcomes
        .iter()
        .filter(|outcome| !outcome.is_as_printed())
        .map(Outcome::report)
        .collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
