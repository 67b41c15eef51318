//! Finds the classes that the do-its of a chunk file or a Topaz script would define.

use std::collections::HashMap;
use std::ops::Range;

use super::statement::{Argument, Statement, statements};
use super::{category_of, last_comment, traits_in};
use crate::source::class::{ClassDefinition, CommentForm};
use crate::source::parsed_file::{ClassSide, ParsedFile};
use crate::source::smalltalk::chunks::with_single_bangs;
use crate::source::smalltalk::lexer::unquoted;
use crate::source::smalltalk::{is_blank, is_class_name};
use crate::source::{ClassKind, Format, Language};

/// The keywords that list variables, in one dialect or another.
const VARIABLE_KEYWORDS: [&str; 10] = [
    "instanceVariableNames:",
    "classVariableNames:",
    "classInstanceVariableNames:",
    "classConstants:",
    "instVarNames:",
    "classVars:",
    "classInstVars:",
    "classVariables:",
    "slots:",
    "sharedVariables:",
];
/// The keywords that name the traits that a class uses.
const TRAIT_KEYWORDS: [&str; 3] = ["uses:", "traits:", "setTraitComposition:"];
/// The class method that holds the comment of a Smalltalk/X class.
const DOCUMENTATION: &str = "documentation";

/// Collects what the do-its of one file say of its classes. The last word on each stands.
pub(in crate::source) struct ClassReader<'a> {
    file: &'a str,
    format: Format,
    language: Language,
    classes: HashMap<String, FoundClass>,
    /// The VA application that has become the default.
    application: &'a str,
}

/// A class and its variables. Each side is defined by itself, and leaves the other as it was.
#[derive(Default)]
struct FoundClass {
    definition: ClassDefinition,
    variables: Vec<String>,
    class_side_variables: Vec<String>,
}

/// One side of a class, as a pane's text defines it.
pub(in crate::source) struct DefinedSide {
    pub class: String,
    pub is_class_side: bool,
    pub span: Range<usize>,
}

/// Returns the definitions among the statements of `code`.
pub(in crate::source) fn defined_sides(code: &str, language: Language) -> Vec<DefinedSide> {
    let side_of = |statement: Statement<'_>| {
        let class_side = class_side_defined_by(&statement);
        let class = match class_side {
            Some(name) => name.into(),
            None => class_defined_by(&statement)?,
        };
        Some(DefinedSide {
            class,
            is_class_side: class_side.is_some(),
            span: statement.span,
        })
    };
    statements(code, 0..code.len(), language)
        .filter_map(side_of)
        .collect()
}

impl<'a> ClassReader<'a> {
    pub(in crate::source) fn new(parsed: &ParsedFile<'a>, format: Format) -> Self {
        Self {
            file: parsed.text,
            format,
            language: parsed.language,
            classes: HashMap::new(),
            application: "",
        }
    }

    /// Reads the do-it at `span`.
    pub(in crate::source) fn read_do_it(&mut self, span: Range<usize>) {
        for statement in statements(self.file, span.clone(), self.language) {
            if let Some(class) = class_side_defined_by(&statement) {
                if let Some(found) = self.classes.get_mut(class) {
                    found.class_side_variables = variables_in(&statement);
                    found.definition.details_mut().class_side = Some(statement.span);
                }
            } else if let Some(class) = class_defined_by(&statement) {
                self.define(&class, &statement, span.end);
                self.read_properties(&class, &statement);
            } else if statement.unary == Some("becomeDefault") {
                self.application = statement.receiver.class;
            } else if !statement.receiver.is_class_side {
                self.read_properties(statement.receiver.class, &statement);
            }
        }
    }

    /// Reads the `chunk` that follows a `commentStamp`.
    pub(in crate::source) fn read_comment_chunk(
        &mut self,
        side: ClassSide<'_>,
        chunk: Range<usize>,
    ) {
        // The comment starts on the line after its header, with any indentation that it has.
        let header = self.file[..chunk.start].trim_end_matches(is_blank);
        let rest = &self.file[header.len()..chunk.end];
        let rest = rest.strip_prefix('\r').unwrap_or(rest);
        let comment = rest.strip_prefix('\n').unwrap_or(rest);
        if header.ends_with('!')
            && let Some(class) = self.class_at(side)
        {
            class.comment = Some(chunk.end - comment.len()..chunk.end);
            class.details_mut().comment_form = CommentForm::Chunk;
        }
    }

    /// Reads the `chunks` that follow Dolphin's `categoriesForClass`. The first is the one to show.
    pub(in crate::source) fn read_categories(
        &mut self,
        side: ClassSide<'_>,
        chunks: &[Range<usize>],
    ) {
        let file = self.file;
        if let Some(first) = chunks.first()
            && let Some(class) = self.class_at(side)
        {
            class.details_mut().category = with_single_bangs(file[first.clone()].trim_end()).into();
        }
    }

    /// Adds the classes to `parsed`, which has all its methods by now.
    pub(in crate::source) fn finish(mut self, parsed: &mut ParsedFile<'_>) {
        self.read_documentation_methods(parsed);
        let mut classes: Vec<_> = self.classes.into_values().collect();
        classes.sort_by_key(|found| found.definition.span.start);
        for mut found in classes {
            found.variables.append(&mut found.class_side_variables);
            parsed.add_class(found.definition, found.variables);
        }
        parsed.share_class_categories();
    }

    /// Returns the class that has been defined, if `side` is its instance side.
    fn class_at(&mut self, side: ClassSide<'_>) -> Option<&mut ClassDefinition> {
        let found = self.classes.get_mut(side.class)?;
        (!side.is_class_side).then_some(&mut found.definition)
    }

    /// Reads the `statement` that defines the class `name`, in the do-it that ends at `do_it_end`.
    fn define(&mut self, name: &str, statement: &Statement<'_>, do_it_end: usize) {
        let category = self.implied_category(statement).to_owned();
        let is_trait = statement.receiver.class == "Trait"
            && (statement.fluid_class.is_some() || statement.argument("named:").is_some());
        let (kind, superclass) = if is_trait {
            (ClassKind::Trait, "")
        } else {
            (ClassKind::Class, statement.receiver.class)
        };

        let found = self.classes.entry(name.into()).or_default();
        found.variables = variables_in(statement);
        let class = &mut found.definition;
        class.name = name.into();
        class.kind = kind;
        class.traits = Box::default();
        class.span = statement.span.clone();

        let details = class.details_mut();
        details.superclass = superclass.into();
        details.do_it_end = do_it_end;
        if !category.is_empty() {
            details.category = category;
        }
    }

    /// Returns the category of a class whose definition names none. That is its owner's if it is
    /// private, and else the VA application. It can be empty.
    fn implied_category(&self, definition: &Statement<'_>) -> &str {
        let owner = definition
            .argument("privateIn:")
            .and_then(|owner| self.classes.get(owner.code));
        match owner {
            Some(owner) => &owner.definition.details().category,
            None => self.application,
        }
    }

    /// Reads any category, traits and comment that `statement` gives to the class `name`.
    fn read_properties(&mut self, name: &str, statement: &Statement<'_>) {
        let Some(found) = self.classes.get_mut(name) else {
            return;
        };
        let class = &mut found.definition;
        let literal = |keyword| statement.argument(keyword).and_then(Argument::literal);
        if let Some(package) = literal("category:").or_else(|| literal("package:")) {
            let category = category_of(&package, &literal("tag:").unwrap_or_default());
            class.details_mut().category = if self.format == Format::Chunks {
                with_single_bangs(&category).into()
            } else {
                category
            };
        }
        for keyword in TRAIT_KEYWORDS {
            if let Some(composition) = statement.argument(keyword) {
                class.traits = traits_in(composition.code);
            }
        }
        if let Some(comment) = statement.argument("comment:")
            && comment.is_text()
        {
            class.comment = Some(comment.span.clone());
            class.details_mut().comment_form = CommentForm::String;
        }
    }

    /// Gives a Smalltalk/X class that has no comment the one in its `documentation` method.
    fn read_documentation_methods(&mut self, parsed: &ParsedFile<'_>) {
        // Goes from the end, since the last definition of a method stands.
        for method in parsed.definitions.iter().rev() {
            if method.selector != DOCUMENTATION || !method.group.is_class_side {
                continue;
            }
            let Some(found) = self.classes.get_mut(method.group.class()) else {
                continue;
            };
            let class = &mut found.definition;
            if class.comment.is_none()
                && is_in_smalltalk_x_style(&self.file[class.span.clone()])
                && let Some(comment) = documentation_in(self.file, method.span())
            {
                class.comment = Some(comment);
                class.details_mut().comment_form = CommentForm::Comment;
            }
        }
    }
}

/// Returns the comment that is the whole body of the `documentation` method at `span` of `file`.
fn documentation_in(file: &str, span: Range<usize>) -> Option<Range<usize>> {
    let comment = last_comment(&file[..span.end], span.start)?;
    let before = file[span.start..comment.start].trim();
    (before == DOCUMENTATION).then_some(comment)
}

/// Returns whether a `definition` is written as Smalltalk/X does, with no space after a keyword.
pub(in crate::source) fn is_in_smalltalk_x_style(definition: &str) -> bool {
    definition.contains("ubclass:#")
}

/// Returns the name of the class that `statement` defines, as the headers of its methods have it.
fn class_defined_by(statement: &Statement<'_>) -> Option<String> {
    let name = if let Some(fluid) = statement.fluid_class {
        unquoted(fluid.class.strip_prefix('#')?).into()
    } else {
        // This takes in `subclass:`, `variableSubclass:` and the like.
        let first = statement.arguments.first()?;
        let defines_class = first.keyword.ends_with("ubclass:")
            || (first.keyword == "named:" && statement.receiver.class == "Trait");
        first.literal().filter(|_| defines_class)?
    };
    if !is_class_name(&name) {
        return None;
    }
    match statement.argument("privateIn:") {
        Some(owner) if !name.contains("::") => Some(format!("{}::{name}", owner.code)),
        _ => Some(name),
    }
}

/// Returns the name of the class whose class side `statement` defines.
fn class_side_defined_by<'a>(statement: &Statement<'a>) -> Option<&'a str> {
    let side = statement.fluid_class.unwrap_or(statement.receiver);
    let first_keyword = statement.arguments.first()?.keyword;
    let is_definition = statement.fluid_class.is_some()
        || VARIABLE_KEYWORDS.contains(&first_keyword)
        || TRAIT_KEYWORDS.contains(&first_keyword);
    (side.is_class_side && is_definition).then_some(side.class)
}

fn variables_in(statement: &Statement<'_>) -> Vec<String> {
    statement
        .arguments
        .iter()
        .filter(|argument| VARIABLE_KEYWORDS.contains(&argument.keyword))
        .flat_map(Argument::names)
        .collect()
}
