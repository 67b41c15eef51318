//! Compares our results with those that a real Smalltalk-80 printed, through the public API. The
//! `format` entry of cases.json describes the cases. `SMALLTALK80_CASES` names another file to run
//! in its place.

#[path = "smalltalk80/cases.rs"]
mod cases;
#[path = "smalltalk80/dependents.rs"]
mod dependents;
#[path = "smalltalk80/layout.rs"]
mod layout;
#[path = "smalltalk80/layout_rules.rs"]
mod layout_rules;
#[path = "smalltalk80/transformation.rs"]
mod transformation;
#[path = "smalltalk80/values.rs"]
mod values;
