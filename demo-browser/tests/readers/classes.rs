//! Tests of the classes that are read, of their hierarchy, and of edits to them.
