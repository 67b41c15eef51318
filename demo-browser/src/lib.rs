//! Burbeck's method-list browser, on real source code and on the public API of `smalltalk-mvc`.
//!
//! This library is for the program's own tests, and can change in any release. What stays is its
//! command line.

pub mod browser;
pub mod saving;
pub mod source;
