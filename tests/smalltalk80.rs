//! Runs the answers that a real Smalltalk-80 printed through the public API. The file's `format`
//! describes the cases. `SMALLTALK80_CASES` names another file to run in its place.

#[path = "smalltalk80/dependents.rs"]
mod dependents;
#[path = "smalltalk80/layout.rs"]
mod layout;
#[path = "smalltalk80/transformation.rs"]
mod transformation;
#[path = "smalltalk80/values.rs"]
mod values;

use serde_json::Value;
use values::{items, text};

/// The state of one case.
trait World {
    fn perform(&mut self, op: &str, step: &Value);
    fn answer(&mut self, question: &str, step: &Value) -> Value;

    /// Whether an answer that differs is within the tolerance for an edge on a half pixel.
    fn is_near_miss(&mut self, _step: &Value) -> bool {
        false
    }
}

#[test]
fn transformations_give_the_answers_of_the_original() {
    run_cases("transformation", |case, _| {
        transformation::make(&case["transformation"])
    });
}

#[test]
fn layouts_give_the_answers_of_the_original() {
    run_cases("layout", |_, file| {
        layout::Views::on_screen(values::rect(&file["screen"]))
    });
}

#[test]
fn dependents_give_the_answers_of_the_original() {
    run_cases("dependents", |case, _| {
        dependents::Objects::new(&case["objects"])
    });
}

fn run_cases<W: World>(kind: &str, begin: impl Fn(&Value, &Value) -> W) {
    let other_file = std::env::var_os("SMALLTALK80_CASES").map(|path| {
        std::fs::read_to_string(&path)
            .unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display()))
    });
    let file: Value = serde_json::from_str(
        other_file
            .as_deref()
            .unwrap_or(include_str!("smalltalk80/cases.json")),
    )
    .unwrap();
    let kinds = ["transformation", "layout", "dependents"];
    assert!(
        items(&file["cases"]).all(|case| kinds.contains(&text(&case["kind"]))),
        "a case is of no known kind"
    );

    let cases: Vec<_> = items(&file["cases"])
        .filter(|case| case["kind"] == kind)
        .collect();
    assert!(!cases.is_empty() || other_file.is_some());
    let failures: Vec<_> = cases
        .iter()
        .flat_map(|case| run_case(case, begin(case, &file)))
        .collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn run_case(case: &Value, mut world: impl World) -> Vec<String> {
    let mut failures = Vec::new();
    for step in items(&case["steps"]) {
        if let Some(op) = step["op"].as_str() {
            world.perform(op, step);
            continue;
        }
        let question = text(&step["ask"]);
        let answer = world.answer(question, step);
        // A departure that docs/smalltalk.md lists. tests/triad/models.rs holds our own answers.
        let departs = case["quirk"] == "live_list" && question == "changed";
        let tolerated = departs || (step["half_pixel"] == true && world.is_near_miss(step));
        if !tolerated && !values::agree(question, &answer, step) {
            failures.push(format!("{}: {step} answered {answer}", case["id"]));
        }
    }
    failures
}
