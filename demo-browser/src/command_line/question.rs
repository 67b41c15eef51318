//! The flags that say what to list.

use demo_browser::source::Query;

/// What the command line asks about the code.
#[derive(clap::Args)]
#[group(id = "question")]
pub struct Question {
    /// Only the methods called NAME
    #[arg(long, value_name = "NAME", allow_hyphen_values = true, group = "query")]
    implementors: Option<String>,
    /// Only the methods that send or call NAME
    #[arg(long, value_name = "NAME", allow_hyphen_values = true, group = "query")]
    senders: Option<String>,
    /// The classes and methods whose names match WORDS, the best first
    #[arg(
        long,
        value_name = "WORDS",
        allow_hyphen_values = true,
        group = "query"
    )]
    pub find: Option<String>,
    /// Only the methods with TEXT in their source, in any case unless it has a capital
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, group = "query")]
    search: Option<String>,
    /// Only the methods that name the class, global, variable or field NAME
    #[arg(long, value_name = "NAME", group = "query")]
    references: Option<String>,
    /// The classes above and below NAME, or its traits or implementors
    #[arg(long, value_name = "NAME", group = "query")]
    pub hierarchy: Option<String>,
    /// Only the methods of this class. With --references, the uses of its variable, in its
    /// subclasses too
    #[arg(long, value_name = "NAME")]
    #[arg(conflicts_with_all = ["implementors", "senders", "find", "search", "hierarchy"])]
    class: Option<String>,
    /// With --class, also the methods that it inherits
    #[arg(long, requires = "class", conflicts_with = "query")]
    inherited: bool,
}

impl Question {
    /// Returns the methods that it asks for. For a hierarchy, they are those of its class.
    pub fn query(&self) -> Query {
        if let Some(name) = self.senders.clone() {
            Query::Senders(name)
        } else if let Some(name) = self.implementors.clone() {
            Query::Implementors(name)
        } else if let Some(words) = self.find.clone() {
            Query::Named(words)
        } else if let Some(text) = self.search.clone() {
            Query::Text(text)
        } else if let Some(name) = self.hierarchy.clone() {
            Query::Class(name)
        } else {
            match (self.class.clone(), self.references.clone()) {
                (Some(class), Some(name)) => Query::VariableReferences { class, name },
                (None, Some(name)) => Query::References(name),
                (Some(class), None) if self.inherited => Query::WithInherited(class),
                (Some(class), None) => Query::Class(class),
                (None, None) => Query::All,
            }
        }
    }
}
