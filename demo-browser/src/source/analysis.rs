use std::ops::Range;

/// What the text of one method says.
#[derive(Debug, Default)]
pub struct Analysis {
    /// The method's name, if the text begins as a method should.
    pub selector: Option<String>,
    /// What it sends, calls or names by a symbol.
    pub references: Vec<Reference>,
    /// The parts that are worth a colour.
    pub roles: Vec<(Range<usize>, Role)>,
}

/// A use of a selector. Each makes the method a sender of it.
#[derive(Debug)]
pub struct Reference {
    /// The whole selector.
    pub name: String,
    /// Where it is, or where its first keyword is.
    pub range: Range<usize>,
    /// False for a symbol, and for a Rust name in capitals, which is a variant or a constant.
    pub is_message: bool,
}

/// What a part of a method is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The method's own name.
    Heading,
    /// A comment, a pragma or an attribute.
    Comment,
    /// A reserved word.
    Keyword,
    /// A string or a character.
    String,
    /// Any other literal.
    Constant,
    /// A class or a type.
    TypeName,
    /// A message or a call.
    Call,
}

impl Analysis {
    /// The messages that the method sends, sorted, each once.
    pub fn messages(&self) -> Vec<String> {
        distinct_names(self.references.iter().filter(|reference| reference.is_message))
    }

    /// Where `name` is first used.
    pub fn first_use(&self, name: &str) -> Option<Range<usize>> {
        let uses = self.references.iter().filter(|reference| reference.name == name);
        uses.map(|reference| reference.range.clone()).min_by_key(|range| range.start)
    }
}

pub(super) fn distinct_names<'a>(references: impl IntoIterator<Item = &'a Reference>) -> Vec<String> {
    let mut names: Vec<_> = references.into_iter().map(|reference| reference.name.as_str()).collect();
    names.sort_unstable();
    names.dedup();
    names.into_iter().map(str::to_owned).collect()
}
