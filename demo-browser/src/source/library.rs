use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use super::decode::decode;
use super::files::{self, ReadError};
use super::{Method, rust, smalltalk};

const OWN_SOURCE: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/own_source.rs"));

/// All the methods that were read, sorted by owner and selector, with those of no named owner last.
#[derive(Clone, Debug, Default)]
pub struct Library {
    methods: Vec<Method>,
    problems: Vec<String>,
}

/// Which methods to list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    /// Every method.
    All,
    /// Those with this selector.
    Implementors(String),
    /// Those that refer to this selector.
    Senders(String),
}

impl Library {
    /// Reads files and folders. It fails only if one of `paths` itself cannot be read; trouble with
    /// anything under them is in [`problems`](Self::problems).
    pub fn read(paths: &[PathBuf]) -> Result<Self, ReadError> {
        let mut library = Self::default();
        files::for_each_source(paths, |found| match found {
            Ok((path, bytes)) => {
                let (path, decoded) = (path.to_string_lossy(), decode(&bytes));
                library.problems.extend(decoded.doubt.map(|doubt| format!("{path}: {doubt}")));
                library.add_file(&path, &decoded.text);
            }
            Err(error) => library.problems.push(error.to_string()),
        })?;
        Ok(library.sorted())
    }

    /// The browser's own source and the framework's, as they were when it was built.
    pub fn own_source() -> Self {
        Self::from_texts(OWN_SOURCE.iter().copied())
    }

    /// Reads files that are already in memory, each as its path and its text.
    pub fn from_texts<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let mut library = Self::default();
        files.into_iter().for_each(|(path, text)| library.add_file(path, text));
        library.sorted()
    }

    /// Whether there are no methods.
    pub fn is_empty(&self) -> bool {
        self.methods.is_empty()
    }

    /// A line for each file that could not be read whole.
    pub fn problems(&self) -> &[String] {
        &self.problems
    }

    /// The methods that `query` asks for, in order.
    pub fn find(&self, query: &Query) -> impl Iterator<Item = &Method> {
        self.methods.iter().filter(move |method| match query {
            Query::All => true,
            Query::Implementors(name) => method.selector() == method.language().plain_name(name),
            Query::Senders(name) => method.refers_to(name),
        })
    }

    /// The newest version of one of this library's methods.
    pub fn latest(&self, method: &Method) -> &Method {
        &self.methods[method.index]
    }

    /// Keeps a new version of one of this library's methods, in memory only.
    pub fn store(&mut self, method: Method) {
        let index = method.index;
        self.methods[index] = method;
    }

    fn add_file(&mut self, path: &str, text: &str) {
        let reading =
            if path.to_lowercase().ends_with(".rs") { rust::read(text) } else { smalltalk::read_chunks(text) };
        self.problems.extend(reading.problems.iter().map(|(line, problem)| format!("{path}:{line}: {problem}")));
        let path = Arc::<str>::from(path);
        self.methods.extend(reading.definitions.into_iter().map(|definition| Method::new(path.clone(), definition)));
    }

    fn sorted(mut self) -> Self {
        fn key(method: &Method) -> (bool, &str, &str) {
            (!method.owner().starts_with(char::is_alphabetic), method.owner(), method.selector())
        }
        self.methods.sort_by(|a, b| key(a).cmp(&key(b)));
        self.methods.iter_mut().enumerate().for_each(|(index, method)| method.index = index);
        self
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::All => f.write_str("All methods"),
            Self::Implementors(name) => write!(f, "Implementors of {name}"),
            Self::Senders(name) => write!(f, "Senders of {name}"),
        }
    }
}
