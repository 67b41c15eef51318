//! Other languages and locales, through the public API on the headless host.

mod environment;
mod numbers;
mod numbers_in_views;
mod po_files;
mod stock_words;
mod support;
mod words;
